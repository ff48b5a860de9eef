package admin

import (
	"steward/platform/audit"
	"steward/platform/httpapi"
	"steward/platform/messages/mail"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

const timeLayout = "2006-01-02 15:04 MST"

// MailKinds returns the rules of the mail that this package queues.
func MailKinds(env *httpapi.Env) map[string]mail.Kind {
	kinds := map[string]mail.Kind{tenancy.InviteMail: inviteKind}
	for _, alert := range audit.Alerts {
		kinds[alert] = alertKind(env)
	}
	return kinds
}

type mailQuery struct {
	lists.Paging
	Status *string `json:"status" validate:"omitnil,oneof=queued sent failed cancelled"`
}

func listMail(c *httpapi.Call, query mailQuery) (lists.List[mail.Delivery], error) {
	where := c.Env.Mail.Visible(c.Access, c.Viewer)
	if query.Status != nil {
		where = sqlpart.And(where, sqlpart.New("status = ?", *query.Status))
	}
	return lists.Query[mail.Delivery](c.Tx, query.Paging, mail.DeliveryColumns, mail.Rows(c.Tx, where), sqlpart.New("id DESC"))
}
