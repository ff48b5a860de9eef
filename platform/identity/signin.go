package identity

import (
	"context"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/store"
)

// ErrWrongPassword is also the answer for an email that has no account, or no password.
var ErrWrongPassword = fault.Unauthenticated.Saying(textWrongPassword)

// Attempt is one try at signing in.
type Attempt struct {
	Email, Password string
	// Code is from the account's authenticator app, or one of its recovery codes.
	Code    string
	Profile access.Profile
	Device
	// BrowserMarks are those that the browser has kept from earlier sign-ins.
	BrowserMarks []string
	// OnRecoveryCode, if set, runs in the transaction that uses one up.
	OnRecoveryCode func(*store.Tx, *Account) error
}

// SignIn starts a session. The account is returned whenever it exists, for the audit trail.
func (s *Service) SignIn(ctx context.Context, attempt Attempt) (tokens *Tokens, account *Account, err error) {
	var limits signInLimits
	err = s.db.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
		if account, err = FindAccountByEmail(tx, attempt.Email); err != nil {
			return err
		}
		limits = attempt.limitsFor(account)
		return limits.check(tx)
	})
	if err != nil {
		return nil, account, err
	}
	var stored *string
	if account != nil {
		stored = account.PasswordHash
	}
	matches, err := passwordMatches(ctx, attempt.Password, stored)
	if err != nil {
		return nil, account, err
	}
	err = s.judge(ctx, func(tx *store.Tx) (err error) {
		if matches {
			if account, err = lockAccount(tx, account.ID); err != nil {
				return err
			}
			// The password may have changed while it was being hashed.
			matches = store.Text(account.PasswordHash) == *stored
		}
		if err := limits.hold(tx); err != nil {
			return err
		}
		if !matches {
			return wrongGuess(ErrWrongPassword, limits.countFailure(tx))
		}
		if !account.IsActive {
			return fault.UserInactive
		}
		passedMfa, err := attempt.passFactor(tx, account)
		if err != nil {
			return err
		}
		if err := limits.own.Reset(tx); err != nil {
			return err
		}
		tokens, err = s.startSession(tx, account, attempt.Profile, SessionTerms{AuthProvider: LocalProvider, PassedMfa: passedMfa}, attempt.Device)
		return err
	})
	if err != nil {
		return nil, account, err
	}
	return tokens, account, nil
}

// passFactor reports false for an account that has none.
func (a Attempt) passFactor(tx *store.Tx, account *Account) (bool, error) {
	factor, err := findConfirmedFactor(tx, account.ID)
	switch code := normalCode(a.Code); {
	case factor == nil:
		return false, err
	case code == "":
		return false, ErrCodeRequired
	case len(code) < recoveryCodeLength:
		return true, factor.spendCode(tx, code, ErrWrongCode)
	default:
		if err := factor.spendRecoveryCode(tx, code); err != nil || a.OnRecoveryCode == nil {
			return true, err
		}
		return true, a.OnRecoveryCode(tx, account)
	}
}
