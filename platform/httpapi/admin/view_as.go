package admin

import (
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type viewAsRequest struct {
	MemberID store.ID        `json:"memberId" validate:"required"`
	Profile  *access.Profile `json:"profile"`
}

type viewAsToken struct {
	AccessToken          string `json:"accessToken"`
	AccessTokenExpiresAt int64  `json:"accessTokenExpiresAt" doc:"Unix seconds."`
}

func viewAs(c *httpapi.Call, input viewAsRequest) (token viewAsToken, err error) {
	member, err := tenancy.LoadMember(c.Tx, string(input.MemberID))
	if member == nil || err != nil {
		return token, fault.OrElse(err, fault.Invalid("memberId", fault.TextNotIDOf.With("noun", "member")))
	}
	event := audit.Event{Actor: c.Actor, Name: "view_as.started", Entity: tenancy.MemberEntity, RecordID: member.ID}
	event.ViewedAs = member.UserID
	if err := audit.Append(c.Tx, event); err != nil {
		return token, err
	}
	// The token is tied to the owner's session, so that signing out ends it too.
	signed, expires, err := c.Env.Identity.Sign(c.UserID, identity.Claims{
		SessionID: c.Claims.SessionID, TokenVersion: c.Claims.TokenVersion, Profile: store.Text(input.Profile), BoundTenantID: c.Claims.BoundTenantID,
		ViewAs: &identity.ViewAs{TenantID: c.Tenant.ID, MemberID: string(input.MemberID)},
	})
	return viewAsToken{signed, expires.Unix()}, err
}
