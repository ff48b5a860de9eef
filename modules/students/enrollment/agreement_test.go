package enrollment_test

import (
	"net/http"
	"slices"
	"testing"

	. "steward/cmd/steward/apptest"
)

// campus is a school in the middle of a year, with two grades and a class for each.
type campus struct {
	*Tenant
	office     *Client
	year, next string
	grades     [2]string
	classes    [2]string
}

func newCampus(t *testing.T) campus {
	t.Helper()
	return campusAt(NewTenant(t))
}

func campusAt(tenant *Tenant) campus {
	s := campus{Tenant: tenant}
	s.office = s.Join("secretary")
	s.Owner.Patch("admin/tenant", M{"currency": "EUR"}).OK()
	s.year = s.add("academic_years", M{"name": "This", "startsOn": s.Day(-100), "endsOn": s.Day(100), "isCurrent": true})
	s.next = s.add("academic_years", M{"name": "Next", "startsOn": s.Day(160), "endsOn": s.Day(460)})
	for i, level := range []string{"1", "2"} {
		s.grades[i] = s.add("grades", M{"name": "Grade " + level, "sortOrder": i})
		s.classes[i] = s.add("classes", M{"name": level + "A", "academicYearId": s.year, "gradeId": s.grades[i]})
	}
	return s
}

func (s campus) add(entity string, fields M) string {
	return s.Owner.Create(entity, M{"configuration": fields})
}

func (s campus) applicant() string {
	return s.Person("students", "Pupil", M{"enrollment": M{"status": "applicant"}})
}

// pupil enrols someone in a class, some days from today.
func (s campus) pupil(class string, day int) string {
	id := s.applicant()
	s.step(id, "enroll", M{"classId": class, "date": s.Day(day)})
	return id
}

func (s campus) step(id, verb string, body any) {
	s.office.Post("students/"+id+"/"+verb, body).OK()
}

func (s campus) edit(id string, fields M) *Reply {
	return s.office.Patch("students/"+id, M{"enrollment": fields})
}

func (s campus) register(class string, day int) string {
	return "classes/" + class + "/attendance/" + s.Day(day)
}

// listed returns those of the days on which a class's register has a student.
func (s campus) listed(id, class string, days ...int) (found []int) {
	for _, day := range days {
		if slices.Contains(s.office.Get(s.register(class, day)).OK().Strings("entries.*.studentId"), id) {
			found = append(found, day)
		}
	}
	return found
}

func (s campus) bill(grade string, order M) *Reply {
	order["gradeId"], order["description"], order["amount"] = grade, "Tuition", "100"
	return s.office.Post("fees/batches/preview", order).OK()
}

func TestAStudentWithoutAGradeTakesThatOfTheClass(t *testing.T) {
	t.Parallel()
	s := newCampus(t)
	standing := func(id string) []any {
		record := s.office.Get("students/" + id)
		return []any{record.At("enrollment.gradeId"), record.At("enrollment.academicYearId")}
	}
	enrolled, moved, added := s.applicant(), s.Person("students", "Moved"), s.Person("students", "Added")
	admissions := s.Join("admissions")
	admissions.Post("students/"+enrolled+"/enroll", M{"classId": s.classes[0]}).OK()
	s.step(moved, "move", M{"classId": s.classes[0]})
	s.office.Put("classes/"+s.classes[0]+"/students/"+added, nil).OK()
	for _, id := range []string{enrolled, moved, added} {
		Equal(t, standing(id), []any{s.grades[0], s.year})
	}
	SameSet(t, s.bill(s.grades[0], M{}).Strings("students.*.studentId"), enrolled, moved, added)

	// A grade that is there stays, and next year's class says nothing of this year's grade.
	s.step(enrolled, "move", M{"classId": s.classes[1]})
	Equal(t, standing(enrolled), []any{s.grades[0], s.year})
	early := s.Person("students", "Early", M{"enrollment": M{"academicYearId": s.year}})
	later := s.add("classes", M{"name": "2A", "academicYearId": s.next, "gradeId": s.grades[1]})
	s.office.Put("classes/"+later+"/students/"+early, nil).OK()
	Equal(t, standing(early), []any{nil, s.year})

	placement := "classes/" + later + "/placement"
	seen := admissions.Get(placement).OK()
	Equal(t, []string{seen.String("gradeName"), seen.String("academicYearName")}, []string{"Grade 2", "Next"})
	s.Join("accountant").Get(placement).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	s.AddTenant("school").Owner.Get(placement).Refused(http.StatusNotFound, "NOT_FOUND")
}

func TestEnrollingOnTheLeavingDayUndoesTheWithdrawal(t *testing.T) {
	t.Parallel()
	s := newCampus(t)
	for name, prepare := range map[string]func() string{
		"an old place": func() string { return s.pupil(s.classes[0], -30) },
		"a new place":  func() string { return s.pupil(s.classes[0], 0) },
		"a move of today": func() string {
			id := s.pupil(s.classes[0], -30)
			s.step(id, "move", M{"fromClassId": s.classes[0], "classId": s.classes[1]})
			return id
		},
		"moves to come": func() string {
			id := s.pupil(s.classes[0], -30)
			s.step(id, "move", M{"fromClassId": s.classes[0], "classId": s.classes[1], "date": s.Day(5)})
			s.step(id, "move", M{"fromClassId": s.classes[1], "classId": s.classes[0], "date": s.Day(9)})
			return id
		},
	} {
		t.Log(name)
		id := prepare()
		state := func() []any {
			return []any{s.office.Get("students/" + id).At("enrollment"), s.office.Get("students/" + id + "/classes").Text}
		}
		before := state()
		s.step(id, "withdraw", nil)
		s.step(id, "enroll", nil)
		Equal(t, state(), before)
		s.edit(id, M{"status": "withdrawn"}).OK()
		s.edit(id, M{"status": "enrolled"}).OK()
		Equal(t, state(), before)
	}

	id := s.pupil(s.classes[0], -30)
	s.step(id, "withdraw", nil)
	s.step(id, "enroll", M{"classId": s.classes[1]})
	Equal(t, [][]int{s.listed(id, s.classes[0], -1, 0), s.listed(id, s.classes[1], -1, 0)}, [][]int{{-1}, {0}})
}

func TestARegisterListsAStudentOnlyWhileTheyAreEnrolled(t *testing.T) {
	t.Parallel()
	s := newCampus(t)
	class, days := s.classes[1], []int{-40, -20, -5, 0, 20}
	left, returned, undated, refused := s.pupil(s.classes[0], -30), s.pupil(s.classes[0], -30), s.Person("students", "U"), s.applicant()
	s.step(left, "withdraw", M{"date": s.Day(-10)})
	s.step(returned, "withdraw", M{"date": s.Day(-10)})
	s.step(returned, "enroll", nil)
	s.step(undated, "withdraw", nil)
	s.step(refused, "withdraw", M{"date": s.Day(10)})
	late := s.Person("students", "Late", M{"enrollment": M{"enrollmentDate": s.Day(10)}})
	for id, wanted := range map[string][]int{
		left: {-20}, returned: {-20, 0, 20}, undated: nil, refused: nil, late: {20}, s.applicant(): nil,
	} {
		s.office.Put("classes/"+class+"/students/"+id, nil).OK()
		Equal(t, s.listed(id, class, days...), wanted)
	}
	taken := s.office.Put(s.register(class, 0), M{"othersPresent": true}).OK()
	Equal(t, taken.Strings("entries.*.studentId"), []string{returned})
	s.office.Put(s.register(class, 0), M{"entries": []M{{"studentId": left, "status": "absent"}}}).Invalid("entries[0].studentId")
	Equal(t, s.office.Get("attendance/registers").Strings("data.*.status"), []string{"taken"})
	Equal(t, s.Owner.Get("classes/"+class+"/marks").Strings("rows.*.studentId"), []string{returned})
}

func TestPlacesFollowCorrectedDates(t *testing.T) {
	t.Parallel()
	s := newCampus(t)
	id, days := s.pupil(s.classes[0], -10), []int{-31, -30, -11, -6, -5, -1, 0}
	s.step(id, "move", M{"classId": s.classes[1], "date": s.Day(-5)})
	s.edit(id, M{"enrollmentDate": s.Day(-30)}).OK()
	Equal(t, s.listed(id, s.classes[0], days...), days[1:])
	Equal(t, s.listed(id, s.classes[1], days...), days[4:])

	s.step(id, "withdraw", M{"date": s.Day(-6)})
	Equal(t, s.listed(id, s.classes[0], days...), days[1:3])
	s.edit(id, M{"exitDate": s.Day(0)}).OK()
	Equal(t, s.listed(id, s.classes[0], days...), days[1:6])
	Equal(t, s.listed(id, s.classes[1], days...), days[4:6])
}

func TestNoEntryIsListedAfterLeaving(t *testing.T) {
	t.Parallel()
	s := newCampus(t)
	id := s.pupil(s.classes[0], -30)
	for day, status := range map[int]string{-9: "present", -2: "absent", 7: "excused"} {
		s.office.Put(s.register(s.classes[0], day), M{"entries": []M{{"studentId": id, "status": status}}}).OK()
	}
	counts := func() (totals []int) {
		for _, list := range []string{"absences?date=" + s.Day(7), "registers?date=" + s.Day(7), "absences?date=" + s.Day(-2)} {
			totals = append(totals, s.office.Get("attendance/"+list).Int("meta.total"))
		}
		return append(totals, len(s.office.IDs("students/"+id+"/attendance")),
			s.office.Get("attendance/rates?to="+s.Day(30)).Int("data.0.total"))
	}
	s.step(id, "withdraw", M{"date": s.Day(3)})
	Equal(t, counts(), []int{0, 0, 1, 2, 2})
	Equal(t, s.listed(id, s.classes[0], 2, 3, 7), []int{2})
	s.step(id, "enroll", nil)
	Equal(t, counts(), []int{1, 1, 1, 3, 3})
	// What a teacher recorded stays on the student's own list, where it can be deleted.
	s.step(id, "withdraw", M{"date": s.Day(-5)})
	Equal(t, counts(), []int{0, 0, 0, 2, 1})
	for _, entry := range s.office.IDs("students/" + id + "/attendance") {
		s.office.Delete("students/" + id + "/attendance/" + entry).OK()
	}
	s.Owner.Delete("students/" + id).Is(http.StatusNoContent)
}

func TestAGradeIsBilledByAcademicYear(t *testing.T) {
	t.Parallel()
	s := newCampus(t)
	rising, graduate, leaver := s.pupil(s.classes[0], -30), s.pupil(s.classes[1], -30), s.pupil(s.classes[0], -30)
	yearless := s.Person("students", "No year", M{"enrollment": M{"gradeId": s.grades[1]}})
	entrant := s.pupil(s.add("classes", M{"name": "2B", "academicYearId": s.next, "gradeId": s.grades[1]}), 160)
	s.step(leaver, "withdraw", M{"date": s.Day(200)})
	billed := func(grade int, order M) []string {
		return s.bill(s.grades[grade], order).Strings("students.*.studentId")
	}
	SameSet(t, billed(1, M{}), graduate, yearless)
	SameSet(t, billed(1, M{"dueOn": s.Day(170)}), entrant)

	leaving := []M{{"gradeId": s.grades[1], "outcome": "graduate"}}
	s.office.Post("rollovers", M{"fromYearId": s.year, "toYearId": s.next, "grades": leaving}).OK()
	for _, order := range []M{{}, {"dueOn": s.Day(170)}, {"academicYearId": s.next}} {
		SameSet(t, billed(1, order), rising, leaver, entrant)
	}
	SameSet(t, billed(1, M{"academicYearId": s.year}), graduate, yearless)
	SameSet(t, billed(0, M{"academicYearId": s.year}), rising, leaver)

	seen := s.bill(s.grades[1], M{})
	Equal(t, []any{seen.At("academicYearId"), seen.At("leftOut")}, []any{s.next, 2.0})
	SameSet(t, seen.Strings("students.*.status"), "enrolled", "enrolled", "withdrawn")
	SameSet(t, seen.Strings("students.*.classNames"), "[]", "[]", "[2B]")
	Equal(t, seen.String("students.0.gradeName"), "Grade 2")

	byList := M{"studentIds": []string{entrant}, "description": "Trip", "amount": "5"}
	Equal(t, s.office.Post("fees/batches/preview", byList).Strings("students.0.classNames.*"), []string{"2B"})
	Lacks(t, s.Join("accountant").Post("fees/batches/preview", byList).OK().Text, "2B", "Grade 2", "enrolled")
	byList["academicYearId"] = s.next
	s.office.Post("fees/batches/preview", byList).Invalid("academicYearId")
}

func TestImpossibleDatesAreRefusedByName(t *testing.T) {
	t.Parallel()
	s := newCampus(t)
	id, club := s.Person("students", "A"), s.Named("classes", "Club")
	later := s.add("classes", M{"name": "2A", "academicYearId": s.next})
	for _, class := range []string{s.classes[0], club, later} {
		s.office.Put("classes/"+class+"/students/"+id, nil).OK()
	}
	leave := M{"entries": []M{{"studentId": id, "status": "excused"}}}
	for class, days := range map[string][]int{s.classes[0]: {-3700, -101, 101}, club: {-3700, 13000}, later: {0}} {
		Equal(t, s.listed(id, class, days...), nil)
		for _, day := range days {
			s.office.Put(s.register(class, day), leave).Invalid("date")
			s.Owner.Post("classes/"+class+"/assessments", M{"title": "Test", "heldOn": s.Day(day)}).Invalid("heldOn")
		}
	}
	Equal(t, s.listed(id, s.classes[0], -100, 100), []int{-100, 100})
	SameSet(t, s.office.Get("attendance/registers").Strings("data.*.className"), "1A", "Club")
	test := s.Owner.Post("classes/"+later+"/assessments", M{"title": "Test"}).OK()
	Equal(t, test.String("heldOn"), s.Day(160))
	s.Owner.Patch("classes/"+later+"/assessments/"+test.String("id"), M{"heldOn": s.Day(13000)}).Invalid("heldOn")

	for _, entity := range []string{"students", "referents", "teachers", "staff"} {
		path := entity + "/" + s.Person(entity, "B")
		for _, day := range []string{s.Day(1), "0216-05-01"} {
			body := M{"anagraphic": M{"firstName": "A", "lastName": "B", "dateOfBirth": day}}
			s.Owner.Post(entity, body).Invalid("anagraphic.dateOfBirth")
			s.Owner.Patch(path, body).Invalid("anagraphic.dateOfBirth")
		}
		s.Owner.Patch(path, M{"documents": M{"passportIssueDate": s.Day(1)}}).Invalid("documents.passportIssueDate")
	}
	s.Owner.Import("students", "First name,Last name,DOB\nA,C,"+s.Day(1)+"\n").Refused(http.StatusBadRequest, "IMPORT_FAILED")
	s.edit(id, M{"enrollmentDate": s.Day(13000)}).Invalid("enrollment.enrollmentDate")
	s.office.Post("students/"+id+"/withdraw", M{"date": s.Day(13000)}).Invalid("date")
	s.office.Post("students/"+id+"/invoices", M{"description": "A", "amount": "1", "dueOn": s.Day(13000)}).Invalid("dueOn")
}

func TestWhatIsStoredOutsideTheYearCanStillBeCorrected(t *testing.T) {
	t.Parallel()
	s := newCampus(t)
	id, class := s.pupil(s.classes[0], -90), s.classes[0]
	s.pupil(class, -90)
	entry := func(status string) M { return M{"entries": []M{{"studentId": id, "status": status}}} }
	s.office.Put(s.register(class, -80), entry("absent")).OK()
	test := s.Owner.Create("classes/"+class+"/assessments", M{"title": "Test", "heldOn": s.Day(-80)})
	s.office.Patch("academic_years/"+s.year, M{"configuration": M{"startsOn": s.Day(-50)}}).OK()
	Equal(t, s.office.Put(s.register(class, -80), entry("late")).OK().Strings("entries.*.status"), []string{"late"})
	s.Owner.Patch("classes/"+class+"/assessments/"+test, M{"title": "Quiz"}).OK()
}

func TestARegisterTellsNamesakesApartByWhatTheCallerReads(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	id := school.Person("students", "A", M{"enrollment": M{"studentNumber": "7"}})
	school.Owner.Patch("students/"+id, M{"anagraphic": M{"dateOfBirth": "2015-03-01"}}).OK()
	for role, number := range map[string]any{"teacher": "7", "external_teacher": nil} {
		teacher := school.Teacher([]string{id}, role)
		seen := teacher.Get("classes/" + teacher.ClassID + "/attendance/today")
		Equal(t, []any{seen.At("entries.0.studentNumber"), seen.At("entries.0.dateOfBirth")}, []any{number, "2015-03-01"})
	}
}
