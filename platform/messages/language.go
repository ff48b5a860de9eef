// Package messages holds what the server says to people, in each of their languages.
package messages

import "strings"

// Language is one in which the server has all its texts.
type Language string

// The languages.
const (
	English Language = "en"
	Arabic  Language = "ar"
)

// Languages lists them all.
var Languages = []Language{English, Arabic}

// LanguageOf picks a language by a tag such as ar-JO, or by the first of a list of them.
func LanguageOf(tags string) Language {
	if len(tags) >= 2 && strings.EqualFold(tags[:2], "ar") && (len(tags) == 2 || strings.ContainsAny(tags[2:3], "-_,;")) {
		return Arabic
	}
	return English
}
