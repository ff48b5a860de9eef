package tabular

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

type sheetReader struct {
	*workbook
	sheet *Sheet
	row   Row
	// These describe the cell that is being read.
	column, style        int
	cellType             string
	hasFormula, hasValue bool
	text                 richText
	isHidden             bool
	hiddenRows           int
}

func (b *workbook) readSheet(name, part string) (*Sheet, error) {
	s := &sheetReader{workbook: b, sheet: &Sheet{Name: name, formats: b.formats}}
	if err := b.walk(part, s.follow); err != nil {
		return nil, err
	}
	if s.hiddenRows > 0 {
		s.sheet.Notes = append(s.sheet.Notes, textHiddenRows.With("count", s.hiddenRows))
	}
	return s.sheet, nil
}

func (s *sheetReader) follow(e element) error {
	switch s.text.follow(e); {
	case e.starts("row"):
		number, _ := strconv.Atoi(e.get("r"))
		s.row, s.column, s.isHidden = Row{Number: max(number, s.row.Number+1)}, -1, e.is("hidden")
	case e.ends("row"):
		if s.isHidden && len(s.row.Cells) > 0 {
			s.hiddenRows++
		}
		row := s.row
		s.row.Cells = nil
		return s.sheet.add(row)
	case e.starts("c"):
		return s.startCell(e)
	case e.starts("f"):
		s.hasFormula = true
	case e.starts("v"), e.starts("is"):
		s.hasValue = true
	case e.ends("c"):
		kind, text, err := s.value(s.text.take())
		if _, repeated := s.row.find(s.column); err != nil || repeated || s.column < 0 {
			return errDamagedWorkbook
		}
		cell := Cell{Text: text, Kind: kind}
		if kind == Number && s.style >= 0 && s.style < maxStyles {
			cell.style = uint16(s.style)
		}
		return s.add(&s.row, s.column, cell)
	case e.starts("mergeCell"):
		return s.fillDown(e.get("ref"))
	}
	return nil
}

func (s *sheetReader) startCell(e element) error {
	column, _ := position(e.get("r"))
	if column < 0 {
		column = s.column + 1
	} else if column <= s.column {
		return errDamagedWorkbook
	}
	s.column, s.cellType, s.hasFormula, s.hasValue = column, e.get("t"), false, false
	s.style, _ = strconv.Atoi(e.get("s"))
	s.text.Reset()
	return nil
}

func (s *sheetReader) value(text string) (Kind, string, error) {
	switch {
	case s.hasFormula && (!s.hasValue || (text == "" && s.cellType != "str")):
		return Broken, "a formula that was never calculated", nil
	case text == "" || s.cellType == "str" || s.cellType == "inlineStr":
		return Text, text, nil
	case s.cellType == "s":
		index, err := strconv.Atoi(text)
		if err != nil || index < 0 || index >= len(s.strings) {
			return Text, "", errDamagedWorkbook
		}
		return Text, s.strings[index], nil
	case s.cellType == "b":
		return Text, strings.ToUpper(strconv.FormatBool(text == "1" || text == "true")), nil
	case s.cellType == "e":
		return Broken, text, nil
	case s.cellType == "d":
		return Date, strings.Replace(strings.TrimSuffix(text, "T00:00:00"), "T", " ", 1), nil
	}
	var format numberFormat
	if s.style >= 0 && s.style < len(s.formats) {
		format = s.formats[s.style]
	}
	return format.show(text, s.is1904)
}

// position reads a reference such as B7, with -1 for no column.
func position(reference string) (column, row int) {
	letters := strings.TrimRight(reference, "0123456789")
	row, _ = strconv.Atoi(reference[len(letters):])
	for _, letter := range []byte(strings.ToUpper(letters[:min(len(letters), 4)])) {
		column = column*26 + int(letter) - 'A' + 1
	}
	return column - 1, row
}

// fillDown gives each row the value of a cell that is merged over several, as the reader of the sheet does.
func (s *sheetReader) fillDown(area string) error {
	from, to, _ := strings.Cut(area, ":")
	column, first := position(from)
	lastColumn, last := position(to)
	rows := s.sheet.Rows
	top, found := slices.BinarySearchFunc(rows, first, func(row Row, number int) int { return cmp.Compare(row.Number, number) })
	if !found || column != lastColumn {
		return nil
	}
	cell := rows[top].At(column)
	for i := top + 1; cell.Text != "" && i < len(rows) && rows[i].Number <= last; i++ {
		if at, isFilled := rows[i].find(column); !isFilled {
			rows[i].Cells = slices.Insert(rows[i].Cells, at, cell)
		}
		if err := s.spend(cell.Text); err != nil {
			return err
		}
	}
	return nil
}
