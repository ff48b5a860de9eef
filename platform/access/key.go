package access

import "steward/platform/base/fault"

// ForKey returns what an API key has of a member's access: no authority and, unless permissions is
// nil, only those. The Subject stays whole, since what a member gains through a key is theirs.
func (a *Access) ForKey(permissions []string) *Access {
	lent := *a
	if lent.Delegation = (Policy{}); a.TenantRole.AtLeast(User) {
		lent.TenantRole = User
	}
	if permissions == nil {
		return &lent
	}
	lent.entities = map[*Entity]*EntityAccess{}
	for entity, wanted := range a.Subject.RoleSet.Catalog.rightsNamed(permissions) {
		left := &EntityAccess{Entity: entity}
		for reach, granted := range a.To(entity).byReach {
			left.add(reach, granted.Shared(wanted))
		}
		left.seal()
		lent.entities[entity] = left
	}
	return &lent
}

// rightsNamed skips a name that the catalogue no longer has.
func (c *Catalog) rightsNamed(names []string) map[*Entity]Rights {
	rights := map[*Entity]Rights{}
	for _, name := range names {
		if permission, known := c.Permission(name); known {
			rights[permission.Entity] = rights[permission.Entity].Plus(permission.Gives())
		}
	}
	return rights
}

// CheckNarrowing names each permission that would have no effect in a key narrowed to the list.
func (a *Access) CheckNarrowing(field string, permissions []string, problems *fault.Problems) {
	catalog := a.Subject.RoleSet.Catalog
	wanted := catalog.rightsNamed(permissions)
	for _, name := range permissions {
		permission, known := catalog.Permission(name)
		if !known || !a.To(permission.Entity).Union.Includes(permission.Bit) {
			problems.Add(field, textPermissionNotHeld.With("permission", name))
			continue
		}
		entity := permission.Entity
		for i, action := range entity.Actions {
			if lacking := action.Needs.Minus(wanted[entity]); permission.Bit.Actions.Has(i) && !lacking.IsEmpty() {
				lacking.Read &^= lacking.Write
				problems.Add(field, textPermissionNeeds.With("permission", name, "lacking", Names(entity.Permissions(lacking))))
			}
		}
	}
}
