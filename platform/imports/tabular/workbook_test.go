package tabular_test

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"steward/platform/imports/tabular"
)

// workbook is written by another library than the one under test.
func workbook(t *testing.T, fill func(*excelize.File)) string {
	t.Helper()
	file := excelize.NewFile()
	fill(file)
	content, err := file.WriteToBuffer()
	must(t, err)
	return content.String()
}

func setRow(t *testing.T, file *excelize.File, sheet, at string, cells ...any) {
	t.Helper()
	must(t, file.SetSheetRow(sheet, at, &cells))
}

func TestACellIsReadByWhatItIs(t *testing.T) {
	t.Parallel()
	for _, is1904 := range []bool{false, true} {
		content := workbook(t, func(file *excelize.File) {
			must(t, file.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &is1904}))
			setRow(t, file, "Sheet1", "B3", "Name", "Born", "Zip", "Sum", "Share", "Paid", "Formula")
			setRow(t, file, "Sheet1", "B5", nil, time.Date(2015, time.April, 3, 18, 0, 0, 0, time.UTC), 123, 0.30000000000000004, 0.125, true)
			must(t, file.SetCellRichText("Sheet1", "B5", []excelize.RichTextRun{{Text: "Ada "}, {Text: "Lee"}}))
			must(t, file.SetCellFormula("Sheet1", "H5", "1+1"))
			for at, format := range map[string]string{"C5": "mm/dd/yy", "D5": "00000", "E5": `#,##0.00 "days"`, "F5": "0.0%"} {
				style, err := file.NewStyle(&excelize.Style{CustomNumFmt: &format})
				must(t, err)
				must(t, file.SetCellStyle("Sheet1", at, at, style))
			}
		})
		equal(t, body(t, content),
			[]string{"5:Ada Lee|2015-04-03 18:00:00|00123|0.3|12.5%|TRUE|a formula that was never calculated"})
	}
}

func TestMergedCellsFillTheirRowsAndASecondTableIsAskedAbout(t *testing.T) {
	t.Parallel()
	book := func(isHidden bool) string {
		return workbook(t, func(file *excelize.File) {
			setRow(t, file, "Sheet1", "A1", "Name", "City")
			setRow(t, file, "Sheet1", "A2", "Ada", "Rome")
			setRow(t, file, "Sheet1", "A3", "Ben")
			must(t, file.MergeCell("Sheet1", "B2", "B3"))
			_, err := file.NewSheet("Last year")
			must(t, err)
			setRow(t, file, "Last year", "A1", "Name", "City")
			setRow(t, file, "Last year", "A2", "Cy", "Bern")
			must(t, file.SetSheetVisible("Last year", !isHidden))
		})
	}
	equal(t, body(t, book(true)), []string{"2:Ada|Rome", "3:Ben|Rome"})
	equal(t, refusal(t, book(false), `"Last year"`).Option, tabular.SheetOption)
	sheets, err := new(tabular.Reader).Read([]byte(book(false)))
	must(t, err)
	table, err := tabular.Choose(sheets, "last YEAR", isName)
	must(t, err)
	equal(t, table.Body[0].At(0).Text, "Cy")
}

// handmade is a workbook of one sheet and one shared text. declared, if not 0, is the size that the sheet claims.
func handmade(t rapid.TB, shared, sheet string, declared uint64) string {
	t.Helper()
	var content bytes.Buffer
	archive := zip.NewWriter(&content)
	for name, text := range map[string]string{
		"xl/workbook.xml":            `<workbook><sheet name="S" id="a"/></workbook>`,
		"xl/_rels/workbook.xml.rels": `<R><Relationship Id="a" Type="x/worksheet" Target="s.xml"/><Relationship Id="b" Type="x/sharedStrings" Target="t.xml"/></R>`,
		"xl/t.xml":                   "<sst><si><t>" + shared + "</t></si></sst>",
		"xl/s.xml":                   "<worksheet>" + sheet + "</worksheet>",
	} {
		header, create := &zip.FileHeader{Name: name}, archive.CreateHeader
		if name == "xl/s.xml" && declared > 0 {
			header.CompressedSize64, header.UncompressedSize64, create = uint64(len(text)), declared, archive.CreateRaw
		}
		part, err := create(header)
		must(t, err)
		_, err = io.WriteString(part, text)
		must(t, err)
	}
	must(t, archive.Close())
	return content.String()
}

func TestAWorkbookCannotOutgrowTheLimits(t *testing.T) {
	t.Parallel()
	const row = `<row><c t="s"><v>0</v></c></row>`
	equal(t, body(t, handmade(t, "Name", row+`<row r="1048576"><c><v>7</v></c></row>`, 0)), []string{"1048576:7"})
	for says, content := range map[string]string{
		"200 MiB":     handmade(t, "Name", row, tabular.MaxUnpacked+1),
		"unpacked":    handmade(t, strings.Repeat("a", 500_000), strings.Repeat(row, 500), 0),
		"500 columns": handmade(t, "Name", `<row><c r="XFD1"><v>1</v></c></row>`, 0),
	} {
		equal(t, refusal(t, content, says).IsTooLarge, true)
	}
	refusal(t, handmade(t, "Name", strings.Repeat(row, 500), 100), "damaged")
	refusal(t, handmade(t, strings.Repeat("a", 2<<20), row, 0), "damaged")
	refusal(t, handmade(t, "Name", `<row><c t="s"><v>9</v></c></row>`, 0), "damaged")
}

func written(t rapid.TB, format tabular.Format, rows ...[]any) string {
	var out strings.Builder
	err := format.Write(&out, []string{"Name", "City"}, func(add func([]any) error) (err error) {
		for i := 0; i < len(rows) && err == nil; i++ {
			err = add(rows[i])
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestNoWrittenCellCanRun(t *testing.T) {
	t.Parallel()
	rows := [][]any{{"=1+1", int64(-5)}, {"@SUM(A1)", "+39 06"}, {"\tx", "00123"}, {"<b>&_x0041_\x07", nil}}
	equal(t, written(t, tabular.CSV, rows...), "\uFEFFName,City\n'=1+1,-5\n'@SUM(A1),'+39 06\n'\tx,00123\n<b>&_x0041_\x07,\n")

	file, err := excelize.OpenReader(strings.NewReader(written(t, tabular.XLSX, rows...)))
	must(t, err)
	sheet := file.GetSheetName(0)
	shown, err := file.GetRows(sheet)
	must(t, err)
	equal(t, shown[1:4], [][]string{{"=1+1", "-5"}, {"@SUM(A1)", "+39 06"}, {"\tx", "00123"}})
	formula, err := file.GetCellFormula(sheet, "A2")
	must(t, err)
	equal(t, formula, "")
	equal(t, body(t, written(t, tabular.XLSX, rows[3])), []string{"2:<b>&_x0041_\x07|"})
}
