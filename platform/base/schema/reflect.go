package schema

import (
	"iter"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/base/strict"
	"steward/platform/store"
)

// Use says in which direction JSON travels, which decides what is required.
type Use int

// The uses.
const (
	// Output has every field that is not marked omitempty.
	Output Use = iota
	// Input must have the fields that validation requires.
	Input
	// Patch may leave out any field.
	Patch
)

var suffixes = map[Use]string{Input: "Input", Patch: "Patch"}

var formats = map[reflect.Type]string{
	reflect.TypeFor[store.ID]():      "uuid",
	reflect.TypeFor[store.Date]():    "date",
	reflect.TypeFor[store.Instant](): "date-time",
}

// For describes a Go type. Its fields' json, validate, format, doc and readonly tags count.
func For[T any](use Use) Source {
	return func(r *Registry) *Schema { return r.Of(reflect.TypeFor[T](), use) }
}

// Of is For with a type that is known only at run time.
func (r *Registry) Of(t reflect.Type, use Use) *Schema {
	if t == reflect.TypeFor[jsontext.Value]() {
		return anyValue()
	}
	switch t.Kind() {
	case reflect.Pointer:
		return r.Of(t.Elem(), use).OrNull()
	case reflect.String:
		text := &Schema{Type: "string", Format: formats[t]}
		if enum, ok := reflect.Zero(t).Interface().(interface{ Enum() []string }); ok {
			text.Limit(enum.Enum())
		}
		return text
	case reflect.Bool:
		return &Schema{Type: "boolean"}
	case reflect.Int, reflect.Int64:
		return &Schema{Type: "integer"}
	case reflect.Float64:
		return &Schema{Type: "number"}
	case reflect.Slice:
		// A list is replaced whole, so its items are never patches.
		return ArrayOf(r.Of(t.Elem(), min(use, Input)))
	case reflect.Map:
		return &Schema{Type: "object", AdditionalProperties: r.Of(t.Elem(), use)}
	case reflect.Struct:
		if wrapper, ok := reflect.Zero(t).Interface().(interface{ JSONType() reflect.Type }); ok {
			return r.Of(wrapper.JSONType(), use)
		}
		return r.ofStruct(t, use)
	default:
		return anyValue()
	}
}

// anyValue names null apart, since some validators do not let an empty schema allow it.
func anyValue() *Schema { return (&Schema{Description: "Any JSON value."}).OrNull() }

func (r *Registry) ofStruct(t reflect.Type, use Use) *Schema {
	build := func() *Schema {
		object := Object()
		r.addFields(object, t.Fields(), use)
		return object
	}
	if t.Name() == "" || strings.Contains(t.Name(), "[") {
		return build()
	}
	name := strings.ToUpper(t.Name()[:1]) + t.Name()[1:] + suffixes[use]
	if owner, taken := r.owners[name]; taken && owner != t.String() {
		panic("schema: " + owner + " and " + t.String() + " would share a name")
	}
	r.owners[name] = t.String()
	return r.Name(name, build)
}

func (r *Registry) addFields(object *Schema, fields iter.Seq[reflect.StructField], use Use) {
	for field := range fields {
		tag, name := field.Tag.Get("json"), strict.NameOf(field)
		if tag == ",embed" && field.Type.Kind() == reflect.Map {
			// A map may know its keys, though only once the program runs.
			if known, ok := reflect.Zero(field.Type).Interface().(interface{ JSONFields() []reflect.StructField }); ok {
				r.addFields(object, slices.Values(known.JSONFields()), use)
			} else {
				object.AdditionalProperties = true
			}
			continue
		}
		if (field.Anonymous && tag == "") || tag == ",embed" {
			r.addFields(object, field.Type.Fields(), use)
			continue
		}
		if name == "" || (use != Output && field.Tag.Get("readonly") != "") {
			continue
		}
		property := r.Of(field.Type, use)
		required := property.Constrain(field.Tag.Get("validate")) && use == Input
		if format := field.Tag.Get("format"); format != "" {
			property.Format = format
		}
		if doc := field.Tag.Get("doc"); doc != "" {
			property.Description = doc
		}
		object.Add(name, property, required || (use == Output && !strings.Contains(tag, ",omit")))
	}
}

// Constrain copies the limits of a validate tag, and reports whether it demands a value.
func (s *Schema) Constrain(tag string) (required bool) {
	rules, _, _ := strings.Cut(tag, "dive")
	for rule := range strings.SplitSeq(rules, ",") {
		name, parameter, _ := strings.Cut(rule, "=")
		limit, _ := strconv.Atoi(parameter)
		switch {
		case name == "required" || name == "notblank":
			required = true
		case name == "oneof":
			s.Limit(strings.Fields(parameter))
			if s.Is("null") {
				s.Enum = append(s.Enum, nil)
			}
		case name == "max" && s.Is("string"):
			s.MaxLength = &limit
		case name == "max" && s.Is("array"):
			s.MaxItems = &limit
		case name == "max":
			s.Maximum = &limit
		case name == "min" && (s.Is("integer") || s.Is("number")):
			s.Minimum = &limit
		}
	}
	return required
}

// Is reports whether the schema allows a JSON type.
func (s *Schema) Is(kind string) bool {
	kinds, _ := s.Type.([]string)
	only, _ := s.Type.(string)
	return only == kind || slices.Contains(kinds, kind)
}
