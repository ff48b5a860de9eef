// Package seed holds what a new installation starts from: packages, preset roles, first tenants
// and the demo.
package seed

import "steward/platform/access"

// Catalog joins the program's entities to its modules, packages and presets.
func Catalog(entities []*access.Entity) (*access.Catalog, error) {
	catalog := &access.Catalog{
		Modules: []access.Module{
			{Key: "school", Feature: "School"},
			{Key: "students", Feature: "Students", Needs: []string{"school"}},
			{Key: "projects", Feature: "Projects"},
			{Key: "donors", Feature: "Donors"},
			{Key: "donations", Feature: "Donations", Needs: []string{"donors"}},
			{Key: "crm", Feature: "CRM", Needs: []string{"donors"}},
		},
		Packages: []access.Bundle{
			{Key: "school", Label: "School", Modules: []string{"school", "students"}},
			{Key: "ngo", Label: "NGO", Modules: []string{"projects", "donors", "donations"}},
			{Key: "complete", Label: "Complete", Modules: []string{"school", "students", "projects", "donors", "donations", "crm"}},
		},
		AddOns: []access.Bundle{
			{Key: "projects", Label: "Projects", Modules: []string{"projects"}},
			{Key: "fundraising", Label: "Fundraising", Modules: []string{"donors", "donations"}},
			{Key: "crm", Label: "CRM", Modules: []string{"donors", "crm"}},
		},
		Entities: entities, OwnerRole: "admin",
	}
	for _, preset := range presets {
		role, err := preset.role(entities)
		if err != nil {
			return nil, err
		}
		catalog.Presets = append(catalog.Presets, role)
	}
	return catalog, catalog.Seal()
}
