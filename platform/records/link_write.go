package records

import (
	"steward/platform/audit"
	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

// pair is the two records of a request, and the link that is stored between them.
type pair[T LinkRow] struct {
	ownerID, otherID string
	where            sqlpart.Part
	stored           *T
}

func (l typedLink[T]) permit(c *guard.Call) (p pair[T], err error) {
	_, second := l.ends()
	if p.ownerID, p.otherID = c.ID("id"), c.ID(second.Key); l.UnderOther {
		p.ownerID, p.otherID = p.otherID, p.ownerID
	}
	if _, err := c.PermitID(p.ownerID); err != nil {
		return p, err
	}
	if nameable, err := l.Other.Entity.canName(c, p.otherID); !nameable {
		return p, fault.OrElse(err, fault.NotFound)
	}
	p.where = sqlpart.New(l.Owner.column()+" = ? AND "+l.Other.column()+" = ?", p.ownerID, p.otherID)
	p.stored, err = store.First[T](c.Tx, p.where.Text, p.where.Args...)
	return p, err
}

func (l typedLink[T]) put(c *guard.Call, terms T) (saved *T, err error) {
	period := terms.Dates()
	if period.ValidFrom != nil && period.ValidUntil != nil && *period.ValidUntil <= *period.ValidFrom {
		return nil, fault.Invalid("validUntil", "must be after validFrom")
	}
	p, err := l.permit(c)
	if err != nil {
		return nil, err
	}
	values, err := c.Tx.ValuesOf(terms)
	if err != nil {
		return nil, err
	}
	values[l.Owner.column()], values[l.Other.column()] = p.ownerID, p.otherID
	days := func() ([]store.Date, error) {
		return l.Owner.Entity.registry.comingBoundaries(c, store.Text(period.ValidFrom))
	}
	err = c.WithoutSelfGain(c.Tx, days, func() error {
		if _, err := c.Tx.Delete(l.table, p.where); err != nil {
			return err
		}
		return c.Tx.Insert(l.table, values)
	})
	if err != nil {
		return nil, err
	}
	if saved, err = store.First[T](c.Tx, p.where.Text, p.where.Args...); err != nil {
		return nil, err
	}
	return saved, l.audit(c, p, "set", saved)
}

// comingBoundaries lists the days after today on which any link starts or ends, and one more.
// Reaches chain links, so a gain from one link can begin on a date of another.
func (r *Registry) comingBoundaries(c *guard.Call, also store.Date) ([]store.Date, error) {
	var queries []sqlpart.Part
	for _, entity := range r.Entities {
		for _, l := range entity.links {
			for _, column := range []string{"valid_from", "valid_until"} {
				if l.Owner.Entity == entity {
					queries = append(queries, sqlpart.New("SELECT "+column+" FROM {"+l.table+"} l WHERE "+column+" > ?", c.Viewer.Today))
				}
			}
		}
	}
	days, err := store.Column[store.Date](c.Tx, sqlpart.Join(" UNION ", queries))
	return append(days, also), err
}

func (l typedLink[T]) delete(c *guard.Call, _ guard.None) (guard.None, error) {
	p, err := l.permit(c)
	if p.stored == nil || err != nil {
		return guard.None{}, fault.OrElse(err, fault.NotFound)
	}
	if _, err := c.Tx.Delete(l.table, p.where); err != nil {
		return guard.None{}, err
	}
	return guard.None{}, l.audit(c, p, "removed", nil)
}

func (l typedLink[T]) audit(c *guard.Call, p pair[T], verb string, after *T) error {
	owner := l.Owner.Entity
	event := audit.Event{
		Name: owner.Key + "." + snakeCase(l.Name) + "_" + verb, Entity: owner.Key, RecordID: p.ownerID,
		RelatedEntity: l.Other.Entity.Key, RelatedID: p.otherID, Scopes: []string{l.Scope}, Changes: audit.Changes{},
	}
	if event.Changes.Note(l.Scope+"."+l.Name, p.stored, after); len(event.Changes) == 0 {
		return nil
	}
	return c.Audit(event)
}
