package records

import (
	"fmt"
	"slices"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Load returns the id and one scope of the records, named r, that meet a condition and on which
// the caller reads that scope. They come in the order of their ids.
func (e *Entity) Load(c *httpapi.Call, scope string, where sqlpart.Part) ([]Values, error) {
	s := e.asSeenBy(c.Caller)
	s.needed = e.ScopeBit(scope)
	fields := append(e.fieldsWhere(func(f *Field) bool { return f.scope == scope }), envelope["id"])
	return s.load(c.Tx, fields, sqlpart.Concat(e.Source, " r WHERE ", sqlpart.And(s.visible(), where), " ORDER BY r.id"))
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
			if loaded[field.Path()] = values[i]; field.Kind == Boolean {
				loaded[field.Path()] = boolean(values[i])
			}
		}
		return visit(loaded)
	})
}

// Set changes one scope of records that Load has given, with one statement for each different
// change. It audits each record, and runs no Rule: the values are the code's own.
func (e *Entity) Set(c *httpapi.Call, scope string, changes ...Change) error {
	type update struct {
		given edits
		ids   []string
	}
	updates := map[string]*update{}
	var events []audit.Event
	var ids []string
	for _, change := range changes {
		given := e.editsOf(change.After)
		if given.dropUnchanged(change.Before); len(given) == 0 {
			continue
		}
		key, id := fmt.Sprintf("%#v", given.columns()), change.Before.ID()
		if updates[key] == nil {
			updates[key] = &update{given: given}
		}
		updates[key].ids, ids = append(updates[key].ids, id), append(ids, id)
		events = append(events, e.event("updated", id, given, change.Before))
	}
	if err := e.checkWritable(c, e.ScopeBit(scope), ids); err != nil {
		return err
	}
	for _, update := range updates {
		values := update.given.columns()
		values["version"], values["updated_at"] = sqlpart.New("version + 1"), c.Tx.Stamp()
		for some := range slices.Chunk(update.ids, store.MaxListed) {
			if _, err := c.Tx.Update(e.Key, values, sqlpart.In("id", some)); err != nil {
				return err
			}
		}
	}
	return c.Audit(events...)
}

// checkWritable is the last net under a module's own checks.
func (e *Entity) checkWritable(c *httpapi.Call, scope access.Bits, ids []string) error {
	writable := c.Access.To(e.Entity).Writable(c.Viewer, "r.id", scope)
	if writable.Is(sqlpart.True) {
		return nil
	}
	for some := range slices.Chunk(slices.Compact(slices.Sorted(slices.Values(ids))), store.MaxListed) {
		count, err := c.Tx.Count(sqlpart.Concat(e.Source, " r WHERE ", sqlpart.And(sqlpart.In("r.id", some), writable)))
		if count != len(some) {
			return fault.OrElse(err, fault.ForbiddenFields.WithLogDetail("a record is out of reach"))
		}
	}
	return nil
}
