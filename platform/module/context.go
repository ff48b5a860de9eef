// Package module holds the context that a module's code is handed. It knows no HTTP, so the same
// function serves a route, a job and a command.
package module

import (
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/files"
	"steward/platform/messages"
	"steward/platform/store"
	"steward/platform/tenancy"
)

// Context is one actor at work in one transaction of one tenant.
type Context struct {
	// Caller is the tenant, the actor and their access, which was resolved in Tx.
	*tenancy.Caller
	// Tx commits only if the work succeeds. Its Now is the clock.
	Tx       *store.Tx
	Language messages.Language
	// ShownScopes, if set, cuts the records of an answer to these scopes, with commas between.
	ShownScopes string
	Services    *Services

	later []audit.Event
	// gathered holds the events that wait, within InBulk.
	gathered *[]audit.Event
	isDryRun bool
	// loose lists the files that may have no row when the work ends.
	loose []files.Key
}

// Today is the tenant's date.
func (c *Context) Today() store.Date { return store.Date(c.Viewer.Today) }

// IsReadOnly reports whether the caller is viewing as someone else, and so may leave no mark.
func (c *Context) IsReadOnly() bool { return c.Caller != nil && c.Actor.Via == audit.ViaViewAs }

// Require refuses a caller who does not meet a need on a record, and returns their rights on it.
func (c *Context) Require(need access.Need, recordID string) (access.Rights, error) {
	rights, _, err := c.RightsOn(c.Tx, need.Entity, recordID)
	if err != nil {
		return rights, err
	}
	return rights, need.CheckRecord(rights)
}

// Administer starts changing access on the caller's behalf.
func (c *Context) Administer() (*tenancy.Administration, error) {
	return c.Services.Tenancy.Administer(c.Tx, c.Caller)
}
