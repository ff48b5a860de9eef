package oneroster_test

import (
	"net/http"
	"strings"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

// dated has a student, her guardian and her teacher, each with a role's "beginDate,endDate".
func dated(student, guardian, teacher string) files {
	return files{
		"users.csv": "sourcedId,givenName,familyName,agentSourcedIds\ns,Ada,Lee,g\ng,Eve,Lee,s\nt,Tom,Ray,\n",
		"roles.csv": "userSourcedId,role,beginDate,endDate\n" +
			"s,student," + student + "\ng,guardian," + guardian + "\nt,teacher," + teacher + "\n",
		"classes.csv":     "sourcedId,title,grades\nc,5B,05\n",
		"enrollments.csv": "sourcedId,classSourcedId,userSourcedId,role\ne1,c,s,student\ne2,c,t,teacher\n",
	}
}

func standing(c *Client) []any {
	ada := c.Get("students/" + named(c, "students", "Ada"))
	return []any{ada.At("enrollment.status"), ada.At("enrollment.enrollmentDate"), ada.At("enrollment.exitDate")}
}

func TestARoleGivesAccessOnlyBetweenItsDates(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, period := school.Owner, school.Day(3)+","+school.Day(6)
	send(owner, dated(",", period, period)).OK()
	eve := school.JoinAs("referents", named(owner, "referents", "Eve"), "referent")
	tom := school.JoinAs("teachers", named(owner, "teachers", "Tom"), "teacher")
	seen := func() []int { return []int{len(eve.IDs("students")), len(tom.IDs("students"))} }
	Equal(t, seen(), []int{0, 0})
	school.Advance(4 * 24 * time.Hour)
	Equal(t, seen(), []int{1, 1})
	Equal(t, counts(send(owner, dated(",", period, period))), "0/0/1 0/0/1 0/0/1 0/0/1 0/0/2 0/0/1")
	school.Advance(3 * 24 * time.Hour)
	Equal(t, seen(), []int{0, 0})

	longer := school.Day(-4) + "," + school.Day(30)
	send(owner, dated(",", longer, longer)).OK()
	Equal(t, seen(), []int{1, 1})

	// What the school has ended does not follow the role.
	ada := named(owner, "students", "Ada")
	owner.Put("students/"+ada+"/referents/"+eve.RecordID, M{"validUntil": school.Day(0)}).OK()
	owner.Put("classes/"+owner.IDs("classes")[0]+"/teachers/"+tom.RecordID, M{"validUntil": school.Day(0)}).OK()
	send(owner, dated(",", ",", ",")).OK()
	Equal(t, seen(), []int{0, 0})
}

func TestSomeoneWhoseRoleHasEndedHasLeft(t *testing.T) {
	t.Parallel()
	server := Start(t)
	began, ended := server.Day(-90), server.Day(-20)
	for _, isKnown := range []bool{false, true} {
		owner, over := server.AddTenant("school").Owner, dated(began+","+ended, ",", began+","+ended)
		if isKnown {
			send(owner, dated(began+",", ",", began+",")).OK()
		}
		imported := send(owner, over).OK()
		Contains(t, imported.Warnings(), "The role of Ada Lee ended on "+ended)
		Contains(t, strings.Join(imported.Strings("ended.*.kind"), " "), "students", "teachers")
		Equal(t, standing(owner), []any{"withdrawn", began, ended})
		Equal(t, owner.Get("teachers").String("data.0.employment.leftOn"), ended)
		register := "classes/" + owner.IDs("classes")[0] + "/attendance/"
		Equal(t, owner.Get(register+server.Day(-10)).OK().Strings("entries.*.studentId"), nil)
		Equal(t, send(owner, over).OK().Strings("ended.*.kind"), nil)
		Equal(t, standing(owner), []any{"withdrawn", began, ended})

		send(owner, dated(server.Day(-5)+",", ",", ",")).OK()
		Equal(t, standing(owner), []any{"enrolled", server.Day(-5), nil})
		Equal(t, owner.Get(register+server.Day(-10)).OK().Strings("entries.*.studentId"), nil)
		Equal(t, owner.Get(register+"today").OK().Strings("entries.*.studentName"), []string{"Ada Lee"})
	}
}

func TestAStudentStartsWithTheirRoleAndStaysThroughTheNext(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	onRegister := func(day int) int {
		register := owner.Get("classes/" + owner.IDs("classes")[0] + "/attendance/" + school.Day(day))
		return len(register.OK().Strings("entries.*.studentId"))
	}
	send(owner, dated(school.Day(10)+",", ",", ",")).OK()
	Equal(t, standing(owner), []any{"enrolled", school.Day(10), nil})
	Equal(t, onRegister(0), 0)
	Equal(t, owner.Get("students").Strings("data.*.enrollment.gradeId"), owner.IDs("grades"))
	Equal(t, owner.Get("grades").Int("data.0.configuration.sortOrder"), 5)

	send(owner, dated(school.Day(-10)+","+school.Day(5), ",", ",")).OK()
	Equal(t, []int{onRegister(-11), onRegister(-10), onRegister(4), onRegister(5)}, []int{0, 1, 1, 0})
	send(owner, dated(school.Day(5)+","+school.Day(100), ",", ",")).OK()
	Equal(t, standing(owner), []any{"enrolled", school.Day(-10), nil})
	Equal(t, []int{onRegister(-10), onRegister(5)}, []int{1, 1})

	twoRoles := school.Day(-300) + "," + school.Day(-40) + "\ns,student," + school.Day(-10) + ","
	Equal(t, send(owner, dated(twoRoles, ",", ",")).OK().Strings("ended.*.kind"), nil)
	Equal(t, send(owner, dated("2020-02-01,2020-01-01", ",", ",")).Problems(), []string{"2 endDate"})
}

func TestAnInstantInARosterBecomesTheTenantsDay(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	owner.Patch("admin/tenant", M{"timezone": "Europe/Berlin"}).OK()
	Contains(t, send(owner, dated("2020-08-31T22:00:00Z,", ",", ",")).OK().Warnings(), "fall on another day")
	Equal(t, standing(owner), []any{"enrolled", "2020-09-01", nil})
}

func TestAContactWithoutARoleIsNoGuardian(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	contact := func(role string) files {
		return files{
			"Student.csv":              "SIS ID,First Name,Last Name\n1,Ada,Lee\n",
			"User.csv":                 "Email,First Name,Last Name\neve@example.org,Eve,Lee\n",
			"Guardianrelationship.csv": "SIS ID,Email,Role\n1,eve@example.org," + role + "\n",
		}
	}
	blank := send(owner, contact("")).OK()
	Contains(t, blank.Warnings(), "has no role")
	Equal(t, blank.Int("guardianLinks.created"), 0)
	Equal(t, owner.IDs("referents"), nil)

	send(owner, contact("Parent")).OK()
	eve, ada := school.JoinAs("referents", owner.IDs("referents")[0], "referent"), "students/"+owner.IDs("students")[0]
	eve.Get(ada).OK()
	send(owner, contact("")).OK()
	eve.Get(ada).Refused(http.StatusNotFound, "NOT_FOUND")
}

func TestMissingColumnsAreNamedOnce(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	short := send(owner, hill(files{
		"enrollments.csv": "sourcedId,user,class,role\ne1,s1,c1,student\ne2,s2,c1,student\n",
		"classes.csv":     "sourcedId,name\nc1,5B\n",
	}))
	Equal(t, short.Problems(), []string{"1 classSourcedId", "1 userSourcedId"})
	Contains(t, short.Warnings(), `lacks the column "title"`)
	empty := hill(files{"enrollments.csv": enrolmentsHeader + "e1,,,c1,hill,,student,,\n"})
	Equal(t, send(owner, empty).Problems(), []string{"2 userSourcedId"})
	send(owner, hill(files{"enrollments.csv": "sourcedId,status\ne1,tobedeleted\n"})).OK()
}

func TestARosterWarnsOfANamesakeAndSeatsNoApplicant(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	owner.Import("students", "First name,Last name,Student ID,Status\nAda,Lee,,\nBen,Berg,002,Applicant").OK()
	imported := send(owner, hill()).OK()
	Contains(t, imported.Warnings(), `already a student called "Ada Lee"`, "Ben Berg is an applicant")
	ben := "students/" + named(owner, "students", "Ben")
	Equal(t, owner.IDs(ben+"/classes"), nil)
	owner.Post(ben+"/enroll", M{}).OK()
	send(owner, hill()).OK()
	Equal(t, owner.Get(ben+"/classes").Strings("data.*.validFrom"), []string{school.Day(0)})
}
