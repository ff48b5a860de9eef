package httpapi

import (
	"net"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/labstack/echo/v5"
	"github.com/labstack/echo/v5/middleware"
)

// Edge is how the server meets the network around it.
type Edge struct {
	// TrustedProxies may name the client in X-Forwarded-For.
	TrustedProxies []*net.IPNet
	// CORSOrigins are the sites whose pages may call the API.
	CORSOrigins []string
	// Observe is told of each answered request, by its route's pattern.
	Observe func(method, route string, status int, took time.Duration)
}

func (e Edge) install(server *echo.Echo, publicURL string) {
	server.Pre(securityHeaders(strings.HasPrefix(publicURL, "https:")))
	if len(e.TrustedProxies) > 0 {
		server.Pre(e.trustProxies())
	}
	if origins := slices.DeleteFunc(slices.Clone(e.CORSOrigins), func(origin string) bool { return origin == publicURL }); len(origins) > 0 {
		server.Pre(allowOrigins(origins), asScripts(origins))
	}
}

func before(prepare func(*echo.Context)) echo.MiddlewareFunc {
	return func(next echo.HandlerFunc) echo.HandlerFunc {
		return func(c *echo.Context) error {
			prepare(c)
			return next(c)
		}
	}
}

// securityHeaders sets the strictest policy. The few answers that are pages replace it with their own.
func securityHeaders(isHTTPS bool) echo.MiddlewareFunc {
	fixed := http.Header{
		"Cache-Control":                {"no-store"},
		"Content-Security-Policy":      {"default-src 'none'; frame-ancestors 'none'"},
		"Cross-Origin-Resource-Policy": {"same-origin"},
		"Referrer-Policy":              {"same-origin"},
		"X-Content-Type-Options":       {"nosniff"},
		"X-Frame-Options":              {"DENY"},
	}
	if isHTTPS {
		fixed.Set("Strict-Transport-Security", "max-age=31536000")
	}
	return before(func(c *echo.Context) {
		header := c.Response().Header()
		for name, values := range fixed {
			header[name] = slices.Clip(values)
		}
	})
}

// trustProxies makes the client the nearest address in X-Forwarded-For that is no trusted proxy.
func (e Edge) trustProxies() echo.MiddlewareFunc {
	trust := []echo.TrustOption{echo.TrustLoopback(false), echo.TrustLinkLocal(false), echo.TrustPrivateNet(false)}
	for _, proxies := range e.TrustedProxies {
		trust = append(trust, echo.TrustIPRange(proxies))
	}
	clientOf := echo.ExtractIPFromXFFHeader(trust...)
	return before(func(c *echo.Context) { c.Request().RemoteAddr = net.JoinHostPort(clientOf(c.Request()), "0") })
}

func allowOrigins(origins []string) echo.MiddlewareFunc {
	return middleware.CORSWithConfig(middleware.CORSConfig{
		AllowOrigins:  origins,
		AllowHeaders:  []string{"Authorization", "Content-Type", "Idempotency-Key", "If-Match", "X-Org"},
		ExposeHeaders: []string{"Content-Disposition", "ETag", "Link", "Retry-After", "X-Access", "X-Request-Id"},
		MaxAge:        int(time.Hour.Seconds()),
	})
}

// asScripts serves the pages of allowed sites like any script: they may sign in, but with tokens of
// their own, never with the web app's cookie.
func asScripts(origins []string) echo.MiddlewareFunc {
	return before(func(c *echo.Context) {
		if header := c.Request().Header; slices.Contains(origins, header.Get("Origin")) {
			header.Del("Cookie")
			header.Del("Origin")
			header.Del("Sec-Fetch-Site")
		}
	})
}

// allowTimeToSend starts the client's time to take the answer. A limit that counted from the
// request would lose the answer to a write that had waited behind a long import.
func allowTimeToSend(w http.ResponseWriter) {
	const timeToSend = 5 * time.Minute
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(timeToSend)) // A test's recorder has no deadlines.
}
