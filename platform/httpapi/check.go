package httpapi

import (
	"errors"
	"fmt"
	"net/http"

	"steward/platform/access"
	"steward/platform/base/schema"
)

// Check finds the routes that the pipeline could not guard. The server does not start with one.
func (r *Router) Check(catalog *access.Catalog) error {
	var failures []error
	declared, registry := map[string]bool{}, schema.NewRegistry()
	for _, route := range r.Routes {
		name := route.Method + " " + route.Path
		err := errors.Join(route.checkRequirement(catalog), route.checkRoles(catalog), route.checkAnswer(registry))
		if declared[name] {
			err = errors.Join(err, errors.New("it is declared twice"))
		}
		if declared[name] = true; err != nil {
			failures = append(failures, fmt.Errorf("route %s: %w", name, err))
		}
	}
	return errors.Join(failures...)
}

func (r *Route) checkRequirement(catalog *access.Catalog) error {
	switch {
	case r.requirements != 1:
		return fmt.Errorf("it must declare exactly one class, scope, action or authority, not %d", r.requirements)
	case (r.Class != TenantClass && r.Class != VendorClass) || r.Authority != "":
		return nil
	case r.Entity == nil || catalog.Entity(r.Entity.Key) != r.Entity:
		return errors.New("its entity is not in the catalogue")
	case r.Level == "" && r.Entity.ActionBit(r.Action) == 0:
		return fmt.Errorf("%s has no action %q", r.Entity.Key, r.Action)
	case r.Scope != access.AnyScope && r.Entity.ScopeBit(r.Scope) == 0:
		return fmt.Errorf("%s has no scope %q", r.Entity.Key, r.Scope)
	}
	return nil
}

func (r *Route) checkRoles(catalog *access.Catalog) error {
	if r.Roles != nil && (len(r.Roles) == 0 || r.Class != TenantClass) {
		return errors.New("its role list is empty, or it is no tenant route")
	}
	for _, key := range r.Roles {
		if catalog.RoleSet(nil).Role(key) == nil {
			return fmt.Errorf("its role list has %q, which is no preset", key)
		}
	}
	return nil
}

func (r *Route) checkAnswer(registry *schema.Registry) error {
	if (r.Class == TenantClass || r.Class == VendorClass) && r.Method == http.MethodPost && r.replay == nil && !r.repeatable {
		return errors.New("it must say how it is replayed, or that it is repeatable")
	}
	if r.Entity == nil || r.endpoint.Output == nil {
		return nil
	}
	if !r.Aggregate {
		if !r.endpoint.filtered {
			return errors.New("its answer is not cut to the readable scopes, and it is not marked aggregate")
		}
		return nil
	}
	for _, key := range registry.Resolve(r.endpoint.Output(registry)).Order {
		if r.Entity.ScopeBit(key) != 0 {
			return fmt.Errorf("it is marked aggregate, but its answer has the scope %q as a key", key)
		}
	}
	return nil
}
