package admin_test

import (
	"net/http"
	"net/url"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

func TestCloningEditingAndDeletingARole(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := "students/" + school.Person("students", "Rossi")
	role := school.Owner.Post("admin/roles", M{"label": "School Nurse", "basePresetKey": "staff"}).Is(http.StatusCreated)
	Contains(t, role.Text, `"key":"school-nurse"`, `"profile":"staff"`, `"isPreset":false`, `"newScopes":[]`)
	path, nurse := "admin/roles/"+role.String("id"), school.Join("school-nurse")
	elsewhere := nurse.On(school.SecondNode())
	SameSet(t, elsewhere.Get(student).Groups(""), "anagraphic", "attendance")

	edited := school.Owner.Patch(path, M{"label": "Nurse", "grants": []M{Grant("students", "all", "sensitive:WRITE")}}).OK()
	Equal(t, edited.String("key"), "school-nurse")
	SameSet(t, elsewhere.Get(student).Groups(""), "sensitive")
	SameSet(t, school.Join("staff").Get(student).Groups(""), "anagraphic", "attendance")

	inUse := school.Owner.Delete(path).Refused(http.StatusBadRequest, "ROLE_IN_USE")
	Equal(t, inUse.At("users"), any([]any{M{"id": nurse.UserID, "memberId": nurse.MemberID, "email": nurse.Email}}))
	school.Owner.Put(nurse.Path()+"/roles/school-nurse", M{"validUntil": school.Instant(-time.Hour)}).OK()
	school.Owner.Delete(path).Is(http.StatusNoContent)
	Equal(t, school.Owner.Get(nurse.Path()).Strings("roles"), nil)
	school.AddTenant("school").Owner.Invite(M{"roles": []string{"school-nurse"}}).Invalid("roles")
}

func TestARoleTakesItsBasesProfileAndAKeyInAnyScript(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	role := school.Owner.Post("admin/roles", M{"label": "ولي أمر", "basePresetKey": "referent", "grants": []M{}}).OK()
	Contains(t, role.Text, `"profile":"referent"`, `"grants":[]`)
	Equal(t, school.Owner.Put(school.Join().Path()+"/roles/"+url.PathEscape(role.String("key")), nil).OK().Strings("profiles"), []string{"referent"})
	Equal(t, school.Owner.Post("admin/roles", M{"label": "PM", "basePresetKey": "project_manager"}).Strings("inherits"), []string{"member"})
	for _, label := range []string{"Teacher", "pm!"} {
		school.Owner.Post("admin/roles", M{"label": label}).Refused(http.StatusConflict, "CONFLICT")
	}
}

func TestPresetsAreFixed(t *testing.T) {
	t.Parallel()
	owner := NewTenant(t).Owner
	presets := owner.IDs("admin/roles")
	Equal(t, len(presets), 19)
	path := "admin/roles/" + presets[3]
	for _, reply := range []*Reply{owner.Patch(path, M{"isDefault": true}), owner.Post(path+"/preview", nil), owner.Delete(path)} {
		reply.Refused(http.StatusForbidden, "PRESET_IMMUTABLE")
	}
}

func TestAMistakeInARoleIsNamed(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	key, path := school.Role()
	heir := school.Owner.Post("admin/roles", M{"label": "Heir", "inherits": []string{key}}).OK().String("key")
	grandchild := school.Owner.Post("admin/roles", M{"label": "Grandchild", "inherits": []string{heir}}).OK().String("key")
	before := school.Owner.Get(path).Text
	for _, bad := range []struct {
		body        M
		field, says string
	}{
		{M{"grants": []M{Grant("pupils", "all")}}, "grants[0].entity", "pupils"},
		{M{"grants": []M{Grant("rooms", "classes")}}, "grants[0].reach", "classes"},
		{M{"grants": []M{{"entity": "students"}}}, "grants[0].reach", "required"},
		{M{"grants": []M{Grant("students", "all", "secrets:READ")}}, "grants[0].scopes", "secrets"},
		{M{"grants": []M{Grant("students", "all", "scoring:read")}}, "grants[0].scopes.scoring", "READ or WRITE"},
		{M{"grants": []M{Grant("students", "all", "update")}}, "grants[0].actions", "update"},
		{M{"inherits": []string{"wizard"}}, "inherits", "wizard"},
		{M{"inherits": []string{"referent"}}, "inherits", "profile"},
		{M{"inherits": []string{key}}, "inherits", "cycle"},
		{M{"inherits": []string{grandchild}}, "inherits", "cycle"},
		{M{"label": " "}, "label", "required"},
		{M{"key": "other"}, "key", "known"},
	} {
		Contains(t, school.Owner.Patch(path, bad.body).Invalid(bad.field).Text, bad.says)
	}
	Equal(t, school.Owner.Get(path).Text, before)
	school.Owner.Post("admin/roles", M{"label": "?!"}).Invalid("label")
	school.Owner.Post("admin/roles", M{"label": "X", "basePresetKey": heir}).Invalid("basePresetKey")
	SameSet(t, school.Owner.Delete(path).Refused(http.StatusBadRequest, "ROLE_IN_USE").Strings("inheritedBy"), heir, grandchild)
}

func TestAPreviewTellsWhoGainsAndLosesAndSavesNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	key, path := school.Role(Grant("students", "assigned", "anagraphic:READ", "attendance:READ"))
	heir := school.Owner.Post("admin/roles", M{"label": "Heir", "inherits": []string{key}}).String("key")
	direct, inheriting, upcoming := school.Join(key), school.Join(heir, "staff"), school.Join(key)
	school.Join(key, "admin")
	school.Owner.Put(upcoming.Path()+"/roles/"+key, M{"validFrom": school.Instant(time.Hour)}).OK()
	before := inheriting.Get("permissions").Text

	change := M{"grants": []M{Grant("students", "all", "anagraphic:READ", "sensitive:WRITE")}}
	preview := school.Owner.Post(path+"/preview", change).Is(http.StatusOK)
	Equal(t, preview.Strings("members.*.memberId"), []string{direct.MemberID, inheriting.MemberID, upcoming.MemberID})
	Equal(t, preview.Strings("members.0.gains"), []string{"students.sensitive.read", "students.sensitive.write"})
	Equal(t, preview.Strings("members.*.loses"), []string{"[students.attendance.read]", "[]", "[students.attendance.read]"})
	Equal(t, preview.At("members.0.reachChanges"), any([]any{M{"permission": "students.anagraphic.read", "from": []any{"assigned"}, "to": []any{"all"}}}))
	Equal(t, inheriting.Get("permissions").Text, before)

	school.Owner.Patch(path, change).OK()
	Equal(t, inheriting.Get("permissions").String("students.scopes.sensitive"), "WRITE")
}

func TestARoleReportsNewScopesUntilItIsSaved(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	_, path := school.Role(Grant("students", "all", "anagraphic:READ"))
	// As if the role had been saved by a release without this scope.
	Exec(t, Raw(t, school.Store), `UPDATE custom_roles SET known_scopes = replace(known_scopes, '"students.financial",', '')`)
	Equal(t, school.Owner.Get(path).Strings("newScopes"), []string{"students.financial"})
	school.Owner.Patch(path, M{}).OK()
	Equal(t, school.Owner.Get(path).Strings("newScopes"), nil)
}

func TestTheMatrixAndTheCatalogDescribeEachEntity(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	matrix := school.Owner.Get("admin/permission-matrix").OK()
	Equal(t, matrix.Strings("entities.0.reaches"), []string{"all", "classes", "children", "children_writable", "own", "assigned"})
	Equal(t, len(matrix.Strings("entities.0.scopes")), 9)
	Equal(t, matrix.Strings("entities.0.scopes.7.fields"), []string{"billingName", "discountPercent", "notes"})
	Equal(t, matrix.Strings("entities.0.actions.0.requires"), []string{"students.anagraphic.write", "students.sensitive.write"})

	catalog := school.Join().Get("catalog").OK()
	Equal(t, catalog.Strings("entities.0.scopes.7.fields.*.type"), []string{"text", "number", "longText"})
	Equal(t, catalog.Strings("entities.0.links.*.writtenAt"), []string{"students", "classes"})
}
