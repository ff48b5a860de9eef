package sso_test

import (
	"fmt"
	"net/http"
	"path/filepath"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/files"
	"steward/platform/httpapi/sso"
	"steward/platform/store"
	"steward/platform/store/backup"
)

func TestOnlyAnOwnerWithAPasswordSetsTheProvider(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	admin, settings := school.Join("admin"), school.provider.Settings()
	school.Owner.Patch(admin.Path(), M{"tenantRole": "ADMIN", "delegation": M{"canManageUsers": true}}).OK()
	bound := school.BoundSession(school.Owner)
	admin.Get("admin/sso").Refused(http.StatusForbidden, "DELEGATION_EXCEEDED")
	for _, method := range []string{http.MethodPut, http.MethodDelete} {
		admin.Call(method, "admin/sso", settings).Refused(http.StatusForbidden, "DELEGATION_EXCEEDED")
		bound.Call(method, "admin/sso", settings).Refused(http.StatusForbidden, "SESSION_BOUND")
	}

	for field, choices := range map[string][]M{
		"directoryId": {{"kind": "entra"}, {"kind": "entra", "directoryId": "common"}, {"kind": "entra", "directoryId": "9188040d-6c67-4c5b-b112-36a304b66dad"},
			{"kind": "google", "directoryId": store.NewID()}},
		"hostedDomain": {{"kind": "google", "hostedDomain": "*"}, {"kind": "google", "hostedDomain": "ada@hill.example"}},
		"issuer":       {{"kind": "oidc"}, {"kind": "oidc", "issuer": school.provider.Issuer() + "/"}, {"kind": "google", "issuer": school.provider.Issuer()}},
		"kind":         {{}, {"kind": "saml"}},
		"clientSecret": {{"kind": "google", "clientId": school.provider.ClientID, "clientSecret": ""}, with(settings, M{"clientId": "another", "clientSecret": ""})},
	} {
		for _, choice := range choices {
			school.Owner.Put("admin/sso", with(M{"clientId": "id", "clientSecret": "secret"}, choice)).Invalid(field)
		}
	}

	read := school.Owner.Get("admin/sso").OK()
	Equal(t, []any{read.At("redirectUri"), read.At("provider.issuer"), read.At("provider.hasClientSecret")},
		[]any{"https://steward.example/sso/return/" + school.Code, school.provider.Issuer(), true})
	school.Owner.Put("admin/sso", with(settings, M{"clientSecret": ""})).OK()
	trail := school.trail("sso.provider_set")
	Equal(t, trail.Int("meta.total"), 1)
	Contains(t, trail.Text, school.provider.Issuer())
	Lacks(t, read.Text+trail.Text, school.provider.ClientSecret)
	Equal(t, school.AddTenant("ngo").Owner.Get("admin/sso").OK().At("provider"), nil)
}

func TestAnotherIssuerEndsLinksAndSessions(t *testing.T) {
	t.Parallel()
	first, second := NewProvider(t), NewProvider(t)
	school := connect(Start(t, first.Allow, second.Allow).AddTenant("school"), first)
	neighbour := connect(school.AddTenant("school"), first)
	member := school.linked(ada)
	neighbour.linked(ada)
	bound, next := school.session(school.signIn(ada).Finish()), neighbour.session(neighbour.signIn(ada).Finish())

	school.Owner.Put("admin/sso", with(first.Settings(), M{"clientSecret": "rotated"})).OK()
	school.Owner.Put("admin/sso", first.Settings()).OK()
	school.Owner.Put("admin/sso", second.Settings()).Invalid("removeLinks")
	bound.Get("students").OK()
	underWay := school.signIn(ada)
	Equal(t, school.Owner.Put("admin/sso", with(second.Settings(), M{"removeLinks": true})).OK().Int("linkedMembers"), 0)
	signedOut(bound)
	flowInvalid(underWay.Finish())
	school = connect(school.Tenant, first)
	school.signIn(ada).Finish().Refused(http.StatusForbidden, "SSO_NOT_LINKED")

	school.link(member, ada).Finish().OK()
	bound = school.session(school.signIn(ada).Finish())
	school.Owner.Delete("admin/sso").OK()
	signedOut(bound)
	school.start().Refused(http.StatusNotFound, "SSO_NOT_AVAILABLE")
	school.Owner.Delete("admin/sso").Refused(http.StatusNotFound, "NOT_FOUND")
	Equal(t, member.Get("auth/sso/links").OK().Int("meta.total"), 0)
	Contains(t, school.trail("sso.provider_removed").Text, `"linksRemoved":1`)
	next.Get("students").OK()
	neighbour.signIn(ada).Finish().OK()
}

func TestAnIssuerThatIsNoLongerAllowedStopsWorking(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	school.linked(ada)
	bound, underWay := school.session(school.signIn(ada).Finish()), school.signIn(ada)
	Must(t, sso.EndDisallowedSessions(t.Context(), school.Env))
	bound.Get("students").OK()

	restarted := school.SecondNode()
	restarted.Anonymous().Post("auth/sso/start", M{"org": school.Code}).Refused(http.StatusNotFound, "SSO_NOT_AVAILABLE")
	underWay.Browser.On(restarted).Post("auth/sso/finish", underWay.Body).Refused(http.StatusNotFound, "SSO_NOT_AVAILABLE")
	Equal(t, school.Owner.On(restarted).Get("admin/sso").At("provider.isAllowed"), any(false))
	Must(t, sso.EndDisallowedSessions(t.Context(), restarted.Env))
	signedOut(bound)
	school.signIn(ada).Finish().OK()
}

func TestAnIssuerNeedsHTTPSOffLoopback(t *testing.T) {
	t.Parallel()
	for _, issuer := range []string{"https://id.example.org", "https://id.example.org/realms/staff/", "http://127.0.0.1:5556/dex", "http://localhost", "http://[::1]:80"} {
		Must(t, sso.CheckIssuer(issuer))
	}
	for _, issuer := range []string{"", "id.example.org", "http://id.example.org", "http://localhost.example.org", "ftp://localhost", "https://a@id.example.org", "https://id.example.org?a"} {
		Contains(t, fmt.Sprint(sso.CheckIssuer(issuer)), `"`+issuer+`" must`)
	}
}

func TestAnExportedTenantKeepsItsLinksAndNotItsSecret(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	school.link(school.Owner, ada).Finish().OK()
	archive, place := filepath.Join(t.TempDir(), "tenant"), NewStore(t)
	_, err := backup.Create(t.Context(), school.Store, files.InFolder(school.Store.Dir), archive, backup.Options{Tenant: school.Code})
	Must(t, err)
	_, err = backup.Restore(t.Context(), place, files.InFolder(place.Dir), archive)
	Must(t, err)
	var secrets, links int
	Must(t, Raw(t, place).QueryRowContext(t.Context(), "SELECT (SELECT count(*) FROM sso_secrets), (SELECT count(*) FROM sso_links)").Scan(&secrets, &links))
	Equal(t, []int{secrets, links}, []int{0, 1})
	StartOn(t, place, school.provider.Allow).Anonymous().Post("auth/sso/start", M{"org": school.Code}).Refused(http.StatusNotFound, "SSO_NOT_AVAILABLE")
}
