// Package fold is the one way to compare what people type: search, imports, the duplicate finder
// and merging all use it. Key is stored, so that both databases agree; changing it needs a
// migration with the line "-- +steward refold".
package fold

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Letters that people type interchangeably but Unicode does not decompose.
var lookalikes = strings.NewReplacer(
	"ø", "o", "ł", "l", "đ", "d", "ð", "d", "ħ", "h", "ı", "i", "æ", "ae", "œ", "oe", "þ", "th",
	"’", "'", "ʼ", "'", "ـ", "", "ى", "ي", "ة", "ه", "ٱ", "ا",
)

// Accents, and the optional vowel marks of Hebrew and Arabic. Marks of other scripts spell words.
var accents = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0x0300, Hi: 0x036f, Stride: 1},
	{Lo: 0x0591, Hi: 0x05bd, Stride: 1},
	{Lo: 0x05c1, Hi: 0x05c2, Stride: 1},
	{Lo: 0x064b, Hi: 0x065f, Stride: 1},
	{Lo: 0x0670, Hi: 0x0670, Stride: 1},
}}

// Spellings that depend on the keyboard: Persian and Urdu letters for Arabic ones, dashes and apostrophes.
var keyboardVariants = strings.NewReplacer(
	"ی", "ي", "ے", "ي", "ک", "ك", "ہ", "ه", "ھ", "ه", "ە", "ه", "ۃ", "ه", "ۀ", "ه", "ۂ", "ه", "ۓ", "ي", "،", ",",
	"‐", "-", "‑", "-", "–", "-", "—", "-", "−", "-", "‘", "'", "ʻ", "'", "´", "'",
)

// Forms that only draw a letter in another way, as text copied from a PDF has them.
var presentationForms = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0xfb50, Hi: 0xfdf2, Stride: 1},
	{Lo: 0xfe70, Hi: 0xfefc, Stride: 1},
	{Lo: 0xff01, Hi: 0xff5e, Stride: 1},
}}

// Key returns text without case, accents and invisible marks, and with the digits 0 to 9.
func Key(text string) string {
	if isASCII(text) {
		return strings.ToLower(text)
	}
	return keyboardVariants.Replace(withoutAccents(plainForms(text)))
}

// maxIndexedBytes keeps two keys within one row of a PostgreSQL index, however they fold.
const maxIndexedBytes = 1000

// IndexedKey is Key, cut short enough for an index.
func IndexedKey(text string) string {
	key := Key(text)
	return strings.ToValidUTF8(key[:min(len(key), maxIndexedBytes)], "")
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

func plainForms(text string) string {
	var plain strings.Builder
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf:
			plain.WriteRune(r)
		case ('٠' <= r && r <= '٩') || ('۰' <= r && r <= '۹'):
			plain.WriteRune('0' + r%16)
		case unicode.Is(unicode.Cf, r):
		case unicode.IsSpace(r):
			plain.WriteByte(' ')
		case unicode.Is(presentationForms, r):
			plain.WriteString(norm.NFKC.String(string(r)))
		default:
			plain.WriteRune(r)
		}
	}
	return plain.String()
}

func withoutAccents(text string) string {
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(accents, r) {
			return -1
		}
		return r
	}, norm.NFD.String(cases.Fold().String(text)))
	return norm.NFC.String(lookalikes.Replace(bare))
}

func words(key string) []string {
	return strings.FieldsFunc(key, func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) })
}

// Slug joins the words of text, without case and accents, with hyphens: "School Nurse" gives
// "school-nurse". Programs name roles by their slugs, so it folds less than Key and never changes.
func Slug(text string) string { return strings.Join(words(withoutAccents(text)), "-") }
