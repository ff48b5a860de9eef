package imports

import "steward/platform/module"

// Importable is an entity that the caller may import.
type Importable struct {
	Entity string `json:"entity"`
	Label  string `json:"label"`
}

// ListImportable lists what the caller may import.
func ListImportable(c *module.Context, importers []*Importer) (list []Importable) {
	for _, i := range importers {
		if i.Entity.To(i.Action).CheckUnion(c.Access) == nil && (i.Roles == nil || c.Access.HoldsRole(i.Roles)) {
			list = append(list, Importable{i.Entity.Key, i.Entity.Label})
		}
	}
	return list
}

// ImportableKeys is the keys of ListImportable.
func ImportableKeys(c *module.Context, importers []*Importer) (keys []string) {
	for _, entry := range ListImportable(c, importers) {
		keys = append(keys, entry.Entity)
	}
	return keys
}
