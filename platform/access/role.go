package access

import (
	"fmt"
	"maps"
	"slices"

	"steward/platform/base/fault"
)

// Grant gives scope levels and actions on the records within one reach.
type Grant struct {
	Entity  string           `json:"entity" validate:"required"`
	Reach   string           `json:"reach" validate:"required"`
	Scopes  map[string]Level `json:"scopes"`
	Actions []string         `json:"actions" validate:"max=32"`
}

// Role is a list of grants.
type Role struct {
	ID          string   `json:"id" format:"uuid"`
	Key         string   `json:"key"`
	Label       string   `json:"label"`
	Description *string  `json:"description"`
	Profile     Profile  `json:"profile"`
	IsPreset    bool     `json:"isPreset"`
	IsDefault   bool     `json:"isDefault"`
	Inherits    []string `json:"inherits"`
	Grants      []Grant  `json:"grants"`
	NewScopes   []string `json:"newScopes" doc:"Scopes added to Steward since the role was last saved, as entity.scope."`
	Revision
}

// Revision says who made a custom role and when it was saved. A preset has none.
type Revision struct {
	Version   int64   `json:"-"`
	ETag      string  `json:"etag" gorm:"-" doc:"For If-Match."`
	CreatedBy *string `json:"createdBy" format:"uuid" doc:"A user's id; null for the command line, and where createdAt is."`
	CreatedAt *string `json:"createdAt" format:"date-time" doc:"Null for a preset, and where it was never stored."`
	UpdatedAt *string `json:"updatedAt" format:"date-time" doc:"Null for a preset, and where it was never stored."`
}

// RoleSet holds the roles of one tenant.
type RoleSet struct {
	Catalog *Catalog
	// Roles has the custom roles first, so that a preset added by a later release cannot take
	// over a key that a tenant already uses.
	Roles []*Role
}

// RoleSet joins a tenant's custom roles to the presets.
func (c *Catalog) RoleSet(custom []*Role) RoleSet {
	return RoleSet{c, slices.Concat(custom, c.Presets)}
}

// Role returns the role with a key, or nil.
func (b RoleSet) Role(key string) *Role {
	if i := slices.IndexFunc(b.Roles, func(r *Role) bool { return r.Key == key }); i >= 0 {
		return b.Roles[i]
	}
	return nil
}

// With returns the book as it would be with the role saved.
func (b RoleSet) With(role *Role) RoleSet {
	others := slices.DeleteFunc(slices.Clone(b.Roles), func(r *Role) bool { return r.ID == role.ID })
	return RoleSet{b.Catalog, append([]*Role{role}, others...)}
}

// Lineage returns the named roles and all that they inherit, each once.
func (b RoleSet) Lineage(keys ...string) []*Role {
	var lineage []*Role
	for pending := slices.Clone(keys); len(pending) > 0; pending = pending[1:] {
		if role := b.Role(pending[0]); role != nil && !slices.Contains(lineage, role) {
			lineage = append(lineage, role)
			pending = append(pending, role.Inherits...)
		}
	}
	return lineage
}

// Heirs returns the key and the keys of all roles that inherit it.
func (b RoleSet) Heirs(key string) []string {
	heirs := []string{key}
	for i := 0; i < len(heirs); i++ {
		for _, role := range b.Roles {
			if slices.Contains(role.Inherits, heirs[i]) && !slices.Contains(heirs, role.Key) {
				heirs = append(heirs, role.Key)
			}
		}
	}
	return heirs
}

// Holdings adds up the grants of the named roles and of those they inherit.
func (b RoleSet) Holdings(keys ...string) Holdings {
	holdings := Holdings{}
	for _, role := range b.Lineage(keys...) {
		for _, grant := range role.Grants {
			if target, rights, ok := b.Catalog.resolve(grant); ok {
				holdings.Add(target, rights)
			}
		}
	}
	return holdings
}

// resolve ignores what the catalogue does not know, so that it gives nothing.
func (c *Catalog) resolve(grant Grant) (target Target, rights Rights, ok bool) {
	entity := c.Entity(grant.Entity)
	if entity == nil {
		return target, rights, false
	}
	for scope, level := range grant.Scopes {
		switch level {
		case Write:
			rights = rights.Plus(Rights{Read: entity.ScopeBit(scope), Write: entity.ScopeBit(scope)})
		case Read:
			rights.Read |= entity.ScopeBit(scope)
		}
	}
	for _, action := range grant.Actions {
		rights.Actions |= entity.ActionBit(action)
	}
	target = Target{entity, entity.ReachIndex(grant.Reach)}
	return target, rights, target.Reach >= 0
}

// Check names all that is wrong with a role that is to be saved in the book.
func (b RoleSet) Check(role *Role) error {
	var problems fault.Problems
	for i, grant := range role.Grants {
		b.Catalog.checkGrant(fmt.Sprintf("grants[%d]", i), grant, &problems)
	}
	heirs := b.With(role).Heirs(role.Key)
	for _, key := range role.Inherits {
		switch parent := b.Role(key); {
		case slices.Contains(heirs, key):
			problems.Add("inherits", textRoleCycle.With("role", key))
		case parent == nil:
			problems.Add("inherits", textHasUnknownRole.With("role", key))
		case parent.Profile != role.Profile:
			problems.Add("inherits", textOtherProfile.With("role", key, "has", parent.Profile, "wanted", role.Profile))
		}
	}
	return problems.Err()
}

func (c *Catalog) checkGrant(field string, grant Grant, problems *fault.Problems) {
	entity := c.Entity(grant.Entity)
	if entity == nil {
		problems.Add(field+".entity", textUnknownEntity.With("entity", grant.Entity))
		return
	}
	entity.CheckReach(field+".reach", grant.Reach, problems)
	for _, scope := range slices.Sorted(maps.Keys(grant.Scopes)) {
		if entity.ScopeBit(scope) == 0 {
			problems.Add(field+".scopes", textHasUnknownScope.With("scope", scope))
		} else if level := grant.Scopes[scope]; level != Read && level != Write {
			problems.Add(field+".scopes."+scope, textBadLevel.With("level", level))
		}
	}
	for _, action := range grant.Actions {
		if entity.ActionBit(action) == 0 {
			problems.Add(field+".actions", textUnknownAction.With("action", action))
		}
	}
}

// CheckReach names a reach that the entity does not have.
func (e *Entity) CheckReach(field, key string, problems *fault.Problems) {
	if e.ReachIndex(key) < 0 {
		problems.Add(field, textUnknownReach.With("reach", key, "entity", e.Key, "reaches", e.ReachKeys()))
	}
}

// ReachKeys lists the entity's reaches.
func (e *Entity) ReachKeys() []string {
	keys := make([]string, len(e.Reaches))
	for i, reach := range e.Reaches {
		keys[i] = reach.Key
	}
	return keys
}
