package enrollment_test

import (
	"maps"
	"net/http"
	"slices"
	"sync"
	"testing"

	. "steward/cmd/steward/apptest"
)

// yearEnd is a school of two departments, with a student in each grade and one in none.
type yearEnd struct {
	*Tenant
	from, to         string
	grades, students []string
}

func newYearEnd(t *testing.T) yearEnd {
	t.Helper()
	y := yearEnd{Tenant: NewTenant(t)}
	y.from = y.Owner.Create("academic_years", M{"configuration": M{"name": "Old", "startsOn": y.Day(-300), "endsOn": y.Day(-1), "isCurrent": true}})
	y.to = y.Owner.Create("academic_years", M{"configuration": M{"name": "New", "startsOn": y.Day(60), "endsOn": y.Day(360)}})
	primary, middle := y.Named("departments", "Primary"), y.Named("departments", "Middle")
	for i, department := range []string{primary, primary, middle} {
		y.grades = append(y.grades, y.Owner.Create("grades", M{"configuration": M{"name": "Grade", "departmentId": department, "sortOrder": i * 10}}))
		y.students = append(y.students, y.Person("students", "ABC"[i:i+1], M{"enrollment": M{"academicYearId": y.from, "gradeId": y.grades[i]}}))
	}
	y.students = append(y.students, y.Person("students", "D"))
	y.Person("students", "Starts later", M{"enrollment": M{"gradeId": y.grades[0], "enrollmentDate": y.Day(60)}})
	y.Person("students", "Applicant", M{"enrollment": M{"academicYearId": y.from, "gradeId": y.grades[0], "status": "applicant"}})
	return y
}

func (y yearEnd) body(more ...M) M {
	body := M{"fromYearId": y.from, "toYearId": y.to}
	for _, fields := range more {
		maps.Copy(body, fields)
	}
	return body
}

func (y yearEnd) decided(more ...M) M {
	return y.body(append(more, M{
		"grades":   []M{{"gradeId": y.grades[1], "outcome": "promote", "toGradeId": y.grades[2]}, {"gradeId": y.grades[2], "outcome": "graduate"}},
		"students": []M{{"studentId": y.students[3], "outcome": "repeat"}},
	})...)
}

func TestARolloverFlagsThenCommitsOnce(t *testing.T) {
	t.Parallel()
	y := newYearEnd(t)
	office, teacher := y.Join("secretary"), y.Teacher(y.students)
	office.Patch("classes/"+teacher.ClassID, M{"configuration": M{"academicYearId": y.from}}).OK()
	Equal(t, office.Post("rollovers/preview", y.body()).Strings("data.*.outcome"), []string{"promote", "flagged", "flagged", "flagged"})
	office.Post("rollovers", y.body()).Refused(http.StatusConflict, "INVALID_STATE")
	office.Post("rollovers/preview", M{"fromYearId": y.to, "toYearId": y.from}).Invalid("toYearId")
	office.Post("rollovers/preview", y.body(M{"students": []M{{"studentId": y.grades[0], "outcome": "skip"}}})).Invalid("students[0].studentId")

	seen := office.Post("rollovers/preview", y.decided()).OK()
	Equal(t, seen.Strings("data.*.outcome"), []string{"promote", "promote", "graduate", "repeat"})
	late := y.Person("students", "Late", M{"enrollment": M{"gradeId": y.grades[0]}})
	order := y.decided(M{"digest": seen.String("digest"), "makeCurrent": true})
	office.Post("rollovers", order).Refused(http.StatusConflict, "CONFLICT")
	y.Owner.Delete("students/" + late).OK()
	Equal(t, office.Post("rollovers", order).Is(http.StatusCreated).Int("counts.promote"), 2)
	office.Post("rollovers", order).Refused(http.StatusConflict, "INVALID_STATE")

	after := office.Get("students?filter[enrollment.status][ne]=applicant&limit=4")
	Equal(t, after.Strings("data.*.enrollment.gradeId"), []string{y.grades[1], y.grades[2], y.grades[2], "<nil>"})
	Equal(t, after.Strings("data.*.enrollment.academicYearId"), []string{y.to, y.to, y.from, y.to})
	Equal(t, after.Strings("data.*.enrollment.exitDate"), []string{"<nil>", "<nil>", y.Day(0), "<nil>"})
	Equal(t, office.Get("students/"+y.students[0]+"/enrollments").String("data.0.kind"), "promoted")
	Equal(t, office.Get("academic-years").Strings("data.*.isCurrent"), []string{"true", "false"})
	Equal(t, office.Get("rollovers").Strings("data.*.toYearId"), []string{y.to})
	Equal(t, teacher.IDs("students"), nil)
	Equal(t, office.Get("classes/"+teacher.ClassID+"/teachers").String("data.0.validUntil"), y.Day(0))
	Equal(t, y.Owner.Get("admin/audit/verify").Bool("intact"), true)
}

func TestARolloverNeedsEveryStudentAndChangesAllOrNothing(t *testing.T) {
	t.Parallel()
	y := newYearEnd(t)
	setUp := []M{Grant("grades", "all", "configuration:READ"), Grant("academic_years", "all", "configuration:READ")}
	narrow, _ := y.Role(append(setUp, Grant("students", "assigned", "enrollment:WRITE"))...)
	for _, role := range []string{"principal", "admissions", narrow} {
		y.Join(role).Post("rollovers/preview", y.body()).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	}
	before := y.Owner.Get("students").Text
	wide, _ := y.Role(append(setUp, Grant("students", "all", "enrollment:WRITE"))...)
	y.Join(wide).Post("rollovers", y.decided(M{"makeCurrent": true})).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	y.FailAt("INTO rollovers", func() { y.Owner.Post("rollovers", y.decided()).Is(http.StatusInternalServerError) })
	Equal(t, y.Owner.Get("students").Text, before)
}

func TestConcurrentRolloversPromoteOnce(t *testing.T) {
	t.Parallel()
	y := newYearEnd(t)
	statuses := make([]int, 2)
	var orders sync.WaitGroup
	for i, node := range []*Client{y.Owner.On(y.Server), y.Owner.On(y.SecondNode())} {
		orders.Go(func() { statuses[i] = node.Post("rollovers", y.decided()).Status })
	}
	orders.Wait()
	Equal(t, slices.Sorted(slices.Values(statuses)), []int{http.StatusCreated, http.StatusConflict})
	Equal(t, y.Owner.Get("students/"+y.students[0]).String("enrollment.gradeId"), y.grades[1])
}
