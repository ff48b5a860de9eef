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
		days, err := l.comingBoundaries(c, p.ownerID, p.otherID)
		return append(days, store.Text(period.ValidFrom)), err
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

// comingBoundaries lists the days after today on which a link of either record starts or ends.
// Reaches chain links, so a gain from one link can begin on a date of the next.
func (l *link) comingBoundaries(c *guard.Call, ownerID, otherID string) ([]store.Date, error) {
	var queries []sqlpart.Part
	for entity, id := range map[*Entity]string{l.Owner.Entity: ownerID, l.Other.Entity: otherID} {
		for _, touching := range entity.links {
			near, _ := touching.seenFrom(entity)
			for _, column := range []string{"valid_from", "valid_until"} {
				queries = append(queries, sqlpart.New(
					"SELECT "+column+" FROM {"+touching.table+"} l WHERE "+near.column()+" = ? AND "+column+" > ?", id, c.Viewer.Today))
			}
		}
	}
	return store.Column[store.Date](c.Tx, sqlpart.Join(" UNION ", queries))
}

// auditLostLinks tells the records that are linked to one which is about to be deleted.
func (e *Entity) auditLostLinks(c *guard.Call, id string) error {
	for _, l := range e.links {
		if l.Other.Entity != e {
			continue
		}
		ownerIDs, err := store.Column[string](c.Tx, sqlpart.New("SELECT "+l.Owner.column()+" FROM {"+l.table+"} l WHERE "+l.Other.column()+" = ?", id))
		if err != nil {
			return err
		}
		for _, ownerID := range ownerIDs {
			if err := c.Audit(l.event("removed", ownerID, id)); err != nil {
				return err
			}
		}
	}
	return nil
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

func (l *link) event(verb, ownerID, otherID string) audit.Event {
	owner := l.Owner.Entity
	return audit.Event{
		Name: owner.Key + "." + snakeCase(l.Name) + "_" + verb, Entity: owner.Key, RecordID: ownerID,
		RelatedEntity: l.Other.Entity.Key, RelatedID: otherID, Scopes: []string{l.Scope}, Changes: audit.Changes{},
	}
}

func (l typedLink[T]) audit(c *guard.Call, p pair[T], verb string, after *T) error {
	event := l.event(verb, p.ownerID, p.otherID)
	if event.Changes.Note(l.Scope+"."+l.Name, p.stored, after); len(event.Changes) == 0 {
		return nil
	}
	return c.Audit(event)
}
