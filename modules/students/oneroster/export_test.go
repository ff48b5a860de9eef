package oneroster_test

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

// standard gives the required columns of each file of OneRoster 1.2. After > stands the file that one refers to.
var standard = map[string]string{
	"orgs":             "name type",
	"academicSessions": "title type startDate endDate schoolYear",
	"courses":          "title orgSourcedId>orgs",
	"classes":          "title classType courseSourcedId>courses schoolSourcedId>orgs termSourcedIds>academicSessions",
	"users":            "enabledUser username givenName familyName",
	"roles":            "roleType role userSourcedId>users orgSourcedId>orgs",
	"enrollments":      "role classSourcedId>classes schoolSourcedId>orgs userSourcedId>users",
}

var guid = regexp.MustCompile(`^[0-9A-Za-z._/@-]{1,255}$`)

func checkStandard(t *testing.T, exported files) {
	t.Helper()
	columns := map[string][]string{}
	for name, content := range exported {
		rows, err := csv.NewReader(strings.NewReader(content)).ReadAll()
		Must(t, err)
		Equal(t, []int{strings.Count(content, "\r\n"), strings.Count(content, "\n")}, []int{len(rows), len(rows)})
		for _, row := range rows[1:] {
			for i, heading := range rows[0] {
				columns[name+heading] = append(columns[name+heading], row[i])
			}
		}
	}
	for name, required := range standard {
		ids := columns[name+".csvsourcedId"]
		for i, id := range ids {
			if !guid.MatchString(id) || slices.Contains(ids[:i], id) {
				t.Errorf("%s has the id %q, which is malformed or taken", name, id)
			}
		}
		for column := range strings.FieldsSeq(required) {
			heading, target, refers := strings.Cut(column, ">")
			cells := columns[name+".csv"+heading]
			Equal(t, len(cells) > 0, true)
			for _, cell := range cells {
				if cell == "" || (refers && !slices.Contains(columns[target+".csvsourcedId"], cell)) {
					t.Errorf("%s has %q under %s", name, cell, heading)
				}
			}
		}
	}
}

func TestAnExportIsValidWhateverTheIDsWere(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	// The id of a guardian who has gone is given to a teacher.
	for _, user := range []string{"guardian,Max,Berg", "teacher,Tom,Ray"} {
		send(owner, files{"users.csv": "sourcedId,role,givenName,familyName\nu," + user + "\n"}).OK()
	}
	send(owner, files{
		"Section.csv":              "SIS ID,Section Name,Course SIS ID\nmaths 1,Maths,m|1\n",
		"Student.csv":              "SIS ID,First Name,Last Name\n1,Ada,Lee\n-2,Ben,Lee\n",
		"StudentEnrollment.csv":    "Section SIS ID,SIS ID\nmaths 1,1\nmaths 1,-2\n",
		"User.csv":                 "Email,First Name,Last Name\neve+school@example.org,Eve,Lee\n",
		"Guardianrelationship.csv": "SIS ID,Email,Role\n1,eve+school@example.org,Parent\n",
	}).OK()
	owner.Create("academic_years", M{"configuration": M{
		"name": "Now", "startsOn": school.Day(-100), "endsOn": school.Day(200), "isCurrent": true,
	}})
	school.Person("students", "Later", M{"enrollment": M{"enrollmentDate": school.Day(30)}})

	exported := Unzip(t, owner.Get("students/export/roster").OK().Text)
	checkStandard(t, exported)
	Contains(t, exported["users.csv"], ",userMasterIdentifier,preferredGivenName,")
	back := send(owner, exported)
	Equal(t, counts(back), "0/0/3 0/0/1 0/0/2 0/0/1 0/0/2 0/0/1")
	Equal(t, back.Warnings(), "")

	other := school.AddTenant("school").Owner
	Equal(t, counts(send(other, exported)), "3/0/0 1/0/0 2/0/0 1/0/0 2/0/0 1/0/0")
	Equal(t, other.Get("classes").At("data.0.configuration.academicYearId"), nil)
	Equal(t, other.Get("academic_years").Strings("data.0.configuration.terms.*.name"), nil)
	Equal(t, other.Get("students?q=Later").String("data.0.enrollment.enrollmentDate"), school.Day(30))
}
