// Package field has the types of which records and rows are declared. Declare turns such a
// declaration into values that name its fields, so that a mistyped field does not compile.
package field

import (
	"cmp"
	"reflect"
	"strings"
	"unicode"

	"steward/platform/base/money"
	"steward/platform/store"
)

// Of is a field that holds a T.
type Of[T comparable] struct {
	Key
	column string
}

type (
	// Text is any text, a choice and a currency too.
	Text = Of[string]
	// Date is a day.
	Date = Of[store.Date]
	// Instant is a moment.
	Instant = Of[store.Instant]
	// Int is a whole number.
	Int = Of[int64]
	// Number may have a fraction.
	Number = Of[float64]
	// Bool is yes or no.
	Bool = Of[bool]
)

// ID refers to a record, a member or a user.
type ID struct{ Of[string] }

// Money is an amount in minor units, and a decimal in the API.
type Money struct{ Of[int64] }

// List holds objects of type T, as their JSON.
type List[T any] struct{ Of[string] }

// InputType is the Go type as which a client's value is decoded.
func (Of[T]) InputType() reflect.Type { return reflect.TypeFor[T]() }

// InputType is the Go type as which a client's value is decoded.
func (ID) InputType() reflect.Type { return reflect.TypeFor[store.ID]() }

// InputType is the Go type as which a client's value is decoded.
func (Money) InputType() reflect.Type { return reflect.TypeFor[money.Amount]() }

// InputType is the Go type as which a client's value is decoded.
func (List[T]) InputType() reflect.Type { return reflect.TypeFor[[]T]() }

// The fields that every record and row has.
var (
	RowID     = ID{Of[string]{At("id"), "id"}}
	CreatedAt = Instant{At("createdAt"), "created_at"}
	UpdatedAt = Instant{At("updatedAt"), "updated_at"}
	Version   = Int{At("version"), "version"}
)

func (f *Of[T]) bind(path, column string) { f.Key, f.column = At(path), column }

// Declare returns a T in which each field knows its path and column. A struct within it is a scope.
func Declare[T any]() (declared T) {
	bindAll(reflect.ValueOf(&declared).Elem(), "")
	return declared
}

func bindAll(group reflect.Value, prefix string) {
	for _, declared := range reflect.VisibleFields(group.Type()) {
		if declared.Anonymous {
			continue
		}
		value, key := group.FieldByIndex(declared.Index), KeyOf(declared.Name)
		switch target, isField := value.Addr().Interface().(interface{ bind(path, column string) }); {
		case isField:
			target.bind(prefix+key, cmp.Or(declared.Tag.Get("column"), ColumnOf(key)))
		case prefix == "" && value.Kind() == reflect.Struct:
			bindAll(value, key+".")
		default:
			panic("field: " + prefix + key + " must have one of the types of this package")
		}
	}
}

// KeyOf turns GradeID into gradeId.
func KeyOf(goName string) string {
	if stem, ok := strings.CutSuffix(goName, "ID"); ok {
		goName = stem + "Id"
	}
	return strings.ToLower(goName[:1]) + goName[1:]
}

// ColumnOf turns gradeId into grade_id.
func ColumnOf(key string) string {
	var snake strings.Builder
	for _, r := range key {
		if unicode.IsUpper(r) {
			snake.WriteByte('_')
		}
		snake.WriteRune(unicode.ToLower(r))
	}
	return snake.String()
}
