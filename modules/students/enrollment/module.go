// Package enrollment follows a student through the school: in, from class to class and year to
// year, and out.
package enrollment

import (
	"steward/modules/students"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Part is the part of the module students that this package holds.
var Part = manifest.Module{
	Tables:    []*records.Table{History},
	OwnTables: []*records.OwnTable{rollovers, formerEnrollments},
	// A step, such as a withdrawal or a rollover, sets the dates and writes the history itself.
	Before:    map[*records.Entity]records.Rule{students.Students: records.OnEdit(fillDates)},
	After:     map[*records.Entity]records.Rule{students.Students: records.OnEdit(followEdit)},
	AfterLink: map[records.Linker]records.LinkRule{students.Places: followPlace},
	Routes:    routes,
}
