package records

import (
	"slices"

	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// InUse refuses a change because of rows of some kinds, given by the labels that the caller may know.
func InUse(kinds ...string) *fault.Error {
	refusal := *fault.InUse
	if len(kinds) > 0 {
		refusal = *refusal.Saying(textInUseBy.With("kinds", kinds))
	}
	refusal.Extra = map[string]any{"dependants": append([]string{}, kinds...)}
	return &refusal
}

// RequireUnused refuses a change to a record on which others depend.
func (e *Entity) RequireUnused(c *module.Context, id string) error {
	if isInUse, kinds, err := e.dependantsOf(c, id); isInUse || err != nil {
		return fault.OrElse(err, InUse(kinds...))
	}
	return nil
}

// dependantsOf reports whether something keeps a record from being deleted. It names only the
// kinds of which the caller can read a row that does.
func (e *Entity) dependantsOf(c *module.Context, id string) (isInUse bool, kinds []string, err error) {
	holders, err := c.Tx.HoldersOf(e.Key)
	if err != nil {
		return false, nil, err
	}
	for _, holder := range slices.DeleteFunc(slices.Clone(holders), e.deletesRowsOf) {
		var holds bool
		err := c.Tx.WithReadAll(func() (err error) {
			holds, err = exists(c.Tx, e.rowsThatHold(holder, id))
			return err
		})
		if err != nil {
			return false, nil, err
		} else if !holds {
			continue
		}
		isInUse = true
		kind, err := e.readableKind(c, holder, id)
		if err != nil {
			return false, nil, err
		} else if kind != "" && !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
	}
	return isInUse, kinds, nil
}

func (e *Entity) rowsThatHold(holder store.Holder, id string) sqlpart.Part {
	where := sqlpart.New("entry."+holder.Column+" = ?", id)
	for _, t := range e.tables {
		if t.Table == holder.Table && t.Void != nil {
			where = sqlpart.And(where, sqlpart.Concat("NOT (", *t.Void, ")"))
		}
	}
	return sqlpart.Concat("{", holder.Table, "} entry WHERE ", where)
}

func (e *Entity) deletesRowsOf(holder store.Holder) bool {
	isDeleted := func(t *Table) bool { return t.Table == holder.Table && t.IsDeletedByRule }
	return slices.ContainsFunc(e.registry.parts, func(d Declarations) bool { return slices.ContainsFunc(d.Tables, isDeleted) })
}

func exists(tx *store.Tx, from sqlpart.Part) (bool, error) {
	var one int
	return tx.One(sqlpart.Concat("SELECT 1 FROM ", from, " LIMIT 1"), &one)
}

// readableKind returns "" unless the caller reads one of the holder's rows that name the record.
func (e *Entity) readableKind(c *module.Context, holder store.Holder, id string) (string, error) {
	label, rows := e.rowsOfHolder(c, holder, id)
	if label == "" {
		return "", nil
	}
	if found, err := exists(c.Tx, rows); !found {
		return "", err
	}
	return label, nil
}

func (e *Entity) rowsOfHolder(c *module.Context, holder store.Holder, id string) (label string, rows sqlpart.Part) {
	names := sqlpart.New("r."+holder.Column+" = ?", id)
	among := func(readable ...sqlpart.Part) sqlpart.Part {
		return sqlpart.Concat("{", holder.Table, "} r WHERE ", sqlpart.And(append(readable, names)...))
	}
	inColumn := func(f *Field) bool { return f.column == holder.Column }
	if other := e.registry.Entity(holder.Table); other != nil {
		if fields := other.fieldsWhere(inColumn); len(fields) > 0 {
			return other.Label, among(c.Access.To(other.Entity).Readable(c.Viewer, "r.id", fields[0].scopeBit))
		}
	}
	for _, l := range e.links {
		if l.table == holder.Table {
			near, _ := l.seenFrom(e)
			owner, other := l.Owner.Entity, l.Other.Entity
			return near.Title, among(
				c.Access.To(owner.Entity).Readable(c.Viewer, "r."+l.Owner.column(), owner.ScopeBit(l.Scope)),
				c.Access.To(other.Entity).Visible(c.Viewer, "r."+l.Other.column()))
		}
	}
	for _, part := range e.registry.parts {
		for _, own := range part.OwnTables {
			if own.Name == holder.Table {
				return own.Label, own.Rows(c).Where(names).From()
			}
		}
		for _, t := range part.Tables {
			if t.Table == holder.Table && slices.ContainsFunc(t.shown, inColumn) {
				return t.Label, t.Rows(c).Where(names).From()
			}
		}
	}
	return "", rows
}
