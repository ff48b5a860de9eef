package records

import (
	"errors"
	"fmt"

	"steward/platform/access"
	"steward/platform/base/cache"
	"steward/platform/httpapi"
)

// Module is what a module, or one part of it, brings to the program.
type Module struct {
	Entities []*Entity
	Links    []Linker
	Tables   []*Table
	// Before and After hold what runs around a client's write to a record.
	Before, After map[*Entity]Rule
	// AfterLink holds what runs after a client has put a link.
	AfterLink map[Linker]LinkRule
	// Merges holds what moves the module's own rows when one record absorbs another.
	Merges map[*Entity]func(c *httpapi.Call, fromID, toID string) error
	// KnownPeople holds whom a record's history names, to readers who may not know all members.
	KnownPeople map[*Entity]KnownPeople
	// Dependants is by the name of the table.
	Dependants map[string]Dependant
	// Routes declares what the module has beyond the standard routes of its entities, links and tables.
	Routes func(*httpapi.Router)
}

// Registry holds every entity of the program.
type Registry struct {
	Entities []*Entity
	modules  []Module
	custom   cache.Cache[tenantVersion, *customisation]
}

// NewRegistry joins the modules' declarations to each other. It is called once.
func NewRegistry(modules ...Module) (*Registry, error) {
	r := &Registry{modules: modules, custom: cache.New[tenantVersion, *customisation](2000)}
	var failures []error
	for _, module := range modules {
		r.Entities = append(r.Entities, module.Entities...)
	}
	for _, entity := range r.Entities {
		entity.registry = r
		failures = append(failures, r.resolve(&entity.shape, entity, 0))
	}
	for _, module := range modules {
		for _, linker := range module.Links {
			linker.register()
		}
		for _, table := range module.Tables {
			table.Parent.tables = append(table.Parent.tables, table)
			failures = append(failures, r.resolve(&table.shape, table.Parent, table.scopeBit))
		}
		for linker, rule := range module.AfterLink {
			linker.follow(rule)
		}
		for entity, known := range module.KnownPeople {
			entity.knownPeople = known
		}
		for entity, rule := range module.Before {
			entity.before = append(entity.before, rule)
		}
		for entity, rule := range module.After {
			entity.after = append(entity.after, rule)
		}
	}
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

// Routes declares the routes of every entity, link, table and module.
func (r *Registry) Routes(router *httpapi.Router) {
	for _, module := range r.modules {
		for _, entity := range module.Entities {
			entity.mount(router)
		}
		for _, linker := range module.Links {
			linker.mount(router)
		}
		for _, table := range module.Tables {
			table.mount(router)
		}
		if module.Routes != nil {
			module.Routes(router)
		}
	}
	r.mountCustomFields(router)
}
