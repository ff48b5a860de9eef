package records

import (
	"maps"
	"slices"
	"strings"

	"steward/platform/httpapi"
	"steward/platform/store"
)

// versionKey is where a loaded row keeps its version.
const versionKey = "version"

// Values is a record or row as it is stored: nil, string, int64, float64 or bool by field, which
// for a record is scope.field. Money is in minor units.
type Values map[string]any

// Text returns a value, or "" for nil.
func (v Values) Text(field string) string { text, _ := v[field].(string); return text }

// Int returns a value, or 0 for nil.
func (v Values) Int(field string) int64 { number, _ := v[field].(int64); return number }

// ID is the id of the record or row.
func (v Values) ID() string { return v.Text("id") }

// Version counts the writes to a loaded row. It is 0 for none.
func (v Values) Version() int64 { return v.Int(versionKey) }

// Revision differs after each write to a loaded row, and from that of any row that was there
// before it. It is 0 for none.
func (v Values) Revision() int64 {
	if v == nil {
		return 0
	}
	return store.Instant(v.Text("updatedAt")).Time().UnixMicro()
}

// With returns a copy with more values.
func (v Values) With(more Values) Values {
	values := make(Values, len(v)+len(more))
	maps.Copy(values, v)
	maps.Copy(values, more)
	return values
}

// Stored returns optional text as Values holds it: nil if it is blank.
func Stored[T ~string](text T) any {
	if strings.TrimSpace(string(text)) == "" {
		return nil
	}
	return string(text)
}

// Change is a write to one record or row. Before is nil for a create, and After for a delete.
type Change struct{ Before, After Values }

// Touches reports whether one of the fields changes.
func (c Change) Touches(fields ...string) bool {
	return slices.ContainsFunc(fields, func(field string) bool { return c.Before[field] != c.After[field] })
}

// Either is After, or Before for a delete.
func (c Change) Either() Values {
	if c.After == nil {
		return c.Before
	}
	return c.After
}

// Rule runs with a client's write, in its transaction, and may refuse it. It sees every field,
// whatever the caller reads. One that runs before the write may fill in After, and also runs
// before a delete.
type Rule func(*httpapi.Call, Change) error
