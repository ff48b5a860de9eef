package records

import (
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/module"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Create adds a row to a record. In a top-level table the body names the record.
func (t *Table) Create(c *module.Context, parentID string, body strict.Fields) (Record, error) {
	start := Values{}
	if !t.IsTopLevel {
		if _, err := c.Require(t.Writers(), parentID); err != nil {
			return Record{}, err
		}
		start[t.parent.valueKey()] = parentID
	}
	given, err := t.read(c, body, nil)
	if err != nil {
		return Record{}, err
	}
	return t.Add(c, "", given.over(start))
}

// Add saves one new row, and answers with it.
func (t *Table) Add(c *module.Context, step string, values Values) (Record, error) {
	if err := t.Save(c, Change{After: values, Step: step}); err != nil {
		return Record{}, err
	}
	return t.Show(c, values.ID())
}

func (t *Table) read(c *module.Context, body strict.Fields, stored Values) (edits, error) {
	var problems fault.Problems
	given := edits{}
	if t.readFields("", strict.Object(body), given, &problems); stored == nil {
		t.complete(given, nil, &problems)
	}
	t.settle(given, stored, &problems)
	return given, t.checkReferences(c, given, problems)
}

func (t *Table) permittedAndFresh(c *module.Context, need access.Need, target Target) (Values, error) {
	stored, err := t.Permitted(c, need, target)
	if err != nil {
		return nil, err
	}
	return stored, target.IfMatch.CheckVersion(versionOf(stored), string(field.UpdatedAt.Get(stored)))
}

// Update merges fields into a row.
func (t *Table) Update(c *module.Context, target Target, body strict.Fields) (Record, error) {
	stored, err := t.permittedAndFresh(c, t.Writers(), target)
	if err != nil {
		return Record{}, err
	}
	given, err := t.read(c, body, stored)
	if err != nil {
		return Record{}, err
	}
	if len(given) > 0 {
		if err := t.Save(c, Change{Before: stored, After: given.over(stored)}); err != nil {
			return Record{}, err
		}
	}
	return t.Show(c, stored.ID())
}

// Act takes a step on a row.
func (t *Table) Act(c *module.Context, target Target, step Step) (Record, error) {
	stored, err := t.permittedAndFresh(c, step.Need, target)
	if err != nil {
		return Record{}, err
	}
	values, err := step.Decide(c, stored)
	if err != nil {
		return Record{}, err
	}
	change := Change{Before: stored, After: stored.With(values), Step: step.Name}
	if err := t.applyRule(c, change); err != nil {
		return Record{}, err
	}
	if err := t.write(c, change); err != nil {
		return Record{}, err
	}
	event := t.Event(change)
	event.Name = strings.TrimSuffix(event.Name, "updated") + verbOf(step.Name)
	if err := c.Audit(event); err != nil {
		return Record{}, err
	}
	return t.Show(c, stored.ID())
}

// Delete removes a row.
func (t *Table) Delete(c *module.Context, target Target) error {
	stored, err := t.permittedAndFresh(c, t.Writers(), target)
	if err != nil {
		return err
	}
	return t.Save(c, Change{Before: stored})
}

// Save is Write, with an entry for each change in the history of its record.
func (t *Table) Save(c *module.Context, changes ...Change) error {
	if err := t.Write(c, changes...); err != nil {
		return err
	}
	return t.audit(c, changes)
}

func (t *Table) audit(c *module.Context, changes []Change) error {
	events := make([]audit.Event, len(changes))
	for i, change := range changes {
		events[i] = t.Event(change)
	}
	return c.Audit(events...)
}

// Write stores changes in a fixed number of statements, if the caller may write the scope on
// each of their records. Before comes from Rows, and After gets its id. It audits nothing.
func (t *Table) Write(c *module.Context, changes ...Change) error {
	if err := t.applyRule(c, changes...); err != nil {
		return err
	}
	var parentIDs []string
	for _, change := range changes {
		parentIDs = append(parentIDs, t.parentOf(change.Either()))
		if change.Before != nil {
			parentIDs = append(parentIDs, t.parentOf(change.Before))
		}
	}
	if err := t.Parent.checkWritable(c, t.scopeBit, parentIDs); err != nil {
		return err
	}
	return t.write(c, changes...)
}

func (t *Table) parentOf(row Values) string { return row.Text(t.parent.valueKey()) }

func (t *Table) applyRule(c *module.Context, changes ...Change) error {
	if t.Rule == nil {
		return nil
	}
	for _, change := range changes {
		if err := t.Rule(c, change); err != nil {
			return err
		}
	}
	return nil
}

func (t *Table) write(c *module.Context, changes ...Change) error {
	var deleted []string
	var rows []store.Values
	for _, change := range changes {
		if change.After == nil {
			deleted = append(deleted, change.Before.ID())
			continue
		}
		row := t.NewRow(c.Tx.Stamp(), change.After)
		if change.Before != nil {
			row["version"], row["created_at"] = versionOf(change.Before)+1, change.Before[field.CreatedAt.Key]
		}
		rows = append(rows, row)
	}
	for some := range slices.Chunk(deleted, store.MaxListed) {
		if _, err := c.Tx.Delete(t.Table, sqlpart.In("id", some)); store.IsReferenced(err) {
			return fault.InUse
		} else if err != nil {
			return err
		}
	}
	err := c.Tx.SaveAll(t.Table, rows)
	if store.IsDuplicate(err) {
		return fault.Conflict(textDuplicateRow.With("parent", t.Parent.Noun, "noun", t.Noun))
	}
	return err
}

// NewRow returns the columns of a new row, for code that stores it with no check and no audit
// entry. It gives the values an id if they have none.
func (t *Table) NewRow(now store.Instant, values Values) store.Values {
	if values.ID() == "" {
		values[idKey] = store.NewID()
	}
	given := edits{}
	for _, field := range append(t.stored(), t.hidden...) {
		given[field] = field.In(values)
	}
	return given.newRow(values.ID(), now)
}

func (t *Table) stored() []*Field { return t.fieldsWhere(func(f *Field) bool { return !f.isDerived }) }

func (t *Table) eventNames() []string {
	stem := t.Parent.Key + "." + strings.ReplaceAll(t.Noun, " ", "_")
	return []string{stem + "_created", stem + "_updated", stem + "_deleted"}
}

// Event is a change's audit entry. It keeps the whole row on both sides, since one field alone would not say which row it was.
func (t *Table) Event(change Change) audit.Event {
	sides, name := [2][]byte{[]byte("null"), []byte("null")}, t.eventNames()[1]
	for i, row := range []Values{change.Before, change.After} {
		if row == nil {
			name = t.eventNames()[2*i]
		} else {
			sides[i] = appendRow(nil, append(t.stored()[1:], envelope["id"]), row)
		}
	}
	return audit.Event{
		Name: name, Entity: t.Parent.Key, RecordID: t.parentOf(change.Either()), Scopes: []string{t.Scope},
		Changes: audit.Changes{t.Scope + "." + keyOf(typeName(t.Noun)): {From: sides[0], To: sides[1]}},
	}
}
