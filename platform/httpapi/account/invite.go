package account

import (
	"net/http"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type inviteToken struct {
	Token string `json:"token" validate:"required"`
}

type invitation struct {
	Email      string        `json:"email"`
	TenantID   string        `json:"tenantId" format:"uuid"`
	NameEn     string        `json:"nameEn"`
	NameAr     *string       `json:"nameAr"`
	HasAccount bool          `json:"hasAccount" doc:"If so, sign in as it before accepting."`
	IsAccepted bool          `json:"isAccepted"`
	ExpiresAt  store.Instant `json:"expiresAt"`
}

func inspectInvite(c *httpapi.Call, input inviteToken) (*invitation, error) {
	found, err := c.Env.Tenancy.Inspect(c.Request().Context(), input.Token)
	if err != nil {
		return nil, AuditFailedInvite(c, found, err)
	}
	tenant, invite := found.Tenant, found.Invite
	return &invitation{invite.Email, tenant.ID, tenant.NameEn, tenant.NameAr, found.Account != nil, invite.AcceptedAt != nil, invite.ExpiresAt}, nil
}

type acceptance struct {
	inviteToken
	FirstName string `json:"firstName" doc:"With lastName and password, needed for a new account."`
	LastName  string `json:"lastName"`
	Password  string `json:"password"`
}

func acceptInvite(c *httpapi.Call, input acceptance) (tenancy.Joined, error) {
	signedInAs, err := c.SignedInAs()
	if err != nil {
		return tenancy.Joined{}, err
	}
	joined, found, err := c.Env.Tenancy.Accept(c.Request().Context(), tenancy.Acceptance{
		Token: input.Token, SignedInAs: signedInAs,
		Newcomer: tenancy.Newcomer{FirstName: input.FirstName, LastName: input.LastName, Password: input.Password},
	})
	return joined, AuditFailedInvite(c, found, err)
}

// AuditFailedInvite passes the outcome on. A slip in the form, or not having signed in yet, is no failure.
func AuditFailedInvite(c *httpapi.Call, found tenancy.Invitation, outcome error) error {
	refusal := fault.As(outcome)
	if refusal == nil || found.Tenant == nil || len(refusal.Fields) > 0 || refusal.Status == http.StatusUnauthorized {
		return outcome
	}
	event := audit.Event{Entity: tenancy.InviteEntity, Details: map[string]any{"code": refusal.Code}}
	if found.Invite != nil {
		event.RecordID = found.Invite.ID
	}
	if c.Account != nil {
		event.Details["signedInAs"] = c.Account.ID
	}
	c.Env.Recorder.Failed(found.Tenant.ID, audit.FailedInvite, event)
	return outcome
}
