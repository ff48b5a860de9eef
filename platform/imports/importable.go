package imports

import "steward/platform/httpapi"

// Importable returns the keys of the entities that the caller may import.
func Importable(c *httpapi.Call, importers []*Importer) (keys []string) {
	for _, entry := range listImportable(c, importers) {
		keys = append(keys, entry.Entity)
	}
	return keys
}
