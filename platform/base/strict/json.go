// Package strict reads input so that it has one meaning, and says what is wrong by field.
package strict

import (
	"bytes"
	"encoding"
	"errors"
	"io"
	"reflect"
	"strconv"
	"strings"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/base/fault"
	"steward/platform/messages"
)

// MaxDepth is how deeply a body may nest.
const MaxDepth = 32

// Object is a JSON object whose members are not yet decoded.
type Object map[string]jsontext.Value

// ParseObject accepts one well-formed object, or nothing at all. It refuses duplicate keys,
// NUL characters, invalid UTF-8 and deep nesting anywhere inside.
func ParseObject(body []byte) (Object, error) {
	if len(bytes.TrimSpace(body)) == 0 {
		return Object{}, nil
	}
	if err := checkTokens(body); err != nil {
		return nil, err
	}
	var object Object
	if err := json.Unmarshal(body, &object); err != nil || object == nil {
		return nil, fault.Invalid("body", textNotOneObject)
	}
	return object, nil
}

func checkTokens(body []byte) error {
	decoder := jsontext.NewDecoder(bytes.NewBuffer(body))
	for {
		token, err := decoder.ReadToken()
		syntax, malformed := errors.AsType[*jsontext.SyntacticError](err)
		switch {
		case malformed && errors.Is(err, jsontext.ErrDuplicateName):
			return fault.Invalid(pathOf("", syntax.JSONPointer), fault.TextGivenTwice)
		case malformed:
			return fault.Invalid(pathOf("", syntax.JSONPointer), textBadJSONAt.With("offset", syntax.ByteOffset))
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return fault.Invalid("body", textBadJSON)
		case decoder.StackDepth() > MaxDepth:
			return fault.Invalid("body", textTooDeep.With("count", MaxDepth))
		case token.Kind() == '"' && strings.ContainsRune(token.String(), 0):
			return fault.Invalid(pathOf("", decoder.StackPointer()), fault.TextHasNul)
		}
	}
}

// Decode reads JSON that stands at path into a pointer, refusing unknown and wrong-case keys.
func Decode(path string, value []byte, into any, problems *fault.Problems) bool {
	err := json.Unmarshal(value, into, json.RejectUnknownMembers(true))
	if err == nil {
		return true
	}
	semantic, ok := errors.AsType[*json.SemanticError](err)
	switch {
	case !ok:
		problems.Add(pathOf(path, ""), textBadJSON)
	case errors.Is(err, json.ErrUnknownName):
		problems.Add(pathOf(path, semantic.JSONPointer), fault.TextUnknownField)
	default:
		problems.Add(pathOf(path, semantic.JSONPointer), expected(semantic.GoType))
	}
	return false
}

// expected says what a value of a type looks like.
func expected(t reflect.Type) messages.Text {
	if t == nil {
		return fault.TextNotValid
	}
	// Types that read themselves from text describe their form when given none.
	if parser, ok := reflect.New(t).Interface().(encoding.TextUnmarshaler); ok {
		if err := parser.UnmarshalText(nil); err != nil {
			return fault.TextOf(err)
		}
	}
	switch t.Kind() {
	case reflect.Pointer:
		return expected(t.Elem())
	case reflect.String:
		return textNotText
	case reflect.Bool:
		return textNotBoolean
	case reflect.Int, reflect.Int64:
		return textNotWhole
	case reflect.Float64:
		return textNotNumber
	case reflect.Slice:
		return textNotList
	default:
		return fault.TextNotObject
	}
}

// pathOf writes a JSON pointer as a client would: grants[0].reach.
func pathOf(path string, pointer jsontext.Pointer) string {
	for token := range pointer.Tokens() {
		if _, err := strconv.Atoi(token); err == nil {
			path += "[" + token + "]"
		} else {
			path = Join(path, token)
		}
	}
	if path == "" {
		return "body"
	}
	return path
}

// Join extends the path of a field.
func Join(path, name string) string {
	if path == "" {
		return name
	}
	return path + "." + name
}

// NameOf returns the JSON name of a struct field, or "" if it has none.
func NameOf(field reflect.StructField) string {
	name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
	if name == "-" || !field.IsExported() {
		return ""
	}
	return name
}
