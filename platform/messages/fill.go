package messages

import (
	"fmt"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"sync"
)

var placeholder = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{(\w+)(?::(\w+))?\}`) })

// formats are the ways to show a param. Those without a function are for the web app, which knows the
// catalogue's labels and the reader's region; here such a value stands as it is.
var formats = map[string]func(string) string{
	"":       nil,
	"label":  nil,
	"option": nil,
	"date":   nil,
	"amount": nil,
	"quoted": strconv.Quote,
}

// apiFormats may stand only in an API wording, since they are English.
var apiFormats = map[string]func(string) string{"lower": strings.ToLower, "withArticle": WithArticle}

// WithArticle puts a or an before an English noun.
func WithArticle(noun string) string {
	if strings.IndexAny(noun, "aeio") == 0 {
		return "an " + noun
	}
	return "a " + noun
}

// fill makes one pass, so that braces in a value stay as they are.
func fill(form string, params Params, reader Language, word func(Text) string) string {
	if len(params) == 0 {
		return form
	}
	return placeholder().ReplaceAllStringFunc(form, func(found string) string {
		name, format, _ := strings.Cut(found[1:len(found)-1], ":")
		apply := formats[format]
		if apply == nil {
			apply = apiFormats[format]
		}
		var shown []string
		for _, item := range itemsOf(params[name]) {
			if apply == nil {
				shown = append(shown, show(item, reader, word))
			} else {
				shown = append(shown, apply(show(item, reader, word)))
			}
		}
		return strings.Join(shown, ", ")
	})
}

// itemsOf makes a list of any param.
func itemsOf(value any) []any {
	list := reflect.ValueOf(value)
	if list.Kind() != reflect.Slice {
		return []any{value}
	}
	items := make([]any, list.Len())
	for i := range items {
		items[i] = list.Index(i).Interface()
	}
	return items
}

// revived gives a text or a name that has come back from JSON its type again.
func revived(value any) any {
	object, isObject := value.(map[string]any)
	if !isObject {
		return value
	}
	if key, isText := object["key"].(string); isText {
		params, _ := object["params"].(map[string]any)
		return Text{key, params}
	}
	english, _ := object["en"].(string)
	arabic, _ := object["ar"].(string)
	return Name{english, arabic}
}

func show(value any, reader Language, word func(Text) string) string {
	switch value := revived(value).(type) {
	case nil:
		return ""
	case float64:
		return strconv.FormatFloat(value, 'f', -1, 64)
	case Text:
		return word(value)
	case Name:
		if reader == Arabic && value.Arabic != "" {
			return value.Arabic
		}
		return value.English
	default:
		return fmt.Sprint(value)
	}
}
