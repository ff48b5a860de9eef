package identity

import (
	"net/http"
	"time"

	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Purpose is what the token in a link is for. An account has at most one token for each.
type Purpose string

// The purposes.
const (
	MailedReset Purpose = "mailed_reset"
	// PrintedReset is handed over by an operator, and so proves nothing about the email.
	PrintedReset Purpose = "printed_reset"
	Verification Purpose = "verification"
)

var resets = []Purpose{MailedReset, PrintedReset}

// Life is how long a token works.
func (p Purpose) Life() time.Duration {
	if p == MailedReset {
		return time.Hour
	}
	return 24 * time.Hour
}

// ErrLinkInvalid refuses a token, whatever is wrong with it.
var ErrLinkInvalid = fault.New(http.StatusBadRequest, "LINK_INVALID", textLinkInvalid)

type accountToken struct {
	UserID    string
	Purpose   Purpose
	TokenHash string
	ExpiresAt store.Instant
}

func (accountToken) TableName() string { return "account_tokens" }

// IssueToken returns a token that works once, in place of any earlier one for that purpose.
func IssueToken(tx *store.Tx, userID string, purpose Purpose) (string, error) {
	if _, err := lockAccount(tx, userID); err != nil {
		return "", err
	}
	if err := voidTokens(tx, userID, purpose); err != nil {
		return "", err
	}
	token := secret.NewToken()
	return token, tx.Create(accountToken{userID, purpose, secret.Digest(token), store.At(tx.Now.Add(purpose.Life()))})
}

func voidTokens(tx *store.Tx, userID string, purposes ...Purpose) error {
	_, err := tx.Delete(accountToken{}.TableName(), sqlpart.And(ofUser(userID), sqlpart.In("purpose", purposes)))
	return err
}

func findToken(tx *store.Tx, token string, purposes ...Purpose) (*accountToken, error) {
	live := sqlpart.New("token_hash = ? AND expires_at > ?", secret.Digest(token), tx.Stamp())
	found, err := store.Find[accountToken](tx, sqlpart.And(live, sqlpart.In("purpose", purposes)), "")
	if len(found) == 0 || err != nil {
		return nil, fault.OrElse(err, ErrLinkInvalid)
	}
	return &found[0], nil
}

// VerifyEmail takes the token only from someone signed in to its account. If the link alone were
// enough, the owner of an address could be led to verify an account whose password is another's.
func VerifyEmail(tx *store.Tx, claims *Claims, token string) error {
	account, err := lockSignedIn(tx, claims)
	if err != nil {
		return err
	}
	found, err := findToken(tx, token, Verification)
	if err != nil || found.UserID != account.ID {
		return fault.OrElse(err, ErrLinkInvalid)
	}
	return markVerified(tx, account.ID)
}

func markVerified(tx *store.Tx, userID string) error {
	if err := voidTokens(tx, userID, Verification); err != nil {
		return err
	}
	return UpdateAccount(tx, userID, store.Values{"is_verified": true})
}
