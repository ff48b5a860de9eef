package records

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/fault"
	"steward/platform/fold"
	"steward/platform/guard"
	"steward/platform/store"
	"steward/platform/strict"
)

// edits holds the values that a request gives, as they are stored. nil clears a field.
type edits map[*Field]any

// maxKeyBytes keeps two keys within one row of a PostgreSQL index, however they fold.
const maxKeyBytes = 1000

// readGroups decodes a body whose top-level keys are known to be scopes.
func (e *Entity) readGroups(body guard.Groups, problems *fault.Problems) edits {
	given := edits{}
	for _, scope := range slices.Sorted(maps.Keys(body)) {
		var group strict.Object
		if body[scope].Kind() != '{' || json.Unmarshal(body[scope], &group) != nil {
			problems.Add(scope, "must be an object")
		}
		for _, key := range slices.Sorted(maps.Keys(group)) {
			path := scope + "." + key
			switch field := e.fields[path]; {
			case key == "missingFields":
			case key == "customFields":
				readCustomFields(path, group[key], problems)
			case field == nil:
				problems.Add(path, "is not a known field")
			case field.IsReadOnly:
				problems.Add(path, "is read-only")
			default:
				given[field] = field.read(group[key], problems)
			}
		}
	}
	return given
}

// readCustomFields refuses each key, since a tenant cannot define a custom field.
func readCustomFields(path string, raw jsontext.Value, problems *fault.Problems) {
	var values strict.Object
	strict.Decode(path, raw, &values, problems)
	for _, key := range slices.Sorted(maps.Keys(values)) {
		problems.Add(path+"."+key, "is not a known field")
	}
}

func (f *Field) read(raw jsontext.Value, problems *fault.Problems) any {
	decoded := reflect.New(f.goType)
	if raw.Kind() != 'n' && !strict.Decode(f.path(), raw, decoded.Interface(), problems) {
		return refused{}
	}
	value := plain(decoded.Elem())
	if text, isText := value.(string); raw.Kind() == 'n' || value == nil || (isText && strings.TrimSpace(text) == "") {
		if f.IsRequired {
			problems.Add(f.path(), "is required")
		}
		return nil
	}
	if f.rules != "" && !strict.Check(f.path(), decoded.Elem().Interface(), f.rules, problems) {
		return refused{}
	}
	return value
}

// refused stands for a value that has been named as a problem, so that it is not named again.
type refused struct{}

// plain returns a Go value as it is stored: a list as its JSON, and an empty one as nil.
func plain(value reflect.Value) any {
	switch value.Kind() {
	case reflect.String:
		return value.String()
	case reflect.Int64:
		return value.Int()
	case reflect.Float64:
		return value.Float() + 0 // Adding zero drops the sign of -0, which SQLite would and PostgreSQL would not.
	case reflect.Bool:
		return value.Bool()
	default:
		if value.Len() == 0 {
			return nil
		}
		text, _ := json.Marshal(value.Interface()) // It has just been decoded from JSON.
		return string(text)
	}
}

// complete adds what every new record has, and names what is missing.
func (e *Entity) complete(given edits, fixed map[string]any, problems *fault.Problems) {
	for _, field := range slices.Concat(e.groups...) {
		value, sent := given[field]
		wanted, isFixed := fixed[field.path()]
		switch {
		case isFixed && sent && value != wanted:
			problems.Add(field.path(), "must be %v on this route", wanted)
		case isFixed:
			given[field] = wanted
		case !sent && field.Default != nil:
			given[field] = *field.Default
		case !sent && field.IsRequired:
			problems.Add(field.path(), "is required")
		}
	}
}

// checkDates keeps ends after their starts. Both are in one scope, so the caller can read both.
func (e *Entity) checkDates(given edits, stored *row, problems *fault.Problems) {
	current := func(field *Field) (date string, sent bool) {
		value, sent := given[field]
		if !sent && stored != nil {
			value = stored.value(field)
		}
		date, _ = value.(string)
		return date, sent
	}
	for _, field := range e.fieldsWhere(func(f *Field) bool { return f.after != "" }) {
		end, endSent := current(field)
		start, startSent := current(e.fields[field.scope+"."+field.after])
		if (endSent || startSent) && end != "" && end < start {
			problems.Add(field.path(), "must not be before %s", field.after)
		}
	}
}

// columns returns the edits as they are written, each text with its folded key.
func (given edits) columns() store.Values {
	values := make(store.Values, 2*len(given)+4)
	for field, value := range given {
		values[field.column] = value
		if field.Kind.isFolded() {
			values[field.keyColumn()] = nil
			if text, ok := value.(string); ok {
				values[field.keyColumn()] = field.keyOf(text)
			}
		}
	}
	return values
}

func (f *Field) keyOf(text string) string {
	key := fold.Key(text)
	if f.IsName && len(key) > maxKeyBytes {
		return strings.ToValidUTF8(key[:maxKeyBytes], "")
	}
	return key
}
