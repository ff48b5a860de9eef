// Package students holds students, their guardians, and their places in classes.
package students

import (
	"steward/modules/school"
	"steward/platform/access"
	"steward/platform/imports"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Module is the module students.
var Module = manifest.Module{
	Key: "students", Feature: "Students", Needs: []string{"school"},
	Packages: []string{"school", "complete"},

	Entities: []*records.Entity{Students, Referents},
	Links:    []records.Linker{Guardianships, Places},
	Tables: []*records.Table{
		records.DefineDocuments(Students, "documents", "student_documents"),
		records.DefineDocuments(Referents, "documents", "referent_documents"),
	},
	Importers: []*imports.Importer{StudentImport, ReferentImport},
	Before: map[*records.Entity]records.Rule{
		Students: school.CheckPersonDates(school.Stay{
			First: Student.Enrollment.EnrollmentDate, Last: Student.Enrollment.ExitDate,
		}),
		Referents: school.CheckPersonDates(),
	},
	Profiles: []access.ProfileKind{{Key: ReferentProfile, Home: "family"}, {Key: StudentProfile, Home: "family"}},
	Routes:   routes,
}
