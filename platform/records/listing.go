package records

import (
	"net/url"

	"steward/platform/httpapi"
	"steward/platform/store"
)

// RecordQuery is what the list of an entity's records takes.
type RecordQuery = recordQuery

// ListedBy gives the entity's list a handler of its own, for parameters that only it takes.
func ListedBy(listing func(*Entity) httpapi.Endpoint) Option {
	return func(e *Entity) { e.listing = listing }
}

func (e *Entity) listEndpoint() httpapi.Endpoint {
	if e.listing != nil {
		return e.listing(e)
	}
	return httpapi.Handle(e.list)
}

// ListReferring answers with the entity's list, filtered by a reference unless the id is empty.
func (e *Entity) ListReferring(c *httpapi.Call, query RecordQuery, path string, id store.ID) (Record, error) {
	if query.Filter == nil {
		query.Filter = url.Values{}
	}
	if id != "" {
		query.Filter.Add("filter["+path+"]", string(id))
	}
	return e.list(c, query)
}
