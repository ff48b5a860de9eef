package strict

import (
	"encoding"
	"maps"
	"math"
	"net/url"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"steward/platform/base/fault"
)

// IsText reports whether both databases can store the string.
func IsText(text string) bool { return utf8.ValidString(text) && !strings.ContainsRune(text, 0) }

// DecodeQuery reads a query string into a struct by its JSON names. A field of type url.Values
// takes every parameter written as name[...]. An unknown parameter is refused, since a
// misspelt filter would otherwise return everything.
func DecodeQuery(query string, into any) error {
	values, err := url.ParseQuery(query)
	if err != nil {
		return fault.Invalid("query", textBadQuery)
	}
	target := reflect.ValueOf(into).Elem()
	var problems fault.Problems
	for _, name := range slices.Sorted(maps.Keys(values)) {
		given := values[name]
		prefix, _, bracketed := strings.Cut(name, "[")
		field := fieldNamed(target, prefix)
		switch {
		case !field.IsValid() || bracketed != (field.Kind() == reflect.Map):
			problems.Add(name, textUnknownParameter)
		case !IsText(name + strings.Join(given, " ")):
			problems.Add(name, textNotUTF8)
		case bracketed:
			if field.IsNil() {
				field.Set(reflect.ValueOf(url.Values{}))
			}
			field.SetMapIndex(reflect.ValueOf(name), reflect.ValueOf(given))
		case len(given) > 1:
			problems.Add(name, fault.TextGivenTwice)
		case given[0] != "":
			DecodeText(name, given[0], field.Addr().Interface(), &problems)
		}
	}
	if len(problems) == 0 {
		Validate("", into, &problems)
	}
	return problems.Err()
}

func fieldNamed(target reflect.Value, name string) reflect.Value {
	for _, field := range reflect.VisibleFields(target.Type()) {
		if name != "" && NameOf(field) == name {
			return target.FieldByIndex(field.Index)
		}
	}
	return reflect.Value{}
}

// DecodeText reads a value that was written without JSON's quotes, as in a query string.
func DecodeText(path, text string, into any, problems *fault.Problems) bool {
	ok := setFromText(reflect.ValueOf(into).Elem(), text)
	if !ok {
		problems.Add(path, expected(reflect.TypeOf(into).Elem()))
	}
	return ok
}

func setFromText(target reflect.Value, text string) bool {
	if parser, ok := target.Addr().Interface().(encoding.TextUnmarshaler); ok {
		return parser.UnmarshalText([]byte(text)) == nil
	}
	switch target.Kind() {
	case reflect.Pointer:
		target.Set(reflect.New(target.Type().Elem()))
		return setFromText(target.Elem(), text)
	case reflect.String:
		target.SetString(text)
		return true
	case reflect.Bool:
		target.SetBool(text == "true")
		return text == "true" || text == "false"
	case reflect.Int, reflect.Int64:
		number, err := strconv.ParseInt(text, 10, 64)
		target.SetInt(number)
		return err == nil
	case reflect.Float64:
		number, err := strconv.ParseFloat(text, 64)
		target.SetFloat(number)
		return err == nil && !math.IsNaN(number) && !math.IsInf(number, 0)
	default:
		return false
	}
}
