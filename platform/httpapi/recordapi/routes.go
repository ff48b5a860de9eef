// Package recordapi puts entities, child tables, links and custom fields on routes.
package recordapi

import (
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
)

// Mount declares the standard routes of entities and tables.
func Mount(r *httpapi.Router, entities []*records.Entity, tables []*records.Table) {
	for _, entity := range entities {
		mountEntity(r, entity)
	}
	for _, table := range tables {
		mountTable(r, table)
	}
}

// Target is the record or row that a request's path names: :id, or :childId within it.
func Target(c *httpapi.Call) records.Target {
	if c.Param("childId") != "" {
		return records.Target{ID: c.ID("childId"), ParentID: c.ID("id"), IfMatch: c.IfMatch()}
	}
	return records.Target{ID: c.ID("id"), IfMatch: c.IfMatch()}
}

// RunOnTarget adapts a function of the request's Target and its body or query.
func RunOnTarget[In, Out any](work func(*module.Context, records.Target, In) (Out, error)) httpapi.Endpoint {
	return httpapi.Handle(func(c *httpapi.Call, input In) (Out, error) { return work(c.Context, Target(c), input) })
}

// RunByTarget adapts a function of the request's Target alone.
func RunByTarget[Out any](work func(*module.Context, records.Target) (Out, error)) httpapi.Endpoint {
	return httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (Out, error) { return work(c.Context, Target(c)) })
}

// Deleting adapts a function of the request's Target that answers nothing.
func Deleting(work func(*module.Context, records.Target) error) httpapi.Endpoint {
	return httpapi.Handle(func(c *httpapi.Call, none httpapi.None) (httpapi.None, error) {
		return none, work(c.Context, Target(c))
	})
}
