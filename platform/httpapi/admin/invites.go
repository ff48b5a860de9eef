package admin

import (
	"slices"

	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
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
	HasRival   bool          `json:"hasRival" doc:"This invite and another to the same email are both pending. Resending one withdraws the other."`
}

type issuedInvite struct {
	invite
	Token    *string  `json:"token" doc:"Only its hash is kept, so a repeat by Idempotency-Key has null here and in url."`
	URL      *string  `json:"url"`
	IsMailOn bool     `json:"isMailOn" doc:"If false, nothing was mailed: pass the link on yourself."`
	Replaced []string `json:"replaced" doc:"The ids of the open invites to this email that were withdrawn. Empty in a repeat."`
}

func describeInvite(c *httpapi.Call, stored *tenancy.Invite, mailStatuses map[string]string) invite {
	status := "pending"
	switch {
	case stored.AcceptedAt != nil:
		status = "accepted"
	case stored.WithdrawnAt != nil:
		status = "withdrawn"
	case stored.ExpiresAt <= c.Tx.Stamp():
		status = "expired"
	}
	return invite{
		ID: stored.ID, Email: stored.Email, Offer: stored.Offer, Status: status, InvitedBy: stored.InvitedBy,
		CreatedAt: stored.CreatedAt, ExpiresAt: stored.ExpiresAt, MailStatus: store.Optional(mailStatuses[stored.ID]),
	}
}

type inviteQuery struct {
	lists.Paging
	Status *string `json:"status" validate:"omitnil,oneof=open accepted withdrawn all" doc:"open by default, which is pending or expired."`
	Email  string  `json:"email" validate:"max=254" doc:"Only those to this address."`
}

var invitesByStatus = map[string]sqlpart.Part{
	"": tenancy.Open, "open": tenancy.Open, "all": sqlpart.True,
	"accepted": sqlpart.New("accepted_at IS NOT NULL"), "withdrawn": sqlpart.New("withdrawn_at IS NOT NULL"),
}

func listInvites(c *httpapi.Call, query inviteQuery) (list lists.List[invite], err error) {
	where := invitesByStatus[store.Text(query.Status)]
	if query.Email != "" {
		where = sqlpart.And(where, sqlpart.New("email = ?", identity.NormalEmail(query.Email)))
	}
	from := sqlpart.Concat("{invites} i WHERE ", where)
	page, err := lists.Query[tenancy.Invite](c.Tx, query.Paging, sqlpart.New("*"), from, sqlpart.New("id DESC"))
	if err != nil {
		return list, err
	}
	var ids []string
	for _, stored := range page.Data {
		ids = append(ids, stored.ID)
	}
	mailStatuses, err := mail.LastStatuses(c.Tx, tenancy.InviteMail, ids...)
	if err != nil {
		return list, err
	}
	doubled, err := invitedTwice(c.Tx)
	list.Meta = page.Meta
	for i := range page.Data {
		described := describeInvite(c, &page.Data[i], mailStatuses)
		described.HasRival = described.Status == "pending" && slices.Contains(doubled, described.Email)
		list.Data = append(list.Data, described)
	}
	return list, err
}

// invitedTwice lists the emails with several live links, which only an older version could store.
func invitedTwice(tx *store.Tx) ([]string, error) {
	pending := sqlpart.And(tenancy.Open, sqlpart.New("expires_at > ?", tx.Stamp()))
	return store.Column[string](tx, sqlpart.Concat(
		"SELECT email FROM {invites} i WHERE ", pending, " GROUP BY email HAVING count(*) > 1"))
}

type mailing struct {
	Lang *string `json:"lang" validate:"omitnil,oneof=en ar" doc:"Of the mail to someone without an account. By default English, with Arabic if the tenant has an Arabic name."`
}

type newInvite struct {
	tenancy.NewInvite
	mailing
}

// issue mails the invite that offer returns, and answers with its token.
func issue(c *httpapi.Call, how mailing, offer func(*tenancy.Administration) (*tenancy.Invite, error)) (*issuedInvite, error) {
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
	mailStatuses, err := mail.LastStatuses(c.Tx, tenancy.InviteMail, made.ID)
	return &issuedInvite{
		invite: describeInvite(c, made, mailStatuses), Token: &made.Token, URL: new(made.Link(c.Env.PublicURL)),
		IsMailOn: c.Env.Mail.IsOn(), Replaced: made.Replaced,
	}, err
}

func createInvite(c *httpapi.Call, input newInvite) (*issuedInvite, error) {
	return issue(c, input.mailing, func(admin *tenancy.Administration) (*tenancy.Invite, error) { return admin.Invite(input.NewInvite) })
}

func resendInvite(c *httpapi.Call, how mailing) (*issuedInvite, error) {
	return issue(c, how, func(admin *tenancy.Administration) (*tenancy.Invite, error) { return admin.Resend(c.ID("id")) })
}

func replayInvite(c *httpapi.Call, _ strict.Groups) (*issuedInvite, error) {
	admin, err := c.Administer()
	if err != nil {
		return nil, err
	}
	stored, err := admin.Review(c.ResultID)
	if err != nil {
		return nil, err
	}
	mailStatuses, err := mail.LastStatuses(c.Tx, tenancy.InviteMail, stored.ID)
	return &issuedInvite{invite: describeInvite(c, stored, mailStatuses), IsMailOn: c.Env.Mail.IsOn()}, err
}

func withdrawInvite(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	admin, err := c.Administer()
	if err != nil {
		return httpapi.None{}, err
	}
	return httpapi.None{}, admin.Withdraw(c.ID("id"))
}
