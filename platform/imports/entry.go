package imports

import (
	"cmp"
	"fmt"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/imports/tabular"
	"steward/platform/records"
	"steward/platform/store"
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
	// Cells is the row as it stands.
	Cells tabular.Row
	// IsLeftAlone is set by a Sifter that has found the row's record, and wants it unchanged.
	IsLeftAlone bool
}

func (j *Job) readLine(row tabular.Row) (*Line, error) {
	line := &Line{ImportedRow: ImportedRow{Row: row.Number}, Cells: row}
	var err error
	line.Own, err = j.readEntry(row, nil)
	for i := 0; i < len(j.importer.Parts) && err == nil; i++ {
		var entry *Entry
		entry, err = j.readEntry(row, &j.importer.Parts[i])
		line.Parts = append(line.Parts, entry)
	}
	return line, err
}

// entryReader reads the cells of a row that are about one record.
type entryReader struct {
	*Job
	*Entry
	subject Subject
	row     tabular.Row
	// currency is the one that the cells so far have named.
	currency string
}

func (j *Job) readEntry(row tabular.Row, part *Part) (*Entry, error) {
	e := &Entry{}
	r := entryReader{Job: j, Entry: e, subject: j.importer.Subject, row: row}
	if part != nil {
		e.prefix, r.subject = part.Key+".", part.Subject
	}
	var name *column
	for _, c := range j.reading[part] {
		cell := row.At(c.index)
		if cell.Text == "" {
			continue
		}
		if e.Draft == nil {
			e.Draft, e.cells, e.Extras, e.unread = records.Draft{}, map[string]string{}, map[string]string{}, map[string]error{}
		}
		switch {
		case isBroken(cell):
			r.refuse(c, errBroken)
		case standsForNothing(c.target, cell.Text) && !j.isLiteral(c.target):
			j.warnOfBlank(j.CellAt(row, c.index), cell.Text)
		case c.target.path == nameKey:
			name, e.cells[nameKey] = c, cell.Text
		default:
			if err := r.read(c); err != nil {
				return nil, err
			}
		}
	}
	if e.Draft != nil && r.subject.SplitName != nil && !j.isExport {
		j.dropNullNames(e, r.subject.Entity.NamePaths(), row.Number)
	}
	if name != nil {
		j.readName(e, r.subject, name, row)
	}
	return e, nil
}

func (r *entryReader) refuse(c *column, refusal error) {
	if refusal != nil {
		r.unread[c.target.path], r.cells[c.target.path] = refusal, r.row.At(c.index).Text
		r.Refuse(r.row, c.index, refusal)
	}
}

func (r *entryReader) read(c *column) error {
	text, target := r.row.At(c.index).Text, c.target
	var value any
	var refusal error
	switch {
	case target.channel != "":
		r.refuse(c, r.readConsent(r.Entry, r.subject, c, r.row))
		return nil
	case target.field == nil:
		refusal = r.readExtra(target.path, text)
	case target.field.Kind == records.Currency:
		r.currency, refusal = r.currencyOf(text, r.currency)
	case target.field.Kind == records.Money:
		value, r.currency, refusal = r.readAmount(r.Entry, c, r.row, r.currency)
	case target.field.Kind == records.Reference:
		id, err := r.Resolve(target.field.Target(), text, r.Draft, r.CellAt(r.row, c.index))
		if err != nil {
			return err
		}
		value = id
		if id == "" {
			value, r.unread[target.path] = nil, tabular.ErrUnsettled
		}
	default:
		value, refusal = r.value(target.field, r.row, c.index)
	}
	if earlier := r.Text(target.path); earlier != "" && target.TakesSeveral {
		text = joined(earlier, c, text)
		value = text
	}
	r.cells[target.path] = text
	if r.refuse(c, refusal); refusal == nil && value != nil {
		r.Draft[target.path] = value
	}
	if r.currency != "" && target.field != nil {
		r.Draft[cmp.Or(store.Text(target.field.CurrencyField), r.currencyPath)] = r.currency
	}
	return nil
}

// joined adds a further line of an address, or a further note under its heading.
func joined(earlier string, c *column, text string) string {
	if c.target.field.Kind == records.LongText {
		return earlier + "\n" + c.heading + ": " + text
	}
	return earlier + ", " + text
}

func (e *Entry) readExtra(key, text string) error {
	if key != idKey {
		e.Extras[key] = text
		return nil
	}
	id, ok := store.ParseID(text)
	if !ok {
		return fault.BadValue(textNotAnID)
	}
	e.ID = id
	return nil
}

// Blame records a refusal under the columns that caused it, and passes any other error on.
func (j *Job) Blame(row int, e *Entry, err error) error {
	refusal := fault.As(err)
	if refusal == nil {
		return err
	}
	if len(refusal.Fields) == 0 {
		j.fail(j.At(row, e, ""), "", "", refusal.Text)
	}
	for _, problem := range refusal.Fields {
		path := problem.Field
		if end := strings.IndexByte(path, '['); end >= 0 {
			path = path[:end]
		}
		target, option, name := j.target(e.prefix+path), "", path
		if target != nil {
			name = target.Label
		}
		text := textFieldProblem.With("field", name, "item", problem.Field[len(path):], "problem", problem.Text)
		switch isCurrency := path == j.currencyPath; {
		case e.unread[path] != nil || (isCurrency && len(e.unread) > 0):
			continue
		case isCurrency && e.Draft[path] == nil:
			option, text = "currency", textNoCurrency
		case target != nil && target.part != nil:
			text = textInPart.With("part", target.part.Label, "problem", text)
		}
		j.fail(j.At(row, e, path), e.prefix+path, option, text)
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
