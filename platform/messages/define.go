package messages

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// Wording is a text in each language. {name} stands for a param, and {name:format} also says how to show it.
type Wording struct {
	// API is an error's message as programs know it, if people are shown other English.
	API             string
	English, Arabic string
}

// PluralWording is a Wording whose form depends on the param count.
type PluralWording struct {
	API             string
	English, Arabic Forms
}

// Forms are the plural forms of a text. English has One and Other, and Arabic has all six.
type Forms struct {
	Zero  string `json:"zero,omitzero"`
	One   string `json:"one,omitzero"`
	Two   string `json:"two,omitzero"`
	Few   string `json:"few,omitzero"`
	Many  string `json:"many,omitzero"`
	Other string `json:"other" doc:"The only form of a text without plurals."`
}

// Definition is all that is known of a text.
type Definition struct {
	Key      string
	IsPlural bool
	PluralWording
}

// definitions is written only while packages are initialised, so reading it needs no lock.
var definitions = map[string]*Definition{}

// Define declares a text. Call it for a variable in the package's texts.go. A released key never changes.
func Define(key string, wording Wording) Text {
	english, arabic := Forms{Other: wording.English}, Forms{Other: wording.Arabic}
	return define(&Definition{key, false, PluralWording{wording.API, english, arabic}})
}

// DefinePlural is Define for a text that counts something.
func DefinePlural(key string, wording PluralWording) Text {
	return define(&Definition{key, true, wording})
}

func define(definition *Definition) Text {
	if definitions[definition.Key] != nil {
		panic("messages: two texts have the key " + definition.Key)
	}
	definition.API = cmp.Or(definition.API, definition.English.Other)
	definitions[definition.Key] = definition
	return Text{Key: definition.Key}
}

// Definitions lists the program's texts by key.
func Definitions() []*Definition {
	byKey := func(a, b *Definition) int { return strings.Compare(a.Key, b.Key) }
	return slices.SortedFunc(maps.Values(definitions), byKey)
}

// Forms returns the text in one language.
func (d *Definition) Forms(language Language) Forms {
	if language == Arabic {
		return d.Arabic
	}
	return d.English
}
