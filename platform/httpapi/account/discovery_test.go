package account_test

import (
	"net/http"
	"testing"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
)

func TestDiscoveryTellsOnlyWhatIsHeld(t *testing.T) {
	t.Parallel()
	school := Start(t).AddTenant("school")
	member := school.Join("accountant")
	held := M{"students": M{
		"scopes": M{"anagraphic": "READ", "documents": "READ", "financial": "WRITE"}, "actions": M{"export": true}, "customFieldDefinitions": []any{},
	}}
	Equal(t, member.Get("permissions").At(""), any(held))

	access := member.Get("/auth/me/access").OK()
	Equal(t, []string{access.String("userId"), access.String("companyId"), access.String("tenantRole")}, []string{member.UserID, school.ID, "USER"})
	Equal(t, access.Strings("modules"), []string{"school", "students"})
	SameSet(t, access.Strings("permissions"),
		"students.anagraphic.read", "students.documents.read", "students.financial.read", "students.financial.write", "students.export")
	Equal(t, access.At("delegation"), any(M{"canManageUsers": false, "canBuyAddons": false, "grantableModules": []any{}, "grantablePermissions": []any{}}))

	profile := member.At("").Get("/api/me/access-profile").OK()
	Equal(t, profile.At("entities"), any(held))
	Equal(t, profile.Strings("tenant.enabledFeatures"), []string{"School", "Students", "Admin"})
	Equal(t, profile.Strings("permissions"), []string{"Students.Read", "Students.Write"})
	SameSet(t, profile.Keys("uiCapabilities"), "school", "students", "admin")
	Equal(t, profile.At("uiCapabilities.students"), any(M{"canRead": true, "canWrite": true, "canApprove": false, "canPost": false}))
	Lacks(t, profile.Text, "accountant")

	bareOwner := school.JoinWith(M{"tenantRole": "TENANT_SUPERADMIN"})
	Equal(t, bareOwner.Get("/api/me/access-profile").Strings("permissions"), []string{"Admin.Read", "Admin.Write"})
	Equal(t, bareOwner.Get("/auth/me/access").Bool("delegation.canBuyAddons"), true)
}

func TestTheExperienceFollowsFromAccess(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	assignedOnly, _ := school.Role(Grant("students", "assigned", "anagraphic:READ", "scoring:WRITE"))
	for role, want := range map[string]string{
		"teacher": "teacher", "referent": "family", "student": "family", "donor": "donor", "principal": "executive",
		"secretary": "staff", "staff": "staff", "auditor": "staff", "admin": "staff", assignedOnly: "partner",
	} {
		Equal(t, role+": "+school.Join(role).Get("/api/me/access-profile").String("experience"), role+": "+want)
	}
	Equal(t, school.Owner.Get("/api/me/access-profile").String("experience"), "admin")
}

func TestDiscoveryNeedsTheTenantOnceThereAreTwo(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	paths, unnamed := []string{"auth/me", "permissions", "/api/me/access-profile"}, school.Owner.At("")
	Equal(t, unnamed.Get("auth/me").String("user.tenantId"), school.ID)
	other := school.AddTenant("school")
	school.Owner.Post("invites/accept", M{"token": other.Owner.Invite(M{"email": school.Owner.Email}).String("token")}).OK()
	for _, path := range paths {
		unnamed.Get(path).Refused(http.StatusBadRequest, "ORG_REQUIRED")
		unnamed.At(other.ID).Get(path).OK()
	}
	Equal(t, unnamed.At(other.ID).Get("permissions").Text, "{}")
	Equal(t, unnamed.Get("auth/account").Strings("memberships.*.tenantId"), []string{school.ID, other.ID})
}

func TestTheInternalRouteNeedsAUserAndTheKey(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	const path, key = "/internal/auth/access", "a key for other backends"
	school.Owner.With("X-Internal-API-Key", "").Get(path).Refused(http.StatusNotFound, "NOT_FOUND")
	user := school.Owner.On(school.SecondNode(func(config *app.Config) { config.InternalKey = key }))
	backend := user.With("X-Internal-API-Key", key)
	Equal(t, backend.Get(path).OK().Text, user.Get("/auth/me/access").Text)
	unauthenticated(user.Get(path))
	unauthenticated(user.With("X-Internal-API-Key", key+"x").Get(path))
	unauthenticated(backend.As("").Get(path))
	backend.At("").Get(path).Refused(http.StatusBadRequest, "ORG_REQUIRED")
}
