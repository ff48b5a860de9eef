package records_test

import (
	"fmt"
	"net/http"
	"slices"
	"testing"

	. "steward/cmd/steward/apptest"
)

// readersOf writes a scope's readers as their number at work, then each reach, with ? where nobody holds it yet.
func readersOf(asker *Client, path, scope string) []string {
	answer := asker.Get(path).OK()
	at := fmt.Sprint("scopes.", slices.Index(answer.Strings("scopes.*.scope"), scope), ".")
	readers := []string{fmt.Sprint(answer.Int(at + "staff"))}
	for i, reach := range answer.Strings(at + "groups.*.reach") {
		if !answer.Bool(fmt.Sprint(at, "groups.", i, ".isHeld")) {
			reach += "?"
		}
		readers = append(readers, reach)
	}
	return readers
}

func TestReadersFollowTheTenantsGrants(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	const path = "students/readers"
	child := school.Person("students", "Rossi")
	secretary, accountant := school.Join("secretary", "principal"), school.Join("accountant")
	SameSet(t, readersOf(secretary, path, "sensitive"), "2", "children?", "children_writable?")

	school.Guardian([]string{child}, nil)
	school.JoinAs("students", child, "student")
	teacher := school.Teacher([]string{child})
	SameSet(t, readersOf(secretary, path, "sensitive"), "2", "children", "children_writable")
	SameSet(t, readersOf(accountant, path+"?id="+child, "financial"), "3", "children", "own")
	SameSet(t, readersOf(teacher, path, "scoring"), "2", "children", "own", "classes")

	school.Owner.Put(accountant.Path()+"/overrides/students.sensitive.read", M{"effect": "grant", "reach": "all"}).OK()
	school.Owner.Put(teacher.Path()+"/overrides/students.sensitive.read", M{"effect": "grant", "reach": "assigned"}).OK()
	SameSet(t, readersOf(school.Owner, path, "sensitive"), "3", "children", "children_writable", "assigned")
	school.Owner.Put(secretary.Path()+"/overrides/students.sensitive.read", M{"effect": "revoke"}).OK()
	school.Owner.Patch(teacher.Path(), M{"isActive": false}).OK()
	SameSet(t, readersOf(school.Owner, path, "sensitive"), "2", "children", "children_writable")
}

func TestReadersAreToldOnlyOfWhatTheCallerReads(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	mine, other := school.Person("students", "Mine"), school.Person("students", "Other")
	teacher := school.Teacher([]string{mine}, "external_teacher")
	SameSet(t, teacher.Get("students/readers?id="+mine).Strings("scopes.*.scope"), "anagraphic", "attendance", "scoring")
	teacher.Get("students/readers?id="+other).Refused(http.StatusNotFound, "NOT_FOUND")
	teacher.Get("referents/readers").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")

	// Whether this child's guardian has an account is not the teacher's to know.
	school.Guardian([]string{other}, nil)
	before := teacher.Get("students/readers?id=" + mine).Text
	school.Guardian([]string{mine}, nil)
	Equal(t, teacher.Get("students/readers?id="+mine).Text, before)
}

func TestAnOpenProjectHasMoreReaders(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	id := ngo.Owner.Create("projects", M{"details": M{"name": "Well"}})
	path := "projects/readers?id=" + id
	ngo.Join("member")
	ngo.Join("partner")
	SameSet(t, readersOf(ngo.Owner, path, "notes"), "1", "visible", "assigned")
	ngo.Owner.Patch("projects/"+id, M{"details": M{"visibility": "tenant"}}).OK()
	SameSet(t, readersOf(ngo.Owner, path, "notes"), "2", "assigned")

	onlyNotes, _ := ngo.Role(Grant("projects", "all", "notes:READ"))
	SameSet(t, readersOf(ngo.Join(onlyNotes), path, "notes"), "2", "visible", "assigned")
}
