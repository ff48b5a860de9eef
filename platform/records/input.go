package records

import (
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/strict"
	"steward/platform/module"
	"steward/platform/store"
)

// edits holds the values that a request gives, as they are stored. nil clears a field.
type edits map[*Field]any

// readGroups decodes a body whose top-level keys are known to be scopes.
func (s *shape) readGroups(body strict.Groups, problems *fault.Problems) edits {
	given := edits{}
	for _, scope := range slices.Sorted(maps.Keys(body)) {
		group := readObject(scope, body[scope], problems)
		if custom := group[customKey]; custom.Kind() == 'n' {
			for _, field := range s.fieldsWhere(func(f *Field) bool { return f.custom != nil && f.scope == scope }) {
				given[field] = nil
			}
		} else if custom != nil {
			path := strict.Join(scope, customKey)
			s.readFields(path, readObject(path, custom, problems), given, problems)
		}
		delete(group, customKey)
		delete(group, "missingFields")
		s.readFields(scope, group, given, problems)
	}
	return given
}

func readObject(path string, raw jsontext.Value, problems *fault.Problems) (object strict.Object) {
	if raw.Kind() != '{' || json.Unmarshal(raw, &object) != nil {
		problems.Add(path, fault.TextNotObject)
	}
	return object
}

// readFields decodes the object that stands at a path.
func (s *shape) readFields(at string, object strict.Object, given edits, problems *fault.Problems) {
	for _, key := range slices.Sorted(maps.Keys(object)) {
		path := strict.Join(at, key)
		switch field := s.public(path); {
		case field == nil || field.Key != key:
			problems.Add(path, fault.TextUnknownField)
		case field.isDerived && field.scope != "":
			// Like missingFields, so that a group can be sent back as it was read.
		case field.IsReadOnly:
			problems.Add(path, fault.TextReadOnlyField)
		default:
			given[field] = field.read(object[key], problems)
		}
	}
}

func (f *Field) read(raw jsontext.Value, problems *fault.Problems) any {
	decoded := reflect.New(f.goType)
	if raw.Kind() != 'n' && !strict.Decode(f.Path(), raw, decoded.Interface(), problems) {
		return refused{}
	}
	value := plain(decoded.Elem())
	if text, isText := value.(string); raw.Kind() == 'n' || value == nil || (isText && strings.TrimSpace(text) == "") {
		if f.IsRequired {
			problems.Add(f.Path(), fault.TextRequired)
		}
		return nil
	}
	if text, _ := value.(string); f.Kind == Choice && !slices.Contains(f.Options, text) {
		problems.Add(f.Path(), fault.TextOneOf.With("options", f.Options))
		return refused{}
	}
	if f.rules != "" && !strict.Check(f.Path(), decoded.Elem().Interface(), f.rules, problems) {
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
func (s *shape) complete(given edits, fixed Values, problems *fault.Problems) {
	for _, field := range append(slices.Concat(s.groups...), s.hidden...) {
		value, sent := given[field]
		wanted, isFixed := fixed[field.valueKey()]
		switch {
		case isFixed && sent && value != wanted:
			problems.Add(field.Path(), textFixedByRoute.With("value", wanted))
		case isFixed:
			given[field] = wanted
		case !sent && field.Default != nil:
			given[field] = field.initial()
		case !sent && field.IsRequired && !field.IsReadOnly:
			problems.Add(field.Path(), fault.TextRequired)
		}
	}
}

// settle drops the edits that change nothing, and checks the rest beside what is stored, if anything is.
func (s *shape) settle(given edits, stored Values, problems *fault.Problems) {
	s.readMoney(given, stored, problems)
	given.dropUnchanged(stored)
	after := given.over(stored)
	for _, field := range slices.Concat(s.groups...) {
		value, changed := given[field]
		if _, named := value.(refused); named {
			continue
		}
		switch {
		case changed && field.isFixed && stored != nil:
			problems.Add(field.Path(), textFixed)
		case value != nil && field.Kind == Photo:
			problems.Add(field.Path(), textPhotoByUpload)
		case field.after != "":
			// Both dates are in one scope, so the caller can read both.
			start := s.fields[strict.Join(field.scope, field.after)]
			_, startChanged := given[start]
			if end := after.Text(field.valueKey()); (changed || startChanged) && end != "" && end < after.Text(start.valueKey()) {
				problems.Add(field.Path(), fault.TextBeforeStart.With("field", field.after))
			}
		}
	}
}

// checkReferences reports the problems so far, or else the references that the caller may not make.
func (s *shape) checkReferences(c *module.Context, given edits, problems fault.Problems) error {
	if err := problems.Err(); err != nil {
		return err
	}
	for _, field := range s.fieldsWhere(func(f *Field) bool { return f.target != nil && given[f] != nil }) {
		id, _ := given[field].(string)
		if err := field.target.CheckReference(c, field.Path(), store.ID(id), &problems); err != nil {
			return err
		}
	}
	return problems.Err()
}

func (given edits) dropUnchanged(stored Values) {
	maps.DeleteFunc(given, func(field *Field, value any) bool { return value == stored[field.valueKey()] })
}

// over returns the stored values with the edits made.
func (given edits) over(stored Values) Values {
	values := make(Values, len(stored)+len(given))
	maps.Copy(values, stored)
	for field, value := range given {
		values[field.valueKey()] = value
	}
	return values
}

// columns returns the edits as they are written, each text with its folded key.
func (given edits) columns() store.Values {
	values := make(store.Values, 2*len(given)+4)
	for field, value := range given {
		if field.custom == nil {
			field.write(values, value)
		}
	}
	return values
}

func (f *Field) write(row store.Values, value any) {
	if row[f.column] = value; f.isFolded {
		row[f.keyColumn()] = nil
		if text, ok := value.(string); ok {
			row[f.keyColumn()] = f.keyOf(text)
		}
	}
}

func (f *Field) keyOf(text string) string {
	if f.IsName {
		return fold.IndexedKey(text)
	}
	return fold.Key(text)
}
