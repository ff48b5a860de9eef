package tabular_test

import (
	"archive/zip"
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"steward/platform/imports/tabular"
)

func tableKnowing(t *testing.T, content string, known ...string) *tabular.Table {
	t.Helper()
	sheets, err := new(tabular.Reader).Read([]byte(content))
	must(t, err)
	table, err := tabular.Choose(sheets, "", func(heading string) bool { return slices.Contains(known, heading) })
	must(t, err)
	return table
}

func TestAValueThatIsAlsoAHeadingMakesNoHeader(t *testing.T) {
	t.Parallel()
	for content, row := range map[string]int{
		"Ref,Effective,Given,Account\nG1,2026-03-20,50,Anonymous": 1,
		"Who,Kin,Town\nAda,Mother,Leeds":                          1,
		"Who,,Given,Account\nAda,x,50,Anonymous":                  1,
		"Gifts,2026\nName,2024,2025,2026\nAda,1,2,3":              2,
		"Date,2026-05-03\nRef,When,Given,By\nG1,2026-03-20,5,Ada": 2,
		"Report,Hill,School\nName,Date,Shoe\nAda,2026-03-20,33":   2,
	} {
		if got := tableKnowing(t, content, "Anonymous", "Mother", "Name", "Date").Header.Number; got != row {
			t.Errorf("the header of %q is row %d", content, got)
		}
	}
}

func TestTotalsAndRemarksAreNoData(t *testing.T) {
	t.Parallel()
	const data = "Name,Date,Amount\nAda,2026-03-20,10.50\nBen,2026-03-21,\"1,000.00\"\n"
	for more, want := range map[string][]int{
		"Total,,999": {4}, ",Grand total:,\"€1,010.50\"": {4}, ",,1010.5": {4}, "المجموع,,5": {4}, "Total: 2 gifts": {4},
		"March total,,1010.50\nCy,2026-04-01,7\nApril total,,7\nTOTAL,,1017.50": {4, 6, 7},
		"Total,,1010.50\nConfidential":                                          {4, 5},
		"\nGifts this year\nPrinted on 3 May 2026":                              {5, 6},
		// These are rows of data, or faults for the user to see.
		",,7": nil, "Total Energies,,7": nil, "Total,2026-03-22,7": nil, "Sum": nil, "\nMill Lane Trust": nil,
	} {
		table := tableKnowing(t, data+more, "Name")
		totals, remarks := table.CutTotals()
		var cut []int
		for _, row := range append(totals, remarks...) {
			cut = append(cut, row.Number)
		}
		if !slices.Equal(cut, want) || table.Body[1].At(0).Text != "Ben" {
			t.Errorf("%q loses the rows %v", more, cut)
		}
	}
}

func TestAFormatGivesANumbersCurrencyAndATimesZone(t *testing.T) {
	t.Parallel()
	read := func(value any, format string) (*tabular.Table, tabular.Cell) {
		table := tableKnowing(t, workbook(t, func(file *excelize.File) {
			setRow(t, file, "Sheet1", "A1", "Name")
			setRow(t, file, "Sheet1", "A2", value)
			style, err := file.NewStyle(&excelize.Style{CustomNumFmt: &format})
			must(t, err)
			must(t, file.SetCellStyle("Sheet1", "A2", "A2", style))
		}), "Name")
		return table, table.Body[0].At(0)
	}
	for format, unit := range map[string]string{
		"[$£-809]#,##0.00": "GBP", "[$$-409]#,##0.00": "USD", "[$$-en-CA]#,##0": "CAD", `#,##0.00\ [$€-407]`: "€",
		`[$CHF]\ #,##0.00`: "CHF", `_("$"* #,##0.00_);_("$"* \(#,##0.00\)`: "$", `#,##0.00\ "kr."`: "kr.",
		"[Red]£0.00": "£", "#,##0.00 USD": "USD", "[$-409]#,##0.00": "", "0.00E+00": "", `#,##0.00\ _€`: "",
	} {
		table, cell := read(100, format)
		equal(t, []string{format, cell.Text, table.Unit(cell)}, []string{format, "100", unit})
	}
	moment := time.Date(2026, time.January, 1, 3, 30, 0, 0, time.UTC)
	for format, want := range map[string]string{
		"yyyy-mm-dd": "2026-01-01 03:30:00", `yyyy-mm-dd"T"hh:mm:ss"Z"`: "2026-01-01 03:30:00 Z",
		`d/m/yy h:mm\ "UTC"`: "2026-01-01 03:30:00 UTC",
	} {
		_, cell := read(moment, format)
		equal(t, cell.Text, want)
	}
	const typed = `<row><c t="s"><v>0</v></c></row><row><c t="d"><v>2026-01-01T03:30:00Z</v></c></row>`
	cell := tableKnowing(t, handmade(t, "Name", typed, 0), "Name").Body[0].At(0)
	equal(t, dayOf(t, datesIn(t, "America/Denver"), cell), "2025-12-31")
}

// repacked changes the name and the content of each part of a workbook.
func repacked(t *testing.T, content string, change func(name, text string) (string, string)) string {
	t.Helper()
	from, err := zip.NewReader(strings.NewReader(content), int64(len(content)))
	must(t, err)
	var packed bytes.Buffer
	to := zip.NewWriter(&packed)
	for _, file := range from.File {
		opened, err := file.Open()
		must(t, err)
		old, err := io.ReadAll(opened)
		must(t, err)
		name, text := change(file.Name, string(old))
		part, err := to.Create(name)
		must(t, err)
		_, err = io.WriteString(part, text)
		must(t, err)
	}
	must(t, to.Close())
	return packed.String()
}

func TestAWorkbookIsReadHoweverItsPartsAreNamedAndEncoded(t *testing.T) {
	t.Parallel()
	content := written(t, tabular.XLSX, []any{"Zoë", "QQ田"})
	replacing := func(pairs ...string) string {
		replacer := strings.NewReplacer(pairs...)
		return repacked(t, content, func(name, text string) (string, string) {
			return replacer.Replace(name), replacer.Replace(text)
		})
	}
	equal(t, body(t, replacing("QQ", "_xD842__xDFB7_")), []string{"2:Zoë|𠮷田"})
	equal(t, body(t, replacing("xl/", "book/", "workbook.xml", "main.xml")), []string{"2:Zoë|QQ田"})
	refusal(t, replacing("<workbook", "<document", "</workbook", "</document"), "no Excel workbook")
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
			equal(t, body(t, repacked(t, content, func(name, text string) (string, string) {
				encoded, err := unicode.UTF16(order, mark).NewEncoder().String(strings.Replace(text, "UTF-8", "UTF-16", 1))
				must(t, err)
				return name, encoded
			})), []string{"2:Zoë|QQ田"})
		}
	}
}

func TestAWrittenWorkbookHasADefaultStyle(t *testing.T) {
	t.Parallel()
	archive, err := tabular.OpenArchive([]byte(written(t, tabular.XLSX)))
	must(t, err)
	styles, err := archive.Content("xl/styles.xml")
	must(t, err)
	equal(t, bytes.Contains(styles, []byte(`</cellXfs><cellStyles count="1"><cellStyle name="Normal"`)), true)
}

func TestWhatTheAppPrintsIsANumber(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		"JOD\u00A01,234.500": "1234.5JOD", "CA$1,234.50": "1234.5CA$", "F\u202FCFA\u00A01,235,000": "1235000F CFA",
		"JOD\u00A01\u00A0234,500": "1234.5JOD", "\u200F٧٥٫٠٠٠\u00A0د.أ.\u200F": "75د.أ.",
		"\u200F\u200E-1,234.50\u00A0UK£": "-1234.5UK£",
		"1.25050E+03":                    "1250.5", "1.25E+03": "!", "Rs.50": "50Rs.", "$.50": "0.5$", "١٢٪\u061C": "12%", "$5.00 USD": "5$",
	} {
		equal(t, readNumbers(text, ""), want)
	}
}
