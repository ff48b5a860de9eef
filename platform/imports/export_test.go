package imports_test

import (
	"fmt"
	"strings"
	"testing"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/platform/imports"
	"steward/seed"
)

func TestAnExportImportsBackUnchanged(t *testing.T) {
	t.Parallel()
	server := Start(t)
	demo, err := seed.Demo(t.Context(), server.Env, 30, Password)
	Must(t, err)
	school, ngo := server.Login("admin@demo.example", demo.Tenants[0].ID), server.Login("finance_officer@demo.example", demo.Tenants[1].ID)
	school.Create("custom-fields", M{"entity": "students", "key": "ratio", "label": "Ratio", "type": "NUMBER"})
	school.Create("students", M{
		"anagraphic": M{"firstName": "=cmd|' /C calc'!A0", "lastName": " O'Neil, \"Jr\" ", "middleName": "N/A", "nickName": "'007", "gender": "F"},
		"contacts":   M{"homePostcode": "00123", "homePhone": "+39 06 555 0101", "emergencyContacts": []M{{"name": "Eve; Lee", "phone": "555 0102"}}},
		"sensitive":  M{"medicalProblems": "-nuts\r\n-milk\n", "attentionFlag": true},
		"others":     M{"customFields": M{"ratio": 1.234}},
	})
	for _, importer := range importers(t) {
		entity, client := importer.Entity.Key, school
		if strings.HasPrefix(entity, "don") {
			client = ngo
		}
		total := client.Get(entity).Int("meta.total")
		for _, format := range []string{"csv", "xlsx"} {
			again := client.Import(entity, client.Get(entity+"/export?format="+format).OK().Text).OK()
			if total == 0 || again.Int("unchanged") != total || again.Int("count") != total || again.Warnings() != "" {
				t.Errorf("%d %s as %s: %.1500s", total, entity, format, again.Text)
			}
		}
	}
}

func TestAnExportMovesIntoAnotherTenant(t *testing.T) {
	t.Parallel()
	from := NewTenant(t)
	to := from.AddTenant("school").Owner
	from.Person("students", "=Lee", M{"contacts": M{"homePostcode": "00123"}, "financial": M{"discountPercent": 12.125}})
	for i, format := range []string{"csv", "xlsx"} {
		moved := to.Import("students", from.Owner.Get("students/export?format="+format).Text)
		Equal(t, moved.Outcomes(), []string{"created", "unchanged"}[i])
		Equal(t, values(studentOf(to, moved, 0), "anagraphic.lastName", "contacts.homePostcode", "financial.discountPercent"), []any{"=Lee", "00123", 12.125})
	}
}

func TestEveryHeadingOfATemplateIsMatched(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	for _, importer := range importers(t) {
		for _, format := range []string{"csv", "xlsx"} {
			template := owner.Get(fmt.Sprint(importer.Entity.Key, "/import/template?format=", format)).OK().Text
			Equal(t, owner.Import(importer.Entity.Key, template).OK().Warnings(), "The file has no rows under its header")
		}
	}
}

func importers(t *testing.T) []*imports.Importer {
	t.Helper()
	declared, err := app.Declare()
	Must(t, err)
	return declared.Importers
}
