package imports

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/records"
)

// Settle decides the file's date order and decimal mark from all the cells of some columns.
// usualMark is that of the program which wrote the file, if it is known.
func (j *Job) Settle(dateColumns, numberColumns []int, usualMark string) {
	for _, row := range j.Table.Body {
		for _, column := range dateColumns {
			j.Dates.Observe(row.At(column), j.example(row, column))
		}
		for _, column := range numberColumns {
			j.Numbers.Observe(row.At(column), j.example(row, column))
		}
	}
	j.Doubt(j.Dates.Settle())
	j.Doubt(j.Numbers.Settle(usualMark))
}

func (j *Job) example(row tabular.Row, column int) tabular.Example {
	return tabular.Example{Row: row.Number, Heading: j.Table.Heading(column), Text: row.At(column).Text}
}

// CellAt is the place of a cell.
func (j *Job) CellAt(row tabular.Row, column int) At {
	return At{Row: row.Number, Column: j.Table.Heading(column)}
}

// Refuse records what is wrong with a cell. A doubt about the whole file has been recorded once.
func (j *Job) Refuse(row tabular.Row, column int, err error) {
	if !errors.Is(err, tabular.ErrUnsettled) {
		j.Fail(j.CellAt(row, column), BadCell(row.At(column).Text, err))
	}
}

// BadCell says why a cell's value could not be read.
func BadCell(value string, err error) messages.Text {
	return textCell.With("value", messages.Shorten(value, 60), "problem", fault.TextOf(err))
}

var shortened = regexp.MustCompile(`^\d([.,]\d+)?E\+\d\d$`)

// mostDigits is how many digits a spreadsheet keeps of a number.
const mostDigits = 15

var errBroken = fault.BadValue(textBrokenCell)

func isBroken(cell tabular.Cell) bool {
	return cell.Kind == tabular.Broken || (cell.Text[0] == '#' && slices.Contains(spreadsheetErrors, fold.Key(cell.Text)))
}

// value reads a cell as a client would send it.
func (j *Job) value(field *records.Field, row tabular.Row, column int) (any, error) {
	cell := row.At(column)
	switch field.Kind {
	case records.Date:
		switch {
		case field.Key == "dateOfBirth":
			return j.Day(row, On(column), birth)
		case field.IsRequired && !field.IsCustom():
			return j.Day(row, Moment{column, j.Column(timeKey), j.Column(zoneKey)}, mostYearsAhead)
		}
		return j.Day(row, On(column), mostYearsAhead)
	case records.Integer, records.Number:
		return j.number(field, cell)
	case records.Boolean:
		if truth := truths[fold.Key(cell.Text)]; truth != nil {
			return truth, nil
		}
		return nil, fault.BadValue(textNotYesOrNo)
	case records.Choice:
		return j.choose(field, cell.Text)
	case records.List:
		if list := jsontext.Value(cell.Text); list.IsValid() && list.Kind() == '[' && !strings.Contains(cell.Text, `\u0000`) {
			return list, nil
		}
		return nil, fault.BadValue(textNotJSONList)
	}
	return text(field, cell)
}

var spreadsheetErrors = strings.Fields("#n/a #ref! #value! #name? #div/0! #num! #null!")

func text(field *records.Field, cell tabular.Cell) (any, error) {
	switch {
	case shortened.MatchString(cell.Text) || (cell.Kind == tabular.Number && len(cell.Text) > mostDigits && strings.Trim(cell.Text, "0123456789") == ""):
		return nil, fault.BadValue(textLostDigits)
	case cell.Kind == tabular.Date && field.Kind != records.LongText && !field.IsCustom():
		return nil, fault.BadValue(textMadeADate.With("field", field.Label))
	case field.Key == "gender" && !field.IsCustom():
		return Gender(cell.Text), nil
	case field.Kind == records.Email:
		return strings.TrimPrefix(cell.Text, "mailto:"), nil
	}
	return cell.Text, nil
}

// Gender spells the usual words one way, and leaves the others as they are.
func Gender(text string) string {
	if known, ok := genders[fold.Key(text)].(string); ok {
		return known
	}
	return text
}

func (j *Job) choose(field *records.Field, text string) (any, error) {
	word := fold.Key(text)
	if slices.Contains(field.Options, text) {
		return text, nil
	}
	for _, option := range field.Options {
		if fold.Key(option) == word || (!field.IsCustom() && j.importer.alsoCalls(option, word)) {
			return option, nil
		}
	}
	return nil, fault.BadValue(textNotAChoice.With("options", field.Options))
}

func (j *Job) number(field *records.Field, cell tabular.Cell) (any, error) {
	quantity, err := j.Numbers.Read(cell)
	switch {
	case err != nil:
		return nil, err
	case (quantity.Unit != "" && quantity.Unit != "%") || quantity.SecondUnit != "":
		return nil, fault.BadValue(textHasUnit)
	case field.Kind == records.Number:
		return strconv.ParseFloat(quantity.Decimal, 64)
	}
	whole, err := strconv.ParseInt(quantity.Decimal, 10, 64)
	if err != nil {
		return nil, fault.BadValue(textCellNotWhole)
	}
	return whole, nil
}

func (i *Importer) alsoCalls(option, word string) bool {
	calls := func(subject Subject) bool { return slices.Contains(strings.Fields(subject.OptionWords[option]), word) }
	return calls(i.Subject) || slices.ContainsFunc(i.Parts, func(part Part) bool { return calls(part.Subject) })
}
