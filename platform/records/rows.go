package records

import (
	"errors"
	"slices"

	"steward/platform/access"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Rows is a query that has the caller's tenant, reach and scopes in it already. Its rows are named r.
// Every method returns a copy, so one can be the start of several.
type Rows struct {
	c    *module.Context
	view *scopedView
	// Either entity is set, or source yields the rows of a table or link.
	entity *Entity
	source sqlpart.Part
	loaded []*Field
	// needed is the scopes that are readable on every row, and masked those that may be null.
	needed, masked access.Bits
	guards, where  []sqlpart.Part
	order          sqlpart.Part
}

// Rows is the records on which the caller reads all of the scopes, with the columns of those scopes
// and no others. Without a scope it is the ids of the visible records.
func (e *Entity) Rows(c *module.Context, scopes ...string) Rows {
	rows := Rows{c: c, view: e.asSeenBy(c.Caller), entity: e}
	for _, scope := range scopes {
		rows.needed |= e.mustScope(scope)
		rows.guards = append(rows.guards, rows.view.granted.Readable(c.Viewer, "r.id", e.mustScope(scope)))
	}
	if len(scopes) == 0 {
		rows.guards = []sqlpart.Part{rows.view.visible()}
	}
	return rows
}

// Rows is the rows of the records on which the caller reads the table's scope.
func (t *Table) Rows(c *module.Context) Rows {
	view := t.asSeenBy(c)
	return Rows{c: c, view: view, source: t.source(c), loaded: t.loaded, guards: []sqlpart.Part{view.visible()}}
}

func (e *Entity) mustScope(key string) access.Bits {
	bit := e.ScopeBit(key)
	if bit == 0 {
		panic("records: " + e.Key + " has no scope " + key)
	}
	return bit
}

// With adds the columns of more scopes of an entity. They are null where the caller does not read them.
func (r Rows) With(scopes ...string) Rows {
	for _, scope := range scopes {
		r.masked |= r.entity.mustScope(scope) &^ r.needed
	}
	return r
}

// Where keeps the rows that meet all of the conditions.
func (r Rows) Where(conditions ...sqlpart.Part) Rows {
	r.where = slices.Concat(r.where, conditions)
	return r
}

// Permitted keeps the rows on whose record the caller also meets a need.
func (r Rows) Permitted(need access.Need) Rows {
	granted, id := r.c.Access.To(need.Entity), r.view.governor
	switch {
	case need.Entity != r.view.granted.Entity:
		panic("records: the need is not one of " + r.view.granted.Entity.Key)
	case need.Level == access.Read:
		return r.Where(granted.Readable(r.c.Viewer, id, need.Entity.ScopeBit(need.Scope)))
	case need.Level == access.Write:
		return r.Where(granted.Writable(r.c.Viewer, id, need.Entity.ScopeBit(need.Scope)))
	}
	return r.Where(granted.Permitting(r.c.Viewer, id, need.Entity.ActionBit(need.Action)))
}

// OrderBy sets the order of Load, First and Scan, which is by id without it.
func (r Rows) OrderBy(terms ...any) Rows {
	r.order = sqlpart.Concat(terms...)
	return r
}

// From is the rows as SQL that is written from after FROM and ends in a WHERE, for totals and joins.
func (r Rows) From() sqlpart.Part {
	if r.hasSensitive() {
		panic("records: sensitive values are audited, so read them with Load, First, Scan or Count")
	}
	return r.from(false)
}

// Select is a query for some expressions, which are strings and Parts end to end.
func (r Rows) Select(columns ...any) sqlpart.Part {
	return sqlpart.Concat("SELECT ", sqlpart.Concat(columns...), " FROM ", r.From())
}

// IDs is a query for the ids of the rows.
func (r Rows) IDs() sqlpart.Part { return r.Select("r.id") }

// As is the rows under another name, for a join.
func (r Rows) As(alias string) sqlpart.Part { return sqlpart.Concat("(", r.Select("r.*"), ") ", alias) }

func (r Rows) from(withDerived bool) sqlpart.Part {
	if r.entity == nil {
		return sqlpart.Concat(r.source, " r WHERE ", sqlpart.And(slices.Concat(r.guards, r.where)...))
	}
	// Both databases flatten this subquery, so indexes serve as on the table itself.
	return sqlpart.Concat("(SELECT ", sqlpart.Join(", ", r.columns(withDerived)), " FROM ", r.entity.Source,
		" r WHERE ", sqlpart.And(r.guards...), ") r WHERE ", sqlpart.And(r.where...))
}

func (r Rows) fields(withDerived bool) []*Field {
	return slices.DeleteFunc(slices.Concat(slices.Concat(r.entity.groups...), r.entity.hidden), func(f *Field) bool {
		return (r.needed|r.masked)&f.scopeBit == 0 || (f.isDerived && !withDerived)
	})
}

func (r Rows) columns(withDerived bool) []sqlpart.Part {
	columns := []sqlpart.Part{sqlpart.New("r.id, r.version, r.created_at, r.updated_at")}
	for _, field := range r.fields(withDerived) {
		readable := sqlpart.True
		if r.masked&field.scopeBit != 0 {
			readable = r.view.readable(field)
		}
		add := func(value sqlpart.Part, name string) {
			if !readable.Is(sqlpart.True) {
				value = sqlpart.Concat("CASE WHEN ", readable, " THEN ", value, " END")
			}
			columns = append(columns, sqlpart.Concat(value, " AS ", name))
		}
		add(r.view.unmasked(field, false), field.column)
		if field.isFolded && !field.isDerived {
			add(r.view.unmasked(field, true), field.keyColumn())
		}
	}
	return columns
}

func (r Rows) ordered(withDerived bool) sqlpart.Part {
	if r.order.Text == "" {
		return sqlpart.Concat(r.from(withDerived), " ORDER BY r.id")
	}
	return sqlpart.Concat(r.from(withDerived), " ORDER BY ", r.order)
}

// Count counts the rows.
func (r Rows) Count() (int, error) {
	count, err := r.c.Tx.Count(r.from(false))
	return count, errors.Join(err, r.auditSensitive())
}

// Exists reports whether there is a row.
func (r Rows) Exists() (bool, error) {
	found, err := exists(r.c.Tx, r.from(false))
	return found, errors.Join(err, r.auditSensitive())
}

// Load returns the rows. Those of a table come without the names of what they refer to.
func (r Rows) Load() (rows []Values, err error) {
	if r.entity == nil {
		return r.view.load(r.c.Tx, r.loaded, r.ordered(true))
	}
	// The subquery has worked out every value, so each is now a plain column.
	var fields []*Field
	for _, field := range append(r.fields(true), envelope["id"]) {
		plain := *field
		plain.lookUp = nil
		fields = append(fields, &plain)
	}
	rows, err = r.view.load(r.c.Tx, fields, r.ordered(true))
	return rows, errors.Join(err, r.auditSensitive())
}

// First returns the first row, or nil.
func (r Rows) First() (Values, error) { return first(r.Load()) }

// Scan returns the rows as structs, matching columns to fields by name. columns are as in Select;
// without any it takes them all.
func Scan[T any](r Rows, columns ...any) ([]T, error) {
	if len(columns) == 0 {
		columns = []any{"r.*"}
	}
	found, err := store.Scan[T](r.c.Tx, sqlpart.Concat("SELECT ", sqlpart.Concat(columns...), " FROM ", r.ordered(false)))
	return found, errors.Join(err, r.auditSensitive())
}

func (r Rows) hasSensitive() bool {
	return r.entity != nil && (r.needed|r.masked)&r.entity.ScopeBit(SensitiveScope) != 0
}

// auditSensitive names the rows whose sensitive values the query could have given. Where it picked
// no row, a condition on those values has still told something, so the fields are named too.
func (r Rows) auditSensitive() error {
	if !r.hasSensitive() {
		return nil
	}
	shown := r.Permitted(r.entity.ToRead(SensitiveScope))
	ids, err := store.Column[string](r.c.Tx, sqlpart.Concat("SELECT r.id FROM ", shown.from(false), " ORDER BY r.id"))
	read, conditions := sensitiveRead{kind: readInList, ids: ids}, sqlpart.And(r.where...).Text
	for _, field := range r.entity.fieldsWhere(func(f *Field) bool { return f.scope == SensitiveScope }) {
		if r.view.reads(field) && (hasWord(conditions, field.column) || hasWord(conditions, field.keyColumn())) {
			read.askedAbout = append(read.askedAbout, field.Path())
		}
	}
	r.entity.auditSensitiveRead(r.c, read)
	return err
}
