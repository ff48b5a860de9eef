package records

import (
	"strings"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/module"
)

const everyScope = ^access.Bits(0)

// ScopesQuery is the part of a query by which a client asks for fewer groups than it may read.
type ScopesQuery struct {
	Scopes string `json:"scopes" validate:"max=500" doc:"Answer with only these groups, with commas between."`
}

// wantedScopes reads the context's ShownScopes. One that the caller may not read is no error, since
// what is readable differs from record to record.
func (e *Entity) wantedScopes(c *module.Context) (wanted access.Bits, err error) {
	if c.ShownScopes == "" {
		return everyScope, nil
	}
	var problems fault.Problems
	strict.Validate("", &ScopesQuery{c.ShownScopes}, &problems)
	if err := problems.Err(); err != nil {
		return 0, err
	}
	for key := range strings.SplitSeq(c.ShownScopes, ",") {
		bit := e.ScopeBit(strings.TrimSpace(key))
		if bit == 0 {
			return 0, fault.Invalid("scopes", textNamesUnknownScope.With("scope", key))
		}
		wanted |= bit
	}
	return wanted, nil
}

// newListedRow is newRow for a list or an export, which fetches no more than is wanted.
func (e *Entity) newListedRow(c *module.Context) (*row, error) {
	wanted, err := e.wantedScopes(c)
	if err != nil {
		return nil, err
	}
	return e.rowOf(c, wanted, false)
}
