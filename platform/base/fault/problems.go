package fault

import (
	"errors"
	"net/http"
	"slices"
	"strings"

	"steward/platform/messages"
)

// Problems collects what is wrong with an input, so that one answer names it all.
type Problems []FieldError

// An answer stays small however large and wrong the input was.
const (
	maxProblems    = 50
	maxProblemText = 300
)

// Add records a problem.
func (p *Problems) Add(field string, text messages.Text) {
	if len(*p) < maxProblems {
		*p = append(*p, Problem(Clip(field, maxProblemText), text).Clipped(maxProblemText))
	}
}

// Err returns a 400 that lists the problems, or nil if there are none.
func (p Problems) Err() error {
	if len(p) == 0 {
		return nil
	}
	sentences := make([]string, len(p))
	for i, problem := range p {
		sentences[i] = problem.Field + " " + problem.Message
	}
	refusal := New(http.StatusBadRequest, "VALIDATION_FAILED", textValidationFailed)
	refusal.Message, refusal.Fields = strings.Join(sentences, "; "), p
	return refusal
}

// Sentence is the message as a part for another text. Unlike Text, it spells out the problems of an invalid input.
func (e *Error) Sentence() messages.Text {
	if e.Text.Key != textValidationFailed.Key {
		return e.Text
	}
	var sentence messages.Text
	for _, problem := range slices.Backward(e.Fields) {
		first := textAboutField.With("field", problem.Field, "problem", problem.Text)
		if sentence.Key != "" {
			first = textAndAlso.With("first", first, "rest", sentence)
		}
		sentence = first
	}
	return sentence
}

// Problem says what is wrong with one input.
func Problem(field string, text messages.Text) FieldError {
	return FieldError{Field: field, Message: text.API(), Text: text}
}

// Clipped cuts the message to about limit bytes, and each param likewise.
func (f FieldError) Clipped(limit int) FieldError {
	f.Message = Clip(f.Message, limit)
	f.Text = clipParams(f.Text, limit)
	return f
}

func clipParams(text messages.Text, limit int) messages.Text {
	params := make(messages.Params, len(text.Params))
	for name, value := range text.Params {
		switch value := value.(type) {
		case string:
			params[name] = Clip(value, limit)
		case []string:
			params[name] = clipList(value, limit)
		case messages.Text:
			params[name] = clipParams(value, limit)
		default:
			params[name] = value
		}
	}
	text.Params = params
	return text
}

func clipList(items []string, limit int) (kept []string) {
	for _, item := range items {
		if limit < 0 {
			break
		}
		kept = append(kept, Clip(item, limit))
		limit -= len(item) + len(", ")
	}
	return kept
}

// Clip shortens text that came from a client to about limit bytes of valid UTF-8.
func Clip(text string, limit int) string {
	if len(text) > limit {
		return strings.ToValidUTF8(text[:limit], "") + "…"
	}
	return strings.ToValidUTF8(text, "?")
}

type valueError struct{ text messages.Text }

func (e *valueError) Error() string { return e.text.API() }

// BadValue is the error of a parser, which knows what is wrong with a value but not the field's name.
func BadValue(text messages.Text) error { return &valueError{text} }

// TextOf returns what a BadValue says. Any other error was not written for the client.
func TextOf(err error) messages.Text {
	if bad, ok := errors.AsType[*valueError](err); ok {
		return bad.text
	}
	return TextNotValid
}
