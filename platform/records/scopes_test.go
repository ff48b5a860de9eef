package records_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

var asthma = M{"sensitive": M{"medicalProblems": "asthma"}}

func sensitiveReads(school *Tenant, reader *Client) *Reply {
	return school.Owner.Get("admin/audit?event=access.sensitive_read&actorId=" + reader.UserID).OK()
}

func TestAskingForFewerScopesIsNoSensitiveRead(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	id := school.Person("students", "Rossi", asthma)
	path, admin := "students/"+id, school.Join("admin")
	school.Owner.Patch(path, M{"anagraphic": M{"nickName": "Ziggy"}, "sensitive": M{"medicalProblems": "mild asthma"}}).OK()

	SameSet(t, admin.Get("students?scopes=anagraphic,enrollment").Groups("data.0"), "anagraphic", "enrollment")
	one := admin.Get(path + "?scopes=contacts&unknown=1").OK()
	SameSet(t, one.Groups(""), "contacts")
	Contains(t, one.Header.Get("X-Access"), `"sensitive":"WRITE"`)
	SameSet(t, admin.Patch(path+"?scopes=anagraphic", M{"contacts": M{"homeCity": "Turin"}}).Groups(""), "anagraphic")
	SameSet(t, admin.Post("students?scopes=enrollment", M{
		"anagraphic": M{"firstName": "A", "lastName": "B"}, "sensitive": M{"medicalProblems": "none"},
	}).Groups(""), "enrollment")
	SameSet(t, admin.Upload("PUT", path+"/photo?scopes=anagraphic", "a.png", picture).Groups(""), "anagraphic")
	admin.Delete(path + "/photo").OK()
	for _, shown := range []string{"students/export?scopes=anagraphic", path + "/history?scopes=anagraphic"} {
		text := admin.Get(shown).OK().Text
		Contains(t, text, "Ziggy")
		Lacks(t, text, "asthma", "Turin")
	}
	trail := admin.Get("admin/audit?withholdSensitive=true&event=students.updated&actorId=" + school.Owner.UserID)
	SameSet(t, trail.Keys("data.0.changes"), "anagraphic.nickName")
	Equal(t, trail.Bool("data.0.isWithheld"), true)
	Equal(t, sensitiveReads(school, admin).Int("meta.total"), 0)

	Contains(t, admin.Get("admin/audit?id="+trail.String("data.0.id")).OK().Text, "mild asthma")
	Equal(t, sensitiveReads(school, admin).Strings("data.*.recordId"), []string{id})
}

func TestScopesGiveNothingThatIsHiddenAndRefuseAMisspelling(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path, staff := "students/"+school.Person("students", "Rossi", asthma), school.Join("staff")
	SameSet(t, staff.Get(path+"?scopes=sensitive,anagraphic").Groups(""), "anagraphic")
	SameSet(t, staff.Get("students?scopes=sensitive").Groups("data.0"))
	Equal(t, school.Join("auditor").Get("admin/audit?withholdSensitive=true&event=students.created").At("data.0.isWithheld"), any(false))
	for _, wrong := range []string{path, "students", "students/export", path + "/history"} {
		school.Owner.Get(wrong + "?scopes=anagraphic,nope").Invalid("scopes")
	}
	school.Owner.Patch(path+"?scopes=nope", M{"anagraphic": M{"nickName": "Ziggy"}}).Invalid("scopes")
	Equal(t, school.Owner.Get(path).At("anagraphic.nickName"), nil)
}

func TestASensitiveReadSaysItsKind(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path, admin := "students/"+school.Person("students", "Rossi", asthma), school.Join("admin")
	for asked, details := range map[string]M{
		path:                        {"kind": "record"},
		"students?scopes=sensitive": {"kind": "list"},
		"students/export":           {"kind": "export"},
		path + "/history":           {"kind": "record", "ofChanges": true},
		"admin/audit":               {"kind": "list", "ofChanges": true},

		"students?scopes=anagraphic&sort=sensitive.attentionFlag": {"kind": "list", "fields": []any{"sensitive.attentionFlag"}},
	} {
		admin.Get(asked).Is(http.StatusOK)
		Equal(t, sensitiveReads(school, admin).At("data.0.details"), any(details))
	}
}

func TestAHistoryThatShowsNoSensitiveValueIsNoRead(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	child := school.Person("students", "Rossi")
	path, parent := "students/"+child, school.Guardian([]string{child}, nil)
	school.Owner.Patch(path, asthma).OK()
	school.Owner.Patch(path, M{"sensitive": M{"medicalProblems": "hay fever"}}).OK()
	// The second page is the value that has been replaced, which a family is not shown.
	Equal(t, parent.Get(path+"/history?scopes=sensitive&limit=1&page=2").At("data.0.changes"), any(M{}))
	Equal(t, sensitiveReads(school, parent).Int("meta.total"), 0)

	admin := school.Join("admin")
	school.Owner.Create("custom-fields", bloodType)
	Contains(t, admin.Get("admin/audit?event=custom_fields.created").Text, "A blood")
	Equal(t, sensitiveReads(school, admin).Int("meta.total"), 0)
}
