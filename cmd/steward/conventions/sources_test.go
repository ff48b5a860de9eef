package conventions

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

const root = "../../.."

// source is one parsed file of a module. path starts at the project's root.
type source struct {
	path  string
	file  *ast.File
	files *token.FileSet
}

func parse(t *testing.T, path string, text any) source {
	t.Helper()
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, filepath.Join(root, path), text, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	return source{path, file, files}
}

func sourcesIn(t *testing.T, folder string) (sources []source) {
	t.Helper()
	err := fs.WalkDir(os.DirFS(root), folder, func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") {
			sources = append(sources, parse(t, path, nil))
		}
		return err
	})
	if err != nil || len(sources) == 0 {
		t.Fatalf("read %s: %v", folder, err)
	}
	return sources
}

var createTable = regexp.MustCompile(`CREATE TABLE (\w+)`)

func tableNames(t *testing.T) map[string]bool {
	t.Helper()
	paths, _ := filepath.Glob(root + "/migrations/*.sql")
	names := map[string]bool{}
	for _, path := range paths {
		text, err := os.ReadFile(filepath.Clean(path))
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range createTable.FindAllSubmatch(text, -1) {
			names[string(match[1])] = true
		}
	}
	return names
}

// textOf returns the value of a string literal, and "" for anything else.
func textOf(node ast.Node) string {
	literal, ok := node.(*ast.BasicLit)
	if !ok || literal.Kind != token.STRING {
		return ""
	}
	text, _ := strconv.Unquote(literal.Value) // The parser has checked it.
	return text
}

// nameOf returns the last two words of a selector, such as records.Unguarded or Tx.Insert.
func nameOf(node ast.Node) string {
	selector, ok := node.(*ast.SelectorExpr)
	if !ok {
		return ""
	}
	switch owner := selector.X.(type) {
	case *ast.Ident:
		return owner.Name + "." + selector.Sel.Name
	case *ast.SelectorExpr:
		return owner.Sel.Name + "." + selector.Sel.Name
	}
	return "." + selector.Sel.Name
}
