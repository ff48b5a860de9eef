package tabular_test

import (
	"errors"
	"flag"
	"regexp"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"steward/platform/imports/tabular"
)

// A test run gives each property the same inputs, unless -rapid.seed names others. -fuzz looks for new ones.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "500", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	m.Run()
}

func pieces(parts ...string) *rapid.Generator[string] {
	part := rapid.OneOf(rapid.SampledFrom(parts), rapid.SampledFrom(parts), rapid.StringN(0, 3, -1))
	return rapid.Map(rapid.SliceOfN(part, 0, 40), func(drawn []string) string { return strings.Join(drawn, "") })
}

var textPieces = pieces(",", ";", "\t", "|", `"`, `""`, "\n", "\r", " ", "'", "=", `="`, "-", "Name", "007", "sep=", "_x000D_", "\uFEFF", "\xE9", "\xFF\xFE", "\x00")

func checkRead(t *rapid.T, content string) {
	table, err := tableOf(content, "")
	if _, isProblem := errors.AsType[*tabular.Problem](err); isProblem {
		return
	} else if err != nil {
		t.Fatal(err)
	}
	last := table.Header.Number
	for _, row := range table.Body {
		if row.Number <= last || len(row.Cells) == 0 {
			t.Fatalf("row %d, of %d cells, follows %d", row.Number, len(row.Cells), last)
		}
		for i, cell := range row.Cells {
			if cell.Text == "" || strings.Contains(cell.Text, "\x00") || (i > 0 && cell.Column <= row.Cells[i-1].Column) {
				t.Fatalf("row %d has the cell %+v", row.Number, cell)
			}
		}
		last = row.Number
	}
}

func anyTextIsATableOrAProblem(t *rapid.T) { checkRead(t, textPieces.Draw(t, "content")) }

func anySheetIsATableOrAProblem(t *rapid.T) {
	sheet := pieces(`<row>`, `<row r="3">`, `</row>`, `<c>`, `<c r="B2" t="s">`, `<c r="a" s="9" t="d">`, `<c t="inlineStr">`, `</c>`, `<v>`, `</v>`, `<f/>`, `0`, `-1`, `1e999`,
		`<row><c><v>1</v></c></row>`, `<row><c r="C9" t="s"><v>0</v></c></row>`, `<is><t>_x0000_a</t></is>`, `<mergeCell ref="A1:A9"/>`, `<mergeCell ref=":"/>`)
	checkRead(t, handmade(t, "Name", sheet.Draw(t, "sheet"), 0))
}

func whatIsWrittenReadsBack(t *rapid.T) {
	text := strings.ReplaceAll(strings.ToValidUTF8(textPieces.Draw(t, "text"), ""), "\x00", "")
	for _, format := range []tabular.Format{tabular.CSV, tabular.XLSX} {
		table, err := tableOf(written(t, format, []any{"Ada", text}), "")
		if err != nil {
			t.Fatal(format, err)
		}
		if len(table.Body) != 1 || table.Body[0].At(1).Text != tabular.Clean(text) {
			t.Fatalf("%s gives %+v", format, table.Body)
		}
	}
}

var plainDecimal = regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d*[1-9])?$`)

func anyValueIsWellFormedOrRefused(t *rapid.T) {
	words := rapid.SampledFrom([]string{"0", "1", "12", "31", "234", "2015", "٣", ".", ",", "/", "-", " ", "(", ")", "€", "May", "T10:00"})
	cell := tabular.Cell{Text: strings.Join(rapid.SliceOfN(words, 1, 6).Draw(t, "words"), "")}
	dates, numbers := tabular.Dates{Order: tabular.DayFirst}, tabular.Numbers{Mark: tabular.Comma}
	if day, err := dates.Read(cell, tabular.Example{}, time.Now()); err == nil {
		if _, err := time.Parse(time.DateOnly, day); err != nil {
			t.Fatal(err)
		}
	}
	if quantity, err := numbers.Read(cell); err == nil && !plainDecimal.MatchString(quantity.Decimal) {
		t.Fatal(quantity)
	}
}

func TestRandomInput(t *testing.T) {
	t.Parallel()
	for _, property := range []func(*rapid.T){anyTextIsATableOrAProblem, anySheetIsATableOrAProblem, whatIsWrittenReadsBack, anyValueIsWellFormedOrRefused} {
		rapid.Check(t, property)
	}
}

func FuzzText(f *testing.F)      { f.Fuzz(rapid.MakeFuzz(anyTextIsATableOrAProblem)) }
func FuzzSheet(f *testing.F)     { f.Fuzz(rapid.MakeFuzz(anySheetIsATableOrAProblem)) }
func FuzzRoundTrip(f *testing.F) { f.Fuzz(rapid.MakeFuzz(whatIsWrittenReadsBack)) }
func FuzzValues(f *testing.F)    { f.Fuzz(rapid.MakeFuzz(anyValueIsWellFormedOrRefused)) }
