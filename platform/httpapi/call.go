package httpapi

import (
	"cmp"
	"net"
	"net/http"
	"net/url"
	"strings"
	"sync"

	"github.com/labstack/echo/v5"

	"steward/platform/base/strict"
	"steward/platform/files"
	"steward/platform/identity"
	"steward/platform/messages"
	"steward/platform/module"
	"steward/platform/store"
)

// Env is what a running server has.
type Env struct {
	module.Services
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
	// Context has its Caller and Tx on routes inside a tenant. That is the request's only transaction.
	*module.Context
	// Account is set on account and platform routes.
	Account *identity.Account
	// Session is set on all routes that take a user's token, if one was sent.
	Session identity.SessionTerms
	// Claims is set on all but public routes.
	Claims *identity.Claims
	Env    *Env
	// ResultID is what a POST produced, for its Replay to read. An Identified answer sets it.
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
	parsed   any
	upload   files.Upload
	// uploadOptions holds what came with the file.
	uploadOptions url.Values
	download      *download
}

func newCall(env *Env, exchange *echo.Context, route *Route) *Call {
	request := exchange.Request()
	c := &module.Context{Services: &env.Services, Language: messages.LanguageOf(request.Header.Get("Accept-Language"))}
	if request.URL.RawQuery != "" && route.Entity != nil {
		c.ShownScopes = strings.Join(request.URL.Query()["scopes"], ",")
	}
	return &Call{Context: c, Env: env, echo: exchange, route: route}
}

// Request is the HTTP request, whose body has been read.
func (c *Call) Request() *http.Request { return c.echo.Request() }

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

// Address is the client's IP address. Forwarding headers count only where edge has trusted them.
func (c *Call) Address() string {
	host, _, _ := net.SplitHostPort(c.Request().RemoteAddr)
	return host
}
