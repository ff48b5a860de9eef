package records

import (
	"bytes"
	"slices"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// KnownPeople selects the ids of the users whose names the caller reads on a record's other pages.
type KnownPeople func(c *module.Context, recordID string, rights access.Rights) sqlpart.Part

// HistoryQuery picks a page of a record's history.
type HistoryQuery struct {
	lists.Paging
	ScopesQuery
}

// History leaves out, also from its total, each change of which nothing is readable.
func (e *Entity) History(c *module.Context, id string, query HistoryQuery) (Trail, error) {
	stored, err := e.load(c, e.ToRead(access.AnyScope), id, false)
	if err != nil {
		return Trail{}, err
	}
	if stored.wanted, err = e.wantedScopes(c); err != nil {
		return Trail{}, err
	}
	shown := []sqlpart.Part{sqlpart.New("event = ?", e.Key+".created")}
	for i, scope := range e.Scopes {
		if stored.shownScopes().Has(i) {
			shown = append(shown, audit.Touches(scope.Key))
		}
	}
	related := []sqlpart.Part{sqlpart.New("related_id IS NULL")}
	for _, l := range e.links {
		if other := l.Other.Entity; l.Owner.Entity == e {
			related = append(related, sqlpart.And(sqlpart.New("related_entity = ?", other.Key), c.Access.To(other.Entity).Visible(c.Viewer, "related_id")))
		}
	}
	where := sqlpart.And(
		sqlpart.New("record_id = ? AND entity = ? AND event LIKE ?", id, e.Key, e.Key+".%"), sqlpart.Or(shown...), sqlpart.Or(related...))
	for _, t := range e.tables {
		if t.Trusted != nil {
			others := sqlpart.Concat("NOT ", sqlpart.In("event", t.eventNames()))
			where = sqlpart.And(where, sqlpart.Or(others, t.Trusted(c).Readable(c.Viewer, "record_id", t.scopeBit)))
		}
	}
	knowsMembers := c.Access.IsManager() || slices.ContainsFunc(c.Access.Permissions(), func(p access.Permission) bool {
		return p.Entity.Module == access.AdminModule
	})
	options := TrailOptions{WithNames: knowsMembers, record: stored}
	if !knowsMembers && e.knownPeople != nil {
		if options.knownUsers, err = store.Column[string](c.Tx, e.knownPeople(c, id, stored.rights())); err != nil {
			return Trail{}, err
		}
	}
	return e.registry.Trail(c, where, query.Paging, options)
}

// cutToPresent leaves a family, of what others have done, only the values that still stand. An
// address that the school has removed must not live on for the other parent.
func (r *row) cutToPresent(c *module.Context, entry *AuditEntry) {
	if c.Access.Profile.IsEmployee() || store.Text(entry.ActorID) == c.UserID {
		return
	}
	now := r.asValues()
	entry.ActorID, entry.ActorName, entry.APIKeyID, entry.APIKeyName = nil, nil, nil, nil
	for path, change := range entry.Changes {
		if field := r.public(path); field != nil && bytes.Equal(change.To, field.appendValue(nil, field.shownIn(now))) {
			entry.Changes[path] = audit.Change{From: []byte("null"), To: change.To}
		} else {
			delete(entry.Changes, path)
		}
	}
}
