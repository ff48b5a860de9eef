package admin_test

import (
	"net/http"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

// delegate makes a manager who sees every student, and may give the school's modules and these permissions.
func delegate(school *Tenant, rank string, permissions ...string) *Client {
	manager := school.JoinWith(M{"roles": []string{"staff"}, "tenantRole": rank})
	school.Owner.Patch(manager.Path(), M{"delegation": M{
		"canManageUsers": true, "grantableModules": []string{"school", "students"}, "grantablePermissions": permissions,
	}}).OK()
	return manager
}

func exceeded(reply *Reply) *Reply { return reply.Refused(http.StatusForbidden, "DELEGATION_EXCEEDED") }

func grantOn(reach string) M { return M{"effect": "grant", "reach": reach} }

func TestAManagerGivesOnlyWhatThePolicyHolds(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin := delegate(school, "ADMIN", "students.anagraphic.read", "students.scoring.write", "rooms.*")
	user := school.Join().Path()
	admin.Patch(user, M{"modules": []string{"students"}}).OK()
	admin.Put(user+"/overrides/students.scoring.read", grantOn("classes")).OK()
	admin.Put(user+"/overrides/rooms.delete", grantOn("all")).OK()
	admin.Put(user+"/overrides/students.sensitive.read", M{"effect": "revoke"}).OK()
	admin.Post("admin/roles", M{"label": "Narrow", "grants": []M{Grant("students", "assigned", "anagraphic:READ")}}).OK()
	admin.Invite(M{"roles": []string{"narrow"}, "tenantRole": "MANAGER"}).OK()
	before := school.Owner.Get(user).Text

	Contains(t, exceeded(admin.Put(user+"/roles/external_staff", nil)).Text, "students.all_records")
	for _, reply := range []*Reply{
		admin.Put(user+"/overrides/students.scoring.read", grantOn("all")),
		admin.Put(user+"/overrides/students.anagraphic.write", grantOn("classes")),
		admin.Put(user+"/roles/teacher", M{"validFrom": school.Instant(time.Hour)}),
		admin.Patch(user, M{"modules": []string{"students", "projects"}}),
		admin.Patch(user, M{"canBypassDataScope": true}),
		admin.Patch(user, M{"delegation": M{"grantablePermissions": []string{"students.*"}}}),
		admin.Patch(user, M{"delegation": M{"grantableModules": []string{"projects"}}}),
		admin.Post("admin/members/bulk", M{"memberIds": []string{user[len("admin/members/"):]}, "add": M{"roles": []string{"principal"}}}),
		admin.Post("admin/roles", M{"label": "Wide", "inherits": []string{"admin"}}),
		admin.Post("admin/roles", M{"label": "Wide", "basePresetKey": "principal"}),
		admin.Invite(M{"roles": []string{"auditor"}}),
		admin.Invite(M{"modules": []string{"projects"}}),
		admin.Put("admin/add-ons/crm", nil),
		admin.Patch("admin/tenant", M{"allowSelfApproval": true}),
		admin.Patch("admin/tenant", M{"requireMfa": true}),
		admin.Post("admin/view-as", M{"memberId": admin.MemberID}),
	} {
		exceeded(reply)
	}
	Equal(t, school.Owner.Get(user).Text, before)
	admin.Patch("admin/tenant", M{"nameEn": "Renamed"}).OK()
}

func TestAManagerActsOnlyOnThoseBelow(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := school.Person("students", "Rossi")
	admin, peer := delegate(school, "ADMIN", "*"), school.JoinWith(M{"tenantRole": "ADMIN"})
	for _, target := range []*Client{admin, peer, school.Owner} {
		path := target.Path()
		for _, reply := range []*Reply{
			admin.Patch(path, M{"tenantRole": "USER"}), admin.Patch(path, M{"isActive": false}), admin.Delete(path),
			admin.Put(path+"/roles/staff", nil), admin.Delete(path + "/roles/staff"), admin.Put(path+"/overrides/students.export", M{"effect": "revoke"}),
			admin.Put(path+"/assignments/students/"+student, nil), admin.Put(path+"/records/students/"+student, nil),
		} {
			exceeded(reply)
		}
	}
	exceeded(admin.Patch(school.Join().Path(), M{"tenantRole": "ADMIN"}))
	exceeded(admin.Invite(M{"tenantRole": "ADMIN"}))
	forPeer := "admin/invites/" + school.Owner.Invite(M{"tenantRole": "ADMIN"}).String("id")
	exceeded(admin.Post(forPeer+"/resend", nil))
	exceeded(admin.Delete(forPeer))

	key, path := school.Role()
	admin.Patch(path, M{"description": "Nobody holds it"}).OK()
	heir := school.Owner.Post("admin/roles", M{"label": "Heir", "inherits": []string{key}}).String("key")
	school.Owner.Put(admin.Path()+"/roles/"+heir, M{"validFrom": school.Instant(time.Hour)}).OK()
	exceeded(admin.Patch(path, M{"inherits": []string{"admin"}}))
	exceeded(admin.Post(path+"/preview", M{}))

	manager := delegate(school, "MANAGER", "*")
	manager.Invite(M{"roles": []string{"principal"}}).OK()
	exceeded(manager.Post("admin/roles", M{"label": "Empty"}))
	exceeded(manager.Patch("admin/tenant", M{"nameEn": "Renamed"}))
	delegate(school, "USER", "*").Invite(nil).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	peer.Invite(nil).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
}

func TestWakingWhatOthersGaveCountsAsGiving(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, student := school.Owner, school.Person("students", "Rossi")
	admin := delegate(school, "ADMIN", "students.anagraphic.read", "students.financial.read", "students.all_records")
	hour := func(n time.Duration) M { return M{"validUntil": school.Instant(n * time.Hour)} }

	substitute := school.Join().Path() + "/roles/principal"
	owner.Put(substitute, hour(2)).OK()
	exceeded(admin.Put(substitute, hour(3)))
	admin.Put(substitute, hour(1)).OK()

	// Un-revoking a read also brings back the write that it took along.
	revoked := school.Join("accountant").Path() + "/overrides/students.financial.read"
	owner.Put(revoked, M{"effect": "revoke"}).OK()
	exceeded(admin.Delete(revoked))
	exceeded(admin.Put(revoked, M{"effect": "revoke", "validUntil": school.Instant(time.Second)}))
	exceeded(admin.Put(revoked, grantOn("all")))
	onlyRead := school.Join("principal").Path() + "/overrides/students.financial.read"
	owner.Put(onlyRead, M{"effect": "revoke"}).OK()
	admin.Delete(onlyRead).OK()

	nurse := school.Join("external_staff").Path()
	admin.Put(nurse+"/assignments/students/"+student, nil).OK()
	owner.Put(nurse+"/overrides/students.sensitive.read", grantOn("assigned")).OK()
	exceeded(admin.Put(nurse+"/assignments/students/"+school.Person("students", "Other"), nil))
	exceeded(admin.Put(school.Join("student").Path()+"/records/students/"+student, nil))

	suspended := school.Join("principal").Path()
	admin.Patch(suspended, M{"isActive": false}).OK()
	exceeded(admin.Patch(suspended, M{"isActive": true}))

	// A parent's overrides sleep until they have an employee profile, as a member without roles has.
	parent := school.Join("referent").Path()
	owner.Put(parent+"/overrides/students.sensitive.read", grantOn("all")).OK()
	exceeded(admin.Put(parent+"/roles/external_staff", nil))
	exceeded(admin.Delete(parent + "/roles/referent"))
	exceeded(admin.Patch(parent, M{"tenantRole": "MANAGER"}))

	exceeded(admin.Patch(delegate(school, "USER", "*").Path(), M{"tenantRole": "MANAGER"}))
	exceeded(admin.Post("admin/invites/"+owner.Invite(M{"roles": []string{"principal"}}).String("id")+"/resend", nil))

	_, wide := school.Role(Grant("students", "all", "sensitive:READ"))
	admin.Patch(wide, M{"grants": []M{Grant("students", "classes", "sensitive:READ", "anagraphic:READ")}}).OK()
	exceeded(admin.Patch(wide, M{"isDefault": true}))
	exceeded(admin.Patch(wide, M{"grants": []M{Grant("students", "assigned", "sensitive:READ")}}))
}

func TestBypassMakesANarrowGrantCountAsAllRecords(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin := delegate(school, "ADMIN", "students.scoring.read")
	key, path := school.Role()
	member := school.Join(key).Path()
	school.Owner.Patch(member, M{"canBypassDataScope": true}).OK()
	exceeded(admin.Put(member+"/overrides/students.scoring.read", grantOn("classes")))
	exceeded(admin.Patch(path, M{"grants": []M{Grant("students", "classes", "scoring:READ")}}))
	admin.Put(member+"/overrides/students.scoring.read", grantOn("own")).OK()
}

func TestATiedRecordMustBeVisibleToTheManager(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin, user := delegate(school, "ADMIN", "*"), school.Join().Path()
	teacher := school.Person("teachers", "Hidden")
	hidden, missing := exceeded(admin.Put(user+"/records/teachers/"+teacher, nil)), exceeded(admin.Put(user+"/records/teachers/"+store.NewID(), nil))
	Equal(t, hidden.At("message"), missing.At("message"))
	exceeded(admin.Invite(M{"records": []M{{"entity": "teachers", "id": teacher}}}))
	school.Owner.Put(user+"/records/teachers/"+teacher, nil).OK()
	Lacks(t, admin.Get(user).OK().Text, "Hidden")
}

func TestEvenAnOwnerStaysWithinTheEntitlements(t *testing.T) {
	t.Parallel()
	ngo := Start(t).AddTenant("ngo")
	member := ngo.Join("principal")
	exceeded(ngo.Owner.Patch(member.Path(), M{"modules": []string{"students"}}))
	exceeded(ngo.Owner.Put(member.Path()+"/overrides/students.export", grantOn("all")))
	exceeded(ngo.Owner.Invite(M{"modules": []string{"school"}}))
	member.Get("students").Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
	// Dormant grants count against a policy all the same.
	exceeded(delegate(ngo, "ADMIN", "users.*").Put(member.Path()+"/roles/staff", nil))
}

func TestAScopeThatWakesAnActionCountsAsGivingIt(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin := delegate(school, "ADMIN", "students.sensitive.write", "students.all_records")
	dormant, dormantPath := school.Role(Grant("students", "all", "anagraphic:WRITE", "delete"))
	second, secondPath := school.Role()
	exceeded(admin.Put(school.Join(dormant, second).Path()+"/overrides/students.sensitive.write", grantOn("all")))
	exceeded(admin.Patch(secondPath, M{"grants": []M{Grant("students", "all", "sensitive:WRITE")}}))
	exceeded(admin.Patch(dormantPath, M{"grants": []M{Grant("students", "all", "anagraphic:WRITE", "sensitive:WRITE", "delete")}}))
	admin.Patch(secondPath, M{"grants": []M{Grant("students", "all", "sensitive:READ")}}).OK()
}

func TestWhatHasEndedDoesNotStandInTheWayOfReactivating(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin, former := delegate(school, "ADMIN"), school.JoinWith(M{"roles": []string{"admin"}, "modules": []string{"students"}}).Path()
	school.Owner.Put(former+"/roles/admin", M{"validUntil": school.Instant(-time.Hour)}).OK()
	admin.Patch(former, M{"isActive": false}).OK()
	admin.Patch(former, M{"isActive": true}).OK()
}

func TestAManagerCannotUndoAnInviteToSomeoneAbove(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin := delegate(school, "ADMIN", "*")
	key, path := school.Role()
	earlier := admin.Invite(M{"email": "head@example.org"}).OK().String("token")
	owners := school.Owner.Invite(M{"email": "head@example.org", "tenantRole": "ADMIN", "roles": []string{key}}).String("token")
	exceeded(admin.Invite(M{"email": "head@example.org"}))
	invalidInvite(school.Accept(earlier))
	exceeded(admin.Patch(path, M{"label": "Emptied"}))
	exceeded(admin.Delete(path))
	school.Accept(owners).OK()
	Equal(t, len(school.Owner.IDs("admin/audit?event=invite.withdrawn")), 1)
}

func TestARepeatIsCheckedAgainstDelegationAfresh(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin, user := delegate(school, "ADMIN", "*").With("Idempotency-Key", "k"), school.Join()
	invite, bulk := M{"email": "a@example.org", "roles": []string{"staff"}}, M{"memberIds": []string{user.MemberID}, "add": M{"roles": []string{"staff"}}}
	admin.Invite(invite).OK()
	admin.Post("admin/members/bulk", bulk).OK()
	school.Owner.Delete(user.Path() + "/roles/staff").OK()
	Equal(t, admin.Post("admin/members/bulk", bulk).OK().Strings("members.0.roles"), nil)
	school.Owner.Patch(admin.Path(), M{"delegation": M{"grantablePermissions": nil}}).OK()
	school.Owner.Patch(user.Path(), M{"tenantRole": "ADMIN"}).OK()
	exceeded(admin.Invite(invite))
	exceeded(admin.Post("admin/members/bulk", bulk))
}
