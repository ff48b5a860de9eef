package apptest

import (
	"encoding/json"
	"maps"
	"net"
	"net/http"
	"net/url"
	"path"
	"sync"
	"testing"

	"github.com/golang-jwt/jwt/v5"
	"github.com/oauth2-proxy/mockoidc"

	"steward/cmd/steward/app"
)

// Provider is an OpenID Connect server on loopback.
//
//	provider := NewProvider(t)
//	school := Start(t, provider.Allow).AddTenant("school")
//	school.Owner.Put("admin/sso", provider.Settings()).OK()
//	provider.Visit(member, member.Post("auth/sso/links/"+school.ID+"/start", nil), M{"sub": "ada"}).Finish().OK()
type Provider struct {
	*mockoidc.MockOIDC

	t testing.TB
	// mutex makes requests take turns, since the mock's store has no lock.
	mutex     sync.Mutex
	intercept func(http.ResponseWriter, *http.Request) bool
}

// NewProvider listens until the test ends.
func NewProvider(t testing.TB) *Provider {
	t.Helper()
	mock, err := mockoidc.NewServer(nil)
	Must(t, err)
	p := &Provider{MockOIDC: mock, t: t}
	Must(t, mock.AddMiddleware(func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			p.mutex.Lock()
			defer p.mutex.Unlock()
			if p.intercept == nil || !p.intercept(w, r) {
				next.ServeHTTP(w, r)
			}
		})
	}))
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	Must(t, err)
	Must(t, mock.Start(listener, nil))
	t.Cleanup(func() { Must(t, mock.Server.Close()) })
	return p
}

// Allow lets a server's tenants choose this provider.
func (p *Provider) Allow(config *app.Config) {
	config.AllowedIssuers = append(config.AllowedIssuers, p.Issuer())
}

// Settings is what an owner sends to choose this provider.
func (p *Provider) Settings() M {
	return M{"kind": "oidc", "issuer": p.Issuer(), "clientId": p.ClientID, "clientSecret": p.ClientSecret}
}

// Intercept shows each request to a function, which reports whether it has answered. nil ends that.
func (p *Provider) Intercept(intercept func(http.ResponseWriter, *http.Request) bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.intercept = intercept
}

// Return is a browser that a provider has sent back.
type Return struct {
	// Browser has the flow's cookie, and Body is what its page hands in.
	Browser *Client
	Body    M
}

// Visit follows the answer that started a flow, and signs in as someone whose ID token has these
// claims in place of the usual ones. It goes to this provider whatever host the answer names.
func (p *Provider) Visit(browser *Client, started *Reply, claims M) Return {
	p.t.Helper()
	address, err := url.Parse(started.OK().String("url"))
	Must(p.t, err)
	p.QueueUser(claimant(claims))
	request, err := http.NewRequestWithContext(p.t.Context(), http.MethodGet, p.AuthorizationEndpoint()+"?"+address.RawQuery, nil)
	Must(p.t, err)
	response, err := (&http.Transport{DisableKeepAlives: true}).RoundTrip(request)
	Must(p.t, err)
	Must(p.t, response.Body.Close())
	back, err := response.Location()
	Must(p.t, err)
	return Return{browser.WithCookiesOf(started), M{"org": path.Base(back.Path), "code": back.Query().Get("code"), "state": back.Query().Get("state")}}
}

// Finish hands the code in.
func (r Return) Finish() *Reply {
	r.Browser.T.Helper()
	return r.Browser.Post("auth/sso/finish", r.Body)
}

// WithCookiesOf returns a copy that sends the cookies which an answer has set.
func (c *Client) WithCookiesOf(answer *Reply) *Client {
	for _, cookie := range (&http.Response{Header: answer.Header}).Cookies() {
		if cookie.Value != "" {
			c = c.With("Cookie", cookie.Name+"="+cookie.Value)
		}
	}
	return c
}

// claimant is a user of the mock, made of claims.
type claimant M

func (claimant) ID() string { return "someone" }

func (c claimant) Userinfo([]string) ([]byte, error) { return json.Marshal(c) }

func (c claimant) Claims(_ []string, usual *mockoidc.IDTokenClaims) (jwt.Claims, error) {
	encoded, err := json.Marshal(usual)
	if err != nil {
		return nil, err
	}
	claims := jwt.MapClaims{}
	err = json.Unmarshal(encoded, &claims)
	maps.Copy(claims, c)
	return claims, err
}
