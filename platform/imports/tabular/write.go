package tabular

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"strconv"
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

// Rows calls add for each row. A cell is nil, string, Verbatim, int64, float64, bool or money.Amount.
type Rows func(add func(cells []any) error) error

// Verbatim is text that is known to be harmless, and that a program will read.
type Verbatim string

// Write writes a header and rows, in constant memory.
func (f Format) Write(out io.Writer, header []string, rows Rows) error {
	if f == XLSX {
		return writeWorkbook(out, len(header), headed(header, rows))
	}
	if _, err := io.WriteString(out, byteOrderMark); err != nil {
		return err
	}
	return writeCSV(csv.NewWriter(out), header, rows)
}

// byteOrderMark makes Excel read the file as UTF-8.
const byteOrderMark = "\uFEFF"

func headed(header []string, rows Rows) Rows {
	titles := make([]any, len(header))
	for i, title := range header {
		titles[i] = title
	}
	return func(add func([]any) error) error {
		if err := add(titles); err != nil {
			return err
		}
		return rows(add)
	}
}

// WritePlainCSV writes RFC 4180 for other programs: lines end in CRLF, and there is no byte-order mark.
func WritePlainCSV(out io.Writer, header []string, rows Rows) error {
	writer := csv.NewWriter(out)
	writer.UseCRLF = true
	return writeCSV(writer, header, rows)
}

func writeCSV(writer *csv.Writer, header []string, rows Rows) error {
	var line []string
	err := headed(header, rows)(func(cells []any) error {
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
		if needsGuard(cell) {
			return "'" + cell
		}
		return cell
	}
	return fmt.Sprint(cell)
}
