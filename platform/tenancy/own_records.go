package tenancy

import (
	"slices"

	"steward/platform/access"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// LinkedEntities maps the members that meet a condition to the entities in which they have an own record.
func LinkedEntities(tx *store.Tx, members sqlpart.Part) (map[string][]string, error) {
	links, err := store.Scan[MemberTie](tx, sqlpart.Concat(
		sqlpart.New("SELECT DISTINCT member_id, entity FROM {member_ties} tie WHERE kind = ?", string(access.RecordLink)),
		" AND member_id IN (SELECT id FROM {members} m WHERE ", members, ")"))
	linked := map[string][]string{}
	for _, link := range links {
		linked[link.MemberID] = append(linked[link.MemberID], link.Entity)
	}
	return linked, err
}

// MissingRecords lists the entities in which the caller lacks an own record that their work starts
// from, such as a teacher's classes. For an employee, not seeing the record itself is no such lack.
func (c *Caller) MissingRecords(tx *store.Tx) ([]string, error) {
	var needed []string
	for _, entity := range c.Access.Subject.RoleSet.Catalog.Entities {
		for i, reach := range entity.Reaches {
			isOnlyItself := c.Access.Profile.IsEmployee() && reach.From.Entity == entity.Key
			if c.Access.To(entity).Narrow.Has(i) && reach.From.Kind == access.RecordLink && !isOnlyItself {
				needed = append(needed, reach.From.Entity)
			}
		}
	}
	if len(needed) == 0 {
		return nil, nil
	}
	linked, err := LinkedEntities(tx, sqlpart.New("id = ?", c.MemberID))
	return slices.Compact(slices.Sorted(slices.Values(access.Without(needed, linked[c.MemberID])))), err
}
