package records

import (
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// Hinted is what a list of names adds to each.
type Hinted struct {
	Hint *string `json:"hint,omitzero" doc:"What tells it from others of its name: a class's year, or a student's number."`
}

// ToldApartBy names the text fields and references that go with a record's name in lists of names and links.
func ToldApartBy(fields ...field.Any) Option {
	return func(e *Entity) {
		for _, hint := range fields {
			e.hintPaths = append(e.hintPaths, hint.Path())
		}
	}
}

// hint is the expression for what the caller may read of a row's ToldApartBy fields.
func (e *Entity) hint(s *scopedView) sqlpart.Part {
	if len(e.hintPaths) == 0 {
		return sqlpart.New("CAST(NULL AS TEXT)")
	}
	var parts []sqlpart.Part
	for _, path := range e.hintPaths {
		field := s.fields[path]
		value := s.unmasked(field, false)
		if field.target != nil {
			value = field.target.NameOf(s.caller, value.Text)
		}
		parts = append(parts, sqlpart.Concat("CASE WHEN ", s.readable(field), " THEN ", value, " END"))
	}
	return sqlpart.Concat("nullif(concat_ws(' · ', ", sqlpart.Join(", ", parts), "), '')")
}

// ValueOf is the expression for a field of the record whose id an expression gives. It is null
// where the caller may not read that field, which must not be a sensitive one.
func (e *Entity) ValueOf(caller *tenancy.Caller, wanted field.Any, id string) sqlpart.Part {
	field := e.fields[wanted.Path()]
	if field.scope == SensitiveScope {
		panic("records: " + field.Path() + " is audited, so read it with Rows")
	}
	readable := caller.Access.To(e.Entity).Readable(caller.Viewer, "valued.id", field.scopeBit)
	return sqlpart.Concat("(SELECT CASE WHEN ", readable, " THEN valued.", field.column, " END FROM ", e.Source,
		" valued WHERE valued.id = ", id, ")")
}
