package tenancy

import (
	"slices"

	"steward/platform/access"
	"steward/platform/base/fault"
)

// change is one change of access, as the state before and after. Exactly one field is set.
// Judging states and not requests is what lets every route share the check.
type change struct {
	member *memberChange
	role   *roleChange
	tenant *tenantChange
}

type memberChange struct{ before, after *Member }

type tenantChange struct{ before, after *Tenant }

// roleChange has a nil before for a new role, and a nil after for a deleted one.
type roleChange struct {
	before, after *access.Role
	// holders hold the role, and invites offer it, directly or by inheritance.
	holders []*Member
	invites []Invite
}

// authorize is the delegation check.
func (a *Administration) authorize(c change) error {
	switch {
	case !a.actor.Access.IsManager():
		return fault.ActionNotPermitted
	case c.member != nil:
		return a.authorizeMember(c.member.before, c.member.after)
	case c.role != nil:
		return a.authorizeRole(c.role)
	default:
		return a.authorizeTenant(c.tenant.before, c.tenant.after)
	}
}

func (a *Administration) authorizeTenant(before, after *Tenant) error {
	actor := a.actor.Access
	switch {
	case !actor.TenantRole.AtLeast(access.Admin):
		return fault.DelegationExceeded(textSettingsForAdmins)
	case actor.IsOwner():
		return nil
	case !slices.Equal(before.AddOns, after.AddOns):
		return fault.DelegationExceeded(textAddOnsForOwners)
	case before.AllowSelfApproval != after.AllowSelfApproval || before.RequireMfa != after.RequireMfa:
		return fault.DelegationExceeded(textSafeguardsForOwners)
	}
	return nil
}

func (a *Administration) authorizeRole(c *roleChange) error {
	actor := a.actor.Access
	if actor.IsOwner() {
		return nil
	}
	if !actor.TenantRole.AtLeast(access.Admin) {
		return fault.DelegationExceeded(textRolesForAdmins)
	}
	if slices.ContainsFunc(c.holders, func(m *Member) bool { return m.TenantRole.AtLeast(actor.TenantRole) }) ||
		slices.ContainsFunc(c.invites, func(i Invite) bool { return i.Offer.TenantRole.AtLeast(actor.TenantRole) }) {
		return fault.DelegationExceeded(textRoleHeldByPeer)
	}
	if c.after == nil {
		return nil
	}
	return a.withinPolicy(a.givenByRole(c))
}

func (a *Administration) authorizeMember(before, after *Member) error {
	actor := a.actor.Access
	if !actor.IsOwner() && (before.TenantRole.AtLeast(actor.TenantRole) || after.TenantRole.AtLeast(actor.TenantRole)) {
		return fault.DelegationExceeded(textNotBelowYou)
	}
	if err := a.withinEntitlements(before, after); err != nil {
		return err
	}
	if err := a.seesTiedRecords(notIn(after.Ties, before.Ties)); err != nil || actor.IsOwner() || !after.exists() {
		return err
	}
	if before.CanBypassDataScope != after.CanBypassDataScope {
		return fault.DelegationExceeded(textBypassForOwners)
	}
	if after.IsActive && !before.IsActive {
		before = a.beforeReactivation(before)
	}
	if lacking := access.Without(access.Without(after.Modules, before.Modules), actor.Delegation.GrantableModules); len(lacking) > 0 {
		return fault.DelegationExceeded(textModulesNotYours.With("modules", lacking))
	}
	if err := a.handsOnWithinPolicy(before, after); err != nil {
		return err
	}
	return a.withinPolicy(a.given(before, after))
}

// exists tells a member from the placeholder that stands for one who is removed.
func (m *Member) exists() bool { return m.CreatedAt != "" }

func (a *Administration) withinEntitlements(before, after *Member) error {
	modules := access.Without(after.Modules, before.Modules)
	for _, override := range notIn(after.Overrides, before.Overrides) {
		if permission, _ := a.RoleSet.Catalog.Permission(override.Permission); override.Effect == access.Granted {
			modules = append(modules, permission.Entity.Module)
		}
	}
	if lacking := slices.DeleteFunc(modules, a.actor.Access.IsEntitledTo); len(lacking) > 0 {
		return fault.DelegationExceeded(textModulesNotEntitled.With("modules", lacking))
	}
	return nil
}

// seesTiedRecords gives one answer for a hidden record and a missing one. An owner may tie any
// record that the tenant has.
func (a *Administration) seesTiedRecords(ties []MemberTie) error {
	for _, tie := range ties {
		entity := a.RoleSet.Catalog.Entity(tie.Entity)
		rights, exists, err := a.actor.RightsOn(a.tx, entity, tie.RecordID)
		switch isOwner := a.actor.Access.IsOwner(); {
		case err != nil:
			return err
		case isOwner && (!exists || !a.actor.Access.HasModule(entity.Module)):
			field := map[access.TieKind]string{access.Assignment: "assignments", access.RecordLink: "records"}[tie.Kind]
			return fault.Invalid(field, textNoSuchRecord.With("id", tie.RecordID, "noun", entity.Noun))
		case !isOwner && !rights.Visible():
			return fault.DelegationExceeded(textUnseenRecords)
		}
	}
	return nil
}

func (a *Administration) handsOnWithinPolicy(before, after *Member) error {
	had, gets, own := before.Delegation, after.Delegation, a.actor.Access.Delegation
	if gets.CanManageUsers && (!had.CanManageUsers || !before.TenantRole.AtLeast(after.TenantRole)) {
		// A policy that lay unused takes effect, or takes effect on more people.
		had = access.Policy{}
	}
	lacking := access.Without(access.Without(gets.GrantableModules, had.GrantableModules), own.GrantableModules)
	for _, entry := range gets.GrantablePermissions {
		if !had.Allows(entry) && !own.Allows(entry) {
			lacking = append(lacking, entry)
		}
	}
	if len(lacking) > 0 {
		return fault.DelegationExceeded(textBeyondOwnPolicy.With("lacking", lacking))
	}
	return nil
}

func (a *Administration) withinPolicy(given access.Holdings) error {
	const shown = 8
	lacking := a.actor.Access.Delegation.Lacks(given)
	if len(lacking) > shown {
		return fault.DelegationExceeded(textMayNotGiveMore.With("lacking", lacking[:shown]))
	}
	if len(lacking) > 0 {
		return fault.DelegationExceeded(textMayNotGive.With("lacking", lacking))
	}
	return nil
}
