package httpapi

import (
	"maps"
	"net/http"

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
		if err := route.Entity.CheckWritable(maps.Keys(c.object), c.Access.To(route.Entity).Union); err != nil {
			return err
		}
	}
	if route.Roles != nil && !c.Access.HoldsRole(route.Roles) {
		return lacksRole(route.Roles)
	}
	return nil
}

func lacksRole(roles []string) error {
	refusal := fault.ActionNotPermitted.Saying(textLacksRole.With("roles", roles))
	refusal.Extra = map[string]any{"requiredRoles": roles}
	return refusal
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
		return fault.DelegationExceeded(textOwnerOnly)
	case route.Authority != "":
		return nil
	case route.alsoAllows != nil && c.Access.HasModule(route.Entity.Module) && route.alsoAllows(c.Access):
		return nil
	}
	return route.CheckUnion(c.Access)
}

// PermitID is step 8: it asks of the rights on one record what the gates asked of the union.
func (c *Call) PermitID(recordID string) (access.Rights, error) {
	return c.Require(c.route.Need, recordID)
}

// Need is what the route asks for.
func (c *Call) Need() access.Need { return c.route.Need }
