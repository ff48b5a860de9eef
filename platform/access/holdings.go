package access

import (
	"cmp"
	"maps"
	"slices"
)

// Target is an entity with one of its reaches.
type Target struct {
	Entity *Entity
	Reach  int
}

// ReachOf returns the target's reach.
func (t Target) ReachOf() *Reach { return &t.Entity.Reaches[t.Reach] }

// bypassed is what canBypassDataScope makes of a target.
func (t Target) bypassed() Target {
	if t.ReachOf().Key == ReachOwn {
		return t
	}
	return Target{t.Entity, 0}
}

// Holdings is a sum of grants, whether or not they are in force. Delegation reasons about it.
type Holdings map[Target]Rights

// Add puts rights into the sum.
func (h Holdings) Add(target Target, rights Rights) {
	if !rights.IsEmpty() {
		h[target] = h[target].Plus(rights)
	}
}

// Merge puts all of other into the sum.
func (h Holdings) Merge(other Holdings) {
	for target, rights := range other {
		h.Add(target, rights)
	}
}

// Beyond returns what h holds and before held neither in the same reach nor on all records.
func (h Holdings) Beyond(before Holdings) Holdings {
	gained := Holdings{}
	for target, rights := range h {
		gained.Add(target, rights.Minus(before[target]).Minus(before[Target{target.Entity, 0}]))
	}
	return gained
}

// ActionsWokenBy returns the actions in h that have the scopes they need, some of them among gains.
func (h Holdings) ActionsWokenBy(gains Holdings) Holdings {
	woken := Holdings{}
	for target, rights := range h {
		entity := target.Entity
		effective, gained := entity.Effective(h.on(entity)).Actions&rights.Actions, gains.on(entity)
		for i, action := range entity.Actions {
			if effective.Has(i) && !action.Needs.Shared(gained).IsEmpty() {
				woken.Add(target, Rights{Actions: 1 << i})
			}
		}
	}
	return woken
}

func (h Holdings) on(entity *Entity) (union Rights) {
	for reach := range entity.Reaches {
		union = union.Plus(h[Target{entity, reach}])
	}
	return union
}

// Targets lists the targets in a fixed order.
func (h Holdings) Targets() []Target {
	return slices.SortedFunc(maps.Keys(h), func(a, b Target) int {
		return cmp.Or(cmp.Compare(a.Entity.Key, b.Entity.Key), cmp.Compare(a.Reach, b.Reach))
	})
}

// Modules lists the modules that the holdings touch.
func (h Holdings) Modules() []string {
	var modules []string
	for _, target := range h.Targets() {
		if module := target.Entity.Module; module != AdminModule && !slices.Contains(modules, module) {
			modules = append(modules, module)
		}
	}
	return modules
}
