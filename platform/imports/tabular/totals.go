package tabular

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"steward/platform/base/fold"
)

const totalWords = `(?:grand |sub-? ?)?(?:totals?|totale|totaal|totaux)|sum|(?:zwischen|gesamt)?summe|` +
	`gesamt|insgesamt|` +
	`(?:ال)?(?:مجموع|اجمالي)(?: الكلي)?`

// These match folded text. A loose label may be a name, such as Total Energies.
var (
	totalLabel = regexp.MustCompile(`^(?:` + totalWords + `)` +
		`(?: (?:amount|general|gifts|donations|donors|pupils|students|records|rows))?(?: ?[:=(].*| \d.*)?$`)
	looseTotalLabel = regexp.MustCompile(`(?:^| )(?:` + totalWords + `)(?:$|[ :])`)
	unitAlone       = regexp.MustCompile(`^(?:[A-Z]{3}|\p{Sc}|-+)$`)
)

// CutTotals takes the rows of totals out of the body, and the remarks under the data, and returns them.
func (t *Table) CutTotals() (totals, remarks []Row) {
	remarks = t.cutRemarks()
	var sums columnSums
	kept := t.Body[:0]
	for i, row := range t.Body {
		label, numbers, ok := labelAndNumbers(row)
		isLast := i == len(t.Body)-1
		switch {
		case !ok || len(kept) == 0:
			ok = false
		case totalLabel.MatchString(label):
			ok = len(numbers) > 0 || strings.ContainsAny(label, "0123456789")
		case looseTotalLabel.MatchString(label), label == "" && isLast && len(row.Cells) < len(kept[len(kept)-1].Cells):
			sums.catchUp(kept)
			ok = slices.ContainsFunc(numbers, sums.has)
		default:
			ok = false
		}
		if ok {
			totals, sums.groupEnd = append(totals, row), len(kept)
		} else {
			kept = append(kept, row)
		}
	}
	t.Body = kept
	return totals, remarks
}

// mostRemarks is how many lines a report may have under its table.
const mostRemarks = 10

// cutRemarks takes lines such as "Printed on 3 May" off the end. They fill one cell of a wider table, and an empty
// row or the totals stand above them.
func (t *Table) cutRemarks() (remarks []Row) {
	isSentence := false
	for i := len(t.Body) - 1; i > 0 && i >= len(t.Body)-mostRemarks && len(t.Header.Cells) > 2; i-- {
		row, above := t.Body[i], t.Body[i-1]
		if len(row.Cells) > 1 || row.Cells[0].Kind != Text || looseTotalLabel.MatchString(fold.Key(row.Cells[0].Text)) {
			break
		}
		text := row.Cells[0].Text
		isSentence = isSentence || strings.Count(text, " ") > 1 && strings.ContainsAny(text, ":©*0123456789")
		label, _, ok := labelAndNumbers(above)
		if (isSentence && row.Number > above.Number+1) || (ok && totalLabel.MatchString(label)) {
			t.Body, remarks = t.Body[:i], slices.Concat(t.Body[i:], remarks)
		}
	}
	return remarks
}

// labelAndNumbers holds for a row of numbers that has at most one text.
func labelAndNumbers(row Row) (label string, numbers []Cell, ok bool) {
	for _, cell := range row.Cells {
		isLabel := label == "" && totalLabel.MatchString(fold.Key(cell.Text))
		switch _, isNumber := splitQuantity(cell.Text); {
		case cell.Kind == Date:
			return "", nil, false
		case isNumber && !isLabel, cell.Kind == Broken:
			numbers = append(numbers, cell)
		case unitAlone.MatchString(cell.Text) && !isLabel:
		case label != "":
			return "", nil, false
		default:
			label = fold.Key(cell.Text)
		}
	}
	return label, numbers, true
}

// columnSums adds up each column under both decimal marks: all of it, and since the last row of totals.
type columnSums struct {
	all, group       map[sumKey]float64
	summed, groupEnd int
}

type sumKey struct {
	column uint16
	mark   string
}

func (s *columnSums) catchUp(rows []Row) {
	if s.all == nil {
		s.all, s.group = map[sumKey]float64{}, map[sumKey]float64{}
	}
	for ; s.summed < len(rows); s.summed++ {
		if s.summed == s.groupEnd {
			clear(s.group)
		}
		for _, cell := range rows[s.summed].Cells {
			for key, value := range readings(cell) {
				s.all[key] += value
				s.group[key] += value
			}
		}
	}
}

func (s *columnSums) has(total Cell) bool {
	const rounding = 0.0001
	for key, value := range readings(total) {
		if value != 0 && min(math.Abs(s.all[key]-value), math.Abs(s.group[key]-value)) < rounding {
			return true
		}
	}
	return false
}

func readings(cell Cell) map[sumKey]float64 {
	values := map[sumKey]float64{}
	for _, mark := range []string{Point, Comma} {
		if quantity, err := (&Numbers{Mark: mark}).Read(cell); err == nil {
			values[sumKey{cell.Column, mark}], _ = strconv.ParseFloat(quantity.Decimal, 64)
		}
	}
	return values
}
