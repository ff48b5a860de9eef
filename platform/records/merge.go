package records

import (
	"cmp"
	"slices"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/module"
)

const mergedEvent = ".merged"

// Combiner returns the values of a merged record that are not simply its own, or else the other's.
type Combiner func(kept, other Values) Values

// Merge makes the target the only one of two records that are the same. Every record and row that
// names the other names this one, and the other is deleted. It works on every scope, whatever the
// caller reads, so that nothing is lost. A value that gives way stays in the history, and the other
// record's past stays on the trail until this one is deleted. A duplicate with links or files is refused.
func (e *Entity) Merge(c *module.Context, need access.Need, target Target, otherID string, combine Combiner) (Record, error) {
	stored, err := e.loadFresh(c, need, target)
	if err != nil {
		return Record{}, err
	}
	duplicate, err := e.load(c, need, otherID, true)
	if err != nil {
		return Record{}, err
	}
	kept, other := stored.asValues(), duplicate.asValues()
	chosen, given := combine(kept, other), edits{}
	merged := audit.Event{Name: e.Key + mergedEvent, Entity: e.Key, RecordID: stored.id, Changes: audit.Changes{}, Details: map[string]any{"mergedId": otherID}}
	merged.Scopes = []string{e.Scopes[0].Key}
	for _, field := range slices.Concat(stored.groups...) {
		value := mergedValue(field, chosen, kept, other)
		given[field] = value
		if field.In(other) != nil && field.In(other) != value {
			merged.Changes.Note(field.Path(), field.shownIn(other), value)
		}
	}
	if err := e.moveReferences(c, otherID, stored.id); err != nil {
		return Record{}, err
	}
	if err := e.remove(c, MergeStep, duplicate); err != nil {
		return Record{}, err
	}
	if err := c.Audit(merged); err != nil {
		return Record{}, err
	}
	return e.saveAndShow(c, need, MergeStep, stored, given)
}

func mergedValue(field *Field, chosen, kept, other Values) any {
	if value, isChosen := chosen[field.valueKey()]; isChosen {
		return value
	}
	return cmp.Or(field.In(kept), field.In(other))
}

// PreviewMerge answers with the target as Merge would leave it, in the scopes that the
// caller reads on both.
func (e *Entity) PreviewMerge(c *module.Context, need access.Need, target Target, otherID string, combine Combiner) (Record, error) {
	stored, err := e.load(c, need, target.ID, true)
	if err != nil {
		return Record{}, err
	}
	duplicate, err := e.load(c, need, otherID, true)
	if err != nil {
		return Record{}, err
	}
	kept, other := stored.asValues(), duplicate.asValues()
	chosen := combine(kept, other)
	for i, field := range stored.selected {
		stored.values[i] = mergedValue(field, chosen, kept, other)
	}
	wanted, err := e.wantedScopes(c)
	if err != nil {
		return Record{}, err
	}
	stored.wanted = wanted & duplicate.rights().Read
	if stored.showsSensitive() {
		e.auditSensitiveRead(c, sensitiveRead{kind: readOfRecord, ids: []string{stored.id, otherID}})
	}
	return Record{json: stored.appendJSON(nil)}, nil
}
