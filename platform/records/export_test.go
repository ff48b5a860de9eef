package records_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	. "steward/cmd/steward/apptest"
)

func TestAnExportHoldsWhatItsGrantCoversAndTheCallerReads(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	school.Owner.Create("custom-fields", bloodType)
	ill := M{"sensitive": M{"medicalProblems": "asthma", "customFields": M{"blood": "A+"}}}
	mine, other := school.Person("students", "Mine", ill), school.Person("students", "Other", ill)
	assigned := []M{{"entity": "students", "id": mine}}
	wide, _ := school.Role(Grant("students", "all", "anagraphic:READ", "export"), Grant("students", "assigned", "sensitive:READ"))
	narrow, _ := school.Role(Grant("students", "all", "anagraphic:READ"), Grant("students", "assigned", "export"))
	nurse := school.JoinWith(M{"roles": []string{wide}, "assignments": assigned})

	file := nurse.Get("students/export")
	Equal(t, file.Column("id"), []string{mine, other})
	Equal(t, file.Column("sensitive.customFields.blood"), []string{"A+", ""})
	Equal(t, file.Column("contacts.email"), nil)
	Equal(t, nurse.Get("students/export?filter[sensitive.medicalProblems]=asthma").Column("id"), []string{mine})
	nurse.Get("students/export?sort=contacts.email").Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	nurse.Get("students/export?format=pdf").Invalid("format")
	Equal(t, school.JoinWith(M{"roles": []string{narrow}, "assignments": assigned}).Get("students/export").Column("id"), []string{mine})
	school.Join("staff").Get("students/export").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	Equal(t, school.Owner.Get("admin/audit?event=access.exported&actorId="+nurse.UserID).Strings("data.*.details.rows"), []string{"1", "2"})
	Equal(t, school.Owner.Get("admin/audit?event=access.sensitive_read&actorId="+nurse.UserID).Strings("data.*.recordId"), []string{mine, mine})
}

func TestExportedTextCannotRun(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	const formula = `=HYPERLINK("x","Ünal")`
	school.Person("students", formula, M{"contacts": M{"homePostcode": "00123", "homePhone": "+39 1"}})
	file := school.Owner.Get("students/export")
	Equal(t, [][]string{file.Column("anagraphic.lastName"), file.Column("contacts.homePhone"), file.Column("contacts.homePostcode")}, [][]string{{"'" + formula}, {"'+39 1"}, {"00123"}})
	Equal(t, file.Text[:3], "\uFEFF")

	book, err := excelize.OpenReader(strings.NewReader(school.Owner.Get("students/export?format=xlsx").OK().Text))
	Must(t, err)
	rows, err := book.GetRows("Sheet1")
	Must(t, err)
	Contains(t, strings.Join(rows[1], "|"), "|"+formula+"|", "|00123|")
	kind, err := book.GetCellType("Sheet1", "C2")
	Must(t, err)
	Equal(t, kind, excelize.CellTypeInlineString)
}
