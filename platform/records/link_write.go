package records

import (
	"reflect"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// pair is the two records of a request, and the link that is stored between them.
type pair[T LinkRow] struct {
	ownerID, otherID string
	where            sqlpart.Part
	stored           *T
}

func (l *link) pathIDs(c *httpapi.Call) (ownerID, otherID string) {
	if l.UnderOther {
		return c.ID(l.Owner.Key), c.ID("id")
	}
	return c.ID("id"), c.ID(l.Other.Key)
}

func (l Link[T]) permit(c *httpapi.Call, ownerID, otherID string) (p pair[T], err error) {
	p.ownerID, p.otherID = ownerID, otherID
	if _, err := c.PermitID(p.ownerID); err != nil {
		return p, err
	}
	if err := l.Other.Entity.RequireNameable(c, p.otherID); err != nil {
		return p, err
	}
	p.where = sqlpart.New(l.Owner.column()+" = ? AND "+l.Other.column()+" = ?", p.ownerID, p.otherID)
	p.stored, err = store.First[T](c.Tx, p.where.Text, p.where.Args...)
	return p, err
}

// permitFresh is permit for the pair in the path, where If-Match may name any of its periods.
func (l Link[T]) permitFresh(c *httpapi.Call) (pair[T], error) {
	ownerID, otherID := l.pathIDs(c)
	p, err := l.permit(c, ownerID, otherID)
	if err != nil {
		return p, err
	}
	periods, err := store.Find[T](c.Tx, p.where, "valid_from")
	if err != nil {
		return p, err
	}
	tags := make([]string, len(periods))
	for i, period := range periods {
		tags[i] = httpapi.ETagOf(period)
	}
	return p, c.CheckIfMatch(tags...)
}

func (l Link[T]) put(c *httpapi.Call, terms T) (*T, error) {
	if c.Request().Header.Get("If-Match") != "" {
		if _, err := l.permitFresh(c); err != nil {
			return nil, err
		}
	}
	ownerID, otherID := l.pathIDs(c)
	saved, err := l.write(c, ownerID, otherID, terms, true)
	for i := 0; i < len(l.after) && err == nil; i++ {
		err = l.after[i](c, ownerID, otherID, terms.Dates())
	}
	return saved, err
}

// Add gives two records one more period, on a route that needs what changing the link needs.
// The table's key must allow for several, and a PUT replaces them all.
func (l Link[T]) Add(c *httpapi.Call, ownerID, otherID string, terms T) error {
	_, err := l.write(c, ownerID, otherID, terms, false)
	return err
}

func (l Link[T]) write(c *httpapi.Call, ownerID, otherID string, terms T, replace bool) (saved *T, err error) {
	period := terms.Dates()
	if period.ValidFrom != nil && period.ValidUntil != nil && *period.ValidUntil <= *period.ValidFrom {
		return nil, fault.Invalid("validUntil", "must be after validFrom")
	}
	p, err := l.permit(c, ownerID, otherID)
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
	return saved, l.audit(c, p, "set", saved)
}

// comingBoundaries lists the days after today on which a link of either record starts or ends.
// Reaches chain links, so a gain from one link can begin on a date of the next.
// Without ids it covers all records.
func (l *link) comingBoundaries(c *httpapi.Call, ownerID, otherID *string) ([]store.Date, error) {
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
func (e *Entity) auditLostLinks(c *httpapi.Call, id string) error {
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

func (l Link[T]) delete(c *httpapi.Call, none httpapi.None) (httpapi.None, error) {
	p, err := l.permitFresh(c)
	if p.stored == nil || err != nil {
		return httpapi.None{}, fault.OrElse(err, fault.NotFound)
	}
	if _, err := c.Tx.Delete(l.table, p.where); err != nil {
		return httpapi.None{}, err
	}
	return none, l.audit(c, p, "removed", nil)
}

// End makes day the first on which some links no longer count, and removes those that would
// start later. It leaves the links of records on which the caller cannot write the scope.
func (l Link[T]) End(c *httpapi.Call, where sqlpart.Part, day store.Date) error {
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
	events := make([]audit.Event, len(endings))
	for i, e := range endings {
		verb, after := "removed", (*T)(nil)
		if store.Text(e.Row.Dates().ValidFrom) < day {
			verb, after = "set", new(e.Row)
			reflect.ValueOf(after).Elem().FieldByName("ValidUntil").Set(reflect.ValueOf(&day))
		}
		events[i] = l.event(verb, e.OwnerID, e.OtherID)
		events[i].Changes.Note(l.Scope+"."+l.Name, e.Row, after)
	}
	if _, err := c.Tx.Delete(l.table, sqlpart.And(where, sqlpart.New("valid_from >= ?", day))); err != nil {
		return err
	}
	if _, err := c.Tx.Update(l.table, store.Values{"valid_until": day}, where); err != nil {
		return err
	}
	return c.Audit(events...)
}

func (l *link) event(verb, ownerID, otherID string) audit.Event {
	owner := l.Owner.Entity
	return audit.Event{
		Name: owner.Key + "." + snakeCase(l.Name) + "_" + verb, Entity: owner.Key, RecordID: ownerID,
		RelatedEntity: l.Other.Entity.Key, RelatedID: otherID, Scopes: []string{l.Scope}, Changes: audit.Changes{},
	}
}

func (l Link[T]) audit(c *httpapi.Call, p pair[T], verb string, after *T) error {
	event := l.event(verb, p.ownerID, p.otherID)
	if event.Changes.Note(l.Scope+"."+l.Name, p.stored, after); len(event.Changes) == 0 {
		return nil
	}
	return c.Audit(event)
}
