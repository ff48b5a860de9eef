package admin

import (
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type explainQuery struct {
	MemberID   store.ID        `json:"memberId" validate:"required"`
	Permission string          `json:"permission" validate:"required"`
	RecordID   store.ID        `json:"recordId" doc:"Without one, the answer is whether the permission holds on any record."`
	Profile    *access.Profile `json:"profile" doc:"The member's default if absent."`
}

func (h handlers) explain(c *guard.Call, query explainQuery) (access.Explanation, error) {
	admin, err := c.Administer()
	if err != nil {
		return access.Explanation{}, err
	}
	inquiry := tenancy.Inquiry{MemberID: string(query.MemberID), Permission: query.Permission, RecordID: string(query.RecordID), Profile: store.Text(query.Profile)}
	return admin.Explain(inquiry, h.registry.Name)
}

type whoCanQuery struct {
	guard.Paging
	Entity   string   `json:"entity" validate:"required"`
	RecordID store.ID `json:"recordId" validate:"required"`
}

func whoCan(c *guard.Call, query whoCanQuery) (list guard.List[tenancy.Viewer], err error) {
	admin, err := c.Administer()
	if err != nil {
		return list, err
	}
	viewers, err := admin.WhoCan(query.Entity, string(query.RecordID))
	return guard.PageOf(viewers, query.Paging), err
}

type viewAsRequest struct {
	MemberID store.ID        `json:"memberId" validate:"required"`
	Profile  *access.Profile `json:"profile"`
}

type viewAsToken struct {
	AccessToken          string `json:"accessToken"`
	AccessTokenExpiresAt int64  `json:"accessTokenExpiresAt" doc:"Unix seconds."`
}

func viewAs(c *guard.Call, input viewAsRequest) (token viewAsToken, err error) {
	member, err := tenancy.LoadMember(c.Tx, string(input.MemberID))
	if member == nil || err != nil {
		return token, fault.OrElse(err, fault.Invalid("memberId", "must be the id of a member"))
	}
	event := audit.Event{Actor: c.Actor, Name: "view_as.started", Entity: tenancy.MemberEntity, RecordID: member.ID}
	event.ViewedAs = member.UserID
	if err := audit.Append(c.Tx, event); err != nil {
		return token, err
	}
	// The token is tied to the owner's session, so that signing out ends it too.
	signed, expires, err := c.Env.Identity.Sign(c.UserID, identity.Claims{
		SessionID: c.Claims.SessionID, TokenVersion: c.Claims.TokenVersion, Profile: store.Text(input.Profile),
		ViewAs: &identity.ViewAs{TenantID: c.Tenant.ID, MemberID: string(input.MemberID)},
	})
	return viewAsToken{signed, expires.Unix()}, err
}
