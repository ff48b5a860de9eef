package tabular

import (
	"archive/zip"
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"

	"steward/platform/base/money"
)

// A workbook is written straight into its zip. excelize would hold the whole zip in memory.

const (
	xmlHeader     = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>`
	schemas       = "http://schemas.openxmlformats.org/"
	mainSchema    = ` xmlns="` + schemas + `spreadsheetml/2006/main"`
	relationships = schemas + "officeDocument/2006/relationships"
	partType      = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	relatedParts  = `<Relationships xmlns="` + schemas + `package/2006/relationships">`
)

// Style 1 is text, so that 00123 typed into a column stays 00123; style 2 is bold text.
var fixedParts = [][2]string{
	{"[Content_Types].xml", `<Types xmlns="` + schemas + `package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>` +
		`<Override PartName="/xl/workbook.xml" ContentType="` + partType + `sheet.main+xml"/>` +
		`<Override PartName="/xl/worksheets/sheet1.xml" ContentType="` + partType + `worksheet+xml"/>` +
		`<Override PartName="/xl/styles.xml" ContentType="` + partType + `styles+xml"/></Types>`},
	{"_rels/.rels", relatedParts + `<Relationship Id="rId1" Type="` + relationships + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`},
	{"xl/workbook.xml", `<workbook` + mainSchema + ` xmlns:r="` + relationships + `"><sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets></workbook>`},
	{"xl/_rels/workbook.xml.rels", relatedParts + `<Relationship Id="rId1" Type="` + relationships + `/worksheet" Target="worksheets/sheet1.xml"/>` +
		`<Relationship Id="rId2" Type="` + relationships + `/styles" Target="styles.xml"/></Relationships>`},
	{"xl/styles.xml", `<styleSheet` + mainSchema + `><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>` +
		`<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
		`<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/><xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>` +
		`<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>` +
		`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`},
}

func writeWorkbook(out io.Writer, width int, rows Rows) error {
	archive := zip.NewWriter(out)
	for _, fixed := range fixedParts {
		part, err := archive.Create(fixed[0])
		if err == nil {
			_, err = io.WriteString(part, xmlHeader+fixed[1])
		}
		if err != nil {
			return err
		}
	}
	part, err := archive.Create("xl/worksheets/sheet1.xml")
	if err != nil {
		return err
	}
	if err := writeSheet(bufio.NewWriter(part), width, rows); err != nil {
		return err
	}
	return archive.Close()
}

// writeSheet relies on a buffered writer's first error being the answer to each later write.
func writeSheet(out *bufio.Writer, width int, rows Rows) error {
	_, _ = fmt.Fprintf(out, xmlHeader+`<worksheet`+mainSchema+`><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`+
		`<cols><col min="1" max="%d" width="22" style="1" customWidth="1"/></cols><sheetData>`, max(width, 1))
	number := 0
	err := rows(func(cells []any) error {
		number++
		line, style := strconv.Itoa(number), "1"
		if number == 1 {
			style = "2"
		}
		_, _ = out.WriteString(`<row r="` + line + `">`)
		for column, cell := range cells {
			if cell != nil {
				writeCell(out, ColumnName(column)+line, style, cell)
			}
		}
		_, err := out.WriteString("</row>")
		return err
	})
	if err != nil {
		return err
	}
	_, _ = out.WriteString("</sheetData></worksheet>")
	return out.Flush()
}

func writeCell(out *bufio.Writer, reference, textStyle string, cell any) {
	_, _ = out.WriteString(`<c r="` + reference + `"`)
	switch cell := cell.(type) {
	// An amount has at most 13 digits, which a spreadsheet's number holds exactly enough to print them.
	case int64, float64, money.Amount:
		_, _ = out.WriteString("><v>" + csvText(cell) + "</v></c>")
	case bool:
		_, _ = out.WriteString(` t="b"><v>` + map[bool]string{true: "1", false: "0"}[cell] + "</v></c>")
	default:
		_, _ = out.WriteString(` s="` + textStyle + `" t="inlineStr"><is><t xml:space="preserve">`)
		_ = xml.EscapeText(out, []byte(escapeRunes(fmt.Sprint(cell))))
		_, _ = out.WriteString("</t></is></c>")
	}
}

// escapeRunes writes what XML cannot hold as _x0001_, and keeps text of that form from being taken for it.
func escapeRunes(text string) string {
	isForbidden := func(r rune) bool {
		return (r < ' ' && r != '\t' && r != '\n' && r != '\r') || r == 0xFFFE || r == 0xFFFF
	}
	if !strings.Contains(text, "_x") && !strings.ContainsFunc(text, isForbidden) {
		return text
	}
	var escaped strings.Builder
	for i, r := range text {
		if isForbidden(r) || strings.HasPrefix(text[i:], "_x") {
			fmt.Fprintf(&escaped, "_x%04X_", r)
		} else {
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}
