// Package school holds how a school is organised, and who works there.
package school

import "steward/platform/records"

// Module is the module school.
var Module = records.Module{
	Entities: []*records.Entity{Classes, Teachers, Staff, AcademicYears, Departments, Grades, Rooms},
	Links:    []records.Linker{classTeachers},
}

func named(key, label, noun string) records.Names {
	return records.Names{Key: key, Module: "school", Label: label, Noun: noun}
}
