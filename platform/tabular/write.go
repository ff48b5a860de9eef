// Package tabular writes spreadsheets in which no cell can run.
package tabular

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"steward/platform/money"
)

// Format is a kind of file, and its extension.
type Format string

// The formats.
const (
	CSV  Format = "csv"
	XLSX Format = "xlsx"
)

// Enum lists the formats.
func (Format) Enum() []string { return []string{string(CSV), string(XLSX)} }

// ContentType is what a file of the format is served as.
func (f Format) ContentType() string {
	if f == XLSX {
		return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
	}
	return "text/csv; charset=utf-8"
}

// Rows calls add for each row. A cell is nil, string, int64, float64, bool or money.Amount.
type Rows func(add func(cells []any) error) error

// Write writes a header and rows.
func (f Format) Write(out io.Writer, header []string, rows Rows) error {
	titles := make([]any, len(header))
	for i, title := range header {
		titles[i] = title
	}
	all := func(add func([]any) error) error {
		if err := add(titles); err != nil {
			return err
		}
		return rows(add)
	}
	if f == XLSX {
		return writeWorkbook(out, all)
	}
	return writeCSV(out, all)
}

// byteOrderMark makes Excel read the file as UTF-8.
const byteOrderMark = "\uFEFF"

func writeCSV(out io.Writer, rows Rows) error {
	if _, err := io.WriteString(out, byteOrderMark); err != nil {
		return err
	}
	writer := csv.NewWriter(out)
	var line []string
	err := rows(func(cells []any) error {
		line = line[:0]
		for _, cell := range cells {
			line = append(line, csvText(cell))
		}
		return writer.Write(line)
	})
	writer.Flush()
	return errors.Join(err, writer.Error())
}

func csvText(cell any) string {
	switch cell := cell.(type) {
	case nil:
		return ""
	case float64:
		return strconv.FormatFloat(cell, 'f', -1, 64)
	case string:
		// A spreadsheet would take it for a formula.
		if cell != "" && strings.ContainsRune("=+-@\t\r", rune(cell[0])) {
			return "'" + cell
		}
	}
	return fmt.Sprint(cell)
}

func writeWorkbook(out io.Writer, rows Rows) (err error) {
	book := excelize.NewFile()
	defer func() { err = errors.Join(err, book.Close()) }()
	sheet, err := book.NewStreamWriter(book.GetSheetName(0))
	if err != nil {
		return err
	}
	number := 0
	err = rows(func(cells []any) error {
		for i, cell := range cells {
			// An amount has at most 13 digits, which a spreadsheet's number holds exactly enough to print them.
			if amount, ok := cell.(money.Amount); ok {
				cells[i], _ = strconv.ParseFloat(string(amount), 64)
			}
		}
		number++
		return sheet.SetRow("A"+strconv.Itoa(number), cells)
	})
	if err != nil {
		return err
	}
	if err := sheet.Flush(); err != nil {
		return err
	}
	return book.Write(out)
}
