package admin

import (
	"cmp"

	"steward/platform/access"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

var inviteKind = mail.Kind{
	IsWanted: func(tx *store.Tx, id string) (bool, error) {
		open, err := tx.Count(sqlpart.Concat("{invites} i WHERE ", sqlpart.And(tenancy.Open, sqlpart.New("id = ?", id))))
		return open > 0, err
	},
	Visible: func(*access.Access, access.Viewer) sqlpart.Part { return sqlpart.True },
}

// MailInvite queues an invite that has just been issued, in place of any older link. It is in the
// language of the invitee's account, or else in lang, or else in the tenant's.
func MailInvite(env *httpapi.Env, tx *store.Tx, tenant *tenancy.Tenant, invite *tenancy.Invite, lang string) error {
	if err := mail.Cancel(tx, tenancy.InviteMail, invite.ID); err != nil || !env.Mail.IsOn() {
		return err
	}
	account, err := identity.FindAccountByEmail(tx, invite.Email)
	if err != nil {
		return err
	}
	if account != nil {
		lang = account.PreferredLang
	}
	expiresAt := invite.ExpiresAt.Time()
	return env.Mail.Queue(tx, mail.Message{
		Kind: tenancy.InviteMail, To: invite.Email, Lang: cmp.Or(lang, mail.LangOfTenant(tenant.NameAr)),
		AboutID: invite.ID, ExpiresAt: expiresAt,
		Subject: textInviteSubject.With("tenant", tenant.Name()),
		Body: textInviteBody.With("tenant", tenant.Name(), "link", invite.Link(env.PublicURL),
			"date", tenant.In(expiresAt).Format(timeLayout)),
	})
}
