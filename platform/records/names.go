package records

import (
	"slices"

	"steward/platform/access"
	"steward/platform/guard"
	"steward/platform/sqlpart"
	"steward/platform/store"
	"steward/platform/tenancy"
)

// Named is a record as a picker shows it.
type Named struct {
	ID   string `json:"id" format:"uuid"`
	Name string `json:"name"`
}

func (e *Entity) isNameable() bool { return e.ScopeBit(ConfigurationScope) != 0 }

// mayBeNamedBy reports whether the caller may write something that refers to this entity.
func (e *Entity) mayBeNamedBy(caller *access.Access) bool {
	return e.isNameable() && slices.ContainsFunc(e.referrers, func(referrer scopeOf) bool {
		return caller.To(referrer.entity.Entity).Union.Write&referrer.bit != 0
	})
}

// canName reports whether the caller may refer to a record.
func (e *Entity) canName(c *guard.Call, id string) (bool, error) {
	rights, exists, err := c.RightsOn(c.Tx, e.Entity, id)
	return exists && (rights.Visible() || e.mayBeNamedBy(c.Access)), err
}

// naming returns the entity as someone sees it who wants no more than its names.
func (e *Entity) naming(caller *tenancy.Caller) *sight {
	s := e.asSeenBy(caller)
	if e.mayBeNamedBy(caller.Access) {
		s.granted = access.Reading(e.Entity, e.ScopeBit(ConfigurationScope))
	}
	return s
}

// name is the expression for a visible row's name, which is null where it is not readable.
func (s *sight) name() sqlpart.Part {
	var parts []sqlpart.Part
	for _, field := range s.entity.nameFields() {
		part, _ := s.column(field, field.column)
		parts = append(parts, part)
	}
	return sqlpart.Join(" || ' ' || ", parts)
}

type namesQuery struct {
	guard.Paging
	Q   string   `json:"q" validate:"max=200"`
	One store.ID `json:"id" doc:"Only this record."`
}

func (e *Entity) names(c *guard.Call, input namesQuery) (list guard.List[Named], err error) {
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
	return guard.Query[Named](c.Tx, input.Paging, sqlpart.Concat("r.id, ", s.name(), " AS name"), sqlpart.Concat(e.Source, " r WHERE ", where), order)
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
