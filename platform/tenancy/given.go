package tenancy

import (
	"slices"

	"steward/platform/access"
	"steward/platform/store"
)

// given adds up all that a change gives, un-revokes, or wakes.
func (a *Administration) given(before, after *Member) access.Holdings {
	now := a.tx.Now
	added := access.MemberGrants{CanBypassDataScope: after.CanBypassDataScope}
	for _, role := range notIn(after.Roles, before.Roles) {
		if old, held := find(before.Roles, role); !held || role.Period().Exceeds(old.Period(), now) {
			added.Roles = append(added.Roles, access.HeldRole{Key: role.RoleKey})
		}
	}
	for _, override := range notIn(after.Overrides, before.Overrides) {
		old, held := find(before.Overrides, override)
		same := held && old.Effect == override.Effect && store.Text(old.Reach) == store.Text(override.Reach)
		if undated := override.override(); !same || undated.Exceeds(old.override().Period, now) {
			undated.Period = access.Period{}
			added.Overrides = append(added.Overrides, undated)
		}
	}
	if a.becomesEmployee(before, after) {
		// Those that have ended keep their dates, and so add nothing.
		added.Overrides = append(added.Overrides, after.MemberGrants().Overrides...)
	}
	given := a.actor.Tenant.subject(a.RoleSet, added).Holdings(now)
	was, is := a.actor.Tenant.subject(a.RoleSet, before.MemberGrants()), a.actor.Tenant.subject(a.RoleSet, after.MemberGrants())
	held := is.Holdings(now)
	for _, tie := range notIn(after.Ties, before.Ties) {
		given.Merge(wokenByTie(tie, held))
	}
	for _, permission := range a.unrevoked(before, after) {
		given.Merge(restoredBy(permission, held))
	}
	given.Merge(held.ActionsWokenBy(given.Beyond(was.Holdings(now))))
	given.Merge(a.woken(was, is))
	return given
}

// givenByRole adds up all that an edit gives to those who hold the role, or will be given it.
func (a *Administration) givenByRole(c *roleChange) access.Holdings {
	edited := a.RoleSet.With(c.after)
	before, after := access.Holdings{}, edited.Holdings(c.after.Key)
	// A role that becomes a default is given, whole, to everyone who is invited later.
	if c.before != nil && (c.before.IsDefault || !c.after.IsDefault) {
		before = a.RoleSet.Holdings(c.before.Key)
	}
	given := after.Beyond(before)
	woken := after.ActionsWokenBy(given)
	for _, holder := range c.holders {
		was, is := a.actor.Tenant.subject(a.RoleSet, holder.MemberGrants()), a.actor.Tenant.subject(edited, holder.MemberGrants())
		had, has := was.Holdings(a.tx.Now), is.Holdings(a.tx.Now)
		// For one who bypasses the data scope, this is more than the role's own gain.
		given.Merge(has.Beyond(had))
		woken.Merge(has.ActionsWokenBy(has.Beyond(had)))
		woken.Merge(a.woken(was, is))
	}
	given.Merge(woken)
	return given
}

// beforeReactivation is a member with only what has ended, since reactivating gives back all the rest.
func (a *Administration) beforeReactivation(member *Member) *Member {
	return &Member{
		TenantRole: member.TenantRole,
		Roles:      slices.DeleteFunc(slices.Clone(member.Roles), func(r MemberRole) bool { return !r.Period().Ended(a.tx.Now) }),
		Overrides:  slices.DeleteFunc(slices.Clone(member.Overrides), func(o MemberOverride) bool { return !o.override().Ended(a.tx.Now) }),
	}
}

// becomesEmployee reports whether a change gives an employee profile, at some time, to a member
// who would have had none. That wakes their grant overrides, and even taking a role can do it.
func (a *Administration) becomesEmployee(before, after *Member) bool {
	now := a.tx.Now
	was, is := a.actor.Tenant.subject(a.RoleSet, before.MemberGrants()), a.actor.Tenant.subject(a.RoleSet, after.MemberGrants())
	for _, moment := range append(slices.Concat(was.Changes(now), is.Changes(now)), now) {
		// Employee profiles come first.
		if is.Profiles(moment)[0].IsEmployee() && !was.Profiles(moment)[0].IsEmployee() {
			return true
		}
	}
	return false
}

// unrevoked lists the permissions whose revoke is removed or cut short.
func (a *Administration) unrevoked(before, after *Member) []access.Permission {
	var permissions []access.Permission
	for _, old := range notIn(before.Overrides, after.Overrides) {
		permission, known := a.RoleSet.Catalog.Permission(old.Permission)
		if !known || old.Effect != access.Revoked || old.override().Ended(a.tx.Now) {
			continue
		}
		kept, ok := find(after.Overrides, old)
		if !ok || kept.Effect != access.Revoked || old.override().Exceeds(kept.override().Period, a.tx.Now) {
			permissions = append(permissions, permission)
		}
	}
	return permissions
}

// restoredBy is what comes back when a revoke ends: the permission itself, held or not, the
// write that a revoked read took along, and the actions that needed either.
func restoredBy(permission access.Permission, held access.Holdings) access.Holdings {
	entity, masked := permission.Entity, permission.Takes()
	for i, action := range entity.Actions {
		if !action.Needs.Shared(masked).IsEmpty() {
			masked.Actions |= 1 << i
		}
	}
	// Any reach but all asks the policy for the permission alone.
	restored := access.Holdings{{Entity: entity, Reach: len(entity.Reaches) - 1}: permission.Bit}
	for target, rights := range held {
		if target.Entity == entity {
			restored.Add(target, rights.Shared(masked))
		}
	}
	return restored
}
