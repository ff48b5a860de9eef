package oneroster

import (
	"steward/modules/students"
	"steward/platform/httpapi"
	"steward/platform/httpapi/importapi"
	"steward/platform/imports"
	"steward/platform/module"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Part is the part of the module students that this package holds.
var Part = manifest.Module{Routes: func(r *httpapi.Router) {
	run := httpapi.RunOnFile(Parse, func(c *module.Context, files Files, options Options) (RosterResult, error) {
		progress, stop := imports.Track(c, options.ProgressKey)
		defer stop()
		return Import(c, files, options, progress)
	})
	r.Group("Imports")
	r.POST("students/import/roster", "Import a zip of OneRoster or School Data Sync files, all or none", run, importapi.Needs(students.StudentImport, httpapi.Replay(run))...)
	r.GET("students/export/roster", "Export the roster as OneRoster 1.2", httpapi.Run(export), httpapi.Needs(students.Students.To(records.ExportAction)))
}}
