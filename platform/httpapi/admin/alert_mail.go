package admin

import (
	"time"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/messages"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// alertPause bounds the mail that a stranger can cause, since anyone can fail to sign in.
const alertPause = time.Hour

// describeAlert names nobody. Who it was shows on the page, to those who may read that.
func describeAlert(name string) messages.Text {
	switch name {
	case audit.Refusal.Alert:
		return textManyRefusals
	case audit.FailedSignIn.Alert:
		return textManyFailedSignIns
	case audit.FailedInvite.Alert:
		return textFailedInvite
	}
	return textOtherAlert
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
	tenant, when := caller.Tenant.Name(), caller.Tenant.In(alert.At).Format(timeLayout)
	return env.Mail.Queue(tx, mail.Message{
		Kind: alert.Name, To: account.Email, Lang: account.PreferredLang, AboutID: memberID,
		Subject: textAlertSubject.With("tenant", tenant),
		Body: textAlertBody.With("what", describeAlert(alert.Name), "tenant", tenant, "time", when,
			"link", env.PublicURL+"/alerts"),
	})
}
