package conventions

import (
	"fmt"
	"go/ast"
	"path"
	"regexp"
	"strings"
	"testing"
)

// forbidden holds, by the end of their names, what a module may not use, and what it does in its place.
var forbidden = map[string]string{
	"store.Find":        "read with Rows",
	"store.First":       "read with Rows",
	".Source":           "read with Rows",
	"access.Reading":    "read with Rows, or with Unguarded",
	".SetPolicyContext": "leave the row policies on",
	".WithReadAll":      "leave the row policies on",
	"Services.DB":       "work in the context's transaction",
	"module.AsOperator": "act as a member",
	".Operate":          "act as a member",
	".NewRow":           "write with the table's Save or Write",
	".Seed":             "write with the entity's Create or BulkWriter",
	"field.At":          "name a declared field",
}

var (
	bracedName = regexp.MustCompile(`\{>?(\w+)\}`)
	fieldPath  = regexp.MustCompile(`^([a-z]+)\.[a-z][A-Za-z]*$`)
	tableWrite = regexp.MustCompile(`^[tT]x\.(Insert|InsertNew|InsertAll|SaveAll|Update|Delete)$`)
	routesFile = regexp.MustCompile(`(^|_)routes\.go$`)
)

type checker struct {
	tables, scopes map[string]bool
	found          []string
}

func newChecker(t *testing.T, sources []source) *checker {
	t.Helper()
	c := &checker{tables: tableNames(t), scopes: map[string]bool{"others": true}}
	for _, s := range sources {
		ast.Inspect(s.file, func(node ast.Node) bool {
			if declared, ok := node.(*ast.Field); ok && declared.Tag != nil && strings.Contains(declared.Tag.Value, `about:"`) {
				c.scopes[strings.ToLower(declared.Names[0].Name)] = true
			}
			return true
		})
	}
	return c
}

func (c *checker) check(s source) {
	report := func(node ast.Node, format string, args ...any) {
		c.found = append(c.found, fmt.Sprintf("%s:%d: ", s.path, s.files.Position(node.Pos()).Line)+fmt.Sprintf(format, args...))
	}
	ast.Inspect(s.file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.ImportSpec:
			if strings.Contains(node.Path.Value, "platform/httpapi") && !routesFile.MatchString(path.Base(s.path)) {
				report(node, "only routes.go may know HTTP")
			}
			return false
		case *ast.SelectorExpr:
			for ending, instead := range forbidden {
				if strings.HasSuffix(nameOf(node), ending) {
					report(node, "uses %s; %s", ending, instead)
				}
			}
		case *ast.CallExpr:
			if tableWrite.MatchString(nameOf(node.Fun)) && !isOwnTable(node.Args[0]) {
				report(node, "writes past the rules; give the Name of an OwnTable, or use Save, Write or Set")
			}
			// These are checked when the program starts.
			return nameOf(node.Fun) != "records.SortedBy"
		case *ast.BasicLit:
			if problem := c.problemIn(node); problem != "" {
				report(node, "%s", problem)
			}
		}
		return true
	})
}

func isOwnTable(table ast.Expr) bool { return strings.HasSuffix(nameOf(table), ".Name") }

func (c *checker) problemIn(literal ast.Node) string {
	text := textOf(literal)
	for _, match := range bracedName.FindAllStringSubmatch(text, -1) {
		if c.tables[match[1]] {
			return "names the table " + match[1] + "; read with Rows, or with Unguarded"
		}
	}
	if strings.HasSuffix(text, " {") || text == "{" {
		return "builds the name of a table; read with Rows, or with Unguarded"
	}
	if match := fieldPath.FindStringSubmatch(text); match != nil && c.scopes[match[1]] {
		return "spells out the field " + text + "; name a declared field"
	}
	return ""
}

func TestNoModuleGoesAroundTheGuardedWays(t *testing.T) {
	t.Parallel()
	sources := sourcesIn(t, "modules")
	c := newChecker(t, sources)
	for _, s := range sources {
		c.check(s)
	}
	if len(c.found) > 0 {
		t.Error("\n" + strings.Join(c.found, "\n"))
	}
}

func TestEachWayAroundIsFound(t *testing.T) {
	t.Parallel()
	sources := sourcesIn(t, "modules")
	for code, wanted := range map[string]string{
		`import "steward/platform/httpapi"`:                "only routes.go",
		`var _ = sqlpart.New("SELECT * FROM {donors} d")`:  "names the table donors",
		`var _ = sqlpart.Concat("SELECT * FROM {", table)`: "builds the name",
		`var _ = Donors.Source`:                            "uses .Source",
		`var _ = store.First[Receipt](c.Tx, "id = ?", id)`: "uses store.First",
		`var _ = c.Tx.Update(Refunds.Table, row, where)`:   "writes past the rules",
		`var _ = c.Tx.Delete("donors", where)`:             "writes past the rules",
		`var _ = draft["profile.lastname"]`:                "spells out the field",
		`var _ = values[field.At(path)]`:                   "uses field.At",
	} {
		c := newChecker(t, sources)
		c.check(parse(t, "modules/sample/rules.go", "package sample\n"+code))
		if len(c.found) != 1 || !strings.Contains(c.found[0], wanted) {
			t.Errorf("%s: found %q, want one with %q", code, c.found, wanted)
		}
	}
}
