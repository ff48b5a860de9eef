// Package audit keeps each tenant's append-only, hash-chained trail of what was done.
package audit

import (
	"bytes"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
)

// Ways of acting other than as a member.
const (
	ViaPlatform = "platform"
	ViaViewAs   = "view-as"
	ViaCLI      = "cli"
	// ViaVendor is an outsider with a link. The entry's actor is the member who issued it.
	ViaVendor = "vendor"
	// ViaAPIKey is a script. The entry's actor is the member whose key it sent.
	ViaAPIKey = "api-key"
	// ViaSystem is a job or a schedule that acts for nobody.
	ViaSystem = "system"
)

// Actor is who did something.
type Actor struct {
	// UserID is empty on the command line and before sign-in.
	UserID string
	Via    string
	// ViewedAs is the user whose access an owner was borrowing.
	ViewedAs string
	APIKeyID string
}

// CommandLine is the actor of every command.
var CommandLine = Actor{Via: ViaCLI}

// System is the actor of work that the program does by itself.
var System = Actor{Via: ViaSystem}

// Event is something to be recorded.
type Event struct {
	Actor
	Name             string
	Entity, RecordID string
	// Related is a second record whose id the changes give away, such as a guardian.
	RelatedEntity, RelatedID string
	// RecordIDs lists the records of an event that concerns several.
	RecordIDs []string
	// Scopes lists the scopes that were changed or read.
	Scopes []string
	// Details stay for good and show to every reader of the trail, so they hold no personal data.
	Details map[string]any
	// Changes can be erased, and show only to those who may read them.
	Changes Changes
	// At defaults to the time of the transaction.
	At time.Time
}

// Changes maps a field, for records as scope.field, to how it changed.
type Changes map[string]Change

// Change is one value before and after.
type Change struct {
	From jsontext.Value `json:"from"`
	To   jsontext.Value `json:"to"`
}

// Note records a field if its value changed.
func (c Changes) Note(field string, from, to any) {
	if change := (Change{encode(from), encode(to)}); !bytes.Equal(change.From, change.To) {
		c[field] = change
	}
}

// Diff compares two structs or maps by their top-level JSON keys. Either may be nil.
func Diff(before, after any) Changes {
	var from, to map[string]jsontext.Value
	mustDecode(encode(before), &from)
	mustDecode(encode(after), &to)
	changes := Changes{}
	for _, side := range []map[string]jsontext.Value{from, to} {
		for field := range side {
			changes.Note(field, from[field], to[field])
		}
	}
	return changes
}

// encode panics, since only a mistake in the program makes a value that JSON cannot hold.
func encode(value any) jsontext.Value {
	text, err := json.Marshal(value, json.Deterministic(true), jsontext.AllowInvalidUTF8(true))
	if err != nil {
		panic(err)
	}
	return text
}

func mustDecode(text []byte, into any) {
	if err := json.Unmarshal(text, into); err != nil {
		panic(err)
	}
}
