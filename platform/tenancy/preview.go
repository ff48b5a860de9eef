package tenancy

import (
	"slices"
	"time"

	"steward/platform/access"
)

// Impact is what an edit of a role would do to one member.
type Impact struct {
	MemberID     string        `json:"memberId" format:"uuid"`
	Email        string        `json:"email"`
	Name         string        `json:"name"`
	Gains        []string      `json:"gains"`
	Loses        []string      `json:"loses"`
	ReachChanges []ReachChange `json:"reachChanges" doc:"Permissions that the member keeps, but on other records."`
}

// ReachChange is a permission whose reaches change.
type ReachChange struct {
	Permission string   `json:"permission"`
	From       []string `json:"from"`
	To         []string `json:"to"`
}

// PreviewRole refuses what UpdateRole would, and otherwise lists the members whose access would change.
func (a *Administration) PreviewRole(role *access.Role, terms RoleTerms) ([]Impact, error) {
	proposed, err := a.proposeRole(role, &customRole{ID: role.ID, RoleKey: role.Key, Profile: role.Profile, RoleTerms: terms})
	if err != nil {
		return nil, err
	}
	accounts, err := AccountsOf(a.tx, proposed.holders)
	if err != nil {
		return nil, err
	}
	heirs, edited := a.RoleSet.Heirs(role.Key), a.RoleSet.With(proposed.after)
	var impacts []Impact
	for _, holder := range proposed.holders {
		moment := firstHeld(holder, heirs, a.tx.Now)
		compile := func(roleSet access.RoleSet) *access.Access {
			return access.Compile(a.actor.Tenant.subject(roleSet, holder.MemberGrants()), role.Profile, moment)
		}
		impact := compare(compile(a.RoleSet), compile(edited))
		if len(impact.Gains)+len(impact.Loses)+len(impact.ReachChanges) > 0 {
			account := accounts[holder.UserID]
			impact.MemberID, impact.Email, impact.Name = holder.ID, account.Email, account.DisplayName()
			impacts = append(impacts, impact)
		}
	}
	return impacts, nil
}

// firstHeld is now, or for a member whose role is yet to start, its start.
func firstHeld(member *Member, roleKeys []string, now time.Time) time.Time {
	var starts []time.Time
	for _, role := range member.Roles {
		if period := role.Period(); slices.Contains(roleKeys, role.RoleKey) && !period.Ended(now) {
			if period.Covers(now) {
				return now
			}
			starts = append(starts, period.From)
		}
	}
	return slices.MinFunc(starts, time.Time.Compare)
}

func compare(before, after *access.Access) Impact {
	had, has := before.Permissions(), after.Permissions()
	impact := Impact{Gains: access.Names(access.Without(has, had)), Loses: access.Names(access.Without(had, has))}
	for _, kept := range access.Among(has, had) {
		if from, to := before.ReachesOf(kept), after.ReachesOf(kept); !slices.Equal(from, to) {
			impact.ReachChanges = append(impact.ReachChanges, ReachChange{kept.Name, from, to})
		}
	}
	return impact
}
