package records

import (
	"steward/platform/audit"
	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/sqlpart"
	"steward/platform/store"
	"steward/platform/tenancy"
)

func (e *Entity) delete(c *guard.Call, _ guard.None) (guard.None, error) {
	stored, err := e.loadFresh(c)
	if err != nil {
		return guard.None{}, err
	}
	return guard.None{}, e.remove(c, stored)
}

func (e *Entity) remove(c *guard.Call, stored *row) error {
	for _, rule := range e.before {
		if err := rule(c, Change{Before: stored.asValues()}); err != nil {
			return err
		}
	}
	if err := e.auditLostLinks(c, stored.id); err != nil {
		return err
	}
	// The files go with the record, also those that the caller may not read.
	if err := c.Tx.Oversee(func() error { return e.releaseFiles(c, stored.id) }); err != nil {
		return err
	}
	if _, err := c.Tx.Delete(customValues, sqlpart.New("record_id = ?", stored.id)); err != nil {
		return err
	}
	if _, err := c.Tx.Delete(e.Key, sqlpart.New("id = ?", stored.id)); store.IsReferenced(err) {
		return fault.InUse
	} else if err != nil {
		return err
	}
	if err := tenancy.UntieRecord(c.Tx, c.Actor, e.Key, stored.id); err != nil {
		return err
	}
	if err := c.Audit(e.event("deleted", stored.id, nil, nil)); err != nil || !e.isPerson {
		return err
	}
	return audit.EraseRecord(c.Tx, c.Actor, e.Key, stored.id)
}
