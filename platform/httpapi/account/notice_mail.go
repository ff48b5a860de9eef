package account

import (
	"time"

	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/messages/mail"
	"steward/platform/store"
)

// noticesAnHour bounds the mail of one kind, since an unverified account may bear a stranger's address.
const noticesAnHour = 5

// notice tells a user that their password or second factor has changed.
type notice struct{ kind, english, arabic string }

var (
	passwordChanged       = notice{"password_changed", "Your Steward password was changed", "تغيّرت كلمة مرورك في Steward"}
	passwordWasReset      = notice{"password_reset", "Your Steward password was reset", "أُعيد تعيين كلمة مرورك في Steward"}
	factorAdded           = notice{"mfa_added", "Two-step sign-in was turned on for your Steward account", "فُعّل التحقق بخطوتين لحسابك في Steward"}
	factorRemoved         = notice{"mfa_removed", "Two-step sign-in was turned off for your Steward account", "أُوقف التحقق بخطوتين لحسابك في Steward"}
	recoveryCodesReplaced = notice{"recovery_codes_replaced", "Your Steward recovery codes were replaced", "استُبدلت رموز الاسترداد لحسابك في Steward"}
	recoveryCodeUsed      = notice{"recovery_code_used", "A recovery code was used to sign in to Steward", "استُخدم رمز استرداد لتسجيل الدخول إلى Steward"}
)

const (
	englishNotice = `.

It happened to the account {email} on {time}.

If you did this or asked for it, there is nothing more to do. If not, reset your password now, and tell your organisation's administrator:

{link}`
	arabicNotice = `.

حدث ذلك للحساب {email} بتاريخ {time}.

إن كنت من فعل ذلك أو طلبه فلا يلزمك شيء. وإلا فأعد تعيين كلمة المرور الآن، وأبلغ مسؤول مؤسستك:

{link}`
)

// event is its name in the audit trail.
func (n notice) event() string { return "auth." + n.kind }

func (n notice) queue(env *httpapi.Env, tx *store.Tx, account *identity.Account) error {
	if told, err := mail.CountRecent(tx, n.kind, account.ID, time.Hour); told >= noticesAnHour || err != nil {
		return err
	}
	return env.Mail.Queue(tx, mail.Message{
		Template: mail.Template{
			Kind:    n.kind,
			English: mail.Text{Subject: n.english, Body: n.english + englishNotice},
			Arabic:  mail.Text{Subject: n.arabic, Body: n.arabic + arabicNotice},
		},
		To: account.Email, Lang: account.PreferredLang, AboutID: account.ID,
		Values: mail.Values{"email": account.Email, "time": tx.Now.UTC().Format("2006-01-02 15:04 MST"), "link": env.PublicURL + "/forgot-password"},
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
