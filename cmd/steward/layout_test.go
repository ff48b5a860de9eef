package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules"
)

// dependencies maps each package of the project to all that it imports, directly or not.
func dependencies(t *testing.T) map[string][]string {
	t.Helper()
	listing, err := exec.CommandContext(t.Context(), "go", "list", "-f", `{{.ImportPath}} {{join .Deps " "}}`, "steward/...").Output()
	Must(t, err)
	packages := map[string][]string{}
	for line := range strings.Lines(string(listing)) {
		words := strings.Fields(line)
		packages[words[0]] = words[1:]
	}
	return packages
}

func TestImportsRunOneWay(t *testing.T) {
	t.Parallel()
	mayImport := map[string][]string{}
	for _, m := range modules.All {
		mayImport[m.Key] = slices.Concat([]string{m.Key}, m.Needs, m.Uses)
	}
	layers := []string{"platform", "migrations", "web", "modules", "seed", "cmd", "bench"}
	packages := dependencies(t)
	for name, imports := range packages {
		from := strings.Split(name, "/")
		for _, imported := range imports {
			to := strings.Split(imported, "/")
			if to[0] != "steward" {
				continue
			}
			if slices.Index(layers, to[1]) > slices.Index(layers, from[1]) {
				t.Errorf("%s imports %s, which is above it", name, imported)
			}
			if from[1] == "modules" && to[1] == "modules" && len(from) > 2 && !slices.Contains(mayImport[from[2]], to[2]) {
				t.Errorf("%s imports %s, which it does not need", name, imported)
			}
		}
	}
	Contains(t, strings.Join(packages["steward/modules/students"], " "), "steward/modules/school")
	Lacks(t, strings.Join(packages["steward/platform/access"], " ")+" ",
		"database/sql", "gorm.io", "labstack/echo", "steward/platform/store ")
	for _, name := range []string{"module", "records", "imports"} {
		Lacks(t, strings.Join(packages["steward/platform/"+name], " "), "labstack/echo", "steward/platform/httpapi")
	}
	Lacks(t, strings.Join(packages["steward/cmd/steward"], " "), "apptest", "kin-openapi")
}
