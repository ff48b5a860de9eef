package access

import (
	"slices"
	"strings"
)

// Bits is a set of one entity's scopes, actions or reaches, by their place in its lists.
type Bits uint32

const maxBits = 32

func bitAt(index int) Bits {
	if index < 0 {
		return 0
	}
	return 1 << index
}

// Has reports whether the set holds the item at index.
func (b Bits) Has(index int) bool { return b&(1<<index) != 0 }

// Level is how far a scope is open. None is written by leaving the scope out.
type Level string

// The levels. Write includes read.
const (
	Read  Level = "READ"
	Write Level = "WRITE"
)

// Enum lists the levels for the API description.
func (Level) Enum() []string { return []string{string(Read), string(Write)} }

// Rights is what may be done with one entity.
type Rights struct {
	Read, Write, Actions Bits
}

// Plus returns what either holds.
func (r Rights) Plus(other Rights) Rights {
	return Rights{r.Read | other.Read, r.Write | other.Write, r.Actions | other.Actions}
}

// Minus returns what r holds and other does not.
func (r Rights) Minus(other Rights) Rights {
	return Rights{r.Read &^ other.Read, r.Write &^ other.Write, r.Actions &^ other.Actions}
}

// Shared returns what both hold.
func (r Rights) Shared(other Rights) Rights { return r.Minus(r.Minus(other)) }

// Includes reports whether r holds all that other does.
func (r Rights) Includes(other Rights) bool { return other.Minus(r).IsEmpty() }

// IsEmpty reports whether r holds nothing.
func (r Rights) IsEmpty() bool { return r == Rights{} }

// Visible reports whether a record with these rights exists for the caller.
func (r Rights) Visible() bool { return r.Read != 0 }

// Levels spells out the scope levels in rights.
func (e *Entity) Levels(rights Rights) map[string]Level {
	levels := map[string]Level{}
	for i, scope := range e.Scopes {
		if rights.Write.Has(i) {
			levels[scope.Key] = Write
		} else if rights.Read.Has(i) {
			levels[scope.Key] = Read
		}
	}
	return levels
}

// ActionFlags spells out the actions in rights.
func (e *Entity) ActionFlags(rights Rights) map[string]bool {
	flags := map[string]bool{}
	for i, action := range e.Actions {
		if rights.Actions.Has(i) {
			flags[action.Key] = true
		}
	}
	return flags
}

// Permission is one level of one scope, or one action.
type Permission struct {
	Name   string
	Entity *Entity
	// Bit is the single right that the name stands for.
	Bit Rights
}

// Permissions lists each right in rights by name, a write beside its read.
func (e *Entity) Permissions(rights Rights) []Permission {
	var list []Permission
	add := func(bit Rights, words ...string) {
		if rights.Includes(bit) {
			list = append(list, Permission{strings.Join(slices.Insert(words, 0, e.Key), "."), e, bit})
		}
	}
	for i, scope := range e.Scopes {
		add(Rights{Read: 1 << i}, scope.Key, "read")
		add(Rights{Write: 1 << i}, scope.Key, "write")
	}
	for i, action := range e.Actions {
		add(Rights{Actions: 1 << i}, action.Key)
	}
	return list
}

// Gives is what granting the permission grants: a write brings its read.
func (p Permission) Gives() Rights { return p.Bit.Plus(Rights{Read: p.Bit.Write}) }

// Takes is what revoking the permission removes: a read takes its write along.
func (p Permission) Takes() Rights { return p.Bit.Plus(Rights{Write: p.Bit.Read}) }

// Names returns the names of permissions.
func Names(permissions []Permission) []string {
	names := make([]string, len(permissions))
	for i, permission := range permissions {
		names[i] = permission.Name
	}
	return names
}
