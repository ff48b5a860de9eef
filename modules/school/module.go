// Package school holds how a school is organised, and who works there.
package school

import (
	"steward/platform/access"
	"steward/platform/imports"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Module is the module school.
var Module = manifest.Module{
	Key: "school", Feature: "School",
	Packages: []string{"school", "complete"},

	Entities: []*records.Entity{Classes, Teachers, Staff, AcademicYears, Departments, Grades, Rooms, Curricula},
	Links:    []records.Linker{Posts},
	Tables: []*records.Table{
		StudyPlans,
		records.DefineDocuments(Teachers, "documents", "teacher_documents"),
		records.DefineDocuments(Staff, "documents", "staff_documents"),
	},
	Importers: []*imports.Importer{TeacherImport, StaffImport},
	Before:    map[*records.Entity]records.Rule{Teachers: checkEmployeeDates, Staff: checkEmployeeDates},
	After:     map[*records.Entity]records.Rule{AcademicYears: records.OnEdit(checkYear)},
	Profiles:  []access.ProfileKind{{Key: TeacherProfile, IsEmployee: true, Home: "teacher"}},
	Routes:    routes,
}
