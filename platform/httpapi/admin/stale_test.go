package admin_test

import (
	"net/http"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

func stale(reply *Reply) *Reply {
	return reply.Refused(http.StatusPreconditionFailed, "PRECONDITION_FAILED")
}

func etagOf(reply *Reply) string { return reply.Header.Get("ETag") }

func TestAStaleRoleEditorCannotBringBackWhatWasRemoved(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	key, path := school.Role(Grant("students", "all", "anagraphic:READ", "sensitive:READ"))
	holder, student := school.Join(key), "students/"+school.Person("students", "Rossi")
	opened := school.Owner.With("If-Match", etagOf(school.Owner.Get(path)))
	opened.Patch(path, M{}).OK()
	narrowed := opened.Patch(path, M{"grants": []M{Grant("students", "all", "anagraphic:READ")}}).OK()

	wider := M{"grants": []M{Grant("students", "all", "anagraphic:WRITE", "sensitive:READ")}}
	stale(opened.Patch(path, wider))
	stale(opened.Post(path+"/preview", wider))
	stale(opened.Delete(path))
	Equal(t, holder.Get(student).Groups(""), []string{"anagraphic"})
	Equal(t, etagOf(narrowed), narrowed.String("etag"))
	school.Owner.With("If-Match", etagOf(narrowed)).Patch(path, wider).OK()
}

func TestEveryChangeOfAMemberHonoursIfMatch(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path, student := school.Join().Path(), school.Person("students", "Rossi")
	type step struct {
		method, rest string
		body         any
	}
	steps := []step{{http.MethodPatch, "", M{"modules": []string{"students"}}}}
	for rest, body := range map[string]any{
		"/roles/staff": nil, "/overrides/students.export": grantOn("all"), "/overrides/rooms.*": grantOn("all"),
		"/assignments/students/" + student: nil, "/records/students/" + student: nil,
	} {
		steps = append(steps, step{http.MethodPut, rest, body}, step{http.MethodDelete, rest, nil})
	}
	older, fresh := `"0"`, etagOf(school.Owner.Get(path))
	for _, step := range append(steps, step{http.MethodDelete, "", nil}) {
		stale(school.Owner.With("If-Match", older).Call(step.method, path+step.rest, step.body))
		Equal(t, etagOf(school.Owner.Get(path)), fresh)
		older, fresh = fresh, etagOf(school.Owner.With("If-Match", fresh).Call(step.method, path+step.rest, step.body).OK())
	}
	school.Owner.With("If-Match", older).Delete(path).Refused(http.StatusNotFound, "NOT_FOUND")
}

func TestABulkChangeIsRefusedIfAMemberHasChanged(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	first, second := school.Join(), school.Join()
	tags := M{}
	read := func(member *Client) { tags[member.MemberID] = school.Owner.Get(member.Path()).String("etag") }
	read(first)
	read(second)
	body := M{"memberIds": []string{first.MemberID, second.MemberID}, "add": M{"roles": []string{"staff"}}, "ifMatch": tags}
	school.Owner.Put(second.Path()+"/roles/accountant", nil).OK()
	Equal(t, stale(school.Owner.Post("admin/members/bulk", body)).Strings("memberIds"), []string{second.MemberID})
	Equal(t, school.Owner.Get(first.Path()).Strings("roles"), nil)

	read(second)
	for range 2 {
		school.Owner.With("Idempotency-Key", "k").Post("admin/members/bulk", body).OK()
	}
	school.Owner.Post("admin/members/bulk", M{"memberIds": []string{first.MemberID}, "ifMatch": tags}).Invalid("ifMatch")
}

func TestACustomRoleSaysWhoMadeItAndWhen(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	_, path := school.Role()
	made := school.Owner.Get(path)
	Equal(t, []any{made.At("createdBy"), made.At("updatedAt")}, []any{school.Owner.UserID, made.String("createdAt")})
	school.Advance(time.Minute)
	Equal(t, school.Owner.Patch(path, M{}).OK().Text, made.Text)
	edited := school.Owner.Patch(path, M{"label": "Renamed"}).OK()
	Equal(t, edited.At("createdAt"), made.At("createdAt"))
	Equal(t, edited.String("updatedAt") > made.String("updatedAt"), true)
	Equal(t, school.Owner.Get(path).Text, edited.Text)
	Contains(t, school.Owner.Get("admin/roles").Text, `"etag":"\"0\"","createdBy":null,"createdAt":null,"updatedAt":null`)
}
