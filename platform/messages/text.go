package messages

import (
	"fmt"
	"maps"
	"reflect"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/nicksnyder/go-i18n/v2/i18n/template"
	"golang.org/x/text/language"
)

// countParam chooses among plural forms.
const countParam = "count"

// Text is something to say, in no language yet. It can be stored as JSON, and worded later.
type Text struct {
	Key    string `json:"key" doc:"Names the sentence, for translating it."`
	Params Params `json:"params" doc:"The values in the sentence, by name."`
}

// Params holds strings, numbers, names, other texts, and lists of strings or of texts.
type Params map[string]any

// Name is a param that has its own spelling in Arabic, or else an empty one.
type Name struct {
	English string `json:"en"`
	Arabic  string `json:"ar"`
}

// With returns the text with more params, given as a name and a value in turn.
func (t Text) With(pairs ...any) Text {
	params := make(Params, len(t.Params)+len(pairs)/2)
	maps.Copy(params, t.Params)
	for i := 0; i+1 < len(pairs); i += 2 {
		params[fmt.Sprint(pairs[i])] = plain(pairs[i+1])
	}
	return Text{t.Key, params}
}

// Cleaned returns the text with a function applied to every string among its params, however deep.
func (t Text) Cleaned(clean func(string) string) Text {
	params := make(Params, len(t.Params))
	for name, value := range t.Params {
		params[name] = cleaned(value, clean)
	}
	return Text{t.Key, params}
}

func cleaned(value any, clean func(string) string) any {
	switch value := revived(value).(type) {
	case string:
		return clean(value)
	case Name:
		return Name{clean(value.English), clean(value.Arabic)}
	case Text:
		return value.Cleaned(clean)
	case []string, []Text, []any:
		items := itemsOf(value)
		for i, item := range items {
			items[i] = cleaned(item, clean)
		}
		return items
	default:
		return value
	}
}

// Shorten cuts what a user wrote to a number of characters, for a param.
func Shorten(text string, characters int) string { return fmt.Sprintf("%.*s", characters, text) }

// plain keeps of a value only what is printed, so that its JSON tells no more than the sentence.
func plain(value any) any {
	switch value.(type) {
	case string, int, int64, float64, []string, Name, Text, []Text:
		return value
	}
	if list := reflect.ValueOf(value); list.Kind() == reflect.Slice {
		items := make([]string, list.Len())
		for i := range items {
			items[i] = fmt.Sprint(list.Index(i))
		}
		return items
	}
	return fmt.Sprint(value)
}

// API words the text as the message of an error. It needs no bundle, so start-up builds none.
func (t Text) API() string {
	definition := definitions[t.Key]
	if definition == nil {
		return t.Key
	}
	return fill(definition.API, t.Params, English, Text.API)
}

// In words the text for a person. A stored text that the program no longer has gives its key.
func (t Text) In(reader Language) string {
	definition := definitions[t.Key]
	if definition == nil {
		return t.Key
	}
	// The library picks the language and the plural form. Params never pass through its templates.
	config := i18n.LocalizeConfig{MessageID: t.Key, TemplateParser: template.IdentityParser{}}
	if definition.IsPlural {
		config.PluralCount = show(t.Params[countParam], reader, Text.API)
	}
	form, err := i18n.NewLocalizer(bundle(), string(reader)).Localize(&config)
	if err != nil {
		form = definition.Forms(reader).Other
	}
	return fill(form, t.Params, reader, func(inner Text) string { return inner.In(reader) })
}

var bundle = sync.OnceValue(func() *i18n.Bundle {
	all := i18n.NewBundle(language.English)
	for _, each := range Languages {
		tag := language.Make(string(each))
		for key, definition := range definitions {
			f := definition.Forms(each)
			all.MustAddMessages(tag, &i18n.Message{
				ID: key, Zero: f.Zero, One: f.One, Two: f.Two, Few: f.Few, Many: f.Many, Other: f.Other,
			})
		}
	}
	return all
})
