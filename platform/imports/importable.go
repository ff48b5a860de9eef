package imports

import "steward/platform/guard"

// Importable returns the keys of the entities that the caller may import.
func Importable(c *guard.Call, importers []*Importer) (keys []string) {
	for _, entry := range listImportable(c, importers) {
		keys = append(keys, entry.Entity)
	}
	return keys
}
