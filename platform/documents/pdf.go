// Package documents lays out plain documents: headings, text and tables on A4.
package documents

import (
	"bytes"
	"strconv"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"
)

// ContentType is what a PDF is served as.
const ContentType = "application/pdf"

// Sizes in millimetres, and the body's in points.
const (
	margin     = 20
	width      = 210 - 2*margin
	bottom     = 297 - margin
	lineHeight = 5.2
	bodySize   = 10
	family     = "go"
)

// Document is a PDF being written.
type Document struct {
	page *fpdf.Fpdf
	// HasGaps says that some text could not be shown, and stands as a note that says so.
	HasGaps bool
}

// New starts a document whose title also stands at the foot of each page.
func New(title string, at time.Time) *Document {
	d := &Document{page: fpdf.New("P", "mm", "A4", "")}
	// The library writes into the bytes that it is given.
	d.page.AddUTF8FontFromBytes(family, "", bytes.Clone(goregular.TTF))
	d.page.AddUTF8FontFromBytes(family, "B", bytes.Clone(gobold.TTF))
	d.page.SetTitle(title, true)
	d.page.SetCreationDate(at)
	d.page.SetMargins(margin, margin, margin)
	d.page.SetAutoPageBreak(true, margin)
	d.page.SetDrawColor(200, 200, 200)
	footer := d.printable(title)
	d.page.SetFooterFunc(func() {
		d.page.SetFont(family, "", 8)
		d.page.SetXY(margin, bottom+5)
		d.page.CellFormat(width, lineHeight, footer+" · page "+strconv.Itoa(d.page.PageNo()), "", 0, "R", false, 0, "")
	})
	d.page.AddPage()
	return d
}

func (d *Document) write(text, style string, size, before float64) {
	d.page.SetFont(family, style, size)
	d.page.Ln(before)
	d.page.MultiCell(width, lineHeight*size/bodySize, d.printable(text), "", "L", false)
}

// Title writes the largest heading.
func (d *Document) Title(text string) { d.write(text, "B", 18, 4) }

// Heading starts a section, on a new page if this one is nearly full.
func (d *Document) Heading(text string) {
	if d.page.GetY() > bottom-6*lineHeight {
		d.page.AddPage()
	}
	d.write(text, "B", 12, 5)
}

// Text writes each paragraph that is not empty.
func (d *Document) Text(paragraphs ...string) {
	for _, text := range paragraphs {
		if text != "" {
			d.write(text, "", bodySize, 0.6)
		}
	}
}

// Column is a column of a table.
type Column struct {
	Title string
	// Share is its part of the width, beside the other columns' shares.
	Share    float64
	IsNumber bool
}

// Table writes rows under a header, which is repeated on each page.
func (d *Document) Table(columns []Column, rows [][]string) {
	titles := make([]string, len(columns))
	for i, column := range columns {
		titles[i] = column.Title
	}
	header := func() { d.row(columns, titles, "B", func() {}) }
	d.page.Ln(1.5)
	header()
	for _, row := range rows {
		d.row(columns, row, "", header)
	}
}

func (d *Document) row(columns []Column, cells []string, style string, afterBreak func()) {
	var shares float64
	for _, column := range columns {
		shares += column.Share
	}
	d.page.SetFont(family, style, bodySize)
	lines, height := make([][]string, len(cells)), 1
	for i, cell := range cells {
		lines[i] = d.page.SplitText(d.printable(cell), width*columns[i].Share/shares)
		height = max(height, len(lines[i]))
	}
	if d.page.GetY()+float64(height)*lineHeight > bottom {
		d.page.AddPage()
		afterBreak()
		d.page.SetFont(family, style, bodySize)
	}
	for line := range height {
		for i, column := range columns {
			text, align := "", "L"
			if line < len(lines[i]) {
				text = lines[i][line]
			}
			if column.IsNumber {
				align = "R"
			}
			d.page.CellFormat(width*column.Share/shares, lineHeight, text, "", 0, align, false, 0, "")
		}
		d.page.Ln(lineHeight)
	}
	d.page.Line(margin, d.page.GetY()+0.6, margin+width, d.page.GetY()+0.6)
	d.page.Ln(1.2)
}

// Bytes ends the document. pageURL is where to read it whole, if it HasGaps.
func (d *Document) Bytes(pageURL string) ([]byte, error) {
	if d.HasGaps {
		d.Heading("Some text is missing from this PDF")
		d.Text("It is written in a script that this PDF cannot show. Print this page instead, which shows every script:", pageURL)
	}
	var out bytes.Buffer
	err := d.page.Output(&out)
	return out.Bytes(), err
}
