package records

import (
	"cmp"
	"slices"

	"steward/platform/audit"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const mergedEvent = ".merged"

// Merge makes the record at :id the only one of two that are the same. Every field of another
// entity that names the other record names this one, and the other is deleted. combine returns
// the values that are not simply this record's own, or else the other's. It works on every scope,
// whatever the caller reads, so that nothing is lost. A value that gives way stays in the history,
// and the other record's past stays on the trail until this one is deleted.
func (e *Entity) Merge(c *httpapi.Call, otherID string, combine func(kept, other Values) Values) (Record, error) {
	stored, err := e.loadFresh(c)
	if err != nil {
		return Record{}, err
	}
	absorbed, err := e.load(c, otherID, true)
	if err != nil {
		return Record{}, err
	}
	kept, other := stored.asValues(), absorbed.asValues()
	chosen, given := combine(kept, other), edits{}
	merged := audit.Event{Name: e.Key + mergedEvent, Entity: e.Key, RecordID: stored.id, Changes: audit.Changes{}, Details: map[string]any{"mergedId": otherID}}
	merged.Scopes = []string{e.Scopes[0].Key}
	for _, field := range slices.Concat(stored.groups...) {
		path := field.Path()
		value := mergedValue(path, chosen, kept, other)
		given[field] = value
		if other[path] != nil && other[path] != value {
			merged.Changes.Note(path, field.shownIn(other), value)
		}
	}
	if err := e.moveReferences(c, otherID, stored.id); err != nil {
		return Record{}, err
	}
	if err := e.remove(c, absorbed); err != nil {
		return Record{}, err
	}
	if err := c.Audit(merged); err != nil {
		return Record{}, err
	}
	given.dropUnchanged(kept)
	return e.update(c, "updated", stored, given)
}

func mergedValue(path string, chosen, kept, other Values) any {
	if value, isChosen := chosen[path]; isChosen {
		return value
	}
	return cmp.Or(kept[path], other[path])
}

// PreviewMerge answers with the record at :id as Merge would leave it, in the scopes that the
// caller reads on both.
func (e *Entity) PreviewMerge(c *httpapi.Call, otherID string, combine func(kept, other Values) Values) (Record, error) {
	stored, err := e.load(c, c.ID("id"), true)
	if err != nil {
		return Record{}, err
	}
	absorbed, err := e.load(c, otherID, true)
	if err != nil {
		return Record{}, err
	}
	kept, other := stored.asValues(), absorbed.asValues()
	chosen := combine(kept, other)
	for i, field := range stored.selected {
		stored.values[i] = mergedValue(field.Path(), chosen, kept, other)
	}
	wanted, err := e.wantedScopes(c)
	if err != nil {
		return Record{}, err
	}
	stored.wanted = wanted & absorbed.rights().Read
	if stored.showsSensitive() {
		e.auditSensitiveRead(c, sensitiveRead{kind: readOfRecord, ids: []string{stored.id, otherID}})
	}
	return Record{stored.appendJSON(nil)}, nil
}

func (e *Entity) moveReferences(c *httpapi.Call, fromID, toID string) error {
	if _, err := c.Tx.Update(ImportKeys, store.Values{"record_id": toID}, sqlpart.New("record_id = ?", fromID)); err != nil {
		return err
	}
	for _, module := range e.registry.modules {
		if move := module.Merges[e]; move != nil {
			if err := move(c, fromID, toID); err != nil {
				return err
			}
		}
	}
	for _, referrer := range e.registry.Entities {
		for _, field := range referrer.fieldsWhere(func(f *Field) bool { return f.target == e }) {
			where := sqlpart.New(field.column+" = ?", fromID)
			ids, err := store.Column[string](c.Tx, sqlpart.Concat("SELECT id FROM ", referrer.Source, " r WHERE ", where))
			if err != nil {
				return err
			}
			events := make([]audit.Event, len(ids))
			for i, id := range ids {
				events[i] = referrer.event("updated", id, edits{field: toID}, Values{field.Path(): fromID})
			}
			moved := store.Values{field.column: toID, "version": sqlpart.New("version + 1"), "updated_at": c.Tx.Stamp()}
			if _, err := c.Tx.Update(referrer.Key, moved, where); err != nil {
				return err
			}
			if err := c.Audit(events...); err != nil {
				return err
			}
		}
	}
	return nil
}
