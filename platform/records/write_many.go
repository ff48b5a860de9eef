package records

import (
	"fmt"
	"maps"
	"slices"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Set changes fields of many records, by their ids, with one statement for each different change.
// The caller must write the scope of each field that changes.
func (e *Entity) Set(c *module.Context, step string, changes map[string]Values) error {
	var writes []pendingWrite
	for ids := range slices.Chunk(slices.Sorted(maps.Keys(changes)), store.MaxListed) {
		some, err := e.loadPending(c, sqlpart.In("r.id", ids), func(id string) Values { return changes[id] })
		if err != nil {
			return err
		}
		writes = append(writes, some...)
	}
	for _, write := range writes {
		for field := range write.given {
			if write.rights.Write&field.scopeBit == 0 {
				return errOutOfReach
			}
		}
	}
	return e.saveAll(c, step, writes)
}

// pendingWrite is a record with all its fields, and what is to change in it.
type pendingWrite struct {
	fields *shape
	before Values
	given  edits
	rights access.Rights
}

// loadPending reads the records that meet a condition, within the caller's reach or not. It leaves
// out those that would not change.
func (e *Entity) loadPending(c *module.Context, where sqlpart.Part, valuesOf func(id string) Values) ([]pendingWrite, error) {
	r, err := e.newRow(c, true)
	if err != nil {
		return nil, err
	}
	var writes []pendingWrite
	query := sqlpart.Concat(r.selecting(r.granted.CoverOfAny(c.Viewer, "r.id")), " WHERE ", where, " ORDER BY r.id")
	err = c.Tx.Each(query, func(from store.Row) error {
		if err := r.scan(from); err != nil {
			return err
		}
		write := pendingWrite{r.shape, r.asValues(), r.editsOf(valuesOf(r.id)), r.rights()}
		write.given.dropUnchanged(write.before)
		if len(write.given) > 0 {
			writes = append(writes, write)
		}
		return nil
	})
	return writes, err
}

// saveAll is save for many records.
func (e *Entity) saveAll(c *module.Context, step string, writes []pendingWrite) error {
	for _, write := range writes {
		if err := write.fields.refine(c, e.before, step, write.given, write.before); err != nil {
			return err
		}
	}
	writes = slices.DeleteFunc(writes, func(write pendingWrite) bool { return len(write.given) == 0 })
	if err := e.updateAll(c, step, writes); err != nil {
		return err
	}
	return c.InBulk(func() error {
		for _, write := range writes {
			if err := e.afterWrite(c, "updated", step, write.before.ID(), write.given, write.before); err != nil {
				return err
			}
		}
		return nil
	})
}

func (e *Entity) updateAll(c *module.Context, step string, writes []pendingWrite) error {
	update := func(given edits, ids ...string) error {
		values := given.columns()
		values["version"], values["updated_at"] = sqlpart.New("version + 1"), c.Tx.Stamp()
		_, err := c.Tx.Update(e.Key, values, sqlpart.In("id", ids))
		return err
	}
	idsByChange, changes := map[string][]string{}, map[string]edits{}
	for _, write := range writes {
		id := write.before.ID()
		// A merge is judged as a whole, since halfway through it any record may be out of reach.
		if own, other := write.given.moveReach(); (own || other) && step != MergeStep {
			if err := e.withoutSelfGain(c, id, write.given, func() error { return update(write.given, id) }); err != nil {
				return err
			}
			continue
		}
		key := fmt.Sprintf("%#v", write.given.columns())
		idsByChange[key], changes[key] = append(idsByChange[key], id), write.given
	}
	for key, ids := range idsByChange {
		for some := range slices.Chunk(ids, store.MaxListed) {
			if err := update(changes[key], some...); err != nil {
				return err
			}
		}
	}
	return nil
}

// checkWritable is the last net under a module's own checks.
func (e *Entity) checkWritable(c *module.Context, scope access.Bits, ids []string) error {
	writable := c.Access.To(e.Entity).Writable(c.Viewer, "r.id", scope)
	if writable.Is(sqlpart.True) {
		return nil
	}
	for some := range slices.Chunk(slices.Compact(slices.Sorted(slices.Values(ids))), store.MaxListed) {
		count, err := c.Tx.Count(sqlpart.Concat(e.Source, " r WHERE ", sqlpart.And(sqlpart.In("r.id", some), writable)))
		if count != len(some) {
			return fault.OrElse(err, fault.ForbiddenFields.WithLogDetail("a record is out of reach"))
		}
	}
	return nil
}
