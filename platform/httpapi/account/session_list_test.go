package account_test

import (
	"net/http"
	"testing"
	"time"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/platform/identity"
)

func TestUsersSeeAndEndTheirOwnSessions(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, colleague := school.Owner, school.Join()
	bound := school.BoundSession(owner)
	phone := owner.As(school.Anonymous().With("User-Agent", "Phone\xff").Post("auth/login", M{"email": owner.Email, "password": Password}).OK().String("accessToken"))
	listed := owner.Get("auth/sessions").OK()
	Equal(t, listed.Strings("data.*.authProvider"), []string{"local", "oidc", "local"})
	Equal(t, listed.Strings("data.*.isCurrent"), []string{"false", "false", "true"})
	Equal(t, listed.String("data.0.userAgent")+listed.String("data.0.address"), "Phone?127.0.0.1")

	path := "auth/sessions/" + listed.String("data.0.id")
	colleague.Delete(path).Refused(http.StatusNotFound, "NOT_FOUND")
	phone.Get("students").OK()
	owner.Delete(path).Is(http.StatusNoContent)
	unauthenticated(phone.Get("students"))

	Contains(t, owner.Post("auth/logout-everywhere", nil).OK().Header.Get("Set-Cookie"), "Max-Age=0")
	for _, client := range []*Client{owner, bound} {
		unauthenticated(client.Get("students"))
		unauthenticated(refresh(school.Server, client.RefreshToken))
	}
	colleague.Get("auth/account").OK()
}

func TestSessionsEndWhenIdleAndWhenOld(t *testing.T) {
	t.Parallel()
	lenient := NewTenant(t)
	strict := lenient.SecondNode(func(config *app.Config) {
		config.Sessions = identity.SessionLimits{Idle: time.Hour, Absolute: 2 * time.Hour}
	})
	idle, busy := strict.Login(lenient.Owner.Email, lenient.ID), strict.Login(lenient.Owner.Email, lenient.ID)
	for range 2 {
		strict.Advance(55 * time.Minute)
		busy.Get("students").OK()
	}
	unauthenticated(refresh(lenient.Server, idle.RefreshToken))
	// A limit that was shortened binds the sessions that are already open.
	unauthenticated(refresh(strict, lenient.Owner.RefreshToken))
	strict.Advance(10 * time.Minute)
	unauthenticated(busy.Get("students"))
	unauthenticated(refresh(strict, busy.RefreshToken))
}
