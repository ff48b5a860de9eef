package records

import (
	"slices"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// Named is a record as a picker shows it.
type Named struct {
	ID   string `json:"id" format:"uuid"`
	Name string `json:"name"`
	Hinted
}

// IsNameable reports whether the entity is set-up, whose names are open to those who may refer to it.
func (e *Entity) IsNameable() bool { return e.ScopeBit(ConfigurationScope) != 0 }

// MayBeNamedBy reports whether the caller may write something that refers to this entity.
func (e *Entity) MayBeNamedBy(caller *access.Access) bool {
	return e.IsNameable() && slices.ContainsFunc(e.referrers, func(referrer scopeOf) bool {
		return caller.To(referrer.entity.Entity).Union.Write&referrer.bit != 0
	})
}

// canName reports whether the caller may refer to a record.
func (e *Entity) canName(c *module.Context, id string) (bool, error) {
	rights, exists, err := c.RightsOn(c.Tx, e.Entity, id)
	return exists && (rights.Visible() || e.MayBeNamedBy(c.Access)), err
}

// RequireNameable answers 404 for a record that the caller may not refer to.
func (e *Entity) RequireNameable(c *module.Context, id string) error {
	if nameable, err := e.canName(c, id); !nameable {
		return fault.OrElse(err, fault.NotFound)
	}
	return nil
}

// Names returns, by id, the names that the caller may see among those of some records.
func (e *Entity) Names(c *module.Context, ids []string) (map[string]string, error) {
	return e.registry.Names(c.Tx, c.Caller, e.Key, ids)
}

// Name returns a record's name, or nil unless the caller may see it.
func (e *Entity) Name(c *module.Context, id string) (*string, error) {
	names, err := e.Names(c, []string{id})
	return store.Optional(names[id]), err
}

// CheckReference adds a problem unless the caller may refer to the record, or the id is empty.
func (e *Entity) CheckReference(c *module.Context, field string, id store.ID, problems *fault.Problems) error {
	if id == "" {
		return nil
	}
	nameable, err := e.canName(c, string(id))
	if !nameable {
		problems.Add(field, fault.TextNotIDOf.With("noun", e.Noun))
	}
	return err
}

// naming returns the entity as someone sees it who wants no more than its names.
func (e *Entity) naming(caller *tenancy.Caller) *scopedView {
	s := e.asSeenBy(caller)
	if e.MayBeNamedBy(caller.Access) {
		s.granted = access.Reading(e.Entity, e.ScopeBit(ConfigurationScope))
	}
	return s
}

// name is the expression for a visible row's name, which is null where it is not readable.
func (s *scopedView) name() sqlpart.Part { return s.joinedName(false) }

// nameKey is what the name is sorted and searched by: its last part first.
func (s *scopedView) nameKey() sqlpart.Part { return s.joinedName(true) }

func (s *scopedView) joinedName(asKey bool) sqlpart.Part {
	part := func(named field.Any) sqlpart.Part {
		column, _ := s.column(s.fields[named.Path()], asKey)
		return column
	}
	if s.joinName != nil {
		return s.joinName(part, asKey)
	}
	var parts []sqlpart.Part
	for _, field := range s.nameFields() {
		parts = append(parts, part(field))
	}
	if len(parts) == 0 {
		return sqlpart.New("CAST(NULL AS TEXT)")
	}
	if asKey {
		slices.Reverse(parts)
	}
	return sqlpart.Join(" || ' ' || ", parts)
}

// NameOf is the expression for the name of the record whose id an expression gives. It is null
// where the caller may not read that name.
func (e *Entity) NameOf(caller *tenancy.Caller, id string) sqlpart.Part {
	return e.lookUpName(caller, id, false)
}

// NameKeyOf is what NameOf is sorted by.
func (e *Entity) NameKeyOf(caller *tenancy.Caller, id string) sqlpart.Part {
	return e.lookUpName(caller, id, true)
}

func (e *Entity) lookUpName(caller *tenancy.Caller, id string, folded bool) sqlpart.Part {
	s := e.naming(caller)
	s.alias, s.governor = "named", "named.id"
	name := s.name()
	if folded {
		name = s.nameKey()
	}
	// As a CASE, the reach is a test of one row. In the WHERE, SQLite may loop over it for each row.
	return sqlpart.Concat("(SELECT CASE WHEN ", s.visible(), " THEN ", name, " END FROM ", e.Source, " named WHERE named.id = ", id, ")")
}

// UserName is the expression for the name of the user whose id an expression gives. It never
// falls back on the email, since families see it.
func UserName(id string) sqlpart.Part { return lookUpUser(id, "first_name || ' ' || last_name") }

// UserNameKey is what UserName is sorted by.
func UserNameKey(id string) sqlpart.Part {
	return lookUpUser(id, "last_name_key || ' ' || first_name_key")
}

func lookUpUser(id, name string) sqlpart.Part {
	return sqlpart.New("(SELECT nullif(trim(" + name + "), '') FROM accounts WHERE accounts.id = " + id + ")")
}

// NamesQuery is what a list of names takes.
type NamesQuery struct {
	lists.Paging
	Q   string   `json:"q" validate:"max=200"`
	One store.ID `json:"id" doc:"Only this record."`
}

// ListNamed answers with a page of names, also to those who may only refer to the records.
func (e *Entity) ListNamed(c *module.Context, input NamesQuery) (list lists.List[Named], err error) {
	s := e.naming(c.Caller)
	// Only the name is on offer here, so only the name is searched.
	found, err := s.search(input.Q, e.nameFields())
	if err != nil {
		return list, err
	}
	where := sqlpart.And(s.granted.Readable(c.Viewer, "r.id", e.ScopeBit(ConfigurationScope)), found)
	if input.One != "" {
		where = sqlpart.And(where, sqlpart.New("r.id = ?", input.One))
	}
	order, err := s.order("")
	if err != nil {
		return list, err
	}
	columns := sqlpart.Concat("r.id, ", s.name(), " AS name, ", e.hint(s), " AS hint")
	return lists.Query[Named](c.Tx, input.Paging, columns, sqlpart.Concat(e.Source, " r WHERE ", where), order)
}

// Names returns, by id, the names that a reader may see among those of some records.
func (r *Registry) Names(tx *store.Tx, reader *tenancy.Caller, entityKey string, ids []string) (map[string]string, error) {
	names := map[string]string{}
	entity := r.Entity(entityKey)
	if entity == nil {
		return names, nil
	}
	s := entity.naming(reader)
	for some := range slices.Chunk(ids, store.MaxListed) {
		query := sqlpart.Concat("SELECT r.id, ", s.name(), " FROM ", entity.Source, " r WHERE ", sqlpart.And(s.visible(), sqlpart.In("r.id", some)))
		err := tx.Each(query, func(from store.Row) error {
			var id string
			var name *string
			err := from.Scan(&id, &name)
			if name != nil {
				names[id] = *name
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return names, nil
}

// Name is Names for one record, and a tenancy.Namer.
func (r *Registry) Name(tx *store.Tx, reader *tenancy.Caller, entityKey, id string) (string, error) {
	names, err := r.Names(tx, reader, entityKey, []string{id})
	return names[id], err
}
