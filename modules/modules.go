// Package modules lists the modules of the program.
package modules

import (
	"steward/modules/crm"
	"steward/modules/donations"
	"steward/modules/donors"
	"steward/modules/projects"
	"steward/modules/school"
	"steward/modules/students"
	"steward/modules/students/attendance"
	"steward/modules/students/enrollment"
	"steward/modules/students/fees"
	"steward/modules/students/marks"
	"steward/modules/students/oneroster"
	"steward/platform/module/manifest"
)

// All is in the order in which the app shows the modules' entities.
var All = []manifest.Module{
	students.Module.With(enrollment.Part, attendance.Part, marks.Part, fees.Part, oneroster.Part),
	school.Module,
	projects.Module,
	donors.Module,
	donations.Module,
	crm.Module,
}
