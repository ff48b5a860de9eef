package imports

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"steward/platform/fault"
	"steward/platform/money"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/tabular"
)

// Entry is what a row says about one record.
type Entry struct {
	// ID is the id that the row gives.
	ID    string
	Draft records.Draft
	// Defaults complete a new record, and never change one.
	Defaults records.Draft
	Extras   map[string]string
	// cells holds the text behind each value, and unread the values that have been refused.
	cells  map[string]string
	unread map[string]error
	prefix string
}

// IsEmpty reports whether the row says nothing about the record.
func (e *Entry) IsEmpty() bool { return e.ID == "" && len(e.Draft)+len(e.unread) == 0 }

// Text returns a value, or "".
func (e *Entry) Text(path string) string { text, _ := e.Draft[path].(string); return text }

// repeats holds where a cell has just what an export would write for the stored value.
func (e *Entry) repeats(path string, shown any) bool {
	cell, isGiven := e.cells[path]
	return isGiven && shown != nil && cell == tabular.Clean(fmt.Sprint(shown))
}

// Line is a row on its way to a record.
type Line struct {
	ImportedRow
	// Own is the row's own record, and Parts follow the importer's.
	Own   *Entry
	Parts []*Entry
}

func (j *Job) readLine(row tabular.Row) (*Line, error) {
	line := &Line{ImportedRow: ImportedRow{Row: row.Number}}
	var err error
	line.Own, err = j.readEntry(row, nil)
	for i := 0; i < len(j.importer.Parts) && err == nil; i++ {
		var entry *Entry
		entry, err = j.readEntry(row, &j.importer.Parts[i])
		line.Parts = append(line.Parts, entry)
	}
	return line, err
}

func (j *Job) readEntry(row tabular.Row, part *Part) (*Entry, error) {
	e, subject := &Entry{}, j.importer.Subject
	if part != nil {
		e.prefix, subject = part.Key+".", part.Subject
	}
	var currency string
	for _, c := range j.reading[part] {
		cell, target := row.At(c.index), c.target
		if cell.Text == "" {
			continue
		}
		if e.Draft == nil {
			e.Draft, e.cells, e.Extras, e.unread = records.Draft{}, map[string]string{}, map[string]string{}, map[string]error{}
		}
		var value any
		var refusal error
		switch {
		case target.field == nil:
			refusal = j.readExtra(e, subject, target.path, row, c.index)
		case target.field.Kind == records.Currency:
			currency, refusal = j.currencyOf(cell.Text, currency)
		case target.field.Kind == records.Money:
			value, currency, refusal = j.readAmount(e, target.field, row, c.index, currency)
		case target.field.Kind == records.Reference && placeholders[strings.ToLower(cell.Text)] == nil:
			id, err := j.Resolve(target.field.Target(), cell.Text, e.Draft, j.CellAt(row, c.index))
			if err != nil {
				return nil, err
			}
			if value = records.Stored(id); id == "" {
				e.unread[target.path] = tabular.ErrUnsettled
			}
		default:
			value, refusal = j.value(target.field, row, c.index)
		}
		if e.cells[target.path] = cell.Text; refusal != nil {
			e.unread[target.path] = refusal
			j.Refuse(row, c.index, refusal)
		} else if value != nil {
			e.Draft[target.path] = value
		}
		if currency != "" && target.field != nil {
			e.Draft[cmp.Or(store.Text(target.field.CurrencyField), j.currencyPath)] = currency
		}
	}
	return e, nil
}

func (j *Job) readExtra(e *Entry, subject Subject, key string, row tabular.Row, column int) error {
	switch text := row.At(column).Text; {
	case row.At(column).Kind == tabular.Broken:
		return errors.New("is an error of the spreadsheet; correct the cell and save the file again")
	case placeholders[strings.ToLower(text)] != nil:
	case key == idKey:
		id, ok := store.ParseID(text)
		if !ok {
			return errors.New("is no id of Steward's; leave the cell empty for a new record")
		}
		e.ID = id
	case key == nameKey:
		// The fields' own columns are read later, and so win.
		for path, value := range subject.SplitName(text) {
			e.Draft[path] = value
		}
		j.WarnOnce(j.CellAt(row, column), "Names in one cell were split into first and last name; check those with three words or more")
	default:
		e.Extras[key] = text
	}
	return nil
}

func (j *Job) readAmount(e *Entry, field *records.Field, row tabular.Row, column int, known string) (amount any, currency string, err error) {
	if placeholders[strings.ToLower(row.At(column).Text)] != nil {
		return nil, known, nil
	}
	quantity, err := j.Numbers.Read(row.At(column))
	if err != nil {
		return nil, known, err
	}
	if match := currencyInHeading.FindStringSubmatch(j.Table.Heading(column)); match != nil && known == "" {
		quantity.Unit = cmp.Or(quantity.Unit, match[1])
	}
	if currency, err = j.currencyOf(quantity.Unit, known); err != nil {
		return nil, known, err
	}
	if expected := j.expectedCurrency(); currency == "" && expected != "" {
		if e.Defaults = (records.Draft{*field.CurrencyField: expected}); j.Options.Currency == "" {
			j.WarnOnce(j.CellAt(row, column), "Amounts that name no currency were taken to be in %s, the organisation's own", expected)
		}
	}
	return money.Amount(quantity.Decimal), currency, nil
}

// Blame records a refusal under the columns that caused it, and passes any other error on.
func (j *Job) Blame(row int, e *Entry, err error) error {
	refusal := fault.As(err)
	if refusal == nil {
		return err
	}
	if len(refusal.Fields) == 0 {
		j.fail(j.At(row, e, ""), "", "", refusal.Message)
	}
	for _, problem := range refusal.Fields {
		path := problem.Field
		if end := strings.IndexByte(path, '['); end >= 0 {
			path = path[:end]
		}
		target, option, message := j.target(e.prefix+path), "", problem.Field+" "+problem.Message
		if target != nil {
			message = target.Label + problem.Field[len(path):] + " " + problem.Message
		}
		switch isCurrency := path == j.currencyPath; {
		case e.unread[path] != nil || (isCurrency && len(e.unread) > 0):
			continue
		case isCurrency && e.Draft[path] == nil:
			option, message = "currency", "The row names no currency; add a column, or give the option currency"
		case target != nil && target.part != nil:
			message = target.part.Label + ": " + message
		}
		j.fail(j.At(row, e, path), e.prefix+path, option, message)
	}
	return nil
}

// At is the place of an entry's value: its column, or that of the name, or the entry's first.
func (j *Job) At(row int, e *Entry, path string) At {
	if c := j.byTarget[e.prefix+path]; c != nil {
		return At{Row: row, Column: c.heading}
	}
	target := j.target(e.prefix + path)
	if c := j.byTarget[e.prefix+nameKey]; c != nil && (target == nil || (target.field != nil && target.field.IsName)) {
		return At{Row: row, Column: c.heading}
	}
	if target != nil {
		return At{Row: row, Column: target.title()}
	}
	for _, c := range j.columns {
		if c.target != nil && c.target.Key == e.prefix+c.target.path {
			return At{Row: row, Column: c.heading}
		}
	}
	return At{Row: row}
}
