package field

import (
	"maps"
	"reflect"
	"strings"

	"steward/platform/store"
)

// Key is where a field stands in Values. No string converts to it.
type Key struct{ path string }

// At is the key of a path that is known only at run time, such as one that a client names. Modules do not call it.
func At(path string) Key { return Key{path} }

// Path is the field's name in a query, an export and an import: scope.field, or for a row the field alone.
func (k Key) Path() string { return k.path }

// IsSet reports whether the field has a value.
func (k Key) IsSet(values Values) bool { return values[k] != nil }

// Clear empties the field.
func (k Key) Clear(values Values) { values[k] = nil }

// Copy gives the field the value that it has in other values, or none.
func (k Key) Copy(into, from Values) { into[k] = from[k] }

// ToNull is Values that empty the field.
func (k Key) ToNull() Values { return Values{k: nil} }

// Any is a field of any type.
type Any interface{ Path() string }

// Values is a record or row as it is stored: nil, string, int64, float64 or bool for each field.
type Values map[Key]any

// Get returns the field's value, or zero if it is empty.
func (f Of[T]) Get(values Values) (value T) {
	if stored, isT := values[f.Key].(T); isT {
		return stored
	}
	// A date or an instant is stored as plain text.
	if text, isText := values[f.Key].(string); isText {
		reflect.ValueOf(&value).Elem().SetString(text)
	}
	return value
}

// Set stores a value. Blank text empties the field.
func (f Of[T]) Set(values Values, value T) { values[f.Key] = stored(value) }

// To is Values that set the field.
func (f Of[T]) To(value T) Values { return Values{f.Key: stored(value)} }

func stored(value any) any {
	text := reflect.ValueOf(value)
	switch {
	case text.Kind() != reflect.String:
		return value
	case strings.TrimSpace(text.String()) == "":
		return nil
	}
	return text.String()
}

// Join returns the values of all its arguments. Later ones win.
func Join(parts ...Values) Values { return Values(nil).With(parts...) }

// With returns a copy with more values.
func (v Values) With(more ...Values) Values {
	values := make(Values, len(v)+len(more))
	maps.Copy(values, v)
	for _, part := range more {
		maps.Copy(values, part)
	}
	return values
}

// Text returns the value of a field whose type is not known, or "" unless it is text.
func (v Values) Text(key Key) string { text, _ := v[key].(string); return text }

// ID is the id of the record or row.
func (v Values) ID() string { return v.Text(RowID.Key) }

// Revision differs after each write to a loaded row, and from that of any row that was there
// before it. It is 0 for none.
func (v Values) Revision() int64 {
	if v == nil {
		return 0
	}
	return store.Instant(v.Text(UpdatedAt.Key)).Time().UnixMicro()
}
