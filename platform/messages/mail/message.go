// Package mail queues messages in the caller's transaction, and sends them by SMTP afterwards.
package mail

import (
	"maps"
	"strings"
	"time"
	"unicode"
)

// The languages of a message.
const (
	English = "en"
	Arabic  = "ar"
	// Both is for a reader whose language is not known.
	Both = "en, ar"
)

// LangOfTenant is for a reader of whom nothing is known but the tenant, by its Arabic name.
func LangOfTenant(nameAr *string) string {
	if nameAr == nil || *nameAr == "" {
		return English
	}
	return Both
}

// Text is a message in one language, as plain text. {name} stands for the value of that name.
type Text struct{ Subject, Body string }

// Template is one kind of message.
type Template struct {
	// Kind names it in the log and to admins, such as invite.
	Kind            string
	English, Arabic Text
}

// Values fill a Text. Each is made one line, so that a name cannot pose as a paragraph or a header.
type Values map[string]string

// Attachment is a file that goes with a message.
type Attachment struct {
	Name        string `json:"name"`
	ContentType string `json:"contentType"`
	Content     []byte `json:"content"`
}

// Message is mail to one person.
type Message struct {
	Template
	// To is a bare address.
	To string
	// Lang is Arabic or Both; anything else means English.
	Lang   string
	Values Values
	// ArabicValues replace those of the same name in the Arabic text.
	ArabicValues Values
	// AboutID names what the message is about, such as an invite, for Cancel and for admins.
	AboutID string
	// ExpiresAt is when its link stops working. It is not sent after that, nor after three days.
	ExpiresAt time.Time
}

// content is a message as it waits. Its JSON is part of the storage format.
type content struct {
	To         string      `json:"to"`
	Lang       string      `json:"lang"`
	Subject    string      `json:"subject"`
	Body       string      `json:"body"`
	Attachment *Attachment `json:"attachment,omitzero"`
}

func (m Message) render() content {
	english, arabic := m.English.fill(m.Values), m.Arabic.fill(m.Values, m.ArabicValues)
	switch m.Lang {
	case Arabic:
		return content{m.To, Arabic, arabic.Subject, arabic.Body, nil}
	case Both:
		return content{m.To, Both, english.Subject + " | " + arabic.Subject, english.Body + "\n\n* * *\n\n" + arabic.Body, nil}
	}
	return content{m.To, English, english.Subject, english.Body, nil}
}

// fill makes one pass, so that braces in a value stay as they are.
func (t Text) fill(layers ...Values) Text {
	values := Values{}
	for _, layer := range layers {
		maps.Copy(values, layer)
	}
	var pairs []string
	for name, value := range values {
		pairs = append(pairs, "{"+name+"}", oneLine(value))
	}
	replacer := strings.NewReplacer(pairs...)
	return Text{oneLine(replacer.Replace(t.Subject)), strings.TrimSpace(replacer.Replace(t.Body))}
}

// oneLine also drops the marks that would turn the text after a value around.
func oneLine(text string) string {
	return strings.Join(strings.FieldsFunc(strings.ToValidUTF8(text, "?"), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
	}), " ")
}
