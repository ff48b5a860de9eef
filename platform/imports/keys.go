package imports

import (
	"maps"
	"slices"

	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Alias is what something outside Steward calls a record.
type Alias struct {
	Name, RecordID string
	// Origin is the organisation that a roster puts it under, and Detail is its importer's own.
	Origin, Detail string
	IsEnded        bool
}

// Aliases is the aliases of one kind. It knows nothing of access: look each record up in a Register.
type Aliases struct {
	call   *module.Context
	kind   string
	byName map[string]Alias
}

// LoadAliases reads the aliases of a kind, such as roster.students. Kinds and names are part of the storage format.
func LoadAliases(c *module.Context, kind string) (*Aliases, error) {
	aliases := &Aliases{c, kind, map[string]Alias{}}
	query := sqlpart.New("SELECT name, record_id, origin, detail, is_ended FROM {"+records.ImportKeys+"} k WHERE kind = ?", kind)
	return aliases, c.Tx.Each(query, func(row store.Row) error {
		var a Alias
		err := row.Scan(&a.Name, &a.RecordID, &a.Origin, &a.Detail, &a.IsEnded)
		aliases.byName[a.Name] = a
		return err
	})
}

// Get returns an alias, whose RecordID is "" if there is none.
func (a *Aliases) Get(name string) Alias { return a.byName[name] }

// All returns the aliases by name.
func (a *Aliases) All() []Alias {
	all := make([]Alias, 0, len(a.byName))
	for _, name := range slices.Sorted(maps.Keys(a.byName)) {
		all = append(all, a.byName[name])
	}
	return all
}

// Set stores an alias.
func (a *Aliases) Set(alias Alias) error {
	stored, exists := a.byName[alias.Name]
	if stored == alias {
		return nil
	}
	a.byName[alias.Name] = alias
	values := store.Values{"kind": a.kind, "name": alias.Name, "record_id": alias.RecordID, "origin": alias.Origin, "detail": alias.Detail, "is_ended": alias.IsEnded}
	if !exists {
		return a.call.Tx.Insert(records.ImportKeys, values)
	}
	_, err := a.call.Tx.Update(records.ImportKeys, values, sqlpart.New("kind = ? AND name = ?", a.kind, alias.Name))
	return err
}
