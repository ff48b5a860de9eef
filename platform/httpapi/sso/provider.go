package sso

import (
	"context"
	"net/http"
	"slices"

	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

type providerKind string

const (
	entra  providerKind = "entra"
	google providerKind = "google"
	// other is an issuer that the operator has allowed.
	other providerKind = "oidc"
)

func (providerKind) Enum() []string { return []string{string(entra), string(google), string(other)} }

func (k providerKind) authProvider() identity.AuthProvider {
	if k == entra {
		return identity.EntraProvider
	}
	return identity.OIDCProvider
}

// registration is all about a provider that may be shown and audited.
type registration struct {
	Kind         providerKind `json:"kind"`
	Issuer       string       `json:"issuer"`
	DirectoryID  *string      `json:"directoryId"`
	HostedDomain *string      `json:"hostedDomain"`
	ClientID     string       `json:"clientId"`
}

// provider is a tenant's one provider.
type provider struct {
	Registration registration `gorm:"embedded"`
	UpdatedAt    store.Instant
	// secret is empty in a tenant that came from an export.
	secret string
}

func (provider) TableName() string { return "sso_providers" }

const secretsTable = "sso_secrets"

// errNotAvailable is also the answer for a tenant that does not exist.
var errNotAvailable = fault.New(http.StatusNotFound, "SSO_NOT_AVAILABLE", textNotAvailable)

// loadProvider returns the provider of the transaction's tenant, or nil.
func loadProvider(tx *store.Tx) (*provider, error) {
	found, err := store.Find[provider](tx, sqlpart.True, "")
	if len(found) == 0 || err != nil {
		return nil, err
	}
	_, err = tx.One(sqlpart.New("SELECT client_secret FROM sso_secrets WHERE for_tenant = ?", tx.TenantID), &found[0].secret)
	return &found[0], err
}

func (p *provider) save(tx *store.Tx) error {
	if err := deleteProvider(tx); err != nil {
		return err
	}
	if err := tx.Create(p); err != nil {
		return err
	}
	return tx.Insert(secretsTable, store.Values{"for_tenant": tx.TenantID, "client_secret": p.secret})
}

func deleteProvider(tx *store.Tx) error {
	if _, err := tx.Delete(provider{}.TableName(), sqlpart.True); err != nil {
		return err
	}
	_, err := tx.Delete(secretsTable, sqlpart.New("for_tenant = ?", tx.TenantID))
	return err
}

func (r registration) isAllowed(env *httpapi.Env) bool {
	return r.Kind == entra || r.Kind == google || slices.Contains(env.AllowedIssuers, r.Issuer)
}

func (p *provider) isUsable(env *httpapi.Env) bool {
	return p != nil && p.secret != "" && p.Registration.isAllowed(env)
}

// connection is a provider through which a tenant's members can sign in now.
type connection struct {
	registration
	secret    string
	updatedAt store.Instant
	tenant    *tenancy.Tenant
}

func loadConnection(tx *store.Tx, env *httpapi.Env) (*connection, error) {
	found, err := loadProvider(tx)
	if err != nil || !found.isUsable(env) {
		return nil, fault.OrElse(err, errNotAvailable)
	}
	tenant, err := tenancy.LoadTenant(tx)
	if err != nil || !tenant.IsActive {
		return nil, fault.OrElse(err, errNotAvailable)
	}
	return &connection{found.Registration, found.secret, found.UpdatedAt, tenant}, nil
}

// redirectURI differs for each tenant, so that one tenant's provider cannot have a code of
// another's handed to it.
func redirectURI(env *httpapi.Env, tenant *tenancy.Tenant) string {
	return env.PublicURL + "/sso/return/" + tenant.Code
}

// EndDisallowedSessions ends the sessions from issuers that the operator no longer allows. Their
// links stay, and work again if the issuer is allowed again.
func EndDisallowedSessions(ctx context.Context, env *httpapi.Env) error {
	var tenantIDs []string
	err := env.DB.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
		tenantIDs, err = identity.TenantsWithBoundSessions(tx)
		return err
	})
	if err != nil {
		return err
	}
	for _, tenantID := range tenantIDs {
		// Reading first keeps a start from waiting for every tenant's writers.
		var found *provider
		err := env.DB.Read(ctx, tenantID, func(tx *store.Tx) (err error) {
			found, err = loadProvider(tx)
			return err
		})
		if err == nil && found != nil && !found.Registration.isAllowed(env) {
			env.Log.Warn("a tenant's issuer is not in --oidc-issuers, so its sessions are ended", "tenantId", tenantID, "issuer", found.Registration.Issuer)
			err = env.DB.Write(ctx, tenantID, identity.EndAllBoundSessions)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
