package admin

import (
	"cmp"
	"time"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// alertPause bounds the mail that a stranger can cause, since anyone can fail to sign in.
const alertPause = time.Hour

// The mail names nobody. Who it was shows on the page, to those who may read that.
var (
	englishAlert = mail.Text{Subject: "Security alert at {tenant}", Body: `
{what}

It happened at {tenant} on {time}. For the details, and any further alerts, sign in:

{link}

You get this because you administer {tenant} and can read its audit trail.`}
	arabicAlert = mail.Text{Subject: "تنبيه أمني في {tenant}", Body: `
{what}

حدث ذلك في {tenant} بتاريخ {time}. للاطلاع على التفاصيل وعلى أي تنبيهات أخرى، سجّل الدخول:

{link}

وصلتك هذه الرسالة لأنك من مديري {tenant} ويمكنك قراءة سجل التدقيق.`}
)

func describeAlert(name string) (english, arabic string) {
	switch name {
	case audit.Refusal.Alert:
		return "Someone was refused access many times within a few minutes.", "رُفض وصول أحد المستخدمين مرات عديدة خلال دقائق."
	case audit.FailedSignIn.Alert:
		return "Signing in to a member's account failed many times within a few minutes.", "فشل تسجيل الدخول إلى حساب أحد الأعضاء مرات عديدة خلال دقائق."
	case audit.FailedInvite.Alert:
		return "Someone tried to accept an invite and was refused.", "حاول أحدهم قبول دعوة فرُفض طلبه."
	}
	return "An alert was raised.", "صدر تنبيه."
}

func readsAlerts(granted *access.Access) bool { return granted.To(Audit).Union.Read != 0 }

// alertee returns the member as a caller, or nil unless they are an admin who could open the alerts now.
func alertee(env *httpapi.Env, tx *store.Tx, memberID string) (*tenancy.Caller, error) {
	caller, err := env.Tenancy.CallerOfMember(tx, memberID, "")
	if fault.As(err) != nil {
		return nil, nil //nolint:nilerr // Someone who would be refused is no alertee.
	}
	if err != nil || !caller.Access.TenantRole.AtLeast(access.Admin) || !readsAlerts(caller.Access) {
		return nil, err
	}
	return caller, nil
}

func alertKind(env *httpapi.Env) mail.Kind {
	return mail.Kind{
		IsWanted: func(tx *store.Tx, memberID string) (bool, error) {
			caller, err := alertee(env, tx, memberID)
			return caller != nil, err
		},
		Visible: func(granted *access.Access, _ access.Viewer) sqlpart.Part {
			if readsAlerts(granted) {
				return sqlpart.True
			}
			return sqlpart.False
		},
	}
}

// MailAlert queues an alert for the tenant's admins, in the transaction that records it.
func MailAlert(env *httpapi.Env, tx *store.Tx, alert audit.Event) error {
	if !env.Mail.IsOn() {
		return nil
	}
	admins := sqlpart.In("tenant_role", []access.TenantRole{access.Owner, access.Admin})
	memberIDs, err := store.Column[string](tx, sqlpart.Concat("SELECT id FROM {members} m WHERE ", admins))
	if err != nil {
		return err
	}
	for _, memberID := range memberIDs {
		if err := mailAlertTo(env, tx, alert, memberID); err != nil {
			return err
		}
	}
	return nil
}

func mailAlertTo(env *httpapi.Env, tx *store.Tx, alert audit.Event, memberID string) error {
	if told, err := mail.CountRecent(tx, alert.Name, memberID, alertPause); told > 0 || err != nil {
		return err
	}
	caller, err := alertee(env, tx, memberID)
	if caller == nil {
		return err
	}
	account, err := identity.FindAccount(tx, caller.UserID)
	if err != nil {
		return err
	}
	tenant := caller.Tenant
	english, arabic := describeAlert(alert.Name)
	return env.Mail.Queue(tx, mail.Message{
		Template: mail.Template{Kind: alert.Name, English: englishAlert, Arabic: arabicAlert}, To: account.Email, Lang: account.PreferredLang, AboutID: memberID,
		Values:       mail.Values{"what": english, "tenant": tenant.NameEn, "time": tenant.In(alert.At).Format(timeLayout), "link": env.PublicURL + "/alerts"},
		ArabicValues: mail.Values{"what": arabic, "tenant": cmp.Or(store.Text(tenant.NameAr), tenant.NameEn)},
	})
}
