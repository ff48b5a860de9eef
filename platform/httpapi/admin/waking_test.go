package admin_test

import (
	"net/http"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

func TestAModuleCountsAsGivingTheGrantsThatItWakes(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin := delegate(school, "ADMIN", "students.anagraphic.read", "students.all_records")
	dormant := func(role string) *Client { return school.JoinWith(M{"roles": []string{role}, "modules": []string{}}) }
	modules := M{"modules": []string{"students"}}

	accountant := dormant("accountant")
	Contains(t, exceeded(admin.Patch(accountant.Path(), modules)).Text, "students.financial.write")
	exceeded(admin.Post("admin/members/bulk", M{"memberIds": []string{accountant.MemberID}, "add": modules}))
	exceeded(admin.Put(accountant.Path()+"/roles/external_staff", M{"addModules": []string{"students"}}))
	accountant.Get("students").Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
	admin.Patch(accountant.Path(), M{"modules": []string{"school"}}).OK()

	// What is yet to start counts, as does what a revoke hides only for a while.
	school.Owner.Put(accountant.Path()+"/roles/accountant", M{"validFrom": school.Instant(time.Hour)}).OK()
	exceeded(admin.Patch(accountant.Path(), modules))
	for _, permission := range []string{"students.documents.read", "students.export"} {
		school.Owner.Put(accountant.Path()+"/overrides/"+permission, M{"effect": "revoke"}).OK()
	}
	fees := accountant.Path() + "/overrides/students.financial.read"
	school.Owner.Put(fees, M{"effect": "revoke", "validUntil": school.Instant(2 * time.Hour)}).OK()
	exceeded(admin.Patch(accountant.Path(), modules))
	school.Owner.Put(fees, M{"effect": "revoke"}).OK()
	admin.Patch(accountant.Path(), modules).OK()

	granted := dormant("external_staff").Path()
	sensitive := granted + "/overrides/students.sensitive.read"
	school.Owner.Put(sensitive, grantOn("assigned")).OK()
	exceeded(admin.Patch(granted, modules))
	school.Owner.Put(sensitive, M{"effect": "grant", "reach": "all", "validUntil": school.Instant(-time.Hour)}).OK()
	admin.Patch(granted, modules).OK()
	exceeded(admin.Patch(dormant("referent").Path(), modules))
}

func TestADateOrATieThatWakesAnActionCountsAsGivingIt(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin := delegate(school, "ADMIN", "students.sensitive.write", "students.all_records")
	deleter, _ := school.Role(Grant("students", "all", "anagraphic:WRITE", "delete"))
	nurse, _ := school.Role(Grant("students", "all", "sensitive:WRITE"))
	spare, sparePath := school.Role()
	member := school.Join(deleter, spare).Path()
	school.Owner.Put(member+"/roles/"+nurse, M{"validUntil": school.Instant(time.Hour)}).OK()
	for _, reply := range []*Reply{
		admin.Put(member+"/roles/"+nurse, nil),
		admin.Put(member+"/overrides/students.sensitive.write", grantOn("all")),
		admin.Patch(sparePath, M{"grants": []M{Grant("students", "all", "sensitive:WRITE")}}),
	} {
		Contains(t, exceeded(reply).Text, "students.delete")
	}

	carer, _ := school.Role(Grant("students", "assigned", "sensitive:WRITE"))
	assignment := "/assignments/students/" + school.Person("students", "Rossi")
	Contains(t, exceeded(admin.Put(school.Join(deleter, carer).Path()+assignment, nil)).Text, "students.delete")
	admin.Put(school.Join(carer).Path()+assignment, nil).OK()
}
