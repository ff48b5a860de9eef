package records

import (
	"bytes"
	"slices"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/guard"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

// history leaves out, also from its total, each change of which nothing is readable.
func (e *Entity) history(c *guard.Call, paging guard.Paging) (Trail, error) {
	id := c.ID("id")
	stored, err := e.load(c, id, false)
	if err != nil {
		return Trail{}, err
	}
	rights := stored.rights()
	shown := []sqlpart.Part{sqlpart.New("event = ?", e.Key+".created")}
	for i, scope := range e.Scopes {
		if rights.Read.Has(i) {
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
	trail, err := e.registry.Trail(c, where, paging, knowsMembers)
	if !c.Access.Profile.IsEmployee() {
		stored.keepPresent(c, trail.Data)
	}
	return trail, err
}

// keepPresent leaves a family, of what others have done, only the values that still stand. An
// address that the school has removed must not live on for the other parent.
func (r *row) keepPresent(c *guard.Call, entries []AuditEntry) {
	now := r.asValues()
	for i, entry := range entries {
		if store.Text(entry.ActorID) == c.UserID {
			continue
		}
		entries[i].ActorID, entries[i].ActorName, entries[i].APIKeyID, entries[i].APIKeyName = nil, nil, nil, nil
		for path, change := range entry.Changes {
			field := r.public(path)
			if entry.Changes[path] = (audit.Change{From: []byte("null"), To: change.To}); field == nil || !bytes.Equal(change.To, field.appendValue(nil, field.shownIn(now))) {
				delete(entry.Changes, path)
			}
		}
	}
}
