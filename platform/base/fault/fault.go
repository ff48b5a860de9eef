// Package fault holds the errors that a client may see. Any other error is masked as a 500.
package fault

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"
)

// Error is a refusal with a stable code.
type Error struct {
	Status  int
	Code    string
	Message string
	Fields  []FieldError
	// Extra holds further top-level keys of the response.
	Extra      map[string]any
	RetryAfter time.Duration
	// Note goes to the log and never to the client.
	Note string
}

// FieldError says what is wrong with one input.
type FieldError struct {
	Field   string `json:"field"`
	Message string `json:"message"`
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
func (e *Error) At(field, message string) *Error {
	named := *e
	named.Fields = []FieldError{{Field: field, Message: message}}
	return &named
}

// As returns the refusal in err's chain, or nil.
func As(err error) *Error {
	refusal, _ := errors.AsType[*Error](err)
	return refusal
}

// New builds a refusal.
func New(status int, code, message string) *Error {
	return &Error{Status: status, Code: code, Message: message}
}

// Refusals whose text never varies, so that it cannot tell one cause from another.
var (
	Unauthenticated    = New(http.StatusUnauthorized, "UNAUTHENTICATED", "Sign in to continue")
	OrgRequired        = New(http.StatusBadRequest, "ORG_REQUIRED", "The x-org header must name a tenant")
	OrgInvalid         = New(http.StatusBadRequest, "ORG_INVALID", "The x-org header must be one UUID")
	InviteInvalid      = New(http.StatusBadRequest, "INVITE_INVALID", "This invite is unknown, expired or withdrawn")
	NotAMember         = New(http.StatusForbidden, "NOT_A_MEMBER", "You are not a member of this tenant")
	UserInactive       = New(http.StatusForbidden, "USER_INACTIVE", "Your access has been deactivated")
	TenantInactive     = New(http.StatusForbidden, "TENANT_INACTIVE", "This tenant is suspended")
	ModuleNotEnabled   = New(http.StatusForbidden, "MODULE_NOT_ENABLED", "This module is not enabled for you")
	InsufficientScope  = New(http.StatusForbidden, "INSUFFICIENT_SCOPE", "Insufficient permissions")
	ActionNotPermitted = New(http.StatusForbidden, "ACTION_NOT_PERMITTED", "You may not do this")
	ForbiddenFields    = New(http.StatusForbidden, "FORBIDDEN_FIELDS", "Insufficient write permissions")
	UnreadableFields   = New(http.StatusForbidden, "FORBIDDEN_FIELDS", "Insufficient read permissions")
	ReadOnly           = New(http.StatusForbidden, "READ_ONLY", "Viewing as another member is read-only")
	SessionBound       = New(http.StatusForbidden, "SESSION_BOUND", "A session from single sign-on cannot do this; sign in with your password")
	PresetImmutable    = New(http.StatusForbidden, "PRESET_IMMUTABLE", "A preset role cannot be changed; clone it instead")
	NotFound           = New(http.StatusNotFound, "NOT_FOUND", "Not found")
	InUse              = New(http.StatusConflict, "IN_USE", "Other records depend on this one")
	LastOwner          = New(http.StatusConflict, "LAST_OWNER", "A tenant needs one active owner; make someone else an owner first")
	Stale              = New(http.StatusPreconditionFailed, "PRECONDITION_FAILED", "The record has changed since it was read")
	Internal           = New(http.StatusInternalServerError, "INTERNAL", "Something went wrong on the server")
	Unavailable        = New(http.StatusServiceUnavailable, "ACCESS_UNAVAILABLE", "Access cannot be checked right now; try again shortly")
)

// DelegationExceeded refuses a change of access, saying why.
func DelegationExceeded(format string, args ...any) *Error {
	return New(http.StatusForbidden, "DELEGATION_EXCEEDED", fmt.Sprintf(format, args...))
}

// Conflict refuses a request that clashes with what is stored.
func Conflict(format string, args ...any) *Error {
	return New(http.StatusConflict, "CONFLICT", fmt.Sprintf(format, args...))
}

// Taken refuses a value that has to be unique.
func Taken(field, format string, args ...any) *Error {
	return Conflict(format, args...).At(field, "is already taken")
}

// InvalidState refuses a step that is out of order.
func InvalidState(message string) *Error {
	return New(http.StatusConflict, "INVALID_STATE", message)
}

// TooFast asks the client to wait.
func TooFast(message string, wait time.Duration) *Error {
	return &Error{Status: http.StatusTooManyRequests, Code: "TOO_MANY_REQUESTS", Message: message, RetryAfter: wait}
}

// TooLarge refuses an input for its size.
func TooLarge(message string) *Error {
	return New(http.StatusRequestEntityTooLarge, "PAYLOAD_TOO_LARGE", message)
}

// Invalid refuses one input.
func Invalid(field, format string, args ...any) *Error {
	var problems Problems
	problems.Add(field, format, args...)
	return As(problems.Err())
}

// Problems collects what is wrong with an input, so that one answer names it all.
type Problems []FieldError

// An answer stays small however large and wrong the input was.
const (
	maxProblems    = 50
	maxProblemText = 300
)

// Add records a problem.
func (p *Problems) Add(field, format string, args ...any) {
	if len(*p) < maxProblems {
		*p = append(*p, FieldError{Field: Clip(field, maxProblemText), Message: Clip(fmt.Sprintf(format, args...), maxProblemText)})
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
	return &Error{Status: http.StatusBadRequest, Code: "VALIDATION_FAILED", Message: strings.Join(sentences, "; "), Fields: p}
}

// Clip shortens text that came from a client to about limit bytes of valid UTF-8.
func Clip(text string, limit int) string {
	if len(text) > limit {
		return strings.ToValidUTF8(text[:limit], "") + "…"
	}
	return strings.ToValidUTF8(text, "?")
}

// OrElse returns err, or the refusal if a look-up worked and merely found nothing.
func OrElse(err error, refusal *Error) error {
	if err != nil {
		return err
	}
	return refusal
}
