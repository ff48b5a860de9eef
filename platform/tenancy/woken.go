package tenancy

import (
	"slices"
	"time"

	"steward/platform/access"
)

// woken is what comes into force through a change, now or on a coming date, whoever granted it.
// It compares compiled access, so it sees every cause alike: a module, a profile, a date, a revoke.
func (a *Administration) woken(before, after *access.Subject) access.Holdings {
	was, is := fullySubscribed(before), fullySubscribed(after)
	woken := access.Holdings{}
	for _, moment := range append(slices.Concat(was.Changes(a.tx.Now), is.Changes(a.tx.Now)), a.tx.Now) {
		for _, profile := range is.Profiles(moment) {
			has := inForce(is, profile, moment)
			gained := has.Beyond(inForce(was, profile, moment))
			woken.Merge(gained)
			woken.Merge(has.ActionsWokenBy(gained))
		}
	}
	return woken
}

// fullySubscribed keeps a lapsed subscription from hiding what its renewal would bring.
func fullySubscribed(subject *access.Subject) *access.Subject {
	whole := &access.Subject{MemberGrants: subject.MemberGrants, RoleSet: subject.RoleSet}
	for _, module := range subject.RoleSet.Catalog.Modules {
		whole.Subscribed = append(whole.Subscribed, module.Key)
	}
	return whole
}

// inForce is what has an effect under a profile at a moment. Both employee profiles give the same.
func inForce(subject *access.Subject, profile access.Profile, moment time.Time) access.Holdings {
	if first := subject.Profiles(moment)[0]; profile.IsEmployee() && first.IsEmployee() {
		profile = first
	}
	compiled, holdings := access.Compile(subject, profile, moment), access.Holdings{}
	for _, entity := range subject.RoleSet.Catalog.Entities {
		granted := compiled.To(entity)
		for reach := range entity.Reaches {
			holdings.Add(access.Target{Entity: entity, Reach: reach}, granted.Through(reach).Shared(granted.Union))
		}
	}
	return holdings
}

// wokenByTie is what a new tie brings to bear on its record: the grants whose reach starts from it,
// and actions from other reaches that were waiting for those scopes.
func wokenByTie(tie MemberTie, held access.Holdings) access.Holdings {
	woken := access.Holdings{}
	for target, rights := range held {
		if target.ReachOf().From != (access.MemberLink{Kind: tie.Kind, Entity: tie.Entity}) {
			continue
		}
		woken.Add(target, rights)
		onAll := held[access.Target{Entity: target.Entity}]
		for _, actions := range held.ActionsWokenBy(access.Holdings{target: rights.Minus(onAll)}) {
			woken.Add(target, actions)
		}
	}
	return woken
}
