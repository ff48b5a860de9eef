package records

import (
	"fmt"
	"reflect"
	"strings"

	"steward/platform/store"
)

// shape is the fields of an entity or a table.
type shape struct {
	// groups holds the fields of each scope, custom ones last. A table has one group.
	groups [][]*Field
	fields map[string]*Field
	// hidden fields are in fields and in no group.
	hidden []*Field
	// sort is the order of a list that asks for none, if that is not by name.
	sort string
	// joinName, if set, makes the name of its parts, given the columns of each.
	joinName NameJoin
}

// envelope holds the fields that every visible record and row shows.
var envelope = map[string]*Field{
	"id":        envelopeField("id", Reference, reflect.TypeFor[store.ID]()),
	"createdAt": envelopeField("createdAt", Instant, reflect.TypeFor[store.Instant]()),
	"updatedAt": envelopeField("updatedAt", Instant, reflect.TypeFor[store.Instant]()),
}

func envelopeField(key string, kind Kind, goType reflect.Type) *Field {
	return &Field{Key: key, Kind: kind, column: snakeCase(key), jsonKey: `"` + key + `":`, goType: goType, IsRequired: true, IsReadOnly: true}
}

func (s *shape) addGroup(fields []*Field) {
	var group []*Field
	for _, field := range fields {
		if s.fields[field.Path()] = field; field.isHidden {
			s.hidden = append(s.hidden, field)
		} else {
			group = append(group, field)
		}
	}
	s.groups = append(s.groups, group)
}

// public returns the field at a path that a client has named, or nil.
func (s *shape) public(path string) *Field {
	if field := s.fields[path]; field != nil && !field.isHidden {
		return field
	}
	return nil
}

// fieldsWhere returns some of the fields, as they were declared.
func (s *shape) fieldsWhere(keep func(*Field) bool) (kept []*Field) {
	for _, group := range s.groups {
		for _, field := range group {
			if keep(field) {
				kept = append(kept, field)
			}
		}
	}
	return kept
}

func (s *shape) nameFields() []*Field { return s.fieldsWhere(func(f *Field) bool { return f.IsName }) }

// editsOf panics at an unknown field, since the values come from code.
func (s *shape) editsOf(values Values) edits {
	given := make(edits, len(values))
	for key, value := range values {
		path := key.Path()
		field := s.fields[path]
		if field == nil && key != versionKey && envelope[path] == nil {
			panic("records: there is no field " + path)
		}
		if field != nil && !field.isDerived && envelope[path] == nil {
			given[field] = value
		}
	}
	return given
}

// checkSort finds at start-up a declared order that names an unknown field.
func (s *shape) checkSort(sort string) error {
	for term := range strings.SplitSeq(sort, ",") {
		if path := strings.TrimPrefix(term, "-"); path != "" && s.public(path) == nil {
			return fmt.Errorf("the order %q names the unknown field %s", sort, path)
		}
	}
	return nil
}
