package main

import (
	"net/http"
	"regexp"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestOnlyATrustedProxyNamesTheClient(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	seenBy := func(server *Server, forwardedFor string) string {
		school.Anonymous().On(server).With("X-Forwarded-For", forwardedFor).Post("auth/login", M{"email": school.Owner.Email, "password": Password}).OK()
		return school.Owner.Get("auth/sessions").String("data.0.address")
	}
	behind := startNode(t, school.Server, school.Store, "--trusted-proxies 127.0.0.1,10.1.0.0/16").Server
	Equal(t, seenBy(behind, "203.0.113.7"), "203.0.113.7")
	Equal(t, seenBy(behind, "198.51.100.1, 2001:db8::7, 10.1.2.3"), "2001:db8::7")
	Equal(t, seenBy(behind, "198.51.100.1, 10.2.0.1"), "10.2.0.1")
	Equal(t, seenBy(behind, "unknown"), "127.0.0.1")
	Equal(t, seenBy(school.Server, "203.0.113.7"), "127.0.0.1")
}

func TestOnlyListedSitesMayCallTheAPI(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	open := startNode(t, school.Server, school.Store, "--cors-origins HTTPS://App.example:443/").Server
	pageAt := func(server *Server, origin string) *Client {
		return school.Anonymous().On(server).With("Origin", origin).With("Sec-Fetch-Site", "cross-site")
	}
	const listed, allow = "https://app.example", "Access-Control-Allow-Origin"
	password := M{"email": school.Owner.Email, "password": Password}
	asked := pageAt(open, listed).With("Access-Control-Request-Method", "PATCH").Call("OPTIONS", "students", nil).Is(http.StatusNoContent)
	Equal(t, asked.Header.Get(allow), listed)
	Contains(t, asked.Header.Get("Access-Control-Allow-Headers"), "Authorization", "X-Org", "If-Match")

	signedIn := pageAt(open, listed).Post("auth/login", password).OK()
	Equal(t, signedIn.Header.Get(allow)+signedIn.Header.Get("Access-Control-Allow-Credentials"), listed)
	pageAt(open, listed).With("Cookie", "steward_refresh="+signedIn.String("refreshToken")).Post("auth/refresh", nil).Is(http.StatusUnauthorized)
	pageAt(open, listed).Post("auth/refresh", M{"refreshToken": signedIn.String("refreshToken")}).OK()

	for _, stranger := range []*Client{pageAt(open, listed+".example"), pageAt(open, "null"), pageAt(school.Server, listed)} {
		Equal(t, stranger.Post("auth/login", password).Refused(http.StatusForbidden, "CROSS_SITE").Header.Get(allow), "")
	}
}

func TestEveryAnswerCarriesTheSecurityHeaders(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	for _, path := range []string{"students", "students/export", "nowhere", "/", "/docs", "/healthz"} {
		header := school.Owner.Get(path).Header
		Contains(t, header.Get("Content-Security-Policy"), "default-src 'none'")
		Equal(t, header.Get("X-Frame-Options")+" "+header.Get("X-Content-Type-Options")+" "+header.Get("Cache-Control"), "DENY nosniff no-store")
		Equal(t, header.Get("Strict-Transport-Security"), "max-age=31536000")
	}
	plain := startNode(t, school.Server, school.Store, "").Server
	Equal(t, school.Owner.On(plain).Get("students").Header.Get("Strict-Transport-Security"), "")
}

func TestMetricsHaveAnAddressOfTheirOwn(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	node := startNode(t, school.Server, school.Store, "--metrics-addr 127.0.0.1:0")
	owner, scraper := school.Owner.On(node.Server), school.SecondNode()
	scraper.URL = regexp.MustCompile(`"url":"(.+?)/metrics"`).FindStringSubmatch(node.printed)[1]
	owner.Get("students?q=secret").OK()
	owner.Get("students/" + school.Owner.Org).Is(http.StatusNotFound)
	owner.Get("secret").Is(http.StatusNotFound)
	Lacks(t, owner.Get("/metrics").Text, "steward_requests_total")

	scraped := scraper.Anonymous().Get("/metrics").OK().Text
	Contains(t, scraped, `steward_requests_total{method="GET",route="/api/v1/students",status="200"} 1`,
		`steward_requests_total{method="GET",route="/api/v1/students/:id",status="404"} 1`, "# TYPE steward_request_duration_seconds histogram",
		"steward_database_up 1", "steward_mail_queued 0", "go_goroutines")
	Lacks(t, scraped, "secret", school.Owner.Org)
}
