package tenancy

import (
	"strings"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/store"
)

// Draft is a member being edited. Its methods note what is wrong with their arguments under the
// given field; nothing is stored until the edit has passed the delegation check.
type Draft struct {
	*Member
	Problems fault.Problems

	roleSet access.RoleSet
	gift    Gift
}

// RecordRef names a record.
type RecordRef struct {
	Entity string   `json:"entity" validate:"required"`
	ID     store.ID `json:"id" validate:"required"`
}

// GiveRole gives a role, or changes its dates.
func (d *Draft) GiveRole(field, key string, from, until *store.Instant) {
	if from != nil && until != nil && *until <= *from {
		d.Problems.Add("validUntil", fault.TextNotAfterStart.With("field", "validFrom"))
	}
	if d.knowsRole(field, key) {
		d.Roles = put(d.Roles, MemberRole{RoleKey: key, ValidFrom: from, ValidUntil: until, Gift: d.gift})
	}
}

// EnsureRole gives a role without an end, unless the member holds it or will.
func (d *Draft) EnsureRole(field, key string) {
	if held, ok := find(d.Roles, MemberRole{RoleKey: key}); !ok || held.Period().Ended(d.gift.GivenAt.Time()) {
		d.GiveRole(field, key, nil, nil)
	}
}

// TakeRole removes a role.
func (d *Draft) TakeRole(field, key string) {
	if d.knowsRole(field, key) {
		d.Roles = drop(d.Roles, MemberRole{RoleKey: key})
	}
}

func (d *Draft) knowsRole(field, key string) bool {
	if d.roleSet.Role(key) == nil {
		d.Problems.Add(field, textNamesUnknownRole.With("role", key))
	}
	return d.roleSet.Role(key) != nil
}

// SetOverride grants or revokes a permission, or with <entity>.* each of an entity's, in place of
// any override of it.
func (d *Draft) SetOverride(override MemberOverride) {
	permissions := d.permissions(override.Permission)
	switch {
	case len(permissions) == 0:
		return
	case override.Effect == access.Revoked && override.Reach != nil:
		d.Problems.Add("reach", textReachOfRevoke)
	case override.Effect == access.Granted && override.Reach == nil:
		d.Problems.Add("reach", textReachRequired)
	case override.Effect == access.Granted:
		permissions[0].Entity.CheckReach("reach", *override.Reach, &d.Problems)
	}
	for _, permission := range permissions {
		override.Permission, override.Gift = permission.Name, d.gift
		d.Overrides = put(d.Overrides, override)
	}
}

// DropOverride removes the override of a permission, or with <entity>.* all of an entity's.
func (d *Draft) DropOverride(name string) {
	for _, permission := range d.permissions(name) {
		d.Overrides = drop(d.Overrides, MemberOverride{Permission: permission.Name})
	}
}

func (d *Draft) permissions(name string) []access.Permission {
	key, isWildcard := strings.CutSuffix(name, ".*")
	if entity := d.roleSet.Catalog.Entity(key); isWildcard && entity != nil {
		return entity.Permissions(entity.Everything())
	}
	permission, known := d.roleSet.Catalog.Permission(name)
	if !known {
		d.Problems.Add("permission", textNamesUnknownPermission.With("permission", name))
		return nil
	}
	return []access.Permission{permission}
}

// Tie assigns or links a record.
func (d *Draft) Tie(field string, kind access.TieKind, record RecordRef) {
	if d.canTie(field, kind, record) {
		d.Ties = put(d.Ties, MemberTie{Kind: kind, Entity: record.Entity, RecordID: string(record.ID), Gift: d.gift})
	}
}

// Untie removes an assignment or link.
func (d *Draft) Untie(field string, kind access.TieKind, record RecordRef) {
	if d.canTie(field, kind, record) {
		d.Ties = drop(d.Ties, MemberTie{Kind: kind, Entity: record.Entity, RecordID: string(record.ID)})
	}
}

func (d *Draft) canTie(field string, kind access.TieKind, record RecordRef) bool {
	feeds := d.roleSet.Catalog.Feeds(access.MemberLink{Kind: kind, Entity: record.Entity})
	if !feeds {
		d.Problems.Add(field, textCannotTie.With("entity", record.Entity, "kind", kind))
	}
	return feeds
}

// SetModules gives exactly these modules and those they need.
func (d *Draft) SetModules(field string, keys []string) {
	d.roleSet.Catalog.CheckModules(field, keys, &d.Problems)
	d.Modules = d.roleSet.Catalog.WithNeeded(keys)
}

// RemoveModules takes these modules and those that need them.
func (d *Draft) RemoveModules(field string, keys []string) {
	d.roleSet.Catalog.CheckModules(field, keys, &d.Problems)
	d.Modules = d.roleSet.Catalog.Usable(access.Without(d.Modules, keys))
}

// SetDelegation replaces the policy.
func (d *Draft) SetDelegation(policy access.Policy) {
	d.roleSet.Catalog.CheckPolicy("delegation", policy, &d.Problems)
	policy.GrantableModules = d.roleSet.Catalog.WithNeeded(policy.GrantableModules)
	policy.GrantablePermissions = sortedSet(policy.GrantablePermissions)
	d.Delegation = policy
}
