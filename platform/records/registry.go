package records

import (
	"fmt"

	"steward/platform/access"
	"steward/platform/guard"
)

// Module is what a module brings to the program.
type Module struct {
	Entities []*Entity
	Links    []Linker
	// Routes declares what the module has beyond the standard routes of its entities and links.
	Routes func(*guard.Router)
}

// Registry holds every entity of the program.
type Registry struct {
	Entities []*Entity
	modules  []Module
}

// NewRegistry joins the modules' declarations to each other. It is called once.
func NewRegistry(modules ...Module) (*Registry, error) {
	r := &Registry{modules: modules}
	for _, module := range modules {
		r.Entities = append(r.Entities, module.Entities...)
		for _, linker := range module.Links {
			linker.register()
		}
	}
	for _, entity := range r.Entities {
		entity.registry = r
		for _, field := range entity.fieldsWhere(func(f *Field) bool { return f.Ref != nil }) {
			if field.target = r.Entity(*field.Ref); field.target == nil {
				return nil, fmt.Errorf("%s.%s refers to the unknown entity %s", entity.Key, field.path(), *field.Ref)
			}
			field.target.referrers = append(field.target.referrers, scopeOf{entity, field.scopeBit})
		}
	}
	return r, nil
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

// Routes declares the routes of every entity, link and module.
func (r *Registry) Routes(router *guard.Router) {
	for _, module := range r.modules {
		for _, entity := range module.Entities {
			entity.mount(router)
		}
		for _, linker := range module.Links {
			linker.mount(router)
		}
		if module.Routes != nil {
			module.Routes(router)
		}
	}
}
