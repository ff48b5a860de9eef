package identity

import (
	"crypto/rand"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/store/throttle"
)

const (
	recoveryCodesTable = "recovery_codes"
	recoveryCodeCount  = 10
	// recoveryCodeLength gives 80 bits, which is too many to search for in a copy of the store.
	recoveryCodeLength = 16
	// These are counted apart from an app's codes, so that whoever runs those out leaves a way in.
	wrongRecoveryCodes = 10
)

// lookalikes are the digits that no code has, and the letters that are taken for them.
var lookalikes = strings.NewReplacer("0", "o", "1", "l")

// NewRecoveryCodes replaces an account's recovery codes. Only their digests are kept.
func NewRecoveryCodes(tx *store.Tx, userID string) ([]string, error) {
	if has, err := HasFactor(tx, userID); !has {
		return nil, fault.OrElse(err, errHasNoFactor)
	}
	if _, err := tx.Delete(recoveryCodesTable, ofUser(userID)); err != nil {
		return nil, err
	}
	codes := make([]string, recoveryCodeCount)
	for i := range codes {
		code := strings.ToLower(rand.Text()[:recoveryCodeLength])
		if err := tx.Insert(recoveryCodesTable, store.Values{"user_id": userID, "code_hash": secret.Digest(userID, code)}); err != nil {
			return nil, err
		}
		codes[i] = code[:4] + "-" + code[4:8] + "-" + code[8:12] + "-" + code[12:]
	}
	return codes, nil
}

// RecoveryCodesLeft counts those that are unused.
func RecoveryCodesLeft(tx *store.Tx, userID string) (int, error) {
	return tx.Count(sqlpart.Concat(recoveryCodesTable, " WHERE ", ofUser(userID)))
}

func (f *secondFactor) spendRecoveryCode(tx *store.Tx, code string) error {
	limit := throttle.New(signInWindow, "recovery code", f.Secret).Limit(wrongRecoveryCodes, textTooManyCodes)
	if err := limit.Check(tx); err != nil {
		return err
	}
	spent, err := tx.Delete(recoveryCodesTable, sqlpart.New("user_id = ? AND code_hash = ?", f.UserID, secret.Digest(f.UserID, lookalikes.Replace(code))))
	if spent > 0 || err != nil {
		return err
	}
	return wrongGuess(ErrWrongCode, throttle.Spend(tx, limit))
}
