package proof

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/platform/records"
)

// This file holds what the OpenAPI document does not say, and a request needs to succeed.

// knownValues is by a key, or by a path's step and the parameter after it.
var knownValues = map[string][]string{
	"currency": {"EUR"}, "timezone": {"UTC"}, "entity": {"students"}, "scope": {"others", "sensitive"}, "scopeKey": {"others"}, "reach": {"all", "assigned"},
	"permission": {"students.anagraphic.read", "students.sensitive.read"}, "role": {"teacher", "admin"}, "module": {"school", "projects"},
	"event": {"students.updated", "donations.posted"}, "term": words[:1], "package": {"complete"}, "key": {"shoe", "coat", "hat"},
	"attendance/date": days[3:], "add-ons/key": {"crm"}, "roles/key": {"teacher", "admin"}, "overrides/permission": {"students.scoring.read"},
	"assignments/entity": {"students", "projects"}, "records/entity": {"teachers", "referents"},
}

// unguessable lists the optional keys that a made-up value would only get refused, or that would lock the subject out.
var unguessable = strings.Fields(`mapping sheet encoding progressKey head digest version requireMfa basePresetKey inherits grantablePermissions grantableModules permissions
	addOns missingFields terms photo instalments receiptNumber refundedAmount isHidden renamedOptions`)

// needsFreshWorld matches, most urgent first, what other writes would soon make impossible.
var needsFreshWorld = []*regexp.Regexp{
	regexp.MustCompile(`^DELETE (classes|departments|grades|rooms|curricula|students|donors|funds|campaigns|projects|academic_years)/:id$`),
	regexp.MustCompile(`^POST rollovers$|/(sso-link|enroll|api-keys/:id)$| api-keys/:id$|^DELETE .*/not-duplicates/`),
}

var mends = map[string]func(*asker, *request){
	"POST academic_years": func(a *asker, r *request) {
		r.body = M{"configuration": M{"name": a.word(), "startsOn": "2031-09-01", "endsOn": "2032-06-30"}}
	},
	"PUT admin/sso": func(a *asker, r *request) {
		r.body = M{"kind": "google", "clientId": a.word(), "clientSecret": a.word(), "removeLinks": true}
	},
	"POST donors": func(a *asker, r *request) { r.body.(M)["profile"] = M{"lastName": a.word()} },
	"POST donations/batches": func(a *asker, r *request) {
		gift := M{"details": M{"receivedOn": days[0], "amount": "5.00", "currency": "EUR"}, "donor": M{"donorId": a.pickRow("donors").id()}}
		r.body = M{"currency": "EUR", "expectedCount": 1, "expectedTotal": "5.00", "donations": []M{gift}}
	},
	"POST rollovers": func(a *asker, r *request) {
		r.body = M{"fromYearId": a.pickRow("academic_years").id(), "toYearId": a.pickRow("academic_years").id(), "students": a.decideForThoseWithoutAYear()}
	},
}

func (a *asker) decideForThoseWithoutAYear() (decisions []M) {
	for _, student := range a.rows.where("students", func(r row) bool { return r["academic_year_id"] == nil && r["status"] == "enrolled" }) {
		decisions = append(decisions, M{"studentId": student.id(), "outcome": "skip"})
	}
	return decisions
}

// fileFor returns a picture, or for an import rows that repeat stored values, hidden ones included.
func (a *asker) fileFor(r request) string {
	if !slices.Contains(r.steps, "import") {
		return picture
	}
	stored := a.pickRow(r.steps[3])
	if slices.Contains(r.steps, "roster") {
		users := fmt.Sprintf("sourcedId,role,givenName,familyName,identifier\ns,student,%s,%s,%s\n", stored["first_name"], stored["last_name"], stored.text("student_number"))
		return Zip(panicking{}, map[string]string{"users.csv": users})
	}
	declared, _ := app.Declare()
	entity := declared.Registry.Entity(r.steps[3])
	var header, cells []string
	if a.chance(50) {
		header, cells = []string{"id"}, []string{stored.id()}
	}
	for i := range entity.Scopes {
		for _, field := range entity.Fields(i) {
			if value := stored[field.Column()]; value != nil && field.Kind != records.List && !field.IsReadOnly && (field.IsRequired || field.IsName || a.chance(20)) {
				header, cells = append(header, field.Path()), append(cells, fmt.Sprint(value))
			}
		}
	}
	return strings.Join(header, ",") + "\n" + strings.Join(cells, ",") + "\n"
}

// panicking stands in for a test where nothing can fail.
type panicking struct{}

func (panicking) Helper()                           {}
func (panicking) Errorf(format string, args ...any) { panic(fmt.Sprintf(format, args...)) }
func (panicking) Fatalf(format string, args ...any) { panic(fmt.Sprintf(format, args...)) }
