package records

import (
	"errors"
	"fmt"

	"steward/platform/access"
	"steward/platform/base/cache"
	"steward/platform/module"
)

// Declarations is the share of a module's manifest that is about records; manifest.Module explains each.
type Declarations struct {
	Entities      []*Entity
	Links         []Linker
	Tables        []*Table
	OwnTables     []*OwnTable
	Before, After map[*Entity]Rule
	AfterLink     map[Linker]LinkRule
	Merges        map[*Entity]func(c *module.Context, fromID, toID string) error
	KnownPeople   map[*Entity]KnownPeople
}

// Registry holds every entity of the program.
type Registry struct {
	Entities []*Entity
	parts    []Declarations
	custom   cache.Cache[tenantVersion, *customisation]
}

// NewRegistry joins the modules' declarations to each other. It is called once.
func NewRegistry(parts ...Declarations) (*Registry, error) {
	r := &Registry{parts: parts, custom: cache.New[tenantVersion, *customisation](2000)}
	var failures []error
	for _, part := range parts {
		r.Entities = append(r.Entities, part.Entities...)
	}
	for _, entity := range r.Entities {
		entity.registry = r
		failures = append(failures, entity.checkSort(entity.sort))
		if entity.Privacy == "" {
			failures = append(failures, fmt.Errorf("%s must be declared Person, Personal or Impersonal", entity.Key))
		}
		failures = append(failures, r.resolve(&entity.shape, entity, 0))
	}
	for _, part := range parts {
		for _, linker := range part.Links {
			linker.register()
		}
		for _, table := range part.Tables {
			failures = append(failures, table.checkSort(table.Sort))
			table.Parent.tables = append(table.Parent.tables, table)
			failures = append(failures, r.resolve(&table.shape, table.Parent, table.scopeBit))
		}
		for _, own := range part.OwnTables {
			if own.Privacy == "" {
				failures = append(failures, fmt.Errorf("the table %s must have a Privacy", own.Name))
			}
		}
		for linker, rule := range part.AfterLink {
			linker.follow(rule)
		}
		for entity, known := range part.KnownPeople {
			entity.knownPeople = known
		}
		for entity, rule := range part.Before {
			entity.before = append(entity.before, rule)
		}
		for entity, rule := range part.After {
			entity.after = append(entity.after, rule)
		}
	}
	r.markReachFields()
	return r, errors.Join(failures...)
}

// resolve finds what each reference names. tableScope is set for the fields of a table.
func (r *Registry) resolve(fields *shape, owner *Entity, tableScope access.Bits) error {
	for _, field := range fields.fieldsWhere(func(f *Field) bool { return f.Ref != nil }) {
		if field.target = r.Entity(*field.Ref); field.target == nil {
			return fmt.Errorf("%s of %s refers to the unknown entity %s", field.Path(), owner.Key, *field.Ref)
		}
		if !field.IsReadOnly {
			field.target.referrers = append(field.target.referrers, scopeOf{owner, field.scopeBit | tableScope})
		}
	}
	return nil
}

// Entity returns the entity with a key, or nil.
func (r *Registry) Entity(key string) *Entity {
	for _, entity := range r.Entities {
		if entity.Key == key {
			return entity
		}
	}
	return nil
}

// Catalogued returns the entities as the access model knows them.
func (r *Registry) Catalogued() []*access.Entity {
	entities := make([]*access.Entity, len(r.Entities))
	for i, entity := range r.Entities {
		entities[i] = entity.Entity
	}
	return entities
}
