package sso_test

import (
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

// standIn has a local provider answer in the place of Entra or Google, whose hosts are never called.
func standIn(t *testing.T, settings M, tokenURL, keysURL string) site {
	t.Helper()
	school := site{NewTenant(t), NewProvider(t)}
	standIns.Store(tokenURL, school.provider.TokenEndpoint())
	standIns.Store(keysURL, school.provider.JWKSEndpoint())
	school.Owner.Put("admin/sso", with(settings, M{"clientId": school.provider.ClientID, "clientSecret": school.provider.ClientSecret})).OK()
	return school
}

func TestEntraKnowsPeopleByDirectoryAndObject(t *testing.T) {
	t.Parallel()
	directory, foreign := store.NewID(), store.NewID()
	base := "https://login.microsoftonline.com/" + directory
	school := standIn(t, M{"kind": "entra", "directoryId": strings.ToUpper(directory)}, base+"/oauth2/v2.0/token", base+"/discovery/v2.0/keys")
	Contains(t, school.start().String("url"), base+"/oauth2/v2.0/authorize?", "prompt=select_account", "scope=openid+profile+email")

	claims := M{"iss": base + "/v2.0", "tid": directory, "oid": store.NewID(), "sub": "first", "preferred_username": "ada@hill.example"}
	member := school.linked(claims)
	Equal(t, member.Get("auth/sso/links").String("data.0.link.label"), "ada@hill.example")
	bound := school.session(school.signIn(with(claims, M{"sub": "second"})).Finish())
	Equal(t, bound.Get("/api/me/access-profile").String("user.authProvider"), "entra")
	school.signIn(with(claims, M{"oid": store.NewID()})).Finish().Refused(http.StatusForbidden, "SSO_NOT_LINKED")
	for _, wrong := range []M{{"tid": foreign}, {"tid": nil}, {"oid": nil}, {"oid": "ada"}, {"iss": "https://login.microsoftonline.com/" + foreign + "/v2.0"}} {
		school.signIn(with(claims, wrong)).Finish().Refused(http.StatusForbidden, "SSO_REFUSED")
	}
}

func TestGoogleKnowsPeopleBySubjectWithinTheHostedDomain(t *testing.T) {
	t.Parallel()
	school := standIn(t, M{"kind": "google", "hostedDomain": "Hill.example"}, "https://oauth2.googleapis.com/token", "https://www.googleapis.com/oauth2/v3/certs")
	Contains(t, school.start().String("url"), "https://accounts.google.com/o/oauth2/v2/auth?", "hd=hill.example")

	claims := M{"iss": "https://accounts.google.com", "sub": "1047", "hd": "hill.example", "email": "ada@hill.example"}
	member := school.linked(claims)
	bound := school.session(school.signIn(with(claims, M{"iss": "accounts.google.com", "email": "renamed@hill.example"})).Finish())
	Equal(t, bound.UserID, member.UserID)
	Equal(t, member.Get("auth/sso/links").String("data.0.link.label"), "renamed@hill.example")
	school.signIn(with(claims, M{"sub": "1048"})).Finish().Refused(http.StatusForbidden, "SSO_NOT_LINKED")
	for _, wrong := range []M{{"hd": nil}, {"hd": "dale.example"}, {"iss": school.provider.Issuer()}} {
		school.signIn(with(claims, wrong)).Finish().Refused(http.StatusForbidden, "SSO_REFUSED")
	}

	school.Owner.Put("admin/sso", M{"kind": "google", "clientId": school.provider.ClientID}).OK()
	signedOut(bound)
	school.signIn(with(claims, M{"hd": nil})).Finish().OK()
}
