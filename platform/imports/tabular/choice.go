package tabular

import (
	"cmp"
	"fmt"
	"strings"
)

// Example is a value and where it stands.
type Example struct {
	File    string
	Row     int
	Heading string
	Text    string
}

func (e *Example) String() string { return fmt.Sprintf("%.40q in row %d", e.Text, e.Row) }

// Doubt is a question that a file leaves open, and that an option answers.
type Doubt struct {
	Example
	Option, Message string
}

func doubt(at *Example, option, format string, args ...any) *Doubt {
	return &Doubt{*at, option, fmt.Sprintf("%.40q ", at.Text) + fmt.Sprintf(format, args...)}
}

// choice keeps the first value that speaks for each of two ways of writing, and the first that fits both.
type choice struct{ seen [3]*Example }

const undecided = 2

func (c *choice) note(way int, at Example) {
	if c.seen[way] == nil {
		c.seen[way] = new(at)
	}
}

func (c *choice) decisive() *Example { return cmp.Or(c.seen[0], c.seen[1]) }

// asciiDigits rewrites Arabic, Persian and full-width digits.
func asciiDigits(text string) string {
	return strings.Map(func(r rune) rune {
		for _, zero := range []rune{'٠', '۰', '０'} {
			if r >= zero && r <= zero+9 {
				return '0' + r - zero
			}
		}
		return r
	}, text)
}
