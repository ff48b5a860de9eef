package records_test

import (
	"fmt"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules/students"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store/sqlpart"
)

var pupil = students.Student

func TestRowsHaveTheCallersReachAndScopes(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	inTurin := M{"contacts": M{"homeCity": "Turin"}}
	assigned, other := school.Person("students", "Assigned", inTurin), school.Person("students", "Other", inTurin)
	school.AddTenant("school").Person("students", "Neighbour", inTurin)
	role, _ := school.Role(Grant("students", "all", "anagraphic:READ"), Grant("students", "assigned", "contacts:READ"))
	member := school.JoinWith(M{"roles": []string{role}, "assignments": []M{{"entity": "students", "id": assigned}}})

	Must(t, runAs(t, school, member, func(c *module.Context) error {
		cities := func(rows records.Rows) map[string]string {
			loaded, err := rows.Load()
			Must(t, err)
			found := map[string]string{}
			for _, row := range loaded {
				found[row.ID()] = pupil.Contacts.HomeCity.Get(row)
			}
			return found
		}
		named := students.Students.Rows(c, "anagraphic")
		Equal(t, cities(named), map[string]string{assigned: "", other: ""})
		Equal(t, cities(named.With("contacts")), map[string]string{assigned: "Turin", other: ""})
		Equal(t, cities(students.Students.Rows(c, "contacts")), map[string]string{assigned: "Turin"})
		Equal(t, cities(students.Students.Rows(c, "financial")), map[string]string{})
		// A hidden value decides nothing.
		Equal(t, cities(named.With("contacts").Where(pupil.Contacts.HomeCity.Is("Turin"))), map[string]string{assigned: "Turin"})
		Equal(t, cities(named.Permitted(students.Students.ToWrite("anagraphic"))), map[string]string{})
		Equal(t, cities(named.Permitted(students.Students.To("delete"))), map[string]string{})
		return nil
	}))

	// A scope that the query did not name has no columns, for an owner too.
	err := runAs(t, school, school.Owner, func(c *module.Context) error {
		_, err := students.Students.Rows(c, "anagraphic").Where(pupil.Sensitive.MedicalProblems.NotNull()).Count()
		return err
	})
	Contains(t, fmt.Sprint(err), "medical_problems")
}

func TestTheRowsOfLinksAndOwnTablesAreGuardedToo(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	own, other := school.Person("students", "Own"), school.Person("students", "Other")
	parent := school.Guardian([]string{own}, M{})
	school.Guardian([]string{other}, M{})
	Must(t, runAs(t, school, parent, func(c *module.Context) error {
		links, err := records.Scan[students.GuardianLink](students.Guardianships.Rows(c))
		Must(t, err)
		Equal(t, len(links), 1)
		Equal(t, links[0].StudentID, own)
		count, err := (&records.OwnTable{Name: "guardian_links"}).Rows(c).Count()
		Equal(t, count, 0)
		return err
	}))
}

func TestRowsAuditWhatIsSensitive(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	ill := school.Person("students", "Rossi", asthma)
	school.Person("students", "Bianchi")
	admin, staff := school.Join("admin"), school.Join("staff")
	read := func(member *Client, scope string, where ...sqlpart.Part) (found []records.Values) {
		Must(t, runAs(t, school, member, func(c *module.Context) (err error) {
			found, err = students.Students.Rows(c).With(scope).Where(where...).Load()
			return err
		}))
		return found
	}
	Equal(t, len(read(admin, "anagraphic")), 2)
	Equal(t, sensitiveReads(school, admin).Int("meta.total"), 0)

	Equal(t, len(read(staff, "sensitive", pupil.Sensitive.MedicalProblems.NotNull())), 0)
	Equal(t, len(read(staff, "sensitive")), 2)
	Equal(t, sensitiveReads(school, staff).Int("meta.total"), 0)

	Equal(t, len(read(admin, "sensitive", pupil.Sensitive.MedicalProblems.NotNull())), 1)
	entry := sensitiveReads(school, admin)
	Equal(t, entry.Int("meta.total"), 1)
	Contains(t, entry.Text, ill, "sensitive.medicalProblems")

	// SQL that could be run anywhere would escape the audit.
	Must(t, runAs(t, school, admin, func(c *module.Context) error {
		defer func() { Contains(t, fmt.Sprint(recover()), "sensitive values are audited") }()
		students.Students.Rows(c, "sensitive").From()
		return nil
	}))
}
