package access

import (
	"slices"
	"time"
)

// Access is what one member may do under one profile. It is never changed once compiled.
type Access struct {
	Subject *Subject
	// Profile is the one in use, and Profiles those that the member has.
	Profile  Profile
	Profiles []Profile
	// TenantRole and Delegation are the authority under this profile; a personal one has none.
	TenantRole         TenantRole
	Delegation         Policy
	CanBypassDataScope bool
	// Modules are the member's among the tenant's Entitlements.
	Entitlements, Modules []string
	// Roles holds the keys of the roles in force, without those they inherit.
	Roles []string
	// Valid is the period in which no date of the subject takes effect.
	Valid Period

	entities map[*Entity]*EntityAccess
}

// Compile decides a subject's access at a moment. An empty profile means the member's default.
func Compile(subject *Subject, profile Profile, now time.Time) *Access {
	a := &Access{
		Subject: subject, Profile: profile, Profiles: subject.Profiles(now), Entitlements: subject.Entitlements(now),
		Roles: []string{}, Valid: Period{From: now}, entities: map[*Entity]*EntityAccess{},
	}
	if profile == "" {
		a.Profile = a.Profiles[0]
	}
	if changes := subject.Changes(now); len(changes) > 0 {
		a.Valid.Until = changes[0]
	}
	a.compileAuthority(now)
	for _, entity := range subject.RoleSet.Catalog.Entities {
		a.entities[entity] = &EntityAccess{Entity: entity}
	}
	for target, rights := range a.holdingsInForce(now) {
		if a.HasModule(target.Entity.Module) {
			a.entities[target.Entity].add(target.Reach, rights)
		}
	}
	for _, entity := range a.entities {
		entity.seal()
	}
	return a
}

func (a *Access) compileAuthority(now time.Time) {
	s := a.Subject
	hasProfile := slices.Contains(a.Profiles, a.Profile)
	switch {
	case s.IsPlatformAdmin:
		a.TenantRole = Owner
	case hasProfile && a.Profile.IsEmployee():
		a.TenantRole, a.Delegation, a.CanBypassDataScope = s.TenantRole, s.Delegation, s.CanBypassDataScope
	case s.TenantRole.AtLeast(User):
		a.TenantRole = User
	default:
		a.TenantRole = s.TenantRole
	}
	a.Modules = s.RoleSet.Catalog.Usable(Among(s.Modules, a.Entitlements))
	if s.TenantRole == Owner || s.IsPlatformAdmin {
		a.Modules = a.Entitlements
	}
	if a.IsOwner() {
		a.Delegation = Policy{CanManageUsers: true, GrantableModules: a.Entitlements, GrantablePermissions: []string{"*"}}
	}
	for _, held := range s.Roles {
		if role := s.RoleSet.Role(held.Key); role != nil && hasProfile && held.Covers(now) && a.Profile.uses(role.Profile) {
			a.Roles = append(a.Roles, held.Key)
		}
	}
}

func (a *Access) holdingsInForce(now time.Time) Holdings {
	holdings := Holdings{}
	if a.Subject.IsPlatformAdmin {
		for _, entity := range a.Subject.RoleSet.Catalog.Entities {
			holdings.Add(Target{entity, 0}, entity.Everything())
		}
		return holdings
	}
	taken := map[*Entity]Rights{}
	for _, revocation := range a.Subject.Revocations(now) {
		taken[revocation.Entity] = taken[revocation.Entity].Plus(revocation.Takes())
	}
	for _, source := range a.Subject.Sources(a.Profile, now) {
		if source.Status == InForce {
			holdings.Add(source.Target, source.Rights.Minus(taken[source.Entity]))
		}
	}
	return holdings
}

// To returns the access to one entity. An entity outside the catalogue allows nothing.
func (a *Access) To(entity *Entity) *EntityAccess {
	if compiled := a.entities[entity]; compiled != nil {
		return compiled
	}
	return &EntityAccess{Entity: entity}
}

// HasModule reports whether a module exists for the member.
func (a *Access) HasModule(key string) bool {
	return key == AdminModule || slices.Contains(a.Modules, key)
}

// IsEntitledTo reports whether the tenant has a module.
func (a *Access) IsEntitledTo(key string) bool {
	return key == AdminModule || slices.Contains(a.Entitlements, key)
}

// IsOwner reports whether the member acts as a TENANT_SUPERADMIN.
func (a *Access) IsOwner() bool { return a.TenantRole == Owner }

// IsManager reports whether the administration routes are open to the member.
func (a *Access) IsManager() bool {
	return a.TenantRole.AtLeast(Manager) && a.Delegation.CanManageUsers
}

// HoldsRole decides a route's role list: any one of the keys, held or inherited.
func (a *Access) HoldsRole(keys []string) bool {
	return a.Subject.IsPlatformAdmin || slices.ContainsFunc(a.Subject.RoleSet.Lineage(a.Roles...), func(role *Role) bool {
		return slices.Contains(keys, role.Key)
	})
}

// Permissions lists what the member holds on some record, in catalogue order.
func (a *Access) Permissions() []Permission {
	var permissions []Permission
	for _, entity := range a.Subject.RoleSet.Catalog.Entities {
		permissions = append(permissions, entity.Permissions(a.To(entity).Union)...)
	}
	return permissions
}

// ReachesOf lists the reaches with which a permission is granted; all stands alone.
func (a *Access) ReachesOf(permission Permission) []string {
	var keys []string
	for i, reach := range permission.Entity.Reaches {
		if a.To(permission.Entity).Through(i).Includes(permission.Bit) {
			if keys = append(keys, reach.Key); i == 0 {
				break
			}
		}
	}
	return keys
}
