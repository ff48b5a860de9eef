package records

import (
	"steward/platform/base/etag"
	"steward/platform/records/field"
)

// Values is a record or row as it is stored. Its fields read and set it.
type Values = field.Values

// Target names the record or row that a read or a write is about.
type Target struct {
	ID string
	// ParentID is the record of a row, unless its table is top-level.
	ParentID string
	// IfMatch, if set, refuses a write to what has changed since.
	IfMatch etag.Match
}

// valueKey is where the field stands in Values.
func (f *Field) valueKey() field.Key { return field.At(f.Path()) }

// In returns the field's value, for code that learns of fields at run time.
func (f *Field) In(values Values) any { return values[f.valueKey()] }

var (
	idKey      = field.RowID.Key
	versionKey = field.Version.Key
)

func versionOf(row Values) int64 { return field.Version.Get(row) }

func keyOf(goName string) string { return field.KeyOf(goName) }

func snakeCase(key string) string { return field.ColumnOf(key) }
