package students

import (
	"steward/modules/school"
	"steward/platform/access"
	"steward/platform/records"
)

// Students are the school's pupils and applicants.
var Students = records.Define[student](
	records.Names{Key: "students", Module: "students", Label: "Students", Noun: "student"},
	records.Person,
	records.ToldApartBy(Student.Enrollment.StudentNumber),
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
