package conventions

import (
	"flag"
	"fmt"
	"go/ast"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var update = flag.String("update", "", "write unguarded.txt again in the packages under this `folder`, such as modules")

const listName = "unguarded.txt"

// reasonAt holds the calls that go past the caller's access, each with the place of its reason.
var reasonAt = map[string]int{
	"Unguarded": 1, "WriteUnguarded": 1, "AppendUnguarded": 1, "DeleteUnguarded": 1, "AsSystem": 0,
}

func callsPastAccess(t *testing.T, s source, tables map[string]bool) (lines []string) {
	t.Helper()
	called := map[ast.Node]bool{}
	ast.Inspect(s.file, func(node ast.Node) bool {
		if _, goesPast := reasonPlace(node); goesPast && !called[node] {
			t.Errorf("%s passes %s on without calling it", s.path, nameOf(node))
		}
		call, ok := node.(*ast.CallExpr)
		if !ok {
			return true
		}
		at, goesPast := reasonPlace(call.Fun)
		if !goesPast {
			return true
		}
		called[call.Fun] = true
		what := nameOf(call.Fun)
		if what == "records.Unguarded" {
			what = textOf(call.Args[0])
			if !tables[what] {
				t.Errorf("%s: Unguarded must spell out the name of a table", s.path)
			}
		}
		reason := textOf(call.Args[at])
		if len(strings.Fields(reason)) < 4 {
			t.Errorf("%s: %s must spell out its reason, as a sentence", s.path, nameOf(call.Fun))
		}
		lines = append(lines, fmt.Sprintf("%s: %s: %s\n", path.Base(s.path), what, reason))
		return true
	})
	return lines
}

func reasonPlace(node ast.Node) (at int, goesPast bool) {
	_, name, _ := strings.Cut(nameOf(node), ".")
	at, goesPast = reasonAt[name]
	return at, goesPast
}

// A new call changes its package's list, and so cannot pass a review unseen. -v prints them all.
func TestEveryReadPastAccessIsListed(t *testing.T) {
	t.Parallel()
	tables, lists := tableNames(t), map[string]string{}
	for _, s := range sourcesIn(t, "modules") {
		lines := callsPastAccess(t, s, tables)
		lists[path.Dir(s.path)] += strings.Join(lines, "")
		for _, line := range lines {
			_, _ = fmt.Fprint(t.Output(), strings.TrimPrefix(path.Dir(s.path), "modules/"), "/", line)
		}
	}
	for folder, list := range lists {
		name := filepath.Join(root, folder, listName)
		if *update != "" && strings.HasPrefix(folder, *update) {
			rewrite(t, name, list)
		}
		stored, _ := os.ReadFile(filepath.Clean(name)) // A package without such calls has no list.
		if difference := cmp.Diff(string(stored), list); difference != "" {
			t.Errorf("%s/%s is out of date; review this, then run with -update modules:\n%s", folder, listName, difference)
		}
	}
}

func rewrite(t *testing.T, name, list string) {
	t.Helper()
	if list == "" {
		_ = os.Remove(name) // It may not exist.
	} else if err := os.WriteFile(name, []byte(list), 0o600); err != nil {
		t.Fatal(err)
	}
}
