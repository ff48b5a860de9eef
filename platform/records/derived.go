package records

import (
	"steward/platform/base/money"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// Derivation gives the expression for a derived field of the records that an alias names: its
// value, or for text with asKey what it is sorted by. It must be null where it would tell the
// caller something hidden.
type Derivation func(caller *tenancy.Caller, alias string, asKey bool) sqlpart.Part

// Deriving says how a field with the trait derived is worked out, and returns the entity for its
// Module. It is no Option, since a Derivation usually refers to the entity.
func (e *Entity) Deriving(derived field.Any, derive Derivation) *Entity {
	e.fields[derived.Path()].deriveBy(derive)
	return e
}

func (f *Field) deriveBy(derive Derivation) {
	f.lookUp = func(s *scopedView, folded bool) sqlpart.Part { return derive(s.caller, s.alias, folded) }
}

// IsDerived reports whether the field is worked out, and so has no column.
func (f *Field) IsDerived() bool { return f.isDerived }

// repeatsAName holds for derived text, which names what a reference beside it refers to. Files leave
// it out, or a column Fund name would be taken for it and skipped.
func (f *Field) repeatsAName() bool { return f.isDerived && f.Kind == Text }

// keepInternal makes a field of an entity null under a personal profile, for code too.
func (f *Field) keepInternal() {
	f.deriveBy(func(caller *tenancy.Caller, alias string, asKey bool) sqlpart.Part {
		switch {
		case !caller.Access.Profile.IsEmployee():
			return sqlpart.New("CAST(NULL AS TEXT)")
		case asKey:
			return sqlpart.New(alias + "." + f.keyColumn())
		}
		return sqlpart.New(alias + "." + f.column)
	})
}

// lookedUp is unmasked for a field that is kept elsewhere.
func (s *scopedView) lookedUp(field *Field, asKey bool) sqlpart.Part {
	value := field.lookUp(s, asKey && field.isFolded)
	if asKey && field.Kind == Money {
		value.Text = money.Comparable(value.Text, s.alias+"."+field.currency.column)
	}
	return value
}
