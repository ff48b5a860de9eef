package sso

import (
	"cmp"
	"slices"
	"strings"

	"steward/platform/audit"
	"steward/platform/base/etag"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type ssoProvider struct {
	registration
	HasClientSecret bool `json:"hasClientSecret" doc:"False in a tenant that came from an export, until the secret is set again."`
	IsAllowed       bool `json:"isAllowed" doc:"False once the operator has taken the issuer off the list."`
}

type ssoSettings struct {
	Provider       *ssoProvider `json:"provider"`
	RedirectURI    string       `json:"redirectUri" doc:"Register this at the provider."`
	SignInURL      string       `json:"signInUrl" doc:"A link to hand out to members."`
	AllowedIssuers []string     `json:"allowedIssuers" doc:"The choices for the kind oidc."`
	LinkedMembers  int          `json:"linkedMembers"`
	ETag           string       `json:"etag" doc:"For If-Match, when changing the provider."`
}

func (p *provider) etag() string {
	if p == nil {
		return etag.Of(nil)
	}
	return etag.Of([]any{p.Registration, p.UpdatedAt})
}

func readSettings(c *httpapi.Call, _ httpapi.None) (*ssoSettings, error) {
	settings := &ssoSettings{
		RedirectURI: redirectURI(c.Env, c.Tenant), SignInURL: c.Env.PublicURL + "/sso?org=" + c.Tenant.Code, AllowedIssuers: c.Env.AllowedIssuers,
	}
	found, err := loadProvider(c.Tx)
	settings.ETag = found.etag()
	if found == nil || err != nil {
		return settings, err
	}
	settings.Provider = &ssoProvider{found.Registration, found.secret != "", found.Registration.isAllowed(c.Env)}
	settings.LinkedMembers, err = identity.CountLinks(c.Tx)
	return settings, err
}

type ssoProviderChoice struct {
	Kind         providerKind `json:"kind" validate:"required,oneof=entra google oidc"`
	DirectoryID  string       `json:"directoryId" doc:"For entra: the directory (tenant) id."`
	HostedDomain string       `json:"hostedDomain" doc:"For google: the only Workspace domain to admit. Without it, any Google account can be linked."`
	Issuer       string       `json:"issuer" doc:"For oidc: one of allowedIssuers."`
	ClientID     string       `json:"clientId" validate:"notblank,line,max=300"`
	ClientSecret string       `json:"clientSecret" validate:"line,max=1000" doc:"Never shown again. Leave it out to keep it, if the issuer and client stay."`
	RemoveLinks  bool         `json:"removeLinks" doc:"Must be true to change the issuer while members are linked."`
}

func (w ssoProviderChoice) registration(allowedIssuers []string) (registration, error) {
	var problems fault.Problems
	onlyFor := func(kind providerKind, field, value string) {
		if value != "" && w.Kind != kind {
			problems.Add(field, textOnlyForKind.With("kind", kind))
		}
	}
	onlyFor(entra, "directoryId", w.DirectoryID)
	onlyFor(google, "hostedDomain", w.HostedDomain)
	onlyFor(other, "issuer", w.Issuer)
	made := registration{Kind: w.Kind, Issuer: w.Issuer, ClientID: strings.TrimSpace(w.ClientID)}
	switch w.Kind {
	case entra:
		id, isID := store.ParseID(strings.TrimSpace(w.DirectoryID))
		if !isID || id == personalAccountsDirectory {
			problems.Add("directoryId", textNotOwnDirectory)
		}
		made.Issuer, made.DirectoryID = entraHost+id+"/v2.0", &id
	case google:
		domain := strings.ToLower(strings.TrimSpace(w.HostedDomain))
		if !strict.Check("", domain, "omitempty,max=253,fqdn,endsnotwith=.", new(fault.Problems)) {
			problems.Add("hostedDomain", textNotDomain)
		}
		made.Issuer, made.HostedDomain = googleIssuer, store.Optional(domain)
	case other:
		if !slices.Contains(allowedIssuers, w.Issuer) {
			problems.Add("issuer", textIssuerNotAllowed)
		}
	}
	return made, problems.Err()
}

// keptSecret never lets a stored secret go to an issuer or client that it was not given for.
func (p *provider) keptSecret(wanted registration) string {
	if p.Registration.Issuer != wanted.Issuer || p.Registration.ClientID != wanted.ClientID {
		return ""
	}
	return p.secret
}

// providerToChange refuses a session from the provider itself: whoever can break single sign-on
// must have a way in without it.
func providerToChange(c *httpapi.Call) (*provider, error) {
	if c.Session.IsBound() {
		return nil, fault.SessionBound
	}
	found, err := loadProvider(c.Tx)
	if err != nil {
		return nil, err
	}
	return found, c.IfMatch().Check(found.etag())
}

func setProvider(c *httpapi.Call, wanted ssoProviderChoice) (*ssoSettings, error) {
	before, err := providerToChange(c)
	if err != nil {
		return nil, err
	}
	after := &provider{UpdatedAt: c.Tx.Stamp(), secret: strings.TrimSpace(wanted.ClientSecret)}
	if after.Registration, err = wanted.registration(c.Env.AllowedIssuers); err != nil {
		return nil, err
	}
	changes := audit.Diff(nil, after.Registration)
	if before != nil {
		after.secret = cmp.Or(after.secret, before.keptSecret(after.Registration))
		changes = audit.Diff(before.Registration, after.Registration)
	}
	if after.secret == "" {
		return nil, fault.Invalid("clientSecret", fault.TextRequired)
	}
	details := map[string]any{"secretChanged": before == nil || before.secret != after.secret}
	switch {
	case before == nil || before.Registration.Issuer != after.Registration.Issuer:
		details["linksRemoved"], err = removeLinks(c, wanted.RemoveLinks)
	case len(changes) > 0:
		// The same identities are now admitted on other terms.
		err = identity.EndAllBoundSessions(c.Tx)
	case before.secret == after.secret:
		return readSettings(c, httpapi.None{})
	}
	if err != nil {
		return nil, err
	}
	if err := after.save(c.Tx); err != nil {
		return nil, err
	}
	if err := c.Audit(providerEvent(c, "sso.provider_set", changes, details)); err != nil {
		return nil, err
	}
	return readSettings(c, httpapi.None{})
}

func removeLinks(c *httpapi.Call, isConfirmed bool) (int, error) {
	count, err := identity.CountLinks(c.Tx)
	if err != nil {
		return 0, err
	}
	if count > 0 && !isConfirmed {
		return 0, fault.Invalid("removeLinks", textMustRemoveLinks)
	}
	return count, tenancy.UnlinkAll(c.Tx, c.Actor)
}

func removeProvider(c *httpapi.Call, _ httpapi.None) (none httpapi.None, err error) {
	before, err := providerToChange(c)
	if before == nil || err != nil {
		return none, fault.OrElse(err, fault.NotFound)
	}
	removed, err := removeLinks(c, true)
	if err != nil {
		return none, err
	}
	if err := deleteProvider(c.Tx); err != nil {
		return none, err
	}
	return none, c.Audit(providerEvent(c, "sso.provider_removed", audit.Diff(before.Registration, nil), map[string]any{"linksRemoved": removed}))
}

func providerEvent(c *httpapi.Call, name string, changes audit.Changes, details map[string]any) audit.Event {
	return audit.Event{Name: name, Entity: tenancy.TenantEntity, RecordID: c.Tenant.ID, Changes: changes, Details: details}
}
