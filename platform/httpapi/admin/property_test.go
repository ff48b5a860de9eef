package admin_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

var (
	seedCount = flag.Uint64("seeds", 3, "how many random worlds each property is tried in")
	firstSeed = flag.Uint64("seed", 1, "the first seed")
)

var (
	someScopes  = []string{"anagraphic", "sensitive", "scoring"}
	someReaches = []string{"all", "classes", "children", "own", "assigned"}
	somePresets = []string{"external_staff", "external_teacher", "teacher", "referent", "student", "principal"}
	ranks       = []string{"SUBMITTER", "USER", "MANAGER", "ADMIN", "TENANT_SUPERADMIN"}
)

// world is a small school in which random things happen.
type world struct {
	*Tenant
	*rand.Rand
	students, roleKeys, rolePaths []string
	ownRecords                    []M
	members                       []*Client
}

func inEachWorld(t *testing.T, play func(*testing.T, *world)) {
	t.Helper()
	for seed := *firstSeed; seed < *firstSeed+*seedCount; seed++ {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			play(t, newWorld(NewTenant(t), seed))
		})
	}
}

func newWorld(school *Tenant, seed uint64) *world {
	w := &world{Tenant: school, Rand: rand.New(rand.NewPCG(seed, seed)), roleKeys: slices.Clone(somePresets)} //nolint:gosec // A failure must repeat.
	for range 4 {
		w.students = append(w.students, w.Person("students", "Rossi"))
	}
	teacher, guardian := w.Teacher(w.students[:2]), w.Guardian(w.students[1:3], M{"canWrite": true})
	w.ownRecords = []M{{"entity": "teachers", "id": teacher.RecordID}, {"entity": "referents", "id": guardian.RecordID}, {"entity": "students", "id": w.students[3]}}
	w.members = []*Client{teacher, guardian, w.JoinWith(M{"modules": []string{"students"}}), w.Join("external_staff")}
	for range 3 {
		key, path := w.Role(w.grants()...)
		w.roleKeys, w.rolePaths = append(w.roleKeys, key), append(w.rolePaths, path)
	}
	return w
}

func pick[T any](w *world, items []T) T { return items[w.IntN(len(items))] }

func (w *world) permission() string {
	if w.IntN(6) == 0 {
		return "students." + pick(w, []string{"delete", "export"})
	}
	return "students." + pick(w, someScopes) + pick(w, []string{".read", ".write"})
}

func (w *world) grants() []M {
	grants := []M{}
	for range w.IntN(3) {
		items := []string{pick(w, someScopes) + pick(w, []string{":READ", ":WRITE"})}
		if w.IntN(4) == 0 {
			items = append(items, "delete", "anagraphic:WRITE")
		}
		grants = append(grants, Grant("students", pick(w, someReaches), items...))
	}
	return grants
}

func (w *world) policy() M {
	permissions := []string{w.permission(), w.permission(), w.permission(), pick(w, []string{"students.all_records", "rooms.*", "students.scoring.read"})}
	return M{"canManageUsers": true, "grantableModules": pick(w, [][]string{{}, {"students"}, {"students"}}), "grantablePermissions": permissions}
}

// moment is a whole number of hours away, so that nothing starts or ends while a check runs.
func (w *world) moment() any {
	if w.IntN(3) > 0 {
		return nil
	}
	return w.Instant(time.Duration(pick(w, []int{-2, -1, 1, 2})) * time.Hour)
}

// act makes one random administration call.
func (w *world) act(actor *Client) *Reply {
	member := pick(w, w.members)
	path, record := member.Path(), pick(w, w.ownRecords)
	return pick(w, []func() *Reply{
		func() *Reply {
			return actor.Put(path+"/roles/"+pick(w, w.roleKeys), M{"validFrom": w.moment(), "validUntil": w.moment()})
		},
		func() *Reply { return actor.Delete(path + "/roles/" + pick(w, w.roleKeys)) },
		func() *Reply {
			return actor.Put(path+"/overrides/"+w.permission(), M{"effect": "grant", "reach": pick(w, someReaches), "validUntil": w.moment()})
		},
		func() *Reply {
			return actor.Put(path+"/overrides/"+w.permission(), M{"effect": "revoke", "validUntil": w.moment()})
		},
		func() *Reply { return actor.Delete(path + "/overrides/" + w.permission()) },
		func() *Reply { return actor.Put(path+"/assignments/students/"+pick(w, w.students), nil) },
		func() *Reply {
			return actor.Put(fmt.Sprintf("%s/records/%s/%s", path, record["entity"], record["id"]), nil)
		},
		func() *Reply {
			return actor.Patch(path, pick(w, []M{
				{"isActive": w.IntN(3) > 0}, {"tenantRole": pick(w, ranks[:4])}, {"delegation": w.policy()}, {"canBypassDataScope": w.IntN(2) == 0},
				{"modules": pick(w, [][]string{{"school"}, {"students"}, {"students"}, {"students", "projects"}})},
			}))
		},
		func() *Reply { return actor.Patch(pick(w, w.rolePaths), M{"grants": w.grants()}) },
		func() *Reply { return actor.Patch(pick(w, w.rolePaths), M{"inherits": []string{pick(w, w.roleKeys)}}) },
		func() *Reply {
			return actor.Post("admin/members/bulk", M{"memberIds": []string{member.MemberID, pick(w, w.members).MemberID}, "add": M{"roles": []string{pick(w, w.roleKeys)}}})
		},
	})()
}

// standing is what the owner can observe of a member, through other code than the delegation check.
type standing struct {
	Rank, Terms     string
	Bypass          bool
	Modules, Policy []string
	// Held has "permission reach" for what is in force, and OnRecords "permission record".
	Held, OnRecords []string
}

func (w *world) observe() map[string]*standing {
	all := map[string]*standing{}
	for _, member := range w.members {
		detail := w.Owner.Get(member.Path()).OK()
		s := &standing{
			Rank: detail.String("tenantRole"), Bypass: detail.Bool("canBypassDataScope"), Terms: detail.Text,
			Modules: detail.Strings("modules"), Policy: detail.Strings("delegation.grantablePermissions"),
		}
		for i, name := range detail.Strings("permissions.*.permission") {
			if entry := fmt.Sprint("permissions.", i); detail.Bool("isActive") && detail.Bool(entry+".isEffective") {
				for _, reach := range detail.Strings(entry + ".sources.*.reach") {
					s.Held = append(s.Held, name+" "+reach)
				}
			}
		}
		all[member.MemberID] = s
	}
	for _, student := range w.students {
		viewers := w.Owner.Get("admin/who-can?entity=students&recordId=" + student).OK()
		for i, memberID := range viewers.Strings("data.*.memberId") {
			for _, permission := range permissionsAt(viewers, fmt.Sprint("data.", i)) {
				if s := all[memberID]; s != nil {
					s.OnRecords = append(s.OnRecords, permission+" "+student)
				}
			}
		}
	}
	return all
}

// permissionsAt names the permissions in a {scopes, actions} on a student.
func permissionsAt(reply *Reply, path string) (names []string) {
	for _, scope := range reply.Keys(path + ".scopes") {
		if names = append(names, "students."+scope+".read"); reply.At(path+".scopes."+scope) == "WRITE" {
			names = append(names, "students."+scope+".write")
		}
	}
	for _, action := range reply.Keys(path + ".actions") {
		names = append(names, "students."+action)
	}
	return names
}

func allows(policy []string, entry string) bool {
	entity, _, _ := strings.Cut(entry, ".")
	return slices.Contains(policy, entry) || slices.Contains(policy, entity+".*") || slices.Contains(policy, strings.Replace(entry, ".read", ".write", 1))
}

func gained(before, after []string) []string {
	return slices.DeleteFunc(slices.Clone(after), func(item string) bool { return slices.Contains(before, item) })
}

// excess lists what a member got from an actor who was not trusted with it.
func excess(actor, before, after *standing) (found []string) {
	if top := slices.Index(ranks, actor.Rank); before.Terms != after.Terms && max(slices.Index(ranks, before.Rank), slices.Index(ranks, after.Rank)) >= top {
		found = append(found, "a change to someone of equal rank")
	}
	if before.Bypass != after.Bypass || slices.Contains(gained(before.Modules, after.Modules), "projects") {
		found = append(found, "bypass, or a module")
	}
	needed := gained(before.Policy, after.Policy)
	needed = slices.DeleteFunc(needed, func(entry string) bool { return allows(before.Policy, entry) })
	for _, gain := range append(gained(before.Held, after.Held), gained(before.OnRecords, after.OnRecords)...) {
		permission, where, _ := strings.Cut(gain, " ")
		if slices.Contains(before.Held, permission+" all") {
			continue
		}
		if needed = append(needed, permission); where == "all" && strings.HasPrefix(permission, "students.") {
			needed = append(needed, "students.all_records")
		}
	}
	return append(found, slices.DeleteFunc(needed, func(entry string) bool { return allows(actor.Policy, entry) })...)
}

func TestNobodyEndsUpWithMoreThanThePoliciesAllow(t *testing.T) {
	t.Parallel()
	inEachWorld(t, func(t *testing.T, w *world) {
		t.Helper()
		for range 25 {
			w.act(w.Owner)
		}
		var managers []*Client
		for _, rank := range []string{"ADMIN", "ADMIN", "MANAGER"} {
			manager := w.JoinWith(M{"roles": []string{"principal"}, "tenantRole": rank})
			w.Owner.Patch(manager.Path(), M{"delegation": w.policy()}).OK()
			managers = append(managers, manager)
		}
		w.members = append(w.members, managers...)
		before, statuses := w.observe(), map[int]int{}
		for step := range 250 {
			actor := pick(w, managers)
			reply := w.act(actor)
			// What a refused call did would show at the next check.
			if statuses[reply.Status]++; reply.Status >= http.StatusBadRequest {
				continue
			}
			after := w.observe()
			for id := range after {
				if found := excess(before[actor.MemberID], before[id], after[id]); len(found) > 0 {
					t.Fatalf("step %d gave %v beyond the policy %v:\n%s\n%s", step, found, before[actor.MemberID].Policy, before[id].Terms, after[id].Terms)
				}
			}
			before = after
		}
		Equal(t, w.observe(), before)
		if statuses[http.StatusOK] < 10 || statuses[http.StatusForbidden] < 10 {
			t.Errorf("the run tried too little: %v", statuses)
		}
	})
}

func TestExplainWhoCanListsAndReadsAgree(t *testing.T) {
	t.Parallel()
	inEachWorld(t, func(t *testing.T, w *world) {
		t.Helper()
		for range 3 {
			for range 20 {
				w.act(w.Owner)
			}
			for _, member := range w.members {
				for _, profile := range []string{"teacher", "staff", "referent", "student"} {
					token := member.Post("auth/switch-profile", M{"profile": profile}).OK().String("accessToken")
					w.checkAgreement(t, member.As(token), profile)
				}
			}
		}
	})
}

func (w *world) checkAgreement(t *testing.T, member *Client, profile string) {
	t.Helper()
	list, hasProfile := member.Get("students"), slices.Contains(w.Owner.Get(member.Path()).Strings("profiles"), profile)
	for _, student := range w.students {
		var held, listed []string
		read, viewers := member.Get("students/"+student), w.Owner.Get("admin/who-can?entity=students&recordId="+student)
		for i, id := range viewers.Strings("data.*.memberId") {
			if entry := fmt.Sprint("data.", i); id == member.MemberID && viewers.String(entry+".profile") == profile {
				held = permissionsAt(viewers, entry)
			}
		}
		if i := slices.Index(list.Strings("data.*.id"), student); i >= 0 {
			listed = list.Groups(fmt.Sprint("data.", i))
			Equal(t, read.At(""), list.At(fmt.Sprint("data.", i)))
		}
		Equal(t, read.Status == http.StatusOK, len(held) > 0)
		for _, scope := range someScopes {
			Equal(t, slices.Contains(listed, scope), slices.Contains(held, "students."+scope+".read"))
			if len(held) > 0 {
				written := member.Patch("students/"+student, M{scope: M{}}).Status == http.StatusOK
				Equal(t, written, slices.Contains(held, "students."+scope+".write"))
			}
		}
		for i := 0; i == 0 || (hasProfile && i < 6); i++ {
			permission := w.permission()
			explained := w.Owner.Get(fmt.Sprintf("admin/explain?memberId=%s&recordId=%s&permission=%s&profile=%s", member.MemberID, student, permission, profile)).OK()
			Equal(t, explained.Bool("allowed"), slices.Contains(held, permission))
			Equal(t, strings.HasPrefix(explained.String("reasons.0.message"), "Allowed"), explained.Bool("allowed"))
		}
	}
}
