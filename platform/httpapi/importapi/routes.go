// Package importapi puts importers on routes.
package importapi

import (
	"strings"

	"steward/platform/httpapi"
	"steward/platform/imports"
	"steward/platform/module"
	"steward/platform/store/lists"
)

// Routes declares the routes of each importer, and those that they share.
func Routes(r *httpapi.Router, importers []*imports.Importer) {
	r.Group("Imports")
	for _, importer := range importers {
		mount(r, importer)
	}
	list := httpapi.Run(func(c *module.Context, paging lists.Paging) (lists.List[imports.Importable], error) {
		return lists.PageOf(imports.ListImportable(c, importers), paging), nil
	})
	r.GET("imports", "List the entities that you may import", list, httpapi.Members)
	r.GET("imports/progress/:id", "See how far your import with this progressKey has come",
		httpapi.RunByID(imports.ReadProgress), httpapi.Members)
}

// Needs is what an importer's routes ask of a caller.
func Needs(i *imports.Importer, more ...httpapi.Option) []httpapi.Option {
	more = append(more, httpapi.Needs(i.Entity.To(i.Action)), httpapi.Aggregate)
	if i.Roles != nil {
		more = append(more, httpapi.Roles(i.Roles...))
	}
	return more
}

func mount(r *httpapi.Router, i *imports.Importer) {
	run := httpapi.RunOnFile(imports.Parse, func(c *module.Context, file imports.File, options imports.Options) (imports.SheetResult, error) {
		progress, stop := imports.Track(c, options.ProgressKey)
		defer stop()
		return i.Run(c, file, options, progress)
	})
	path, many := i.Entity.Key+"/import", strings.ToLower(i.Entity.Label)
	// A repeated import changes nothing, so it is its own replay.
	r.POST(path, "Import "+many+" from CSV, TSV or XLSX, all or none", run, Needs(i, httpapi.Replay(run))...)
	r.POST(path+"/columns", "See how the columns of a file of "+many+" would be matched",
		httpapi.RunOnFile(imports.Parse, i.Describe), Needs(i, httpapi.Repeatable)...)
	r.GET(path+"/template", "Download an empty file of "+many+" to fill in", httpapi.Run(i.Template), Needs(i)...)
}
