package account

import (
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/messages"
	"steward/platform/messages/mail"
	"steward/platform/store"
)

const resetPage = "/reset-password"

// mailedLink is a message with a token. It holds no name, which a stranger could have chosen.
type mailedLink struct {
	purpose identity.Purpose
	page    string
	kind    string
	subject messages.Text
	body    func(email, link string) messages.Text
}

var resetLink = mailedLink{
	purpose: identity.MailedReset, page: resetPage, kind: "reset_link", subject: textResetSubject,
	body: func(email, link string) messages.Text { return textResetBody.With("email", email, "link", link) },
}

var verificationLink = mailedLink{
	purpose: identity.Verification, page: "/verify-email", kind: "verification_link", subject: textVerificationSubject,
	body: func(email, link string) messages.Text { return textVerificationBody.With("email", email, "link", link) },
}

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
	if err := mail.Cancel(tx, m.kind, account.ID); err != nil {
		return err
	}
	return env.Mail.Queue(tx, mail.Message{
		Kind: m.kind, Subject: m.subject, Body: m.body(account.Email, link),
		To: account.Email, Lang: account.PreferredLang, AboutID: account.ID, ExpiresAt: tx.Now.Add(m.purpose.Life()),
	})
}
