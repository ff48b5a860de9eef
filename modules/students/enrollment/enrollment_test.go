package enrollment_test

import (
	"net/http"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

func TestAStudentIsAdmittedEnrolledMovedAndWithdrawnByDate(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	office, first, second := school.Join("secretary"), school.Teacher(nil), school.Teacher(nil)
	department := school.Named("departments", "Primary")
	grade := office.Create("grades", M{"configuration": M{"name": "Grade 1", "departmentId": department}})
	id := office.Create("students/admissions", M{"anagraphic": M{"firstName": "A", "lastName": "B"}})
	student := "students/" + id

	office.Post(student+"/move", M{"gradeId": grade}).Refused(http.StatusConflict, "INVALID_STATE")
	office.Post(student+"/withdraw", M{"status": "graduated"}).Refused(http.StatusConflict, "INVALID_STATE")
	office.Post(student+"/enroll", M{"gradeId": id, "classId": id}).Invalid("gradeId", "classId")
	enrolled := office.Post(student+"/enroll", M{"gradeId": grade, "classId": first.ClassID}).OK()
	Equal(t, []string{enrolled.String("enrollment.status"), enrolled.String("enrollment.departmentId")}, []string{"enrolled", department})
	office.Post(student+"/enroll", nil).Refused(http.StatusConflict, "INVALID_STATE")
	first.Post(student+"/withdraw", nil).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")

	office.Post(student+"/move", M{"gradeId": grade}).Invalid("body")
	office.Post(student+"/move", M{"fromClassId": second.ClassID}).Invalid("fromClassId")
	office.Post(student+"/withdraw", M{"date": school.Day(-1)}).Invalid("date")
	office.Post(student+"/move", M{"date": school.Day(1), "fromClassId": first.ClassID, "classId": second.ClassID, "note": "Asked to"}).OK()
	office.Post(student+"/withdraw", M{"date": school.Day(2)}).OK()
	for _, pupils := range [][2]int{{1, 0}, {0, 1}, {0, 0}} {
		Equal(t, [2]int{len(first.IDs("students")), len(second.IDs("students"))}, pupils)
		school.Advance(24 * time.Hour)
	}
	Equal(t, office.Post(student+"/enroll", nil).At("enrollment.exitDate"), nil)
	history := office.Get(student + "/enrollments").OK()
	Equal(t, history.Strings("data.*.kind"), []string{"enrolled", "withdrawn", "moved", "enrolled", "admitted"})
	Equal(t, []string{history.String("data.2.className"), history.String("data.2.gradeName"), history.String("data.2.note")}, []string{"5B", "Grade 1", "Asked to"})
	school.Join("staff").Get(student+"/enrollments").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
}

func TestAPlainEditKeepsHistoryAndPlacesInStep(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	id := school.Person("students", "A")
	teacher, student := school.Teacher([]string{id}), "students/"+id
	school.Owner.Patch(student, M{"enrollment": M{"studentNumber": "7"}}).OK()
	school.Owner.Patch(student, M{"enrollment": M{"gradeId": school.Named("grades", "Grade 1")}}).OK()
	school.Owner.Patch(student, M{"enrollment": M{"status": "graduated"}}).OK()
	Equal(t, school.Owner.Get(student+"/enrollments").Strings("data.*.kind"), []string{"graduated", "moved", "enrolled"})
	Equal(t, teacher.IDs("students"), nil)
	school.Owner.Delete(student).Is(http.StatusNoContent)
}

func TestEnrollingCannotWidenTheCallersOwnAccess(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	teacher := school.Teacher(nil, "teacher", "admissions")
	student := "students/" + school.Person("students", "A", M{"enrollment": M{"status": "applicant"}})
	teacher.Post(student+"/enroll", M{"classId": teacher.ClassID, "date": school.Day(7)}).Refused(http.StatusForbidden, "DELEGATION_EXCEEDED")
	Equal(t, teacher.Get(student).String("enrollment.status"), "applicant")
}

func TestComingBackKeepsEarlierPlacesAndADepartureCanBeCalledOff(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	id := school.Person("students", "A")
	office, teacher, other, student := school.Owner, school.Teacher([]string{id}), school.Named("classes", "Other"), "students/"+id
	office.Post(student+"/move", M{"date": school.Day(1), "fromClassId": teacher.ClassID, "classId": other}).OK()
	office.Post(student+"/move", M{"date": school.Day(2), "fromClassId": other, "classId": teacher.ClassID}).OK()
	office.Post(student+"/withdraw", M{"date": school.Day(3)}).OK()
	Equal(t, office.Post(student+"/enroll", nil).OK().At("enrollment.exitDate"), nil)
	Equal(t, office.Get(student+"/enrollments").String("data.0.kind"), "enrolled")
	for _, pupils := range []int{1, 0, 1, 1} {
		Equal(t, len(teacher.IDs("students")), pupils)
		school.Advance(24 * time.Hour)
	}
}
