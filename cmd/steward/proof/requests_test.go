package proof

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/platform/base/schema"
	"steward/platform/httpapi"
)

// request is one call of an operation.
type request struct {
	*httpapi.Operation
	// steps is the path, cut at its slashes.
	steps []string
	query url.Values
	body  any
	// file is the content of an upload, if the operation takes one.
	file *string
}

func nameOf(operation *httpapi.Operation) string {
	return operation.Route.Method + " " + strings.TrimPrefix(operation.Route.Path, "/api/v1/")
}

func (r request) target() string {
	return strings.TrimSuffix(strings.Join(r.steps, "/")+"?"+r.query.Encode(), "?")
}

func (r request) String() string {
	text := fmt.Sprintf("%s %.600s", r.Route.Method, r.target())
	if r.file != nil {
		return fmt.Sprintf("%s with the file %.600q", text, *r.file)
	} else if r.body != nil {
		return fmt.Sprintf("%s with %.600s", text, fmt.Sprint(r.body))
	}
	return text
}

func (r request) send(c *Client) *Reply {
	if r.file != nil {
		return c.Upload(r.Route.Method, r.target(), "file", *r.file)
	}
	return c.Call(r.Route.Method, r.target(), r.body)
}

var described = sync.OnceValue(func() *httpapi.OpenAPI {
	declared, _ := app.Declare() // Starting a server has reported any error.
	return declared.Router.Describe()
})

// asker makes up plausible requests from the OpenAPI document and the rows of a world.
type asker struct {
	dice
	rows snapshot
	// isFavoured marks the rows that are named more often, and may be nil.
	isFavoured  func(table string, r row) bool
	ownMemberID string
	// named holds the ids in the request so far. Further ones tend to belong with them.
	named []string
}

// tablesByName says where the ids come from that a step of a path, or a key without its Id, stands for.
// An entity or a table of the same name, or of that name and an s, needs no line.
var tablesByName = map[string]string{
	"class": "classes", "fromClass": "classes", "curriculum": "curricula", "academicYear": "academic_years", "fromYear": "academic_years", "toYear": "academic_years",
	"toGrade": "grades", "onlyGrade": "grades", "duplicate": "donors", "not-duplicates": "donors", "assignee": "members", "actor": "accounts", "users": "accounts",
	"attendance": "attendance_entries", "enrollments": "enrollment_events", "instalments": "invoice_instalments", "credit-notes": "credit_notes",
	"students/refunds": "payment_refunds", "donations/refunds": "donation_refunds", "study-plans": "study_plans", "custom-fields": "custom_fields",
	"expenses": "project_expenses", "submissions": "project_expenses", "tasks": "project_tasks", "notes": "project_notes", "supplier-links": "supplier_links",
	"students/documents": "student_documents", "referents/documents": "referent_documents", "teachers/documents": "teacher_documents",
	"staff/documents": "staff_documents", "projects/documents": "project_documents", "roles": "custom_roles", "record": "students", "api-keys": "api_keys",
	"admin": "audit_entries", "merge-preview": "donors",
}

func (a *asker) tableOf(names ...string) string {
	for _, name := range names {
		for _, table := range []string{tablesByName[name], name, name + "s"} {
			if len(a.rows[table]) > 0 {
				return table
			}
		}
	}
	return "rooms" // Any id will do.
}

func (a *asker) belongs(r row) bool {
	return slices.ContainsFunc(a.named, func(id string) bool {
		isLink := func(link row) bool { return link.mentions(id) && link.mentions(r.id()) }
		return r.id() != id && (r.mentions(id) || slices.ContainsFunc([]string{"class_students", "class_teachers", "guardian_links", "member_ties"}, func(table string) bool {
			return slices.ContainsFunc(a.rows[table], isLink)
		}))
	})
}

func (a *asker) pickRow(table string) row {
	candidates := a.rows.where(table, func(r row) bool { return r.id() != a.ownMemberID })
	narrow := func(percent int, keep func(row) bool) {
		if fewer := (snapshot{"": candidates}).where("", keep); len(fewer) > 0 && a.chance(percent) {
			candidates = fewer
		}
	}
	if narrow(85, a.belongs); a.isFavoured != nil {
		narrow(70, func(r row) bool { return a.isFavoured(table, r) })
	}
	chosen := pick(a.dice, candidates)
	a.named = append(a.named, chosen.id())
	return chosen
}

func (a *asker) ask(operation *httpapi.Operation) request {
	a.named = nil
	r := request{Operation: operation, steps: strings.Split(operation.Route.Path, "/"), query: url.Values{}}
	for i, step := range r.steps {
		if name, isParameter := strings.CutPrefix(step, ":"); isParameter {
			if choices := knownValues[r.steps[i-1]+"/"+name]; choices != nil {
				r.steps[i] = pick(a.dice, choices)
			} else {
				r.steps[i] = a.pickRow(a.tableOf(r.steps[3]+"/"+r.steps[i-1], r.steps[i-1])).id()
			}
		}
	}
	for _, parameter := range operation.Parameters {
		if parameter.In == "query" && (parameter.Required || a.chance(35)) {
			a.addParameter(r, parameter)
		}
	}
	if operation.RequestBody != nil && operation.RequestBody.Content["multipart/form-data"] != nil {
		r.file = new(a.fileFor(r))
	} else if body := operation.RequestBody.Schema(); body != nil {
		r.body = a.value("", body)
	}
	if mend := mends[nameOf(operation)]; mend != nil && a.chance(70) {
		mend(a, &r)
	}
	return r
}

func (a *asker) addParameter(r request, parameter httpapi.Parameter) {
	fields := a.fieldsOf(r.Operation)
	paths := slices.Sorted(maps.Keys(fields))
	switch name := parameter.Name; {
	case name == "page":
		r.query.Set(name, pick(a.dice, []string{"1", "1", "1", "2"}))
	case name == "limit":
		r.query.Set(name, pick(a.dice, []string{"2", "5", "200"}))
	case name == "sort" && len(paths) > 0:
		r.query.Set(name, pick(a.dice, []string{"", "-"})+pick(a.dice, paths))
	case name == "filter" && len(paths) > 0:
		path := pick(a.dice, paths)
		operator, operand := pick(a.dice, []string{"", "[ne]", "[lt]", "[gte]", "[null]"}), a.value(path[strings.LastIndex(path, ".")+1:], fields[path])
		if operator == "[null]" {
			operand = a.chance(50)
		}
		r.query.Set("filter["+path+"]"+operator, fmt.Sprint(operand))
	case name == "scopes":
		scopes := r.Route.Entity.Scopes
		r.query.Set(name, pick(a.dice, scopes).Key+","+pick(a.dice, scopes).Key)
	case name == "id":
		r.query.Set(name, a.pickRow(a.tableOf(r.steps[3])).id())
	case name != "sort" && name != "filter" && (parameter.Required || !slices.Contains(unguessable, name)):
		r.query.Set(name, fmt.Sprint(a.value(name, parameter.Schema)))
	}
}

func resolve(s *schema.Schema) *schema.Schema {
	if len(s.AnyOf) > 0 {
		return resolve(s.AnyOf[0])
	} else if s.Ref != "" {
		return resolve(described().Schemas.Named[s.Ref[strings.LastIndex(s.Ref, "/")+1:]])
	}
	return s
}

// fieldsOf returns every field of what a list holds, hidden or not. An export has those of its list.
func (a *asker) fieldsOf(operation *httpapi.Operation) map[string]*schema.Schema {
	fields, path := map[string]*schema.Schema{}, strings.TrimSuffix(operation.Route.Path, "/export")
	at := slices.IndexFunc(described().Operations, func(o *httpapi.Operation) bool { return o.Route.Method == http.MethodGet && o.Route.Path == path })
	if at < 0 {
		return nil
	}
	list := described().Operations[at].Responses["200"].Schema()
	if list == nil || resolve(list).Properties["data"] == nil || resolve(resolve(list).Properties["data"]).Items == nil {
		return nil
	}
	for key, property := range resolve(resolve(resolve(list).Properties["data"]).Items).Properties {
		if resolve(property).Properties == nil && key != "updatedAt" {
			fields[key] = property
		}
		for inner, field := range resolve(property).Properties {
			if inner == "customFields" && (key == "others" || key == "sensitive") {
				fields[key+".customFields.own_"+key] = &schema.Schema{Type: "string"}
			} else if inner != "customFields" && inner != "missingFields" {
				fields[key+"."+inner] = field
			}
		}
	}
	return fields
}

func kindOf(s *schema.Schema) string {
	if kinds, isNullable := s.Type.([]string); isNullable {
		return kinds[0]
	}
	kind, _ := s.Type.(string)
	return kind
}

func (a *asker) value(name string, s *schema.Schema) any {
	switch s = resolve(s); kindOf(s) {
	case "object":
		object := M{}
		for _, key := range slices.Sorted(maps.Keys(s.Properties)) {
			if slices.Contains(s.Required, key) || (!slices.Contains(unguessable, key) && a.chance(max(15, 100/(len(s.Properties)+1)))) {
				object[key] = a.value(key, s.Properties[key])
			}
		}
		return object
	case "array":
		return []any{a.value(strings.TrimSuffix(name, "s"), s.Items)}
	case "boolean":
		return a.chance(50)
	case "integer", "number":
		if name == "year" {
			return 2026 + a.IntN(2)
		}
		return 1 + a.IntN(12)
	}
	return a.text(name, s)
}

func (a *asker) text(name string, s *schema.Schema) any {
	switch lower := strings.ToLower(name); {
	case len(s.Enum) > 0:
		return pick(a.dice, slices.DeleteFunc(slices.Clone(s.Enum), func(option any) bool { return option == nil }))
	case knownValues[name] != nil:
		return pick(a.dice, knownValues[name])
	case s.Format == "uuid":
		return a.pickRow(a.tableOf(strings.TrimSuffix(name, "Id"), "students")).id()
	case s.Format == "date":
		return pick(a.dice, days)
	case s.Format == "date-time":
		return pick(a.dice, []string{"2027-01-01", "2027-06-01"}) + "T00:00:00Z"
	case strings.HasSuffix(lower, "email"):
		return a.email()
	case strings.HasSuffix(lower, "amount") || slices.Contains([]string{"fee", "goal", "total", "balance", "expectedTotal"}, name):
		return pick(a.dice, []string{"5.00", "10.00", "150.00"})
	}
	return a.word()
}
