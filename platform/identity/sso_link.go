package identity

import (
	"errors"
	"net/http"

	"steward/platform/access"
	"steward/platform/fault"
	"steward/platform/sqlpart"
	"steward/platform/store"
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
	CreatedAt    store.Instant
}

// TableName implements store.Model.
func (SSOLink) TableName() string { return "sso_links" }

const linkStands = "token_version = (SELECT a.token_version FROM accounts a WHERE a.id = user_id)"

// ErrNotLinked refuses a sign-in that the provider allowed, but that leads to no member.
var ErrNotLinked = fault.New(http.StatusUnauthorized, "SSO_NOT_LINKED", "This identity is linked to no member; ask for an invite")

// Link ties an ExternalID to an account that is a member of the transaction's tenant. A repeat changes nothing.
func Link(tx *store.Tx, account *Account, external ExternalID) error {
	if _, err := tx.Delete(SSOLink{}.TableName(), sqlpart.New("issuer = ? AND subject = ? AND NOT ("+linkStands+")", external.Issuer, external.Subject)); err != nil {
		return err
	}
	switch link, err := FindLink(tx, external); {
	case err != nil || (link != nil && link.UserID == account.ID):
		return err
	case link != nil:
		return fault.Conflict("This identity is linked to another account")
	}
	return tx.Create(SSOLink{external, account.ID, account.TokenVersion, tx.Stamp()})
}

// FindLink returns the link of an ExternalID in the transaction's tenant, or nil.
func FindLink(tx *store.Tx, external ExternalID) (*SSOLink, error) {
	return store.First[SSOLink](tx, "issuer = ? AND subject = ? AND "+linkStands, external.Issuer, external.Subject)
}

// LinksOf returns a user's links in the transaction's tenant.
func LinksOf(tx *store.Tx, userID string) ([]SSOLink, error) {
	return store.Find[SSOLink](tx, sqlpart.New("user_id = ? AND "+linkStands, userID), "created_at")
}

// Unlink removes a user's links in the transaction's tenant, and ends the sessions that they opened.
func Unlink(tx *store.Tx, userID string) error {
	if _, err := tx.Delete(SSOLink{}.TableName(), sqlpart.New("user_id = ?", userID)); err != nil {
		return err
	}
	return EndBoundSessions(tx, userID)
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
