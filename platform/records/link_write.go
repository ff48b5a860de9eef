package records

import (
	"reflect"

	"steward/platform/audit"
	"steward/platform/base/etag"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// pair is the two records of a link, and the link that is stored between them.
type pair[T LinkRow] struct {
	ownerID, otherID string
	where            sqlpart.Part
	stored           *T
}

// LinkTarget names the two records of a link.
type LinkTarget struct {
	OwnerID, OtherID string
	// IfMatch, if set, must name one of the link's periods.
	IfMatch etag.Match
}

func (l Link[T]) permit(c *module.Context, ownerID, otherID string) (p pair[T], err error) {
	p.ownerID, p.otherID = ownerID, otherID
	if _, err := c.Require(l.Writers(), p.ownerID); err != nil {
		return p, err
	}
	if err := l.Other.Entity.RequireNameable(c, p.otherID); err != nil {
		return p, err
	}
	p.where = sqlpart.New(l.Owner.column()+" = ? AND "+l.Other.column()+" = ?", p.ownerID, p.otherID)
	p.stored, err = store.First[T](c.Tx, p.where.Text, p.where.Args...)
	return p, err
}

func (l Link[T]) permitFresh(c *module.Context, target LinkTarget) (pair[T], error) {
	p, err := l.permit(c, target.OwnerID, target.OtherID)
	if err != nil {
		return p, err
	}
	periods, err := store.Find[T](c.Tx, p.where, "valid_from")
	if err != nil {
		return p, err
	}
	tags := make([]string, len(periods))
	for i, period := range periods {
		tags[i] = etag.Of(period)
	}
	return p, target.IfMatch.Check(tags...)
}

// Put links two records, in place of all the periods that they have.
func (l Link[T]) Put(c *module.Context, target LinkTarget, terms T) (*T, error) {
	if len(target.IfMatch) > 0 {
		if _, err := l.permitFresh(c, target); err != nil {
			return nil, err
		}
	}
	return l.write(c, LinkWrite{OwnerID: target.OwnerID, OtherID: target.OtherID}, terms, true)
}

// Add gives two records one more period. The table's key must allow for several.
func (l Link[T]) Add(c *module.Context, step, ownerID, otherID string, terms T) error {
	_, err := l.write(c, LinkWrite{OwnerID: ownerID, OtherID: otherID, Step: step}, terms, false)
	return err
}

func (l Link[T]) write(c *module.Context, write LinkWrite, terms T, replace bool) (saved *T, err error) {
	period := terms.Dates()
	if period.ValidFrom != nil && period.ValidUntil != nil && *period.ValidUntil <= *period.ValidFrom {
		return nil, fault.Invalid("validUntil", fault.TextNotAfterStart.With("field", "validFrom"))
	}
	p, err := l.permit(c, write.OwnerID, write.OtherID)
	if err != nil {
		return nil, err
	}
	values, err := c.Tx.ValuesOf(terms)
	if err != nil {
		return nil, err
	}
	values[l.Owner.column()], values[l.Other.column()] = p.ownerID, p.otherID
	if !replace {
		p.stored, p.where = nil, sqlpart.And(p.where, sqlpart.New("valid_from = ?", period.ValidFrom))
	}
	days := func() ([]store.Date, error) {
		days, err := l.comingBoundaries(c, &p.ownerID, &p.otherID)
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
	return saved, l.afterWrite(c, write.Step, p, saved)
}

// comingBoundaries lists the days after today on which a link of either record starts or ends.
// Reaches chain links, so a gain from one link can begin on a date of the next.
// Without ids it covers all records.
func (l *link) comingBoundaries(c *module.Context, ownerID, otherID *string) ([]store.Date, error) {
	var queries []sqlpart.Part
	for entity, id := range map[*Entity]*string{l.Owner.Entity: ownerID, l.Other.Entity: otherID} {
		for _, touching := range entity.links {
			near, _ := touching.seenFrom(entity)
			touches := sqlpart.True
			if id != nil {
				touches = sqlpart.New(near.column()+" = ?", *id)
			}
			for _, column := range []string{"valid_from", "valid_until"} {
				queries = append(queries, sqlpart.Concat("SELECT ", column, " FROM {", touching.table, "} l WHERE ", touches, sqlpart.New(" AND "+column+" > ?", c.Viewer.Today)))
			}
		}
	}
	return store.Column[store.Date](c.Tx, sqlpart.Join(" UNION ", queries))
}

// auditLostLinks tells the records that are linked to one which is about to be deleted.
func (e *Entity) auditLostLinks(c *module.Context, id string) error {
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

// Delete removes all the periods of a link.
func (l Link[T]) Delete(c *module.Context, target LinkTarget) error {
	p, err := l.permitFresh(c, target)
	if p.stored == nil || err != nil {
		return fault.OrElse(err, fault.NotFound)
	}
	if _, err := c.Tx.Delete(l.table, p.where); err != nil {
		return err
	}
	return l.afterWrite(c, "", p, nil)
}

// End makes day the first on which some links no longer count, and removes those that would
// start later. It leaves the links of records on which the caller cannot write the scope.
func (l Link[T]) End(c *module.Context, step string, where sqlpart.Part, day store.Date) error {
	owner, column := l.Owner.Entity, l.Owner.column()
	where = sqlpart.And(where, sqlpart.New("valid_until IS NULL OR valid_until > ?", day),
		c.Access.To(owner.Entity).Writable(c.Viewer, column, owner.ScopeBit(l.Scope)))
	type ending struct {
		OwnerID, OtherID string
		Row              T `gorm:"embedded"`
	}
	endings, err := store.Scan[ending](c.Tx, sqlpart.Concat(
		"SELECT l.*, ", column, " AS owner_id, ", l.Other.column(), " AS other_id FROM {", l.table, "} l WHERE ", where, " ORDER BY owner_id, other_id"))
	if err != nil {
		return err
	}
	if _, err := c.Tx.Delete(l.table, sqlpart.And(where, sqlpart.New("valid_from >= ?", day))); err != nil {
		return err
	}
	if _, err := c.Tx.Update(l.table, store.Values{"valid_until": day}, where); err != nil {
		return err
	}
	return c.InBulk(func() error {
		for _, e := range endings {
			var after *T
			if store.Text(e.Row.Dates().ValidFrom) < day {
				after = new(e.Row)
				reflect.ValueOf(after).Elem().FieldByName("ValidUntil").Set(reflect.ValueOf(&day))
			}
			if err := l.afterWrite(c, step, pair[T]{ownerID: e.OwnerID, otherID: e.OtherID, stored: &e.Row}, after); err != nil {
				return err
			}
		}
		return nil
	})
}

func (l *link) event(verb, ownerID, otherID string) audit.Event {
	owner := l.Owner.Entity
	return audit.Event{
		Name: owner.Key + "." + snakeCase(l.Name) + "_" + verb, Entity: owner.Key, RecordID: ownerID,
		RelatedEntity: l.Other.Entity.Key, RelatedID: otherID, Scopes: []string{l.Scope}, Changes: audit.Changes{},
	}
}

// afterWrite audits a write and runs the rules. after is nil for a link that is removed.
func (l Link[T]) afterWrite(c *module.Context, step string, p pair[T], after *T) error {
	verb, write := "removed", LinkWrite{OwnerID: p.ownerID, OtherID: p.otherID, Step: step}
	if after != nil {
		verb, write.Period = "set", new((*after).Dates())
	}
	event := l.event(verb, p.ownerID, p.otherID)
	event.Changes.Note(l.Scope+"."+l.Name, p.stored, after)
	if len(event.Changes) > 0 {
		if err := c.Audit(event); err != nil {
			return err
		}
	}
	return l.runRules(c, write)
}
