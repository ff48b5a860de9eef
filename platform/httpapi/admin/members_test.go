package admin_test

import (
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

func TestDatedAccessStartsAndEndsByItself(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	substitute := school.JoinWith(M{"modules": []string{"students"}})
	path := substitute.Path()
	given := school.Owner.Put(path+"/roles/staff", M{"validFrom": school.Instant(time.Hour), "validUntil": school.Instant(3 * time.Hour)}).OK()
	Equal(t, []string{given.String("roles.0.status"), given.String("roles.0.givenBy")}, []string{"upcoming", school.Owner.UserID})
	school.Owner.Put(path+"/overrides/students.attendance.read", M{"effect": "revoke", "validUntil": school.Instant(2 * time.Hour)}).OK()
	school.Owner.Put(path+"/overrides/students.scoring.read", M{"effect": "grant", "reach": "all", "validUntil": school.Instant(4 * time.Hour)}).OK()
	for _, scopes := range []string{"scoring", "anagraphic scoring", "anagraphic attendance scoring", "scoring", ""} {
		Equal(t, strings.Join(substitute.Get("permissions").OK().Keys("students.scopes"), " "), scopes)
		school.Advance(time.Hour)
	}
}

func TestAMistakeInAChangeIsNamed(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path, owner := school.Join("staff").Path(), school.Owner
	before := owner.Get(path).Text
	owner.Put(path+"/roles/wizard", nil).Invalid("key")
	owner.Put(path+"/roles/principal", M{"validFrom": school.Instant(time.Hour), "validUntil": school.Instant(time.Minute)}).Invalid("validUntil")
	owner.Put(path+"/roles/principal", M{"validFrom": "tomorrow"}).Invalid("validFrom")
	owner.Put(path+"/overrides/students.update", M{"effect": "revoke"}).Invalid("permission")
	owner.Put(path+"/overrides/students.export", M{"effect": "allow"}).Invalid("effect")
	for _, body := range []M{{"effect": "grant"}, {"effect": "grant", "reach": "galaxy"}, {"effect": "revoke", "reach": "all"}} {
		owner.Put(path+"/overrides/students.export", body).Invalid("reach")
	}
	owner.Put(path+"/assignments/rooms/"+school.Named("rooms", "Hall"), nil).Invalid("entity")
	owner.Put(path+"/assignments/students/"+school.AddTenant("school").Person("students", "Foreign"), nil).Invalid("assignments")
	Contains(t, owner.Patch(path, M{"modules": []string{"payroll"}}).Invalid("modules").Text, "payroll")
	owner.Patch(path, M{"delegation": M{"grantablePermissions": []string{"students.sensitive.*"}}}).Invalid("delegation.grantablePermissions")
	owner.Patch(path, M{"isActive": nil}).Invalid("isActive")
	owner.Patch(path, M{"email": "a@example.org"}).Invalid("email")
	owner.Delete(path+"/roles/principal").Refused(http.StatusNotFound, "NOT_FOUND")
	Equal(t, owner.Get(path).Text, before)
}

func TestEachChangeHoldsFromTheNextRequestOnEveryNode(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	id := school.Person("students", "Rossi")
	member := school.Join("external_teacher").On(school.SecondNode())
	path, owner := member.Path(), school.Owner
	for _, step := range []struct {
		change func() *Reply
		sees   string
	}{
		{func() *Reply { return owner.Patch(path, M{"canBypassDataScope": true}) }, "anagraphic attendance scoring"},
		{func() *Reply { return owner.Put(path+"/overrides/students.scoring.read", M{"effect": "revoke"}) }, "anagraphic attendance"},
		{func() *Reply { return owner.Patch(path, M{"canBypassDataScope": false}) }, "NOT_FOUND"},
		{func() *Reply { return owner.Put(path+"/roles/external_staff", nil) }, "anagraphic"},
		{func() *Reply {
			return owner.Put(path+"/overrides/students.sensitive.read", M{"effect": "grant", "reach": "assigned"})
		}, "anagraphic"},
		{func() *Reply { return owner.Put(path+"/assignments/students/"+id, nil) }, "anagraphic sensitive"},
		{func() *Reply { return owner.Delete(path + "/roles/external_staff") }, "sensitive"},
		{func() *Reply { return owner.Patch(path, M{"modules": []string{"school"}}) }, "MODULE_NOT_ENABLED"},
		{func() *Reply { return owner.Patch(path, M{"modules": []string{"students"}}) }, "sensitive"},
		{func() *Reply { return owner.Delete(path + "/assignments/students/" + id) }, "NOT_FOUND"},
		{func() *Reply { return owner.Patch(path, M{"isActive": false}) }, "USER_INACTIVE"},
		{func() *Reply { return owner.Patch(path, M{"isActive": true}) }, "NOT_FOUND"},
		{func() *Reply { return owner.Delete(path) }, "NOT_A_MEMBER"},
	} {
		member.Get("students/" + id)
		step.change().OK()
		if reply := member.Get("students/" + id); reply.Status == http.StatusOK {
			Equal(t, strings.Join(reply.Groups(""), " "), step.sees)
		} else {
			Equal(t, reply.String("code"), step.sees)
		}
	}
}

func TestAMemberShowsSourcesAndWarnings(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path := school.Join().Path()
	given := school.Owner.Put(path+"/roles/external_teacher", nil).OK()
	Equal(t, given.Strings("modules"), nil)
	Equal(t, given.Strings("warnings.*.subject"), []string{"school", "students"})
	Equal(t, school.Owner.Patch(path, M{"modules": []string{"students"}}).Strings("warnings.*.code"), []string{"RECORD_NOT_LINKED"})
	linked := school.Owner.Put(path+"/records/teachers/"+school.Person("teachers", "Verdi"), nil).OK()
	Equal(t, linked.Strings("warnings"), nil)
	Equal(t, linked.Strings("records.*.name"), []string{"Alex Verdi"})

	school.Owner.Put(path+"/overrides/students.anagraphic.read", M{"effect": "grant", "reach": "all"}).OK()
	Contains(t, school.Owner.Put(path+"/overrides/students.scoring.write", M{"effect": "revoke"}).Text,
		`{"permission":"students.anagraphic.read","isEffective":true,"sources":[{"type":"role","role":"external_teacher","reach":"classes"},{"type":"granted","role":null,"reach":"all"}]}`,
		`{"permission":"students.scoring.write","isEffective":false,"sources":[{"type":"role","role":"external_teacher","reach":"classes"},{"type":"revoked","role":null,"reach":null}]}`)
}

func TestListingMembersAndTheDirectory(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	auditor, clerk := school.Join("auditor"), school.Join("staff")
	school.AddTenant("school")
	school.Owner.Patch(clerk.Path(), M{"isActive": false}).OK()
	for _, query := range []string{"role=staff", "isActive=false", "q=" + strings.ToUpper(clerk.Email), "q=test&tenantRole=USER&isActive=false"} {
		Equal(t, school.Owner.IDs("admin/members?"+query), []string{clerk.MemberID})
	}
	SameSet(t, auditor.IDs("users"), school.Owner.UserID, auditor.UserID, clerk.UserID)
	Equal(t, auditor.IDs("users?filter[profile.isActive]=false&sort=profile.tenantRole"), []string{clerk.UserID})
	Equal(t, auditor.Get("users/"+clerk.UserID).String("profile.email"), clerk.Email)
	school.Join("principal").Get("users").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	school.Owner.Patch("users/"+clerk.UserID, M{}).Refused(http.StatusMethodNotAllowed, "METHOD_NOT_ALLOWED")
}

func TestABulkChangeIsAllOrNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student, first, second := school.Person("students", "Rossi"), school.Join("staff"), school.Join()
	until := school.Instant(time.Hour)
	school.Owner.Put(first.Path()+"/roles/accountant", M{"validUntil": until}).OK()
	change := M{
		"add":    M{"roles": []string{"accountant"}, "modules": []string{"students"}, "assignments": []M{{"entity": "students", "id": student}}},
		"remove": M{"roles": []string{"staff"}},
	}
	bulk := func(by *Client, ids ...string) *Reply {
		change["memberIds"] = ids
		return by.Post("admin/members/bulk", change)
	}
	admin, before := delegate(school, "ADMIN", "*"), school.Owner.Get(first.Path()).Text
	bulk(admin, first.MemberID, store.NewID()).Invalid("memberIds")
	exceeded(bulk(admin, first.MemberID, school.Owner.MemberID))
	Equal(t, school.Owner.Get(first.Path()).Text, before)

	done := bulk(admin, second.MemberID, first.MemberID).Is(http.StatusOK)
	Equal(t, done.Strings("members.*.roles.*.key"), []string{"[accountant]", "[accountant]"})
	Equal(t, done.Strings("members.*.roles.0.validUntil"), []string{"<nil>", until})
	Equal(t, school.Owner.Get(second.Path()).Strings("assignments.*.id"), []string{student})
	Equal(t, second.IDs("students"), []string{student})
}

func TestTheLastOwnerStays(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, inactive, lockedOut := school.Owner, school.JoinWith(M{"tenantRole": "TENANT_SUPERADMIN"}), school.JoinWith(M{"tenantRole": "TENANT_SUPERADMIN"})
	owner.Patch(inactive.Path(), M{"isActive": false}).OK()
	school.Operator().Patch("/api/platform/users/"+lockedOut.UserID, M{"isActive": false}).OK()
	for _, actor := range []*Client{owner, school.Operator().At(school.ID)} {
		for _, reply := range []*Reply{actor.Patch(owner.Path(), M{"tenantRole": "ADMIN"}), actor.Patch(owner.Path(), M{"isActive": false}), actor.Delete(owner.Path())} {
			reply.Refused(http.StatusConflict, "LAST_OWNER")
		}
	}
	owner.Patch(inactive.Path(), M{"isActive": true}).OK()
	owner.Delete(owner.Path()).Is(http.StatusNoContent)
}

func TestConcurrentOwnersCannotAllStepDown(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	nodes, owners := []*Server{school.Server, school.SecondNode()}, []*Client{school.Owner}
	for range 3 {
		owners = append(owners, school.JoinWith(M{"tenantRole": "TENANT_SUPERADMIN"}))
	}
	operator := school.Operator().At(school.ID)
	for round := range 6 {
		var running sync.WaitGroup
		for i, owner := range owners {
			// In odd rounds each demotes the next one.
			running.Go(func() { owner.On(nodes[i%2]).Patch(owners[(i+round%2)%len(owners)].Path(), M{"tenantRole": "USER"}) })
		}
		running.Wait()
		Equal(t, len(operator.IDs("admin/members?tenantRole=TENANT_SUPERADMIN")) > 0, true)
		for _, owner := range owners {
			operator.Patch(owner.Path(), M{"tenantRole": "TENANT_SUPERADMIN"}).OK()
		}
	}
}
