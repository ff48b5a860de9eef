package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/messages"
)

var repository = os.DirFS("../..")

// sourcesIn maps the paths under some folders that end in a suffix to their content, leaving tests out.
func sourcesIn(t *testing.T, suffix *regexp.Regexp, folders ...string) map[string][]byte {
	t.Helper()
	sources := map[string][]byte{}
	for _, folder := range folders {
		Must(t, fs.WalkDir(repository, folder, func(name string, _ fs.DirEntry, err error) error {
			isTest := strings.Contains(name, "test.") || strings.Contains(name, "/apptest/")
			if err == nil && suffix.MatchString(name) && !isTest {
				sources[name], err = fs.ReadFile(repository, name)
			}
			return err
		}))
	}
	return sources
}

func parsedProgram(t *testing.T) map[string]*ast.File {
	t.Helper()
	files := map[string]*ast.File{}
	for name, source := range sourcesIn(t, regexp.MustCompile(`\.go$`), "platform", "modules", "seed", "cmd") {
		file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.SkipObjectResolution)
		Must(t, err)
		files[name] = file
	}
	return files
}

func definitionsByKey() map[string]*messages.Definition {
	byKey := map[string]*messages.Definition{}
	for _, definition := range messages.Definitions() {
		byKey[definition.Key] = definition
	}
	return byKey
}

func literal(node ast.Expr) string { return strings.Trim(types.ExprString(node), `"`) }

func isDefine(call *ast.CallExpr) bool {
	return strings.HasPrefix(types.ExprString(call.Fun), "messages.Define")
}

// textVariables maps package.variable to the key of its text.
func textVariables(files map[string]*ast.File) map[string]string {
	keys := map[string]string{}
	for _, file := range files {
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.ValueSpec); ok && len(spec.Values) == 1 {
				if call, ok := spec.Values[0].(*ast.CallExpr); ok && isDefine(call) {
					keys[file.Name.Name+"."+spec.Names[0].Name] = literal(call.Args[0])
				}
			}
		}
	}
	return keys
}

// A textUse is one mention of a text's variable, with the names that a With on it gives.
type textUse struct {
	key    string
	params []string
}

func textUses(file *ast.File, keys map[string]string) (uses []textUse) {
	ast.PreorderStack(file, nil, func(node ast.Node, above []ast.Node) bool {
		var name string
		switch node := node.(type) {
		case *ast.Ident:
			name = file.Name.Name + "." + node.Name
		case *ast.SelectorExpr:
			name = types.ExprString(node)
		}
		if keys[name] == "" {
			return true
		}
		use := textUse{key: keys[name]}
		switch parent := above[len(above)-1].(type) {
		case *ast.ValueSpec:
			return false
		case *ast.SelectorExpr:
			if parent.Sel.Name == "Key" {
				return false
			}
			if call, ok := above[len(above)-2].(*ast.CallExpr); ok && parent.Sel.Name == "With" {
				for pair := range slices.Chunk(call.Args, 2) {
					use.params = append(use.params, literal(pair[0]))
				}
			}
		}
		uses = append(uses, use)
		return false
	})
	return uses
}

func TestEveryTextIsTranslated(t *testing.T) {
	t.Parallel()
	for _, definition := range messages.Definitions() {
		if err := definition.Check(); err != nil {
			t.Errorf("%s: %v", definition.Key, err)
		}
	}
}

func TestEveryTextIsUsedWithItsParams(t *testing.T) {
	t.Parallel()
	files, definitions := parsedProgram(t), definitionsByKey()
	keys, unused := textVariables(files), definitionsByKey()
	Equal(t, len(keys), len(definitions))
	for name, file := range files {
		for _, use := range textUses(file, keys) {
			delete(unused, use.key)
			slices.Sort(use.params)
			if wanted := definitions[use.key].ParamNames(); !slices.Equal(use.params, wanted) {
				t.Errorf("%s gives %s the params %v, and it takes %v", name, use.key, use.params, wanted)
			}
		}
	}
	for key := range unused {
		t.Errorf("nothing uses the text %s", key)
	}
}

func TestNoErrorOrTextIsMadeByHand(t *testing.T) {
	t.Parallel()
	handMade := regexp.MustCompile(`fault\.(Field)?Error\{|[^\]]messages\.Text\{[^}]|(refusal|problem)\.Message \+?= `)
	for name, source := range sourcesIn(t, regexp.MustCompile(`\.go$`), "platform", "modules", "seed", "cmd") {
		if found := handMade.Find(source); found != nil && path.Dir(name) != "platform/base/fault" {
			t.Errorf("%s has %q; use a defined text and a function of fault", name, found)
		}
		if strings.Contains(string(source), "messages.Define") && path.Base(name) != "texts.go" {
			t.Errorf("%s defines a text outside texts.go", name)
		}
	}
}

func TestTheWebAppNamesOnlyKnownKeys(t *testing.T) {
	t.Parallel()
	calls, quoted := regexp.MustCompile(`hasKey\([^)]*\)`), regexp.MustCompile(`'([^']+)'`)
	var named []string
	for _, source := range sourcesIn(t, regexp.MustCompile(`\.tsx?$`), "web/src") {
		for _, key := range quoted.FindAllSubmatch(slices.Concat(calls.FindAll(source, -1)...), -1) {
			named = append(named, string(key[1]))
		}
	}
	Contains(t, strings.Join(named, " "), "request.keyReused")
	definitions := definitionsByKey()
	for _, key := range named {
		if definitions[key] == nil {
			t.Errorf("the web app names the unknown key %s", key)
		}
	}
}
