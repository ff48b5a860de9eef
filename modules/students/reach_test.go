package students_test

import (
	"net/http"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

func TestAHiddenRecordIsLikeOneThatNeverExisted(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	hidden, teacher := school.Person("students", "Other"), school.Teacher(nil)
	for _, id := range []string{hidden, store.NewID()} {
		for _, reply := range []*Reply{
			teacher.Get("students/" + id), teacher.Get("students/" + id + "/referents"), teacher.Get("students/" + id + "/classes"),
			teacher.With("If-Match", `"9"`).Patch("students/"+id, M{"scoring": M{"notes": 5}}),
		} {
			Equal(t, reply.Refused(http.StatusNotFound, "NOT_FOUND").At("message"), any("Not found"))
			Equal(t, reply.Header.Get("ETag")+reply.Header.Get("X-Access"), "")
		}
	}
	Equal(t, school.Join("teacher").IDs("students"), nil)
}

func TestBothPlacesInAClassMustBeCurrent(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := school.Person("students", "Rossi")
	teacher, guardian := school.Teacher([]string{student}), school.Guardian([]string{student}, nil)
	class := "classes/" + teacher.ClassID
	for _, link := range []string{class + "/students/" + student, class + "/teachers/" + teacher.RecordID} {
		for _, c := range []struct {
			terms M
			sees  int
		}{
			{M{"validFrom": school.Day(1)}, 0}, {M{"validUntil": school.Day(0)}, 0},
			{M{"validFrom": school.Day(0), "validUntil": school.Day(1)}, 1}, {M{}, 1},
		} {
			school.Owner.Put(link, c.terms).OK()
			Equal(t, teacher.Get("students").Int("meta.total"), c.sees)
			Equal(t, teacher.Get("referents").Int("meta.total"), c.sees)
		}
		school.Owner.Put(link, M{"validFrom": school.Day(1), "validUntil": school.Day(1)}).Invalid("validUntil")
	}
	SameSet(t, teacher.Get("referents/"+guardian.RecordID).OK().Groups(""), "anagraphic", "contacts")
	school.Owner.Delete(class + "/students/" + student).Is(http.StatusNoContent)
	school.Owner.Delete(class+"/students/"+student).Refused(http.StatusNotFound, "NOT_FOUND")
	Equal(t, teacher.IDs("students"), nil)
}

func TestTodayIsTheSchoolsDate(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	// At 18:00 UTC it is tomorrow on Kiritimati and still today in Honolulu.
	school.Advance(school.Now().UTC().Truncate(24 * time.Hour).Add(42 * time.Hour).Sub(school.Now()))
	student := school.Person("students", "Rossi")
	guardian := school.Guardian([]string{student}, M{"validFrom": school.Day(1)})
	for zone, sees := range map[string]int{"Pacific/Kiritimati": 1, "Pacific/Honolulu": 0} {
		school.Owner.Patch("admin/tenant", M{"timezone": zone}).OK()
		Equal(t, len(guardian.IDs("students")), sees)
	}
}

func TestTwoRolesDoNotMultiply(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	mine, other := "students/"+school.Person("students", "Mine"), "students/"+school.Person("students", "Other")
	both := school.Teacher([]string{mine[len("students/"):]}, "teacher", "accountant")
	SameSet(t, both.Get("students").Groups("data.1"), "anagraphic", "documents", "financial")
	Equal(t, both.Get(other).Header.Get("X-Access"), `{"scopes":{"anagraphic":"READ","documents":"READ","financial":"WRITE"},"actions":{"export":true}}`)
	Contains(t, both.Get(mine).Header.Get("X-Access"), `"scoring":"WRITE"`)
	change := M{"scoring": M{"notes": "x"}, "financial": M{"notes": "paid"}}
	both.Patch(mine, change).OK()
	both.Patch(other, change).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	both.Get(other+"/referents").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	Lacks(t, school.Owner.Get(other).Text, "paid")
}

func TestAGuardianWritesOnlyWhereTheLinkAllows(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	own, step := school.Person("students", "Own"), school.Person("students", "Step")
	guardian := school.Guardian([]string{own}, M{"canWrite": true})
	school.Owner.Put("students/"+step+"/referents/"+guardian.RecordID, nil).OK()
	change := M{"contacts": M{"homeCity": "Turin"}}
	guardian.Patch("students/"+own, change).OK()
	guardian.Patch("students/"+step, change).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	guardian.Patch("students/"+step, M{}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	guardian.Put("students/"+step+"/referents/"+guardian.RecordID, M{"canWrite": true}).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	school.Owner.Put("students/"+own+"/referents/"+guardian.RecordID, M{"canWrite": true, "validUntil": school.Day(0)}).OK()
	guardian.Patch("students/"+own, change).Refused(http.StatusNotFound, "NOT_FOUND")
	Equal(t, guardian.IDs("referents/"+guardian.RecordID+"/students"), []string{step})
}

func TestSeparatedParentsLearnNothingOfEachOther(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child := school.Person("students", "Rossi")
	mother := school.Guardian([]string{child}, M{"relationship": "mother"})
	school.Owner.Patch("referents/"+mother.RecordID, M{"custody": M{"notes": "court order"}}).OK()
	paths := []string{"referents", "students/" + child + "/referents", "students/" + child + "/history", "referents/" + mother.RecordID + "/history"}
	seen := func() (all string) {
		for _, path := range paths {
			all += mother.Get(path).OK().Text
		}
		return all
	}
	before := seen()
	Contains(t, before, `"relationship":"mother"`, "students.guardian_set")
	Lacks(t, before, "court order")
	father := school.Guardian([]string{child}, M{"relationship": "father"})
	Equal(t, seen(), before)
	mother.Get("referents/"+father.RecordID+"/students").Refused(http.StatusNotFound, "NOT_FOUND")
	SameSet(t, school.Owner.IDs("students/"+child+"/referents"), mother.RecordID, father.RecordID)
}

func TestCreatingStaysWithinTheReachThatAllowedIt(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	body := M{"anagraphic": M{"firstName": "A", "lastName": "B"}}
	creating := func(reach string) *Client {
		role, _ := school.Role(Grant("students", reach, "anagraphic:WRITE", "sensitive:WRITE", "create"))
		return school.Teacher(nil, role)
	}
	creating("classes").Post("students", body).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	Equal(t, school.Owner.IDs("students"), nil)
	creator, colleague := creating("assigned"), creating("assigned")
	created := creator.Create("students", body)
	Equal(t, creator.IDs("students"), []string{created})
	Equal(t, colleague.IDs("students"), nil)
	Equal(t, school.Owner.Get(creator.Path()).Strings("assignments.*.name"), []string{"A B"})
	school.Owner.Delete("students/" + created).OK()
	Equal(t, school.Owner.Get(creator.Path()).Strings("assignments"), nil)
}

func TestAdmissionsAdmitButDoNotCreate(t *testing.T) {
	t.Parallel()
	officer := NewTenant(t).Join("admissions")
	name := M{"firstName": "A", "lastName": "B"}
	Equal(t, officer.Post("students/admissions", M{"anagraphic": name}).Is(http.StatusCreated).String("enrollment.status"), "applicant")
	officer.Post("students/admissions", M{"anagraphic": name, "enrollment": M{"status": "enrolled"}}).Invalid("enrollment.status")
	officer.Post("students/admissions", M{"anagraphic": name, "sensitive": M{}}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
}
