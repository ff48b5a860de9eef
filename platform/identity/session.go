package identity

import (
	"context"
	"time"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// replayGrace lets two tabs, or a retry, present one refresh token.
const replayGrace = 10 * time.Second

// AuthProvider is how a session was opened.
type AuthProvider string

// The providers. All but the local password are a tenant's.
const (
	LocalProvider AuthProvider = "local"
	EntraProvider AuthProvider = "entra"
	OIDCProvider  AuthProvider = "oidc"
)

// Enum lists the providers.
func (AuthProvider) Enum() []string {
	return []string{string(LocalProvider), string(EntraProvider), string(OIDCProvider)}
}

// SessionTerms is what a session has proved, and so how far it is trusted.
type SessionTerms struct {
	AuthProvider  AuthProvider `json:"authProvider"`
	BoundTenantID *string      `json:"boundTenantId" format:"uuid" doc:"The only tenant that the session opens, if that tenant's provider opened it."`
	PassedMfa     bool         `json:"passedMfa"`
}

// SessionTermsColumns selects the fields of SessionTerms from LiveSession, in their order.
const SessionTermsColumns = "s.auth_provider, s.bound_tenant_id, s.passed_mfa"

// IsBound reports whether the session stands on a tenant's word alone. Whoever runs that tenant's
// provider could have opened it, so it must reach nothing outside the tenant.
func (t SessionTerms) IsBound() bool { return t.BoundTenantID != nil }

// Opens reports whether the session may be used in a tenant.
func (t SessionTerms) Opens(tenantID string) bool {
	return !t.IsBound() || *t.BoundTenantID == tenantID
}

// Device is where a sign-in or a refresh came from.
type Device struct {
	Address   string `json:"address"`
	UserAgent string `json:"userAgent"`
}

// NewDevice makes what a client sent fit to be stored.
func NewDevice(address, userAgent string) Device {
	const longest = 300
	return Device{address, fault.Clip(userAgent, longest)}
}

type session struct {
	ID, UserID   string
	TokenVersion int64
	Profile      *access.Profile
	SessionTerms
	Device
	CreatedAt, RefreshedAt, ExpiresAt store.Instant
}

func (session) TableName() string { return "sessions" }

type refreshToken struct {
	TokenHash, SessionID string
	UsedAt               *store.Instant
}

func (refreshToken) TableName() string { return "refresh_tokens" }

// Tokens is what a client holds of a session.
type Tokens struct {
	Account                       *Account
	Session                       SessionTerms
	Profile                       access.Profile
	Access, Refresh               string
	AccessExpires, SessionExpires time.Time
}

// LiveSession returns a FROM clause and a condition that yield the account of a live session,
// as a. Callers may put joins between them.
func LiveSession(tx *store.Tx, claims *Claims) (from string, where sqlpart.Part) {
	where = sqlpart.New("s.id = ? AND a.id = ? AND a.token_version = ? AND s.expires_at > ?", claims.SessionID, claims.Subject, claims.TokenVersion, tx.Stamp())
	if claims.keyID != "" {
		where = sqlpart.And(where, keyStands(tx, claims.keyID))
	}
	return "sessions s JOIN accounts a ON a.id = s.user_id", where
}

// Authenticate returns the account behind a verified token, active or not, and its session's terms.
func Authenticate(tx *store.Tx, claims *Claims) (*Account, SessionTerms, error) {
	from, where := LiveSession(tx, claims)
	found, err := store.Scan[struct {
		Account
		SessionTerms
	}](tx, sqlpart.Concat("SELECT a.*, ", SessionTermsColumns, " FROM ", from, " WHERE ", where))
	if len(found) == 0 || err != nil {
		return nil, SessionTerms{}, fault.OrElse(err, fault.Unauthenticated)
	}
	return &found[0].Account, found[0].SessionTerms, nil
}

func (s *Service) startSession(tx *store.Tx, account *Account, profile access.Profile, terms SessionTerms, device Device) (*Tokens, error) {
	started := &session{
		ID: store.NewID(), UserID: account.ID, TokenVersion: account.TokenVersion, Profile: store.Optional(profile), SessionTerms: terms, Device: device,
		CreatedAt: tx.Stamp(), RefreshedAt: tx.Stamp(), ExpiresAt: s.limits.end(tx.Now, tx.Now),
	}
	if err := tx.Create(started); err != nil {
		return nil, err
	}
	return s.issue(tx, account, started)
}

func (s *Service) issue(tx *store.Tx, account *Account, live *session) (tokens *Tokens, err error) {
	if err := s.LoadKeys(tx); err != nil {
		return nil, err
	}
	tokens = &Tokens{Account: account, Session: live.SessionTerms, Profile: store.Text(live.Profile), Refresh: secret.NewToken(), SessionExpires: live.ExpiresAt.Time()}
	claims := Claims{SessionID: live.ID, TokenVersion: live.TokenVersion, Profile: tokens.Profile, BoundTenantID: store.Text(live.BoundTenantID)}
	if tokens.Access, tokens.AccessExpires, err = s.Sign(account.ID, claims); err != nil {
		return nil, err
	}
	return tokens, tx.Create(refreshToken{TokenHash: secret.Digest(tokens.Refresh), SessionID: live.ID})
}

// renewSession notes a use of the session, which moves its idle limit. It writes first, which
// makes concurrent refreshes take turns.
func (s *Service) renewSession(tx *store.Tx, id string, device Device) (*session, *Account, error) {
	itself := sqlpart.New("id = ?", id)
	if _, err := tx.Update(session{}.TableName(), store.Values{"address": device.Address, "user_agent": device.UserAgent}, itself); err != nil {
		return nil, nil, err
	}
	live, err := store.First[session](tx, "id = ? AND expires_at > ?", id, tx.Stamp())
	// The limits may have been shortened since its end was stored.
	if live == nil || s.limits.end(live.CreatedAt.Time(), live.RefreshedAt.Time()) <= tx.Stamp() {
		return nil, nil, fault.OrElse(err, fault.Unauthenticated)
	}
	account, err := FindAccount(tx, live.UserID)
	switch {
	case err != nil:
		return nil, nil, err
	case account.TokenVersion != live.TokenVersion:
		return nil, nil, fault.Unauthenticated
	case !account.IsActive:
		return nil, nil, fault.UserInactive
	}
	live.ExpiresAt = s.limits.end(live.CreatedAt.Time(), tx.Now)
	_, err = tx.Update(session{}.TableName(), store.Values{"refreshed_at": tx.Stamp(), "expires_at": live.ExpiresAt}, itself)
	return live, account, err
}

// retireTokens uses up all of a session's refresh tokens, so that a second one issued within
// the grace cannot start a branch of its own.
func retireTokens(tx *store.Tx, sessionID string) error {
	_, err := tx.Update(refreshToken{}.TableName(), store.Values{"used_at": tx.Stamp()}, sqlpart.New("session_id = ? AND used_at IS NULL", sessionID))
	return err
}

// Refresh exchanges a refresh token. One that was used before means that it has been copied,
// which ends the session.
func (s *Service) Refresh(ctx context.Context, token string, device Device) (tokens *Tokens, err error) {
	var presented *refreshToken
	find := func(tx *store.Tx) (err error) {
		if presented, err = store.First[refreshToken](tx, "token_hash = ?", secret.Digest(token)); presented == nil {
			return fault.OrElse(err, fault.Unauthenticated)
		}
		return nil
	}
	// An unknown token never reaches the writer.
	if err := s.db.Read(ctx, store.Global, find); err != nil {
		return nil, err
	}
	err = s.db.Write(ctx, store.Global, func(tx *store.Tx) error {
		live, account, err := s.renewSession(tx, presented.SessionID, device)
		if err == nil {
			err = find(tx)
		}
		switch {
		case err != nil:
			return err
		case presented.UsedAt == nil:
			if err := retireTokens(tx, live.ID); err != nil {
				return err
			}
		case tx.Now.Sub(presented.UsedAt.Time()) > replayGrace:
			_, err := EndSession(tx, account.ID, live.ID)
			return err
		}
		tokens, err = s.issue(tx, account, live)
		return err
	})
	if tokens == nil || err != nil {
		return nil, fault.OrElse(err, fault.Unauthenticated)
	}
	return tokens, nil
}

// SwitchProfile goes on with a session under another profile.
func (s *Service) SwitchProfile(ctx context.Context, sessionID string, profile access.Profile, device Device) (tokens *Tokens, err error) {
	err = s.db.Write(ctx, store.Global, func(tx *store.Tx) error {
		live, account, err := s.renewSession(tx, sessionID, device)
		if err != nil {
			return err
		}
		live.Profile = &profile
		if _, err := tx.Update(live.TableName(), store.Values{"profile": profile}, sqlpart.New("id = ?", sessionID)); err != nil {
			return err
		}
		if err := retireTokens(tx, sessionID); err != nil {
			return err
		}
		tokens, err = s.issue(tx, account, live)
		return err
	})
	return tokens, err
}
