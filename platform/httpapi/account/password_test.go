package account_test

import (
	"net/http"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/base/fault"
	"steward/platform/identity"
)

const newPassword = "violet harbour pencil 9035"

func signIn(server *Server, email, password string) *Reply {
	return server.Anonymous().Post("auth/login", M{"email": email, "password": password})
}

func forgot(server *Server, email string) *Reply {
	return server.Anonymous().Post("auth/password/forgot", M{"email": email})
}

func reset(server *Server, token string) *Reply {
	return server.Anonymous().Post("auth/password/reset", M{"token": token, "password": newPassword})
}

func resetToken(box *Mailbox, server *Server, email string) string {
	box.Take(server)
	forgot(server, email).OK()
	return box.One(server).Token()
}

func linkInvalid(reply *Reply) { reply.Refused(http.StatusBadRequest, "LINK_INVALID") }

func TestChangingThePassword(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	owner, thief := school.Owner, school.Login(school.Owner.Email, school.ID)
	change := func(client *Client, current, wanted string) *Reply {
		return client.Post("auth/password/change", M{"currentPassword": current, "password": wanted})
	}
	for range 5 {
		change(thief, "not the password", newPassword).Invalid("currentPassword")
	}
	tooMany(change(thief, Password, newPassword))
	tooMany(thief.Post("auth/mfa/setup", proof))

	token, bound := resetToken(box, school.Server, owner.Email), school.BoundSession(owner)
	change(owner, Password, "password123").Invalid("password")
	change(owner, Password, newPassword).OK()
	owner.Get("students").OK()
	unauthenticated(thief.Get("students"))
	unauthenticated(bound.Get("students"))
	unauthenticated(refresh(school.Server, thief.RefreshToken))
	unauthenticated(signIn(school.Server, owner.Email, Password))
	signIn(school.Server, owner.Email, newPassword).OK()
	linkInvalid(reset(school.Server, token))
	Must(t, signInByLink(t, school, owner))
	Contains(t, box.One(school.Server).Body, "password was changed", "https://steward.example/forgot-password")
	Contains(t, owner.Get("admin/audit").Text, "auth.password_changed")
}

func TestAskingForAResetTellsNothing(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	inactive, withoutMail := school.Join(), school.SecondNode()
	school.Operator().Patch("/api/platform/users/"+inactive.UserID, M{"isActive": false}).OK()
	school.Owner.Patch("auth/account", M{"preferredLang": "ar"}).OK()
	box.Take(school.Server)
	for _, email := range []string{school.Owner.Email, inactive.Email, "nobody@example.org"} {
		forgot(withoutMail, email).Refused(http.StatusConflict, "MAIL_OFF")
		for range 3 {
			Equal(t, forgot(school.Server, email).OK().Text, "{}")
		}
		tooMany(forgot(school.Server, " "+email))
	}
	sent := box.One(school.Server)
	Equal(t, sent.To, school.Owner.Email)
	Contains(t, sent.Subject, "إعادة تعيين")
	Equal(t, sent.Link(), "https://steward.example/reset-password#token="+sent.Token())
	school.Owner.Get("students").OK()

	var copies int
	Must(t, Raw(t, school.Store).QueryRowContext(t.Context(), "SELECT count(*) FROM account_tokens WHERE token_hash = $1", sent.Token()).Scan(&copies))
	Equal(t, copies, 0)
	school.Advance(time.Hour)
	linkInvalid(reset(school.Server, sent.Token()))
	replaced := resetToken(box, school.Server, school.Owner.Email)
	latest := resetToken(box, school.Server, school.Owner.Email)
	linkInvalid(reset(school.Server, replaced))
	school.Anonymous().Post("auth/password/reset", M{"token": latest, "password": "short"}).Invalid("password")
	Equal(t, reset(withoutMail, latest).OK().String("email"), school.Owner.Email)
	Lacks(t, school.Logged(), latest, school.Owner.Email)
}

func TestAResetReclaimsTheAccount(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	verified, unverified, withoutMail := school.Owner, school.Join("principal"), school.SecondNode()
	for user, notices := range map[*Client][]string{
		verified:   {"Your Steward password was reset"},
		unverified: {"Your Steward password was reset", "Two-step sign-in was turned off for your Steward account"},
	} {
		user.On(withoutMail).AddFactor()
		bound, token := school.BoundSession(user), resetToken(box, school.Server, user.Email)
		reset(school.Server, token).OK()
		var subjects []string
		for _, sent := range box.Take(school.Server) {
			subjects = append(subjects, sent.Subject)
		}
		SameSet(t, subjects, notices...)
		linkInvalid(reset(school.Server, token))
		unauthenticated(user.Get("students"))
		unauthenticated(bound.Get("students"))
		unauthenticated(refresh(school.Server, user.RefreshToken))
		unauthenticated(signIn(school.Server, user.Email, Password))
		Equal(t, fault.As(signInByLink(t, school, user)), identity.ErrNotLinked)
	}
	signIn(school.Server, verified.Email, newPassword).Refused(http.StatusUnauthorized, "MFA_CODE_REQUIRED")
	reclaimed := unverified.As(signIn(school.Server, unverified.Email, newPassword).OK().String("accessToken"))
	Equal(t, reclaimed.Get("auth/security").At(""), any(M{"isEmailVerified": true, "hasSecondFactor": false, "recoveryCodesLeft": 0.0}))
	auditor := school.Operator().At(school.ID)
	removals := auditor.Get("admin/audit?event=auth.mfa_removed").OK()
	Equal(t, removals.Int("meta.total"), 1)
	Contains(t, removals.Text, unverified.UserID)
}

func TestConcurrentResetsUseALinkOnce(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	token, nodes := resetToken(box, school.Server, school.Owner.Email), []*Server{school.Server, school.SecondNode()}
	Equal(t, countStatus(http.StatusOK, 4, func(i int) *Reply { return reset(nodes[i%2], token) }), 1)
}

func TestAnAccountWithoutAPasswordGetsOneOnlyByAReset(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	member := school.Join()
	Exec(t, Raw(t, school.Store), "UPDATE accounts SET password_hash = NULL WHERE id = $1", member.UserID)
	Equal(t, signIn(school.Server, member.Email, Password).At("message"), signIn(school.Server, "nobody@example.org", Password).At("message"))
	member.On(school.SecondNode()).Post("auth/mfa/setup", proof).Invalid("currentPassword")
	reset(school.Server, resetToken(box, school.Server, member.Email)).OK()
	signIn(school.Server, member.Email, newPassword).OK()
}

func TestVerifyingTakesTheLinkAndTheAccountTogether(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	member := school.Join()
	member.On(school.SecondNode()).Post("auth/email/send-link", nil).Refused(http.StatusConflict, "MAIL_OFF")
	forReset := resetToken(box, school.Server, member.Email)
	for range 3 {
		member.Post("auth/email/send-link", nil).OK()
	}
	tooMany(member.Post("auth/email/send-link", nil))
	sent := box.One(school.Server)
	Contains(t, sent.Link(), "https://steward.example/verify-email#token=")
	link := M{"token": sent.Token()}

	unauthenticated(school.Anonymous().Post("auth/email/verify", link))
	linkInvalid(school.Owner.Post("auth/email/verify", link))
	linkInvalid(member.Post("auth/email/verify", M{"token": forReset}))
	linkInvalid(reset(school.Server, sent.Token()))
	Equal(t, member.Get("auth/security").Bool("isEmailVerified"), false)
	begunWithoutMail := member.On(school.SecondNode()).SetUpFactor()
	member.Post("auth/mfa/confirm", M{"code": begunWithoutMail.CodeIn(0)}).Refused(http.StatusForbidden, "EMAIL_NOT_VERIFIED")
	member.Post("auth/mfa/setup", proof).Refused(http.StatusForbidden, "EMAIL_NOT_VERIFIED")
	member.Post("auth/email/verify", link).OK()
	Equal(t, member.Get("auth/security").Bool("isEmailVerified"), true)
	linkInvalid(member.Post("auth/email/verify", link))
	outOfOrder(member.Post("auth/email/send-link", nil))
	member.AddFactor()
}
