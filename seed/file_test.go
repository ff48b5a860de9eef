package seed_test

import (
	"fmt"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/seed"
)

const twoTenants = `tenants:
  - code: "0042"
    name: Clearwater
    package: ngo
    ownerEmail: chair@clearwater.example
  - code: hill
    name: Hill School
    package: school
    timezone: Europe/Rome
    ownerEmail: head@hill.example
    roles:
      - label: Head Nurse
        inherits: [school-nurse]
      - label: School Nurse
        isDefault: true
        grants:
          - entity: students
            reach: all
            scopes: {anagraphic: READ, sensitive: WRITE}
    invites:
      - email: nurse@hill.example
        roles: [head-nurse]
`

func apply(t *testing.T, server *Server, text string, dryRun bool) (string, error) {
	t.Helper()
	file, err := seed.ParseFile("tenants.yaml", []byte(text))
	if err != nil {
		return "", err
	}
	lines, err := file.Apply(t.Context(), server.Env, dryRun)
	return strings.Join(lines, "\n"), err
}

func TestASeedFileShowsItsDifferenceAndIsSafeToRepeat(t *testing.T) {
	t.Parallel()
	server := Start(t)
	operator := server.Operator()
	run := func(text string, dryRun bool) string {
		report, err := apply(t, server, text, dryRun)
		Must(t, err)
		return report
	}
	planned := run(twoTenants, true)
	Contains(t, planned, "+ tenant 0042", "+ role school-nurse in hill", "+ students.sensitive.write (all)", "+ invite nurse@hill.example")
	Lacks(t, planned, "token")
	Equal(t, operator.IDs("/api/platform/tenants"), nil)

	done := run("\ufeff"+strings.ReplaceAll(twoTenants, "\n", "\r\n"), false)
	Equal(t, run(twoTenants, false), "")
	joined := server.Accept(tokenOf(done[strings.LastIndex(done, "\n"):])).OK()
	nurse := server.Login("nurse@hill.example", joined.String("tenantId"))
	Equal(t, run(twoTenants, false), "")

	edited := strings.NewReplacer("sensitive: WRITE", "sensitive: READ", "package: school", "package: complete").Replace(twoTenants)
	const difference = `~ tenant hill: package "school" -> "complete"
~ role school-nurse in hill: grants
    - students.sensitive.write (all)`
	Equal(t, run(edited, true), difference)
	Equal(t, nurse.Get("permissions").String("students.scopes.sensitive"), "WRITE")
	Equal(t, run(edited, false), difference)
	Equal(t, nurse.Get("permissions").String("students.scopes.sensitive"), "READ")
}

func TestAMistakeInASeedFileNamesItsLineAndSavesNothing(t *testing.T) {
	t.Parallel()
	server := Start(t)
	for _, mistake := range []struct{ from, to, line, says string }{
		{"package: school", "package: gold", "line 8", "gold"},
		{"timezone: Europe/Rome", "timezone: Rome", "line 9", "time zone"},
		{"timezone:", "timeZone:", "line 9", "not a known field"},
		{"timezone: Europe/Rome", "name: Again", "line 9", "given twice"},
		{"code: hill", "code: 0042", "line 6", "repeats the tenant 0042"},
		{"    name: Hill School\n", "", "line 6", "name is required"},
		{"    ownerEmail: head@hill.example\n", "", "line 6", "needs an ownerEmail"},
		{"[school-nurse]", "[matron]", "line 13", "matron"},
		{"isDefault: true", "inherits: [head-nurse]", "line 15", "cycle"},
		{"isDefault: true", "isDefault: perhaps", "line 15", "true or false"},
		{"label: Head Nurse", "label: Teacher", "line 12", "exists"},
		{"reach: all", "reach: galaxy", "line 18", "galaxy"},
		{"sensitive: WRITE", "secrets: WRITE", "line 19", "secrets"},
		{"email: nurse@hill.example", "email: nurse", "line 21", "email address"},
		{"roles: [head-nurse]", "modules: [projects]", "line 21", "projects"},
		{"    package: school", "\tpackage: school", "line ", "tab"},
		{twoTenants, "", "", "empty"},
		{twoTenants, "tenants: &a [*a]", "line 1", "nested"},
	} {
		_, err := apply(t, server, strings.Replace(twoTenants, mistake.from, mistake.to, 1), false)
		Contains(t, fmt.Sprint(err), "tenants.yaml", mistake.line, mistake.says)
	}
	Equal(t, server.Operator().IDs("/api/platform/tenants"), nil)
}
