package records

import (
	"maps"

	"steward/platform/records/field"
)

// Draft is values by scope.field, for imports, whose fields are known only once a file is read.
// What is written is as a client would send it, and a list is a jsontext.Value.
type Draft map[string]any

// Text returns a value, or "" unless it is text.
func (d Draft) Text(path string) string { text, _ := d[path].(string); return text }

// Int returns a stored whole number or amount, or 0.
func (d Draft) Int(path string) int64 { number, _ := d[path].(int64); return number }

// ID is the id of a record that was read.
func (d Draft) ID() string { return d.Text("id") }

// With returns a copy with more values.
func (d Draft) With(more Draft) Draft {
	joined := make(Draft, len(d)+len(more))
	maps.Copy(joined, d)
	maps.Copy(joined, more)
	return joined
}

// Values returns what was read as fields take it.
func (d Draft) Values() Values {
	values := make(Values, len(d))
	for path, value := range d {
		values[field.At(path)] = value
	}
	return values
}
