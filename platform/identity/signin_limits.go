package identity

import (
	"crypto/subtle"
	"slices"
	"time"

	"steward/platform/base/secret"
	"steward/platform/store"
	"steward/platform/store/throttle"
)

// Failures are counted for an email from one address, and more loosely from anywhere. An address
// is never refused as a whole, since a school is behind one: if it fails often, it gets fewer
// tries for each email. Browsers that have signed in to the account before have counts of their
// own, so that strangers cannot lock its user out.
const (
	signInWindow       = 15 * time.Minute
	failuresPerAddress = 10
	failuresPerEmail   = 100
	noisyAddressFrom   = 100
	failuresWhenNoisy  = 3
)

// BrowserMark is what a browser keeps to show that it has known the account's present password.
// It opens nothing, and without the hash's salt it is no help in guessing.
func (a *Account) BrowserMark() string {
	const length = 32
	return secret.Digest("known browser", a.ID, store.Text(a.PasswordHash))[:length]
}

func (a *Account) knowsAny(marks []string) bool {
	if a == nil || a.PasswordHash == nil {
		return false
	}
	own := []byte(a.BrowserMark())
	return slices.ContainsFunc(marks, func(mark string) bool { return subtle.ConstantTimeCompare([]byte(mark), own) == 1 })
}

type signInLimits struct {
	// own is the narrowest count, which a success clears.
	own, anywhere throttle.Limit
	address       throttle.Counter
	isKnown       bool
}

func (a Attempt) limitsFor(account *Account) signInLimits {
	kind, subject, network := "sign-in", NormalEmail(a.Email), throttle.Network(a.Address)
	isKnown := account.knowsAny(a.BrowserMarks)
	if isKnown {
		kind, subject = "sign-in by a known browser", account.BrowserMark()
	}
	return signInLimits{
		own:      throttle.New(signInWindow, kind, subject, network).Limit(failuresPerAddress, textTooManySignIns),
		anywhere: throttle.New(signInWindow, kind, subject).Limit(failuresPerEmail, textTooManySignIns),
		address:  throttle.New(signInWindow, "sign-in by address", network),
		isKnown:  isKnown,
	}
}

func (l signInLimits) check(tx *store.Tx) error {
	noise, _, err := l.address.Count(tx)
	if err != nil {
		return err
	}
	if noise >= noisyAddressFrom && !l.isKnown {
		l.own.Most = failuresWhenNoisy
	}
	if err := l.own.Check(tx); err != nil {
		return err
	}
	return l.anywhere.Check(tx)
}

// hold checks again under a lock, since guesses sent all at once have all passed the first check.
func (l signInLimits) hold(tx *store.Tx) error {
	if _, err := l.own.Add(tx, 0); err != nil {
		return err
	}
	return l.check(tx)
}

func (l signInLimits) countFailure(tx *store.Tx) error {
	if err := throttle.Spend(tx, l.own, l.anywhere); err != nil {
		return err
	}
	_, err := l.address.Add(tx, 1)
	return err
}
