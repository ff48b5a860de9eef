package school_test

import (
	"net/http"
	"slices"
	"strconv"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestADepartmentListsAndTakesItsGrades(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	office, teacher := school.Join("secretary"), school.Join("teacher")
	primary, middle := school.Named("departments", "Primary"), school.Named("departments", "Middle")
	path, body := "departments/"+primary+"/grades", M{"configuration": M{"name": "Grade 1"}}
	once := office.With("Idempotency-Key", "k")
	id := once.Create(path, body)
	Equal(t, once.Create(path, body), id)
	office.Create("departments/"+middle+"/grades", body)
	Equal(t, teacher.IDs(path), []string{id})
	Equal(t, teacher.Get("grades/"+id).String("configuration.departmentId"), primary)

	office.Post(path, M{"configuration": M{"name": "X", "departmentId": middle}}).Invalid("configuration.departmentId")
	teacher.Post(path, body).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	school.Join("accountant").Get(path).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	stranger := school.AddTenant("school").Owner
	stranger.Get(path).Refused(http.StatusNotFound, "NOT_FOUND")
	stranger.Post(path, body).Refused(http.StatusNotFound, "NOT_FOUND")
}

func TestStudentsAreListedByAcademicYear(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	id := school.Owner.Create("academic_years", year("2026/27", "2026-09-01", "2027-06-30", true))
	inYear := school.Person("students", "A", M{"enrollment": M{"academicYearId": id}})
	school.Person("students", "B")
	path := "students?academicYearId=" + id
	Equal(t, school.Owner.IDs(path), []string{inYear})
	Equal(t, school.Owner.IDs(path+"&filter[anagraphic.lastName]=B"), nil)
	school.Owner.Get("students?academicYearId=soon").Invalid("academicYearId")
	school.Join("accountant").Get(path).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
}

func TestTheMatrixHasTheFieldsOfStudyPlans(t *testing.T) {
	t.Parallel()
	matrix := NewTenant(t).Owner.Get("admin/permission-matrix").OK()
	at := strconv.Itoa(slices.Index(matrix.Strings("entities.*.key"), "curricula"))
	SameSet(t, matrix.Strings("entities."+at+".scopes.0.fields.*"),
		"name", "departmentId", "academicYearId", "curriculumId", "subjectLabel", "gradeId", "weeklyHours")
}

func TestClassesAndStudentsOfOneNameAreToldApartAndCurrentPlacesComeFirst(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	var class string
	for name, start := range map[string]int{"This": -100, "Next": 265} {
		id := school.Owner.Create("academic_years", year(name, school.Day(start), school.Day(start+300), false))
		class = school.Owner.Create("classes", M{"configuration": M{"name": "2A", "academicYearId": id}})
	}
	SameSet(t, school.Join("admissions").Get("classes/names").Strings("data.*.hint"), "This", "Next")

	for number, terms := range []M{{"validUntil": school.Day(0)}, {"validFrom": school.Day(1)}, {}} {
		id := school.Person("students", "Twin", M{"enrollment": M{"studentNumber": strconv.Itoa(number)}})
		school.Owner.Put("classes/"+class+"/students/"+id, terms).OK()
	}
	Equal(t, school.Owner.Get("classes/"+class+"/students").Strings("data.*.hint"), []string{"2", "1", "0"})

	// A guardian's children are listed to those who read contacts, which does not include the number.
	guardian := school.Guardian(school.Owner.IDs("students")[:1], nil)
	role, _ := school.Role(Grant("students", "all", "contacts:READ"), Grant("referents", "all", "anagraphic:READ"))
	children := "referents/" + guardian.RecordID + "/students"
	Equal(t, school.Join(role).Get(children).Strings("data.*.hint"), []string{"<nil>"})
}
