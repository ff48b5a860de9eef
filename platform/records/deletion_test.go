package records_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

// keptBy checks that the preview and the refusal agree, and returns the kinds that they name.
func keptBy(t *testing.T, deleter *Client, path string) []string {
	t.Helper()
	preview, refusal := deleter.Get(path+"/deletion").OK(), deleter.Delete(path).Refused(http.StatusConflict, "IN_USE")
	Equal(t, preview.Bool("isInUse"), true)
	Equal(t, refusal.Strings("dependants"), preview.Strings("dependants"))
	return preview.Strings("dependants")
}

func TestInUseNamesTheKindsThatTheCallerReads(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, grade, class := school.Owner, school.Named("grades", "One"), "classes/"+school.Named("classes", "1A")
	owner.Patch(class, M{"configuration": M{"gradeId": grade}}).OK()
	pupil := school.Person("students", "Rossi", M{"enrollment": M{"gradeId": grade}})
	owner.Put(class+"/students/"+pupil, nil).OK()
	test := owner.Create(class+"/assessments", M{"title": "Test", "maxScore": 10})
	owner.Create("students/"+pupil+"/marks", M{"assessmentId": test, "score": 7})

	SameSet(t, keptBy(t, owner, "grades/"+grade), "Classes", "Students")
	SameSet(t, keptBy(t, owner, class), "Students", "Assessments")
	SameSet(t, keptBy(t, owner, "students/"+pupil), "Marks")
	Contains(t, owner.Delete("students/"+pupil).String("message"), "marks")

	narrow, _ := school.Role(
		Grant("grades", "all", "configuration:WRITE", "delete"), Grant("classes", "all", "configuration:WRITE", "delete"),
		Grant("students", "all", "anagraphic:WRITE", "sensitive:WRITE", "delete"))
	clerk := school.Join(narrow)
	SameSet(t, keptBy(t, clerk, "grades/"+grade), "Classes")
	SameSet(t, keptBy(t, clerk, class))
	SameSet(t, keptBy(t, clerk, "students/"+pupil))
	school.Join("principal").Get(class+"/deletion").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
}

func TestInUseNamesGiftsAndRollovers(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	owner := ngo.Owner
	donor := owner.Create("donors", M{"profile": M{"lastName": "Vale"}})
	pledge := owner.Create("pledges", M{"details": M{"donorId": donor, "amount": "100", "currency": "EUR", "startsOn": ngo.Day(0)}})
	owner.Create("donations", M{
		"details": M{"amount": "10", "currency": "EUR", "receivedOn": ngo.Day(0), "pledgeId": pledge}, "donor": M{"donorId": donor},
	})
	SameSet(t, keptBy(t, owner, "donors/"+donor), "Donations", "Pledges")
	SameSet(t, owner.Patch("pledges/"+pledge, M{"details": M{"currency": "USD"}}).Refused(http.StatusConflict, "IN_USE").Strings("dependants"), "Donations")

	year := func(name string) string {
		return owner.Create("academic_years", M{"configuration": M{"name": name, "startsOn": name + "-01-01", "endsOn": name + "-12-01"}})
	}
	from, to := year("2030"), year("2031")
	owner.Post("rollovers", M{"fromYearId": from, "toYearId": to}).OK()
	SameSet(t, keptBy(t, owner, "academic_years/"+to), "Rollovers")
}

func TestADeletionTellsWhoseAccessGoes(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	guardian := school.Person("referents", "Rossi")
	path := "referents/" + guardian
	school.Owner.Put("students/"+school.Person("students", "Rossi")+"/referents/"+guardian, nil).OK()
	school.Owner.Invite(M{"roles": []string{"referent"}, "records": []M{{"entity": "referents", "id": guardian}}}).OK()
	Equal(t, school.Owner.Get(path+"/deletion").Int("invites"), 1)

	path = "referents/" + school.Person("referents", "Bianchi")
	parent, secretary := school.JoinAs("referents", path[len("referents/"):], "referent"), school.Join("secretary")
	preview := school.Owner.Get(path + "/deletion").OK()
	Equal(t, preview.Bool("isInUse"), false)
	Equal(t, preview.Strings("accounts.*.email"), []string{parent.Email})
	Equal(t, secretary.Get(path+"/deletion").At("accounts"), any([]any{M{"name": preview.At("accounts.0.name"), "email": nil}}))
	parent.Get(path+"/deletion").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	secretary.Delete(path).Is(http.StatusNoContent)
}

func TestLeaveThatADepartureHidesKeepsNoStudent(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, student := school.Owner, school.Person("students", "Vale")
	class := "classes/" + owner.Create("classes", M{"configuration": M{"name": "1A"}})
	owner.Put(class+"/students/"+student, nil).OK()
	owner.Put(class+"/attendance/"+school.Day(7), M{"entries": []M{{"studentId": student, "status": "excused"}}}).OK()
	Equal(t, owner.Get("students/"+student+"/deletion").Bool("isInUse"), true)
	owner.Post("students/"+student+"/withdraw", M{"date": school.Day(3)}).OK()
	Equal(t, owner.Get("students/"+student+"/deletion").Bool("isInUse"), false)
	owner.Delete("students/" + student).OK()
}
