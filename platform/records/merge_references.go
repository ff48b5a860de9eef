package records

import (
	"slices"

	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// moveReferences makes every record and row that names one record name another, whatever the caller reads.
func (e *Entity) moveReferences(c *module.Context, fromID, toID string) error {
	if err := e.refuseLinked(c, fromID); err != nil {
		return err
	}
	if _, err := c.Tx.Update(ImportKeys, store.Values{"record_id": toID}, sqlpart.New("record_id = ?", fromID)); err != nil {
		return err
	}
	for _, part := range e.registry.parts {
		if move := part.Merges[e]; move != nil {
			if err := move(c, fromID, toID); err != nil {
				return err
			}
		}
	}
	for _, referrer := range e.registry.Entities {
		if err := referrer.moveFields(c, e, fromID, toID); err != nil {
			return err
		}
		for _, table := range referrer.tables {
			if err := table.moveRows(c, e, fromID, toID); err != nil {
				return err
			}
		}
	}
	return nil
}

// refuseLinked keeps a merge from deciding who reaches a record, as moving or dropping a link would.
func (e *Entity) refuseLinked(c *module.Context, id string) error {
	for _, l := range e.links {
		near, _ := l.seenFrom(e)
		if found, err := exists(c.Tx, sqlpart.New("{"+l.table+"} l WHERE "+near.column()+" = ?", id)); found || err != nil {
			return fault.OrElse(err, InUse())
		}
	}
	return nil
}

func (s *shape) referencesTo(target *Entity) []*Field {
	return slices.DeleteFunc(slices.Concat(slices.Concat(s.groups...), s.hidden), func(f *Field) bool {
		return f.target != target || f.isDerived
	})
}

func (e *Entity) moveFields(c *module.Context, merged *Entity, fromID, toID string) error {
	for _, field := range e.referencesTo(merged) {
		moved := func(string) Values { return Values{field.valueKey(): toID} }
		writes, err := e.loadPending(c, sqlpart.New("r."+field.column+" = ?", fromID), moved)
		if err != nil {
			return err
		}
		if err := e.saveAll(c, MergeStep, writes); err != nil {
			return err
		}
	}
	return nil
}

func (t *Table) moveRows(c *module.Context, merged *Entity, fromID, toID string) error {
	if t.IsSummary {
		return nil
	}
	for _, field := range t.referencesTo(merged) {
		rows, err := t.loadStored(c, sqlpart.New("r."+field.column+" = ?", fromID))
		if err != nil {
			return err
		}
		// A file is stored under the id of its record.
		if len(rows) > 0 && t.holdsFiles {
			return InUse()
		}
		changes := make([]Change, len(rows))
		for i, row := range rows {
			changes[i] = Change{Before: row, After: row.With(Values{field.valueKey(): toID}), Step: MergeStep}
		}
		if err := t.applyRule(c, changes...); err != nil {
			return err
		}
		if err := t.write(c, changes...); err != nil {
			return err
		}
		if err := t.audit(c, changes); err != nil {
			return err
		}
	}
	return nil
}
