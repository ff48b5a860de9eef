package account

import (
	"time"

	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/messages"
	"steward/platform/messages/mail"
	"steward/platform/store"
)

// noticesAnHour bounds the mail of one kind, since an unverified account may bear a stranger's address.
const noticesAnHour = 5

// notice tells a user that their password or second factor has changed.
type notice struct {
	kind string
	what messages.Text
}

var (
	passwordChanged       = notice{"password_changed", textPasswordChanged}
	passwordWasReset      = notice{"password_reset", textPasswordWasReset}
	factorAdded           = notice{"mfa_added", textFactorAdded}
	factorRemoved         = notice{"mfa_removed", textFactorRemoved}
	recoveryCodesReplaced = notice{"recovery_codes_replaced", textRecoveryCodesReplaced}
	recoveryCodeUsed      = notice{"recovery_code_used", textRecoveryCodeUsed}
)

// event is its name in the audit trail.
func (n notice) event() string { return "auth." + n.kind }

func (n notice) queue(env *httpapi.Env, tx *store.Tx, account *identity.Account) error {
	if told, err := mail.CountRecent(tx, n.kind, account.ID, time.Hour); told >= noticesAnHour || err != nil {
		return err
	}
	when, link := tx.Now.UTC().Format("2006-01-02 15:04 MST"), env.PublicURL+"/forgot-password"
	return env.Mail.Queue(tx, mail.Message{
		Kind: n.kind, To: account.Email, Lang: account.PreferredLang, AboutID: account.ID,
		Subject: n.what,
		Body:    textNoticeBody.With("what", n.what, "email", account.Email, "time", when, "link", link),
	})
}

// after returns the change followed by the notice.
func (n notice) after(env *httpapi.Env, change identity.Change) identity.Change {
	return func(tx *store.Tx, account *identity.Account) error {
		if err := change(tx, account); err != nil {
			return err
		}
		return n.queue(env, tx, account)
	}
}
