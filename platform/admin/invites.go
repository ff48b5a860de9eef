package admin

import (
	"steward/platform/guard"
	"steward/platform/mail"
	"steward/platform/sqlpart"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type invite struct {
	ID    string `json:"id" format:"uuid"`
	Email string `json:"email"`
	tenancy.Offer
	Status     string        `json:"status" validate:"oneof=pending expired accepted withdrawn"`
	InvitedBy  *string       `json:"invitedBy" format:"uuid" doc:"A user's id; null for the command line."`
	CreatedAt  store.Instant `json:"createdAt"`
	ExpiresAt  store.Instant `json:"expiresAt"`
	MailStatus *string       `json:"mailStatus" validate:"omitnil,oneof=queued sent failed cancelled" doc:"Of its last mail. Null if there is none."`
}

type issuedInvite struct {
	invite
	Token    *string `json:"token" doc:"Only its hash is kept, so a repeat by Idempotency-Key has null here and in url."`
	URL      *string `json:"url"`
	IsMailOn bool    `json:"isMailOn" doc:"If false, nothing was mailed: pass the link on yourself."`
}

func describeInvite(c *guard.Call, stored *tenancy.Invite, mailStatuses map[string]string) invite {
	status := "pending"
	switch {
	case stored.AcceptedAt != nil:
		status = "accepted"
	case stored.WithdrawnAt != nil:
		status = "withdrawn"
	case stored.ExpiresAt <= c.Tx.Stamp():
		status = "expired"
	}
	return invite{stored.ID, stored.Email, stored.Offer, status, stored.InvitedBy, stored.CreatedAt, stored.ExpiresAt, store.Optional(mailStatuses[stored.ID])}
}

type inviteQuery struct {
	guard.Paging
	Status *string `json:"status" validate:"omitnil,oneof=open accepted withdrawn all" doc:"open by default, which is pending or expired."`
}

var invitesByStatus = map[string]sqlpart.Part{
	"": tenancy.Open, "open": tenancy.Open, "all": sqlpart.True,
	"accepted": sqlpart.New("accepted_at IS NOT NULL"), "withdrawn": sqlpart.New("withdrawn_at IS NOT NULL"),
}

func listInvites(c *guard.Call, query inviteQuery) (list guard.List[invite], err error) {
	from := sqlpart.Concat("{invites} i WHERE ", invitesByStatus[store.Text(query.Status)])
	page, err := guard.Query[tenancy.Invite](c.Tx, query.Paging, sqlpart.New("*"), from, sqlpart.New("id DESC"))
	if err != nil {
		return list, err
	}
	var ids []string
	for _, stored := range page.Data {
		ids = append(ids, stored.ID)
	}
	mailStatuses, err := mail.LastStatuses(c.Tx, inviteMail.Kind, ids...)
	list.Meta = page.Meta
	for i := range page.Data {
		list.Data = append(list.Data, describeInvite(c, &page.Data[i], mailStatuses))
	}
	return list, err
}

type mailing struct {
	Lang *string `json:"lang" validate:"omitnil,oneof=en ar" doc:"Of the mail to someone without an account. By default English, with Arabic if the tenant has an Arabic name."`
}

type newInvite struct {
	tenancy.NewInvite
	mailing
}

// issue mails the invite that offer returns, and answers with its token.
func issue(c *guard.Call, how mailing, offer func(*tenancy.Administration) (*tenancy.Invite, error)) (*issuedInvite, error) {
	admin, err := c.Administer()
	if err != nil {
		return nil, err
	}
	made, err := offer(admin)
	if err != nil {
		return nil, err
	}
	c.ResultID = made.ID
	if err := MailInvite(c.Env, c.Tx, c.Tenant, made, store.Text(how.Lang)); err != nil {
		return nil, err
	}
	mailStatuses, err := mail.LastStatuses(c.Tx, inviteMail.Kind, made.ID)
	return &issuedInvite{describeInvite(c, made, mailStatuses), &made.Token, new(made.Link(c.Env.PublicURL)), c.Env.Mail.IsOn()}, err
}

func createInvite(c *guard.Call, input newInvite) (*issuedInvite, error) {
	return issue(c, input.mailing, func(admin *tenancy.Administration) (*tenancy.Invite, error) { return admin.Invite(input.NewInvite) })
}

func resendInvite(c *guard.Call, how mailing) (*issuedInvite, error) {
	return issue(c, how, func(admin *tenancy.Administration) (*tenancy.Invite, error) { return admin.Resend(c.ID("id")) })
}

func replayInvite(c *guard.Call, _ guard.Groups) (*issuedInvite, error) {
	admin, err := c.Administer()
	if err != nil {
		return nil, err
	}
	stored, err := admin.Review(c.ResultID)
	if err != nil {
		return nil, err
	}
	mailStatuses, err := mail.LastStatuses(c.Tx, inviteMail.Kind, stored.ID)
	return &issuedInvite{invite: describeInvite(c, stored, mailStatuses), IsMailOn: c.Env.Mail.IsOn()}, err
}

func withdrawInvite(c *guard.Call, _ guard.None) (guard.None, error) {
	admin, err := c.Administer()
	if err != nil {
		return guard.None{}, err
	}
	if err := admin.Withdraw(c.ID("id")); err != nil {
		return guard.None{}, err
	}
	return guard.None{}, mail.Cancel(c.Tx, inviteMail.Kind, c.ID("id"))
}
