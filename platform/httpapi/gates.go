package httpapi

import (
	"net/http"
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/base/fault"
)

// passGates is steps 4 to 7, which ask what the caller holds on some record.
func (c *Call) passGates(badInput error) error {
	route := c.route
	if c.Claims.ViewAs != nil && route.Method != http.MethodGet {
		return fault.ReadOnly
	}
	if err := c.passRequirement(); err != nil {
		return err
	}
	if badInput != nil {
		return badInput
	}
	if route.endpoint.scoped {
		if err := c.checkGroups(c.Access.To(route.Entity).Union); err != nil {
			return err
		}
	}
	if route.Roles != nil && !c.Access.HoldsRole(route.Roles) {
		return lacksRole(route.Roles)
	}
	return nil
}

func lacksRole(roles []string) error {
	refusal := *fault.ActionNotPermitted
	refusal.Message = "You need one of these roles: " + strings.Join(roles, ", ")
	refusal.Extra = map[string]any{"requiredRoles": roles}
	return &refusal
}

func (c *Call) passRequirement() error {
	route := c.route
	switch {
	case route.Authority == AnAdmin && !c.Access.TenantRole.AtLeast(access.Admin):
		return fault.ActionNotPermitted
	case route.Authority == AnyMember || route.Authority == AnAdmin:
		return nil
	case route.Authority != "" && !c.Access.IsManager():
		return fault.ActionNotPermitted
	case route.Authority == AnOwner && !c.Access.IsOwner():
		return fault.DelegationExceeded("Only an owner may do this")
	case route.Authority != "":
		return nil
	case !c.Access.HasModule(route.Entity.Module):
		return fault.ModuleNotEnabled
	case route.alsoAllows != nil && route.alsoAllows(c.Access):
		return nil
	}
	return route.demand(c.Access.To(route.Entity).Union, fault.InsufficientScope)
}

// demand tests rights against what the route needs of its entity.
func (r *Route) demand(rights access.Rights, deniedWrite *fault.Error) error {
	scopes := ^access.Bits(0)
	if r.Scope != AnyScope {
		scopes = r.Entity.ScopeBit(r.Scope)
	}
	switch {
	case r.Level == access.Read && rights.Read&scopes == 0:
		return fault.InsufficientScope
	case r.Level == access.Write && rights.Write&scopes == 0:
		return deniedWrite
	case r.Level == "" && rights.Actions&r.Entity.ActionBit(r.Action) == 0:
		return fault.ActionNotPermitted
	}
	return nil
}

// Permit is step 8 for one record of the route's entity: it asks of the rights on that record
// what the gates asked of the union.
func (c *Call) Permit(onRecord access.Rights) error {
	if !onRecord.Visible() {
		return fault.NotFound
	}
	if err := c.route.demand(onRecord, fault.ForbiddenFields); err != nil {
		return err
	}
	if c.route.endpoint.scoped {
		return c.checkGroups(onRecord)
	}
	return nil
}

// PermitID looks up the caller's rights on a record of the route's entity, and Permits it.
func (c *Call) PermitID(recordID string) (access.Rights, error) {
	rights, _, err := c.RightsOn(c.Tx, c.route.Entity, recordID)
	if err != nil {
		return rights, err
	}
	return rights, c.Permit(rights)
}

func (c *Call) checkGroups(rights access.Rights) error {
	return c.CheckGroups(Groups(c.object), rights)
}

// CheckGroups is step 6, also for groups that stand deeper in a body.
func (c *Call) CheckGroups(groups Groups, rights access.Rights) error {
	var refused []string
	for key := range groups {
		if rights.Write&c.route.Entity.ScopeBit(key) == 0 {
			refused = append(refused, key)
		}
	}
	if len(refused) == 0 {
		return nil
	}
	slices.Sort(refused)
	return fault.ForbiddenFields.WithLogDetail("keys: " + fault.Clip(strings.Join(refused, ", "), 200))
}
