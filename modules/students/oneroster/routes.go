package oneroster

import (
	"steward/modules/students"
	"steward/platform/httpapi"
	"steward/platform/imports"
	"steward/platform/records"
)

// Module is the part of the module students that this package holds.
var Module = records.Module{Routes: func(r *httpapi.Router) {
	run := httpapi.HandleFile(Parse, func(c *httpapi.Call, files Files, options Options) (RosterResult, error) {
		progress, stop := imports.Track(c, options.ProgressKey)
		defer stop()
		return Import(c, files, options, progress)
	})
	r.Group("Imports")
	r.POST("students/import/roster", "Import a zip of OneRoster or School Data Sync files, all or none", run, students.StudentImport.Needs(httpapi.Replay(run))...)
	r.GET("students/export/roster", "Export the roster as OneRoster 1.2", httpapi.Handle(export), httpapi.Action(students.Students.Entity, records.ExportAction))
}}
