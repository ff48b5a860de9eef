package tenancy

import (
	"slices"

	"steward/platform/access"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Readers is who reads one scope. It follows from members and roles alone, and never from who is
// tied to which record, so it tells nothing of links that the caller may not see.
type Readers struct {
	Scope  string        `json:"scope"`
	Staff  int           `json:"staff" doc:"Members at work who read it without a tie to the record."`
	Others int           `json:"others" doc:"Further members who do so under a personal profile."`
	Groups []ReaderGroup `json:"groups" doc:"Those who read it if a narrow reach covers the record."`
}

// ReaderGroup is those who hold a scope through one narrow reach.
type ReaderGroup struct {
	Reach      string `json:"reach"`
	From       string `json:"from" doc:"The entity of the record that such a member is linked or assigned to."`
	IsPersonal bool   `json:"isPersonal" doc:"They read it under a personal profile, as a family does."`
	IsHeld     bool   `json:"isHeld" doc:"False where nobody has the role yet that an invite would give them."`
}

// ReadersOf returns the Readers of each scope of an entity. open holds the reaches that count as all.
func (c *Caller) ReadersOf(tx *store.Tx, entity *access.Entity, open access.Bits) ([]Readers, error) {
	members, err := LoadMembers(tx, sqlpart.True)
	if err != nil {
		return nil, err
	}
	accounts, err := AccountsOf(tx, members)
	if err != nil {
		return nil, err
	}
	roleSet, all := c.Access.Subject.RoleSet, make([]Readers, len(entity.Scopes))
	for i, scope := range entity.Scopes {
		all[i].Scope = scope.Key
	}
	for _, member := range members {
		if account := accounts[member.UserID]; canEnter(member, account) {
			subject := c.Tenant.subject(roleSet, member.MemberGrants())
			subject.IsPlatformAdmin = account.IsPlatformAdmin
			var profiles []*access.Access
			for _, profile := range subject.Profiles(tx.Now) {
				profiles = append(profiles, access.Compile(subject, profile, tx.Now))
			}
			for i := range all {
				all[i].addMember(entity, open, profiles)
			}
		}
	}
	for i := range all {
		all[i].addUninvited(entity, roleSet)
	}
	return all, nil
}

// addMember counts a member once, whatever the number of their profiles.
func (r *Readers) addMember(entity *access.Entity, open access.Bits, profiles []*access.Access) {
	bit := entity.ScopeBit(r.Scope)
	// The profiles of people at work come first.
	widest := slices.IndexFunc(profiles, func(a *access.Access) bool { return a.To(entity).On(open).Read&bit != 0 })
	if widest >= 0 && profiles[widest].Profile.IsEmployee() {
		r.Staff++
	} else if widest >= 0 {
		r.Others++
	}
	for _, held := range profiles {
		granted := held.To(entity)
		for reach := range entity.Reaches {
			if granted.On(open).Read&bit == 0 && granted.Through(reach).Read&bit != 0 {
				r.addGroup(entity.Reaches[reach], held.Profile, true)
			}
		}
	}
}

// addUninvited adds the families and donors who have no account yet, since what is written today
// is theirs to read on the day that they are invited.
func (r *Readers) addUninvited(entity *access.Entity, roleSet access.RoleSet) {
	for _, role := range roleSet.Catalog.Presets {
		if role.Profile.IsEmployee() {
			continue
		}
		holdings := roleSet.Holdings(role.Key)
		for reach := 1; reach < len(entity.Reaches); reach++ {
			if holdings[access.Target{Entity: entity, Reach: reach}].Read&entity.ScopeBit(r.Scope) != 0 {
				r.addGroup(entity.Reaches[reach], role.Profile, false)
			}
		}
	}
}

func (r *Readers) addGroup(reach access.Reach, profile access.Profile, isHeld bool) {
	group := ReaderGroup{Reach: reach.Key, From: reach.From.Entity, IsPersonal: !profile.IsEmployee(), IsHeld: isHeld}
	isListed := func(other ReaderGroup) bool {
		return other.Reach == group.Reach && other.IsPersonal == group.IsPersonal
	}
	if !slices.ContainsFunc(r.Groups, isListed) {
		r.Groups = append(r.Groups, group)
	}
}
