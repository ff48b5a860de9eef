package identity

import (
	"context"
	"net/http"
	"time"

	"steward/platform/access"
	"steward/platform/fault"
	"steward/platform/store"
	"steward/platform/throttle"
)

// Failures are counted for an email from one address, and more loosely from anywhere. So a
// school behind one address is never locked out together, nor a user by one stranger.
const (
	signInWindow       = 15 * time.Minute
	failuresPerAddress = 10
	failuresPerEmail   = 100
)

// ErrWrongPassword is also the answer for an email that has no account.
var ErrWrongPassword = fault.New(http.StatusUnauthorized, fault.Unauthenticated.Code, "The email or password is wrong")

// Attempt is one try at signing in.
type Attempt struct {
	Email, Password string
	Profile         access.Profile
	Device
}

type signInLimit struct {
	throttle.Counter
	failures int
}

func (a Attempt) limits() []signInLimit {
	email := NormalEmail(a.Email)
	return []signInLimit{
		{throttle.New(signInWindow, "sign-in", email, a.Address), failuresPerAddress},
		{throttle.New(signInWindow, "sign-in", email), failuresPerEmail},
	}
}

func (a Attempt) checkLimits(tx *store.Tx) error {
	for _, limit := range a.limits() {
		failures, left, err := limit.Count(tx)
		if err != nil {
			return err
		}
		if failures >= limit.failures {
			return fault.TooFast("Too many failed sign-ins; try again later", left)
		}
	}
	return nil
}

func (a Attempt) countFailure(tx *store.Tx) error {
	for _, limit := range a.limits() {
		if _, err := limit.Add(tx, 1); err != nil {
			return err
		}
	}
	return nil
}

// SignIn starts a session. The account is returned whenever it exists, for the audit trail.
func (s *Service) SignIn(ctx context.Context, attempt Attempt) (tokens *Tokens, account *Account, err error) {
	err = s.db.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
		if account, err = FindAccountByEmail(tx, attempt.Email); err != nil {
			return err
		}
		return attempt.checkLimits(tx)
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
	// A client that hangs up must still have its failure counted.
	err = s.db.Write(context.WithoutCancel(ctx), store.Global, func(tx *store.Tx) (err error) {
		// Guesses sent all at once have all passed the first check. Adding nothing locks the count.
		if _, err := attempt.limits()[0].Add(tx, 0); err != nil {
			return err
		}
		if err := attempt.checkLimits(tx); err != nil {
			return err
		}
		if !matches {
			return attempt.countFailure(tx)
		}
		if !account.IsActive {
			return fault.UserInactive
		}
		if err := attempt.limits()[0].Reset(tx); err != nil {
			return err
		}
		tokens, err = s.startSession(tx, account, attempt.Profile, SessionTerms{AuthProvider: LocalProvider}, attempt.Device)
		return err
	})
	if tokens == nil || err != nil {
		return nil, account, fault.OrElse(err, ErrWrongPassword)
	}
	return tokens, account, nil
}
