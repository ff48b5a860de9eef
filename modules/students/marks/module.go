// Package marks holds assessments, the marks given in them, and report cards.
package marks

import (
	"steward/modules/school"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Part is the part of the module students that this package holds.
var Part = manifest.Module{
	Tables:    []*records.Table{Marks},
	OwnTables: []*records.OwnTable{Assessments},
	After:     map[*records.Entity]records.Rule{school.AcademicYears: followTerms},
	Routes:    routes,
}
