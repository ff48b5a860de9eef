package tabular

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"steward/platform/base/fold"
	"steward/platform/messages"
)

// SheetOption names the option that picks a sheet.
const SheetOption = "sheet"

// Table is the rows under a header.
type Table struct {
	*Sheet
	Header Row
	Body   []Row
	// known counts the headings that were recognised.
	known int
}

// Key is a heading without its case, accents, spacing and punctuation.
func Key(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return -1
	}, fold.Key(heading))
}

// Table takes for the header the early row that looks most like one.
func (s *Sheet) Table(isKnown func(heading string) bool) (*Table, error) {
	header := findHeader(s.Rows[:min(len(s.Rows), maxPreamble)], isKnown)
	t, at := &Table{Sheet: s, Header: header.Row, known: header.known}, header.at
	// Files that were joined end to end repeat their header.
	t.Body = slices.DeleteFunc(slices.Clone(s.Rows[at+1:]), func(row Row) bool { return slices.Equal(row.Cells, t.Header.Cells) })
	if len(t.Body) > MaxRows {
		return nil, errTooManyRows
	}
	if at > 0 && slices.ContainsFunc(s.Rows[:at], func(row Row) bool { return len(row.Cells) > 2 }) {
		s.Notes = append(s.Notes, textHeaderRow.With("row", t.Header.Number))
	}
	return t, nil
}

// Choose returns the table of the named sheet, or else of the only one that has known headings.
func Choose(sheets []*Sheet, name string, isKnown func(heading string) bool) (*Table, error) {
	var tables []*Table
	var names []string
	for _, sheet := range sheets {
		names = append(names, messages.Shorten(sheet.Name, mostQuoted))
		if name != "" && sheet.Delimiter == 0 && !strings.EqualFold(name, sheet.Name) {
			continue
		}
		table, err := sheet.Table(isKnown)
		if err != nil {
			return nil, err
		}
		tables = append(tables, table)
	}
	slices.SortStableFunc(tables, func(a, b *Table) int { return cmp.Compare(b.known, a.known) })
	listed := names[:min(len(names), 20)]
	switch {
	case len(sheets) == 0:
		return nil, problem(0, textFileEmpty)
	case len(tables) == 0 || (len(tables) > 1 && tables[1].known >= min(2, tables[0].known) && len(tables[1].Body) > 0):
		return nil, &Problem{Text: textWhichSheet.With("sheets", listed), Option: SheetOption}
	case len(tables) > 1:
		note := textOneSheetRead.With("sheets", listed, "sheet", messages.Shorten(tables[0].Name, mostQuoted))
		tables[0].Notes = append(tables[0].Notes, note)
	}
	return tables[0], nil
}

// Find returns the column under the first of some headings that the table has, or -1.
func (t *Table) Find(headings ...string) int {
	for _, heading := range headings {
		for _, cell := range t.Header.Cells {
			if Key(cell.Text) == Key(heading) {
				return int(cell.Column)
			}
		}
	}
	return -1
}

// Heading names a column for the user: by its heading, or else by its letter.
func (t *Table) Heading(column int) string {
	return cmp.Or(t.Header.At(column).Text, ColumnName(column))
}

// Overflows reports whether a text file's row has a value beyond the header's last column. Then
// a cell has been split, and those after it stand under the wrong headings.
func (t *Table) Overflows(row Row) bool {
	return t.Delimiter != 0 && int(row.Cells[len(row.Cells)-1].Column) >= t.Header.Width
}
