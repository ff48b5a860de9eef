// Package fault holds the errors that a client may see. Any other error is masked as a 500.
package fault

import (
	"errors"
	"net/http"
	"time"

	"steward/platform/messages"
)

// Error is a refusal with a stable code.
type Error struct {
	Status int
	Code   string
	// Message is English whoever asks. Text is the same sentence, for translating.
	Message string
	Text    messages.Text
	Fields  []FieldError
	// Extra holds further top-level keys of the response.
	Extra      map[string]any
	RetryAfter time.Duration
	// Note goes to the log and never to the client.
	Note string
}

// FieldError says what is wrong with one input.
type FieldError struct {
	Field   string        `json:"field"`
	Message string        `json:"message"`
	Text    messages.Text `json:",embed"`
	Place
}

// Place is where in a file something stands.
type Place struct {
	File   string  `json:"file,omitzero" doc:"In an import of several files, which one."`
	Row    *int    `json:"row,omitzero" doc:"In an import, the line that a spreadsheet shows; 0 for the whole file."`
	Column *string `json:"column,omitzero" doc:"In an import, the column's heading; empty for the whole row."`
	Option string  `json:"option,omitzero" doc:"In an import, the query option that would settle it."`
}

func (e *Error) Error() string { return e.Message }

// WithLogDetail returns a copy of e with a note for the log.
func (e *Error) WithLogDetail(note string) *Error {
	noted := *e
	noted.Note = note
	return &noted
}

// At returns a copy of e that names an input.
func (e *Error) At(field string, text messages.Text) *Error {
	named := *e
	named.Fields = []FieldError{Problem(field, text)}
	return &named
}

// Saying returns a copy of e with another sentence.
func (e *Error) Saying(text messages.Text) *Error {
	reworded := *e
	reworded.Message, reworded.Text = text.API(), text
	return &reworded
}

// As returns the refusal in err's chain, or nil.
func As(err error) *Error {
	refusal, _ := errors.AsType[*Error](err)
	return refusal
}

// New builds a refusal.
func New(status int, code string, text messages.Text) *Error {
	return &Error{Status: status, Code: code, Message: text.API(), Text: text}
}

// Refusals whose key and text never vary, so that they cannot tell one cause from another.
var (
	Unauthenticated    = New(http.StatusUnauthorized, "UNAUTHENTICATED", textUnauthenticated)
	OrgRequired        = New(http.StatusBadRequest, "ORG_REQUIRED", textOrgRequired)
	OrgInvalid         = New(http.StatusBadRequest, "ORG_INVALID", textOrgInvalid)
	InviteInvalid      = New(http.StatusBadRequest, "INVITE_INVALID", textInviteInvalid)
	NotAMember         = New(http.StatusForbidden, "NOT_A_MEMBER", textNotAMember)
	UserInactive       = New(http.StatusForbidden, "USER_INACTIVE", textUserInactive)
	TenantInactive     = New(http.StatusForbidden, "TENANT_INACTIVE", textTenantInactive)
	ModuleNotEnabled   = New(http.StatusForbidden, "MODULE_NOT_ENABLED", textModuleNotEnabled)
	InsufficientScope  = New(http.StatusForbidden, "INSUFFICIENT_SCOPE", textInsufficientScope)
	ActionNotPermitted = New(http.StatusForbidden, "ACTION_NOT_PERMITTED", textActionNotPermitted)
	ForbiddenFields    = New(http.StatusForbidden, "FORBIDDEN_FIELDS", textForbiddenFields)
	UnreadableFields   = New(http.StatusForbidden, "FORBIDDEN_FIELDS", textUnreadableFields)
	ReadOnly           = New(http.StatusForbidden, "READ_ONLY", textReadOnly)
	SessionBound       = New(http.StatusForbidden, "SESSION_BOUND", textSessionBound)
	PresetImmutable    = New(http.StatusForbidden, "PRESET_IMMUTABLE", textPresetImmutable)
	NotFound           = New(http.StatusNotFound, "NOT_FOUND", textNotFound)
	InUse              = New(http.StatusConflict, "IN_USE", textInUse)
	LastOwner          = New(http.StatusConflict, "LAST_OWNER", textLastOwner)
	Stale              = New(http.StatusPreconditionFailed, "PRECONDITION_FAILED", textStale)
	Internal           = New(http.StatusInternalServerError, "INTERNAL", textInternal)
	Unavailable        = New(http.StatusServiceUnavailable, "ACCESS_UNAVAILABLE", textUnavailable)
)

// DelegationExceeded refuses a change of access, saying why.
func DelegationExceeded(text messages.Text) *Error {
	return New(http.StatusForbidden, "DELEGATION_EXCEEDED", text)
}

// Conflict refuses a request that clashes with what is stored.
func Conflict(text messages.Text) *Error {
	return New(http.StatusConflict, "CONFLICT", text)
}

// Taken refuses a value that has to be unique.
func Taken(field string, text messages.Text) *Error {
	return Conflict(text).At(field, textTaken)
}

// InvalidState refuses a step that is out of order.
func InvalidState(text messages.Text) *Error {
	return New(http.StatusConflict, "INVALID_STATE", text)
}

// TooFast asks the client to wait.
func TooFast(text messages.Text, wait time.Duration) *Error {
	refusal := New(http.StatusTooManyRequests, "TOO_MANY_REQUESTS", text)
	refusal.RetryAfter = wait
	return refusal
}

// TooLarge refuses an input for its size.
func TooLarge(text messages.Text) *Error {
	return New(http.StatusRequestEntityTooLarge, "PAYLOAD_TOO_LARGE", text)
}

// Invalid refuses one input.
func Invalid(field string, text messages.Text) *Error {
	var problems Problems
	problems.Add(field, text)
	return As(problems.Err())
}

// OrElse returns err, or the refusal if a look-up worked and merely found nothing.
func OrElse(err error, refusal *Error) error {
	if err != nil {
		return err
	}
	return refusal
}
