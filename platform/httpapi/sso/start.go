package sso

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"time"

	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/httpapi/account"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type ssoOrg struct {
	Org string `json:"org" validate:"notblank,line,max=60" doc:"A tenant's code or id."`
}

// connect finds a tenant's provider, and runs check in the same transaction.
func connect(c *httpapi.Call, org string, check func(*store.Tx) error) (through *connection, err error) {
	var tenantID string
	err = c.Env.DB.Read(c.Request().Context(), store.Global, func(tx *store.Tx) (err error) {
		tenantID, err = tenancy.FindTenantID(tx, strings.ToLower(strings.TrimSpace(org)))
		return err
	})
	if tenantID == "" || err != nil {
		return nil, fault.OrElse(err, errNotAvailable)
	}
	err = c.Env.DB.Read(c.Request().Context(), tenantID, func(tx *store.Tx) (err error) {
		if through, err = loadConnection(tx, c.Env); err != nil || check == nil {
			return err
		}
		return check(tx)
	})
	return through, err
}

type ssoOffer struct {
	Kind *providerKind `json:"kind" doc:"Null without a provider that works, and for an unknown tenant."`
}

func offerProvider(c *httpapi.Call, query ssoOrg) (ssoOffer, error) {
	switch through, err := connect(c, query.Org, nil); {
	case errors.Is(err, errNotAvailable):
		return ssoOffer{}, nil
	case err != nil:
		return ssoOffer{}, err
	default:
		return ssoOffer{&through.Kind}, nil
	}
}

type ssoStart struct {
	ssoOrg
	Invite *ssoInvite `json:"invite" doc:"An invite of that tenant to accept. If its email has an account, send that account's token too."`
}

func start(c *httpapi.Call, input ssoStart) (*ssoRedirect, error) {
	if err := account.RefuseCrossSite(c); err != nil {
		return nil, err
	}
	if input.Invite != nil {
		return startJoining(c, input.Org, input.Invite)
	}
	through, err := connect(c, input.Org, nil)
	if err != nil {
		return nil, err
	}
	return flow{}.begin(c, through)
}

func startJoining(c *httpapi.Call, org string, invite *ssoInvite) (*ssoRedirect, error) {
	signedInAs, err := c.SignedInAs()
	if err != nil {
		return nil, err
	}
	var found tenancy.Invitation
	through, err := connect(c, org, func(tx *store.Tx) (err error) {
		found, err = invite.acceptance(signedInAs).Check(tx)
		return err
	})
	if err != nil {
		return nil, account.AuditFailedInvite(c, found, err)
	}
	joining := flow{Invite: invite}
	if found.Account != nil {
		joining.SessionID = c.Claims.SessionID
	}
	return joining.begin(c, through)
}

func startLinking(c *httpapi.Call, _ struct{}) (*ssoRedirect, error) {
	through, err := connect(c, c.ID("tenantId"), func(tx *store.Tx) error {
		_, err := memberToLink(c, tx, recentSignIn)
		return err
	})
	if err != nil {
		return nil, err
	}
	return flow{SessionID: c.Claims.SessionID}.begin(c, through)
}

// recentSignIn keeps someone who finds a session open from leaving themselves a way back in.
const recentSignIn = 15 * time.Minute

var errSignInAgain = fault.New(http.StatusForbidden, "SSO_SIGN_IN_AGAIN", textSignInAgain)

// memberToLink wants a young session that opens the transaction's tenant as a member, so that a
// link gives no way in that the caller did not have.
func memberToLink(c *httpapi.Call, tx *store.Tx, maxAge time.Duration) (string, error) {
	caller, _, err := c.Env.Tenancy.Resolve(tx, c.Claims)
	if err != nil || caller.MemberID == "" {
		return "", fault.OrElse(err, fault.NotAMember)
	}
	sessions, err := identity.OpenSessions(tx, c.Claims)
	isRecent := func(s identity.OpenSession) bool { return s.IsCurrent && tx.Now.Sub(s.CreatedAt.Time()) <= maxAge }
	if err != nil || !slices.ContainsFunc(sessions, isRecent) {
		return "", fault.OrElse(err, errSignInAgain)
	}
	return caller.MemberID, nil
}
