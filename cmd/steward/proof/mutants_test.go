package proof

import (
	"encoding/json"
	"flag"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

var runMutants = flag.Bool("mutants", false, "build the program with each safeguard removed, and want the twin worlds to notice")

// mutants are safeguards to remove. The sources stay as they are: the compiler gets an overlay.
var mutants = []struct{ name, file, with, without string }{
	{"the response filter", "platform/records/row.go", "if readable.Has(i) {", "if readable.Has(i) || true {"},
	{"a reach", "platform/records/scoped_view.go", "return s.granted.Readable(s.caller.Viewer, s.governor, s.needed)", "return sqlpart.True"},
	{"the sort check", "platform/records/query.go", "key, masked := s.column(field, true)", "key, masked := s.unmasked(field, true), true"},
	{"the history filter", "platform/records/trail.go",
		"return readable&entity.ScopeBit(scope) == 0 || readable&entity.ScopeBit(now) == 0", "return scope+now == \"\""},
	{"the tenant", "platform/store/statement.go", `" WHERE tenant_id = " + tenantMark`, `" WHERE '' <> " + tenantMark`},
	{"the rollback", "platform/store/db.go", "conn.finish(false)", "conn.finish(true)"},
}

func TestTheTwinWorldsNoticeAMissingSafeguard(t *testing.T) {
	for _, mutant := range mutants {
		t.Run(mutant.name, func(t *testing.T) {
			root, err := filepath.Abs("../../..")
			Must(t, err)
			source, err := fs.ReadFile(os.DirFS(root), mutant.file)
			Must(t, err)
			Equal(t, strings.Count(string(source), mutant.with), 1)
			if !*runMutants {
				t.Skip("the safeguard is there; -mutants removes it")
			}
			mutated, overlay := filepath.Join(t.TempDir(), "mutated.go"), filepath.Join(t.TempDir(), "overlay.json")
			replacing, err := json.Marshal(M{"Replace": M{filepath.Join(root, mutant.file): mutated}})
			Must(t, err)
			Must(t, os.WriteFile(overlay, replacing, 0o600))
			Must(t, os.WriteFile(mutated, []byte(strings.Replace(string(source), mutant.with, mutant.without, 1)), 0o600))
			run := exec.CommandContext(t.Context(), "go", "test", "-vet=off", "-overlay", overlay, "-run", "MayNotRead//^(teacher.accountant|random|project_manager)", ".") //nolint:gosec // The test wrote the file.
			// Row-level security would stand in for some of these.
			run.Env = append(os.Environ(), "STEWARD_TEST_DATABASE_URL=")
			output, _ := run.CombinedOutput()
			caught := strings.Count(string(output), "with the hidden data:") + strings.Count(string(output), "was refused, and changed")
			if t.Logf("%d requests gave it away", caught); caught == 0 {
				t.Errorf("nothing noticed:\n%.3000s", output)
			}
		})
	}
}
