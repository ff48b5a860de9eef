package tabular_test

import (
	"strings"
	"testing"
	"time"

	"steward/platform/imports/tabular"
)

// cells splits at bars. A cell that starts with @ is of a workbook's kind.
func cells(column string, kind tabular.Kind) (all []tabular.Cell) {
	for text := range strings.SplitSeq(column, "|") {
		if rest, isTyped := strings.CutPrefix(text, "@"); isTyped {
			all = append(all, tabular.Cell{Text: rest, Kind: kind})
		} else {
			all = append(all, tabular.Cell{Text: text})
		}
	}
	return all
}

// readDates gives ! for a cell that is refused, and the option if the column leaves one open.
func readDates(column, order string) string {
	dates, read := tabular.Dates{Order: order}, []string{}
	for _, cell := range cells(column, tabular.Date) {
		dates.Observe(cell, tabular.Example{Text: cell.Text})
	}
	if doubt := dates.Settle(); doubt != nil {
		return doubt.Option
	}
	for _, cell := range cells(column, tabular.Date) {
		day, err := dates.Read(cell, tabular.Example{}, time.Date(2026, time.June, 1, 0, 0, 0, 0, time.UTC))
		if err != nil {
			day = "!"
		}
		read = append(read, day)
	}
	return strings.Join(read, "|")
}

func TestTheWholeFileDecidesDayAndMonth(t *testing.T) {
	t.Parallel()
	for _, c := range [][3]string{
		{"03/04/2015|25/04/2015", "", "2015-04-03|2015-04-25"},
		{"3/4/2015|4/25/2015 3:07:00 PM", "", "2015-03-04|2015-04-25"},
		{"03.04.2015|2015-04-25|5/5/2015", "", "dateOrder"},
		{"25/04/2015|04/25/2015", "", "dateOrder"},
		{"03/04/2015", "mdy", "2015-03-04"},
		{"03/04/2015|04/25/2015", "dmy", "2015-04-03|!"},
		{"2015/4/3|20150403|3 Apr 2015|April 3rd, 2015|3. März 2015|٢٠١٥-٠٤-٠٣|2015-04-03T23:30:00Z", "", "2015-04-03|2015-04-03|2015-04-03|2015-04-03|2015-03-03|2015-04-03|2015-04-03"},
		{"25/04/26|25/12/26|25-Apr-99", "", "2026-04-25|1926-12-25|1999-04-25"},
		{"2015-02-29|31/04/2015|42097|April 2015|soon|13/13/2015", "", "!|!|!|!|!|!"},
		// A spreadsheet in the other locale has made date cells of just those that it could.
		{"@2015-03-04|25/04/2015", "", "dateOrder"},
		{"@2015-03-04|@2015-03-24|25/04/2015", "", "2015-03-04|2015-03-24|2015-04-25"},
	} {
		equal(t, readDates(c[0], c[1]), c[2])
	}
}

func readNumbers(column, mark string) string {
	numbers, read := tabular.Numbers{Mark: mark}, []string{}
	for _, cell := range cells(column, tabular.Number) {
		numbers.Observe(cell, tabular.Example{Text: cell.Text})
	}
	if doubt := numbers.Settle(""); doubt != nil {
		return doubt.Option
	}
	for _, cell := range cells(column, tabular.Number) {
		quantity, err := numbers.Read(cell)
		if err != nil {
			quantity.Decimal = "!"
		}
		read = append(read, quantity.Decimal+quantity.Unit)
	}
	return strings.Join(read, "|")
}

func TestTheWholeFileDecidesTheDecimalMark(t *testing.T) {
	t.Parallel()
	for _, c := range [][3]string{
		{"1,234|12.50", "", "1234|12.5"},
		{"1.234|12,50", "", "1234|12.5"},
		{"1,234|7", "", "decimal"},
		{"12.50|12,50", "", "decimal"},
		{"1,234", "comma", "1.234"},
		{"1,234|12,5", "point", "1234|!"},
		{"@1.234|2,50", "", "1.234|2.5"},
		{"1 234,50 €|EUR 5|50,-|−3,5|(7,25)", "", "1234.5€|5EUR|50|-3.5|-7.25"},
		{"$1,234,567.80|1'234.5|1,23,456|.5|12%|١٢٫٥", "", "1234567.8$|1234.5|123456|0.5|12%|12.5"},
		{"1.2.3|12 34|1e3|--5|five|5-6", "", "!|!|!|!|!|!"},
	} {
		equal(t, readNumbers(c[0], c[1]), c[2])
	}
}
