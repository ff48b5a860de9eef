package records

import (
	"github.com/go-json-experiment/json"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// Delete removes a record, with its links and files.
func (e *Entity) Delete(c *module.Context, target Target) error {
	stored, err := e.loadFresh(c, e.To("delete"), target)
	if err != nil {
		return err
	}
	if err := e.remove(c, "", stored); err != nil || !e.isPerson() {
		return err
	}
	return e.erase(c, stored.id)
}

// erase takes a person's values off the trail, with those of the records that were merged into theirs.
func (e *Entity) erase(c *module.Context, id string) error {
	merges, err := store.Column[string](c.Tx, sqlpart.New("SELECT details FROM {audit_entries} e WHERE record_id = ? AND event = ?", id, e.Key+mergedEvent))
	for i := 0; i < len(merges) && err == nil; i++ {
		var details map[string]string
		if err = json.Unmarshal([]byte(merges[i]), &details); err == nil {
			err = e.erase(c, details["mergedId"])
		}
	}
	if err != nil {
		return err
	}
	return audit.EraseRecord(c.Tx, c.Actor, e.Key, id)
}

func (e *Entity) remove(c *module.Context, step string, stored *row) error {
	change := Change{Before: stored.asValues(), Step: step}
	if err := runRules(c, e.before, change); err != nil {
		return err
	}
	if err := e.RequireUnused(c, stored.id); err != nil {
		return err
	}
	if err := e.auditLostLinks(c, stored.id); err != nil {
		return err
	}
	// The files go with the record, also those that the caller may not read.
	if err := c.Tx.WithReadAll(func() error { return e.releaseFiles(c, stored.id) }); err != nil {
		return err
	}
	for _, table := range []string{customValues, ImportKeys} {
		if _, err := c.Tx.Delete(table, sqlpart.New("record_id = ?", stored.id)); err != nil {
			return err
		}
	}
	if _, err := c.Tx.Delete(e.Key, sqlpart.New("id = ?", stored.id)); store.IsReferenced(err) {
		return fault.InUse
	} else if err != nil {
		return err
	}
	if err := tenancy.UntieRecord(c.Tx, c.Actor, e.Key, stored.id); err != nil {
		return err
	}
	if err := c.Audit(e.event("deleted", stored.id, nil, nil)); err != nil {
		return err
	}
	return runRules(c, e.after, change)
}
