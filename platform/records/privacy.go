package records

import (
	"cmp"
	"slices"
)

// Privacy says how personal the rows of a table are. A child table or link is personal if its entity is.
type Privacy string

// The degrees of privacy.
const (
	// PrivacyPerson is for rows that each stand for someone.
	PrivacyPerson Privacy = "person"
	// PrivacyPersonal is for rows that tell something about someone, such as a gift.
	PrivacyPersonal Privacy = "personal"
	// PrivacyNone is for rows that tell of nobody, such as a room.
	PrivacyNone Privacy = "none"
)

// Person marks records of people. Deleting one also erases its values from the audit trail.
func Person(e *Entity) { e.Privacy = PrivacyPerson }

// Personal marks records that tell something about a person.
func Personal(e *Entity) { e.Privacy = PrivacyPersonal }

// Impersonal marks records that tell of nobody.
func Impersonal(e *Entity) { e.Privacy = PrivacyNone }

func (e *Entity) isPerson() bool { return e.Privacy == PrivacyPerson }

// Privacy says, by name, how personal each table of the modules is.
func (r *Registry) Privacy() map[string]Privacy {
	tables := map[string]Privacy{}
	within := func(entities ...*Entity) Privacy {
		if slices.ContainsFunc(entities, func(e *Entity) bool { return e.Privacy != PrivacyNone }) {
			return PrivacyPersonal
		}
		return PrivacyNone
	}
	for _, entity := range r.Entities {
		if entity.CreateAction != "" {
			tables[entity.Key] = entity.Privacy
		}
		for _, l := range entity.links {
			tables[l.table] = within(l.Owner.Entity, l.Other.Entity)
		}
		for _, t := range entity.tables {
			if !t.IsSummary {
				tables[t.Table] = cmp.Or(t.Privacy, within(entity))
			}
		}
	}
	for _, part := range r.parts {
		for _, own := range part.OwnTables {
			tables[own.Name] = own.Privacy
		}
	}
	return tables
}
