package students_test

import (
	"net/http"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

func TestALinkIsListedFromBothEnds(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child, parent := school.Person("students", "Child"), school.Person("referents", "Parent")
	link := "students/" + child + "/referents/" + parent
	school.Owner.Put(link, M{"studentId": child}).Invalid("studentId")
	school.Owner.Put(link, M{"priority": -1}).Invalid("priority")
	Equal(t, school.Owner.Put(link, nil).OK().Bool("canWrite"), false)
	school.Owner.Put(link, M{"relationship": "aunt", "canWrite": true, "priority": 2, "validFrom": "2026-01-01"}).OK()
	listed := school.Owner.Get("students/" + child + "/referents")
	Equal(t, listed.At("data"), any([]any{M{
		"id": parent, "name": "Alex Parent", "studentId": child, "referentId": parent, "etag": listed.String("data.0.etag"),
		"relationship": "aunt", "canWrite": true, "priority": 2.0, "validFrom": "2026-01-01", "validUntil": nil,
	}}))
	Equal(t, school.Owner.Get("referents/"+parent+"/students").Strings("data.*.name"), []string{"Alex Child"})

	role, _ := school.Role(Grant("students", "all", "contacts:READ"), Grant("referents", "all", "contacts:READ"))
	Equal(t, school.Join(role).Get("students/"+child+"/referents").Strings("data.*.name"), []string{"<nil>"})
	school.Owner.Delete("referents/" + parent).Is(http.StatusNoContent)
	Equal(t, school.Owner.IDs("students/"+child+"/referents"), nil)
	Equal(t, school.Owner.Get("students/"+child+"/history").String("data.0.event"), "students.guardian_removed")
}

func TestClassPlaces(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child, classmate := school.Person("students", "Child"), school.Person("students", "Classmate")
	teacher := school.Teacher([]string{classmate})
	class := "classes/" + teacher.ClassID

	officer := school.Join("admissions")
	officer.Put(class+"/students/"+child, nil).OK()
	officer.Put(class+"/teachers/"+teacher.RecordID, nil).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	teacher.Put(class+"/students/"+child, nil).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	Equal(t, officer.Get("students/"+child+"/classes").Strings("data.*.name"), []string{"5B"})
	Equal(t, teacher.IDs(class+"/students"), []string{child, classmate})

	parent := school.Guardian([]string{child}, nil)
	Equal(t, parent.IDs(class+"/students"), []string{child})
	Equal(t, parent.Get(class+"/students").Int("meta.total"), 1)
	Equal(t, parent.IDs(class+"/teachers"), nil)
	Lacks(t, parent.Get(class+"/history").OK().Text, teacher.RecordID, classmate)
	school.Owner.Delete(class).Refused(http.StatusConflict, "IN_USE")
}

func TestEverydayWorkCannotWidenOnesOwnAccess(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	own, other := school.Person("students", "Own"), school.Person("students", "Other")
	refused := func(reply *Reply) { t.Helper(); reply.Refused(http.StatusForbidden, "DELEGATION_EXCEEDED") }

	// An admissions officer who is also a parent cannot read the sensitive scope of other children.
	officer := school.JoinAs("referents", school.Person("referents", "Officer"), "admissions", "referent")
	toOwn, toOther := "students/"+own+"/referents/"+officer.RecordID, "students/"+other+"/referents/"+officer.RecordID
	school.Owner.Put(toOwn, M{"validUntil": school.Day(10)}).OK()
	refused(officer.Put(toOther, nil))
	refused(officer.Put(toOther, M{"validFrom": school.Day(30)}))
	refused(officer.Put(toOwn, M{"validUntil": school.Day(10), "canWrite": true}))
	refused(officer.Put(toOwn, M{"validUntil": school.Day(20)}))
	officer.Put(toOwn, M{"validUntil": school.Day(5), "relationship": "mother"}).OK()
	officer.Put("students/"+other+"/referents/"+school.Person("referents", "Else"), M{"canWrite": true}).OK()
	Equal(t, school.Login(officer.Email, school.ID, "referent").IDs("students"), []string{own})

	// A secretary who also teaches cannot write the marks of other students.
	secretary := school.Teacher([]string{own}, "secretary", "teacher")
	refused(secretary.Put("classes/"+secretary.ClassID+"/students/"+other, nil))
	nextTerm := "classes/" + school.Named("classes", "Next term")
	secretary.Put(nextTerm+"/students/"+other, M{"validFrom": school.Day(30)}).OK()
	refused(secretary.Put(nextTerm+"/teachers/"+secretary.RecordID, nil))
	secretary.Put(nextTerm+"/teachers/"+secretary.RecordID, M{"validUntil": school.Day(30)}).OK()

	// Nor can one whose role as a teacher is yet to start.
	future := school.Teacher(nil, "secretary")
	school.Owner.Put(future.Path()+"/roles/teacher", M{"validFrom": school.Instant(time.Hour)}).OK()
	refused(future.Put("classes/"+future.ClassID+"/students/"+other, nil))

	// What an office role shows does not excuse a gain as a parent, which would outlast the job.
	clerk := school.JoinAs("referents", school.Person("referents", "Clerk"), "secretary", "referent")
	toClerk := "students/" + other + "/referents/" + clerk.RecordID
	refused(clerk.Put(toClerk, nil))
	school.Owner.Put(clerk.Path()+"/roles/referent", M{"validUntil": school.Day(2) + "T01:00:00Z"}).OK()
	refused(clerk.Put(toClerk, M{"validFrom": school.Day(2)}))

	// Someone who has it all already gains nothing.
	head := school.Teacher(nil, "admin", "teacher")
	head.Put("classes/"+head.ClassID+"/students/"+other, nil).OK()
}
