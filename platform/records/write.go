package records

import (
	"maps"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

var errOutOfReach = fault.ForbiddenFields.WithLogDetail("the record would be out of reach")

// Create makes a record under an action. fixed holds the values that it must have.
func (e *Entity) Create(c *module.Context, body strict.Groups, action string, fixed Values) (Record, error) {
	need := e.To(action)
	if err := need.CheckUnion(c.Access); err != nil {
		return Record{}, err
	}
	if err := e.CheckWritable(maps.Keys(body), c.Access.To(e.Entity).Union); err != nil {
		return Record{}, err
	}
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
	id, err := e.insert(c, fields, given, action)
	if err != nil {
		return Record{}, err
	}
	return e.showWritten(c, need, id, body)
}

// ShowCreated answers a create that is repeated, if the caller could still make that record.
func (e *Entity) ShowCreated(c *module.Context, body strict.Groups, action, id string) (Record, error) {
	made, err := e.load(c, e.To(action), id, false)
	if err != nil {
		return Record{}, err
	}
	if err := e.CheckWritable(maps.Keys(body), made.rights()); err != nil {
		return Record{}, err
	}
	return made.answer(c)
}

func (e *Entity) prepareNew(c *module.Context, fields *shape, given edits, fixed Values, problems *fault.Problems) {
	fields.complete(given, fixed, problems)
	// Of the narrow reaches, only assigned covers a record that nothing refers to yet.
	granted := c.Access.To(e.Entity)
	writable := granted.Through(0).Plus(granted.Through(e.ReachIndex(access.ReachAssigned))).Write
	fields.requireCustom(given, writable, problems)
	fields.settle(given, nil, problems)
}

func (e *Entity) insert(c *module.Context, fields *shape, given edits, action string) (id string, err error) {
	if err := fields.refine(c, e.before, "", given, nil); err != nil {
		return "", err
	}
	// The assignment comes first, since a row policy lets the row in only if it is within reach.
	id, assigned := store.NewID(), e.ReachIndex(access.ReachAssigned)
	createsAssigned := c.Access.To(e.Entity).Through(assigned).Actions&e.ActionBit(action) != 0
	if createsAssigned && e.Reaches[assigned].From.Entity == e.Key {
		if err := tenancy.Assign(c.Tx, c.Caller, c.MemberID, e.Key, id); err != nil {
			return "", err
		}
	}
	if err := c.Tx.Insert(e.Key, given.newRow(id, c.Tx.Stamp())); err != nil {
		return "", err
	}
	return id, e.afterWrite(c, "created", "", id, given, nil)
}

func (given edits) newRow(id string, now store.Instant) store.Values {
	values := given.columns()
	values["id"], values["version"], values["created_at"], values["updated_at"] = id, 1, now, now
	return values
}

// Update merges groups of fields into a record.
func (e *Entity) Update(c *module.Context, target Target, body strict.Groups) (Record, error) {
	need := e.ToWrite(access.AnyScope)
	stored, err := e.load(c, need, target.ID, true)
	if err != nil {
		return Record{}, err
	}
	if err := e.CheckWritable(maps.Keys(body), stored.rights()); err != nil {
		return Record{}, err
	}
	if err := target.IfMatch.CheckVersion(stored.version, stored.updatedAt); err != nil {
		return Record{}, err
	}
	var problems fault.Problems
	given := stored.readGroups(body, &problems)
	stored.settle(given, stored.asValues(), &problems)
	if err := e.checkAgainstStore(c, given, problems); err != nil {
		return Record{}, err
	}
	if err := e.save(c, "", stored, given); err != nil {
		return Record{}, err
	}
	if len(given) == 0 {
		return stored.answer(c)
	}
	return e.showWritten(c, need, stored.id, body)
}

// Step is a change to a record or row whose values code works out, such as an approval.
type Step struct {
	// Name is its Change.Step, and names it in the history. Without one it counts as an edit.
	Name string
	// Need is what the caller must have on the record. Write is not asked for beside it.
	Need access.Need
	// Decide is given all the fields, and returns those to set.
	Decide func(c *module.Context, stored Values) (Values, error)
}

// Act takes a step on a record.
func (e *Entity) Act(c *module.Context, target Target, step Step) (Record, error) {
	stored, err := e.loadFresh(c, step.Need, target)
	if err != nil {
		return Record{}, err
	}
	values, err := step.Decide(c, stored.asValues())
	if err != nil {
		return Record{}, err
	}
	return e.saveAndShow(c, step.Need, step.Name, stored, stored.editsOf(values))
}

func (e *Entity) saveAndShow(c *module.Context, need access.Need, step string, stored *row, given edits) (Record, error) {
	if err := e.save(c, step, stored, given); err != nil {
		return Record{}, err
	}
	if len(given) == 0 {
		return stored.answer(c)
	}
	return e.ShowWritten(c, need, stored.id)
}

// save is the one way in which a single record changes. It leaves in given what was written.
func (e *Entity) save(c *module.Context, step string, stored *row, given edits) error {
	before := stored.asValues()
	given.dropUnchanged(before)
	if err := stored.refine(c, e.before, step, given, before); err != nil || len(given) == 0 {
		return err
	}
	values := given.columns()
	values["version"], values["updated_at"] = stored.version+1, c.Tx.Stamp()
	err := e.withoutSelfGain(c, stored.id, given, func() error {
		_, err := c.Tx.Update(e.Key, values, sqlpart.New("id = ?", stored.id))
		return err
	})
	if err != nil {
		return err
	}
	return e.afterWrite(c, verbOf(step), step, stored.id, given, before)
}

// verbOf names a change in the history. A merge has an entry of its own beside the change.
func verbOf(step string) string {
	if step == "" || step == MergeStep {
		return "updated"
	}
	return step
}

// afterWrite does what goes with a write to the entity's own table.
func (e *Entity) afterWrite(c *module.Context, verb, step, id string, given edits, before Values) error {
	if err := saveCustomValues(c.Tx, id, given, before); err != nil {
		return err
	}
	change := Change{Before: before, After: given.over(before), Step: step}
	change.After[idKey] = id
	if photo := e.photo(); photo != nil && photo.In(before) != nil && change.Touches(photo) {
		if err := c.ReleaseFile(id, before.Text(photo.valueKey())); err != nil {
			return err
		}
	}
	if err := c.Audit(e.event(verb, id, given, before)); err != nil {
		return err
	}
	return runRules(c, e.after, change)
}

func (e *Entity) loadFresh(c *module.Context, need access.Need, target Target) (*row, error) {
	stored, err := e.load(c, need, target.ID, true)
	if err != nil {
		return nil, err
	}
	return stored, target.IfMatch.CheckVersion(stored.version, stored.updatedAt)
}

// ShowWritten refuses a write that has left its record outside the reach that allowed it.
func (e *Entity) ShowWritten(c *module.Context, need access.Need, id string) (Record, error) {
	return e.showWritten(c, need, id, nil)
}

func (e *Entity) showWritten(c *module.Context, need access.Need, id string, body strict.Groups) (Record, error) {
	written, err := e.load(c, need, id, false)
	if err == nil {
		err = e.CheckWritable(maps.Keys(body), written.rights())
	}
	if fault.As(err) != nil {
		return Record{}, errOutOfReach
	} else if err != nil {
		return Record{}, err
	}
	return written.answer(c)
}

// checkAgainstStore reports the problems so far, then bad references, then taken values.
func (e *Entity) checkAgainstStore(c *module.Context, given edits, problems fault.Problems) error {
	if err := e.checkReferences(c, given, problems); err != nil {
		return err
	}
	for _, field := range e.fieldsWhere(func(f *Field) bool { return f.isUnique && given[f] != nil }) {
		taken, err := c.Tx.Count(sqlpart.New(e.Source+" r WHERE r."+field.column+" = ?", given[field]))
		if taken > 0 || err != nil {
			return fault.OrElse(err, fault.Taken(field.Path(), textValueTaken.With("noun", e.Noun, "field", field.Path())))
		}
	}
	return nil
}

// Seed stores a record for the demo, with no check and no audit entry.
func (e *Entity) Seed(batch *store.Batch, now store.Instant, values Values) (id string, err error) {
	id = store.NewID()
	return id, batch.Insert(e.Key, e.editsOf(values).newRow(id, now))
}
