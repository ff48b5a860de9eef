package access

import (
	"slices"

	"steward/platform/store/sqlpart"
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

// Permitting holds for the rows that a grant with the action covers. What the action needs is not tested.
func (e *EntityAccess) Permitting(viewer Viewer, id string, action Bits) sqlpart.Part {
	return e.within(id, Rights{Actions: action}, func(reach *Reach) sqlpart.Part { return reach.IDs(viewer) })
}

// ReadableThrough is Readable for an entity whose reaches all go by a tie to another record. It
// holds where a column names such a record, all of whose dependants are then readable.
func (e *EntityAccess) ReadableThrough(viewer Viewer, column string, scopes Bits) sqlpart.Part {
	return e.within(column, Rights{Read: scopes}, func(reach *Reach) sqlpart.Part { return reach.From.Select(viewer) })
}

// ReadsWhereverWrites reports whether each grant that writes one scope comes with read on another.
func (e *EntityAccess) ReadsWhereverWrites(read, written Bits) bool {
	return !slices.ContainsFunc(e.byReach, func(granted Rights) bool {
		return granted.Write&written != 0 && (granted.Read|e.byReach[0].Read)&read == 0
	})
}
