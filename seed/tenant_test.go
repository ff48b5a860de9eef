package seed_test

import (
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/seed"
)

func hill(ownerEmail string, password *string) seed.TenantRequest {
	return seed.TenantRequest{Code: "hill", Name: "Hill School", Package: "school", Timezone: "UTC", OwnerEmail: ownerEmail, OwnerPassword: password}
}

func tokenOf(link string) string {
	_, token, _ := strings.Cut(link, "#token=")
	return strings.TrimSpace(token)
}

func TestSeedingATenantIsSafeToRepeat(t *testing.T) {
	t.Parallel()
	server := Start(t)
	first, err := seed.Tenant(t.Context(), server.Env, hill("Head@Hill.example", new(Password)))
	Must(t, err)
	changed := hill("head@hill.example", new("quite another passphrase"))
	changed.Package = "ngo"
	again, err := seed.Tenant(t.Context(), server.Env, changed)
	Must(t, err)
	Equal(t, []string{again.TenantID, *again.MemberID}, []string{first.TenantID, *first.MemberID})
	Contains(t, fmt.Sprint(again.Notes), "keeps its name", "package school")
	server.Login("head@hill.example", first.TenantID).Get("students").OK()

	_, err = seed.Tenant(t.Context(), server.Env, hill("stranger@example.org", new(Password)))
	Contains(t, fmt.Sprint(err), "is not its owner")
}

func TestConcurrentSeedsMakeOneTenant(t *testing.T) {
	t.Parallel()
	server := Start(t)
	seeded := make([]seed.SeededTenant, 4)
	var running sync.WaitGroup
	for i := range seeded {
		running.Go(func() {
			var err error
			seeded[i], err = seed.Tenant(t.Context(), server.Env, hill("head@hill.example", new(Password)))
			Equal(t, err, nil)
		})
	}
	running.Wait()
	for _, each := range seeded {
		Equal(t, each.MemberID, seeded[0].MemberID)
	}
}

func TestAnOwnerWithoutAPasswordIsInvited(t *testing.T) {
	t.Parallel()
	server := Start(t)
	invited, err := seed.Tenant(t.Context(), server.Env, hill("head@hill.example", nil))
	Must(t, err)
	_, err = seed.Tenant(t.Context(), server.Env, hill("head@hill.example", nil))
	Must(t, err)
	memberID := server.Accept(tokenOf(invited.InviteURL)).OK().String("memberId")
	Equal(t, server.Login("head@hill.example", invited.TenantID).IDs("admin/members"), []string{memberID})
	again, err := seed.Tenant(t.Context(), server.Env, hill("head@hill.example", nil))
	Must(t, err)
	Equal(t, []string{*again.MemberID, again.InviteURL}, []string{memberID, ""})
}

func TestAnUnverifiedAccountIsNeverElevated(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	squatter := school.JoinWith(M{"email": "admin@demo.example"})
	_, withPassword := seed.Tenant(t.Context(), school.Env, hill(squatter.Email, new(Password)))
	_, byInvite := seed.Tenant(t.Context(), school.Env, hill(squatter.Email, nil))
	_, asOperator := seed.Operator(t.Context(), school.Env, squatter.Email, Password)
	_, inDemo := seed.Demo(t.Context(), school.Env, 2, Password)
	_, byFile := apply(t, school.Server, twoTenants+"      - {email: admin@demo.example, tenantRole: ADMIN}", false)
	for _, err := range []error{byFile, withPassword, byInvite, asOperator, inDemo} {
		Contains(t, fmt.Sprint(err), "unverified")
	}
	squatter.Get("/api/platform/tenants").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	Equal(t, school.Operator().IDs("/api/platform/tenants"), []string{school.ID})
}
