package records

import (
	"slices"
	"strings"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

func (t *Table) create(c *httpapi.Call, body httpapi.Fields) (Record, error) {
	start := Values{}
	if !t.IsTopLevel {
		if _, err := c.PermitID(c.ID("id")); err != nil {
			return Record{}, err
		}
		start[t.parent.Key] = c.ID("id")
	}
	given, err := t.read(c, body, nil)
	if err != nil {
		return Record{}, err
	}
	values := given.over(start)
	if err := t.applyRule(c, Change{After: values}); err != nil {
		return Record{}, err
	}
	return t.Add(c, values)
}

// Add saves one new row, and answers with it.
func (t *Table) Add(c *httpapi.Call, values Values) (Record, error) {
	if err := t.Save(c, Change{After: values}); err != nil {
		return Record{}, err
	}
	c.ResultID = values.ID()
	return t.Show(c, c.ResultID)
}

func (t *Table) read(c *httpapi.Call, body httpapi.Fields, stored Values) (edits, error) {
	var problems fault.Problems
	given := edits{}
	if t.readFields("", strict.Object(body), given, &problems); stored == nil {
		t.complete(given, nil, &problems)
	}
	t.settle(given, stored, &problems)
	return given, t.checkReferences(c, given, problems)
}

func (t *Table) applyRule(c *httpapi.Call, change Change) error {
	if t.Rule == nil {
		return nil
	}
	return t.Rule(c, change)
}

func (t *Table) permittedAndFresh(c *httpapi.Call) (Values, error) {
	stored, err := t.Permitted(c)
	if err != nil {
		return nil, err
	}
	return stored, CheckFresh(c, stored.Version(), store.Instant(stored.Text("updatedAt")))
}

func (t *Table) patch(c *httpapi.Call, body httpapi.Fields) (Record, error) {
	stored, err := t.permittedAndFresh(c)
	if err != nil {
		return Record{}, err
	}
	given, err := t.read(c, body, stored)
	if err != nil {
		return Record{}, err
	}
	if change := (Change{stored, given.over(stored)}); len(given) > 0 {
		if err := t.applyRule(c, change); err != nil {
			return Record{}, err
		}
		if err := t.Save(c, change); err != nil {
			return Record{}, err
		}
	}
	return t.Show(c, stored.ID())
}

// Act is the handler of MountAct. The route has said what is needed, so write is not asked for again.
func (t *Table) Act(c *httpapi.Call, verb string, decide func(*httpapi.Call, Values) (Values, error)) (Record, error) {
	stored, err := t.permittedAndFresh(c)
	if err != nil {
		return Record{}, err
	}
	values, err := decide(c, stored)
	if err != nil {
		return Record{}, err
	}
	change := Change{stored, stored.With(values)}
	if err := t.write(c, change); err != nil {
		return Record{}, err
	}
	event := t.Event(change)
	event.Name = strings.TrimSuffix(event.Name, "updated") + verb
	if err := c.Audit(event); err != nil {
		return Record{}, err
	}
	return t.Show(c, stored.ID())
}

func (t *Table) delete(c *httpapi.Call, _ httpapi.None) (none httpapi.None, err error) {
	stored, err := t.permittedAndFresh(c)
	if err != nil {
		return none, err
	}
	if err := t.applyRule(c, Change{Before: stored}); err != nil {
		return none, err
	}
	return none, t.Save(c, Change{Before: stored})
}

// Save is Write, with an entry for each change in the history of its record.
func (t *Table) Save(c *httpapi.Call, changes ...Change) error {
	if err := t.Write(c, changes...); err != nil {
		return err
	}
	events := make([]audit.Event, len(changes))
	for i, change := range changes {
		events[i] = t.Event(change)
	}
	return c.Audit(events...)
}

// Write stores changes in a fixed number of statements, if the caller may write the scope on
// each of their records. Before comes from Load, and After gets its id. It audits nothing.
func (t *Table) Write(c *httpapi.Call, changes ...Change) error {
	var parentIDs []string
	for _, change := range changes {
		parentIDs = append(parentIDs, change.Either().Text(t.parent.Key))
		if change.Before != nil {
			parentIDs = append(parentIDs, change.Before.Text(t.parent.Key))
		}
	}
	if err := t.Parent.checkWritable(c, t.scopeBit, parentIDs); err != nil {
		return err
	}
	return t.write(c, changes...)
}

func (t *Table) write(c *httpapi.Call, changes ...Change) error {
	var deleted []string
	var rows []store.Values
	for _, change := range changes {
		if change.After == nil {
			deleted = append(deleted, change.Before.ID())
			continue
		}
		rows = append(rows, t.NewRow(c.Tx.Stamp(), change.After))
		if change.Before != nil {
			rows[len(rows)-1]["version"], rows[len(rows)-1]["created_at"] = change.Before.Version()+1, change.Before["createdAt"]
		}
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
		return fault.Conflict("The %s already has this %s", t.Parent.Noun, t.Noun)
	}
	return err
}

// NewRow returns the columns of a new row, for code that stores it with no check and no audit
// entry. It gives the values an id if they have none.
func (t *Table) NewRow(now store.Instant, values Values) store.Values {
	if values.ID() == "" {
		values["id"] = store.NewID()
	}
	given := edits{}
	for _, field := range append(t.stored(), t.hidden...) {
		given[field] = values[field.Key]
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
		Name: name, Entity: t.Parent.Key, RecordID: change.Either().Text(t.parent.Key), Scopes: []string{t.Scope},
		Changes: audit.Changes{t.Scope + "." + keyOf(typeName(t.Noun)): {From: sides[0], To: sides[1]}},
	}
}
