package promises

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strings"

	. "steward/cmd/steward/apptest"
)

// notData matches the routes that describe the program or the moment, and those that make a file.
var notData = regexp.MustCompile(
	`^(admin/(audit|alerts|mail|permission-matrix)|catalog|imports)|/(export|template|roster|pdf|receipt|journal|photo)$`)

func (p *program) readAs(email string) (readers []reader) {
	var routes []struct{ Method, Path, Class string }
	Must(p.t, json.Unmarshal([]byte(p.run("routes", "--json")), &routes))
	var paths []string
	for _, route := range routes {
		path, isAPI := strings.CutPrefix(route.Path, "/api/v1/")
		if isAPI && route.Method == http.MethodGet && route.Class == "tenant" && !notData.MatchString(path) {
			paths = append(paths, path)
		}
	}
	slices.Sort(paths)
	_, tenants := p.signIn(email)
	for _, code := range slices.Sorted(maps.Keys(tenants)) {
		readers = append(readers, reader{email, code, tenants[code].org, tenants[code].readAll(paths)})
	}
	return readers
}

// readAll reads each list, and all that hangs on its first and last rows. Lists sort before their rows.
func (c caller) readAll(patterns []string) (answers []answer) {
	// below has, for a pattern that ends in a parameter, the paths of rows that stand for it.
	below := map[string][]string{}
	for _, pattern := range patterns {
		paths := []string{pattern}
		if last := strings.LastIndex(pattern, "/:"); last >= 0 {
			_, rest, _ := strings.Cut(pattern[last+1:], "/")
			paths = nil
			for _, row := range below[pattern[:last]] {
				paths = append(paths, strings.TrimSuffix(row+"/"+rest, "/"))
			}
		}
		for _, path := range paths {
			got := c.call(http.MethodGet, path, "", nil)
			answers = append(answers, got)
			for _, id := range outerIDs(got.Body) {
				below[pattern] = append(below[pattern], path+"/"+id)
			}
		}
	}
	return answers
}

func outerIDs(body any) (ids []string) {
	page, _ := body.(M)
	rows, _ := page["data"].([]any)
	for i, row := range rows {
		if fields, _ := row.(M); fields["id"] != nil && (i == 0 || i == len(rows)-1) {
			ids = append(ids, fmt.Sprint(fields["id"]))
		}
	}
	return ids
}
