package records

import (
	"fmt"
	"maps"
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
	var problems fault.Problems
	given := e.readGroups(body, &problems)
	e.complete(given, fixed, &problems)
	e.checkDates(given, nil, &problems)
	maps.DeleteFunc(given, func(_ *Field, value any) bool { return value == nil })
	if err := e.checkAgainstStore(c, given, problems); err != nil {
		return Record{}, err
	}
	c.ResultID = store.NewID()
	if err := c.Tx.Insert(e.Key, given.newRow(c.ResultID, c.Tx.Stamp())); err != nil {
		return Record{}, err
	}
	if err := c.Audit(e.event("created", c.ResultID, given, nil)); err != nil {
		return Record{}, err
	}
	if c.Access.To(e.Entity).Through(e.ReachIndex(access.ReachAssigned)).Actions&e.ActionBit(action) != 0 {
		if err := tenancy.AssignCreator(c.Tx, c.Caller, e.Key, c.ResultID); err != nil {
			return Record{}, err
		}
	}
	return e.showWritten(c, c.ResultID)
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
	given := e.readGroups(body, &problems)
	e.checkDates(given, stored, &problems)
	maps.DeleteFunc(given, func(field *Field, value any) bool { return value == stored.value(field) })
	if err := e.checkAgainstStore(c, given, problems); err != nil {
		return Record{}, err
	}
	if len(given) == 0 {
		return stored.answer(c)
	}
	values := given.columns()
	values["version"], values["updated_at"] = stored.version+1, c.Tx.Stamp()
	if _, err := c.Tx.Update(e.Key, values, sqlpart.New("id = ?", stored.id)); err != nil {
		return Record{}, err
	}
	if err := c.Audit(e.event("updated", stored.id, given, stored)); err != nil {
		return Record{}, err
	}
	return e.showWritten(c, stored.id)
}

func (e *Entity) loadFresh(c *guard.Call) (*row, error) {
	stored, err := e.load(c, c.ID("id"))
	if err != nil {
		return nil, err
	}
	return stored, stored.checkFresh(c)
}

// showWritten refuses a write that has left its record outside the reach that allowed it.
func (e *Entity) showWritten(c *guard.Call, id string) (Record, error) {
	record, err := e.show(c, id)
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
	if err := problems.Err(); err != nil {
		return err
	}
	for _, field := range e.fieldsWhere(func(f *Field) bool { return f.target != nil && given[f] != nil }) {
		id, _ := given[field].(string)
		nameable, err := field.target.canName(c, id)
		if err != nil {
			return err
		}
		if !nameable {
			problems.Add(field.path(), "must be the id of %s", field.target.aNoun())
		}
	}
	if err := problems.Err(); err != nil {
		return err
	}
	for _, field := range e.fieldsWhere(func(f *Field) bool { return f.isUnique && given[f] != nil }) {
		taken, err := c.Tx.Count(sqlpart.New(e.Source+" r WHERE r."+field.column+" = ?", given[field]))
		if taken > 0 || err != nil {
			conflict := fault.Conflict("Another %s has this %s", e.Noun, field.path())
			conflict.Fields = []fault.FieldError{{Field: field.path(), Message: "is already taken"}}
			return fault.OrElse(err, conflict)
		}
	}
	return nil
}

func (e *Entity) event(verb, id string, given edits, stored *row) audit.Event {
	event := audit.Event{Name: e.Key + "." + verb, Entity: e.Key, RecordID: id, Changes: audit.Changes{}}
	for field, value := range given {
		var before any
		if stored != nil {
			before = stored.value(field)
		}
		event.Changes[field.path()] = audit.Change{From: field.appendValue(nil, before), To: field.appendValue(nil, value)}
		event.Scopes = append(event.Scopes, field.scope)
	}
	slices.Sort(event.Scopes)
	event.Scopes = slices.Compact(event.Scopes)
	return event
}

// Seed stores a record for the demo, with no check and no audit entry. values holds string,
// int64, float64 or bool by scope.field.
func (e *Entity) Seed(batch *store.Batch, now store.Instant, values map[string]any) (id string, err error) {
	given := make(edits, len(values))
	for path, value := range values {
		if e.fields[path] == nil {
			return "", fmt.Errorf("%s has no field %s", e.Key, path)
		}
		given[e.fields[path]] = value
	}
	id = store.NewID()
	return id, batch.Insert(e.Key, given.newRow(id, now))
}
