package access

import (
	"errors"
	"fmt"
	"slices"

	"steward/platform/base/fault"
)

// AdminModule is on for everyone, and is listed neither among entitlements nor among a member's modules.
const AdminModule = "admin"

// Module is a part of the product that a tenant has or lacks.
type Module struct {
	Key string
	// Feature is the module's name in the access profile and in messages.
	Feature string
	// Needs lists every module that this one cannot do without.
	Needs []string
}

// Bundle is a package or an add-on.
type Bundle struct {
	Key     string   `json:"key"`
	Label   string   `json:"label"`
	Modules []string `json:"modules"`
}

// Catalog is all that code declares about access.
type Catalog struct {
	Modules          []Module
	Packages, AddOns []Bundle
	Entities         []*Entity
	Presets          []*Role
	// OwnerRole is the preset that a new tenant's owner gets.
	OwnerRole string

	entities    map[string]*Entity
	permissions map[string]Permission
}

// Seal checks the declarations against each other and indexes them.
func (c *Catalog) Seal() error {
	c.entities, c.permissions = map[string]*Entity{}, map[string]Permission{}
	var failures []error
	for _, entity := range c.Entities {
		if c.entities[entity.Key] != nil || (entity.Module != AdminModule && c.Module(entity.Module) == nil) {
			failures = append(failures, fmt.Errorf("entity %s is declared twice or in an unknown module", entity.Key))
		}
		failures = append(failures, entity.check())
		c.entities[entity.Key] = entity
		for _, permission := range entity.Permissions(entity.Everything()) {
			c.permissions[permission.Name] = permission
		}
	}
	var problems fault.Problems
	for _, bundle := range slices.Concat(c.Packages, c.AddOns) {
		c.CheckModules(bundle.Key, bundle.Modules, &problems)
	}
	failures = append(failures, problems.Err())
	for _, preset := range c.Presets {
		if err := c.RoleSet(nil).Check(preset); err != nil {
			failures = append(failures, fmt.Errorf("preset %s: %w", preset.Key, err))
		}
	}
	return errors.Join(failures...)
}

// Entity returns the entity with a key, or nil.
func (c *Catalog) Entity(key string) *Entity { return c.entities[key] }

// Permission looks up a name such as students.sensitive.read.
func (c *Catalog) Permission(name string) (Permission, bool) {
	permission, ok := c.permissions[name]
	return permission, ok
}

// Module returns the module with a key, or nil.
func (c *Catalog) Module(key string) *Module {
	for i := range c.Modules {
		if c.Modules[i].Key == key {
			return &c.Modules[i]
		}
	}
	return nil
}

// CheckModules names each module that does not exist.
func (c *Catalog) CheckModules(field string, keys []string, problems *fault.Problems) {
	for _, key := range keys {
		if key != AdminModule && c.Module(key) == nil {
			problems.Add(field, textUnknownModule.With("module", key))
		}
	}
}

// WithNeeded returns the known modules among keys and those they need, in catalogue order.
func (c *Catalog) WithNeeded(keys []string) []string {
	wanted := slices.Clone(keys)
	for _, key := range keys {
		if module := c.Module(key); module != nil {
			wanted = append(wanted, module.Needs...)
		}
	}
	return c.Usable(wanted)
}

// Usable returns the known modules among keys whose needs are among them too, in catalogue order.
func (c *Catalog) Usable(keys []string) []string {
	usable := []string{}
	for _, module := range c.Modules {
		if slices.Contains(keys, module.Key) && len(Without(module.Needs, keys)) == 0 {
			usable = append(usable, module.Key)
		}
	}
	return usable
}

// Entitlements returns the modules of a package and its add-ons.
func (c *Catalog) Entitlements(packageKey string, addOns []string) []string {
	var modules []string
	if bundle := FindBundle(c.Packages, packageKey); bundle != nil {
		modules = append(modules, bundle.Modules...)
	}
	for _, key := range addOns {
		if bundle := FindBundle(c.AddOns, key); bundle != nil {
			modules = append(modules, bundle.Modules...)
		}
	}
	return c.Usable(modules)
}

// FindBundle returns the bundle with a key, or nil.
func FindBundle(bundles []Bundle, key string) *Bundle {
	if i := slices.IndexFunc(bundles, func(b Bundle) bool { return b.Key == key }); i >= 0 {
		return &bundles[i]
	}
	return nil
}

// Feeds reports whether some reach depends on a tie, without which the tie would mean nothing.
func (c *Catalog) Feeds(tie MemberLink) bool {
	return slices.ContainsFunc(c.Entities, func(entity *Entity) bool {
		return slices.ContainsFunc(entity.Reaches, func(reach Reach) bool { return reach.From == tie })
	})
}

// ScopeNames lists every scope as entity.scope.
func (c *Catalog) ScopeNames() []string {
	var names []string
	for _, entity := range c.Entities {
		for _, scope := range entity.Scopes {
			names = append(names, entity.Key+"."+scope.Key)
		}
	}
	return names
}

// Without returns the items that are not among others.
func Without[T comparable](items, others []T) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return slices.Contains(others, item) })
}

// Among returns the items that are among others.
func Among[T comparable](items, others []T) []T { return Without(items, Without(items, others)) }
