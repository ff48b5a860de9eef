package account_test

import (
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
)

func TestABoundSessionOpensOnlyItsTenant(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	other := school.AddTenant("school")
	local := school.Admit(other.Owner, "principal")
	bound := school.BoundSession(local)
	refreshed := refresh(school.Server, bound.RefreshToken).OK()
	switched := bound.Post("auth/switch-profile", M{"profile": "staff"}).OK()
	for _, answer := range []*Reply{refreshed, switched, bound.Get("auth/account").OK()} {
		Equal(t, answer.Strings("memberships.*.tenantId"), []string{school.ID})
		Equal(t, answer.At("session"), any(M{"authProvider": "oidc", "boundTenantId": school.ID, "passedMfa": true}))
	}
	for _, client := range []*Client{bound, bound.As(refreshed.String("accessToken")), bound.As(switched.String("accessToken"))} {
		client.Get("students").OK()
		Equal(t, client.At("").Get("/api/me/access-profile").String("user.authProvider"), "oidc")
		client.At(other.ID).Get("students").Refused(http.StatusForbidden, "NOT_A_MEMBER")
		client.At(other.ID).Get("auth/me").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	}
	Equal(t, local.Get("/api/me/access-profile").String("user.authProvider"), "local")
	local.At(other.ID).Get("students").OK()

	invite := M{"token": school.AddTenant("ngo").Owner.Invite(M{"email": local.Email}).OK().String("token")}
	bound.Post("invites/accept", invite).Refused(http.StatusForbidden, "SESSION_BOUND")
	local.Post("invites/accept", invite).OK()
}

func TestABoundSessionOpensOnlyTheseAccountRoutes(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	var open []string
	for _, route := range school.Router.Routes {
		if route.Class != httpapi.AccountClass {
			continue
		}
		if school.BoundSession(school.Owner).Call(route.Method, route.Path, M{}).At("code") != "SESSION_BOUND" {
			open = append(open, route.Method+" "+strings.TrimPrefix(route.Path, "/api/v1/"))
		}
	}
	SameSet(t, open, "POST auth/logout", "POST auth/switch-profile", "GET auth/account")
}

func TestABoundSessionIsNoPlatformAdmin(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	operator := school.Admit(school.Operator())
	operator.Get("students").OK()
	bound := school.BoundSession(operator)
	bound.Get("students").Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
	bound.Get("admin/members").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	bound.Get("/api/platform/tenants").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	Equal(t, bound.Get("auth/me").Bool("user.isPlatformAdmin"), false)
	Equal(t, bound.Get("auth/account").Bool("user.isPlatformAdmin"), false)
	Equal(t, bound.Get("/api/me/access-profile").Bool("user.isSystemAdmin"), false)
	operator.Get("students").OK()

	viewing := school.BoundSession(school.Owner).Post("admin/view-as", M{"memberId": operator.MemberID}).OK()
	bound.As(viewing.String("accessToken")).Get("students").Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
}

func signInByLink(t *testing.T, tenant *Tenant, member *Client) error {
	t.Helper()
	return tenant.DB.Write(t.Context(), tenant.ID, func(tx *store.Tx) error {
		_, err := tenant.Identity.OpenBoundSession(tx, identity.BoundSignIn{ExternalID: member.ExternalID(), Provider: identity.EntraProvider})
		return err
	})
}

func TestALinkIsOneMembersInOneTenant(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	member := school.Join("principal")
	bound := school.BoundSession(member)
	Must(t, signInByLink(t, school, member))
	Equal(t, fault.As(signInByLink(t, school.AddTenant("school"), member)), identity.ErrNotLinked)
	taken := school.DB.Write(t.Context(), school.ID, func(tx *store.Tx) error {
		return identity.Link(tx, &identity.Account{ID: school.Owner.UserID, TokenVersion: 1}, member.ExternalID())
	})
	Equal(t, fault.As(taken).Code, "CONFLICT")

	school.Owner.Delete(member.Path()).OK()
	school.Admit(member, "principal")
	unauthenticated(bound.Get("students"))
	Equal(t, fault.As(signInByLink(t, school, member)), identity.ErrNotLinked)
}

func TestABoundTokenHasAnAudienceOfItsOwn(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	bound := school.BoundSession(school.Owner)
	renewed := refresh(school.Server, bound.RefreshToken).OK().String("accessToken")
	for token, audience := range map[string]string{school.Owner.Token: "steward:api", bound.Token: "steward:bound", renewed: "steward:bound"} {
		claims, err := school.Identity.Verify(token)
		Must(t, err)
		SameSet(t, claims.Audience, audience)
	}
}

func TestABoundSessionLeavesNothingInAnotherTrail(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	other, bound := school.AddTenant("school"), school.BoundSession(school.Owner)
	viewing := bound.As(bound.Post("admin/view-as", M{"memberId": school.Join().MemberID}).OK().String("accessToken"))
	const refusals = "admin/audit?event=access.refused"
	for _, client := range []*Client{bound, viewing} {
		client.At(other.ID).Get("students").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	}
	Equal(t, len(other.Owner.IDs(refusals)), 0)
	school.Owner.At(other.ID).Get("students").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	Equal(t, len(other.Owner.IDs(refusals)), 1)
}

func TestAnInviteHasAPlatformAdminsStandingOnlyIfIssuedWithIt(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	operator := school.Admit(school.Operator())
	school.Owner.Patch(operator.Path(), M{"tenantRole": "TENANT_SUPERADMIN"}).OK()
	bound := school.BoundSession(operator)
	asAdmin, asMember := operator.Invite(M{}).OK().String("token"), bound.Invite(M{}).OK().String("token")
	school.Accept(bound.Invite(M{}).OK().String("token")).OK()
	school.Owner.Delete(operator.Path()).OK()
	school.Accept(asMember).Refused(http.StatusForbidden, "DELEGATION_EXCEEDED")
	school.Accept(asAdmin).OK()
}
