package identity

import (
	"context"
	"crypto/rand"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/trustelem/zxcvbn/frequency"
	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"

	"steward/platform/base/fault"
)

const (
	minPasswordLength = 10
	maxPasswordLength = 128
)

// argonCost is stored with each hash, so raising it keeps older passwords working.
type argonCost struct {
	memoryKiB, passes uint32
	lanes             uint8
}

var currentCost = argonCost{memoryKiB: 19 * 1024, passes: 2, lanes: 1}

// LowerHashCostForTests makes new hashes cheap, since hashing would be most of a test's time.
func LowerHashCostForTests() { currentCost = argonCost{memoryKiB: 8, passes: 1, lanes: 1} }

const costFormat = "m=%d,t=%d,p=%d"

// hashing caps the hashes under way, each of which holds its memory and a core.
var hashing = make(chan struct{}, min(4, runtime.GOMAXPROCS(0)))

func (cost argonCost) hash(ctx context.Context, password string, salt []byte) (string, error) {
	select {
	case hashing <- struct{}{}:
		defer func() { <-hashing }()
	case <-ctx.Done():
		return "", ctx.Err()
	}
	// Keyboards compose accented letters in different ways.
	key := argon2.IDKey([]byte(norm.NFKC.String(password)), salt, cost.passes, cost.memoryKiB, cost.lanes, 32)
	encode := base64.RawStdEncoding.EncodeToString
	return fmt.Sprintf("$argon2id$v=%d$"+costFormat+"$%s$%s", argon2.Version, cost.memoryKiB, cost.passes, cost.lanes, encode(salt), encode(key)), nil
}

// HashPassword refuses a weak password for the account of an email, and hashes any other. It is slow:
// call it outside a transaction.
func HashPassword(ctx context.Context, password, email string) (string, error) {
	if length := utf8.RuneCountInString(password); length < minPasswordLength || length > maxPasswordLength {
		return "", fault.Invalid("password", textPasswordLength.With("least", minPasswordLength, "most", maxPasswordLength))
	}
	if NormalEmail(norm.NFKC.String(password)) == NormalEmail(email) {
		return "", fault.Invalid("password", textPasswordIsEmail)
	}
	if isCommon(password) {
		return "", fault.Invalid("password", textPasswordTooCommon)
	}
	return currentCost.hash(ctx, password, []byte(rand.Text()))
}

var errSamePassword = fault.Invalid("password", textSamePassword)

// HashReplacement is HashPassword for an account that may have a password, which it refuses too.
// That tells what the password is, so it is only for someone who may reset it.
func HashReplacement(ctx context.Context, password string, account *Account) (string, error) {
	hash, err := HashPassword(ctx, password, account.Email)
	if err != nil || account.PasswordHash == nil {
		return hash, err
	}
	if isSame, err := passwordMatches(ctx, password, account.PasswordHash); isSame || err != nil {
		return "", fault.OrElse(err, errSamePassword)
	}
	return hash, nil
}

// HashChange is HashPassword for someone who gives their current password. It compares the two as
// typed, so that a stolen session cannot use it to guess.
func HashChange(ctx context.Context, password, current, email string) (string, error) {
	if norm.NFKC.String(password) == norm.NFKC.String(current) {
		return "", errSamePassword
	}
	return HashPassword(ctx, password, email)
}

// passwordMatches takes as long without a hash as with one, so that time does not tell whether
// an account exists.
func passwordMatches(ctx context.Context, password string, stored *string) (bool, error) {
	if stored == nil {
		_, err := currentCost.hash(ctx, password, []byte(rand.Text()))
		return false, err
	}
	parts := strings.Split(*stored, "$")
	if len(parts) != 6 {
		return false, errors.New("a stored password hash is malformed")
	}
	var cost argonCost
	if _, err := fmt.Sscanf(parts[3], costFormat, &cost.memoryKiB, &cost.passes, &cost.lanes); err != nil {
		return false, err
	}
	salt, err := base64.RawStdEncoding.DecodeString(parts[4])
	if err != nil {
		return false, err
	}
	computed, err := cost.hash(ctx, password, salt)
	return subtle.ConstantTimeCompare([]byte(computed), []byte(*stored)) == 1, err
}

var keyboardRuns = []string{"01234567890123456789", "98765432109876543210", "abcdefghijklmnopqrstuvwxyz", "qwertyuiopasdfghjklzxcvbnm"}

// isCommon finds a much-used password, word or name, also with a few digits or signs after it,
// and repeats and keyboard runs. It scans zxcvbn's lists, which that library would index at every start.
func isCommon(password string) bool {
	lower := strings.ToLower(password)
	stem := strings.TrimRightFunc(lower, func(r rune) bool { return !unicode.IsLetter(r) })
	if len(lower)-len(stem) > 6 {
		stem = lower
	}
	unit := lower[:strings.Index((lower + lower)[1:], lower)+1]
	for _, list := range frequency.FrequencyLists {
		if slices.ContainsFunc(list, func(common string) bool { return common == lower || common == stem || common == unit }) {
			return true
		}
	}
	return utf8.RuneCountInString(unit) <= 4 || slices.ContainsFunc(keyboardRuns, func(run string) bool { return strings.Contains(run, lower) })
}
