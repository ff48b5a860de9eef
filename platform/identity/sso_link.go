package identity

import (
	"errors"
	"net/http"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// ExternalID is someone as a tenant's provider knows them. It is never an email.
type ExternalID struct{ Issuer, Subject string }

// SSOLink lets an ExternalID open sessions of one member in one tenant. It goes with the membership.
type SSOLink struct {
	ExternalID
	UserID string
	// TokenVersion is the account's when the link was made. Raising that ends the account's
	// links in all tenants at once, which no single transaction could do by deleting them.
	TokenVersion int64
	// Label is what the provider last called the identity. It is shown, and decides nothing.
	Label     *string
	CreatedAt store.Instant
}

// TableName implements store.Model.
func (SSOLink) TableName() string { return "sso_links" }

const linkStands = "token_version = (SELECT a.token_version FROM accounts a WHERE a.id = user_id)"

// ErrNotLinked refuses a sign-in that the provider allowed, but that leads to no member.
var ErrNotLinked = fault.New(http.StatusForbidden, "SSO_NOT_LINKED", textNotLinked)

// ErrAlreadyLinked refuses a second link of an identity, or of a member.
var ErrAlreadyLinked = fault.Conflict(textAlreadyLinked)

// Link ties an ExternalID to an account that is a member of the transaction's tenant. A repeat changes nothing.
func Link(tx *store.Tx, account *Account, external ExternalID) error {
	either := sqlpart.New("((issuer = ? AND subject = ?) OR user_id = ?)", external.Issuer, external.Subject, account.ID)
	if _, err := tx.Delete(SSOLink{}.TableName(), sqlpart.And(either, sqlpart.New("NOT ("+linkStands+")"))); err != nil {
		return err
	}
	switch links, err := store.Find[SSOLink](tx, either, ""); {
	case err != nil:
		return err
	case len(links) == 0:
		return tx.Create(SSOLink{ExternalID: external, UserID: account.ID, TokenVersion: account.TokenVersion, CreatedAt: tx.Stamp()})
	case links[0].UserID != account.ID || links[0].ExternalID != external:
		return ErrAlreadyLinked
	}
	return nil
}

// LabelLink notes what the provider calls an ExternalID.
func LabelLink(tx *store.Tx, external ExternalID, label string) error {
	_, err := tx.Update(SSOLink{}.TableName(), store.Values{"label": store.Optional(label)}, sqlpart.New("issuer = ? AND subject = ?", external.Issuer, external.Subject))
	return err
}

// FindLink returns the link of an ExternalID in the transaction's tenant, or nil.
func FindLink(tx *store.Tx, external ExternalID) (*SSOLink, error) {
	return store.First[SSOLink](tx, "issuer = ? AND subject = ? AND "+linkStands, external.Issuer, external.Subject)
}

// LinkOf returns a user's link in the transaction's tenant, or nil.
func LinkOf(tx *store.Tx, userID string) (*SSOLink, error) {
	return store.First[SSOLink](tx, "user_id = ? AND "+linkStands, userID)
}

// CountLinks counts the links in the transaction's tenant.
func CountLinks(tx *store.Tx) (int, error) {
	return tx.Count(sqlpart.New("{sso_links} l WHERE " + linkStands))
}

// Unlink removes a user's link in the transaction's tenant, and ends the sessions that it opened.
// Call it through tenancy.Unlink, which ends the keys that those sessions made.
func Unlink(tx *store.Tx, userID string) error {
	if _, err := tx.Delete(SSOLink{}.TableName(), sqlpart.New("user_id = ?", userID)); err != nil {
		return err
	}
	return EndBoundSessions(tx, userID)
}

// UnlinkAll is Unlink for everyone in the transaction's tenant.
func UnlinkAll(tx *store.Tx) error {
	if _, err := tx.Delete(SSOLink{}.TableName(), sqlpart.True); err != nil {
		return err
	}
	return EndAllBoundSessions(tx)
}

// EndAllBoundSessions ends every session from the provider of the transaction's tenant.
func EndAllBoundSessions(tx *store.Tx) error {
	_, err := tx.Delete(session{}.TableName(), sqlpart.New("bound_tenant_id = ?", tx.TenantID))
	return err
}

// TenantsWithBoundSessions lists the tenants whose provider has opened a session that is still stored.
func TenantsWithBoundSessions(tx *store.Tx) ([]string, error) {
	return store.Column[string](tx, sqlpart.New("SELECT DISTINCT bound_tenant_id FROM sessions WHERE bound_tenant_id IS NOT NULL"))
}

// BoundSignIn is a sign-in that a tenant's provider has vouched for.
type BoundSignIn struct {
	ExternalID
	Provider AuthProvider
	Profile  access.Profile
	Device
}

// OpenBoundSession signs in the account that is linked in the transaction's tenant. The session
// opens that tenant alone. It counts as having passed a second factor, which is the provider's to ask for.
func (s *Service) OpenBoundSession(tx *store.Tx, signIn BoundSignIn) (*Tokens, error) {
	if signIn.Provider != EntraProvider && signIn.Provider != OIDCProvider {
		return nil, errors.New("a bound session needs the provider entra or oidc")
	}
	link, err := FindLink(tx, signIn.ExternalID)
	if link == nil {
		return nil, fault.OrElse(err, ErrNotLinked)
	}
	account, err := FindAccount(tx, link.UserID)
	switch {
	case err != nil:
		return nil, err
	case account.TokenVersion != link.TokenVersion:
		return nil, ErrNotLinked
	case !account.IsActive:
		return nil, fault.UserInactive
	}
	return s.startSession(tx, account, signIn.Profile, SessionTerms{signIn.Provider, new(tx.TenantID), true}, signIn.Device)
}
