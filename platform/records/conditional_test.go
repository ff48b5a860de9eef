package records_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

// Each of these is edited in a form that was opened from a list.
func TestASecondEditorIsStoppedByWhatAListShowed(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, operator := school.Owner, school.Operator()
	pupil, parent := school.Person("students", "Rossi"), school.Person("referents", "Rossi")
	link := "students/" + pupil + "/referents"
	owner.Put(link+"/"+parent, M{}).OK()
	tasks := "projects/" + owner.Create("projects", M{"details": M{"name": "Well"}}) + "/tasks"
	task := owner.Create(tasks, M{"title": "Dig"})
	assessments := "classes/" + school.Named("classes", "5B") + "/assessments"
	assessment := owner.Create(assessments, M{"title": "Quiz"})
	field := owner.Create("custom-fields", M{"entity": "students", "key": "bus", "label": "Bus", "type": "TEXT"})
	provider := func(id string) M { return M{"kind": "google", "clientId": id, "clientSecret": "secret"} }
	listed := func(path string) string { return `"` + owner.Get(path).OK().String("data.0.updatedAt") + `"` }
	hosted := "/api/platform/tenants/" + school.ID

	for _, c := range []struct {
		client             *Client
		method, path, seen string
		first, second      M
	}{
		{owner, "PATCH", "students/" + pupil, listed("students"), M{"anagraphic": M{"nickName": "Al"}}, M{"anagraphic": M{"nickName": "Lex"}}},
		{owner, "PATCH", tasks + "/" + task, listed(tasks), M{"title": "Drill"}, M{"title": "Bore"}},
		{owner, "PATCH", assessments + "/" + assessment, listed(assessments), M{"title": "Test"}, M{"title": "Exam"}},
		{owner, "PATCH", "custom-fields/" + field, listed("custom-fields"), M{"label": "Coach"}, M{"label": "Van"}},
		{owner, "PUT", link + "/" + parent, owner.Get(link).OK().String("data.0.etag"), M{"validUntil": school.Day(1)}, M{}},
		{owner, "PATCH", "admin/tenant", owner.Get("admin/tenant").OK().String("etag"), M{"nameEn": "One"}, M{"nameEn": "Two"}},
		{owner, "PUT", "admin/sso", owner.Get("admin/sso").OK().String("etag"), provider("one"), provider("two")},
		{operator, "PATCH", hosted, operator.Get(hosted).OK().String("etag"), M{"subscriptionEndsAt": "2999-01-01T00:00:00Z"}, M{"isActive": false}},
	} {
		editor := c.client.With("If-Match", c.seen)
		editor.Call(c.method, c.path, c.first).OK()
		editor.Call(c.method, c.path, c.second).Refused(http.StatusPreconditionFailed, "PRECONDITION_FAILED")
		if c.path != "admin/tenant" && c.path != hosted {
			editor.Delete(c.path).Refused(http.StatusPreconditionFailed, "PRECONDITION_FAILED")
		}
		c.client.Call(c.method, c.path, c.second).OK()
	}
	owner.Get(hosted).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
}
