package account

import (
	"steward/platform/guard"
	"steward/platform/identity"
)

// RefuseCrossSite guards a route of another package that signs a browser in.
func RefuseCrossSite(c *guard.Call) error { return refuseCrossSite(c) }

// HandOver gives the browser the cookie of a session that another package has opened.
func HandOver(c *guard.Call, tokens *identity.Tokens) {
	setCookie(c, tokens.Refresh, tokens.SessionExpires.Sub(c.Env.DB.Now()))
}
