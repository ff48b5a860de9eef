package records_test

import (
	"maps"
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func definition(key, kind string, more ...M) M {
	body := M{"entity": "students", "key": key, "label": "A " + key, "type": kind}
	for _, fields := range more {
		maps.Copy(body, fields)
	}
	return body
}

func custom(scope string, values M) M { return M{scope: M{"customFields": values}} }

var bloodType = definition("blood", "SELECT", M{"scope": "sensitive", "options": []string{"A+", "O +"}})

func TestCustomValuesAreCheckedMergedFilteredAndSorted(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, node := school.Owner, school.Owner.On(school.SecondNode())
	empty := school.Person("students", "Empty")
	Equal(t, node.Get("students/"+empty).Keys("others.customFields"), nil)
	for key, kind := range map[string]string{"text": "TEXT", "number": "NUMBER", "date": "DATE", "flag": "BOOLEAN"} {
		owner.Create("custom-fields", definition(key, kind))
	}
	owner.Create("custom-fields", definition("house", "SELECT", M{"options": []string{"Red kite", "Owl"}}))
	values := M{"text": "Éa", "number": 9.5, "date": "2026-02-28", "flag": false, "house": "Red kite"}
	first := school.Person("students", "First", custom("others", values))
	second := school.Person("students", "Second", custom("others", M{"text": "eb", "number": 10, "date": "2026-10-01", "flag": true, "house": "Owl"}))
	path := "students/" + first
	Equal(t, node.Get(path).At("others.customFields"), any(values))

	const at = "others.customFields."
	owner.Patch(path, custom("others", M{"text": 1, "number": "2", "date": "2026-02-30", "flag": "yes", "house": "owl", "nope": 1})).
		Invalid(at+"text", at+"number", at+"date", at+"flag", at+"house", at+"nope")
	owner.Patch(path, custom("contacts", M{"text": "x"})).Invalid("contacts.customFields.text")
	owner.Patch(path, M{"others": M{"customFields.text": "x"}}).Invalid(at + "text")
	owner.Patch(path, M{"others": M{"customFields": []int{1}}}).Invalid("others.customFields")
	Equal(t, owner.Patch(path, custom("others", values)).OK().Header.Get("ETag"), `"1"`)

	for query, want := range map[string][]string{
		"filter[" + at + "text][contains]=ea": {first}, "filter[" + at + "number][gt]=9.5": {second}, "filter[" + at + "date][lt]=2026-03-01": {first},
		"filter[" + at + "flag]=false": {first}, "filter[" + at + "house][in]=Owl,Wren": {second}, "filter[" + at + "house][null]=true": {empty},
		"sort=-" + at + "number": {second, first, empty}, "sort=" + at + "text": {first, second, empty},
	} {
		Equal(t, owner.IDs("students?"+query), want)
	}
	merged := owner.Patch(path, custom("others", M{"text": nil, "flag": true})).OK()
	Equal(t, merged.At("others.customFields"), any(M{"text": nil, "number": 9.5, "date": "2026-02-28", "flag": true, "house": "Red kite"}))
	Equal(t, owner.Get(path+"/history").At("data.0.changes."+at+"text.from"), any("Éa"))
	Equal(t, owner.Patch(path, M{"others": M{"customFields": nil}}).At(at+"house"), nil)
	Equal(t, len(school.Statements(func() { owner.Get("students") })), 3)
}

func TestACustomFieldIsHiddenWithItsScope(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	field := "custom-fields/" + owner.Create("custom-fields", definition("blood", "TEXT", M{"scope": "attendance"}))
	mine := school.Person("students", "Mine", custom("attendance", M{"blood": "rare"}))
	school.Person("students", "Other", custom("attendance", M{"blood": "rare"}))
	staff, path := school.Join("staff"), "students/"+mine
	Contains(t, staff.Get(path+"/history").Text, "rare")
	Equal(t, staff.Get("permissions").Strings("students.customFieldDefinitions.*.key"), []string{"blood"})

	owner.Patch(field, M{"scope": "sensitive", "isRequired": true}).OK()
	Equal(t, owner.Get(path).String("sensitive.customFields.blood"), "rare")
	for _, route := range []string{path, path + "/history", "students", "permissions", "/api/me/access-profile", "custom-fields", "catalog"} {
		Lacks(t, staff.Get(route).OK().Text, "blood", "rare")
	}
	staff.Get(field).Refused(http.StatusNotFound, "NOT_FOUND")
	for _, key := range []string{"blood", "unknown"} {
		staff.Get("students?filter[sensitive.customFields."+key+"]=rare").Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
		staff.Get("students?sort=anagraphic.customFields." + key).Invalid("sort")
	}
	role, _ := school.Role(Grant("students", "all", "anagraphic:READ"), Grant("students", "assigned", "sensitive:READ"))
	nurse := school.JoinWith(M{"roles": []string{role}, "assignments": []M{{"entity": "students", "id": mine}}})
	Equal(t, nurse.IDs("students?filter[sensitive.customFields.blood]=rare"), []string{mine})
}

func TestRequiredCustomFieldsBindOnCreateAndMarkOldRecords(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	whole := M{"anagraphic": M{"firstName": "A", "lastName": "Whole", "dateOfBirth": "2015-01-01", "gender": "female"}, "contacts": M{"homePhone": "1", "homeAddress": "Here"}}
	old, bare := owner.Create("students", whole), school.Person("students", "Bare")
	Equal(t, owner.IDs("students?incomplete=true"), []string{bare})
	owner.Create("custom-fields", definition("blood", "TEXT", M{"scope": "sensitive", "isRequired": true}))

	Equal(t, owner.Get("students/"+old).Strings("sensitive.missingFields"), []string{"blood"})
	Equal(t, owner.IDs("students?incomplete=true"), []string{bare, old})
	Equal(t, school.Join("staff").IDs("students?incomplete=false"), []string{old})
	owner.Post("students", whole).Invalid("sensitive.customFields.blood")
	owner.Patch("students/"+old, M{"contacts": M{"homePhone": "2"}}).OK()
	school.Join("admissions").Create("students/admissions", whole)
}

func TestDefinitionsNeedRankAndWriteOnAllRecords(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	narrow, _ := school.Role(Grant("students", "all", "sensitive:READ", "others:WRITE"), Grant("students", "assigned", "sensitive:WRITE"))
	admin := school.JoinWith(M{"tenantRole": "ADMIN", "roles": []string{narrow}})
	manager := school.JoinWith(M{"tenantRole": "MANAGER", "roles": []string{"admin"}})
	blood, house := "custom-fields/"+school.Owner.Create("custom-fields", bloodType), "custom-fields/"+admin.Create("custom-fields", definition("house", "TEXT"))

	manager.Post("custom-fields", definition("other", "TEXT")).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	manager.Delete(house).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	admin.Post("custom-fields", definition("other", "TEXT", M{"scope": "sensitive"})).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	admin.Patch(blood, M{"scope": "others"}).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	admin.Patch(house, M{"scope": "sensitive"}).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	admin.Delete(blood).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	ngo := school.AddTenant("ngo").Owner
	ngo.Post("custom-fields", bloodType).Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
	ngo.Delete(blood).Refused(http.StatusNotFound, "NOT_FOUND")
	admin.Delete(house).Is(http.StatusNoContent)
}

func TestDefinitionsAreCheckedAndLoseNoValueUntilDeleted(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	for field, body := range map[string]M{
		"entity": {"entity": "academic_years"}, "scope": {"scope": "custody"}, "key": {"key": `a"b`}, "type": {"type": "text"},
		"options": {"type": "SELECT"}, "label": {"label": " "}, "id": {"id": "x"},
	} {
		owner.Post("custom-fields", definition("a", "TEXT", body)).Invalid(field)
	}
	owner.Post("custom-fields", definition("gender", "TEXT", M{"scope": "anagraphic"})).Invalid("key")
	field := "custom-fields/" + owner.Create("custom-fields", bloodType)
	owner.Post("custom-fields", definition("Blood", "TEXT")).Refused(http.StatusConflict, "CONFLICT")
	student := "students/" + school.Person("students", "A", custom("sensitive", M{"blood": "O +"}))

	owner.Patch(field, M{"key": "other"}).Invalid("key")
	owner.Patch(field, M{"options": []string{"B+", "A+"}}).Refused(http.StatusConflict, "IN_USE")
	owner.Patch(field, M{"type": "NUMBER", "options": nil}).Refused(http.StatusConflict, "IN_USE")
	Equal(t, owner.Get(field).Strings("options"), []string{"A+", "O +"})
	owner.Patch(field, M{"options": []string{"O +"}, "scope": "others"}).OK()

	owner.Delete(field).Is(http.StatusNoContent)
	Lacks(t, owner.Get(student+"/history").Text, "O +")
	Lacks(t, school.Join("auditor").Get("admin/audit?limit=200").OK().Text, "blood")
	Equal(t, owner.Get("admin/audit/verify").Bool("intact"), true)
	owner.Create("custom-fields", bloodType)
	Equal(t, owner.Get(student).At("sensitive.customFields"), any(M{"blood": nil}))
}
