package records

import (
	"slices"

	"steward/platform/access"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/tenancy"
)

// ReadersQuery may name a record.
type ReadersQuery struct {
	One store.ID `json:"id" doc:"Answer for this record, and not for one that is yet to be made."`
}

// Readership is who reads each of the scopes that the caller reads.
type Readership struct {
	Scopes []tenancy.Readers `json:"scopes"`
}

// Readership says who reads each scope.
func (e *Entity) Readership(c *module.Context, query ReadersQuery) (answer Readership, err error) {
	rights, open := c.Access.To(e.Entity).Union, access.Bits(0)
	if id := string(query.One); id != "" {
		if rights, err = c.Require(e.ToRead(access.AnyScope), id); err != nil {
			return answer, err
		}
		if open, err = e.openReaches(c, id, rights); err != nil {
			return answer, err
		}
	}
	all, err := c.ReadersOf(c.Tx, e.Entity, open)
	isHidden := func(readers tenancy.Readers) bool { return rights.Read&e.ScopeBit(readers.Scope) == 0 }
	return Readership{slices.DeleteFunc(all, isHidden)}, err
}

// openReaches returns the reaches that cover a record for someone with no tie to it, as with a
// project that is open to everyone. Only those who read the fields that decide this are told.
func (e *Entity) openReaches(c *module.Context, id string, rights access.Rights) (access.Bits, error) {
	deciding := e.fieldsWhere(func(f *Field) bool { return f.movesReach })
	if len(deciding) == 0 || slices.ContainsFunc(deciding, func(f *Field) bool { return rights.Read&f.scopeBit == 0 }) {
		return 0, nil
	}
	stranger := tenancy.Caller{Viewer: access.Viewer{Today: c.Viewer.Today}}
	return stranger.CoverOf(c.Tx, e.Entity, id)
}
