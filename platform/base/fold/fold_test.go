package fold_test

import (
	"testing"

	"steward/platform/base/fold"
)

func TestKey(t *testing.T) {
	for text, want := range map[string]string{
		"O'Neil": "o'neil", "O’Neil": "o'neil", "ÉLAN": "elan", "E\u0301lan": "elan", "Weiß": "weiss", "Łódź": "lodz", "Søren": "soren",
		"Nguyễn Đức": "nguyen duc", "İpek ı": "ipek i", "ΣΟΦΌΣ": "σοφοσ", "أَحْمَد": "احمد", "فاطمة": "فاطمه", "किरण": "किरण", "が": "が", "한글": "한글",
		"٠٧۹": "079", "کریمی": "كريمي", "\u200fA\u00a0B–C": "a b-c", "ＡＢ１": "ab1",
	} {
		if got := fold.Key(text); got != want {
			t.Errorf("Key(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestSlug(t *testing.T) {
	for text, want := range map[string]string{"School Nurse": "school-nurse", "  Élève / 2 ": "eleve-2", "ممرضة المدرسة": "ممرضه-المدرسه", "!!": "", "کمک ۲": "کمک-۲"} {
		if got := fold.Slug(text); got != want {
			t.Errorf("Slug(%q) = %q, want %q", text, got, want)
		}
	}
}
