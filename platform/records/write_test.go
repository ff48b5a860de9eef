package records_test

import (
	"errors"
	"net/http"
	"strings"
	"sync"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

func TestEveryFieldIsPresentAndPatchMerges(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path := "students/" + school.Person("students", "Rossi")
	fresh := school.Owner.Get(path).OK()
	Contains(t, fresh.Text, `"nickName":null`, `"emergencyContacts":[]`, `"status":"enrolled"`, `"others":{"customFields":{},"missingFields":[]}`)
	Equal(t, fresh.Strings("anagraphic.missingFields"), []string{"dateOfBirth", "gender"})
	Equal(t, fresh.Strings("contacts.missingFields"), []string{"homePhone", "homeAddress"})

	const awkward = " <b>=1+1</b> \"é\" \\ \t\n😀"
	school.Owner.Patch(path, M{
		"anagraphic": M{"nickName": awkward, "gender": "female"}, "sensitive": M{"attentionFlag": true}, "financial": M{"discountPercent": 12.5},
		"contacts": M{"homePostcode": "00123", "emergencyContacts": []M{{"name": "Nonna", "phone": "011"}}},
	}).OK()
	Contains(t, school.Owner.Get(path).Text, `"discountPercent":12.5`, `"homePostcode":"00123"`, `[{"name":"Nonna","phone":"011","relationship":null}]`)
	after := school.Owner.Patch(path, M{
		"anagraphic": M{"gender": ""}, "sensitive": M{"attentionFlag": false}, "financial": M{"discountPercent": 0}, "contacts": M{"emergencyContacts": nil},
	}).OK()
	Contains(t, after.Text, `"gender":null`, `"attentionFlag":false`, `"discountPercent":0,`, `"emergencyContacts":[]`, `"lastName":"Rossi"`)
	Equal(t, after.String("anagraphic.nickName"), awkward)

	// What was read can be sent back, and then changes nothing.
	again := school.Owner.Patch(path, M{"contacts": after.At("contacts"), "sensitive": after.At("sensitive"), "financial": after.At("financial")}).OK()
	Equal(t, again.Text, after.Text)
	Equal(t, again.Header.Get("ETag"), after.Header.Get("ETag"))
}

func TestBadValuesAreNamedAndNothingIsSaved(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path := "students/" + school.Person("students", "Rossi", M{"enrollment": M{"enrollmentDate": "2025-09-01"}})
	before := school.Owner.Get(path).Text
	for _, bad := range []struct {
		field string
		value any
		says  string
	}{
		{"anagraphic.lastName", nil, "is required"}, {"anagraphic.lastName", " \t", "is required"},
		{"anagraphic.lastName", strings.Repeat("é", 201), "at most 200 characters"}, {"anagraphic.nickName", 5, "must be text"},
		{"anagraphic.dateOfBirth", "2020-02-30", "real date"}, {"anagraphic.dateOfBirth", "2020-2-3", "real date"},
		{"anagraphic.photo", "x", "uploading a picture"}, {"anagraphic.disabilityInfo", "x", "not a known field"},
		{"contacts.email", "nobody", "email address"}, {"contacts.emergencyContacts", "Nonna", "must be a list"},
		{"enrollment.status", "expelled", "applicant, enrolled"}, {"enrollment.status", nil, "is required"},
		{"enrollment.exitDate", "2025-08-31", "before enrollmentDate"}, {"enrollment.gradeId", "5B", "UUID"},
		{"sensitive.attentionFlag", "yes", "true or false"}, {"sensitive.medicalProblems", strings.Repeat("x", 10_001), "at most 10000"},
		{"financial.discountPercent", 100.5, "at most 100"}, {"financial.discountPercent", "10", "must be a number"},
	} {
		scope, key, _ := strings.Cut(bad.field, ".")
		Contains(t, school.Owner.Patch(path, M{scope: M{key: bad.value}, "scoring": M{"notes": "valid"}}).Invalid(bad.field).Text, bad.says)
	}
	school.Owner.Patch(path, M{"anagraphic": nil, "contacts": []int{}}).Invalid("anagraphic", "contacts")
	school.Owner.Patch(path, M{"others": M{"customFields": M{"bloodType": "O"}}}).Invalid("others.customFields.bloodType")
	school.Owner.Patch(path, M{"contacts": M{"emergencyContacts": []M{{"name": "Nonna"}}}}).Invalid("contacts.emergencyContacts[0].phone")
	school.Owner.Patch(path, M{"contacts": M{"emergencyContacts": []M{{"age": 80}}}}).Invalid("contacts.emergencyContacts[0].age")
	Equal(t, school.Owner.Get(path).Text, before)

	year := M{"name": "2026", "startsOn": "2026-09-01", "endsOn": "2027-06-30", "terms": []M{{"name": "One", "startsOn": "2026-09-02", "endsOn": "2026-09-01"}}}
	school.Owner.Post("academic_years", M{"configuration": year}).Invalid("configuration.terms[0].endsOn")
	school.Owner.Post("rooms", M{"configuration": M{"name": "Hall", "capacity": 1.5}}).Invalid("configuration.capacity")
}

func TestAStaleETagIsRefused(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path := "rooms/" + school.Named("rooms", "Hall")
	rename := func(name string) M { return M{"configuration": M{"name": name}} }
	stale := school.Owner.With("If-Match", school.Owner.Get(path).Header.Get("ETag"))
	current := stale.Patch(path, rename("One")).OK().Header.Get("ETag")
	stale.Patch(path, rename("Two")).Refused(http.StatusPreconditionFailed, "PRECONDITION_FAILED")
	stale.Delete(path).Refused(http.StatusPreconditionFailed, "PRECONDITION_FAILED")
	Equal(t, school.Owner.Get(path).String("configuration.name"), "One")
	school.Owner.With("If-Match", `"0", W/`+current).Patch(path, rename("Three")).OK()
	school.Owner.With("If-Match", "*").Delete(path).Is(http.StatusNoContent)
}

func TestConcurrentEditsLoseNothing(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path := "students/" + school.Person("students", "Rossi")
	nodes := []*Server{school.Server, school.SecondNode()}
	fields := strings.Fields("homePhone homeAddress homeCity homeState homePostcode homeCountry")
	race := func(client *Client, value string) (saved int) {
		var running sync.WaitGroup
		statuses := make([]int, len(fields))
		for i, field := range fields {
			running.Go(func() { statuses[i] = client.On(nodes[i%2]).Patch(path, M{"contacts": M{field: value}}).Status })
		}
		running.Wait()
		for _, status := range statuses {
			if status == http.StatusOK {
				saved++
			}
		}
		return saved
	}
	Equal(t, race(school.Owner, "first"), len(fields))
	Equal(t, strings.Count(school.Owner.Get(path).Text, `"first"`), len(fields))
	Equal(t, race(school.Owner.With("If-Match", school.Owner.Get(path).Header.Get("ETag")), "second"), 1)
}

func TestAUniqueValueIsUniqueWithinItsTenant(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	numbered := M{"enrollment": M{"studentNumber": "007"}}
	first, second := school.Person("students", "One", numbered), school.Person("students", "Two")
	school.Person("students", "Three")
	Contains(t, school.Owner.Patch("students/"+second, numbered).Refused(http.StatusConflict, "CONFLICT").Text, "enrollment.studentNumber")
	school.Owner.Patch("students/"+first, numbered).OK()
	school.AddTenant("school").Person("students", "One", numbered)
}

func TestReferences(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path, north := "students/"+school.Person("students", "Rossi"), school.Named("departments", "North")
	refer := func(id string) M { return M{"enrollment": M{"departmentId": id}} }
	missing := school.Owner.Patch(path, refer(store.NewID())).Invalid("enrollment.departmentId")
	for _, id := range []string{school.AddTenant("school").Named("departments", "North"), school.Named("rooms", "Hall")} {
		Equal(t, school.Owner.Patch(path, refer(id)).Invalid("enrollment.departmentId").At("errors"), missing.At("errors"))
	}

	officer := school.Join("admissions")
	officer.Get("departments").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	Equal(t, officer.Get("departments/names?q=NOR").OK().At("data"), any([]any{M{"id": north, "name": "North"}}))
	Equal(t, officer.IDs("departments/names?id="+store.NewID()), nil)
	Equal(t, officer.Patch(path, refer(strings.ToUpper(north))).OK().String("enrollment.departmentId"), north)
	officer.Get("rooms/names").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	school.Join("accountant").Get("departments/names").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")

	school.Owner.Delete("departments/"+north).Refused(http.StatusConflict, "IN_USE")
	school.Owner.Delete(path).Is(http.StatusNoContent)
	school.Owner.Delete("departments/" + north).Is(http.StatusNoContent)
}

func TestTenantsAreApart(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student, other := school.Person("students", "Rossi"), school.AddTenant("complete")
	path := "students/" + student
	Equal(t, other.Owner.Get("students").Int("meta.total"), 0)
	for _, reply := range []*Reply{
		other.Owner.Get(path), other.Owner.Get(path + "/history"), other.Owner.Get(path + "/referents"), other.Owner.Delete(path),
		other.Owner.Patch(path, M{"scoring": M{"notes": "x"}}), other.Owner.Put(path+"/referents/"+other.Person("referents", "R"), nil),
		other.Owner.Put("classes/"+other.Named("classes", "1A")+"/students/"+student, nil),
		other.Owner.Get(school.Owner.Path()), other.Owner.Get("users/" + school.Owner.UserID), other.Owner.Get("students/not-an-id"),
	} {
		reply.Refused(http.StatusNotFound, "NOT_FOUND")
	}
}

func TestAWriteAndItsAuditEntryStandOrFallTogether(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path := "rooms/" + school.Named("rooms", "Hall")
	before := school.Owner.Get("rooms").Text
	school.Observe(func(statement string) error {
		if strings.HasPrefix(statement, "INSERT INTO audit_entries") {
			return errors.New("disk full")
		}
		return nil
	}, func() {
		body := M{"configuration": M{"name": "Gym"}}
		for _, reply := range []*Reply{school.Owner.Post("rooms", body), school.Owner.Patch(path, body), school.Owner.Delete(path)} {
			reply.Refused(http.StatusInternalServerError, "INTERNAL")
		}
	})
	Equal(t, school.Owner.Get("rooms").Text, before)
}
