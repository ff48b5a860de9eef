package school_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestSetUpIsWrittenByTheOfficeAndReadByTheSchool(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	secretary := school.Join("secretary")
	readers := []*Client{school.Join("principal"), school.Join("teacher"), school.Join("external_teacher"), school.Join("student"), school.Join("referent")}
	outsiders := []*Client{school.Join("staff"), school.Join("external_staff"), school.Join("accountant"), school.Join("admissions")}
	for _, entity := range []string{"academic_years", "departments", "grades", "rooms", "curricula", "classes"} {
		body := M{"configuration": M{"name": "North"}}
		if entity == "academic_years" {
			body = M{"configuration": M{"name": "2026/27", "startsOn": "2026-09-01", "endsOn": "2027-06-30"}}
		}
		id := secretary.Create(entity, body)
		for _, reader := range readers {
			Equal(t, reader.IDs(entity), []string{id})
			reader.Post(entity, body).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
			reader.Patch(entity+"/"+id, body).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
			reader.Delete(entity+"/"+id).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		}
		for _, outsider := range outsiders {
			outsider.Get(entity).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
		}
		secretary.Delete(entity + "/" + id).Is(http.StatusNoContent)
	}
}

func TestEmployeesReadOnlyTheirOwnRecord(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	secretary, principal := school.Join("secretary"), school.Join("principal")
	for role, entity := range map[string]string{"teacher": "teachers", "external_teacher": "teachers", "staff": "staff"} {
		colleague := entity + "/" + secretary.Create(entity, M{"anagraphic": M{"firstName": "A", "lastName": "B"}})
		employee := school.JoinAs(entity, school.Person(entity, "Own"), role)
		own, change := entity+"/"+employee.RecordID, M{"employment": M{"jobTitle": "Head"}}
		Equal(t, employee.IDs(entity), []string{employee.RecordID})
		SameSet(t, employee.Get(own).Groups(""), "anagraphic", "contacts", "documents", "sensitive", "employment", "others")
		employee.Get(colleague).Refused(http.StatusNotFound, "NOT_FOUND")
		employee.Patch(own, change).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
		principal.Get(colleague).OK()
		principal.Patch(colleague, change).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
		secretary.Patch(colleague, change).OK()
	}
}
