package identity

import (
	"context"
	"time"

	"steward/platform/access"
	"steward/platform/fault"
	"steward/platform/secret"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

const (
	sessionLife = 30 * 24 * time.Hour
	// replayGrace lets two tabs, or a retry, present one refresh token.
	replayGrace = 10 * time.Second
)

type session struct {
	ID, UserID                        string
	TokenVersion                      int64
	Profile                           *access.Profile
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
	Profile                       access.Profile
	Access, Refresh               string
	AccessExpires, SessionExpires time.Time
}

// LiveSession returns a FROM clause and a condition that yield the account of a live session,
// as a. Callers may put joins between them.
func LiveSession(tx *store.Tx, claims *Claims) (from string, where sqlpart.Part) {
	return "sessions s JOIN accounts a ON a.id = s.user_id", sqlpart.New(
		"s.id = ? AND a.id = ? AND a.token_version = ? AND s.expires_at > ?", claims.SessionID, claims.Subject, claims.TokenVersion, tx.Stamp())
}

// Authenticate returns the account behind a verified token, active or not.
func Authenticate(tx *store.Tx, claims *Claims) (*Account, error) {
	from, where := LiveSession(tx, claims)
	accounts, err := store.Scan[Account](tx, sqlpart.Concat("SELECT a.* FROM ", from, " WHERE ", where))
	if err != nil {
		return nil, err
	}
	if len(accounts) == 0 {
		return nil, fault.Unauthenticated
	}
	return &accounts[0], nil
}

func (s *Service) startSession(tx *store.Tx, account *Account, profile access.Profile) (*Tokens, error) {
	started := &session{
		ID: store.NewID(), UserID: account.ID, TokenVersion: account.TokenVersion, Profile: store.Optional(profile),
		CreatedAt: tx.Stamp(), RefreshedAt: tx.Stamp(), ExpiresAt: store.At(tx.Now.Add(sessionLife)),
	}
	if err := tx.Create(started); err != nil {
		return nil, err
	}
	return s.issue(tx, account, started)
}

func (s *Service) issue(tx *store.Tx, account *Account, live *session) (tokens *Tokens, err error) {
	tokens = &Tokens{Account: account, Profile: store.Text(live.Profile), Refresh: secret.NewToken(), SessionExpires: live.ExpiresAt.Time()}
	claims := Claims{SessionID: live.ID, TokenVersion: live.TokenVersion, Profile: tokens.Profile}
	if tokens.Access, tokens.AccessExpires, err = s.Sign(account.ID, claims); err != nil {
		return nil, err
	}
	return tokens, tx.Create(refreshToken{TokenHash: secret.Digest(tokens.Refresh), SessionID: live.ID})
}

// lockSession writes to the session first, which makes concurrent refreshes take turns.
func lockSession(tx *store.Tx, id string, values store.Values) (*session, *Account, error) {
	values["refreshed_at"] = tx.Stamp()
	if _, err := tx.Update(session{}.TableName(), values, sqlpart.New("id = ?", id)); err != nil {
		return nil, nil, err
	}
	live, err := store.First[session](tx, "id = ? AND expires_at > ?", id, tx.Stamp())
	if live == nil {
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
	return live, account, nil
}

// retireTokens uses up all of a session's refresh tokens, so that a second one issued within
// the grace cannot start a branch of its own.
func retireTokens(tx *store.Tx, sessionID string) error {
	_, err := tx.Update(refreshToken{}.TableName(), store.Values{"used_at": tx.Stamp()}, sqlpart.New("session_id = ? AND used_at IS NULL", sessionID))
	return err
}

// Refresh exchanges a refresh token. One that was used before means that it has been copied,
// which ends the session.
func (s *Service) Refresh(ctx context.Context, token string) (tokens *Tokens, err error) {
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
		live, account, err := lockSession(tx, presented.SessionID, store.Values{})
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
			return endSession(tx, live.ID)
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
func (s *Service) SwitchProfile(ctx context.Context, sessionID string, profile access.Profile) (tokens *Tokens, err error) {
	err = s.db.Write(ctx, store.Global, func(tx *store.Tx) error {
		live, account, err := lockSession(tx, sessionID, store.Values{"profile": profile})
		if err != nil {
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

// SignOut ends a session, and with it every token that was issued in it.
func (s *Service) SignOut(ctx context.Context, sessionID string) error {
	return s.db.Write(ctx, store.Global, func(tx *store.Tx) error { return endSession(tx, sessionID) })
}

func endSession(tx *store.Tx, id string) error {
	_, err := tx.Delete(session{}.TableName(), sqlpart.New("id = ?", id))
	return err
}

// SweepSessions forgets the sessions that have expired.
func SweepSessions(tx *store.Tx) error {
	_, err := tx.Delete(session{}.TableName(), sqlpart.New("expires_at <= ?", tx.Stamp()))
	return err
}
