package identity

import (
	"context"
	"net/http"
	"strings"
	"time"
	"unicode"

	"github.com/pquerna/otp"
	"github.com/pquerna/otp/hotp"
	"github.com/pquerna/otp/totp"

	"steward/platform/base/fault"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/store/throttle"
)

const (
	stepSeconds = 30
	// setUpLife is how long a new key waits for its first code.
	setUpLife = time.Hour
	// Three codes in a million are right at any moment, so a short window alone would not do.
	wrongCodesInWindow = 5
	wrongCodesADay     = 20
)

// The refusals that concern the second factor. Only someone with the password sees any of them.
var (
	ErrMfaRequired  = fault.New(http.StatusForbidden, "MFA_REQUIRED", textMfaRequired)
	ErrCodeRequired = fault.New(http.StatusUnauthorized, "MFA_CODE_REQUIRED", textCodeRequired)
	ErrWrongCode    = fault.New(http.StatusUnauthorized, "MFA_CODE_INVALID", textWrongCode)

	errHasFactor   = fault.InvalidState(textHasFactor)
	errHasNoFactor = fault.InvalidState(textHasNoFactor)
	errNoSetUp     = fault.InvalidState(textNoFactorSetUp)
)

// secondFactor is a TOTP key (RFC 6238). It counts once it is confirmed.
type secondFactor struct {
	UserID, Secret string
	LastStep       int64
	CreatedAt      store.Instant
	ConfirmedAt    *store.Instant
}

func (secondFactor) TableName() string { return "second_factors" }

func ofUser(userID string) sqlpart.Part { return sqlpart.New("user_id = ?", userID) }

func findConfirmedFactor(tx *store.Tx, userID string) (*secondFactor, error) {
	return store.First[secondFactor](tx, "user_id = ? AND confirmed_at IS NOT NULL", userID)
}

// HasFactor reports whether signing in to an account takes a code.
func HasFactor(tx *store.Tx, userID string) (bool, error) {
	factor, err := findConfirmedFactor(tx, userID)
	return factor != nil, err
}

// SetUpFactor makes a key that waits for ConfirmFactor, in place of any that waited before.
func SetUpFactor(tx *store.Tx, account *Account) (*otp.Key, error) {
	if has, err := HasFactor(tx, account.ID); has || err != nil {
		return nil, fault.OrElse(err, errHasFactor)
	}
	if err := abandonSetUp(tx, account.ID); err != nil {
		return nil, err
	}
	key, err := totp.Generate(totp.GenerateOpts{Issuer: "Steward", AccountName: account.Email, Period: stepSeconds})
	if err != nil {
		return nil, err
	}
	return key, tx.Create(secondFactor{UserID: account.ID, Secret: key.Secret(), CreatedAt: tx.Stamp()})
}

func abandonSetUp(tx *store.Tx, userID string) error {
	_, err := tx.Delete(secondFactor{}.TableName(), sqlpart.New("user_id = ? AND confirmed_at IS NULL", userID))
	return err
}

// ConfirmFactor turns on the key that waits, and runs then in the same transaction. The caller's
// session has thereby passed the factor. Their other sessions have not, and end.
func (s *Service) ConfirmFactor(ctx context.Context, claims *Claims, code string, then Change) error {
	return s.judge(ctx, func(tx *store.Tx) error {
		account, err := lockSignedIn(tx, claims)
		if err != nil {
			return err
		}
		factor, err := store.First[secondFactor](tx, "user_id = ? AND confirmed_at IS NULL AND created_at > ?", account.ID, store.At(tx.Now.Add(-setUpLife)))
		if factor == nil {
			return fault.OrElse(err, errNoSetUp)
		}
		if err := factor.spendCode(tx, normalCode(code), fault.Invalid("code", textIsWrong)); err != nil {
			return err
		}
		if _, err := tx.Update(factor.TableName(), store.Values{"confirmed_at": tx.Stamp()}, ofUser(account.ID)); err != nil {
			return err
		}
		if err := EndSessions(tx, account.ID, claims.SessionID); err != nil {
			return err
		}
		if err := setPassedMfa(tx, account.ID, true); err != nil {
			return err
		}
		return then(tx, account)
	})
}

// RemoveFactor takes the recovery codes with it, and no session counts as having passed it any longer.
func RemoveFactor(tx *store.Tx, userID string) error {
	if has, err := HasFactor(tx, userID); !has {
		return fault.OrElse(err, errHasNoFactor)
	}
	if _, err := tx.Delete(secondFactor{}.TableName(), ofUser(userID)); err != nil {
		return err
	}
	return setPassedMfa(tx, userID, false)
}

func setPassedMfa(tx *store.Tx, userID string, passed bool) error {
	_, err := tx.Update(session{}.TableName(), store.Values{"passed_mfa": passed}, sqlpart.New("user_id = ? AND auth_provider = ?", userID, LocalProvider))
	return err
}

// spendCode takes a code of the step before, at or after now, unless that step or a later one has
// been used. The account must be locked.
func (f *secondFactor) spendCode(tx *store.Tx, code string, refusal error) error {
	recent := throttle.New(signInWindow, "code", f.Secret).Limit(wrongCodesInWindow, textTooManyCodes)
	daily := throttle.New(24*time.Hour, "codes of a day", f.Secret).Limit(wrongCodesADay, textTooManyCodes)
	for _, limit := range []throttle.Limit{daily, recent} {
		if err := limit.Check(tx); err != nil {
			return err
		}
	}
	now := tx.Now.Unix() / stepSeconds
	for step := max(now-1, f.LastStep+1); step <= now+1; step++ {
		if hotp.Validate(code, uint64(step), f.Secret) { //nolint:gosec // A step is above zero.
			if _, err := tx.Update(f.TableName(), store.Values{"last_step": step}, ofUser(f.UserID)); err != nil {
				return err
			}
			return recent.Reset(tx)
		}
	}
	return wrongGuess(refusal, throttle.Spend(tx, daily, recent))
}

// normalCode forgives case, spaces and hyphens, and takes the digits of an Arabic keyboard.
func normalCode(code string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) || r == '-':
			return -1
		case '٠' <= r && r <= '٩':
			return '0' + r - '٠'
		case '۰' <= r && r <= '۹':
			return '0' + r - '۰'
		}
		return unicode.ToLower(r)
	}, code)
}
