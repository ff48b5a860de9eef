package account

import (
	"net/http"
	"time"

	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
)

const (
	cookieName = "steward_refresh"
	cookiePath = "/api/v1/auth"
)

// SetSessionCookie gives the browser a session's refresh token.
func SetSessionCookie(c *httpapi.Call, tokens *identity.Tokens) {
	c.SetCookie(cookieName, tokens.Refresh, cookiePath, tokens.SessionExpires.Sub(c.Env.DB.Now()))
}

func clearCookie(c *httpapi.Call) { c.SetCookie(cookieName, "", cookiePath, -time.Second) }

var (
	crossSite    = http.NewCrossOriginProtection()
	errCrossSite = fault.New(http.StatusForbidden, "CROSS_SITE", textCrossSite)
)

// RefuseCrossSite guards the routes that read or set the cookie without a token.
func RefuseCrossSite(c *httpapi.Call) error {
	if crossSite.Check(c.Request()) != nil && c.Request().Header.Get("Origin") != c.Env.PublicURL {
		return errCrossSite
	}
	return nil
}
