package students_test

import (
	"database/sql"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/seed"
)

const largeTables = `(students|referents|class_students|guardian_links|audit_entries)`

// wholeTenant matches a step of a plan that reads all of a tenant's rows in one of the large tables, on either database.
var wholeTenant = regexp.MustCompile(`(?m)^(SCAN|SEARCH) (` + largeTables + `|class_\w+|member\w*)\b[^(\n]*(\(tenant_id=\?\))?$` +
	`|Seq Scan on ` + largeTables + `\b|(using|on) ` + largeTables + `_\w+.*\n *Index Cond: \(tenant_id = [^()]*(\(.*::text, true\))?\)$`)

var placeholder = regexp.MustCompile(`\$\d+`)

// explainer returns the plans of the statements that a request causes. PostgreSQL's are the generic
// ones, which it keeps for a prepared statement, under the policies.
func explainer(t *testing.T, server *Server, tenantID string) func(*Client, string) string {
	t.Helper()
	conn, err := Raw(t, server.Store).Conn(t.Context())
	Must(t, err)
	t.Cleanup(func() { Must(t, conn.Close()) })
	run := func(statement string) { _, err := conn.ExecContext(t.Context(), statement); Must(t, err) }
	if PostgresURL() != "" {
		run("ANALYZE students, referents, classes, class_students, class_teachers, guardian_links, member_ties, audit_entries; SET plan_cache_mode = force_generic_plan")
		run("SET ROLE steward_restricted; SET steward.tenant = '" + tenantID + "'")
	}
	prepared := 0
	return func(client *Client, path string) (steps string) {
		for _, statement := range server.Statements(func() { client.Get(path).OK() }) {
			count := len(slices.Compact(slices.Sorted(slices.Values(placeholder.FindAllString(statement, -1)))))
			if prepared++; PostgresURL() == "" {
				steps += lastColumn(t, conn, "EXPLAIN QUERY PLAN "+statement, slices.Repeat([]any{""}, count+strings.Count(statement, "?"))...)
			} else {
				run(fmt.Sprint("PREPARE plan", prepared, " AS ", statement))
				steps += lastColumn(t, conn, fmt.Sprintf("EXPLAIN (COSTS OFF) EXECUTE plan%d(NULL%s)", prepared, strings.Repeat(", NULL", count-1)))
			}
		}
		return steps
	}
}

func lastColumn(t *testing.T, conn *sql.Conn, query string, args ...any) (lines string) {
	t.Helper()
	rows, err := conn.QueryContext(t.Context(), query, args...)
	Must(t, err)
	defer func() { Must(t, rows.Close()) }()
	columns, err := rows.Columns()
	Must(t, err)
	for rows.Next() {
		var line string
		Must(t, rows.Scan(append(slices.Repeat([]any{new(any)}, len(columns)-1), &line)...))
		lines += line + "\n"
	}
	Must(t, rows.Err())
	return lines
}

func TestANarrowReachNeverReadsTheWholeSchool(t *testing.T) {
	t.Parallel()
	// SQLite's plans do not depend on the amount of data. PostgreSQL's statistics must not outlive the test.
	server, size := Start(t), 100
	if PostgresURL() != "" {
		server, size = StartOn(t, NewStore(t)), 5000
	}
	demo, err := seed.Demo(t.Context(), server.Env, size, Password)
	Must(t, err)
	school := demo.Tenants[0].ID
	plans := explainer(t, server, school)
	admin, teacher, parent := server.Login("admin@demo.example", school), server.Login("teacher@demo.example", school), server.Login("referent@demo.example", school)
	id := parent.IDs("students")[0]
	student := "students/" + id
	paths := []string{"students", "students?sort=-createdAt&q=rossi", "referents", student, student + "/referents", "classes/" + admin.IDs(student + "/classes")[0] + "/students"}
	if PostgresURL() == "" {
		// On PostgreSQL the demo's trail is too short for an index to pay.
		paths = append(paths, student+"/history")
		Equal(t, wholeTenant.FindString(plans(admin, "admin/audit?recordId="+id)+plans(admin, "admin/audit?event=students.updated")), "")
	}
	for _, client := range []*Client{teacher, parent} {
		for _, path := range paths {
			if steps := plans(client, path); wholeTenant.MatchString(steps) {
				t.Errorf("%s: %s, in:\n%s", path, wholeTenant.FindString(steps), steps)
			}
		}
	}
	// An admin's list does read the whole school, in the order of an index.
	steps := plans(admin, "students")
	Equal(t, wholeTenant.MatchString(steps), true)
	Contains(t, steps, "students_by_name")
}
