package backup

import (
	"cmp"
	"fmt"
	"strings"

	"steward/platform/files"
	"steward/platform/store"
)

// entry is an upload, or some rows of one table and one tenant.
type entry struct {
	upload          files.Key
	tenantID, table string
}

func rowsEntry(tenantID, table string, part int) string {
	return fmt.Sprintf("%s/%s/%s/%d.jsonl", rowsFolder, cmp.Or(tenantID, globalFolder), table, part)
}

func uploadEntry(key files.Key) string { return uploadFolder + "/" + string(key) }

// parseEntry takes only ids for an upload's key, so no archive can name a path of its own.
func parseEntry(name string) (_ entry, ok bool) {
	parts := strings.Split(name, "/")
	switch {
	case len(parts) != 4:
		return entry{}, false
	case parts[0] == uploadFolder:
		return entry{upload: files.KeyOf(parts[1], parts[2], parts[3])}, areIDs(parts[1:]...)
	case parts[1] == globalFolder:
		return entry{tenantID: store.Global, table: parts[2]}, parts[0] == rowsFolder
	}
	return entry{tenantID: parts[1], table: parts[2]}, parts[0] == rowsFolder && areIDs(parts[1])
}

func areIDs(texts ...string) bool {
	for _, text := range texts {
		if parsed, ok := store.ParseID(text); !ok || parsed != text {
			return false
		}
	}
	return true
}
