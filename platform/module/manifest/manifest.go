// Package manifest holds the one declaration by which a module joins the program.
package manifest

import (
	"slices"

	"steward/platform/access"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/imports"
	"steward/platform/jobs"
	"steward/platform/messages/mail"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/tenancy"
)

// Module is all that a module brings. A large one has Parts, each in a package of its own.
type Module struct {
	// Key names it in subscriptions and among a member's modules, and Feature in messages.
	Key, Feature string
	// Needs lists every module that a tenant must have with it, and Uses those that it works without.
	// It may import both.
	Needs, Uses []string
	// Packages and AddOns are the keys of those that have it.
	Packages, AddOns []string

	// Entities and Tables get their standard routes.
	Entities []*records.Entity
	Tables   []*records.Table
	Links    []records.Linker
	// OwnTables are its tables that are none of those.
	OwnTables []*records.OwnTable
	// Before and After hold what runs around every write to a record, of this module or another.
	Before, After map[*records.Entity]records.Rule
	// AfterLink holds what runs after every write to a link.
	AfterLink map[records.Linker]records.LinkRule
	// Merges holds what moves the rows of OwnTables when one record is merged into another.
	Merges map[*records.Entity]func(c *module.Context, fromID, toID string) error
	// KnownPeople holds whom a record's history names, to readers who may not know all members.
	KnownPeople map[*records.Entity]records.KnownPeople

	// Jobs and Schedules are its background work. Events are those that it publishes, and
	// Listeners its reactions to events, of this module or another.
	Jobs      []jobs.AnyJob
	Schedules []jobs.Schedule
	Events    []jobs.AnyEvent
	Listeners []jobs.AnyListener
	// Notices holds the rules of each kind of mail that it sends.
	Notices map[string]mail.Kind

	// Files is where its tables name stored files that are no documents or photos.
	Files []files.Columns

	// Profiles are the capacities in which its people sign in.
	Profiles []access.ProfileKind
	// Settings, if set, join those that a tenant's admins decide.
	Settings tenancy.DeclaredSettings

	Importers []*imports.Importer
	// Routes declares what it has beyond the standard routes.
	Routes func(*httpapi.Router)

	Parts []Module
}

// With returns the module with parts, which import its package and so cannot be named there.
func (m Module) With(parts ...Module) Module {
	m.Parts = slices.Concat(m.Parts, parts)
	return m
}

// Flatten lists each module, followed by its parts.
func Flatten(modules []Module) (all []Module) {
	for _, m := range modules {
		all = append(append(all, m), Flatten(m.Parts)...)
	}
	return all
}

// Work is the share of the manifest and its parts that the job queue takes, under the module's key.
func (m Module) Work(key string) (all []jobs.Declarations) {
	for _, part := range Flatten([]Module{m}) {
		all = append(all, jobs.Declarations{
			Module: key, Jobs: part.Jobs, Schedules: part.Schedules, Events: part.Events, Listeners: part.Listeners,
		})
	}
	return all
}

// FilesOf is the Files of all the modules, for a backup.
func FilesOf(modules []Module) (all []files.Columns) {
	for _, m := range Flatten(modules) {
		all = append(all, m.Files...)
	}
	return all
}

// Records is the share of the manifest that the registry of records takes.
func (m Module) Records() records.Declarations {
	return records.Declarations{
		Entities: m.Entities, Tables: m.Tables, Links: m.Links, OwnTables: m.OwnTables,
		Before: m.Before, After: m.After, AfterLink: m.AfterLink, Merges: m.Merges, KnownPeople: m.KnownPeople,
	}
}
