package sso_test

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"sync"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/httpapi/sso"
)

// standIns maps addresses at Entra and Google to those of a local provider.
var standIns sync.Map

// loopbackOnly keeps the tests from ever calling another machine.
type loopbackOnly struct{ http.Transport }

func (l *loopbackOnly) RoundTrip(request *http.Request) (*http.Response, error) {
	if local, found := standIns.Load(request.URL.String()); found {
		address, err := url.Parse(fmt.Sprint(local))
		if err != nil {
			return nil, err
		}
		request = request.Clone(request.Context())
		request.URL = address
	}
	if request.URL.Hostname() != "127.0.0.1" {
		return nil, fmt.Errorf("%s is not on loopback", request.URL)
	}
	return l.Transport.RoundTrip(request)
}

func TestMain(m *testing.M) {
	sso.UseTransport(&loopbackOnly{})
	m.Run()
}

// site is a tenant with a provider.
type site struct {
	*Tenant
	provider *Provider
}

func newSite(t *testing.T) site {
	t.Helper()
	provider := NewProvider(t)
	return connect(Start(t, provider.Allow).AddTenant("school"), provider)
}

func connect(tenant *Tenant, provider *Provider) site {
	tenant.Owner.Put("admin/sso", provider.Settings()).OK()
	return site{tenant, provider}
}

func (s site) start() *Reply { return s.Anonymous().Post("auth/sso/start", M{"org": s.Code}) }

func (s site) signIn(claims M) Return { return s.provider.Visit(s.Anonymous(), s.start(), claims) }

func (s site) startLinking(member *Client) *Reply {
	return member.Post("auth/sso/links/"+s.ID+"/start", nil)
}

func (s site) link(member *Client, claims M) Return {
	return s.provider.Visit(member, s.startLinking(member), claims)
}

// linked returns a new member who is linked to an identity.
func (s site) linked(claims M) *Client {
	member := s.Join("principal")
	s.link(member, claims).Finish().OK()
	return member
}

func (s site) startJoining(browser *Client, token string) *Reply {
	return browser.Post("auth/sso/start", M{"org": s.ID, "invite": M{"token": token, "firstName": "Lina", "lastName": "Karam", "preferredLang": "ar"}})
}

// session goes on as the browser that has finished signing in.
func (s site) session(finished *Reply) *Client {
	renewed := s.Anonymous().WithCookiesOf(finished.OK()).Post("auth/refresh", M{}).OK()
	client := s.Anonymous().As(renewed.String("accessToken")).At(s.ID)
	client.UserID, client.Email = renewed.String("user.id"), renewed.String("user.email")
	return client
}

func (s site) trail(event string) *Reply { return s.Owner.Get("admin/audit?event=" + event).OK() }

func with(base, changes M) M {
	merged := maps.Clone(base)
	maps.Copy(merged, changes)
	return merged
}

func signedOut(client *Client) {
	client.T.Helper()
	client.Get("auth/me").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
}

var ada = M{"sub": "ada", "email": "ada@provider.example"}
