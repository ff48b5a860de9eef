// Package access is the access model: the catalogue, grants, and the compiling, deciding and
// explaining of what a member may do. It knows neither HTTP nor a database driver.
package access

import (
	"fmt"
	"slices"

	"steward/platform/store/sqlpart"
)

// Entity is a kind of record, as far as access is concerned.
type Entity struct {
	Key    string
	Module string
	// Label names many records and Noun one, in lower case.
	Label, Noun string
	// Source is the SQL that yields the entity's rows.
	Source  string
	Scopes  []Scope
	Actions []Action
	// Reaches starts with All.
	Reaches []Reach
	// HasPolicies says that PostgreSQL checks its reaches a second time.
	HasPolicies bool
}

// Scope is a named group of fields.
type Scope struct {
	Key, Label, Description string
}

// Action is an operation that is no field edit.
type Action struct {
	Key, Label string
	// Needs holds the scope levels without which the action has no effect.
	Needs Rights
	// Changes holds the scopes that it changes although it does not need write on them.
	Changes Bits
}

// Viewer is all that a reach may depend on.
type Viewer struct {
	MemberID string
	// Today is the tenant's date, as YYYY-MM-DD.
	Today string
}

// Reach says which records a grant covers.
type Reach struct {
	Key string
	// Label finishes the sentence "Applies to ...".
	Label string
	// From is the tie between member and record on which the reach depends.
	From MemberLink
	// Select yields the covered records in a column named id.
	Select func(Viewer) sqlpart.Part
	// Because and BecauseNot tell an admin why a record is covered, or is not.
	Because, BecauseNot string
	// Via, if set, is the entity whose id Select gives in a second column, via. BecauseVia then
	// replaces Because, with that record's name for its %s, for whoever reads ViaScope.
	Via, ViaScope, BecauseVia string
}

// MemberLink is a way in which a member is attached to records of an entity.
type MemberLink struct {
	Kind   TieKind
	Entity string
}

// TieKind tells records that a member looks after from records that are the member.
type TieKind string

// The kinds of tie.
const (
	Assignment TieKind = "assignment"
	RecordLink TieKind = "link"
)

// Select yields the records to which the viewer has this tie.
func (t MemberLink) Select(viewer Viewer) sqlpart.Part {
	return sqlpart.New("SELECT record_id AS id FROM {member_ties} tie WHERE member_id = ? AND kind = ? AND entity = ?",
		viewer.MemberID, string(t.Kind), t.Entity)
}

// Keys of the reaches that the model itself gives a meaning.
const (
	ReachAll      = "all"
	ReachOwn      = "own"
	ReachAssigned = "assigned"
)

// All is the reach that every entity has.
var All = Reach{Key: ReachAll, Label: "All records", Because: "it covers all records"}

// Own reaches the records that a member is linked to.
func Own(entity string) Reach {
	tie := MemberLink{RecordLink, entity}
	return Reach{
		Key: ReachOwn, Label: "Their own record", From: tie, Select: tie.Select,
		Because: "this is their own record", BecauseNot: "this is not their own record",
	}
}

// Assigned reaches the records that a member is assigned to.
func Assigned(entity string) Reach {
	tie := MemberLink{Assignment, entity}
	return Reach{
		Key: ReachAssigned, Label: "Records assigned to them", From: tie, Select: tie.Select,
		Because: "the record is assigned to them", BecauseNot: "the record is not assigned to them",
	}
}

// ScopeBit returns the bit of a scope, or 0 if the entity has none of that name.
func (e *Entity) ScopeBit(key string) Bits {
	return bitAt(slices.IndexFunc(e.Scopes, func(s Scope) bool { return s.Key == key }))
}

// ActionBit returns the bit of an action, or 0.
func (e *Entity) ActionBit(key string) Bits {
	return bitAt(slices.IndexFunc(e.Actions, func(a Action) bool { return a.Key == key }))
}

// ReachIndex returns the place of a reach in Reaches, or -1.
func (e *Entity) ReachIndex(key string) int {
	return slices.IndexFunc(e.Reaches, func(r Reach) bool { return r.Key == key })
}

// Everything returns every level and action of the entity.
func (e *Entity) Everything() Rights {
	scopes := Bits(1)<<len(e.Scopes) - 1
	return Rights{Read: scopes, Write: scopes, Actions: Bits(1)<<len(e.Actions) - 1}
}

// Effective drops the actions whose scope levels are missing.
func (e *Entity) Effective(rights Rights) Rights {
	for i := range e.Actions {
		if !rights.Includes(e.Actions[i].Needs) {
			rights.Actions &^= 1 << i
		}
	}
	return rights
}

func (e *Entity) check() error {
	if len(e.Scopes) == 0 || max(len(e.Scopes), len(e.Actions), len(e.Reaches)) > maxBits {
		return fmt.Errorf("entity %s needs a scope, and may have %d scopes, actions and reaches", e.Key, maxBits)
	}
	if e.ReachIndex(ReachAll) != 0 {
		return fmt.Errorf("entity %s must list the reach all first", e.Key)
	}
	for _, reach := range e.Reaches[1:] {
		if reach.Select == nil {
			return fmt.Errorf("reach %s of %s selects nothing", reach.Key, e.Key)
		}
	}
	return nil
}
