package marks_test

import (
	"errors"
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules/students/marks"
	"steward/platform/base/fault"
	"steward/platform/module"
)

func cell(student, assessment string, score any) M {
	return M{"studentId": student, "assessmentId": assessment, "score": score}
}

func cells(list ...M) M { return M{"entries": list} }

func assess(teacher *Client, body M) string {
	return teacher.Create("classes/"+teacher.ClassID+"/assessments", body)
}

func TestFamiliesSeeMarksOnlyOncePublished(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child, other := school.Person("students", "Child"), school.Person("students", "Other")
	teacher, parent := school.Teacher([]string{child, other}), school.Guardian([]string{child}, nil)
	class, record := "classes/"+teacher.ClassID, "students/"+child
	quiz := assess(teacher, M{"title": "Secret quiz", "maxScore": 20})
	draft := teacher.Create(record+"/marks", M{"assessmentId": quiz, "score": 17.25, "comment": "Careless"})
	teacher.Put(class+"/marks", cells(cell(other, quiz, 13.75))).OK()
	everywhere := func(reader *Client) (text string) {
		for _, path := range []string{record + "/marks", "marks", record + "/report-card?drafts=true", record + "/history", class + "/marks", class + "/assessments"} {
			text += reader.Get(path).OK().Text
		}
		return text
	}
	family := []*Client{parent, school.JoinAs("students", child, "student")}
	for _, reader := range family {
		Lacks(t, everywhere(reader), "Secret", "17.25,", "86.3,", "Careless", quiz, "mark_created")
		reader.Get(record+"/marks/"+draft).Refused(http.StatusNotFound, "NOT_FOUND")
		reader.Get(class+"/assessments/"+quiz).Refused(http.StatusNotFound, "NOT_FOUND")
		reader.Patch(class+"/assessments/"+quiz, M{"isPublished": true}).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	}
	Contains(t, everywhere(school.Join("principal")), "Secret", "17.25,", "86.3,", "mark_created")
	Lacks(t, teacher.Get(record+"/report-card").Text, "Secret")

	teacher.Patch(record+"/marks/"+draft, M{"comment": "Good"}).OK()
	teacher.Patch(class+"/assessments/"+quiz, M{"isPublished": true}).OK()
	for _, reader := range family {
		Contains(t, everywhere(reader), "Secret", "17.25,", "Good")
		Lacks(t, everywhere(reader), "Careless", "13.75,", other)
		reader.Get("students/"+other+"/report-card").Refused(http.StatusNotFound, "NOT_FOUND")
	}
	teacher.Patch(class+"/assessments/"+quiz, M{"isPublished": false}).OK()
	Equal(t, parent.IDs(record+"/marks"), nil)
	school.Join("accountant").Get(record+"/report-card").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
}

func TestATeacherWritesMarksOnlyInClassesTheyTeach(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	shared, theirs := school.Person("students", "Shared"), school.Person("students", "Theirs")
	teacher, colleague := school.Teacher([]string{shared}), school.Teacher([]string{shared, theirs}, "external_teacher")
	class, list := "classes/"+colleague.ClassID, "students/"+shared+"/marks"
	test := assess(colleague, M{"title": "Test", "maxScore": 10})
	colleague.Put(class+"/marks", cells(cell(shared, test, 7), cell(theirs, test, 8))).OK()
	given := list + "/" + teacher.Get(list).String("data.0.id")

	for _, refused := range []*Reply{
		teacher.Put(class+"/marks", cells(cell(shared, test, 1))), teacher.Post(list, M{"assessmentId": test, "score": 1}),
		teacher.Patch(given, M{"score": 1}), teacher.Delete(given), teacher.Post(class+"/assessments", M{"title": "Mine"}),
		teacher.Patch(class+"/assessments/"+test, M{"isPublished": true}), teacher.Delete(class + "/assessments/" + test),
	} {
		refused.Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	}
	teacher.Put("classes/"+teacher.ClassID+"/marks", cells(cell(shared, test, 1))).Invalid("entries[0].assessmentId")
	teacher.Patch("classes/"+teacher.ClassID+"/assessments/"+test, M{"title": "Mine"}).Refused(http.StatusNotFound, "NOT_FOUND")
	grid := teacher.Get(class + "/marks").OK()
	Equal(t, []any{grid.At("canManage"), grid.At("rows.*.studentId"), grid.At("rows.0.canWrite"), grid.At("rows.0.cells.0.score")}, []any{false, []any{shared}, false, 7.0})

	school.Owner.Put(class+"/teachers/"+colleague.RecordID, M{"validUntil": school.Day(0)}).OK()
	colleague.Put(class+"/marks", cells(cell(shared, test, 1))).Invalid("entries[0].studentId", "entries[0].assessmentId")
	school.Join("secretary").Put(class+"/marks", cells()).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
}

func TestAGridSavesAllOrNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	a, b, outsider := school.Person("students", "A"), school.Person("students", "B"), school.Person("students", "C")
	teacher := school.Teacher([]string{a, b})
	test, words := assess(teacher, M{"title": "Test", "maxScore": 10}), assess(teacher, M{"title": "Comments"})
	grid, good, path := "classes/"+teacher.ClassID+"/marks", cell(a, test, 0), "classes/"+teacher.ClassID+"/assessments/"+test
	for _, bad := range []M{cell(b, test, 10.5), cell(b, test, -1), cell(b, test, "7"), cell(b, words, 1)} {
		teacher.Put(grid, cells(good, bad)).Invalid("entries[1].score")
	}
	teacher.Put(grid, cells(good, cell(outsider, test, 1))).Invalid("entries[1].studentId")
	teacher.Put(grid, cells(good, good)).Invalid("entries[1].studentId")
	school.Owner.Post("students/"+outsider+"/marks", M{"assessmentId": test, "score": 1}).Invalid("assessmentId")
	teacher.Post("students/"+a+"/marks", M{"assessmentId": test}).Invalid("score")
	teacher.Post("classes/"+teacher.ClassID+"/assessments", M{"title": " ", "maxScore": 0, "weight": -1}).Invalid("title", "maxScore", "weight")
	Equal(t, teacher.IDs("marks"), nil)

	Equal(t, teacher.Put(grid, cells(good, cell(b, test, 9))).Strings("rows.*.average"), []string{"0", "90"})
	teacher.Post("students/"+a+"/marks", M{"assessmentId": test, "score": 1}).Refused(http.StatusConflict, "CONFLICT")
	teacher.Put(grid, cells(M{"studentId": b, "assessmentId": test, "score": 5, "version": 0})).Refused(http.StatusConflict, "CONFLICT")
	teacher.Patch(path, M{"maxScore": 8}).Refused(http.StatusConflict, "IN_USE")
	teacher.Delete(path).Refused(http.StatusConflict, "IN_USE")
	school.Owner.Delete("students/"+a).Refused(http.StatusConflict, "IN_USE")
	teacher.Put(grid, cells(cell(a, test, nil), cell(b, test, nil))).OK()
	teacher.Delete(path).Is(http.StatusNoContent)
}

func TestAReportCardWeighsMarksByTerm(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	year := school.Owner.Create("academic_years", M{"configuration": M{"name": "2024/25", "startsOn": "2024-09-01", "endsOn": "2025-06-30", "isCurrent": true, "terms": []M{
		{"name": "Spring", "startsOn": "2025-01-07", "endsOn": "2025-06-30"}, {"name": "Autumn", "startsOn": "2024-09-01", "endsOn": "2024-12-20"},
	}}})
	child := school.Person("students", "Child")
	teacher := school.Teacher([]string{child})
	for _, work := range []struct {
		heldOn             string
		max, weight, score any
	}{{"2025-02-01", 200, 1, 100.1}, {"2024-10-01", 20, 1, 10}, {"2024-12-24", 50, 3, 45}, {"2024-11-01", 10, 5, nil}} {
		id := assess(teacher, M{"title": "Work", "heldOn": work.heldOn, "maxScore": work.max, "weight": work.weight, "isPublished": true})
		teacher.Create("students/"+child+"/marks", M{"assessmentId": id, "score": work.score, "comment": "Seen"})
	}
	path := "students/" + child + "/report-card"
	card := school.Guardian([]string{child}, nil).Get(path).OK()
	Equal(t, card.At("academicYear"), any(M{"id": year, "name": "2024/25"}))
	Equal(t, card.At("subjects.0.termAverages"), any([]any{M{"term": "Autumn", "average": 80.0}, M{"term": "Spring", "average": 50.1}}))
	Equal(t, []any{card.At("studentName"), card.At("subjects.0.className"), card.At("subjects.0.average")}, []any{"Alex Child", "5B", 74.0})
	Equal(t, teacher.Get(path+"?term=Spring").Strings("subjects.0.marks.*.score"), []string{"100.1"})

	role, _ := school.Role(Grant("students", "all", "scoring:READ"))
	Lacks(t, school.Join(role).Get(path).OK().Text, "Child", "5B", "2024/25")
}

func TestWhatIsLeftOutOfACellStaysAndAStaleCellIsRefused(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child := school.Person("students", "Child")
	teacher := school.Teacher([]string{child})
	test, grid := assess(teacher, M{"title": "Test", "maxScore": 10}), "classes/"+teacher.ClassID+"/marks"
	read := teacher.Put(grid, cells(cell(child, test, 8))).Int("rows.0.cells.0.version")
	Equal(t, teacher.Put(grid, cells(M{"studentId": child, "assessmentId": test, "comment": "Good"})).Int("rows.0.cells.0.score"), 8)
	school.Owner.Put(grid, cells(M{"studentId": child, "assessmentId": test, "score": nil, "comment": ""})).OK()
	school.Owner.Put(grid, cells(cell(child, test, 9))).OK()
	teacher.Put(grid, cells(M{"studentId": child, "assessmentId": test, "score": 1, "version": read})).Refused(http.StatusConflict, "CONFLICT")
	teacher.With("If-Match", `"9"`).Patch("classes/"+teacher.ClassID+"/assessments/"+test, M{"weight": 2}).Is(http.StatusPreconditionFailed)
	teacher.With("If-Match", `"9"`).Delete("classes/" + teacher.ClassID + "/assessments/" + test).Is(http.StatusPreconditionFailed)
}

func TestATeacherCannotRescaleTheMarksOfPupilsWhoHaveLeft(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	stays, leaves := school.Person("students", "A"), school.Person("students", "B")
	teacher := school.Teacher([]string{stays, leaves})
	test := assess(teacher, M{"title": "Test", "maxScore": 10})
	path := "classes/" + teacher.ClassID + "/assessments/" + test
	teacher.Put("classes/"+teacher.ClassID+"/marks", cells(cell(stays, test, 1), cell(leaves, test, 7.5))).OK()
	school.Owner.Post("students/"+leaves+"/withdraw", nil).OK()
	Equal(t, teacher.Patch(path, M{"maxScore": 7}).Refused(http.StatusConflict, "IN_USE").At("errors"), teacher.Patch(path, M{"maxScore": 100}).At("errors"))
	teacher.Patch(path, M{"isPublished": true}).OK()
	school.Owner.Post("students/"+stays+"/withdraw", nil).OK()
	teacher.Patch(path, M{"isPublished": false}).Refused(http.StatusConflict, "IN_USE")
	school.Owner.Patch(path, M{"maxScore": 100}).OK()
}

func TestAssessmentsFollowTheTermsOfTheirYear(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	terms := func(first string) []M {
		return []M{{"name": first, "startsOn": "2024-09-01", "endsOn": "2024-12-20"}, {"name": "T2", "startsOn": "2025-01-07", "endsOn": "2025-06-30"}}
	}
	year := school.Owner.Create("academic_years", M{"configuration": M{"name": "Y", "startsOn": "2024-09-01", "endsOn": "2025-06-30", "isCurrent": true, "terms": terms("T1")}})
	teacher := school.Teacher(nil)
	path := "classes/" + teacher.ClassID + "/assessments/" + assess(teacher, M{"title": "Test", "heldOn": "2024-10-01"})
	teacher.Patch(path, M{"term": "t1 typo"}).Invalid("term")
	school.Owner.Patch("academic_years/"+year, M{"configuration": M{"terms": terms("Autumn")}}).OK()
	Equal(t, teacher.Get(path).String("term"), "Autumn")
	Equal(t, teacher.Patch(path, M{"heldOn": "2025-02-01"}).String("term"), "T2")
}

func TestAGradebookChecksAccessWithoutARequest(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	teacher := school.Teacher([]string{school.Person("students", "Child")})
	readAs := func(member *Client) error {
		return school.Run(t.Context(), school.ID, module.AsMember(member.MemberID, ""), func(c *module.Context) error {
			_, err := marks.ReadGrid(c, teacher.ClassID)
			return err
		})
	}
	Must(t, readAs(teacher))
	Equal(t, errors.Is(readAs(school.Join("accountant")), fault.InsufficientScope), true)
}

func TestAnAssessmentIsCreatedOnceAndAStaleChangeIsRefused(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	teacher := school.Teacher([]string{school.Person("students", "Child")})
	list, once := "classes/"+teacher.ClassID+"/assessments", teacher.With("Idempotency-Key", "k")
	id := once.Create(list, M{"title": "Test"})
	Equal(t, once.Post(list, M{"title": "Test"}).OK().String("id"), id)
	path := list + "/" + id
	asRead := teacher.With("If-Match", teacher.Get(path).Header.Get("ETag"))
	changed := asRead.Patch(path, M{"title": "Quiz"}).OK()
	Equal(t, changed.Header.Get("ETag"), `"2"`)
	asRead.Patch(path, M{"title": "Exam"}).Is(http.StatusPreconditionFailed)
	asRead.Delete(path).Is(http.StatusPreconditionFailed)
}
