package tabular

import (
	"regexp"
	"strings"
)

// candidate is a row that may be the header.
type candidate struct {
	Row
	at int
	// known counts its recognised headings, and values its dates, numbers and email addresses.
	known, values int
}

// A year may be a heading.
var yearAlone = regexp.MustCompile(`^(19|20)\d\d$`)

func isValue(cell Cell) bool {
	number, isNumber := splitQuantity(cell.Text)
	isAmount := isNumber && (number.Unit == "" || unitAlone.MatchString(number.Unit)) && !yearAlone.MatchString(cell.Text)
	return IsDate(cell) || isAmount || strings.Contains(cell.Text, "@")
}

// findHeader prefers the most known headings, and else the fullest row.
func findHeader(rows []Row, isKnown func(heading string) bool) candidate {
	best := candidate{at: -1}
	for i, row := range rows {
		next := candidate{Row: row, at: i}
		for _, cell := range row.Cells {
			if isKnown(cell.Text) {
				next.known++
			} else if isValue(cell) {
				next.values++
			}
		}
		if next.beats(best) {
			best = next
		}
	}
	return best
}

// beats compares a row with one above it. A value such as "Anonymous" or "Mother" is a heading too, and must not make
// its row the header.
func (c candidate) beats(above candidate) bool {
	width, widthAbove := len(c.Cells), len(above.Cells)
	if above.values == 0 && widthAbove > 1 {
		isData := c.values > 0 && c.values >= c.known && 2*widthAbove > width
		if isChance := c.known == 1 && width > 2 && widthAbove >= width; isData || isChance {
			return false
		}
	}
	// A line such as "Date: 3 May 2026" stands above the table.
	isRemark := above.values >= above.known && 2*widthAbove <= width && c.values == 0
	return c.known > above.known || ((above.known == 0 || (isRemark && above.values > 0)) && width > widthAbove)
}
