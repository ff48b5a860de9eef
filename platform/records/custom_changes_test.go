package records_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestAUsedOptionIsRenamedWithItsValues(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	field := "custom-fields/" + owner.Create("custom-fields", definition("house", "SELECT", M{"options": []string{"Kite", "Owl", "Wren"}}))
	owner.Create("custom-fields", definition("pet", "TEXT"))
	kite := school.Person("students", "A", custom("others", M{"house": "Kite", "pet": "Kite"}))
	school.Person("students", "B", custom("others", M{"house": "Owl"}))
	houses := func() []string { return owner.Get("students").Strings("data.*.others.customFields.house") }
	seen := owner.With("If-Match", owner.Get("students/"+kite).Header.Get("ETag"))

	owner.Patch(field, M{"options": []string{"Red kite", "Owl"}}).Refused(http.StatusConflict, "IN_USE")
	owner.Patch(field, M{"renamedOptions": M{"Hawk": "Owl"}}).Invalid("renamedOptions")
	owner.Patch(field, M{"options": []string{"Owl"}, "renamedOptions": M{"Kite": "Hawk"}}).Invalid("renamedOptions")
	owner.Patch(field, M{"options": []string{"Hawk"}, "renamedOptions": M{"Kite": "Hawk"}}).Refused(http.StatusConflict, "IN_USE")
	school.Join("secretary").Patch(field, M{"renamedOptions": M{"Kite": "Hawk"}}).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	Equal(t, houses(), []string{"Kite", "Owl"})

	Equal(t, owner.Patch(field, M{"renamedOptions": M{"Kite": "Réd kite"}}).Strings("options"), []string{"Réd kite", "Owl", "Wren"})
	Equal(t, houses(), []string{"Réd kite", "Owl"})
	Equal(t, owner.IDs("students?filter[others.customFields.house][contains]=red"), []string{kite})
	Equal(t, owner.Get("students/"+kite).String("others.customFields.pet"), "Kite")
	seen.Patch("students/"+kite, M{"anagraphic": M{"nickName": "Al"}}).Is(http.StatusPreconditionFailed)

	owner.Patch(field, M{"renamedOptions": M{"Réd kite": "Owl", "Owl": "Réd kite"}}).OK()
	Equal(t, houses(), []string{"Owl", "Réd kite"})
	Equal(t, owner.Get("admin/audit?event=custom_fields.updated").Int("meta.total"), 2)
	Equal(t, owner.Patch(field, M{"renamedOptions": M{"Réd kite": "Owl"}}).Strings("options"), []string{"Owl", "Wren"})
	Equal(t, houses(), []string{"Owl", "Owl"})
}

func TestAnOptionOfProjectsIsRenamed(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	field := owner.Create("custom-fields", definition("area", "SELECT", M{"entity": "projects", "options": []string{"North"}}))
	project := owner.Create("projects", M{"details": M{"name": "Well"}, "others": M{"customFields": M{"area": "North"}}})
	owner.Patch("custom-fields/"+field, M{"renamedOptions": M{"North": "Highlands"}}).OK()
	Equal(t, owner.Get("projects/"+project).String("others.customFields.area"), "Highlands")
}

func TestTwoCustomFieldsCannotShareALabel(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	shoe := "custom-fields/" + owner.Create("custom-fields", definition("shoe", "TEXT", M{"label": "Shoe size"}))
	coat := "custom-fields/" + owner.Create("custom-fields", definition("coat", "TEXT"))
	for _, reply := range []*Reply{
		owner.Post("custom-fields", definition("other", "TEXT", M{"label": " shoe SIZE", "scope": "contacts"})),
		owner.Patch(coat, M{"label": "Shoe size"}),
	} {
		Equal(t, reply.Refused(http.StatusConflict, "CONFLICT").String("errors.0.field"), "label")
	}
	owner.Patch(shoe, M{"label": "Shoe Size"}).OK()
	owner.Create("custom-fields", definition("shoe", "TEXT", M{"label": "Shoe size", "entity": "teachers"}))
}

func TestScopeKeyIsAnotherNameForScope(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner := school.Owner
	both := func(reply *Reply) string { return reply.OK().String("scope") + " " + reply.String("scopeKey") }
	made := owner.Post("custom-fields", definition("diet", "TEXT", M{"scopeKey": "sensitive"}))
	path := "custom-fields/" + made.String("id")
	Equal(t, both(made), "sensitive sensitive")
	Equal(t, both(owner.Get(path)), "sensitive sensitive")
	school.Join("staff").Get(path).Refused(http.StatusNotFound, "NOT_FOUND")
	Equal(t, both(owner.Patch(path, M{"scopeKey": "contacts"})), "contacts contacts")
	Equal(t, both(owner.Patch(path, M{"scope": "others", "scopeKey": "contacts"})), "others others")
	Equal(t, both(owner.Post("custom-fields", definition("coat", "TEXT"))), "others others")
	owner.Patch(path, M{"scope": "sensitive", "scopeKey": "contacts"}).Invalid("scopeKey")
	owner.Post("custom-fields", definition("hat", "TEXT", M{"scope": "others", "scopeKey": "sensitive"})).Invalid("scopeKey")
}
