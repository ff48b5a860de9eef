// Package tabular reads CSV, TSV and XLSX as people save them, and writes files in which no cell can run.
package tabular

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"steward/platform/messages"
)

// Kind says what a workbook knows of a cell. Every cell of a text file is Text.
type Kind uint8

// The kinds.
const (
	Text Kind = iota
	// Number is written with a point and no grouping, and Date as YYYY-MM-DD, with its time if it has one.
	Number
	Date
	// Broken is an error such as #REF!, or a formula that was never calculated.
	Broken
)

// Cell is a cell that is not empty. Its text is Clean.
type Cell struct {
	Text   string
	Column uint16
	Kind   Kind
	// style is a number's place in its sheet's formats.
	style uint16
}

// Row is a row that is not empty.
type Row struct {
	// Number is the line that a spreadsheet shows, counting from 1.
	Number int
	// Width counts the cells of a text file's row, the empty ones too.
	Width int
	Cells []Cell
}

// At returns the cell in a column, whose text is "" if there is none.
func (r Row) At(column int) Cell {
	if i, found := r.find(column); found {
		return r.Cells[i]
	}
	return Cell{}
}

func (r Row) find(column int) (int, bool) {
	return slices.BinarySearchFunc(r.Cells, column, func(cell Cell, column int) int { return cmp.Compare(int(cell.Column), column) })
}

// Sheet is a text file, or one sheet of a workbook.
type Sheet struct {
	Name string
	Rows []Row
	// Delimiter is 0 in a workbook.
	Delimiter byte
	// Notes say what the reader had to decide, for the user to check.
	Notes   []messages.Text
	formats []numberFormat
}

// Problem is why a file cannot be read, in words for whoever made it.
type Problem struct {
	// Row is 0 if the whole file is meant.
	Row  int
	Text messages.Text
	// Option names what would settle it.
	Option     string
	IsTooLarge bool
}

func (p *Problem) Error() string { return p.Text.API() }

func problem(row int, text messages.Text) *Problem {
	return &Problem{Row: row, Text: text}
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Clean drops what nobody sees or means: padding, the kind of line end, and how accents are composed.
func Clean(text string) string {
	text = strings.TrimFunc(text, isPadding)
	if strings.Contains(text, "\r") {
		text = lineEnds.Replace(text)
	}
	if strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return norm.NFC.String(text)
	}
	return text
}

func isPadding(r rune) bool {
	return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' || r == '\u2060' || unicode.Is(unicode.Bidi_Control, r)
}

// ColumnName is the letter above a column: A for 0, AA for 26.
func ColumnName(column int) (name string) {
	for column++; column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}
