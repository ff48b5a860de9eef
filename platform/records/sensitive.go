package records

import (
	"steward/platform/audit"
	"steward/platform/module"
)

// readKind is how sensitive values left the server.
type readKind string

const (
	readOfRecord readKind = "record"
	readInList   readKind = "list"
	readInExport readKind = "export"
)

// sensitiveRead is what one answer has shown of an entity's sensitive scope.
type sensitiveRead struct {
	kind readKind
	ids  []string
	// askedAbout holds the fields that a list went by, since a total tells of records that the page does not show.
	askedAbout []string
	// ofChanges says that the values were those of audit entries.
	ofChanges bool
}

func (r *row) showsSensitive() bool { return r.shownScopes()&r.entity.ScopeBit(SensitiveScope) != 0 }

// auditSensitiveRead records nothing if nothing was shown or asked.
func (e *Entity) auditSensitiveRead(c *module.Context, read sensitiveRead) {
	if len(read.ids)+len(read.askedAbout) == 0 {
		return
	}
	details := map[string]any{"kind": read.kind}
	if len(read.askedAbout) > 0 {
		details["fields"] = read.askedAbout
	}
	if read.ofChanges {
		details["ofChanges"] = true
	}
	c.AuditLater(audit.Event{
		Name: "access.sensitive_read", Entity: e.Key, RecordIDs: read.ids, Scopes: []string{SensitiveScope}, Details: details,
	})
}
