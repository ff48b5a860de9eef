package store

import (
	"time"

	"github.com/google/uuid"

	"steward/platform/base/fault"
)

// ID is a UUID in lower case. Input is read into it so that no other spelling reaches a query.
type ID string

// NewID returns a UUID that sorts after those made before it, which keeps indexes compact.
func NewID() string { return uuid.Must(uuid.NewV7()).String() }

// ParseID returns the stored spelling of a UUID.
func ParseID(text string) (string, bool) {
	id, err := uuid.Parse(text)
	return id.String(), err == nil && len(text) == len(uuid.Nil.String())
}

// UnmarshalText accepts a UUID in either case.
func (id *ID) UnmarshalText(text []byte) error {
	parsed, ok := ParseID(string(text))
	if !ok {
		return fault.BadValue(textNotUUID)
	}
	*id = ID(parsed)
	return nil
}

// Instant is a moment as fixed-width RFC 3339 text in UTC, so that it compares as text.
type Instant string

const instantLayout = "2006-01-02T15:04:05.000000Z"

// At converts a time.
func At(t time.Time) Instant { return Instant(t.UTC().Format(instantLayout)) }

// Time converts back. The empty Instant gives the zero time.
func (i Instant) Time() time.Time {
	t, _ := time.Parse(time.RFC3339, string(i))
	return t
}

// TimeOf converts an optional Instant; nil gives the zero time.
func TimeOf(i *Instant) time.Time {
	if i == nil {
		return time.Time{}
	}
	return i.Time()
}

// UnmarshalText accepts RFC 3339 with any offset.
func (i *Instant) UnmarshalText(text []byte) error {
	t, err := time.Parse(time.RFC3339, string(text))
	if err != nil || !plausible(t.UTC()) {
		return fault.BadValue(textNotInstant)
	}
	*i = At(t)
	return nil
}

// Date is a calendar day as YYYY-MM-DD.
type Date string

// DateOf returns the day of t in t's own time zone.
func DateOf(t time.Time) Date { return Date(t.Format(time.DateOnly)) }

// After returns the day that comes some days later.
func (d Date) After(days int) Date {
	t, _ := time.Parse(time.DateOnly, string(d))
	return DateOf(t.AddDate(0, 0, days))
}

// UnmarshalText accepts only days that exist.
func (d *Date) UnmarshalText(text []byte) error {
	t, err := time.Parse(time.DateOnly, string(text))
	if err != nil || !plausible(t) {
		return fault.BadValue(textNotDate)
	}
	*d = Date(text)
	return nil
}

// plausible keeps years at four digits, on which comparing as text depends.
func plausible(t time.Time) bool { return t.Year() >= 1000 && t.Year() <= 9999 }

// Optional returns nil for the empty string, which is stored as NULL.
func Optional[T ~string](text T) *T {
	if text == "" {
		return nil
	}
	return &text
}

// Text is the reverse of Optional.
func Text[T ~string](optional *T) T {
	if optional == nil {
		return ""
	}
	return *optional
}
