// Package httpapi holds the route table and the pipeline that every request passes through.
package httpapi

import (
	"context"
	"net/http"
	"strings"

	"steward/platform/access"
	"steward/platform/store"
)

// Class says who may call a route at all.
type Class string

// The classes.
const (
	PublicClass   Class = "public"
	AccountClass  Class = "account"
	MixedClass    Class = "mixed"
	TenantClass   Class = "tenant"
	PlatformClass Class = "platform"
	InternalClass Class = "internal"
	VendorClass   Class = "vendor"
)

func (c Class) inTenant() bool { return c == TenantClass || c == MixedClass || c == InternalClass }

// Authority is what a tenant route without an entity asks of a member.
type Authority string

// The authorities.
const (
	AnyMember Authority = "member"
	AnAdmin   Authority = "admin"
	AManager  Authority = "manager"
	AnOwner   Authority = "owner"
)

// Route is one declared route.
type Route struct {
	Method, Path, Summary string
	// Group is the heading under which the route is documented.
	Group string
	Class Class

	// Need has no Entity on a route that asks for an Authority, or for nothing.
	access.Need
	Authority Authority
	// Roles is nil on a route without a role list.
	Roles     []string
	Aggregate bool
	Status    int

	endpoint Endpoint
	// requirements counts the options that said what is needed; exactly one may.
	requirements int
	alsoAllows   func(*access.Access) bool
	replay       *Endpoint
	repeatable   bool
	conditional  bool
	writesOnGET  bool
	produce      func(*Call) (name string, content []byte, err error)
	findSponsor  func(tx *store.Tx, linkID string) (*Sponsorship, error)
	before       func(ctx context.Context, env *Env, tenantID string) error

	openToBoundSessions bool
	closedToKeys        bool
}

// Option declares something about a route.
type Option func(*Route)

// Router collects routes.
type Router struct {
	Routes []*Route
	group  string
}

// Group names the heading of the routes that follow.
func (r *Router) Group(name string) { r.group = name }

// Add declares a route. A path without a leading slash is under /api/v1/.
func (r *Router) Add(method, path, summary string, endpoint Endpoint, options ...Option) {
	if !strings.HasPrefix(path, "/") {
		path = "/api/v1/" + path
	}
	route := &Route{Method: method, Path: path, Summary: summary, Group: r.group, Status: http.StatusOK, endpoint: endpoint}
	if method == http.MethodDelete {
		route.Status = http.StatusNoContent
	}
	for _, option := range options {
		option(route)
	}
	r.Routes = append(r.Routes, route)
}

// GET declares a route that reads.
func (r *Router) GET(path, summary string, endpoint Endpoint, options ...Option) {
	r.Add(http.MethodGet, path, summary, endpoint, options...)
}

// POST declares a route that creates or acts.
func (r *Router) POST(path, summary string, endpoint Endpoint, options ...Option) {
	r.Add(http.MethodPost, path, summary, endpoint, options...)
}

// PUT declares a route that sets.
func (r *Router) PUT(path, summary string, endpoint Endpoint, options ...Option) {
	r.Add(http.MethodPut, path, summary, endpoint, options...)
}

// PATCH declares a route that merges.
func (r *Router) PATCH(path, summary string, endpoint Endpoint, options ...Option) {
	r.Add(http.MethodPatch, path, summary, endpoint, options...)
}

// DELETE declares a route that removes.
func (r *Router) DELETE(path, summary string, endpoint Endpoint, options ...Option) {
	r.Add(http.MethodDelete, path, summary, endpoint, options...)
}

// Who may call a route that has no entity.
var (
	Public   = requiring(PublicClass, func(*Route) {})
	Account  = requiring(AccountClass, func(*Route) {})
	Platform = requiring(PlatformClass, func(*Route) {})
	Mixed    = requiring(MixedClass, func(r *Route) { r.Authority = AnyMember })
	Internal = requiring(InternalClass, func(r *Route) { r.Authority = AnyMember })
	Members  = requiring(TenantClass, func(r *Route) { r.Authority = AnyMember })
	Admins   = requiring(TenantClass, func(r *Route) { r.Authority = AnAdmin })
	Managers = requiring(TenantClass, func(r *Route) { r.Authority = AManager })
	Owners   = requiring(TenantClass, func(r *Route) { r.Authority = AnOwner })
)

func requiring(class Class, declare Option) Option {
	return func(r *Route) {
		r.Class = class
		r.requirements++
		declare(r)
	}
}

// Needs asks for a level on a scope of an entity, or for an action.
func Needs(need access.Need) Option { return requiring(TenantClass, func(r *Route) { r.Need = need }) }

// Roles also needs one of these roles.
func Roles(keys ...string) Option {
	return func(r *Route) { r.Roles = append([]string{}, keys...) }
}

// OrAllow also lets those through step 5 for whom allows holds.
func OrAllow(allows func(*access.Access) bool) Option {
	return func(r *Route) { r.alsoAllows = allows }
}

// OpenToBoundSessions opens an account route to a session from a tenant's provider. The handler
// must change nothing on the account, and tell nothing of other tenants.
func OpenToBoundSessions(r *Route) { r.openToBoundSessions = true }

// Aggregate marks an answer that is not made of scope groups: a lookup, a summary or flat rows.
func Aggregate(r *Route) { r.Aggregate = true }

// Creates answers 201.
func Creates(r *Route) { r.Status = http.StatusCreated }

// Replay names what answers a POST that is repeated with its Idempotency-Key. It finds what the
// first call produced in Call.ResultID.
func Replay(endpoint Endpoint) Option { return func(r *Route) { r.replay = &endpoint } }

// Repeatable marks a POST that changes nothing, and so needs no Replay.
func Repeatable(r *Route) { r.repeatable = true }

// WritesOnGET marks a GET that notes that it has been answered, and so takes its turn with writers.
func WritesOnGET(r *Route) { r.writesOnGET = true }

// Produces makes the Upload of a route from what the caller reads, in place of from its body.
func Produces(produce func(*Call) (name string, content []byte, err error)) Option {
	return func(r *Route) { r.produce, r.endpoint.takesFile = produce, false }
}

// Conditional documents that the handler honours If-Match.
func Conditional(r *Route) { r.conditional = true }

// Before runs work ahead of a tenant route's transaction, and so ahead of its access checks.
func Before(work func(ctx context.Context, env *Env, tenantID string) error) Option {
	return func(r *Route) { r.before = work }
}

func (r *Route) hasBody() bool { return r.Method != http.MethodGet && r.Method != http.MethodDelete }

// Module is the module that the route belongs to, or "".
func (r *Route) Module() string {
	switch {
	case r.Entity != nil:
		return r.Entity.Module
	case r.Authority != "" && r.Authority != AnyMember:
		return access.AdminModule
	}
	return ""
}

// Permission says what the route needs of its entity, with * for any scope.
func (r *Route) Permission() string {
	switch {
	case r.Entity == nil:
		return ""
	case r.Action != "":
		return r.Entity.Key + "." + r.Action
	case r.Scope == access.AnyScope:
		return r.Entity.Key + ".*." + strings.ToLower(string(r.Level))
	}
	return r.Entity.Key + "." + r.Scope + "." + strings.ToLower(string(r.Level))
}
