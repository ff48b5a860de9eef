package httpapi

import (
	"net/http"
	"strings"
	"time"
)

// IsHTTPS reports whether browsers reach the server by TLS.
func (e *Env) IsHTTPS() bool { return strings.HasPrefix(e.PublicURL, "https:") }

// SetCookie sets a cookie that no script reads and no other site sends. A negative life removes it.
func (c *Call) SetCookie(name, value, path string, life time.Duration) {
	cookie := http.Cookie{ //nolint:gosec // Secure would keep the cookie from a server that is reached by plain HTTP.
		Name: name, Value: value, Path: path, MaxAge: int(life.Seconds()),
		HttpOnly: true, SameSite: http.SameSiteStrictMode, Secure: c.Env.IsHTTPS(),
	}
	c.Header().Add("Set-Cookie", cookie.String())
}
