package documents_test

import (
	"strings"
	"testing"
	"time"

	"steward/platform/documents"
)

func TestTextIsShownWholeOrLeftOutWhole(t *testing.T) {
	t.Parallel()
	for text, fits := range map[string]bool{
		"Łukasz Żółć": true, "İpek Doğan": true, "Ștefan": true, "Ελένη": true, "Олена Їжак": true, "Jose\u0301\r\n\tO’Neil – 5 €": true,
		"ليلى": false, "王芳": false, "Nguyễn": false, "प्रिया": false, "דנה": false, "Ann 🙂": false, "x\u0301": false,
	} {
		page := documents.New("Test", time.Now())
		page.Text(text)
		page.Table([]documents.Column{{Title: "Name", Share: 1}}, [][]string{{strings.Repeat(text+" ", 2000)}, {""}})
		content, err := page.Bytes("https://steward.example/page")
		if err != nil || page.HasGaps == fits || !strings.HasPrefix(string(content), "%PDF") {
			t.Errorf("%q: gaps %v, error %v", text, page.HasGaps, err)
		}
	}
}
