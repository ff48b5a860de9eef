package sso_test

import (
	"encoding/json"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/oauth2-proxy/mockoidc"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
	"steward/platform/store/throttle"
)

func flowInvalid(reply *Reply) { reply.Refused(http.StatusBadRequest, "SSO_FLOW_INVALID") }

func TestALinkedMemberSignsInToOneTenantOnAnyNode(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	member := school.linked(ada)
	other := school.AddTenant("school")
	other.Admit(member, "principal")

	started := school.Anonymous().With("X-Forwarded-Host", "elsewhere.example").Post("auth/sso/start", M{"org": " " + strings.ToUpper(school.Code)}).OK()
	address, err := url.Parse(started.String("url"))
	Must(t, err)
	query := address.Query()
	Equal(t, []string{query.Get("redirect_uri"), query.Get("code_challenge_method")}, []string{"https://steward.example/sso/return/" + school.Code, "S256"})
	Contains(t, started.Header.Get("Set-Cookie"), "__Host-steward_sso=", "HttpOnly", "Secure", "SameSite=Strict", "Max-Age=600")

	back := school.provider.Visit(school.Anonymous().On(school.SecondNode(school.provider.Allow)), started, ada)
	// A write from within the provider's answer would never end if the flow held the tenant's lock.
	school.provider.Intercept(func(_ http.ResponseWriter, r *http.Request) bool {
		Equal(t, school.DB.Write(r.Context(), school.ID, func(*store.Tx) error { return nil }), nil)
		return false
	})
	finished := back.Finish().OK()
	Equal(t, finished.String("outcome"), "signedIn")
	bound := school.session(finished)
	Equal(t, bound.UserID, member.UserID)
	Equal(t, bound.Get("/api/me/access-profile").String("user.authProvider"), "oidc")
	bound.Get("students").OK()
	bound.At(other.ID).Get("students").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	Contains(t, school.trail("auth.signed_in").Text, `"authProvider":"oidc"`)
	Lacks(t, school.Logged()+started.Text, school.provider.ClientSecret, "ada@provider.example")
}

func TestAFlowWorksOnceInItsOwnBrowserAndInTime(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	school.linked(ada)
	neighbour := connect(school.AddTenant("school"), school.provider)

	back, another := school.signIn(ada), school.signIn(ada)
	flowInvalid(Return{Browser: school.Anonymous(), Body: back.Body}.Finish())
	flowInvalid(Return{Browser: another.Browser, Body: back.Body}.Finish())
	flowInvalid(Return{Browser: back.Browser, Body: with(back.Body, M{"state": "wrong"})}.Finish())
	flowInvalid(Return{Browser: back.Browser, Body: with(back.Body, M{"org": neighbour.Code})}.Finish())
	back.Browser.With("Sec-Fetch-Site", "cross-site").Post("auth/sso/finish", back.Body).Refused(http.StatusForbidden, "CROSS_SITE")
	school.Anonymous().With("Sec-Fetch-Site", "cross-site").Post("auth/sso/start", M{"org": school.Code}).Refused(http.StatusForbidden, "CROSS_SITE")
	back.Finish().OK()
	flowInvalid(back.Finish())

	// The provider holds another browser's code to that browser's verifier.
	Return{Browser: another.Browser, Body: with(another.Body, M{"code": school.signIn(ada).Body["code"]})}.Finish().Refused(http.StatusForbidden, "SSO_REFUSED")

	lasting := with(ada, M{"exp": time.Now().Add(time.Hour).Unix()})
	inTime, late := school.signIn(lasting), school.signIn(lasting)
	school.Advance(9 * time.Minute)
	inTime.Finish().OK()
	school.Advance(2 * time.Minute)
	flowInvalid(late.Finish())
}

func TestConcurrentFinishesUseAFlowOnce(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	school.linked(ada)
	back, codes := school.signIn(ada), make([]string, 4)
	var finishing sync.WaitGroup
	for i := range codes {
		finishing.Go(func() { codes[i], _ = back.Finish().At("code").(string) })
	}
	finishing.Wait()
	SameSet(t, codes, "", "SSO_FLOW_INVALID", "SSO_FLOW_INVALID", "SSO_FLOW_INVALID")
}

func TestAnIDTokenMustBeForThisFlow(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	school.linked(ada)
	both := []string{school.provider.ClientID, "another-client"}
	for _, wrong := range []M{
		{"nonce": "wrong"}, {"nonce": nil}, {"aud": "another-client"}, {"aud": both}, {"azp": "another-client"},
		{"iss": school.provider.Issuer() + "/"}, {"exp": time.Now().Add(-time.Minute).Unix()}, {"exp": nil}, {"sub": ""}, {"sub": "ada\x00"},
	} {
		refused := school.signIn(with(ada, wrong)).Finish().Refused(http.StatusForbidden, "SSO_REFUSED")
		Lacks(t, strings.Join(refused.Header.Values("Set-Cookie"), " "), "steward_refresh")
	}
	school.signIn(with(ada, M{"aud": both, "azp": school.provider.ClientID})).Finish().OK()

	published := school.provider.Keypair
	stranger, err := mockoidc.RandomKeypair(2048)
	Must(t, err)
	back := school.signIn(ada)
	school.provider.Intercept(func(_ http.ResponseWriter, r *http.Request) bool {
		if school.provider.Keypair = published; r.URL.Path == mockoidc.TokenEndpoint {
			school.provider.Keypair = stranger
		}
		return false
	})
	back.Finish().Refused(http.StatusForbidden, "SSO_REFUSED")
}

func TestOnlyALinkOfAnActiveMemberSignsIn(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	member := school.linked(ada)
	known := school.signIn(M{"sub": "mallory", "email": member.Email, "email_verified": true}).Finish().Refused(http.StatusForbidden, "SSO_NOT_LINKED")
	unknown := school.signIn(M{"sub": "mallory", "email": "nobody@example.org"}).Finish().Refused(http.StatusForbidden, "SSO_NOT_LINKED")
	Equal(t, known.String("message"), unknown.String("message"))
	neighbour := connect(school.AddTenant("school"), school.provider)
	neighbour.Admit(member)
	neighbour.signIn(ada).Finish().Refused(http.StatusForbidden, "SSO_NOT_LINKED")

	school.Owner.Patch(member.Path(), M{"isActive": false}).OK()
	school.signIn(ada).Finish().Refused(http.StatusForbidden, "USER_INACTIVE")
	school.startLinking(member).Refused(http.StatusForbidden, "USER_INACTIVE")
	Equal(t, school.trail("auth.sign_in_failed").Int("meta.total"), 3)
	school.Owner.Patch(member.Path(), M{"isActive": true}).OK()
	school.signIn(ada).Finish().OK()

	Equal(t, school.Anonymous().Get("auth/sso/provider?org="+school.Code).String("kind"), "oidc")
	school.Operator().Patch("/api/platform/tenants/"+school.ID, M{"isActive": false}).OK()
	for _, org := range []string{school.Code, school.AddTenant("ngo").Code, "unknown"} {
		school.Anonymous().Post("auth/sso/start", M{"org": org}).Refused(http.StatusNotFound, "SSO_NOT_AVAILABLE")
		Equal(t, school.Anonymous().Get("auth/sso/provider?org="+org).OK().Text, `{"kind":null}`)
	}
}

func TestStartingWritesNothingAndFailuresAreThrottled(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	school.linked(ada)
	Lacks(t, strings.Join(school.Statements(func() { school.start().OK() }), "\n"), "INSERT", "UPDATE", "DELETE")

	Must(t, school.DB.Write(t.Context(), store.Global, func(tx *store.Tx) error {
		_, err := throttle.New(time.Minute, "sso", school.ID, "127.0.0.1").Add(tx, 299)
		return err
	}))
	school.signIn(ada).Finish().OK()
	school.signIn(M{"sub": "mallory"}).Finish().Refused(http.StatusForbidden, "SSO_NOT_LINKED")
	school.signIn(ada).Finish().Refused(http.StatusTooManyRequests, "TOO_MANY_REQUESTS")
	school.Advance(time.Minute)
	school.signIn(ada).Finish().OK()
}

func TestAProviderThatMisbehavesIsRefused(t *testing.T) {
	t.Parallel()
	school, elsewhere := newSite(t), NewProvider(t)
	elsewhere.Intercept(func(http.ResponseWriter, *http.Request) bool {
		t.Error("another issuer was called")
		return false
	})
	issuer := school.provider.Issuer()
	usual := M{"issuer": issuer, "authorization_endpoint": issuer + "/authorize", "token_endpoint": issuer + "/token", "jwks_uri": school.provider.JWKSEndpoint()}
	for _, wrong := range []M{
		{"issuer": elsewhere.Issuer()}, {"authorization_endpoint": "javascript:alert(1)"}, {"token_endpoint": elsewhere.TokenEndpoint()}, {"padding": strings.Repeat("x", 1<<20)},
	} {
		school.provider.Intercept(func(w http.ResponseWriter, _ *http.Request) bool {
			_ = json.NewEncoder(w).Encode(with(usual, wrong)) // The server hangs up on the long one.
			return true
		})
		school.start().Refused(http.StatusBadGateway, "SSO_UNREACHABLE")
	}
	school.provider.Intercept(nil)
	back := school.signIn(ada)
	school.provider.Intercept(func(w http.ResponseWriter, r *http.Request) bool {
		http.Redirect(w, r, elsewhere.TokenEndpoint(), http.StatusTemporaryRedirect)
		return true
	})
	back.Finish().Refused(http.StatusBadGateway, "SSO_UNREACHABLE")
	school.provider.Intercept(nil)

	school.Owner.Put("admin/sso", with(school.provider.Settings(), M{"clientSecret": "expired-secret"})).OK()
	refused := school.signIn(ada).Finish().Refused(http.StatusBadGateway, "SSO_CLIENT_REFUSED")
	school.Owner.Get("/healthz").OK() // The line of a request is written just after its answer.
	Contains(t, school.Logged(), "invalid_client")
	Lacks(t, school.Logged()+refused.Text, "expired-secret")
}
