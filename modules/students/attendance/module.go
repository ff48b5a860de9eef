// Package attendance holds class registers, and what the office and families learn from them.
package attendance

import (
	"steward/modules/students"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Part is the part of the module students that this package holds.
var Part = manifest.Module{
	Tables: []*records.Table{Entries, rates, registerStatuses},
	Before: map[*records.Entity]records.Rule{students.Students: dropVoid},
	Routes: routes,
}
