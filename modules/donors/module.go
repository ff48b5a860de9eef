// Package donors holds the people and organisations who give.
package donors

import (
	"steward/platform/access"
	"steward/platform/imports"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Module is the module donors.
var Module = manifest.Module{
	Key: "donors", Feature: "Donors",
	Packages: []string{"ngo", "complete"},

	Entities:  []*records.Entity{Donors},
	OwnTables: []*records.OwnTable{distinctions},
	Before:    map[*records.Entity]records.Rule{Donors: requireName},
	Importers: []*imports.Importer{Import},
	Profiles:  []access.ProfileKind{{Key: DonorProfile, Home: "donor"}},
	Routes:    routes,
}
