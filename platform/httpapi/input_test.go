package httpapi_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/base/schema"
	"steward/platform/httpapi"
)

func TestABodyHasOneMeaningOrIsRefused(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path := "students/" + school.Person("students", "Rossi")
	before := school.Owner.Get(path).Text
	nested := func(levels int) string {
		return `{"others":{"missingFields":` + strings.Repeat("[", levels-2) + strings.Repeat("]", levels-2) + `}}`
	}
	for body, field := range map[string]string{
		`{"anagraphic":`: "anagraphic", `[]`: "body", `null`: "body", `"text"`: "body", `{} {}`: "body", nested(33): "body",
		`{"anagraphic":{},"anagraphic":{}}`:                   "anagraphic",
		`{"anagraphic":{"nickName":"a","nick\u004eame":"b"}}`: "anagraphic.nickName",
		`{"anagraphic":{"NickName":"a"}}`:                     "anagraphic.NickName",
		`{"anagraphic":{"nickName":"a\u0000b"}}`:              "anagraphic.nickName",
		`{"anagraphic":{"nickName":"\ud800"}}`:                "anagraphic.nickName",
		"{\"anagraphic\":{\"nickName\":\"\xff\"}}":            "anagraphic.nickName",
	} {
		school.Owner.Patch(path, body).Invalid(field)
	}
	for _, key := range []string{"id", "tenantId", "createdAt", "updatedAt", "firstName", "Anagraphic"} {
		school.Owner.Patch(path, M{key: M{}}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
		school.Operator().At(school.ID).Patch(path, M{key: M{}}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	}
	school.Owner.Patch(path, nested(32)).OK()
	school.Owner.Patch(path, "{}"+strings.Repeat(" ", 1<<20-2)).OK()
	school.Owner.Patch(path, "{}"+strings.Repeat(" ", 1<<20-1)).Refused(http.StatusRequestEntityTooLarge, "PAYLOAD_TOO_LARGE")
	school.Owner.Post("admin/roles", `{"Label":"x"}`).Invalid("Label")
	school.Owner.Post("admin/roles", `{"label":"x","grants":[{"entity":5}]}`).Invalid("grants[0].entity")
	Equal(t, school.Owner.Get(path).Text, before)
}

var oddValues = []string{
	`null`, `""`, `" "`, `true`, `-1`, `1.5`, `1e400`, `99999999999999999999`, `[]`, `[null]`, `[""]`, `[{}]`, `{}`, `{"a":null}`,
	`"0000-00-00"`, `"9999-12-31T23:59:59-23:00"`, `"'; --%_\\"`, `"` + strings.Repeat("𝅘𝅥𝅮", 200) + `"`, `"` + strings.Repeat("x", 20_000) + `"`,
}

// oddBodies returns bodies in which one field, down to the second level, has an odd value.
func oddBodies(registry *schema.Registry, object *schema.Schema, depth int) (bodies []string) {
	object = registry.Resolve(object)
	for _, name := range object.Order {
		values := oddValues
		if depth > 0 {
			values = append(oddBodies(registry, object.Properties[name], depth-1), values...)
		}
		for _, value := range values {
			bodies = append(bodies, fmt.Sprintf(`{%q:%s}`, name, value))
		}
	}
	return bodies
}

func TestOddInputNeverGivesA500(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student, operator := school.Person("students", "Rossi"), school.Operator().At(school.ID)
	teacher := school.Teacher([]string{student})
	_, rolePath := school.Role()
	known := strings.NewReplacer(
		"students/:id", "students/"+student, "classes/:id", "classes/"+teacher.ClassID, "admin/members/:id", teacher.Path(),
		"admin/roles/:id", rolePath, "tenants/:id", "tenants/"+school.AddTenant("school").ID, "users/:id", "users/"+teacher.UserID,
		":studentId", student, ":teacherId", teacher.RecordID, ":referentId", school.Person("referents", "Rossi"),
		":key", "staff", ":permission", "students.export", ":entity", "students", ":recordId", student)
	description := school.Router.Describe()
	for _, operation := range description.Operations {
		route := operation.Route
		if route.Method == http.MethodDelete || strings.HasSuffix(route.Path, "/logout") {
			continue
		}
		try := func(path string, body any) {
			if reply := operator.Call(route.Method, path, body); reply.Status >= http.StatusInternalServerError {
				t.Errorf("%s %.200s %.200v: %s", route.Method, path, body, reply.Text)
			}
		}
		path := known.Replace(route.Path)
		for _, odd := range []string{"%00", "%ff", "-1", "99999999999999999999", "%27%22%5C", "%2F", url.QueryEscape(strings.Repeat("é ", 99))} {
			try(parameter.ReplaceAllString(route.Path, odd), nil)
			for _, input := range operation.Parameters {
				if input.In == "query" {
					try(path+"?"+input.Name+"="+odd, nil)
				}
			}
		}
		// The people entities share their groups, so students stand for all of them.
		if body := operation.RequestBody.Schema(); body != nil && !strings.Contains(path, ":") && !isAnotherPersonsCreate(route) {
			for _, odd := range oddBodies(description.Schemas, body, 1) {
				try(path, odd)
			}
		}
	}
}

func isAnotherPersonsCreate(route *httpapi.Route) bool {
	return route.Method == http.MethodPost && route.Entity != nil && route.Entity.ScopeBit("anagraphic") != 0
}

func newStudent(lastName string) M { return M{"anagraphic": M{"firstName": "A", "lastName": lastName}} }

func TestARepeatedPostTakesEffectOnce(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	keyed := school.Owner.With("Idempotency-Key", "k")
	keyed.Post("students", M{}).Invalid("anagraphic.firstName", "anagraphic.lastName")
	first := keyed.Create("students", newStudent("B"))
	Equal(t, keyed.Create("students", `{ "anagraphic": {"lastName": "B", "firstName": "A"} }`), first)
	keyed.Post("students", newStudent("C")).Refused(http.StatusConflict, "CONFLICT")
	Equal(t, school.Owner.IDs("students"), []string{first})

	keyed.Create("students/admissions", newStudent("B"))
	school.Join("admin").With("Idempotency-Key", "k").Create("students", newStudent("B"))
	Equal(t, len(school.Owner.IDs("students")), 3)
	school.Advance(8 * 24 * time.Hour)
	school.Owner.With("Idempotency-Key", "k").Create("students", newStudent("B"))
	Equal(t, len(school.Owner.IDs("students")), 4)
	school.Owner.With("Idempotency-Key", strings.Repeat("k", 256)).Post("students", newStudent("B")).Invalid("Idempotency-Key")
}

func TestARepeatIsAuthorisedAndFilteredAfresh(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	clerk := school.Join("admin").With("Idempotency-Key", "k")
	Contains(t, clerk.Post("students", newStudent("B")).OK().Text, "financial")
	school.Owner.Put(clerk.Path()+"/overrides/students.financial.read", M{"effect": "revoke"}).OK()
	Lacks(t, clerk.Post("students", newStudent("B")).Is(http.StatusCreated).Text, "financial")
	school.Owner.Put(clerk.Path()+"/overrides/students.create", M{"effect": "revoke"}).OK()
	clerk.Post("students", newStudent("B")).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
}

func TestConcurrentRepeatsTakeEffectOnce(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	nodes := []*Server{school.Server, school.SecondNode()}
	var running sync.WaitGroup
	for i := range 8 {
		client := school.Owner.With("Idempotency-Key", "k").On(nodes[i%2])
		running.Go(func() { Equal(t, client.Post("students", newStudent("B")).Status, http.StatusCreated) })
	}
	running.Wait()
	Equal(t, len(school.Owner.IDs("students")), 1)
}
