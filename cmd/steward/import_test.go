package main

import (
	"os"
	"path/filepath"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestImportFromTheCommandLine(t *testing.T) {
	t.Parallel()
	school := Start(t).AddTenant("school")
	send := func(kind, content, flags string) string {
		file := filepath.Join(t.TempDir(), "file")
		Must(t, os.WriteFile(file, []byte(content), 0o600))
		return run(t, school.Store, "import "+kind+" "+file+" --tenant "+school.Code+" "+flags)
	}
	const pupils = "Surname,First name,DOB\nLee,Ada,03/04/2015\n"
	Contains(t, send("students", pupils, ""), "failed: ", `In row 2, column "DOB"`, "set --date-order")
	Contains(t, send("students", pupils, "--date-order dmy --dry-run"), "Created 1", "nothing was saved")
	Equal(t, school.Owner.IDs("students"), nil)
	Contains(t, send("students", pupils, "--date-order dmy --json"), `"created": 1`)
	Equal(t, school.Owner.Get("students").Strings("data.*.anagraphic.dateOfBirth"), []string{"2015-04-03"})
	Contains(t, send("roster", Zip(t, map[string]string{"Teacher.csv": "SIS ID,First Name,Last Name\n1,Tom,Ray\n"}), ""), "Teachers: created 1")
	Contains(t, send("donors", "Surname\nLee", ""), "failed: ", "does not have the module")
	Contains(t, send("pets", pupils, ""), "failed: ", "students, referents")
}
