package records

import (
	"slices"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/sqlpart"
	"steward/platform/store"
	"steward/platform/tenancy"
)

func (e *Entity) create(c *guard.Call, body guard.Groups, action string, fixed map[string]any) (Record, error) {
	fields, err := e.shapeFor(c)
	if err != nil {
		return Record{}, err
	}
	var problems fault.Problems
	given := fields.readGroups(body, &problems)
	fields.complete(given, fixed, &problems)
	// Of the narrow reaches, only assigned covers a record that nothing refers to yet.
	granted, assigned := c.Access.To(e.Entity), e.ReachIndex(access.ReachAssigned)
	fields.requireCustom(given, granted.Through(0).Plus(granted.Through(assigned)).Write, &problems)
	fields.settle(given, nil, &problems)
	if err := e.checkAgainstStore(c, given, problems); err != nil {
		return Record{}, err
	}
	c.ResultID = store.NewID()
	if err := c.Tx.Insert(e.Key, given.newRow(c.ResultID, c.Tx.Stamp())); err != nil {
		return Record{}, err
	}
	if err := e.afterWrite(c, "created", c.ResultID, given, nil); err != nil {
		return Record{}, err
	}
	if granted.Through(assigned).Actions&e.ActionBit(action) != 0 {
		if err := tenancy.AssignCreator(c.Tx, c.Caller, e.Key, c.ResultID); err != nil {
			return Record{}, err
		}
	}
	return e.ShowWritten(c, c.ResultID)
}

func (given edits) newRow(id string, now store.Instant) store.Values {
	values := given.columns()
	values["id"], values["version"], values["created_at"], values["updated_at"] = id, 1, now, now
	return values
}

func (e *Entity) patch(c *guard.Call, body guard.Groups) (Record, error) {
	stored, err := e.loadFresh(c)
	if err != nil {
		return Record{}, err
	}
	var problems fault.Problems
	given := stored.readGroups(body, &problems)
	stored.settle(given, stored.asValues(), &problems)
	if err := e.checkAgainstStore(c, given, problems); err != nil {
		return Record{}, err
	}
	return e.update(c, stored, given)
}

func (e *Entity) update(c *guard.Call, stored *row, given edits) (Record, error) {
	if len(given) == 0 {
		return stored.answer(c)
	}
	values := given.columns()
	values["version"], values["updated_at"] = stored.version+1, c.Tx.Stamp()
	if _, err := c.Tx.Update(e.Key, values, sqlpart.New("id = ?", stored.id)); err != nil {
		return Record{}, err
	}
	if err := e.afterWrite(c, "updated", stored.id, given, stored.asValues()); err != nil {
		return Record{}, err
	}
	return e.ShowWritten(c, stored.id)
}

// afterWrite does what goes with a write to the entity's own table.
func (e *Entity) afterWrite(c *guard.Call, verb, id string, given edits, before Values) error {
	if err := saveCustomValues(c.Tx, id, given); err != nil {
		return err
	}
	change := Change{Before: before, After: given.over(before)}
	if change.After["id"] = id; e.photo() != nil {
		if old := before.Text(e.photo().path()); old != "" && change.Touches(e.photo().path()) {
			if err := c.ReleaseFile(id, old); err != nil {
				return err
			}
		}
	}
	if err := c.Audit(e.event(verb, id, given, before)); err != nil {
		return err
	}
	for _, rule := range e.rules {
		if err := rule(c, change); err != nil {
			return err
		}
	}
	return nil
}

func (e *Entity) loadFresh(c *guard.Call) (*row, error) {
	stored, err := e.load(c, c.ID("id"))
	if err != nil {
		return nil, err
	}
	return stored, checkFresh(c, stored.version)
}

// ShowWritten refuses a write that has left its record outside the reach that allowed it.
func (e *Entity) ShowWritten(c *guard.Call, id string) (Record, error) {
	record, err := e.Show(c, id)
	if fault.As(err) != nil {
		return Record{}, fault.ForbiddenFields.Noting("the record would be out of reach")
	}
	return record, err
}

func (e *Entity) delete(c *guard.Call, _ guard.None) (none guard.None, err error) {
	stored, err := e.loadFresh(c)
	if err != nil {
		return none, err
	}
	if err := e.auditLostLinks(c, stored.id); err != nil {
		return none, err
	}
	if err := e.releaseFiles(c, stored.id); err != nil {
		return none, err
	}
	if _, err := c.Tx.Delete(customValues, sqlpart.New("record_id = ?", stored.id)); err != nil {
		return none, err
	}
	if _, err := c.Tx.Delete(e.Key, sqlpart.New("id = ?", stored.id)); store.IsReferenced(err) {
		return none, fault.InUse
	} else if err != nil {
		return none, err
	}
	if err := tenancy.UntieRecord(c.Tx, c.Actor, e.Key, stored.id); err != nil {
		return none, err
	}
	if err := c.Audit(e.event("deleted", stored.id, nil, nil)); err != nil || !e.isPerson {
		return none, err
	}
	return none, audit.EraseRecord(c.Tx, c.Actor, e.Key, stored.id)
}

// checkAgainstStore reports the problems so far, then bad references, then taken values.
func (e *Entity) checkAgainstStore(c *guard.Call, given edits, problems fault.Problems) error {
	if err := e.checkReferences(c, given, problems); err != nil {
		return err
	}
	for _, field := range e.fieldsWhere(func(f *Field) bool { return f.isUnique && given[f] != nil }) {
		taken, err := c.Tx.Count(sqlpart.New(e.Source+" r WHERE r."+field.column+" = ?", given[field]))
		if taken > 0 || err != nil {
			return fault.OrElse(err, fault.Taken(field.path(), "Another %s has this %s", e.Noun, field.path()))
		}
	}
	return nil
}

func (e *Entity) event(verb, id string, given edits, before Values) audit.Event {
	event := audit.Event{Name: e.Key + "." + verb, Entity: e.Key, RecordID: id, Changes: audit.Changes{}}
	for field, value := range given {
		event.Changes[field.path()] = audit.Change{From: field.appendValue(nil, before[field.path()]), To: field.appendValue(nil, value)}
		event.Scopes = append(event.Scopes, field.scope)
	}
	slices.Sort(event.Scopes)
	event.Scopes = slices.Compact(event.Scopes)
	return event
}

// Seed stores a record for the demo, with no check and no audit entry.
func (e *Entity) Seed(batch *store.Batch, now store.Instant, values Values) (id string, err error) {
	id = store.NewID()
	return id, batch.Insert(e.Key, e.editsOf(values).newRow(id, now))
}
