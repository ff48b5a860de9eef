package identity

import (
	"context"

	"steward/platform/base/fault"
	"steward/platform/store"
)

// SetPassword ends all that the old password had started: sessions but the one named, links that
// reset it, and a second factor that is half set up.
func SetPassword(tx *store.Tx, account *Account, hash, keptSessionID string) error {
	account.PasswordHash = &hash
	if err := UpdateAccount(tx, account.ID, store.Values{"password_hash": hash}); err != nil {
		return err
	}
	if err := voidTokens(tx, account.ID, resets...); err != nil {
		return err
	}
	if err := abandonSetUp(tx, account.ID); err != nil {
		return err
	}
	return EndSessions(tx, account.ID, keptSessionID)
}

// Reclaim sets a password and ends every session. Raising the token version ends API keys and
// single sign-on links too.
func Reclaim(tx *store.Tx, account *Account, hash string) error {
	account.TokenVersion++
	if err := UpdateAccount(tx, account.ID, store.Values{"token_version": account.TokenVersion}); err != nil {
		return err
	}
	return SetPassword(tx, account, hash, "")
}

// ResetPassword reclaims the account of a reset link, and runs then in the same transaction.
func (s *Service) ResetPassword(ctx context.Context, token, password string, then func(tx *store.Tx, account *Account, lostFactor bool) error) error {
	var found *accountToken
	find := func(tx *store.Tx) (err error) {
		found, err = findToken(tx, token, resets...)
		return err
	}
	// An unknown token costs no hash, and never reaches the writer.
	var before *Account
	err := s.db.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
		if err := find(tx); err != nil {
			return err
		}
		before, err = FindAccount(tx, found.UserID)
		return err
	})
	if err != nil {
		return err
	}
	hash, err := HashReplacement(ctx, password, before)
	if err != nil {
		return err
	}
	return s.db.Write(ctx, store.Global, func(tx *store.Tx) error {
		account, err := lockAccount(tx, found.UserID)
		if err != nil {
			return err
		}
		if err := find(tx); err != nil || !account.IsActive {
			return fault.OrElse(err, fault.UserInactive)
		}
		if err := Reclaim(tx, account, hash); err != nil {
			return err
		}
		var lostFactor bool
		if found.Purpose == MailedReset && !account.IsVerified {
			if lostFactor, err = HasFactor(tx, account.ID); err != nil {
				return err
			}
			// Whoever made the account may have set its factor up, and need not own the address.
			if _, err := tx.Delete(secondFactor{}.TableName(), ofUser(account.ID)); err != nil {
				return err
			}
			if err := markVerified(tx, account.ID); err != nil {
				return err
			}
		}
		return then(tx, account, lostFactor)
	})
}

// Override makes a change on the operator's word. It reports false if the email has no account.
func (s *Service) Override(ctx context.Context, email string, change Change) (found bool, err error) {
	err = s.db.Write(ctx, store.Global, func(tx *store.Tx) error {
		account, err := FindAccountByEmail(tx, email)
		if found = account != nil; !found {
			return err
		}
		if account, err = lockAccount(tx, account.ID); err != nil {
			return err
		}
		return change(tx, account)
	})
	return found, err
}
