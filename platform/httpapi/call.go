package httpapi

import (
	"cmp"
	"context"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"sync"

	"github.com/labstack/echo/v5"

	"steward/platform/audit"
	"steward/platform/base/strict"
	"steward/platform/files"
	"steward/platform/identity"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/tenancy"
)

// Env is what a running server has.
type Env struct {
	DB       *store.DB
	Identity *identity.Service
	Tenancy  *tenancy.Service
	Recorder *audit.Recorder
	Files    files.Service
	Mail     *mail.Outbox
	Log      *slog.Logger
	// PublicURL starts every link that leaves the server. It has no trailing slash.
	PublicURL string
	// InternalKey opens the internal routes; without one they are off.
	InternalKey string
	// AllowedIssuers lists the OpenID Connect issuers that a tenant may choose beside Entra and Google.
	AllowedIssuers []string
	// RateLimit is how many requests a member may make in a minute on this node. Zero is no limit.
	RateLimit int

	startTraffic sync.Once
	remembered   traffic
}

// Call is one request that has passed the pipeline.
type Call struct {
	// Caller and Tx are set on routes inside a tenant. Tx is the request's only transaction:
	// access was resolved in it, and it commits only if the handler succeeds.
	*tenancy.Caller
	Tx *store.Tx
	// Account is set on account and platform routes.
	Account *identity.Account
	// Session is set on all routes that take a user's token, if one was sent.
	Session identity.SessionTerms
	// Claims is set on all but public routes.
	Claims *identity.Claims
	Env    *Env
	// ResultID is what a POST produced. A handler sets it and its Replay reads it.
	ResultID string

	echo   *echo.Context
	route  *Route
	body   []byte
	object strict.Object
	// key is set if the request came with an API key. Claims then holds only its user.
	key       *presentedKey
	isCounted bool
	// tenantID is set once the tenant is known to exist.
	tenantID string
	// recordID is the record that a vendor's link opens.
	recordID string
	later    []audit.Event
	// gathered holds the events that wait, within InBulk.
	gathered *[]audit.Event
	parsed   any
	isDryRun bool
	upload   Upload
	// uploadOptions holds what came with the file.
	uploadOptions url.Values
	download      *download
	// loose lists the files that may have no row when the request ends. An upload comes first.
	loose []files.Key
}

// Request is the HTTP request, whose body has been read.
func (c *Call) Request() *http.Request { return c.echo.Request() }

// Context ends when the client goes away.
func (c *Call) Context() context.Context { return c.Request().Context() }

// Header is the header of the answer.
func (c *Call) Header() http.Header { return c.echo.Response().Header() }

// Param returns a path parameter.
func (c *Call) Param(name string) string { return c.echo.Param(name) }

// ID returns a path parameter as a stored UUID. Anything else gives one that matches no row.
func (c *Call) ID(name string) string {
	if id, ok := store.ParseID(c.Param(name)); ok {
		return id
	}
	return "00000000-0000-0000-0000-000000000000"
}

// RecordID is the record of the route's entity that the path, or a vendor's link, names.
func (c *Call) RecordID() string { return cmp.Or(c.recordID, c.ID("id")) }

// IsReadOnly reports whether the caller is viewing as someone else, and so may leave no mark.
func (c *Call) IsReadOnly() bool { return c.Claims != nil && c.Claims.ViewAs != nil }

// Address is the client's IP address. Forwarding headers count only where edge has trusted them.
func (c *Call) Address() string {
	host, _, _ := net.SplitHostPort(c.Request().RemoteAddr)
	return host
}

// Today is the tenant's date.
func (c *Call) Today() store.Date { return store.Date(c.Viewer.Today) }

// Audit records events by the caller, in the request's transaction.
func (c *Call) Audit(events ...audit.Event) error {
	for i := range events {
		events[i].Actor = c.Actor
	}
	if c.gathered != nil {
		return c.gather(events)
	}
	return audit.Append(c.Tx, events...)
}

// AuditLater records an event that changed nothing, if the request succeeds.
func (c *Call) AuditLater(event audit.Event) {
	event.Actor = c.Actor
	c.later = append(c.later, event)
}

// Administer starts changing access on the caller's behalf.
func (c *Call) Administer() (*tenancy.Administration, error) {
	return c.Env.Tenancy.Administer(c.Tx, c.Caller)
}
