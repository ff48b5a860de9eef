// Package school holds how a school is organised, and who works there.
package school

import (
	"steward/platform/httpapi"
	"steward/platform/records"
)

// Module is the module school.
var Module = records.Module{
	Entities: []*records.Entity{Classes, Teachers, Staff, AcademicYears, Departments, Grades, Rooms, Curricula},
	Links:    []records.Linker{Posts},
	Tables: []*records.Table{
		StudyPlans,
		records.DefineDocuments(Teachers, "documents", "teacher_documents"),
		records.DefineDocuments(Staff, "documents", "staff_documents"),
	},
	Before: map[*records.Entity]records.Rule{Teachers: CheckPersonDates, Staff: CheckPersonDates},
	After:  map[*records.Entity]records.Rule{AcademicYears: checkYear},
	Routes: func(r *httpapi.Router) {
		lookups(r)
		mountDepartmentGrades(r)
	},
}

func named(key, label, noun string) records.Names {
	return records.Names{Key: key, Module: "school", Label: label, Noun: noun}
}
