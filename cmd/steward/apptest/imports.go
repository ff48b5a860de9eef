package apptest

import (
	"archive/zip"
	"fmt"
	"io"
	"maps"
	"net/http"
	"slices"
	"strings"
)

// Import sends a file to an entity's import, with options such as "dryRun=true".
func (c *Client) Import(entity, content string, options ...string) *Reply {
	c.T.Helper()
	return c.Upload(http.MethodPost, entity+"/import?"+strings.Join(options, "&"), "file.csv", content)
}

// Outcomes wants an import that worked, and returns what became of each row, with spaces between.
func (r *Reply) Outcomes() string {
	r.t.Helper()
	return strings.Join(r.OK().Strings("items.*.outcome"), " ")
}

// Problems wants an import that failed, and returns each error's row and column, and its option if it names one.
func (r *Reply) Problems() (places []string) {
	r.t.Helper()
	for i := range r.Refused(http.StatusBadRequest, "IMPORT_FAILED").Strings("errors.*.row") {
		at := fmt.Sprintf("errors.%d.", i)
		place := strings.TrimSpace(fmt.Sprint(r.Int(at+"row"), " ", r.String(at+"column")))
		if option := r.At(at + "option"); option != nil {
			place += fmt.Sprintf(" (%s)", option)
		}
		places = append(places, place)
	}
	return places
}

// Warnings returns an import's warnings, a line each.
func (r *Reply) Warnings() string {
	r.t.Helper()
	return strings.Join(r.Strings("warnings.*.message"), "\n")
}

// Zip packs files, by their names.
func Zip(t T, files map[string]string) string {
	t.Helper()
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		file, err := archive.Create(name)
		Must(t, err)
		_, err = io.WriteString(file, files[name])
		Must(t, err)
	}
	Must(t, archive.Close())
	return packed.String()
}

// Unzip is the reverse of Zip.
func Unzip(t T, packed string) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(packed), int64(len(packed)))
	Must(t, err)
	files := map[string]string{}
	for _, file := range archive.File {
		opened, err := file.Open()
		Must(t, err)
		content, err := io.ReadAll(opened)
		Must(t, err)
		files[file.Name] = string(content)
	}
	return files
}
