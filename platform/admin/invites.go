package admin

import (
	"steward/platform/guard"
	"steward/platform/sqlpart"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type invite struct {
	ID    string `json:"id" format:"uuid"`
	Email string `json:"email"`
	tenancy.Offer
	Status    string        `json:"status" validate:"oneof=pending expired accepted withdrawn"`
	InvitedBy *string       `json:"invitedBy" format:"uuid" doc:"A user's id; null for the command line."`
	CreatedAt store.Instant `json:"createdAt"`
	ExpiresAt store.Instant `json:"expiresAt"`
}

type issuedInvite struct {
	invite
	Token *string `json:"token" doc:"Only its hash is kept, so a repeat by Idempotency-Key has null here and in url."`
	URL   *string `json:"url"`
}

func describeInvite(c *guard.Call, stored *tenancy.Invite) invite {
	status := "pending"
	switch {
	case stored.AcceptedAt != nil:
		status = "accepted"
	case stored.WithdrawnAt != nil:
		status = "withdrawn"
	case stored.ExpiresAt <= c.Tx.Stamp():
		status = "expired"
	}
	return invite{stored.ID, stored.Email, stored.Offer, status, stored.InvitedBy, stored.CreatedAt, stored.ExpiresAt}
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
	list.Meta = page.Meta
	for i := range page.Data {
		list.Data = append(list.Data, describeInvite(c, &page.Data[i]))
	}
	return list, err
}

// issue answers with the token of the invite that offer returns.
func issue(c *guard.Call, offer func(*tenancy.Administration) (*tenancy.Invite, error)) (*issuedInvite, error) {
	admin, err := c.Administer()
	if err != nil {
		return nil, err
	}
	made, err := offer(admin)
	if err != nil {
		return nil, err
	}
	c.ResultID = made.ID
	return &issuedInvite{describeInvite(c, made), &made.Token, new(made.Link(c.Env.PublicURL))}, nil
}

func createInvite(c *guard.Call, input tenancy.NewInvite) (*issuedInvite, error) {
	return issue(c, func(admin *tenancy.Administration) (*tenancy.Invite, error) { return admin.Invite(input) })
}

func resendInvite(c *guard.Call, _ guard.None) (*issuedInvite, error) {
	return issue(c, func(admin *tenancy.Administration) (*tenancy.Invite, error) { return admin.Resend(c.ID("id")) })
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
	return &issuedInvite{invite: describeInvite(c, stored)}, nil
}

func withdrawInvite(c *guard.Call, _ guard.None) (guard.None, error) {
	admin, err := c.Administer()
	if err != nil {
		return guard.None{}, err
	}
	return guard.None{}, admin.Withdraw(c.ID("id"))
}
