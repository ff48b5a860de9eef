package sso

import (
	"errors"
	"time"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/httpapi/account"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/throttle"
	"steward/platform/tenancy"
)

// Only failures count, and briefly, since a whole school signs in from one address.
const (
	failureWindow      = time.Minute
	failuresPerAddress = 300
)

type ssoReturn struct {
	Org   string `json:"org" validate:"required,max=60" doc:"The last part of the redirect URI at which the browser arrived."`
	Code  string `json:"code" validate:"required,max=8000"`
	State string `json:"state" validate:"required,max=200"`
}

type ssoResult struct {
	Outcome  string `json:"outcome" validate:"oneof=signedIn joined linked" doc:"signedIn has set the cookie for auth/refresh. The others leave the local session as it is."`
	TenantID string `json:"tenantId" format:"uuid"`
}

// arrival is a browser that has come back from the provider.
type arrival struct {
	*httpapi.Call
	flow     *flow
	failures throttle.Limit
	through  *connection
	person   person

	invitation tenancy.Invitation
	tokens     *identity.Tokens
}

func finish(c *httpapi.Call, input ssoReturn) (*ssoResult, error) {
	if err := account.RefuseCrossSite(c); err != nil {
		return nil, err
	}
	// A token that has run out is refused before the flow is used up, so that the client can renew it.
	if _, err := c.SignedInAs(); err != nil && !errors.Is(err, fault.SessionBound) {
		return nil, err
	}
	resumed, proof, err := resumeFlow(c, input.State)
	if err != nil {
		return nil, err
	}
	tenantID := string(resumed.TenantID)
	failures := throttle.New(failureWindow, "sso", tenantID, throttle.Network(c.Address())).Limit(failuresPerAddress,
		textTooManySignIns)
	a := &arrival{Call: c, flow: resumed, failures: failures}
	if err := a.admit(input); err != nil {
		return nil, err
	}
	if a.person, err = a.through.redeem(c, proof, input.Code); err != nil {
		return nil, err
	}
	if err := c.Env.DB.Write(c.Request().Context(), tenantID, a.complete); err != nil {
		return nil, a.auditFailure(err)
	}
	switch {
	case a.tokens != nil:
		account.SetSessionCookie(c, a.tokens)
		return &ssoResult{"signedIn", tenantID}, nil
	case resumed.Invite != nil:
		return &ssoResult{"joined", tenantID}, nil
	}
	return &ssoResult{"linked", tenantID}, nil
}

// admit uses the flow up, and counts it as a failure until it has worked.
func (a *arrival) admit(input ssoReturn) error {
	if a.flow.SessionID != "" && (a.Claims == nil || a.Claims.SessionID != a.flow.SessionID || a.Session.IsBound()) {
		return errFlowInvalid
	}
	// What is refused here never reaches the writer.
	err := a.Env.DB.Read(a.Request().Context(), string(a.flow.TenantID), func(tx *store.Tx) error {
		if err := a.reconnect(tx); err != nil {
			return err
		}
		if input.Org != a.through.tenant.Code {
			return errFlowInvalid
		}
		return a.failures.Check(tx)
	})
	if err != nil {
		return err
	}
	return a.Env.DB.Write(a.Request().Context(), store.Global, func(tx *store.Tx) error {
		if uses, err := throttle.New(2*flowLife, "sso-flow", input.State).Add(tx, 1); uses != 1 || err != nil {
			return fault.OrElse(err, errFlowInvalid)
		}
		_, err := a.failures.Add(tx, 1)
		return err
	})
}

// reconnect wants the provider to be as it was when the flow began.
func (a *arrival) reconnect(tx *store.Tx) (err error) {
	if a.through, err = loadConnection(tx, a.Env); err == nil && a.through.updatedAt != a.flow.ProviderAsOf {
		return errFlowInvalid
	}
	return err
}

func (a *arrival) complete(tx *store.Tx) error {
	err := a.reconnect(tx)
	switch {
	case err != nil:
		return err
	case a.flow.Invite != nil:
		err = a.join(tx)
	case a.flow.SessionID != "":
		err = a.linkOwnAccount(tx)
	default:
		err = a.signIn(tx)
	}
	if err != nil {
		return err
	}
	if err := identity.LabelLink(tx, a.person.ExternalID, a.person.label); err != nil {
		return err
	}
	_, err = a.failures.Add(tx, -1)
	return err
}

func (a *arrival) join(tx *store.Tx) (err error) {
	var signedInAs string
	if a.flow.SessionID != "" {
		// The session may have ended while the provider was being asked.
		own, _, err := identity.Authenticate(tx, a.Claims)
		if err != nil {
			return err
		}
		signedInAs = own.ID
	}
	if a.invitation, err = a.Env.Tenancy.AcceptVouched(tx, a.flow.Invite.acceptance(signedInAs)); err != nil {
		return err
	}
	// Accepting has read the account again. A reset in between must not give the link its new version.
	if signedInAs != "" && a.invitation.Account.TokenVersion != a.Claims.TokenVersion {
		return fault.Unauthenticated
	}
	if err := link(tx, a.invitation.Account, *a.invitation.Invite.MemberID, a.person); err != nil || !a.invitation.Invite.MadeAccount {
		return err
	}
	return a.signIn(tx)
}

func (a *arrival) linkOwnAccount(tx *store.Tx) error {
	memberID, err := memberToLink(a.Call, tx, recentSignIn+flowLife)
	if err != nil {
		return err
	}
	return link(tx, a.Account, memberID, a.person)
}

func (a *arrival) signIn(tx *store.Tx) (err error) {
	provider := a.through.Kind.authProvider()
	a.tokens, err = a.Env.Identity.OpenBoundSession(tx, identity.BoundSignIn{
		ExternalID: a.person.ExternalID, Provider: provider, Device: identity.NewDevice(a.Address(), a.Request().UserAgent()),
	})
	if err != nil {
		return err
	}
	if member, err := tenancy.FindMemberByEmail(tx, a.tokens.Account.Email); err != nil || !member.IsActive {
		return fault.OrElse(err, fault.UserInactive)
	}
	return audit.Append(tx, audit.Event{Actor: audit.Actor{UserID: a.tokens.Account.ID}, Name: "auth.signed_in", Details: map[string]any{"authProvider": provider}})
}

// auditFailure records the refusal of someone whom the provider has vouched for, and passes it on.
func (a *arrival) auditFailure(outcome error) error {
	if a.flow.Invite != nil {
		return account.AuditFailedInvite(a.Call, a.invitation, outcome)
	}
	if refusal := fault.As(outcome); refusal != nil && a.flow.SessionID == "" {
		event := audit.Event{Details: map[string]any{"code": refusal.Code}}
		if a.tokens != nil {
			event.UserID = a.tokens.Account.ID
		}
		a.Env.Recorder.Failed(string(a.flow.TenantID), audit.FailedSignIn, event)
	}
	return outcome
}
