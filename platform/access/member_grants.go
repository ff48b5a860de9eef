package access

import (
	"slices"
	"time"
)

// TenantRole is authority to give access to others, and nothing else.
type TenantRole string

// The tenant roles.
const (
	Submitter TenantRole = "SUBMITTER"
	User      TenantRole = "USER"
	Manager   TenantRole = "MANAGER"
	Admin     TenantRole = "ADMIN"
	Owner     TenantRole = "TENANT_SUPERADMIN"
)

var tenantRoles = []TenantRole{Submitter, User, Manager, Admin, Owner}

// Enum lists the tenant roles from the lowest.
func (TenantRole) Enum() []string { return asStrings(tenantRoles) }

// UnmarshalText accepts only a tenant role.
func (r *TenantRole) UnmarshalText(text []byte) error { return parseEnum(r, text) }

// AtLeast reports whether r ranks as high as other.
func (r TenantRole) AtLeast(other TenantRole) bool {
	return slices.Index(tenantRoles, r) >= slices.Index(tenantRoles, other)
}

// Period runs from From until just before Until. A zero end is open.
type Period struct {
	From, Until time.Time
}

// Ended reports whether the period is over.
func (p Period) Ended(now time.Time) bool { return !p.Until.IsZero() && !now.Before(p.Until) }

// Covers reports whether now is inside the period.
func (p Period) Covers(now time.Time) bool { return !now.Before(p.From) && !p.Ended(now) }

// Exceeds reports whether p has a moment, from now on, that other lacks.
func (p Period) Exceeds(other Period, now time.Time) bool {
	if p.Ended(now) {
		return false
	}
	startsSooner := other.From.After(now) && other.From.After(p.From)
	endsLater := !other.Until.IsZero() && (p.Until.IsZero() || p.Until.After(other.Until))
	return startsSooner || endsLater
}

// HeldRole is a role that a member holds for a period.
type HeldRole struct {
	Key string
	Period
}

// Effect says which way an override works.
type Effect string

// The effects.
const (
	Granted Effect = "grant"
	Revoked Effect = "revoke"
)

// Enum lists the effects.
func (Effect) Enum() []string { return asStrings([]Effect{Granted, Revoked}) }

// UnmarshalText accepts only an effect.
func (e *Effect) UnmarshalText(text []byte) error { return parseEnum(e, text) }

// Override grants one permission to one member, or revokes it.
type Override struct {
	Permission string
	Effect     Effect
	// Reach is empty for a revoke.
	Reach string
	Period
}

// MemberGrants is all that a member has been given.
type MemberGrants struct {
	TenantRole         TenantRole
	Modules            []string
	Roles              []HeldRole
	Overrides          []Override
	CanBypassDataScope bool
	Delegation         Policy
}

// Subject is all that access is compiled from.
type Subject struct {
	MemberGrants
	RoleSet RoleSet
	// Subscribed holds the tenant's modules, which it has until SubscriptionEnds.
	Subscribed       []string
	SubscriptionEnds time.Time
	IsPlatformAdmin  bool
}

// Entitlements returns the tenant's modules at a moment.
func (s *Subject) Entitlements(now time.Time) []string {
	if (Period{Until: s.SubscriptionEnds}).Ended(now) {
		return []string{}
	}
	return s.Subscribed
}

// Profiles returns the profiles that the member has at a moment, the default first.
func (s *Subject) Profiles(now time.Time) []Profile {
	var held []Profile
	for _, assignment := range s.Roles {
		if role := s.RoleSet.Role(assignment.Key); role != nil && assignment.Covers(now) {
			held = append(held, role.Profile)
		}
	}
	if len(held) == 0 || s.TenantRole.AtLeast(Manager) || s.IsPlatformAdmin {
		held = append(held, StaffProfile)
	}
	return Among(Profiles(), held)
}

// Changes lists, in order, the moments after now at which a date in the standing takes effect.
func (s *Subject) Changes(now time.Time) []time.Time {
	moments := []time.Time{s.SubscriptionEnds}
	for _, role := range s.Roles {
		moments = append(moments, role.From, role.Until)
	}
	for _, override := range s.Overrides {
		moments = append(moments, override.Until)
	}
	moments = slices.DeleteFunc(moments, func(moment time.Time) bool { return !moment.After(now) })
	slices.SortFunc(moments, time.Time.Compare)
	return moments
}
