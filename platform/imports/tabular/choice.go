package tabular

import (
	"cmp"
	"strings"

	"steward/platform/messages"
)

// Example is a value and where it stands.
type Example struct {
	File    string
	Row     int
	Heading string
	Text    string
}

// mostQuoted is how many characters of a value or a name a message repeats.
const mostQuoted = 40

func (e *Example) short() string { return messages.Shorten(e.Text, mostQuoted) }

// Doubt is a question that a file leaves open, and that an option answers.
type Doubt struct {
	Example
	Option   string
	Question messages.Text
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
