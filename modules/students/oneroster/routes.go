package oneroster

import (
	"steward/modules/students"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/httpapi/importapi"
	"steward/platform/imports"
	"steward/platform/module"
)

func routes(r *httpapi.Router) {
	run := httpapi.RunOnFile(Parse, func(c *module.Context, roster Files, options Options) (RosterResult, error) {
		progress, stop := imports.Track(c, options.ProgressKey)
		defer stop()
		return Import(c, roster, options, progress)
	})
	download := httpapi.Run(func(c *module.Context, _ httpapi.None) (files.Attachment, error) { return export(c) })
	r.Group("Imports")
	r.POST("students/import/roster", "Import a zip of OneRoster or School Data Sync files, all or none",
		run, importapi.Needs(students.StudentImport, httpapi.Replay(run))...)
	r.GET("students/export/roster", "Export the roster as OneRoster 1.2", download, httpapi.Needs(exporting))
}
