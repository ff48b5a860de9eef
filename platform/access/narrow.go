package access

import (
	"slices"

	"steward/platform/sqlpart"
)

// Without returns the access that is left if some reaches do not count.
func (e *EntityAccess) Without(reaches ...string) *EntityAccess {
	left := &EntityAccess{Entity: e.Entity}
	for reach, granted := range e.byReach {
		if !slices.Contains(reaches, e.Entity.Reaches[reach].Key) {
			left.add(reach, granted)
		}
	}
	left.seal()
	return left
}

// Writable holds for the rows on which some of the scopes is writable.
func (e *EntityAccess) Writable(viewer Viewer, id string, scopes Bits) sqlpart.Part {
	return e.within(id, Rights{Write: scopes}, func(reach *Reach) sqlpart.Part { return reach.IDs(viewer) })
}
