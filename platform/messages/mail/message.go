// Package mail queues messages in the caller's transaction, and sends them by SMTP afterwards.
package mail

import (
	"strings"
	"time"
	"unicode"

	"steward/platform/messages"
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

// Attachment is a file that goes with a message.
type Attachment struct {
	Name        string `json:"name"`
	ContentType string `json:"contentType"`
	Content     []byte `json:"content"`
}

// Message is mail to one person.
type Message struct {
	// Kind names it in the log and to admins, such as invite.
	Kind string
	// Subject and Body are plain text.
	Subject, Body messages.Text
	// To is a bare address.
	To string
	// Lang is Arabic or Both; anything else means English.
	Lang string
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
	english, arabic := m.in(messages.English), m.in(messages.Arabic)
	switch m.Lang {
	case Arabic:
		return arabic
	case Both:
		return content{m.To, Both, english.Subject + " | " + arabic.Subject, english.Body + "\n\n* * *\n\n" + arabic.Body, nil}
	}
	return english
}

// in makes each param one line, so that a name cannot pose as a paragraph or a header.
func (m Message) in(language messages.Language) content {
	subject, body := m.Subject.Cleaned(oneLine).In(language), m.Body.Cleaned(oneLine).In(language)
	return content{To: m.To, Lang: string(language), Subject: oneLine(subject), Body: strings.TrimSpace(body)}
}

// oneLine also drops the marks that would turn the text after a value around.
func oneLine(text string) string {
	return strings.Join(strings.FieldsFunc(strings.ToValidUTF8(text, "?"), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
	}), " ")
}
