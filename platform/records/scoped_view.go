package records

import (
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// scopedView is the records of an entity, or the rows of a table, as one caller sees them.
type scopedView struct {
	*shape
	caller  *tenancy.Caller
	granted *access.EntityAccess
	// alias names the rows in SQL, and governor is the id of the record whose grants decide.
	alias, governor string
	// needed is the scopes of which one must be readable for a row to exist.
	needed access.Bits
	// askedAbout collects the sensitive fields that a filter or sort has named.
	askedAbout []string
}

func (e *Entity) asSeenBy(caller *tenancy.Caller) *scopedView {
	return &scopedView{shape: &e.shape, caller: caller, granted: caller.Access.To(e.Entity), alias: "r", governor: "r.id", needed: ^access.Bits(0)}
}

// AsEmployee is the caller's access to the entity, or none under a personal profile.
func (e *Entity) AsEmployee(c *module.Context) *access.EntityAccess {
	if !c.Access.Profile.IsEmployee() {
		return access.Reading(e.Entity, 0)
	}
	return c.Access.To(e.Entity)
}

func (s *scopedView) visible() sqlpart.Part {
	return s.granted.Readable(s.caller.Viewer, s.governor, s.needed)
}

func (s *scopedView) reads(field *Field) bool {
	return field.scopeBit == 0 || s.granted.Union.Read&field.scopeBit != 0
}

// readable holds for the visible rows on which a field can be read.
func (s *scopedView) readable(field *Field) sqlpart.Part {
	if field.scopeBit == 0 {
		return sqlpart.True
	}
	return s.granted.ReadableIfVisible(s.caller.Viewer, s.governor, field.scopeBit)
}

// column is a field's value, or the key by which it is sorted and searched, and null on the visible
// rows where the field is not readable. Every filter, search and sort goes through it, so that
// hidden values decide nothing.
func (s *scopedView) column(field *Field, asKey bool) (_ sqlpart.Part, masked bool) {
	readable, value := s.readable(field), s.unmasked(field, asKey)
	if readable.Is(sqlpart.True) {
		return value, false
	}
	return sqlpart.Concat("(CASE WHEN ", readable, " THEN ", value, " END)"), true
}

func (s *scopedView) unmasked(field *Field, asKey bool) sqlpart.Part {
	switch {
	case field.lookUp != nil:
		return s.lookedUp(field, asKey)
	case !asKey:
		return sqlpart.New(s.alias + "." + field.column)
	case field.Kind == Money:
		return sqlpart.New(money.Comparable(s.alias+"."+field.column, s.alias+"."+field.currency.column))
	}
	return sqlpart.New(s.alias + "." + field.keyColumn())
}

// field looks up a field that a client has named in a parameter.
func (s *scopedView) field(parameter, path string) (*Field, error) {
	field := s.public(path)
	// Which custom fields a hidden scope has is hidden too.
	if scope, _, isCustom := strings.Cut(path, "."+customKey+"."); isCustom && field == nil {
		if unknown := (&Field{scopeBit: s.granted.Entity.ScopeBit(scope)}); !s.reads(unknown) {
			field = unknown
		}
	}
	switch {
	case field == nil:
		if meant := s.fieldsWhere(func(f *Field) bool { return f.Key == path && s.reads(f) }); len(meant) > 0 {
			return nil, fault.Invalid(parameter, textFieldLacksScope.With("field", path, "example", meant[0].Path()))
		}
		return nil, fault.Invalid(parameter, textNamesUnknownField.With("field", path))
	case !s.reads(field):
		return nil, fault.UnreadableFields.WithLogDetail("field: " + fault.Clip(path, 200))
	}
	s.noteAsked(field)
	return field, nil
}

func (s *scopedView) noteAsked(field *Field) {
	if field.scope == SensitiveScope && !slices.Contains(s.askedAbout, field.Path()) {
		s.askedAbout = append(s.askedAbout, field.Path())
	}
}

// load reads fields that are readable on all the rows. from is written from after FROM.
func (s *scopedView) load(tx *store.Tx, fields []*Field, from sqlpart.Part) (rows []Values, err error) {
	err = s.each(tx, fields, from, func(row Values) error { rows = append(rows, row); return nil })
	return rows, err
}

func (s *scopedView) each(tx *store.Tx, fields []*Field, from sqlpart.Part, visit func(Values) error) error {
	columns, values, targets := make([]sqlpart.Part, len(fields)), make([]any, len(fields)), make([]any, len(fields))
	for i, field := range fields {
		columns[i], targets[i] = s.unmasked(field, false), &values[i]
	}
	return tx.Each(sqlpart.Concat("SELECT ", sqlpart.Join(", ", columns), " FROM ", from), func(row store.Row) error {
		if err := row.Scan(targets...); err != nil {
			return err
		}
		loaded := make(Values, len(fields))
		for i, field := range fields {
			if loaded[field.valueKey()] = values[i]; field.Kind == Boolean {
				loaded[field.valueKey()] = boolean(values[i])
			}
		}
		return visit(loaded)
	})
}
