package records

import (
	"maps"
	"slices"

	"steward/platform/audit"
)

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
