package access

import (
	"slices"
	"time"
)

// Source is one grant as it comes to one member, in force or not. Compiling adds up those in
// force and explaining reads the same list, so the two cannot disagree.
type Source struct {
	Target
	Rights Rights
	// Held is the role that the member holds, and Role the one in its lineage that has the
	// grant. Both are nil for an override.
	Held, Role *Role
	Period     Period
	Status     Status
	// Bypassed says that canBypassDataScope turned a narrower reach into all.
	Bypassed bool
}

// Status says whether a source counts.
type Status int

// The statuses.
const (
	InForce Status = iota
	NotStarted
	Ended
	OtherProfile
)

// Sources lists every grant of the member, and whether it counts under a profile at a moment.
func (s *Subject) Sources(profile Profile, now time.Time) []Source {
	var sources []Source
	hasProfile := slices.Contains(s.Profiles(now), profile)
	add := func(source Source, belongsTo Profile) {
		switch {
		case source.Period.Ended(now):
			source.Status = Ended
		case !source.Period.Covers(now):
			source.Status = NotStarted
		case !hasProfile || !profile.uses(belongsTo):
			source.Status = OtherProfile
		}
		if widened := source.bypassed(); s.CanBypassDataScope && belongsTo.IsEmployee() && widened != source.Target {
			source.Target, source.Bypassed = widened, true
		}
		sources = append(sources, source)
	}
	for _, held := range s.Roles {
		lineage := s.RoleSet.Lineage(held.Key)
		for _, role := range lineage {
			for _, grant := range role.Grants {
				if target, rights, ok := s.RoleSet.Catalog.resolve(grant); ok {
					add(Source{Target: target, Rights: rights, Held: lineage[0], Role: role, Period: held.Period}, lineage[0].Profile)
				}
			}
		}
	}
	for _, override := range s.Overrides {
		permission, known := s.RoleSet.Catalog.Permission(override.Permission)
		if !known || override.Effect != Granted {
			continue
		}
		if reach := permission.Entity.ReachIndex(override.Reach); reach >= 0 {
			add(Source{Target: Target{permission.Entity, reach}, Rights: permission.Gives(), Period: override.Period}, StaffProfile)
		}
	}
	return sources
}

// Revocation is a revoke override in force.
type Revocation struct {
	Permission
	Period Period
}

// Revocations lists what is taken from the member at a moment, under every profile.
func (s *Subject) Revocations(now time.Time) []Revocation {
	var revocations []Revocation
	for _, override := range s.Overrides {
		permission, known := s.RoleSet.Catalog.Permission(override.Permission)
		if known && override.Effect == Revoked && override.Covers(now) {
			revocations = append(revocations, Revocation{permission, override.Period})
		}
	}
	return revocations
}

// Holdings adds up all that the member holds now or will, under any profile, revokes aside.
func (s *Subject) Holdings(now time.Time) Holdings {
	holdings := Holdings{}
	for _, source := range s.Sources(StaffProfile, now) {
		if source.Status != Ended {
			holdings.Add(source.Target, source.Rights)
		}
	}
	return holdings
}
