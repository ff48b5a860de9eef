package admin_test

import (
	"net/http"
	"slices"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestAllOfAnEntitysPermissionsAreGrantedOrRevokedInOneStep(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	member, student := school.Join("external_staff"), "students/"+school.Person("students", "Rossi")
	all := member.Path() + "/overrides/students.*"
	school.Owner.Put(all, M{"effect": "revoke"}).OK()
	member.Get(student).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")

	exceeded(delegate(school, "ADMIN", "students.anagraphic.read", "students.all_records").Put(all, grantOn("all")))
	school.Owner.Put(all, M{"effect": "grant"}).Invalid("reach")
	school.Owner.Put(member.Path()+"/overrides/wizards.*", grantOn("all")).Invalid("permission")
	delegate(school, "ADMIN", "students.*").Put(all, grantOn("all")).OK()
	Equal(t, member.Get("permissions").At("students"), school.Owner.Get("permissions").At("students"))
	Equal(t, len(school.Owner.IDs("admin/audit?event=member.override_set")), 2)

	school.Owner.Put(member.Path()+"/overrides/rooms.delete", grantOn("all")).OK()
	school.Owner.Delete(all).Is(http.StatusNoContent)
	Equal(t, school.Owner.Get(member.Path()).Strings("overrides.*.permission"), []string{"rooms.delete"})
	school.Owner.Delete(all).Refused(http.StatusNotFound, "NOT_FOUND")
}

func TestARoleIsGivenWithItsModulesOrNotAtAll(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	member := school.Join()
	role := member.Path() + "/roles/accountant"
	school.Owner.Put(role, M{"addModules": []string{"payroll"}}).Invalid("addModules")
	Equal(t, school.Owner.Get(member.Path()).Strings("roles"), nil)
	given := school.Owner.Put(role, M{"addModules": []string{"students"}}).OK()
	Equal(t, given.Strings("modules"), []string{"school", "students"})
	member.Get("students").OK()
}

func TestATeacherWithoutARecordIsListedAndTold(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	teacher, lacksModule := school.Join("teacher"), school.JoinWith(M{"roles": []string{"accountant"}, "modules": []string{}})
	missing := func(member *Client) []string {
		return member.Get("/api/me/access-profile").OK().Strings("missingRecords")
	}
	SameSet(t, school.Owner.IDs("admin/members?hasWarnings=true"), teacher.MemberID, lacksModule.MemberID)
	SameSet(t, school.Owner.IDs("admin/members?hasWarnings=false"), school.Owner.MemberID)
	listed := school.Owner.Get("admin/members?hasWarnings=true&role=teacher")
	Contains(t, listed.Text, `"code":"RECORD_NOT_LINKED"`, `"subject":"teachers"`, `"total":1`)
	Equal(t, missing(teacher), []string{"teachers"})

	school.Owner.Put(teacher.Path()+"/records/teachers/"+school.Person("teachers", "Verdi"), nil).OK()
	SameSet(t, school.Owner.IDs("admin/members?hasWarnings=true"), lacksModule.MemberID)
	Equal(t, missing(teacher), nil)
	Equal(t, missing(school.Join("student")), []string{"students"})
	Equal(t, missing(school.Join("staff")), nil)
}

func TestARemovedMemberCanStillBePickedInTheTrail(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	former, auditor := school.Join("secretary"), school.Join("auditor")
	former.Patch("auth/account", M{"firstName": "Zoë", "lastName": "Quill"}).OK()
	room := former.Create("rooms", M{"configuration": M{"name": "Hall"}})
	school.Owner.Delete(former.Path()).OK()
	stranger := school.AddTenant("school").Owner

	found := auditor.Get("admin/audit/actors?q=zoe+quill").OK()
	Equal(t, found.At("data"), any([]any{M{"id": former.UserID, "name": "Zoë Quill", "isMember": false}}))
	Equal(t, auditor.IDs("admin/audit/actors?isMember=false"), []string{former.UserID})
	for _, id := range []string{former.UserID, former.MemberID} {
		Contains(t, auditor.Get("admin/audit?actorId="+id).OK().Text, room)
	}
	Equal(t, slices.Contains(auditor.IDs("admin/audit/actors"), stranger.UserID), false)
	Equal(t, len(auditor.IDs("admin/audit/actors?q="+former.Email)), 0)
	school.Join("secretary").Get("admin/audit/actors").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
}

func TestTheAccessProfileSaysWhatMayBeAdministeredAndImported(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin := school.JoinWith(M{"roles": []string{"admin"}, "tenantRole": "ADMIN"})
	says := func(member *Client, fields, manages, owns bool) {
		t.Helper()
		profile := member.Get("/api/me/access-profile").OK()
		Equal(t, profile.At("administration"), any(M{
			"canDefineFields": fields, "canEditRoles": manages, "canChangeSettings": manages, "canActAsOwner": owns,
		}))
		Equal(t, profile.Strings("importable"), member.Get("imports").Strings("data.*.entity"))
	}
	says(school.Owner, true, true, true)
	says(admin, true, false, false)
	school.Owner.Patch(admin.Path(), M{"delegation": M{"canManageUsers": true}}).OK()
	says(admin, true, true, false)
	school.Owner.Patch(admin.Path(), M{"tenantRole": "MANAGER"}).OK()
	says(admin, false, false, false)
	Contains(t, admin.Get("/api/me/access-profile").Text, `"importable":["students"`)
	says(school.Join("secretary"), false, false, false)
}

func TestARefusalByARoleListNamesTheRoles(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	refused := func(role string) *Reply {
		return school.Join(role).Get("teachers/import/template").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	}
	byRole := refused("secretary")
	Equal(t, byRole.Strings("requiredRoles"), []string{"admin"})
	Contains(t, byRole.String("message"), "admin")
	Lacks(t, refused("principal").Text, "requiredRoles")
}
