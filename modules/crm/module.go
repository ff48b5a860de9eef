// Package crm holds what was said to donors, and what is to be followed up.
package crm

import (
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Module is the module crm.
var Module = manifest.Module{
	Key: "crm", Feature: "CRM", Needs: []string{"donors"},
	Packages: []string{"complete"}, AddOns: []string{"crm"},

	Entities: []*records.Entity{Interactions},
	Before:   map[*records.Entity]records.Rule{Interactions: reopen},
	Routes:   routes,
}
