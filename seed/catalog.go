// Package seed holds what a new installation starts from: packages, preset roles, first tenants
// and the demo.
package seed

import (
	"errors"
	"fmt"
	"slices"

	"steward/platform/access"
	"steward/platform/module/manifest"
)

// Catalog joins the program's modules and entities to its packages and presets.
func Catalog(modules []manifest.Module, entities []*access.Entity) (*access.Catalog, error) {
	catalog := &access.Catalog{
		Packages: []access.Bundle{{Key: "school", Label: "School"}, {Key: "ngo", Label: "NGO"}, {Key: "complete", Label: "Complete"}},
		AddOns: []access.Bundle{
			{Key: "projects", Label: "Projects"}, {Key: "fundraising", Label: "Fundraising"}, {Key: "crm", Label: "CRM"},
		},
		Entities: entities, OwnerRole: "admin",
	}
	for _, m := range neededFirst(modules) {
		catalog.Modules = append(catalog.Modules, access.Module{Key: m.Key, Feature: m.Feature, Needs: m.Needs})
		if err := errors.Join(offer(catalog, m, m.Packages, catalog.Packages), offer(catalog, m, m.AddOns, catalog.AddOns)); err != nil {
			return nil, err
		}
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

// offer puts a module, and those that it needs, into some of the bundles.
func offer(catalog *access.Catalog, m manifest.Module, keys []string, bundles []access.Bundle) error {
	for _, key := range keys {
		bundle := access.FindBundle(bundles, key)
		if bundle == nil {
			return fmt.Errorf("the module %s names the unknown package or add-on %q", m.Key, key)
		}
		bundle.Modules = catalog.WithNeeded(append(bundle.Modules, m.Key))
	}
	return nil
}

// neededFirst keeps the order, but for moving each module behind those that it needs.
func neededFirst(modules []manifest.Module) (sorted []manifest.Module) {
	add := func(key string) {
		hasKey := func(m manifest.Module) bool { return m.Key == key }
		if at := slices.IndexFunc(modules, hasKey); at >= 0 && !slices.ContainsFunc(sorted, hasKey) {
			sorted = append(sorted, modules[at])
		}
	}
	for _, m := range modules {
		for _, key := range m.Needs {
			add(key)
		}
		add(m.Key)
	}
	return sorted
}
