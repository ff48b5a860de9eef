package records_test

import (
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules"
	"steward/modules/crm"
	"steward/modules/donations"
	"steward/modules/school"
	"steward/modules/students"
	"steward/modules/students/enrollment"
	"steward/platform/module"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// ruleLog holds, by tenant, which rules have run.
var ruleLog = struct {
	sync.Mutex
	lines map[string][]string
}{lines: map[string][]string{}}

func logRule(c *module.Context, words ...string) {
	ruleLog.Lock()
	defer ruleLog.Unlock()
	ruleLog.lines[c.Tenant.ID] = append(ruleLog.lines[c.Tenant.ID], strings.TrimSpace(strings.Join(words, " ")))
}

func logging(name string) records.Rule {
	return func(c *module.Context, change records.Change) error {
		kind := "update"
		if change.Before == nil {
			kind = "create"
		} else if change.After == nil {
			kind = "delete"
		}
		logRule(c, name, kind, change.Step)
		return nil
	}
}

func init() {
	watcher := manifest.Module{Before: map[*records.Entity]records.Rule{}, After: map[*records.Entity]records.Rule{}}
	for _, entity := range []*records.Entity{donations.Donations, crm.Interactions, school.AcademicYears, students.Referents} {
		watcher.Before[entity], watcher.After[entity] = logging("before "+entity.Key), logging("after "+entity.Key)
	}
	watcher.AfterLink = map[records.Linker]records.LinkRule{students.Guardianships: func(c *module.Context, write records.LinkWrite) error {
		logRule(c, "link", fmt.Sprint(write.Period != nil), write.Step)
		return nil
	}}
	enrollment.History.Rule = logging("event")
	modules.All[0] = modules.All[0].With(watcher)
}

// rulesRun returns the rules that work causes.
func rulesRun(tenant *Tenant, work func()) []string {
	take := func() []string {
		ruleLog.Lock()
		defer ruleLog.Unlock()
		defer delete(ruleLog.lines, tenant.ID)
		return ruleLog.lines[tenant.ID]
	}
	take()
	work()
	return take()
}

func TestEveryWriteToARecordRunsItsRules(t *testing.T) {
	t.Parallel()
	ngo := Start(t).AddTenant("complete")
	owner := ngo.Owner
	both := func(write string) []string { return []string{"before " + write, "after " + write} }
	kept := owner.Create("donors", M{"profile": M{"lastName": "Vale"}})
	duplicate := owner.Create("donors", M{"profile": M{"lastName": "Vale"}})

	var gift string
	Equal(t, rulesRun(ngo, func() {
		gift = "donations/" + owner.Create("donations", M{
			"details": M{"receivedOn": ngo.Day(0), "amount": "10.00", "currency": "EUR"}, "donor": M{"donorId": duplicate},
		})
	}), both("donations create"))
	Equal(t, rulesRun(ngo, func() { owner.Patch(gift, M{"details": M{"method": "cash"}}).OK() }), both("donations update"))
	approver := ngo.Join("admin")
	Equal(t, rulesRun(ngo, func() { approver.Post(gift+"/reject", M{}).OK() }), both("donations update rejected"))
	Equal(t, rulesRun(ngo, func() { owner.Post("donors/"+kept+"/merge", M{"duplicateId": duplicate}).OK() }), both("donations update merged"))
	Equal(t, rulesRun(ngo, func() { owner.Delete(gift).OK() }), both("donations delete"))
	Equal(t, rulesRun(ngo, func() {
		owner.Upload(http.MethodPost, "referents/import", "guardians.csv", "First name,Last name\nAda,Vale\n").OK()
	}), both("referents create"))

	year := func(name, startsOn, endsOn string) {
		owner.Create("academic_years", M{"configuration": M{"name": name, "startsOn": startsOn, "endsOn": endsOn, "isCurrent": true}})
	}
	year("Old", "2024-09-01", "2025-06-30")
	run := rulesRun(ngo, func() { year("New", "2025-09-01", "2026-06-30") })
	SameSet(t, run, append(both("academic_years create"), both("academic_years update made_current")...)...)
}

func TestEveryWriteToALinkRunsItsRules(t *testing.T) {
	t.Parallel()
	tenant := NewTenant(t)
	path := "students/" + tenant.Person("students", "Rossi") + "/referents/" + tenant.Person("referents", "Rossi")
	Equal(t, rulesRun(tenant, func() { tenant.Owner.Put(path, M{}).OK() }), []string{"link true"})
	Equal(t, rulesRun(tenant, func() { tenant.Owner.Delete(path).OK() }), []string{"link false"})
	file := "First name,Last name,Guardian first name,Guardian last name\nBo,Vale,Ada,Vale\n"
	run := rulesRun(tenant, func() { tenant.Owner.Upload(http.MethodPost, "students/import", "pupils.csv", file).OK() })
	Contains(t, strings.Join(run, "\n"), "link true imported")
}

func TestAMergeMovesChildRowsAndRefusesLinks(t *testing.T) {
	t.Parallel()
	tenant := NewTenant(t)
	kept, duplicate, linked := tenant.Person("students", "Rossi"), tenant.Person("students", "Rosi"), tenant.Person("students", "Ross")
	tenant.Guardian([]string{linked}, M{})
	merge := func(otherID string) error {
		return runAs(t, tenant, tenant.Owner, func(c *module.Context) error {
			_, err := students.Students.Merge(c, students.Students.To("delete"), records.Target{ID: kept}, otherID,
				func(_, _ records.Values) records.Values { return nil })
			return err
		})
	}
	events := "students/" + kept + "/enrollments"
	Equal(t, tenant.Owner.Get(events).Int("meta.total"), 1)
	Equal(t, rulesRun(tenant, func() { Must(t, merge(duplicate)) }), []string{"event update merged"})
	Equal(t, tenant.Owner.Get(events).Int("meta.total"), 2)
	tenant.Owner.Get("students/"+duplicate).Refused(http.StatusNotFound, "NOT_FOUND")

	Equal(t, codeOf(merge(linked)), "IN_USE")
	Equal(t, tenant.Owner.Get("students/"+linked+"/referents").Int("meta.total"), 1)
}
