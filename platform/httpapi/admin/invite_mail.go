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

var inviteMail = mail.Template{
	Kind: tenancy.InviteMail,
	English: mail.Text{Subject: "You are invited to {tenant}", Body: `
{tenant} invites you to join it on Steward. To accept, open this link by {date}:

{link}

The link is for you alone. If you did not expect it, you can ignore this message.`},
	Arabic: mail.Text{Subject: "دعوة للانضمام إلى {tenant}", Body: `
وصلتك دعوة للانضمام إلى {tenant} على Steward. لقبولها، افتح هذا الرابط في موعد أقصاه {date}:

{link}

هذا الرابط لك وحدك. إن لم تكن تتوقع هذه الرسالة فيمكنك تجاهلها.`},
}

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
	if err := mail.Cancel(tx, inviteMail.Kind, invite.ID); err != nil || !env.Mail.IsOn() {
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
		Template: inviteMail, To: invite.Email, Lang: cmp.Or(lang, mail.LangOfTenant(tenant.NameAr)), AboutID: invite.ID, ExpiresAt: expiresAt,
		Values:       mail.Values{"tenant": tenant.NameEn, "link": invite.Link(env.PublicURL), "date": tenant.In(expiresAt).Format(timeLayout)},
		ArabicValues: mail.Values{"tenant": cmp.Or(store.Text(tenant.NameAr), tenant.NameEn)},
	})
}
