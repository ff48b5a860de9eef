package records

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"steward/platform/access"
	"steward/platform/store"
)

// Kind is the sort of value that a field holds.
type Kind string

// The kinds.
const (
	Text      Kind = "text"
	LongText  Kind = "longText"
	Email     Kind = "email"
	Phone     Kind = "phone"
	Choice    Kind = "choice"
	Date      Kind = "date"
	Instant   Kind = "instant"
	Integer   Kind = "integer"
	Number    Kind = "number"
	Boolean   Kind = "boolean"
	Reference Kind = "reference"
	List      Kind = "list"
)

// Enum lists the kinds.
func (Kind) Enum() []string {
	return strings.Fields("text longText email phone choice date instant integer number boolean reference list")
}

// isFolded reports whether a field of this kind has a second column, with its folded key.
func (k Kind) isFolded() bool {
	return k == Text || k == LongText || k == Email || k == Phone || k == Choice
}

var defaultRules = map[Kind]string{
	Text: "max=200", LongText: "max=10000", Email: "max=254,email", Phone: "max=50",
	Integer: "min=0,max=1000000", List: "max=20,dive",
}

// Field is one field of an entity, read from the tags of its Go declaration:
//
//	label    what people call it
//	is       any of: required, readonly, unique, long, email, phone, search (q looks here),
//	         name (part of the record's name), needed (missing from a complete profile if empty),
//	         column (shown in lists)
//	validate rules in place of the kind's own
//	options  the only values allowed; suggest offers values and allows others
//	default  the value of a new record, after which the field cannot be empty
//	ref      the entity that a store.ID names
//	after    a date of the same scope that this one may not precede
//	column   the column, if it is not the field's name in snake case
type Field struct {
	Key        string `json:"key"`
	Label      string `json:"label"`
	Kind       Kind   `json:"type"`
	IsRequired bool   `json:"isRequired" doc:"It cannot be empty. A create must give it, unless it has a default."`
	IsReadOnly bool   `json:"isReadOnly"`
	IsName     bool   `json:"isName" doc:"The record's name is these fields, joined by spaces."`
	IsColumn   bool   `json:"isColumn" doc:"Worth a column in a list."`
	// Options limit a choice, and are suggestions for text.
	Options []string `json:"options" doc:"The values of a choice, or suggestions for text."`
	Default *string  `json:"default"`
	Ref     *string  `json:"entity" doc:"What a reference names."`

	scope    string
	scopeBit access.Bits
	column   string
	goType   reflect.Type
	rules    string
	after    string
	target   *Entity
	// items describes the objects in a list.
	items []*Field
	// jsonKey is "key": ready to be written.
	jsonKey                      string
	isUnique, isSearched, isNeed bool
}

// path names the field as clients do: scope.field.
func (f *Field) path() string {
	if f.scope == "" {
		return f.Key
	}
	return f.scope + "." + f.Key
}

// keyColumn is the column by which the field is sorted and searched.
func (f *Field) keyColumn() string {
	if f.Kind.isFolded() {
		return f.column + "_key"
	}
	return f.column
}

// fieldsOf reads the fields of a struct, those of embedded structs included.
func fieldsOf(group reflect.Type) []*Field {
	var fields []*Field
	for _, declared := range reflect.VisibleFields(group) {
		if !declared.Anonymous {
			fields = append(fields, newField(declared))
		}
	}
	return fields
}

var knownTraits = strings.Fields("required readonly unique long email phone search name needed column")

func newField(declared reflect.StructField) *Field {
	tag := declared.Tag.Get
	traits := strings.FieldsFunc(tag("is"), func(r rune) bool { return r == ',' })
	if unknown := access.Without(traits, knownTraits); len(unknown) > 0 || tag("label") == "" {
		panic(fmt.Sprintf("records: field %s lacks a label, or has the unknown traits %v", declared.Name, unknown))
	}
	is := func(trait string) bool { return slices.Contains(traits, trait) }
	f := &Field{
		Key: keyOf(declared.Name), Label: tag("label"), Kind: kindOf(declared, is), Options: strings.Fields(tag("options") + tag("suggest")),
		IsRequired: is("required") || tag("default") != "", IsReadOnly: is("readonly"), IsName: is("name"), IsColumn: is("column"),
		Default: store.Optional(tag("default")), Ref: store.Optional(tag("ref")),
		column: tag("column"), goType: declared.Type, rules: tag("validate"), after: tag("after"),
		isUnique: is("unique"), isSearched: is("search") || is("name"), isNeed: is("needed"),
	}
	f.jsonKey = `"` + f.Key + `":`
	if f.column == "" {
		f.column = snakeCase(f.Key)
	}
	switch {
	case f.Kind == Choice:
		f.rules = "oneof=" + tag("options")
	case f.rules == "":
		f.rules = defaultRules[f.Kind]
	}
	if f.Kind == List {
		f.items = fieldsOf(declared.Type.Elem())
	}
	return f
}

func kindOf(declared reflect.StructField, is func(string) bool) Kind {
	t := declared.Type
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	switch {
	case t == reflect.TypeFor[store.Date]():
		return Date
	case t == reflect.TypeFor[store.ID]():
		return Reference
	case t.Kind() == reflect.Bool:
		return Boolean
	case t.Kind() == reflect.Int64:
		return Integer
	case t.Kind() == reflect.Float64:
		return Number
	case t.Kind() == reflect.Slice:
		return List
	case t.Kind() != reflect.String:
		panic("records: field " + declared.Name + " has a type that cannot be stored")
	case declared.Tag.Get("options") != "":
		return Choice
	case is("long"):
		return LongText
	case is("email"):
		return Email
	case is("phone"):
		return Phone
	}
	return Text
}

// keyOf turns GradeID into gradeId.
func keyOf(goName string) string {
	if stem, ok := strings.CutSuffix(goName, "ID"); ok {
		goName = stem + "Id"
	}
	return strings.ToLower(goName[:1]) + goName[1:]
}

func snakeCase(key string) string {
	var snake strings.Builder
	for _, r := range key {
		if unicode.IsUpper(r) {
			snake.WriteByte('_')
		}
		snake.WriteRune(unicode.ToLower(r))
	}
	return snake.String()
}
