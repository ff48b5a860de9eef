package records

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"steward/platform/access"
	"steward/platform/base/money"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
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
	Money     Kind = "money"
	Currency  Kind = "currency"
	Photo     Kind = "photo"
)

// Enum lists the kinds.
func (Kind) Enum() []string {
	return strings.Fields("text longText email phone choice date instant integer number boolean reference list money currency photo")
}

var foldedKinds = []Kind{Text, LongText, Email, Phone, Choice}

var defaultRules = map[Kind]string{
	Text: "max=200", LongText: "max=10000", Email: "max=254,email", Phone: "max=50",
	Integer: "min=0,max=1000000", List: "max=20,dive", Currency: "iso4217",
}

// Field is one field of an entity, read from the tags of its Go declaration:
//
//	label    what people call it
//	is       any of: required, readonly, unique, long, email, phone, currency, photo,
//	         search (q looks here), name (part of the record's name), column (shown in lists),
//	         needed (missing from a complete profile if empty), fixed (only a create may give it),
//	         derived (a table's Source or a Derivation works it out), hidden (only code sees it),
//	         member (the id of one), zero (money that may be nothing),
//	         internal (null under a personal profile), address and postcode (compared as such)
//	validate rules in place of the kind's own
//	options  the only values allowed; suggest offers values and allows others
//	default  the value of a new record, after which the field cannot be empty
//	ref      the entity that a field.ID names
//	after    a date of the same scope that this one may not precede
//	column   the column, if it is not the field's name in snake case
//	nameOf   in a table, the field whose record, member or user this one names
//	currency the scope.field of money's currency, if it is not currency beside it
//	since    the migration that added it to something released; an export puts it after the older columns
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
	// CurrencyField is set once all the fields are known.
	CurrencyField *string `json:"currencyField" doc:"For money, the path of the field that holds its currency."`

	scope                string
	scopeBit             access.Bits
	column               string
	goType               reflect.Type
	rules                string
	after                string
	nameOf, currencyPath string
	currency             *Field
	target               *Entity
	// custom is the definition of a tenant's own field.
	custom *CustomField
	// lookUp stands in for the column of a field that is kept elsewhere.
	lookUp func(s *scopedView, folded bool) sqlpart.Part
	// items describes the objects in a list.
	items []*Field
	// jsonKey is "key": ready to be written.
	jsonKey string
	// isFolded says that a second column holds the folded key.
	isFolded bool
	since    int

	isUnique, isSearched, isNeed, isFixed, isDerived, isHidden, isMember, allowsZero, isInternal bool

	isAddress, isPostcode bool
	// A reach of its own entity, or of another, depends on the field.
	movesReach, movesOtherReach bool
}

// Path is the field's name in a query, an export and an import: scope.field.
func (f *Field) Path() string {
	switch {
	case f.scope == "":
		return f.Key
	case f.custom != nil:
		return customPath(f.scope, f.Key)
	}
	return f.scope + "." + f.Key
}

// Scope is the key of the scope that holds the field.
func (f *Field) Scope() string { return f.scope }

// Target is the entity that a reference names.
func (f *Field) Target() *Entity { return f.target }

// IsCustom reports whether a tenant has defined the field.
func (f *Field) IsCustom() bool { return f.custom != nil }

// IsLate reports whether the field was added after its entity was released.
func (f *Field) IsLate() bool { return f.since > 0 }

// Column is where the field is stored.
func (f *Field) Column() string { return f.column }

// initial is the value of a field that a create leaves out.
func (f *Field) initial() any {
	if f.Kind == Boolean {
		return *f.Default == "true"
	}
	return *f.Default
}

// keyColumn is the column by which the field is sorted and searched.
func (f *Field) keyColumn() string {
	if f.isFolded {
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

var knownTraits = strings.Fields("required readonly unique long email phone currency photo search name needed column fixed derived hidden member zero internal address postcode")

func newField(declared reflect.StructField) *Field {
	// The terms of a link and the items of a list are plain Go values.
	if typed, ok := reflect.Zero(declared.Type).Interface().(interface{ InputType() reflect.Type }); ok {
		declared.Type = typed.InputType()
	}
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
		column: tag("column"), goType: declared.Type, rules: tag("validate"), after: tag("after"), nameOf: tag("nameOf"),
		isUnique: is("unique"), isSearched: is("search") || is("name"), isNeed: is("needed"), isFixed: is("fixed"),
		isHidden: is("hidden"), isMember: is("member"), allowsZero: is("zero"), isInternal: is("internal"), currencyPath: tag("currency"),
		isDerived: is("derived") || tag("nameOf") != "", isAddress: is("address"), isPostcode: is("postcode"),
	}
	f.jsonKey, f.isFolded, f.IsReadOnly = `"`+f.Key+`":`, slices.Contains(foldedKinds, f.Kind) && !f.isHidden, f.IsReadOnly || f.isDerived
	f.since, _ = strconv.Atoi(tag("since")) // Most have none.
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

var kindsByType = map[reflect.Type]Kind{
	reflect.TypeFor[store.Date](): Date, reflect.TypeFor[store.Instant](): Instant, reflect.TypeFor[store.ID](): Reference,
	reflect.TypeFor[money.Amount](): Money, reflect.TypeFor[bool](): Boolean, reflect.TypeFor[int64](): Integer, reflect.TypeFor[float64](): Number,
}

var kindsByTrait = map[string]Kind{"long": LongText, "email": Email, "phone": Phone, "currency": Currency, "photo": Photo}

func kindOf(declared reflect.StructField, is func(string) bool) Kind {
	for trait, kind := range kindsByTrait {
		if is(trait) {
			return kind
		}
	}
	t := declared.Type
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	switch {
	case kindsByType[t] != "":
		return kindsByType[t]
	case t.Kind() == reflect.Slice:
		return List
	case t.Kind() != reflect.String:
		panic("records: field " + declared.Name + " has a type that cannot be stored")
	case declared.Tag.Get("options") != "":
		return Choice
	}
	return Text
}
