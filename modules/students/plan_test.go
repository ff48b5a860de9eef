package students_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

// wholeTenant matches a step of a plan that reads all of a tenant's rows in one of the large tables.
var wholeTenant = regexp.MustCompile(`(?m)^(SCAN|SEARCH) (students|referents|class_\w+|guardian_links|member\w*|audit_entries)\b[^(\n]*(\(tenant_id=\?\))?$`)

func TestANarrowReachNeverReadsTheWholeSchool(t *testing.T) {
	t.Parallel()
	if PostgresURL() != "" {
		t.Skip("reads SQLite's plans, which do not depend on the amount of data")
	}
	school := NewTenant(t)
	id := school.Person("students", "Rossi")
	teacher, parent, raw := school.Teacher([]string{id}), school.Guardian([]string{id}, nil), Raw(t, school.Store)
	plans := func(client *Client, path string) (steps string) {
		for _, statement := range school.Statements(func() { client.Get(path).OK() }) {
			rows, err := raw.QueryContext(t.Context(), "EXPLAIN QUERY PLAN "+statement, slices.Repeat([]any{""}, strings.Count(statement, "$")+strings.Count(statement, "?"))...)
			Must(t, err)
			for rows.Next() {
				var step string
				Must(t, rows.Scan(new(int), new(int), new(int), &step))
				steps += step + "\n"
			}
			Must(t, rows.Err())
		}
		return steps
	}
	student := "students/" + id
	for _, client := range []*Client{teacher, parent} {
		for _, path := range []string{
			"students", "students?sort=-createdAt&q=rossi", "referents", student, student + "/referents", student + "/history", "classes/" + teacher.ClassID + "/students",
		} {
			if steps := plans(client, path); wholeTenant.MatchString(steps) {
				t.Errorf("%s: %s, in:\n%s", path, wholeTenant.FindString(steps), steps)
			}
		}
	}
	// An admin's list does read the whole school, in the order of an index.
	steps := plans(school.Owner, "students")
	Equal(t, wholeTenant.MatchString(steps), true)
	Contains(t, steps, "students_by_name")
}
