package imports_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func addClass(c *Client, name string, more M) string {
	c.T.Helper()
	more["name"] = name
	return c.Create("classes", M{"configuration": more})
}

// addYear adds a year that starts some days from now.
func addYear(school *Tenant, name string, start int, isCurrent bool) string {
	return school.Owner.Create("academic_years", M{"configuration": M{
		"name": name, "startsOn": school.Day(start), "endsOn": school.Day(start + 300), "isCurrent": isCurrent,
	}})
}

// openClasses names the classes of a person's links that have no end.
func openClasses(c *Client, person string) (names []string) {
	links := c.Get(person + "/classes").OK()
	for i, name := range links.Strings("data.*.name") {
		if links.At(fmt.Sprintf("data.%d.validUntil", i)) == nil {
			names = append(names, name)
		}
	}
	return names
}

func TestAPlaceBeginsWithTheEnrolment(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, class := school.Owner, school.Named("classes", "5A")
	const header = "Student ID,First name,Last name,Class,Enrolled on,Status\n"
	saved := owner.Import("students", header+"1,Ada,Lee,5A,"+school.Day(-5)+",\n"+
		"2,Ben,Lee,5A,"+school.Day(40)+",Enrolled\n"+
		"3,Cy,Lee,5A,,Applicant\n4,Di,Lee,5A,,Withdrawn\n5,Ed,Lee,,"+school.Day(9)+",")
	Contains(t, saved.OK().Warnings(), "is an applicant, and so was put in no class", "has left, and so")
	register := func(day int) []string {
		return owner.Get("classes/" + class + "/attendance/" + school.Day(day)).OK().Strings("entries.*.studentName")
	}
	Equal(t, register(-6), nil)
	Equal(t, register(-5), []string{"Ada Lee"})

	owner.Import("students", header+"3,Cy,Lee,5A,"+school.Day(-2)+",Enrolled\n5,Ed,Lee,5A,,").OK()
	SameSet(t, owner.Get("classes/"+class+"/students").Strings("data.*.validFrom"),
		school.Day(-5), school.Day(40), school.Day(-2), school.Day(9))
	Equal(t, register(0), []string{"Ada Lee", "Cy Lee"})
}

func TestAStudentWithoutAGradeTakesTheClasss(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, year := school.Owner, addYear(school, "Now", -100, true)
	one, two := school.Named("grades", "Grade 1"), school.Named("grades", "Grade 2")
	addClass(owner, "1A", M{"gradeId": one, "academicYearId": year})
	addClass(owner, "2A", M{"gradeId": two})
	addClass(owner, "Choir", M{})
	const file = "First name,Last name,Grade,Classes\nAda,Lee,,1A; Choir\nBen,Lee,2,1A\nCy,Lee,,1A; 2A"
	saved := owner.Import("students", file)
	for i, grade := range []any{one, two, nil} {
		Equal(t, values(studentOf(owner, saved, i), "enrollment.gradeId", "enrollment.academicYearId"),
			[]any{grade, year})
	}
	Equal(t, saved.Strings("warnings.*.row"), []string{"3", "4"})
	Contains(t, saved.Warnings(), "of another grade than the student", "of different grades")
	Equal(t, owner.Import("students", file).Outcomes(), "unchanged unchanged unchanged")
}

func TestTheSameFileUndoesNoMove(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	three, four := school.Named("grades", "Grade 3"), school.Named("grades", "Grade 4")
	a, b, next := addClass(owner, "3A", M{"gradeId": three}), addClass(owner, "3B", M{}), addClass(owner, "4A", M{})
	const header = "Student ID,First name,Last name,Grade,Class,Enrolled on\n"
	file := header + "1,Ada,Lee,3,3A,\n2,Ben,Lee,3,3A," + school.Day(0) + "\n3,Cy,Lee,3,3A,\n4,Di,Lee,3,3A,"
	ids := owner.Import("students", file).OK().Strings("items.*.id")
	owner.Post("students/"+ids[0]+"/move", M{"fromClassId": a, "classId": b}).OK()
	// A place that is left on its first day leaves no trace.
	owner.Post("students/"+ids[1]+"/move", M{"fromClassId": a, "classId": next, "gradeId": four}).OK()
	owner.Delete("classes/" + a + "/students/" + ids[2]).OK()

	again := owner.Import("students", file)
	Equal(t, again.Outcomes(), "unchanged unchanged unchanged unchanged")
	Contains(t, again.Warnings(), `has left the class "3A"`, "has moved on")
	for i, want := range [][]string{{"3B"}, {"4A"}, nil, {"3A"}} {
		Equal(t, openClasses(owner, "students/"+ids[i]), want)
	}
	Equal(t, owner.Get("students/"+ids[1]).String("enrollment.gradeId"), four)
	Contains(t, owner.Import("students", header+"4,Di,Lee,3,3B,").OK().Warnings(), `also stays in the class "3A"`)
}

func TestARowThatEnrolsAFormerStudentGivesThemOnePlace(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, class := school.Owner, school.Named("classes", "3A")
	const file = "Student ID,First name,Last name,Class,Status\n1,Ada,Lee,3A,Enrolled\n2,Ben,Lee,3A,Enrolled"
	ids := owner.Import("students", file).OK().Strings("items.*.id")
	owner.Post("students/"+ids[0]+"/withdraw", M{"date": school.Day(-10)}).OK()
	owner.Post("students/"+ids[1]+"/withdraw", M{}).OK()
	Contains(t, owner.Import("students", file).OK().Warnings(), "enrols them again")
	for _, id := range ids {
		Equal(t, openClasses(owner, "students/"+id), []string{"3A"})
		Equal(t, owner.Get("students/"+id).At("enrollment.exitDate"), nil)
	}
	Equal(t, owner.Get("classes/"+class+"/attendance/"+school.Day(-5)).Strings("entries.*.studentId"), ids[1:])
	Equal(t, owner.Import("students", file).Outcomes(), "unchanged unchanged")
}

func TestAClassIsOneOfTheNamedYear(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	last, now := addYear(school, "Last", -400, false), addYear(school, "Now", -30, true)
	old := addClass(owner, "2A", M{"academicYearId": last})
	const header = "First name,Last name,Academic year,Classes\n"
	for _, row := range []string{"Ada,Lee,Now,2A", "Ada,Lee,,2A"} {
		refused := owner.Import("students", header+row)
		Equal(t, refused.Problems(), []string{"2 Classes (createMissing)"})
		Contains(t, refused.String("errors.0.message"), `no class "2A" in "Now"`)
	}
	Equal(t, owner.Import("students", header+"Ada,Lee,Never,", "createMissing=true").Problems(),
		[]string{"2 Academic year"})

	saved := owner.Import("students", header+"Ada,Lee,Now,2A\nBen,Lee,,2a\nCy,Lee,Last,2A", "createMissing=true")
	ids, made := saved.OK().Strings("items.*.id"), owner.IDs("classes?filter[configuration.academicYearId]="+now)
	Equal(t, len(made), 1)
	Equal(t, owner.IDs("classes/"+made[0]+"/students"), ids[:2])
	Equal(t, owner.IDs("classes/"+old+"/students"), ids[2:])
}

func TestEachGradeHasItsOwnSectionA(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	const file = "First name,Last name,Grade,Section\nAda,Lee,1,A\nBen,Lee,2,A\nCy,Lee,1,A"
	owner.Import("students", file, "createMissing=true").OK()
	SameSet(t, owner.Get("classes").Strings("data.*.configuration.gradeId"), owner.IDs("grades")...)
	Equal(t, owner.Import("students", file).Outcomes(), "unchanged unchanged unchanged")
}

func TestNumberedGradesGetTheirOrder(t *testing.T) {
	t.Parallel()
	server := Start(t)
	// Each grade is followed by its order, and those that are there already by = and theirs.
	for _, grades := range []string{
		"Grade 10:10,Grade 2:2,1st grade:1,Kindergarten:0,Pre-K:-2,Owls:,Class of 2031:",
		"KG 2:0,KG 1:-1,Class IV:4,Third grade:3,Y7:7,08:8", "الصف ٣:3,الصف الثاني:2,الصف الثاني عشر:12",
		"Reception=1,Year 1=2,Year 2:3,Nursery:-1", "Grade 1=10,Grade 3=30,Grade 2:11,Grade 4:31",
		"Grade 1=1,Grade 3=2,Grade 2:", "Primary 1:1,Primary 2:2,Secondary 1:,Secondary 4:",
	} {
		owner, file := server.AddTenant("school").Owner, "First name,Last name,Grade\n"
		for i, grade := range strings.Split(grades, ",") {
			if name, order, isThere := strings.Cut(grade, "="); isThere {
				owner.Post("grades", fmt.Sprintf(`{"configuration": {"name": %q, "sortOrder": %s}}`, name, order)).OK()
			} else {
				file += fmt.Sprintf("P%d,Lee,%s\n", i, strings.Split(grade, ":")[0])
			}
		}
		warnings, stored := owner.Import("students", file, "createMissing=true").OK().Warnings(), owner.Get("grades")
		var got []string
		for i, name := range stored.Strings("data.*.configuration.name") {
			order := stored.At(fmt.Sprintf("data.%d.configuration.sortOrder", i))
			Equal(t, strings.Contains(warnings, fmt.Sprintf("%q has no order", name)), order == nil)
			got = append(got, name+":"+strings.TrimPrefix(fmt.Sprint(order), "<nil>"))
		}
		SameSet(t, got, strings.Split(strings.ReplaceAll(grades, "=", ":"), ",")...)
	}
}

func TestImportedGradesRollOver(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	years := M{"fromYearId": addYear(school, "Now", -290, true), "toYearId": addYear(school, "Next", 60, false)}
	const file = "First name,Last name,Grade\nAda,Lee,Grade 9\nBen,Lee,Grade 11\nCy,Lee,Grade 10"
	school.Owner.Import("students", file, "createMissing=true").OK()
	preview := school.Owner.Post("rollovers/preview", years).OK()
	Equal(t, preview.Strings("grades.*.outcome"), []string{"promote", "promote", "flagged"})
	Equal(t, values(preview, "grades.0.toGradeName", "grades.1.toGradeName"), []any{"Grade 10", "Grade 11"})
}

func TestTeachersAreLinkedToTheirClasses(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	addClass(owner, "3A", M{"academicYearId": addYear(school, "Last", -400, false)})
	class := addClass(owner, "3A", M{"academicYearId": addYear(school, "Now", -30, true)})
	pupil := owner.Import("students", "First name,Last name,Class\nAda,Lee,3A").OK().String("items.0.id")
	file := "Staff no,First name,Last name,Classes,Left on\n1,Tom,Ray,\"3A, Choir\",\n2,Una,Ray,3A," + school.Day(-1)
	Equal(t, owner.Import("teachers", file).Problems(), []string{"2 Classes (createMissing)"})

	saved := owner.Import("teachers", file, "createMissing=true")
	Contains(t, saved.OK().Warnings(), "The teacher has left")
	tom := saved.String("items.0.id")
	Equal(t, owner.IDs("classes/"+class+"/teachers"), []string{tom})
	SameSet(t, openClasses(owner, "teachers/"+tom), "3A", "Choir")
	account := school.JoinAs("teachers", tom, "teacher")
	Equal(t, account.IDs("students"), []string{pupil})
	Equal(t, owner.Import("teachers", file).Outcomes(), "unchanged unchanged")

	owner.Delete("classes/" + class + "/teachers/" + tom).OK()
	Contains(t, owner.Import("teachers", file).OK().Warnings(), `taken off the class "3A"`)
	account.Get("students/"+pupil).Refused(http.StatusNotFound, "NOT_FOUND")

	admin := school.Join("admin")
	owner.Put(admin.Path()+"/overrides/classes.configuration.write", M{"effect": "revoke"}).OK()
	Equal(t, admin.Import("teachers", "First name,Last name,Classes\nVi,Ray,3A").Problems(), []string{"2 Classes"})
}

func TestATeachersSectionAndOpenEndAreNoErrors(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	saved := owner.Import("teachers", "First name,Last name,Section,End date\nAda,Lee,Primary,9999-12-31")
	Equal(t, saved.Outcomes(), "created")
	Contains(t, saved.Warnings(), `"Section" matches no field`)
}
