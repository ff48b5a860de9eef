package imports_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

// studentOf reads the student that a row of an import has written.
func studentOf(c *Client, imported *Reply, item int) *Reply {
	c.T.Helper()
	return c.Get("students/" + imported.OK().Strings("items.*.id")[item]).OK()
}

func values(record *Reply, paths ...string) (found []any) {
	for _, path := range paths {
		found = append(found, record.At(path))
	}
	return found
}

func TestAFileIsPreviewedThenSavedThenChangesNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, grade, class := school.Owner, school.Named("grades", "Grade 5"), school.Named("classes", "5B")
	owner.Create("custom-fields", M{"entity": "students", "key": "bus", "label": "Takes the bus", "type": "BOOLEAN"})
	const file = "Hill School;;\r\n\r\nStudent ID;SURNAME;First name *;DOB (dd/mm/yyyy);Sex;Zip;Year group;Class;Takes the bus;Shoe size\r\n" +
		"007;Okafor;Ada;03/04/2015;F;00123;5;5b;yes;33\r\n;;;;;;;;;\r\n008;Berg;Ben;25/04/2015;male;N/A;;;0;\r\n"

	preview := owner.Import("students", file, "dryRun=true")
	Equal(t, preview.Outcomes(), "created created")
	Equal(t, values(preview, "items.0.id", "preview.0.values.anagraphic.dateOfBirth", "preview.0.values.enrollment.gradeId"), []any{nil, "2015-04-03", "5"})
	Contains(t, preview.Warnings(), `"Shoe size" matches no field`)
	Equal(t, owner.IDs("students"), nil)

	saved := owner.Import("students", file)
	Equal(t, saved.Strings("items.*.row"), []string{"4", "6"})
	ada := studentOf(owner, saved, 0)
	Equal(t, values(ada, "enrollment.studentNumber", "anagraphic.dateOfBirth", "anagraphic.gender", "contacts.homePostcode", "enrollment.gradeId", "others.customFields.bus"),
		[]any{"007", "2015-04-03", "female", "00123", grade, true})
	Equal(t, values(studentOf(owner, saved, 1), "contacts.homePostcode", "others.customFields.bus"), []any{nil, false})
	Contains(t, owner.Get("classes/"+class+"/students").Text, ada.String("id"))
	Equal(t, owner.Import("students", file).Outcomes(), "unchanged unchanged")
	Equal(t, studentOf(owner, saved, 0).String("updatedAt"), ada.String("updatedAt"))

	changed := owner.Import("students", "Student number,City,Postcode\n007,Leeds,\n")
	Equal(t, changed.Strings("items.0.changes"), []string{"contacts.homeCity"})
	Equal(t, values(studentOf(owner, changed, 0), "id", "contacts.homeCity", "contacts.homePostcode"), []any{ada.String("id"), "Leeds", "00123"})
	Contains(t, owner.Get("students/"+ada.String("id")+"/history").Text, "Leeds")
	Contains(t, owner.Get("admin/audit").Text, "import.completed")
	Equal(t, owner.Get("admin/audit/verify").Bool("intact"), true)
}

func TestEveryErrorHasItsPlaceAndNothingIsSaved(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	refused := school.Owner.Import("students", `First name,Last name,Born,Email,Status,Grade,Student number,Parent name,Parent email
Ada,Okafor,2015-04-03,,,,1,Ngozi Okafor,ngozi@example.org
Ben,,2015-02-30,ben@,,,2,,
Cy,Lee,,,gone,Nine,1.23E+15,,
Di,Wu,,,,,1,,
Ed,Roy,,,,,5,Roy,roy@
Fay,Cole, Jr,,,,,6,,x
Gus,#REF!,,,,,7,,
`)
	SameSet(t, refused.Problems(), "3 Last name", "3 Born", "3 Email", "4 Status", "4 Grade (createMissing)", "4 Student number",
		"5 First name", "5 Last name", "6 Parent email", "7 J", "8 Last name")
	for _, entity := range []string{"students", "referents", "grades"} {
		Equal(t, school.Owner.IDs(entity), nil)
	}

	many := school.Owner.Import("students", "First name,Last name\n"+strings.Repeat("Ada,\n", 1500))
	Equal(t, []int{len(many.Strings("errors.*.row")), many.Int("errorCount")}, []int{1000, 1500})
}

func TestADoubtNamesTheOptionThatSettlesIt(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	for _, c := range []struct {
		file, problem, option, path string
		want                        any
	}{
		{"First name,Last name,DOB\nA,One,03/04/2015", "2 DOB (dateOrder)", "dateOrder=mdy", "anagraphic.dateOfBirth", "2015-03-04"},
		{"First name;Last name;Discount\nA;Two;1,250", "2 Discount (decimal)", "decimal=comma", "financial.discountPercent", 1.25},
		{"First name,Last name\nA,Y\xFDld\xFDz", "0 (encoding)", "encoding=windows-1254", "anagraphic.lastName", "Yıldız"},
		{"First name,Clan\nA,Four", "1 Last name (mapping)", "mapping=" + url.QueryEscape(`{"clan":"anagraphic.lastName"}`), "anagraphic.lastName", "Four"},
		{"First name,Last name,City,City\nA,Five,Rome,Oslo", "1 City (mapping)", "mapping=" + url.QueryEscape(`{"#3":null}`), "contacts.homeCity", "Oslo"},
	} {
		Equal(t, owner.Import("students", c.file).Problems(), []string{c.problem})
		Equal(t, studentOf(owner, owner.Import("students", c.file, c.option), 0).At(c.path), c.want)
	}
	const file = "First name,Last name,Grade,Class\nA,Six,Reception,Owls\nB,Six,reception,Owls"
	Equal(t, owner.Import("students", file, "createMissing=true").Outcomes(), "created created")
	Equal(t, owner.Get("classes").Strings("data.*.configuration.gradeId"), owner.IDs("grades"))

	Equal(t, owner.Import("students", file, "mapping="+url.QueryEscape(`{"Grade":"tenantId"}`)).Problems(), []string{"1 Grade (mapping)"})
	owner.Import("students", file, "mapping=[").Invalid("mapping")
	owner.Import("students", file, "dateOrder=ymd").Invalid("dateOrder")
}

func TestPeopleAreNeverMatchedByANameOrAnEmailAlone(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	const header = "First name,Last name,Date of birth,Email,Student number\n"
	for _, step := range [][2]string{
		{"Ada,Lee,2015-04-03,lee@example.org,1\nBen,Lee,2015-04-03,lee@example.org,", "created created"},
		{"Ada,Lee,2016-01-01,lee@example.org,\nBen,Lee,2015-04-03,,2", "created updated"},
		{"Ada,Lee,2015-04-03,,3", "created"},
		{"Cy,Lee,,,\nCy,Lee,,,", "created created"},
		{"Cy,Lee,,,\nCy,Lee,,,", "unchanged unchanged"},
		{"Cy,Lee,,cy@example.org,", "created"},
	} {
		Equal(t, owner.Import("students", header+step[0]).Outcomes(), step[1])
	}
	Equal(t, owner.Import("students", header+"Ada,Lee,2015-04-03,,").Problems(), []string{"2 Date of birth"})
	Contains(t, owner.Import("students", header+"Zoe,Lee,,,1", "dryRun=true").Warnings(), `another name to the student "Ada Lee"`)
}

func TestSiblingsShareAGuardianAndNamesakesDoNot(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	const file = `Student ID,First name,Last name,Mother's name,Mother's email,Mother's phone
1,Ada,Rossi,Maria Rossi,Maria@example.org,
2,Ben,Rossi,"Rossi, Maria",maria@example.org,+39 06 555 0101
3,Cy,Rossi,Maria Rossi,,+39 (06) 5550101
4,Di,Rossi,Maria Rossi,,
5,Ed,Rossi,Anna Rossi,maria@example.org,
`
	saved := owner.Import("students", file)
	var guardians []string
	for _, id := range saved.OK().Strings("items.*.id") {
		links := owner.Get("students/" + id + "/referents")
		Equal(t, values(links, "meta.total", "data.0.relationship", "data.0.canWrite"), []any{1.0, "mother", false})
		guardians = append(guardians, links.String("data.0.referentId"))
	}
	Equal(t, guardians[1:3], []string{guardians[0], guardians[0]})
	SameSet(t, owner.IDs("referents"), guardians[2:]...)
	Equal(t, owner.Import("students", file).Outcomes(), "unchanged unchanged unchanged unchanged unchanged")

	maria, ada := school.JoinAs("referents", guardians[0], "referent"), "students/"+saved.String("items.0.id")
	maria.Get(ada).OK()
	owner.Put(ada+"/referents/"+guardians[0], M{"validUntil": school.Day(0)}).OK()
	Contains(t, owner.Import("students", file).OK().Warnings(), "has been ended")
	maria.Get(ada).Refused(http.StatusNotFound, "NOT_FOUND")
}

func TestAFilePastALimitIsRefused(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	for says, file := range map[string]string{
		"10 MiB": strings.Repeat("a", 10<<20+1), "100,000 rows": "Name\n" + strings.Repeat("a\n", 100_001), "500 columns": strings.Repeat("a,", 501),
	} {
		Contains(t, owner.Import("students", file).Is(http.StatusRequestEntityTooLarge).Text, says)
	}
	Equal(t, owner.Import("students", ",,\n").Problems(), []string{"0"})
}

func TestConcurrentImportsOfOneFileAddEachRowOnce(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	created := make(chan int)
	for range 4 {
		go func() {
			created <- owner.At(owner.Org).Import("students", "First name,Last name,Student ID\nAda,Lee,1\nBen,Lee,\n").Int("created")
		}()
	}
	Equal(t, <-created+<-created+<-created+<-created, 2)
	Equal(t, len(owner.IDs("students")), 2)
}

func TestAGuardianIsNotTakenForTheirNamesakeNorLinkedAgain(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	const header = "Student ID,First name,Last name,Parent name,Parent email\n"
	const grandchild = header + "1,Ada,Smith,John Smith,senior@example.org\n"
	ada := school.Owner.Import("students", grandchild).OK().String("items.0.id")
	senior := school.JoinAs("referents", school.Owner.IDs("referents")[0], "referent")

	both := school.Owner.Import("students", header+"1,Ada,Smith,John Smith,junior@example.org\n2,Ben,Smith,John Smith,junior@example.org")
	Contains(t, both.OK().Warnings(), "adds a second")
	Equal(t, senior.IDs("students"), []string{ada})

	school.Owner.Delete("students/" + ada + "/referents/" + senior.RecordID).OK()
	Contains(t, school.Owner.Import("students", grandchild).OK().Warnings(), "has been removed")
	Equal(t, senior.IDs("students"), nil)
}
