package records

import (
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/access"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

// projection is the part of an entity that a caller can read somewhere. Nothing else is fetched.
type projection struct {
	entity  *Entity
	granted *access.EntityAccess
	fields  []*Field
}

func (e *Entity) projectFor(caller *access.Access) projection {
	p := projection{entity: e, granted: caller.To(e.Entity), fields: make([]*Field, 0, len(e.fields))}
	for i, group := range e.groups {
		if p.granted.Union.Read.Has(i) {
			p.fields = append(p.fields, group...)
		}
	}
	return p
}

// selecting starts a query for rows, in which the table is r.
func (p projection) selecting(cover sqlpart.Part) sqlpart.Part {
	var columns strings.Builder
	for _, field := range p.fields {
		columns.WriteString(", r.")
		columns.WriteString(field.column)
	}
	return sqlpart.Concat("SELECT ", cover, ", r.id, r.version, r.created_at, r.updated_at", columns.String(), " FROM ", p.entity.Source, " r")
}

// row is a record as the database gave it. It is reused from one row of a query to the next.
type row struct {
	projection
	cover                    int64
	id, createdAt, updatedAt string
	version                  int64
	// values holds nil, string, int64, float64 or bool for each of the projection's fields.
	values  []any
	targets []any
}

func (p projection) newRow() *row {
	r := &row{projection: p, values: make([]any, len(p.fields)), targets: make([]any, 0, len(p.fields)+5)}
	r.targets = append(r.targets, &r.cover, &r.id, &r.version, &r.createdAt, &r.updatedAt)
	for i := range r.values {
		r.targets = append(r.targets, &r.values[i])
	}
	return r
}

func (r *row) scan(from store.Row) error {
	if err := from.Scan(r.targets...); err != nil {
		return err
	}
	for i, field := range r.fields {
		// SQLite has no booleans.
		if field.Kind == Boolean {
			if number, ok := r.values[i].(int64); ok {
				r.values[i] = number != 0
			}
		}
	}
	return nil
}

func (r *row) rights() access.Rights {
	return r.granted.On(access.Bits(r.cover)) //nolint:gosec // The cover is a sum of at most 32 bits.
}

func (r *row) value(field *Field) any {
	for i, fetched := range r.fields {
		if fetched == field {
			return r.values[i]
		}
	}
	return nil
}

// appendJSON writes the record with the groups that are readable on it. This is step 9, and
// the only way in which a record leaves the server.
func (r *row) appendJSON(out []byte) []byte {
	out = append(append(out, `{"id":"`...), r.id...)
	out = append(append(out, `","createdAt":"`...), r.createdAt...)
	out = append(append(append(out, `","updatedAt":"`...), r.updatedAt...), '"')
	readable, values := r.rights().Read, r.values
	for i, group := range r.entity.groups {
		if !r.granted.Union.Read.Has(i) {
			continue
		}
		if readable.Has(i) {
			out = append(append(append(out, `,"`...), r.entity.Scopes[i].Key...), `":`...)
			out = appendGroup(out, group, values)
		}
		values = values[len(group):]
	}
	return append(out, '}')
}

func appendGroup(out []byte, group []*Field, values []any) []byte {
	out = append(out, '{')
	for i, field := range group {
		out = append(field.appendValue(append(out, field.jsonKey...), values[i]), ',')
	}
	out = append(out, `"customFields":{},"missingFields":[`...)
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
