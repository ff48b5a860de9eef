package main

import (
	"net/http"
	"regexp"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestResettingAPasswordWithoutMail(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	member := school.Join("principal")
	member.AddFactor()
	signIn := func(password string) *Reply {
		return school.Anonymous().Post("auth/login", M{"email": member.Email, "password": password})
	}
	Contains(t, run(t, school.Store, "reset-password --email nobody@example.org"), "failed: ", "no account")

	const chosen = "violet harbour pencil 9035"
	printed := run(t, school.Store, "reset-password --public-url https://hill.example --email "+member.Email)
	Contains(t, printed, "https://hill.example/reset-password#token=", "--remove-second-factor")
	member.Get("students").OK()
	school.Anonymous().Post("auth/password/reset", M{"token": regexp.MustCompile(`[A-Z2-7]{52}`).FindString(printed), "password": chosen}).OK()
	member.Get("students").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	signIn(chosen).Refused(http.StatusUnauthorized, "MFA_CODE_REQUIRED")

	bound := school.BoundSession(member)
	Contains(t, run(t, school.Store, "reset-password --password-stdin --remove-second-factor --email "+member.Email), "has the new password", "is removed")
	bound.Get("students").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	signIn(chosen).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	security := school.Login(member.Email, "").Get("auth/security")
	Equal(t, security.At(""), any(M{"isEmailVerified": false, "hasSecondFactor": false, "recoveryCodesLeft": 0.0}))
	Contains(t, school.Owner.Get("admin/audit?recordId="+member.UserID).Text, "auth.reset_link_issued", "auth.mfa_removed", "auth.password_reset")
}
