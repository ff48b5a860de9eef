package admin_test

import (
	"net/http"
	"strings"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/httpapi"
	"steward/platform/store"
)

func explain(asker, member *Client, permission, record string) *Reply {
	return asker.Get("admin/explain?memberId=" + member.MemberID + "&permission=students." + permission + "&recordId=" + record)
}

func TestExplanationsAreInAnAdminsWords(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	mine, other := school.Person("students", "Mine"), school.Person("students", "Other")
	teacher, owner := school.Teacher([]string{mine}), school.Owner
	path := teacher.Path()
	says := func(permission, record, want string) {
		t.Helper()
		answer := explain(owner, teacher, permission, record).OK()
		Equal(t, strings.Join(answer.Strings("reasons.*.message"), " / "), want)
		Equal(t, answer.Bool("allowed"), strings.HasPrefix(want, "Allowed"))
	}
	says("scoring.write", mine, "Allowed by role Teacher: the student is in class 5B")
	says("scoring.write", other, "Refused by role Teacher: the student is in no class that they teach now")
	says("scoring.write", "", "Allowed by role Teacher: it applies to “Students in the classes they teach”")
	says("sensitive.read", mine, "Refused: no role or override of this member gives students.sensitive.read")

	owner.Put(path+"/roles/referent", nil).OK()
	says("sensitive.read", mine, "Refused: the role Parent or guardian counts when signed in as referent, not as teacher")
	owner.Delete(path + "/roles/referent").OK()
	owner.Put(path+"/overrides/students.link", grantOn("all")).OK()
	says("link", mine, "Refused: this action also needs students.contacts.write")
	owner.Put(path+"/overrides/students.contacts.write", grantOn("all")).OK()
	says("link", mine, "Allowed by override: it covers all records")
	owner.Put(path+"/overrides/students.scoring.read", M{"effect": "revoke"}).OK()
	says("scoring.write", mine, "Refused: students.scoring.read is revoked from this member")

	owner.Patch("admin/tenant", M{"timezone": "Europe/Rome"}).OK()
	owner.Put(path+"/roles/teacher", M{"validUntil": "2020-06-29T22:00:00Z"}).OK()
	says("attendance.read", mine, "Refused: the role Teacher ended on 30 June 2020")
	owner.Patch(path, M{"modules": []string{}}).OK()
	says("attendance.read", mine, "Refused: this member has not been given the Students module")
	school.Operator().Patch("/api/platform/tenants/"+school.ID, M{"package": "ngo"}).OK()
	says("attendance.read", mine, "Refused: this organisation does not have the Students module")
	owner.Patch(path, M{"isActive": false}).OK()
	says("attendance.read", mine, "Refused: this member is deactivated")
	explain(owner, teacher, "update", mine).Invalid("permission")
	owner.Get("admin/explain").Invalid("memberId", "permission")
}

func TestAManagerAsksOnlyAboutWhatTheySee(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := school.Person("students", "Rossi")
	teacher, admin := school.Teacher([]string{student}), delegate(school, "ADMIN")
	// The admin sees the student and the classes, but not who is in which.
	school.Owner.Put(admin.Path()+"/overrides/classes.configuration.read", grantOn("all")).OK()
	Equal(t, explain(admin, teacher, "scoring.read", student).String("reasons.0.message"), "Allowed by role Teacher: the student is in a class they teach")
	school.Owner.Delete(admin.Path() + "/roles/staff").OK()
	for _, id := range []string{student, store.NewID()} {
		explain(admin, teacher, "scoring.read", id).Refused(http.StatusNotFound, "NOT_FOUND")
		admin.Get("admin/who-can?entity=students&recordId="+id).Refused(http.StatusNotFound, "NOT_FOUND")
	}
	bareOwner := school.JoinWith(M{"tenantRole": "TENANT_SUPERADMIN"})
	SameSet(t, bareOwner.Get("admin/who-can?entity=students&recordId="+student).Strings("data.*.email"), school.Owner.Email, teacher.Email)
	bareOwner.Get("admin/who-can?entity=pupils&recordId=" + student).Invalid("entity")
}

func TestViewingAsAnotherMember(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	mine := school.Person("students", "Mine")
	school.Person("students", "Other")
	teacher, owner := school.Teacher([]string{mine}), school.JoinWith(M{"tenantRole": "TENANT_SUPERADMIN", "roles": []string{"admin"}})
	viewAs := func(member *Client) *Client {
		return owner.As(owner.Post("admin/view-as", M{"memberId": member.MemberID}).Is(http.StatusOK).String("accessToken"))
	}
	viewer := viewAs(teacher)
	Equal(t, viewer.Get("students").OK().Text, teacher.Get("students").Text)
	Contains(t, viewer.At("").Get("/api/me/access-profile").OK().Text, teacher.Email, `"isViewAs":true`)

	elsewhere := school.AddTenant("school")
	for _, both := range []*Client{owner, teacher} {
		both.Post("invites/accept", M{"token": elsewhere.Owner.Invite(M{"email": both.Email}).String("token")}).OK()
	}
	viewer.At(elsewhere.ID).Get("permissions").Refused(http.StatusForbidden, "NOT_A_MEMBER")
	entries := school.Owner.Get("admin/audit?event=view_as.request&actorId=" + owner.MemberID)
	Equal(t, entries.Strings("data.*.viewedAsId"), []string{teacher.UserID, teacher.UserID})
	Equal(t, school.Owner.Get("admin/audit?event=view_as.started").Strings("data.*.viewedAsId"), []string{teacher.UserID})

	asOwner := viewAs(school.Owner)
	for _, route := range school.Router.Routes {
		writes := route.Class == httpapi.TenantClass && route.Method != http.MethodGet
		if writes || route.Class == httpapi.AccountClass || route.Class == httpapi.PlatformClass {
			asOwner.Call(route.Method, route.Path, nil).Refused(http.StatusForbidden, "READ_ONLY")
		}
	}
	asOwner.Post("invites/accept", M{"token": "x"}).Refused(http.StatusForbidden, "READ_ONLY")

	school.Owner.Patch(owner.Path(), M{"tenantRole": "ADMIN"}).OK()
	viewer.Get("students").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	school.Owner.Patch(owner.Path(), M{"tenantRole": "TENANT_SUPERADMIN"}).OK()
	viewer.Get("students").OK()
	school.Advance(15 * time.Minute)
	viewer.Get("students").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
	viewer = viewAs(teacher)
	owner.Post("auth/logout", nil).OK()
	viewer.Get("students").Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
}
