package oneroster

import (
	"steward/modules/students"
	"steward/platform/guard"
	"steward/platform/imports"
	"steward/platform/records"
)

// Module is the part of the module students that this package holds.
var Module = records.Module{Routes: func(r *guard.Router) {
	run := guard.HandleFile(Parse, func(c *guard.Call, files Files, options Options) (RosterResult, error) {
		progress, stop := imports.Track(c, options.ProgressKey)
		defer stop()
		return Import(c, files, options, progress)
	})
	r.Group("Imports")
	r.POST("students/import/roster", "Import a zip of OneRoster or School Data Sync files, all or none", run, students.StudentImport.Needs(guard.Replay(run))...)
	r.GET("students/export/roster", "Export the roster as OneRoster 1.2", guard.Handle(export), guard.Action(students.Students.Entity, records.ExportAction))
}}
