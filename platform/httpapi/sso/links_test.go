package sso_test

import (
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/identity"
	"steward/platform/store"
)

func TestAnInviteMakesAnAccountWithoutAPassword(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	browser := school.Anonymous()
	token := school.Owner.Invite(M{"email": "lina@example.org", "roles": []string{"principal"}}).OK().String("token")
	browser.Post("auth/sso/start", M{"org": school.Code, "invite": M{"token": token}}).Invalid("firstName", "lastName")
	connect(school.AddTenant("school"), school.provider).startJoining(browser, token).Refused(http.StatusBadRequest, "INVITE_INVALID")

	// An identity that is taken leaves no account behind, and the invite open.
	school.linked(M{"sub": "taken"})
	school.provider.Visit(browser, school.startJoining(browser, token), M{"sub": "taken"}).Finish().Refused(http.StatusConflict, "CONFLICT")
	Equal(t, browser.Post("invites/inspect", M{"token": token}).Bool("hasAccount"), false)

	inviter := school.provider.Visit(browser, school.startJoining(browser, token), M{"sub": "inviter"})
	bound := school.session(school.provider.Visit(browser, school.startJoining(browser, token), ada).Finish())
	bound.Get("students").OK()
	Must(t, school.DB.Read(t.Context(), store.Global, func(tx *store.Tx) error {
		made, err := identity.FindAccount(tx, bound.UserID)
		Equal(t, []any{made.Email, made.DisplayName(), made.PreferredLang, made.IsVerified, made.PasswordHash == nil}, []any{"lina@example.org", "Lina Karam", "ar", false, true})
		return err
	}))
	Equal(t, school.session(school.signIn(ada).Finish()).UserID, bound.UserID)

	// Whoever else has seen the token gets neither a link nor a password by it.
	inviter.Finish().Refused(http.StatusBadRequest, "INVITE_INVALID")
	school.startJoining(browser, token).Refused(http.StatusBadRequest, "INVITE_INVALID")
	school.Accept(token).OK()
	browser.Post("auth/login", M{"email": bound.Email, "password": Password}).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	Equal(t, school.trail("sso.linked").Int("meta.total"), 2)
}

func TestAnInviteNeverLetsAProviderClaimAnAccount(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	elsewhere := school.AddTenant("school")
	invitee, browser := elsewhere.Owner, school.Anonymous()
	token := school.Owner.Invite(M{"email": invitee.Email, "roles": []string{"principal"}}).OK().String("token")
	school.startJoining(browser, token).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	school.startJoining(school.Owner, token).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	school.startJoining(elsewhere.BoundSession(invitee), token).Refused(http.StatusForbidden, "SESSION_BOUND")

	back := school.provider.Visit(invitee, school.startJoining(invitee, token), ada)
	flowInvalid(back.Browser.As("").Post("auth/sso/finish", back.Body))
	finished := back.Finish().OK()
	Equal(t, []any{finished.String("outcome"), len(finished.Header.Values("Set-Cookie"))}, []any{"joined", 1})
	invitee.At(school.ID).Get("students").OK()
	Equal(t, school.session(school.signIn(ada).Finish()).UserID, invitee.UserID)

	// The account comes to exist while the browser is at the provider.
	token = school.Owner.Invite(M{"email": "late@example.org"}).OK().String("token")
	back = school.provider.Visit(browser, school.startJoining(browser, token), M{"sub": "late"})
	elsewhere.JoinWith(M{"email": "late@example.org"})
	back.Finish().Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	school.signIn(M{"sub": "late"}).Finish().Refused(http.StatusForbidden, "SSO_NOT_LINKED")
}

func TestAMemberLinksAndUnlinksFromALocalSession(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	member, colleague, outsider := school.Join("principal"), school.Join("principal"), school.AddTenant("school").Owner
	school.startLinking(outsider).Refused(http.StatusForbidden, "NOT_A_MEMBER")
	school.startLinking(school.Operator()).Refused(http.StatusForbidden, "NOT_A_MEMBER")
	Equal(t, outsider.Get("auth/sso/links").Int("meta.total"), 0)
	Equal(t, member.Get("auth/sso/links").At("data.0.link"), nil)

	back := school.link(member, ada)
	for _, token := range []string{"", colleague.Token, school.Login(member.Email, school.ID).Token} {
		flowInvalid(back.Browser.As(token).Post("auth/sso/finish", back.Body))
	}
	Equal(t, back.Finish().OK().String("outcome"), "linked")
	school.link(member, ada).Finish().OK()
	school.link(member, M{"sub": "second"}).Finish().Refused(http.StatusConflict, "CONFLICT")
	school.link(colleague, ada).Finish().Refused(http.StatusConflict, "CONFLICT")
	listed := member.Get("auth/sso/links")
	Equal(t, []any{listed.At("data.0.tenantId"), listed.At("data.0.kind"), listed.At("data.0.link.label")}, []any{school.ID, "oidc", "ada@provider.example"})

	bound, own := school.session(school.signIn(ada).Finish()), "auth/sso/links/"+school.ID
	school.startLinking(bound).Refused(http.StatusForbidden, "SESSION_BOUND")
	bound.Delete(own).Refused(http.StatusForbidden, "SESSION_BOUND")
	colleague.Delete(own).Refused(http.StatusNotFound, "NOT_FOUND")
	member.Delete("auth/sso/links/"+store.NewID()).Refused(http.StatusNotFound, "NOT_FOUND")
	member.Delete(own).OK()
	signedOut(bound)
	member.Get("students").OK()
	school.signIn(ada).Finish().Refused(http.StatusForbidden, "SSO_NOT_LINKED")
	for _, event := range []string{"sso.linked", "sso.unlinked"} {
		Equal(t, school.trail(event).Strings("data.*.recordId"), []string{member.MemberID})
	}

	// A link that the account's token version has ended is in nobody's way.
	school.link(member, ada).Finish().OK()
	Must(t, school.DB.Write(t.Context(), store.Global, func(tx *store.Tx) error {
		return identity.UpdateAccount(tx, member.UserID, store.Values{"token_version": 2})
	}))
	Equal(t, school.Owner.Get("admin/sso").Int("linkedMembers"), 0)
	school.link(school.Login(member.Email, school.ID), M{"sub": "second"}).Finish().OK()
	school.link(colleague, ada).Finish().OK()
}

func TestLinkingNeedsARecentSignIn(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	member, lasting := school.Join("principal"), with(ada, M{"exp": time.Now().Add(time.Hour).Unix()})
	school.Advance(16 * time.Minute)
	fresh := school.Login(member.Email, school.ID)
	school.startLinking(member).Refused(http.StatusForbidden, "SSO_SIGN_IN_AGAIN")
	school.link(fresh, lasting).Finish().OK()
}

func TestAManagerRemovesTheLinksOfThoseBelow(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	member, manager := school.linked(ada), school.Join()
	school.Owner.Patch(manager.Path(), M{"tenantRole": "MANAGER", "delegation": M{"canManageUsers": true}}).OK()
	school.link(school.Owner, M{"sub": "owner"}).Finish().OK()
	bound, path := school.session(school.signIn(ada).Finish()), member.Path()+"/sso-link"
	for _, method := range []string{http.MethodGet, http.MethodDelete} {
		manager.Call(method, school.Owner.Path()+"/sso-link", nil).Refused(http.StatusForbidden, "DELEGATION_EXCEEDED")
		member.Call(method, path, nil).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		school.AddTenant("ngo").Owner.Call(method, path, nil).Refused(http.StatusNotFound, "NOT_FOUND")
	}
	Equal(t, manager.Get(path).String("link.label"), "ada@provider.example")
	manager.Delete(path).OK()
	signedOut(bound)
	Equal(t, manager.Get(path).OK().At("link"), nil)
	manager.Delete(path).Refused(http.StatusNotFound, "NOT_FOUND")
	Contains(t, school.trail("sso.unlinked").Text, manager.UserID, member.MemberID)
	school.signIn(M{"sub": "owner"}).Finish().OK()
}

func TestKeysFromABoundSessionEndWithTheLink(t *testing.T) {
	t.Parallel()
	school := newSite(t)
	var members, local, bound []*Client
	for _, subject := range []string{"unlinks", "is unlinked", "loses the provider"} {
		member := school.linked(M{"sub": subject})
		ofPassword, _ := member.Key()
		ofProvider, _ := school.session(school.signIn(M{"sub": subject}).Finish()).Key()
		members, local, bound = append(members, member), append(local, ofPassword), append(bound, ofProvider)
	}
	for i, unlink := range []func() *Reply{
		func() *Reply { return members[0].Delete("auth/sso/links/" + school.ID) },
		func() *Reply { return school.Owner.Delete(members[1].Path() + "/sso-link") },
		func() *Reply { return school.Owner.Delete("admin/sso") },
	} {
		bound[i].Get("students").OK()
		unlink().OK()
		bound[i].Get("students").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
		local[i].Get("students").OK()
	}
	Equal(t, school.trail("api_key.revoked").Int("meta.total"), 3)
}

func TestAConcurrentResetLeavesNoLink(t *testing.T) {
	t.Parallel()
	if PostgresURL() == "" {
		t.Skip("SQLite has one writer")
	}
	school := newSite(t)
	guest, raw := school.AddTenant("school").Owner, Raw(t, school.Store)
	token := school.Owner.Invite(M{"email": guest.Email}).OK().String("token")
	back := school.provider.Visit(guest, school.startJoining(guest, token), ada)
	var reset sync.Once
	school.Observe(func(statement string) (err error) {
		if strings.Contains(statement, "invites") {
			reset.Do(func() {
				_, err = raw.ExecContext(t.Context(), "UPDATE accounts SET token_version = token_version + 1 WHERE id = $1", guest.UserID)
			})
		}
		return err
	}, func() { back.Finish().Refused(http.StatusUnauthorized, "UNAUTHENTICATED") })
	school.signIn(ada).Finish().Refused(http.StatusForbidden, "SSO_NOT_LINKED")
}
