package imports_test

import (
	"net/http"
	"net/url"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestOnlyThoseWhoMayImportReachItsRoutes(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	creator, _ := school.Role(Grant("students", "all", "anagraphic:WRITE", "sensitive:WRITE", "create"))
	const file = "First name,Last name\nAda,Lee"
	for entity, stranger := range map[string]*Client{"students": school.Join(creator), "donors": school.Join("fundraiser")} {
		Equal(t, stranger.Get("imports").Strings("data.*.entity"), nil)
		stranger.Import(entity, file, "dryRun=true").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		stranger.Upload(http.MethodPost, entity+"/import/columns", "a.csv", file).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		stranger.Get(entity+"/import/template").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	}
	finance := school.Join("finance_officer")
	Equal(t, finance.Get("imports").Strings("data.*.entity"), []string{"donors", "donations"})
	columns := finance.Upload(http.MethodPost, "donors/import/columns", "a.csv", "Surname,Shoe\nLee,33").OK()
	Equal(t, values(columns, "columns.0.field", "columns.0.samples.0", "columns.1.field"), []any{"profile.lastName", "Lee", nil})
	Equal(t, finance.Import("donors", file).Outcomes(), "created")
}

func TestAnImportCannotTellAHiddenValue(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	ngo.Owner.Create("custom-fields", M{"entity": "donors", "key": "wealth", "label": "Wealth band", "type": "TEXT", "scope": "sensitive"})
	id := ngo.Owner.Create("donors", M{"profile": M{"lastName": "Lee"}, "sensitive": M{"taxId": "GB-77"}, "consent": M{"allowPost": true}})
	finance := ngo.Join("finance_officer")

	right := finance.Import("donors", "id,Tax number\n"+id+",GB-77", "dryRun=true")
	wrong := finance.Import("donors", "id,Tax number\n"+id+",GB-78", "dryRun=true")
	Equal(t, right.Problems(), []string{"2 Tax number"})
	Equal(t, right.At("errors"), wrong.At("errors"))
	Equal(t, finance.Import("donors", "Last name,Tax number\nNew,1").Problems(), []string{"2 Tax number"})

	// What may be read but not written can be repeated, as in an export, and not changed.
	Equal(t, finance.Import("donors", "id,May be sent post\n"+id+",yes").Outcomes(), "unchanged")
	Equal(t, finance.Import("donors", "id,May be sent post\n"+id+",no").Problems(), []string{"2 May be sent post"})

	Lacks(t, finance.Get("donors/import/template").Text, "Wealth", "Tax")
	Lacks(t, finance.Upload(http.MethodPost, "donors/import/columns", "a.csv", "Surname\nLee").OK().Text, "ealth", "taxId")
	Contains(t, ngo.Owner.Get("donors/import/template").Text, "Wealth band", "Tax number")
	Contains(t, finance.Import("donors", "Last name,X\nNew,1", "mapping="+url.QueryEscape(`{"X":"sensitive.customFields.wealth"}`)).Text, "no field that can be imported")
}

func TestAnImportMatchesNothingOutOfReach(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	donor := M{"profile": M{"firstName": "Ada", "lastName": "Lee"}, "contacts": M{"email": "ada@example.org", "city": "Leeds"}}
	neighbour := ngo.AddTenant("ngo").Owner
	hidden, foreign := ngo.Owner.Create("donors", donor), neighbour.Create("donors", donor)
	role, _ := ngo.Role(Grant("donors", "assigned", "profile:WRITE", "contacts:WRITE", "create", "import"))
	member := ngo.Join(role)

	const header, ada = "id,First name,Last name,Email,City\n", ",Ada,Lee,ada@example.org,Rome"
	unknown := member.Import("donors", header+"0190a000-0000-7000-8000-000000000000"+ada, "dryRun=true")
	Equal(t, unknown.Outcomes(), "created")
	for _, id := range []string{hidden, foreign} {
		Equal(t, member.Import("donors", header+id+ada, "dryRun=true").Text, unknown.Text)
	}
	saved := member.Import("donors", header+hidden+ada)
	Equal(t, member.IDs("donors"), saved.Strings("items.*.id"))
	Equal(t, member.Import("donors", header+hidden+ada).Outcomes(), "unchanged")
	Equal(t, []string{ngo.Owner.Get("donors/" + hidden).String("contacts.city"), neighbour.Get("donors/" + foreign).String("contacts.city")}, []string{"Leeds", "Leeds"})
}

func TestARevokedRightHoldsInAnImport(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	admin := school.Join("admin")
	const header = "First name,Last name,Billing name,Parent name\n"
	Equal(t, admin.Import("students", header+"Ada,Lee,Mill Ltd,Eve Lee", "dryRun=true").Outcomes(), "created")
	for _, permission := range []string{"students.financial.write", "students.link"} {
		school.Owner.Put(admin.Path()+"/overrides/"+permission, M{"effect": "revoke"}).OK()
	}
	Equal(t, admin.Import("students", header+"Ada,Lee,Mill Ltd,\nBen,Lee,,Eve Lee\nCy,Lee,,").Problems(), []string{"2 Billing name", "3 Parent name"})
}
