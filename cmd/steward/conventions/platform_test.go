package conventions

import (
	"go/ast"
	"regexp"
	"strings"
	"testing"
)

// moduleWord matches what belongs to a module. The descriptions in struct tags may give examples.
var moduleWord = regexp.MustCompile(`(?i)student|pupil|teacher|referent|guardian|donor|donation|pledge|project|receipt|invoice`)

// readsEnglish holds the files whose lists of words are those that people's spreadsheets have.
var readsEnglish = map[string]bool{"platform/imports/consent.go": true, "platform/imports/tabular/totals.go": true}

func TestThePlatformNamesNoModule(t *testing.T) {
	t.Parallel()
	for _, s := range sourcesIn(t, "platform") {
		ast.Inspect(s.file, func(node ast.Node) bool {
			text := textOf(node)
			if name, isName := node.(*ast.Ident); isName {
				text = name.Name
			}
			if word := moduleWord.FindString(text); word != "" && !readsEnglish[s.path] && !strings.Contains(text, `doc:"`) {
				t.Errorf("%s:%d names %q", s.path, s.files.Position(node.Pos()).Line, word)
			}
			return true
		})
	}
}
