package records

import (
	"maps"
	"slices"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// Create makes a record on a route that needs the action. Its id is left in the call's ResultID.
func (e *Entity) Create(c *httpapi.Call, body httpapi.Groups, action string, fixed Values) (Record, error) {
	fields, err := e.shapeFor(c)
	if err != nil {
		return Record{}, err
	}
	var problems fault.Problems
	given := fields.readGroups(body, &problems)
	e.prepareNew(c, fields, given, fixed, &problems)
	if err := e.checkAgainstStore(c, given, problems); err != nil {
		return Record{}, err
	}
	if c.ResultID, err = e.insert(c, fields, given, action); err != nil {
		return Record{}, err
	}
	// On a route whose body holds several records, the pipeline has not seen these groups.
	made, err := e.fetch(c, c.ResultID, false)
	if fault.As(err) != nil || (err == nil && (c.Permit(made.rights()) != nil || c.CheckGroups(body, made.rights()) != nil)) {
		return Record{}, errOutOfReach
	} else if err != nil {
		return Record{}, err
	}
	return made.answer(c)
}

func (e *Entity) prepareNew(c *httpapi.Call, fields *shape, given edits, fixed Values, problems *fault.Problems) {
	fields.complete(given, fixed, problems)
	// Of the narrow reaches, only assigned covers a record that nothing refers to yet.
	granted := c.Access.To(e.Entity)
	fields.requireCustom(given, granted.Through(0).Plus(granted.Through(e.ReachIndex(access.ReachAssigned))).Write, problems)
	fields.settle(given, nil, problems)
}

func (e *Entity) insert(c *httpapi.Call, fields *shape, given edits, action string) (id string, err error) {
	if err := fields.refine(c, e.before, given, nil); err != nil {
		return "", err
	}
	// The assignment comes first, since a row policy lets the row in only if it is within reach.
	id, assigned := store.NewID(), e.ReachIndex(access.ReachAssigned)
	if c.Access.To(e.Entity).Through(assigned).Actions&e.ActionBit(action) != 0 && e.Reaches[assigned].From.Entity == e.Key {
		if err := tenancy.Assign(c.Tx, c.Caller, c.MemberID, e.Key, id); err != nil {
			return "", err
		}
	}
	if err := c.Tx.Insert(e.Key, given.newRow(id, c.Tx.Stamp())); err != nil {
		return "", err
	}
	return id, e.afterWrite(c, "created", id, given, nil)
}

var errOutOfReach = fault.ForbiddenFields.WithLogDetail("the record would be out of reach")

func (given edits) newRow(id string, now store.Instant) store.Values {
	values := given.columns()
	values["id"], values["version"], values["created_at"], values["updated_at"] = id, 1, now, now
	return values
}

func (e *Entity) patch(c *httpapi.Call, body httpapi.Groups) (Record, error) {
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
	if err := stored.refine(c, e.before, given, stored.asValues()); err != nil {
		return Record{}, err
	}
	return e.update(c, "updated", stored, given)
}

// Act is the handler of MountAct, for a route that takes a body of its own.
func (e *Entity) Act(c *httpapi.Call, verb string, decide func(*httpapi.Call, Values) (Values, error)) (Record, error) {
	stored, err := e.loadFresh(c)
	if err != nil {
		return Record{}, err
	}
	values, err := decide(c, stored.asValues())
	if err != nil {
		return Record{}, err
	}
	given := stored.editsOf(values)
	given.dropUnchanged(stored.asValues())
	return e.update(c, verb, stored, given)
}

func (e *Entity) update(c *httpapi.Call, verb string, stored *row, given edits) (Record, error) {
	if len(given) == 0 {
		return stored.answer(c)
	}
	if err := e.save(c, verb, stored, given); err != nil {
		return Record{}, err
	}
	return e.ShowWritten(c, stored.id)
}

func (e *Entity) save(c *httpapi.Call, verb string, stored *row, given edits) error {
	values := given.columns()
	values["version"], values["updated_at"] = stored.version+1, c.Tx.Stamp()
	err := e.withoutSelfGain(c, stored.id, given, func() error {
		_, err := c.Tx.Update(e.Key, values, sqlpart.New("id = ?", stored.id))
		return err
	})
	if err != nil {
		return err
	}
	return e.afterWrite(c, verb, stored.id, given, stored.asValues())
}

// withoutSelfGain refuses an edit that would move a record into a reach in which the editor holds more.
func (e *Entity) withoutSelfGain(c *httpapi.Call, id string, given edits, write func() error) error {
	if len(e.fieldsWhere(func(f *Field) bool { _, changes := given[f]; return changes && f.movesReach })) == 0 {
		return write()
	}
	return c.WithoutGainOn(c.Tx, e.Entity, id, write)
}

// afterWrite does what goes with a write to the entity's own table.
func (e *Entity) afterWrite(c *httpapi.Call, verb, id string, given edits, before Values) error {
	if err := saveCustomValues(c.Tx, id, given, before); err != nil {
		return err
	}
	change := Change{Before: before, After: given.over(before)}
	if change.After["id"] = id; e.photo() != nil {
		if old := before.Text(e.photo().Path()); old != "" && change.Touches(e.photo().Path()) {
			if err := c.ReleaseFile(id, old); err != nil {
				return err
			}
		}
	}
	if err := c.Audit(e.event(verb, id, given, before)); err != nil {
		return err
	}
	for _, rule := range e.after {
		if err := rule(c, change); err != nil {
			return err
		}
	}
	return nil
}

func (e *Entity) loadFresh(c *httpapi.Call) (*row, error) {
	stored, err := e.load(c, c.ID("id"), true)
	if err != nil {
		return nil, err
	}
	return stored, CheckFresh(c, stored.version, store.Instant(stored.updatedAt))
}

// ShowWritten refuses a write that has left its record outside the reach that allowed it.
func (e *Entity) ShowWritten(c *httpapi.Call, id string) (Record, error) {
	written, err := e.load(c, id, false)
	if fault.As(err) != nil {
		return Record{}, errOutOfReach
	} else if err != nil {
		return Record{}, err
	}
	return written.answer(c)
}

// checkAgainstStore reports the problems so far, then bad references, then taken values.
func (e *Entity) checkAgainstStore(c *httpapi.Call, given edits, problems fault.Problems) error {
	if err := e.checkReferences(c, given, problems); err != nil {
		return err
	}
	for _, field := range e.fieldsWhere(func(f *Field) bool { return f.isUnique && given[f] != nil }) {
		taken, err := c.Tx.Count(sqlpart.New(e.Source+" r WHERE r."+field.column+" = ?", given[field]))
		if taken > 0 || err != nil {
			return fault.OrElse(err, e.taken(field))
		}
	}
	return nil
}

func (e *Entity) taken(field *Field) *fault.Error {
	return fault.Taken(field.Path(), "Another %s has this %s", e.Noun, field.Path())
}

func (e *Entity) event(verb, id string, given edits, before Values) audit.Event {
	event := audit.Event{Name: e.Key + "." + verb, Entity: e.Key, RecordID: id, Changes: audit.Changes{}}
	after := given.over(before)
	changed := slices.Collect(maps.Keys(given))
	// The same minor units are another amount in another currency.
	changed = append(changed, e.fieldsWhere(func(f *Field) bool { return f.Kind == Money && f.shownIn(before) != f.shownIn(after) })...)
	for _, field := range changed {
		if field.isHidden || field.isDerived {
			continue
		}
		event.Changes[field.Path()] = audit.Change{From: field.appendValue(nil, field.shownIn(before)), To: field.appendValue(nil, field.shownIn(after))}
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
