package records

import (
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/access"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// row is a record as the database gave it. It is reused from one row of a query to the next.
type row struct {
	*scopedView
	entity *Entity
	// selected holds the fields of the fetched scopes. A read fetches what the caller can read
	// somewhere; a write fetches all, since its rules must hold whoever writes.
	selected []*Field
	fetched  access.Bits
	// wanted is the scopes that the client has asked for.
	wanted                   access.Bits
	cover                    int64
	id, createdAt, updatedAt string
	version                  int64
	// values holds nil, string, int64, float64 or bool for each selected field.
	values  []any
	targets []any
}

func (e *Entity) newRow(c *module.Context, toWrite bool) (*row, error) {
	return e.rowOf(c, everyScope, toWrite)
}

func (e *Entity) rowOf(c *module.Context, wanted access.Bits, toWrite bool) (_ *row, err error) {
	r := &row{scopedView: e.asSeenBy(c.Caller), entity: e, wanted: wanted}
	if r.shape, err = e.shapeFor(c); err != nil {
		return nil, err
	}
	if r.fetched = r.granted.Union.Read & wanted; toWrite {
		r.fetched = everyScope
	}
	r.selected = make([]*Field, 0, len(r.fields))
	for i, group := range r.groups {
		if r.fetched.Has(i) {
			r.selected = append(r.selected, group...)
		}
	}
	// What follows the groups is never shown.
	for _, field := range r.selected {
		if field.currency != nil && r.fetched&field.currency.scopeBit == 0 {
			r.selected = append(r.selected, field.currency)
		}
	}
	if toWrite {
		r.selected = append(r.selected, r.hidden...)
	}
	r.values = make([]any, len(r.selected))
	r.targets = append(make([]any, 0, len(r.selected)+5), &r.cover, &r.id, &r.version, &r.createdAt, &r.updatedAt)
	for i := range r.values {
		r.targets = append(r.targets, &r.values[i])
	}
	return r, nil
}

// selecting starts a query for rows, in which the table is r.
func (r *row) selecting(cover sqlpart.Part) sqlpart.Part {
	var columns strings.Builder
	var args []any
	columns.Grow(24 * len(r.selected))
	for _, field := range r.selected {
		if field.lookUp == nil {
			columns.WriteString(", r.")
			columns.WriteString(field.column)
			continue
		}
		value := field.lookUp(r.scopedView, false)
		columns.WriteString(", " + value.Text)
		args = append(args, value.Args...)
	}
	return sqlpart.Concat("SELECT ", cover, ", r.id, r.version, r.created_at, r.updated_at", sqlpart.New(columns.String(), args...), " FROM ", r.entity.Source, " r")
}

func (r *row) scan(from store.Row) error {
	if err := from.Scan(r.targets...); err != nil {
		return err
	}
	for i, field := range r.selected {
		if field.Kind == Boolean {
			r.values[i] = boolean(r.values[i])
		}
	}
	return nil
}

// boolean mends a value from SQLite, which has no booleans.
func boolean(value any) any {
	if number, ok := value.(int64); ok {
		return number != 0
	}
	return value
}

func (r *row) rights() access.Rights {
	return r.granted.On(access.Bits(r.cover)) //nolint:gosec // The cover is a sum of at most 32 bits.
}

// shownScopes is the groups that an answer holds.
func (r *row) shownScopes() access.Bits { return r.rights().Read & r.wanted }

func (r *row) value(field *Field) any {
	if i := slices.Index(r.selected, field); i >= 0 {
		return r.values[i]
	}
	return nil
}

func (r *row) asValues() Values {
	values := make(Values, len(r.selected)+1)
	values[idKey] = r.id
	for i, field := range r.selected {
		values[field.valueKey()] = r.values[i]
	}
	return values
}

// appendJSON writes the record with the groups that are readable on it. This is step 9, and
// the only way in which a record leaves the server.
func (r *row) appendJSON(out []byte) []byte {
	out = append(append(out, `{"id":"`...), r.id...)
	out = append(append(out, `","createdAt":"`...), r.createdAt...)
	out = append(append(append(out, `","updatedAt":"`...), r.updatedAt...), '"')
	readable, values := r.shownScopes(), r.values
	for i, group := range r.groups {
		if !r.fetched.Has(i) {
			continue
		}
		if readable.Has(i) {
			out = append(append(append(out, `,"`...), r.entity.Scopes[i].Key...), `":`...)
			out = r.appendGroup(out, group, values)
		}
		values = values[len(group):]
	}
	return append(out, '}')
}

func (r *row) appendGroup(out []byte, group []*Field, values []any) []byte {
	out = append(out, '{')
	own := 0
	for ; own < len(group) && group[own].custom == nil; own++ {
		out = append(group[own].appendValue(append(out, group[own].jsonKey...), r.shown(group[own], values[own])), ',')
	}
	out = append(out, `"customFields":{`...)
	for i := own; i < len(group); i++ {
		if i > own {
			out = append(out, ',')
		}
		out = group[i].appendValue(append(out, group[i].jsonKey...), values[i])
	}
	out = append(out, `},"missingFields":[`...)
	separator := `"`
	for i, field := range group {
		if field.isNeed && values[i] == nil {
			out, separator = append(append(append(out, separator...), field.Key...), '"'), `,"`
		}
	}
	return append(out, "]}"...)
}

func (f *Field) appendValue(out []byte, value any) []byte {
	switch value := value.(type) {
	case string:
		if f.Kind == List {
			return append(out, value...)
		}
		out, _ = jsontext.AppendQuote(out, value) // Invalid UTF-8 is replaced, and was refused on the way in.
		return out
	case money.Amount:
		return append(append(append(out, '"'), value...), '"')
	case int64:
		return strconv.AppendInt(out, value, 10)
	case float64:
		return strconv.AppendFloat(out, value, 'f', -1, 64)
	case bool:
		return strconv.AppendBool(out, value)
	}
	if f.Kind == List {
		return append(out, "[]"...)
	}
	return append(out, "null"...)
}
