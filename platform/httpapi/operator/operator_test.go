package operator_test

import (
	"net/http"
	"strings"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

func TestLosingAModuleHidesItsDataAndDeletesNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := school.Person("students", "Zabaglione")
	operator, path := school.Operator().On(school.SecondNode()), "/api/platform/tenants/"+school.ID
	hidden := func() {
		for _, client := range []*Client{school.Owner, operator.At(school.ID)} {
			client.Get("students").Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
			client.Get("admin/who-can?entity=students&recordId="+student).Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
			Lacks(t, client.Get("admin/audit?limit=200").OK().Text+client.Get("permissions").Text, "Zabaglione", `"anagraphic"`)
		}
	}
	version := school.Owner.Get("/auth/me/access").Int("entitlementVersion")
	Equal(t, operator.Patch(path, M{"package": "ngo", "addOns": []string{"crm"}}).OK().Strings("entitlements"), []string{"projects", "donors", "donations", "crm"})
	Equal(t, school.Owner.Get("/auth/me/access").Int("entitlementVersion"), version+1)
	hidden()

	operator.Patch(path, M{"package": "school", "subscriptionEndsAt": school.Instant(time.Minute)}).OK()
	Equal(t, school.Owner.IDs("students"), []string{student})
	school.Advance(time.Minute)
	hidden()
	Equal(t, school.Owner.Get("/api/me/access-profile").Strings("tenant.enabledFeatures"), []string{"Admin"})
	operator.Patch(path, M{"subscriptionEndsAt": nil}).OK()
	Equal(t, school.Owner.IDs("students"), []string{student})
	Equal(t, school.Owner.Get("admin/audit?event=tenant.entitlements_changed").Strings("data.*.via"), []string{"platform", "platform", "platform"})

	Contains(t, operator.Patch(path, M{"package": "gold", "addOns": []string{"payroll"}}).Invalid("package", "addOns").Text, "gold", "payroll")
	operator.Patch("/api/platform/tenants/"+store.NewID(), M{}).Refused(http.StatusNotFound, "NOT_FOUND")
}

func TestAnOwnerChangesAddOnsAndSettingsButNotThePackage(t *testing.T) {
	t.Parallel()
	owner := Start(t).AddTenant("school").Owner
	Equal(t, owner.Put("admin/add-ons/crm", nil).OK().Strings("entitlements"), []string{"school", "students", "donors", "crm"})
	Equal(t, owner.Put("admin/add-ons/crm", nil).OK().Strings("addOns"), []string{"crm"})
	Contains(t, owner.Get("/api/me/access-profile").Text, `"CRM"`)
	owner.Delete("admin/add-ons/crm").Is(http.StatusNoContent)
	Equal(t, owner.Get("/auth/me/access").Strings("modules"), []string{"school", "students"})
	owner.Put("admin/add-ons/payroll", nil).Invalid("addOns")

	Contains(t, owner.Get("admin/tenant").Text, `"allowSelfApproval":false`, `"requireMfa":false`,
		`"projectManagersAssignMembers":true`, `"receiptStatement":null`)
	owner.Patch("admin/tenant", M{"nameAr": "مدرسة", "currency": "JOD", "projectManagersAssignMembers": false}).OK()
	Contains(t, owner.Get("admin/tenant").Text, `"nameEn":"Hill School","nameAr":"مدرسة"`, `"currency":"JOD"`, `"projectManagersAssignMembers":false`)
	for field, value := range (M{
		"package": "complete", "isActive": false, "timezone": "Local", "currency": "XXQ", "nameEn": "",
		"projectManagersAssignMembers": nil, "receiptStatement": strings.Repeat("x", 2001), "ReceiptStatement": "x",
	}) {
		owner.Patch("admin/tenant", M{field: value}).Invalid(field)
	}
}

func TestSuspendingATenantAndDeactivatingAUser(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	operator, path, member := school.Operator(), "/api/platform/tenants/"+school.ID, school.Join("staff")
	token := school.Owner.Invite(nil).String("token")
	operator.Patch(path, M{"isActive": false}).OK()
	for _, reply := range []*Reply{member.Get("students"), school.Owner.Get("auth/me"), operator.At(school.ID).Get("students"), school.Accept(token)} {
		reply.Refused(http.StatusForbidden, "TENANT_INACTIVE")
	}
	Equal(t, member.Get("auth/account").Bool("memberships.0.isActive"), false)
	operator.Patch(path, M{"isActive": true}).OK()

	user := "/api/platform/users/" + operator.IDs("/api/platform/users?q=" + member.Email)[0]
	Equal(t, operator.Get("/api/platform/users?q="+member.Email).At("data.0.isEmailVerified"), any(false))
	operator.Patch(user, M{"isActive": false}).OK()
	for _, reply := range []*Reply{
		member.Get("students"), member.Get("auth/account"), member.Post("auth/refresh", M{"refreshToken": member.RefreshToken}),
		member.Post("auth/login", M{"email": member.Email, "password": Password}),
	} {
		reply.Refused(http.StatusForbidden, "USER_INACTIVE")
	}
	Equal(t, school.Owner.Get("admin/audit?event=user.deactivated").Strings("data.*.recordId"), []string{member.UserID})
	operator.Patch(user, M{"isActive": true}).OK()
	member.Get("students").OK()
	operator.Patch("/api/platform/users/"+operator.UserID, M{"isActive": false}).Refused(http.StatusConflict, "CONFLICT")
}

func TestAPlatformAdminStaysInsideOneTenantAndIsAuditedThere(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student, foreign := school.Person("students", "Ours"), school.AddTenant("school").Person("students", "Theirs")
	inside := school.Operator().At(school.ID)
	Equal(t, inside.IDs("students"), []string{student})
	inside.Get("students/"+foreign).Refused(http.StatusNotFound, "NOT_FOUND")
	inside.Patch("students/"+student, M{"sensitive": M{"attentionFlag": true}}).OK()
	inside.At(store.NewID()).Get("students").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	inside.Get("students?page=0").Invalid("page")
	trail := school.Owner.Get("admin/audit?actorId=" + inside.UserID)
	SameSet(t, trail.Strings("data.*.event"),
		"platform.request", "access.sensitive_read", "access.refused", "students.updated", "platform.request", "access.sensitive_read", "platform.request")
	Equal(t, strings.Count(trail.Text, `"via":"platform"`), 7)
}

func TestCreatingATenantInvitesItsOwner(t *testing.T) {
	t.Parallel()
	server := Start(t)
	operator := server.Operator()
	body := M{"code": "hill", "nameEn": "École Nord", "package": "complete", "ownerEmail": "head@hill.example"}
	created := operator.Post("/api/platform/tenants", body).Is(http.StatusCreated)
	operator.Post("/api/platform/tenants", body).Refused(http.StatusConflict, "CONFLICT")
	body["code"], body["timezone"] = "Hill School", "posix/UTC"
	operator.Post("/api/platform/tenants", body).Invalid("code", "timezone")
	Equal(t, operator.IDs("/api/platform/tenants?q=ecole"), []string{created.String("id")})
	Equal(t, operator.Get("/api/platform/packages").Strings("packages.*.key"), []string{"school", "ngo", "complete"})

	operator.Patch("/api/platform/tenants/"+created.String("id"), M{"package": "school"}).OK()
	server.Accept(created.String("ownerInvite.token")).OK()
	owner := server.Login("head@hill.example", created.String("id"))
	owner.Get("students").OK()
	owner.Get("admin/members").OK()
}
