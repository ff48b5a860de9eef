package documents

import (
	"strings"
	"sync"
	"unicode"

	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/text/unicode/norm"
)

// Gap stands for text that cannot be shown.
const Gap = "[not shown: see the note at the end]"

var typeface = sync.OnceValues(func() (*sfnt.Font, error) { return sfnt.Parse(goregular.TTF) })

// CanShow reports whether text comes out right. The font has Latin, Greek and Cyrillic letters,
// and nothing here joins letters or places marks.
func CanShow(text string) bool {
	font, err := typeface()
	return err == nil && !strings.ContainsFunc(plain(text), func(r rune) bool {
		glyph, _ := font.GlyphIndex(nil, r)
		return r != '\n' && (glyph == 0 || unicode.Is(unicode.Mn, r))
	})
}

func plain(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\r' || unicode.Is(unicode.Cf, r):
			return -1
		case r != '\n' && (unicode.IsSpace(r) || unicode.IsControl(r)):
			return ' '
		}
		return r
	}, norm.NFC.String(text))
}

// printable leaves a text out whole sooner than print a name with letters missing.
func (d *Document) printable(text string) string {
	if !CanShow(text) {
		d.HasGaps = true
		return Gap
	}
	return plain(text)
}
