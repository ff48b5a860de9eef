// Package students holds students, their guardians, and their places in classes.
package students

import (
	"steward/modules/school"
	"steward/platform/access"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/imports"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Students are the school's pupils and applicants.
var Students = records.Define[student](
	records.Names{Key: "students", Module: "students", Label: "Students", Noun: "student"},
	records.Person,
	records.ToldApartBy(records.At("enrollment.studentNumber")),
	records.OwnList,
	records.Action("create", "Create", records.Writes("anagraphic", "sensitive")),
	records.Action("delete", "Delete", records.Writes("anagraphic", "sensitive")),
	records.Action("admit", "Admit applicants", records.Writes("anagraphic", "enrollment")),
	records.Action("link", "Link guardians", records.Writes("contacts")),
	records.Reaches(taughtByCaller, childrenOfCaller, writableChildrenOfCaller, access.Own("students"), access.Assigned("students")),
)

// Referents are parents and other guardians.
var Referents = records.Define[referent](
	records.Names{Key: "referents", Module: "students", Label: "Guardians", Noun: "guardian"},
	records.Person,
	records.Reaches(guardiansOfTaught, access.Own("referents")),
)

// Guardianships are the links between students and their guardians.
var Guardianships = records.DefineLink[GuardianLink](records.Relation{
	Name:  "guardian",
	Owner: records.End{Entity: Students, Key: "studentId", Title: "Guardians"},
	Other: records.End{Entity: Referents, Key: "referentId", Title: "Children"},
	Scope: "contacts", Action: "link",
})

// Places are the students' places in classes.
var Places = records.DefineLink[ClassPlace](records.Relation{
	Name:  "classPlace",
	Owner: records.End{Entity: Students, Key: "studentId", Title: "Classes"},
	Other: records.End{Entity: school.Classes, Key: "classId", Title: "Students"},
	Scope: "enrollment", UnderOther: true,
})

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
	Before:    map[*records.Entity]records.Rule{Students: records.OnEdit(school.CheckPersonDates), Referents: records.OnEdit(school.CheckPersonDates)},
	Routes: func(r *httpapi.Router) {
		recordapi.MountList(r, Students, httpapi.Run(listStudents))
		recordapi.MountLink(r, Guardianships)
		recordapi.MountLink(r, Places)
		recordapi.MountCreate(r, Students, "students/admissions", "Admit an applicant", "admit", records.Values{records.At("enrollment.status"): "applicant"})
	},
}
