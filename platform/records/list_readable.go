package records

import (
	"slices"

	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// ListReadable returns some built-in fields of every visible record, by id. A field is absent where it
// is empty or not readable, so what is made of the answer shows nothing hidden.
func (e *Entity) ListReadable(c *module.Context, paths ...string) ([]Draft, error) {
	return e.asSeenBy(c.Caller).listReadable(c.Tx, e, sqlpart.True, paths)
}

// ListNames is ListReadable for whoever may only refer to the records, and then gives their names alone.
func (e *Entity) ListNames(c *module.Context, paths ...string) ([]Draft, error) {
	if e.IsNameable() && c.Access.To(e.Entity).Union.Read&e.ScopeBit(ConfigurationScope) == 0 {
		return e.naming(c.Caller).listReadable(c.Tx, e, sqlpart.True, e.NamePaths())
	}
	return e.ListReadable(c, append(e.NamePaths(), paths...)...)
}

// ListExportable is ListReadable of the records that an export grant covers.
func (e *Entity) ListExportable(c *module.Context, paths ...string) ([]Draft, error) {
	s := e.asSeenBy(c.Caller)
	return s.listReadable(c.Tx, e, s.granted.Permitting(c.Viewer, "r.id", e.ActionBit(ExportAction)), paths)
}

// NamePaths lists the fields that a record's name is made of.
func (e *Entity) NamePaths() []string { return paths(e.nameFields()) }

func (s *scopedView) listReadable(tx *store.Tx, e *Entity, where sqlpart.Part, paths []string) (found []Draft, err error) {
	if slices.ContainsFunc(paths, func(path string) bool { return s.fields[path].scope == SensitiveScope }) {
		panic("records: sensitive values are audited, so read them with Rows")
	}
	paths = append([]string{"id"}, paths...)
	columns, values, targets := make([]sqlpart.Part, len(paths)), make([]any, len(paths)), make([]any, len(paths))
	for i, path := range paths {
		columns[i], _ = s.column(s.fields[path], false)
		if targets[i] = &values[i]; !s.reads(s.fields[path]) {
			columns[i] = sqlpart.New("NULL")
		}
	}
	query := sqlpart.Concat("SELECT ", sqlpart.Join(", ", columns), " FROM ", e.Source, " r WHERE ", sqlpart.And(s.visible(), where), " ORDER BY r.id")
	err = tx.Each(query, func(row store.Row) error {
		if err := row.Scan(targets...); err != nil {
			return err
		}
		record := Draft{}
		for i, path := range paths {
			if values[i] != nil && s.fields[path].Kind == Boolean {
				record[path] = boolean(values[i])
			} else if values[i] != nil {
				record[path] = values[i]
			}
		}
		found = append(found, record)
		return nil
	})
	return found, err
}
