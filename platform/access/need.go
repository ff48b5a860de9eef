package access

import "steward/platform/base/fault"

// AnyScope stands for "some scope of the entity" in a Need.
const AnyScope = ""

// Need is what a route or a function asks of the caller on a record: a level on a scope, or an action.
type Need struct {
	Entity        *Entity
	Level         Level
	Scope, Action string
}

// ToRead needs a scope to be readable.
func (e *Entity) ToRead(scope string) Need { return Need{Entity: e, Level: Read, Scope: scope} }

// ToWrite needs a scope to be writable.
func (e *Entity) ToWrite(scope string) Need { return Need{Entity: e, Level: Write, Scope: scope} }

// To needs an action.
func (e *Entity) To(action string) Need { return Need{Entity: e, Action: action} }

// CheckUnion refuses a caller who meets the need on no record at all.
func (n Need) CheckUnion(caller *Access) error {
	if !caller.HasModule(n.Entity.Module) {
		return fault.ModuleNotEnabled
	}
	return n.check(caller.To(n.Entity).Union, fault.InsufficientScope)
}

// CheckRecord refuses a caller whose rights on one record do not meet the need.
func (n Need) CheckRecord(onRecord Rights) error {
	if !onRecord.Visible() {
		return fault.NotFound
	}
	return n.check(onRecord, fault.ForbiddenFields)
}

func (n Need) check(rights Rights, deniedWrite *fault.Error) error {
	scopes := ^Bits(0)
	if n.Scope != AnyScope {
		scopes = n.Entity.ScopeBit(n.Scope)
	}
	switch {
	case n.Level == Read && rights.Read&scopes == 0:
		return fault.InsufficientScope
	case n.Level == Write && rights.Write&scopes == 0:
		return deniedWrite
	case n.Level == "" && rights.Actions&n.Entity.ActionBit(n.Action) == 0:
		return fault.ActionNotPermitted
	}
	return nil
}
