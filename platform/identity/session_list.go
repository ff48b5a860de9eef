package identity

import (
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// OpenSession is a live session as its owner sees it.
type OpenSession struct {
	ID string `json:"id" format:"uuid"`
	SessionTerms
	IsCurrent  bool          `json:"isCurrent"`
	CreatedAt  store.Instant `json:"createdAt"`
	LastUsedAt store.Instant `json:"lastUsedAt" doc:"The last refresh, so up to 15 minutes before the last request."`
	ExpiresAt  store.Instant `json:"expiresAt" doc:"Use moves it, up to the absolute limit."`
	Device
}

// OpenSessions lists the sessions of whoever holds a token, the last used first.
func OpenSessions(tx *store.Tx, claims *Claims) ([]OpenSession, error) {
	live := sqlpart.New("user_id = ? AND token_version = ? AND expires_at > ?", claims.Subject, claims.TokenVersion, tx.Stamp())
	sessions, err := store.Find[session](tx, live, "refreshed_at DESC, id")
	open := make([]OpenSession, len(sessions))
	for i, s := range sessions {
		open[i] = OpenSession{s.ID, s.SessionTerms, s.ID == claims.SessionID, s.CreatedAt, s.RefreshedAt, s.ExpiresAt, s.Device}
	}
	return open, err
}

// EndSession ends one of a user's sessions, and with it every token that was issued in it. It
// reports whether there was one.
func EndSession(tx *store.Tx, userID, sessionID string) (bool, error) {
	ended, err := tx.Delete(session{}.TableName(), sqlpart.New("id = ? AND user_id = ?", sessionID, userID))
	return ended > 0, err
}

// EndSessions ends all of a user's sessions but the one named, if any.
func EndSessions(tx *store.Tx, userID, exceptID string) error {
	_, err := tx.Delete(session{}.TableName(), sqlpart.New("user_id = ? AND id <> ?", userID, exceptID))
	return err
}

// EndBoundSessions ends the sessions that a user has from the provider of the transaction's tenant.
func EndBoundSessions(tx *store.Tx, userID string) error {
	_, err := tx.Delete(session{}.TableName(), sqlpart.New("user_id = ? AND bound_tenant_id = ?", userID, tx.TenantID))
	return err
}

// SweepSessions forgets the sessions that have expired.
func SweepSessions(tx *store.Tx) error {
	_, err := tx.Delete(session{}.TableName(), sqlpart.New("expires_at <= ?", tx.Stamp()))
	return err
}
