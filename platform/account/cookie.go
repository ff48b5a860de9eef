package account

import (
	"net/http"
	"time"

	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/identity"
)

const (
	cookieName = "steward_refresh"
	cookiePath = "/api/v1/auth"
)

// SetSessionCookie gives the browser a session's refresh token.
func SetSessionCookie(c *guard.Call, tokens *identity.Tokens) {
	c.SetCookie(cookieName, tokens.Refresh, cookiePath, tokens.SessionExpires.Sub(c.Env.DB.Now()))
}

func clearCookie(c *guard.Call) { c.SetCookie(cookieName, "", cookiePath, -time.Second) }

var (
	crossSite    = http.NewCrossOriginProtection()
	errCrossSite = fault.New(http.StatusForbidden, "CROSS_SITE", "A page of another site may not sign in here")
)

// RefuseCrossSite guards the routes that read or set the cookie without a token.
func RefuseCrossSite(c *guard.Call) error {
	if crossSite.Check(c.Request()) != nil && c.Request().Header.Get("Origin") != c.Env.PublicURL {
		return errCrossSite
	}
	return nil
}
