package records

import (
	"strings"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/schema"
	"steward/platform/httpapi"
)

const everyScope = ^access.Bits(0)

// ScopesQuery is the part of a query by which a client asks for fewer groups than it may read.
type ScopesQuery struct {
	Scopes string `json:"scopes" validate:"max=500" doc:"Answer with only these groups, with commas between."`
}

// Answering describes an endpoint that answers with one record, and so takes a ScopesQuery.
func (e *Entity) Answering(endpoint httpapi.Endpoint) httpapi.Endpoint {
	return endpoint.Described(nil, e.RecordSchema).WithQuery(schema.For[ScopesQuery](schema.Input))
}

// wantedScopes reads the request's ScopesQuery. One that the caller may not read is no error, since
// what is readable differs from record to record.
func (e *Entity) wantedScopes(c *httpapi.Call) (wanted access.Bits, err error) {
	var query ScopesQuery
	if err := c.DecodeKnownQuery(&query); err != nil || query.Scopes == "" {
		return everyScope, err
	}
	for key := range strings.SplitSeq(query.Scopes, ",") {
		bit := e.ScopeBit(strings.TrimSpace(key))
		if bit == 0 {
			return 0, fault.Invalid("scopes", "names the unknown scope %q", key)
		}
		wanted |= bit
	}
	return wanted, nil
}

// newListedRow is newRow for a list or an export, which fetches no more than is wanted.
func (e *Entity) newListedRow(c *httpapi.Call) (*row, error) {
	wanted, err := e.wantedScopes(c)
	if err != nil {
		return nil, err
	}
	return e.rowOf(c, wanted, false)
}
