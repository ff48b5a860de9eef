package identity

import (
	"context"

	"steward/platform/base/fault"
	"steward/platform/store"
	"steward/platform/store/throttle"
)

// wrongProofs is counted by session, so that a stolen one cannot keep the owner from changing the password.
const wrongProofs = 5

// Change alters an account, which is locked until the transaction ends.
type Change func(*store.Tx, *Account) error

// WithPassword makes a change for someone signed in who gives their password again.
func (s *Service) WithPassword(ctx context.Context, claims *Claims, password string, change Change) error {
	limit := throttle.New(signInWindow, "password in a session", claims.SessionID).Limit(wrongProofs,
		textTooManyPasswords)
	var before *Account
	err := s.db.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
		if before, _, err = Authenticate(tx, claims); err != nil {
			return err
		}
		return limit.Check(tx)
	})
	if err != nil {
		return err
	}
	matches, err := passwordMatches(ctx, password, before.PasswordHash)
	if err != nil {
		return err
	}
	return s.judge(ctx, func(tx *store.Tx) error {
		account, err := lockSignedIn(tx, claims)
		if err != nil {
			return err
		}
		if err := limit.Check(tx); err != nil {
			return err
		}
		if !matches || store.Text(account.PasswordHash) != *before.PasswordHash {
			return wrongGuess(fault.Invalid("currentPassword", textIsWrong), throttle.Spend(tx, limit))
		}
		return change(tx, account)
	})
}

// lockSignedIn refuses a session that a change just before this one has ended.
func lockSignedIn(tx *store.Tx, claims *Claims) (*Account, error) {
	if _, err := lockAccount(tx, claims.Subject); err != nil {
		return nil, err
	}
	account, _, err := Authenticate(tx, claims)
	return account, err
}
