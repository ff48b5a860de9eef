package oneroster_test

import (
	"fmt"
	"maps"
	"net/http"
	"strings"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

type files = map[string]string

const (
	usersHeader      = "sourcedId,status,dateLastModified,orgSourcedIds,role,givenName,familyName,identifier,email,agentSourcedIds,grades,password\n"
	enrolmentsHeader = "sourcedId,status,dateLastModified,classSourcedId,schoolSourcedId,userSourcedId,role,beginDate,endDate\n"
	benRow           = "s2,,,hill,student,Ben,Berg,002,,,05,\n"
)

// hill is OneRoster 1.1. Ada names her mother and her teacher as agents, and Ben's father names him.
func hill(changes ...files) files {
	set := files{
		"manifest.csv": "propertyName,value\noneroster.version,1.1\nfile.users,bulk\nfile.classes,bulk\nfile.enrollments,bulk\n",
		"orgs.csv":     "sourcedId,status,dateLastModified,name,type\nhill,,,Hill,school\n",
		"academicSessions.csv": "sourcedId,status,dateLastModified,title,type,startDate,endDate,parentSourcedId\n" +
			"y,,,2020/21,schoolYear,2020-09-01,2021-07-01,\nt1,,,Autumn,semester,2020-09-01,2021-02-01,y\n",
		"classes.csv": "sourcedId,status,dateLastModified,title,grades,schoolSourcedId,termSourcedIds,location\nc1,,,5B,05,hill,t1,Room 4\n",
		"users.csv": usersHeader + `s1,,,hill,student,Ada,Lee,001,,"g1,t1",05,hunter2hunter2` + "\n" + benRow +
			"t1,,,hill,teacher,Tom,Ray,T1,tom@example.org,,,\ng1,,,hill,parent,Eve,Lee,,eve@example.org,,,\ng2,,,hill,guardian,Max,Berg,,,s2,,\n" +
			"a1,,,hill,administrator,Pam,Cole,,,,,\n",
		"demographics.csv": "sourcedId,status,dateLastModified,birthDate,sex\ns1,,,2015-04-03,female\n",
		"enrollments.csv": enrolmentsHeader + "e1,,,c1,hill,s1,student,2020-09-01,2021-02-01\ne2,,,c1,hill,s1,student,2021-02-01,\n" +
			"e3,,,c1,hill,s2,student,2020-09-01,\ne4,,,c1,hill,t1,teacher,2020-09-01,\n",
	}
	for _, change := range changes {
		maps.Copy(set, change)
	}
	return set
}

func send(c *Client, set files, options ...string) *Reply {
	c.T.Helper()
	return c.Upload(http.MethodPost, "students/import/roster?"+strings.Join(options, "&"), "roster.zip", Zip(c.T, set))
}

// counts gives created/updated/unchanged of students, teachers, guardians, classes, enrolments and guardians' links.
func counts(r *Reply) string {
	var all []string
	for _, kind := range strings.Fields("students teachers referents classes enrollments guardianLinks") {
		all = append(all, fmt.Sprintf("%d/%d/%d", r.OK().Int(kind+".created"), r.Int(kind+".updated"), r.Int(kind+".unchanged")))
	}
	return strings.Join(all, " ")
}

const (
	allNew       = "2/0/0 1/0/0 2/0/0 1/0/0 3/0/0 2/0/0"
	allUnchanged = "0/0/2 0/0/1 0/0/2 0/0/1 0/0/3 0/0/2"
)

func named(c *Client, entity, name string) string { return c.IDs(entity + "?q=" + name)[0] }

func TestARosterGivesTeachersAndGuardiansTheirChildren(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	Equal(t, counts(send(owner, hill(), "dryRun=true")), allNew)
	Equal(t, owner.IDs("students"), nil)

	imported := send(owner, hill())
	Equal(t, counts(imported), allNew)
	Contains(t, imported.Warnings(), `their agent "t1" are not a student and a guardian`, "Pam Cole is no student")
	Equal(t, counts(send(owner, hill())), allUnchanged)
	Equal(t, len(owner.IDs("admin/members")), 1)
	Lacks(t, owner.Get("admin/audit?limit=200").Text+owner.Get("students").Text+school.Logged(), "hunter2")

	ada := named(owner, "students", "Ada")
	record, year := owner.Get("students/"+ada), owner.Get("academic_years")
	Equal(t, []string{record.String("enrollment.studentNumber"), record.String("anagraphic.dateOfBirth"), record.String("enrollment.gradeId")}, []string{"001", "2015-04-03", owner.IDs("grades")[0]})
	Equal(t, []string{year.String("data.0.configuration.endsOn"), year.String("data.0.configuration.terms.0.endsOn")}, []string{"2021-06-30", "2021-01-31"})
	Equal(t, len(school.JoinAs("teachers", named(owner, "teachers", "Tom"), "teacher").IDs("students")), 2)
	eve := school.JoinAs("referents", named(owner, "referents", "Eve"), "referent")
	Equal(t, eve.IDs("students"), []string{ada})
	eve.Patch("students/"+ada, M{"contacts": M{"homeCity": "Rome"}}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	send(school.Join("admissions"), hill()).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
}

func TestWhatALaterBulkFileLacksIsEndedAndNeverErased(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, byHand := school.Owner, school.Person("students", "Hand")
	send(owner, hill()).OK()
	ben := "students/" + named(owner, "students", "Ben")
	father, tom := school.JoinAs("referents", named(owner, "referents", "Max"), "referent"), school.JoinAs("teachers", named(owner, "teachers", "Tom"), "teacher")
	later := hill(files{"users.csv": strings.Replace(hill()["users.csv"], benRow, "", 1)})

	SameSet(t, send(owner, later, "dryRun=true").OK().Strings("ended.*.name"), "Ben Berg", "Max Berg – Ben Berg")
	father.Get(ben).OK()
	Equal(t, send(owner, later, "mode=delta").OK().Strings("ended.*.name"), nil)
	otherSchool := files{"users.csv": usersHeader + "x1,,,dale,student,Zoe,Wu,,,,,\n"}
	Equal(t, send(owner, otherSchool).OK().Strings("ended.*.name"), nil)
	Equal(t, send(owner, hill(files{"users.csv": usersHeader, "enrollments.csv": enrolmentsHeader})).OK().Strings("ended.*.name"), nil)

	send(owner, later).OK()
	Equal(t, []string{owner.Get(ben).String("enrollment.status"), owner.Get("students/" + byHand).String("enrollment.status")}, []string{"withdrawn", "enrolled"})
	father.Get(ben).Refused(http.StatusNotFound, "NOT_FOUND")
	tom.Get(ben).Refused(http.StatusNotFound, "NOT_FOUND")
	Equal(t, send(owner, later).OK().Strings("ended.*.name"), nil)

	send(owner, hill()).OK()
	Equal(t, tom.Get(ben).OK().String("enrollment.status"), "enrolled")
	father.Get(ben).OK()
}

func TestADeltaEndsOnlyWhatItMarks(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	send(owner, hill()).OK()
	delta := send(owner, files{
		"manifest.csv":    "propertyName,value\nfile.users,bulk\n",
		"users.csv":       usersHeader + "s1,active,2021-01-05,hill,student,Ada,Lee-Ray,001,,g1,05,\nt1,tobedeleted,2021-01-05,,,,,,,,,\n",
		"enrollments.csv": enrolmentsHeader + "e3,tobedeleted,2021-01-05,,,,,,\n",
	})
	SameSet(t, delta.OK().Strings("ended.*.name"), "Tom Ray", "Tom Ray – 5B", "Ben Berg – 5B")
	Contains(t, delta.Warnings(), "its rows say otherwise")
	students := owner.Get("students?sort=anagraphic.firstName")
	Equal(t, append(students.Strings("data.*.anagraphic.lastName"), students.Strings("data.*.enrollment.status")...), []string{"Lee-Ray", "Berg", "enrolled", "enrolled"})
}

func TestALinkThatTheSchoolHasEndedStaysEnded(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	send(owner, hill()).OK()
	ada, eve := named(owner, "students", "Ada"), named(owner, "referents", "Eve")
	owner.Delete("students/" + ada + "/referents/" + eve).OK()
	Contains(t, send(owner, hill()).OK().Warnings(), "The school has ended the link between Eve Lee and Ada Lee")
	Equal(t, school.JoinAs("referents", eve, "referent").IDs("students"), nil)
}

func TestAnExportImportsBackToTheSameRoster(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	send(school.Owner, hill()).OK()
	exported := Unzip(t, school.Owner.Get("students/export/roster").OK().Text)
	Contains(t, exported["manifest.csv"], "oneroster.version,1.2")
	Contains(t, exported["users.csv"], "\ns1,", "\ng2,")
	Contains(t, exported["academicSessions.csv"], "2020-09-01,2021-07-01")
	Equal(t, counts(send(school.Owner, exported)), allUnchanged)

	other := school.AddTenant("school")
	Equal(t, counts(send(other.Owner, exported)), allNew)
	again := Unzip(t, other.Owner.Get("students/export/roster").Text)
	for name, content := range exported {
		if name != "orgs.csv" {
			SameSet(t, strings.Split(strings.ReplaceAll(again[name], other.ID, school.ID), "\n"), strings.Split(content, "\n")...)
		}
	}
}

func TestAnExportHoldsOnlyWhatTheCallerMayExport(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	send(school.Owner, hill()).OK()
	school.Join("teacher").Get("students/export/roster").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	role, _ := school.Role(Grant("students", "assigned", "anagraphic:READ", "export"))
	member := school.JoinWith(M{"roles": []string{role}, "assignments": []M{{"entity": "students", "id": named(school.Owner, "students", "Ada")}}})
	exported := Unzip(t, member.Get("students/export/roster").OK().Text)
	delete(exported, "orgs.csv")
	all := strings.ReplaceAll(fmt.Sprint(exported), school.ID, "")
	Contains(t, all, "Ada", "2015-04-03")
	Lacks(t, all, "Ben", "Eve", "Tom", "5B", "g1", ",001,")
}

func TestSchoolDataSyncComesInInBothVersions(t *testing.T) {
	t.Parallel()
	server := Start(t)
	for want, set := range map[string]files{
		"1/0/0 1/0/0 0/0/0 1/0/0 2/0/0 0/0/0": {
			"Export/School.csv":            "SIS ID,Name\n1,Hill\n",
			"Export/SECTION.csv":           "SIS ID,School SIS ID,Section Name\n11,1,5B\n",
			"Export/Student.csv":           "SIS ID,School SIS ID,First Name,Last Name,Birthdate,Status\n21,1,Ada,Lee,4/23/2015,Active\n",
			"Export/Teacher.csv":           "SIS ID,School SIS ID,First Name,Last Name\n31,1,Tom,Ray\n",
			"Export/StudentEnrollment.csv": "Section SIS ID,SIS ID\n11,21\n99,21\n",
			"Export/TeacherRoster.csv":     "Section SIS ID,SIS ID\n11,31\n",
		},
		"1/0/0 1/0/0 1/0/0 1/0/0 2/0/0 1/0/0": {
			"users.csv":         "sourcedId,username,givenName,familyName\n21,a,Ada,Lee\n31,t,Tom,Ray\n41,e,Eve,Lee\n42,d,Doc,Wu\n",
			"roles.csv":         "userSourcedId,orgSourcedId,role\n21,1,student\n31,1,teacher\n",
			"classes.csv":       "sourcedId,orgSourcedId,title\n11,1,5B\n",
			"enrollments.csv":   "classSourcedId,userSourcedId,role\n11,21,student\n11,31,teacher\n",
			"demographics.csv":  "userSourcedId,birthDate\n21,2015-04-23\n",
			"relationships.csv": "userSourcedId,relationshipUserSourcedId,relationshipRole\n21,41,guardian\n21,42,doctor\n",
		},
	} {
		school := server.AddTenant("school")
		Equal(t, counts(send(school.Owner, set)), want)
		tom := school.JoinAs("teachers", named(school.Owner, "teachers", "Tom"), "teacher")
		Equal(t, tom.Get("students").Strings("data.*.anagraphic.dateOfBirth"), []string{"2015-04-23"})
	}
}

func TestABrokenRosterSaysWhereAndSavesNothing(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	for place, change := range map[string]files{
		"users.csv 8 sourcedId":                    {"users.csv": hill()["users.csv"] + "s1,,,hill,student,Zoe,Wu,,,,,\n"},
		"enrollments.csv 2 endDate":                {"enrollments.csv": enrolmentsHeader + "e1,,,c1,hill,s1,student,,soon\n"},
		"classes.csv 1 sourcedId":                  {"classes.csv": "title\n5B\n"},
		"users.csv 0":                              {"old/users.csv": usersHeader},
		"demographics.csv 2 birthDate (dateOrder)": {"demographics.csv": "sourcedId,birthDate\ns1,03/04/2015\n"},
	} {
		refused := send(owner, hill(change))
		Equal(t, refused.String("errors.0.file")+" "+strings.Join(refused.Problems(), ","), place)
	}
	Contains(t, send(owner, files{"notes.txt": "hello"}).Text, "The zip has no roster")
	Contains(t, owner.Upload(http.MethodPost, "students/import/roster", "a.csv", usersHeader).Text, "A roster is a zip")
	Equal(t, owner.IDs("classes"), nil)
}

func TestARosterNeverPutsOneChildInAnothersPlace(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, byHand := school.Owner, school.Person("students", "Rossi", M{"enrollment": M{"studentNumber": "002"}})
	Contains(t, send(owner, hill()).Refused(http.StatusBadRequest, "IMPORT_FAILED").Text, "Ben Berg has the number or the id of Alex Rossi")
	owner.Patch("students/"+byHand, M{"anagraphic": M{"firstName": "Benjamin", "lastName": "Berg"}}).OK()
	Equal(t, send(owner, hill()).OK().Int("students.updated"), 1)

	Equal(t, send(owner, files{"users.csv": usersHeader + "s1,,,dale,student,Zoe,Wu,,,,,\n"}).Problems(), []string{"2 sourcedId"})
	stranger := files{"users.csv": usersHeader + "s1,,,hill,student,Zoe,Wu,,,,,\n"}
	Equal(t, send(owner, stranger, "mode=delta").Problems(), []string{"2 sourcedId"})
	renamed := send(owner, files{"users.csv": usersHeader + "s1,,,hill,student,Ada,Wu,,,,,\n"}, "mode=delta").OK()
	Equal(t, renamed.Int("students.updated"), 1)
	Contains(t, renamed.Warnings(), `another name to the student "Ada Lee"`)
}

// guardianUntil has a student, and a guardian with one role for each end.
func guardianUntil(ends ...string) files {
	return files{
		"users.csv":         "sourcedId,givenName,familyName\ns,Ada,Lee\ng,Eve,Lee\n",
		"roles.csv":         "userSourcedId,role,roleEndDate\ns,student,\ng,guardian," + strings.Join(ends, "\ng,guardian,") + "\n",
		"relationships.csv": "userSourcedId,relationshipUserSourcedId,relationshipRole\ns,g,guardian\n",
	}
}

func TestAGuardianRoleEndsByTheTenantsDate(t *testing.T) {
	t.Parallel()
	server := Start(t)
	server.Advance(time.Until(time.Date(2031, time.March, 1, 10, 30, 0, 0, time.UTC)))
	owner := server.AddTenant("complete").Owner
	linksIn := func(zone string, ends ...string) int {
		owner.Patch("admin/tenant", M{"timezone": zone}).OK()
		return send(owner, guardianUntil(ends...), "dryRun=true").OK().Int("guardianLinks.created")
	}
	const dayAhead, dayBehind = "Pacific/Kiritimati", "Pacific/Pago_Pago"
	Equal(t, linksIn(dayAhead, "2031-03-02"), 0)
	Equal(t, linksIn(dayBehind, "2031-03-01"), 1)
	Equal(t, linksIn(dayAhead, "2031-03-03", "2020-01-01"), 1)
	Equal(t, linksIn(dayAhead, "", "2020-01-01"), 1)
}

func TestAnEndedGuardianRoleOutweighsALeftoverRelationship(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	Equal(t, send(owner, guardianUntil("")).OK().Int("guardianLinks.created"), 1)
	Contains(t, strings.Join(send(owner, guardianUntil("2020-01-01")).OK().Strings("ended.*.kind"), " "), "guardian_links")
}

func TestASourcedIDGoesOnlyToThoseWhoReadWhatItMayBe(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	send(school.Owner, files{"users.csv": usersHeader + "ada@example.org,,,hill,student,Ada,Lee,,ada@example.org,,,\n"}).OK()
	Contains(t, Unzip(t, school.Owner.Get("students/export/roster").OK().Text)["roles.csv"], "ada@example.org")
	users := Unzip(t, school.Join("accountant").Get("students/export/roster").OK().Text)["users.csv"]
	Contains(t, users, "Ada")
	Lacks(t, users, "example.org")
}

func TestAnOverlongCellIsRefused(t *testing.T) {
	t.Parallel()
	courses := files{"courses.csv": "sourcedId,schoolYearSourcedId\nc,\"" + strings.Repeat("y,", 6000) + "\"\n"}
	Equal(t, send(NewTenant(t).Owner, hill(courses)).Problems(), []string{"2"})
}
