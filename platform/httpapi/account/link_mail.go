package account

import (
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/messages/mail"
	"steward/platform/store"
)

const (
	resetPage    = "/reset-password"
	tooManyLinks = "Too many links were asked for; use the last one, or try again later"
)

// mailedLink is a message with a token. It holds no name, which a stranger could have chosen.
type mailedLink struct {
	purpose identity.Purpose
	page    string
	mail.Template
}

var resetLink = mailedLink{identity.MailedReset, resetPage, mail.Template{
	Kind: "reset_link",
	English: mail.Text{Subject: "Reset your Steward password", Body: `
To choose a new password for {email}, open this link within an hour:

{link}

Setting it signs you out everywhere, and ends your API keys and your links to an organisation's sign-in.

If you did not ask for this, you can ignore this message. Nothing has changed.`},
	Arabic: mail.Text{Subject: "إعادة تعيين كلمة مرور Steward", Body: `
لاختيار كلمة مرور جديدة للحساب {email}، افتح هذا الرابط خلال ساعة:

{link}

عند تعيينها يُسجَّل خروجك من كل الأجهزة، وتُلغى مفاتيح API وارتباط حسابك بالدخول عبر مؤسستك.

إن لم تطلب ذلك فيمكنك تجاهل هذه الرسالة. لم يتغير شيء.`},
}}

var verificationLink = mailedLink{identity.Verification, "/verify-email", mail.Template{
	Kind: "verification_link",
	English: mail.Text{Subject: "Verify your email for Steward", Body: `
To confirm that {email} is yours, open this link within a day, and sign in if you are asked to:

{link}

If you did not ask for this, someone else may have made an account with your address. Do not pass the link on.`},
	Arabic: mail.Text{Subject: "تأكيد بريدك في Steward", Body: `
لتأكيد أن {email} بريدك، افتح هذا الرابط خلال يوم، وسجّل الدخول إن طُلب منك ذلك:

{link}

إن لم تطلب ذلك فربما أنشأ شخص آخر حسابًا ببريدك. لا تشارك الرابط مع أحد.`},
}}

// issueLink puts the token in the fragment, which a browser sends to no server.
func issueLink(env *httpapi.Env, tx *store.Tx, userID string, purpose identity.Purpose, page string) (string, error) {
	token, err := identity.IssueToken(tx, userID, purpose)
	return env.PublicURL + page + "#token=" + token, err
}

// queue replaces the link before it, sent or not.
func (m mailedLink) queue(env *httpapi.Env, tx *store.Tx, account *identity.Account) error {
	link, err := issueLink(env, tx, account.ID, m.purpose, m.page)
	if err != nil {
		return err
	}
	if err := mail.Cancel(tx, m.Kind, account.ID); err != nil {
		return err
	}
	return env.Mail.Queue(tx, mail.Message{
		Template: m.Template, To: account.Email, Lang: account.PreferredLang, AboutID: account.ID, ExpiresAt: tx.Now.Add(m.purpose.Life()),
		Values: mail.Values{"email": account.Email, "link": link},
	})
}
