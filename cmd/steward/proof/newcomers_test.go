package proof

import (
	"net/http"
	"slices"
	"strings"

	. "steward/cmd/steward/apptest"
	"steward/platform/access"
	"steward/platform/records"
)

// A new module's plain entities and child tables join the worlds by their declarations. What these
// files spell out by hand takes precedence, and does not trust the declarations.

// addNewcomers gives rows to each entity that has none yet, and to its tables.
func (w *world) addNewcomers() {
	for _, entity := range w.Registry.Entities {
		if entity.CreateAction == "" || w.Owner.Get(entity.Key).Int("meta.total") > 0 {
			continue
		}
		for i := range 3 {
			given := M{}
			for s, scope := range entity.Scopes {
				given[scope.Key] = w.boundValues(entity.Fields(s))
			}
			id := w.add(entity.Key, given)
			if tie := (access.MemberLink{Kind: access.Assignment, Entity: entity.Key}); i == 0 && w.Catalog.Feeds(tie) {
				w.tie(w.seat, "assignments", entity.Key, id)
			}
			w.addRowsTo(entity, id)
		}
	}
}

// boundValues fills the fields that valueOf leaves to its caller.
func (w *world) boundValues(fields []*records.Field) M {
	values := M{}
	for _, field := range slices.DeleteFunc(slices.Clone(fields), func(f *records.Field) bool { return f.IsReadOnly }) {
		switch {
		case field.Kind == records.Choice:
			values[field.Key] = pick(w.dice, field.Options)
		case field.Kind == records.Money:
			values[field.Key] = "12.50"
		case field.Kind == records.Currency:
			values[field.Key] = "EUR"
		case field.Target() != nil:
			values[field.Key] = pick(w.dice, w.Owner.IDs(field.Target().Key))
		}
	}
	return values
}

func (w *world) addRowsTo(entity *records.Entity, id string) {
	for _, table := range entity.Tables() {
		path := strings.Replace(table.Path(), ":id", id, 1)
		if table.HoldsFiles() {
			w.author().Upload(http.MethodPost, path, w.word()+".txt", w.word()).OK()
		} else if table.CanCreate {
			row := w.boundValues(table.Fields())
			for _, field := range table.Fields() {
				if value := w.valueOf(field); value != nil && !field.IsReadOnly {
					row[field.Key] = value
				}
			}
			w.author().Create(path, row)
		}
	}
}

// childTable gives the entity, the column with the record's id, and the scope of a table's rows, or nothing.
func (m *model) childTable(name string) []string {
	if listed := childTables[name]; listed != "" {
		return strings.Fields(listed)
	}
	for _, entity := range m.registry.Entities {
		for _, table := range entity.Tables() {
			if table.Table == name {
				return []string{entity.Key, table.Fields()[0].Column(), table.Scope}
			}
		}
	}
	return nil
}

// knownModules are those whose references to set-up are listed in referrers.
var knownModules = strings.Fields("school students projects donors donations crm")

// names reports whether the subject may list an entity's names by writing something that refers to it.
func (w *twin) names(entity string) bool {
	for _, owner := range w.registry.Entities {
		for i, scope := range owner.Scopes {
			refers := func(f *records.Field) bool {
				return f.Target() != nil && f.Target().Key == entity && f.Target().IsNameable() && !f.IsReadOnly
			}
			if !slices.Contains(knownModules, owner.Module) && slices.ContainsFunc(owner.Fields(i), refers) && w.writes(owner.Key, "*", scope.Key) {
				return true
			}
		}
	}
	return w.readLevels.names(entity)
}
