// Package fold makes the keys by which text is searched and sorted. Keys are stored, so that
// both databases agree; changing how they are made needs a migration that rewrites them.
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

// Key returns text without case and accents.
func Key(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return strings.ToLower(text)
	}
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(accents, r) {
			return -1
		}
		return r
	}, norm.NFD.String(cases.Fold().String(text)))
	return norm.NFC.String(lookalikes.Replace(bare))
}

// Slug joins the folded words of text with hyphens: "School Nurse" gives "school-nurse".
func Slug(text string) string {
	return strings.Join(strings.FieldsFunc(Key(text), func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark)
	}), "-")
}
