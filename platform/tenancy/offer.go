package tenancy

import (
	"cmp"

	"steward/platform/access"
	"steward/platform/store"
)

// Offer is what someone gets on joining. A nil list stands for its default.
type Offer struct {
	TenantRole  access.TenantRole `json:"tenantRole" doc:"USER by default."`
	Modules     []string          `json:"modules" validate:"max=50" doc:"By default the tenant's modules that the roles touch. Modules that these need are added."`
	Roles       []string          `json:"roles" validate:"max=50" doc:"Role keys; by default the tenant's default roles."`
	Records     []RecordRef       `json:"records" validate:"max=20,dive" doc:"The member's own records."`
	Assignments []RecordRef       `json:"assignments" validate:"max=500,dive"`
}

// OwnerOffer is what the first owner of a tenant gets.
func (a *Administration) OwnerOffer() Offer {
	return Offer{TenantRole: access.Owner, Roles: []string{a.RoleSet.Catalog.OwnerRole}, Modules: a.actor.Access.Entitlements}
}

// Complete fills in an offer's defaults.
func (a *Administration) Complete(offer Offer) Offer {
	offer.TenantRole = cmp.Or(offer.TenantRole, access.User)
	if offer.Roles == nil {
		for _, role := range a.RoleSet.Roles {
			if role.IsDefault {
				offer.Roles = append(offer.Roles, role.Key)
			}
		}
	}
	offer.Roles = sortedSet(offer.Roles)
	if offer.Modules == nil {
		offer.Modules = access.Among(a.RoleSet.Holdings(offer.Roles...).Modules(), a.actor.Access.Entitlements)
	}
	// Unknown modules stay, for the check to name them.
	usable := a.RoleSet.Catalog.WithNeeded(offer.Modules)
	unknown := access.Without(access.Without(offer.Modules, usable), []string{access.AdminModule})
	offer.Modules = append(append([]string{}, usable...), unknown...)
	return offer
}

// checkOffer returns the member that an offer would make, if the actor may make them.
func (a *Administration) checkOffer(offer Offer) (*Member, error) {
	offer = a.Complete(offer)
	nobody := &Member{ID: store.NewID(), TenantRole: offer.TenantRole, IsActive: true, AccessVersion: 1, CreatedAt: a.tx.Stamp(), UpdatedAt: a.tx.Stamp()}
	draft := a.draft(nobody)
	draft.SetModules("modules", offer.Modules)
	draft.SetDelegation(access.Policy{})
	for _, key := range offer.Roles {
		draft.GiveRole("roles", key, nil, nil)
	}
	for _, record := range offer.Records {
		draft.Tie("records", access.RecordLink, record)
	}
	for _, record := range offer.Assignments {
		draft.Tie("assignments", access.Assignment, record)
	}
	if err := draft.Problems.Err(); err != nil {
		return nil, err
	}
	return draft.Member, a.authorize(change{member: &memberChange{nobody, draft.Member}})
}
