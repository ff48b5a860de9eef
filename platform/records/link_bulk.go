package records

import (
	"maps"
	"slices"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Rows is the links that the caller would see in the lists of their owners. Read them with Scan.
func (l Link[T]) Rows(c *module.Context) Rows {
	view := l.Owner.Entity.asSeenBy(c.Caller)
	view.governor, view.needed = "r."+l.Owner.column(), l.Owner.Entity.ScopeBit(l.Scope)
	otherID := "r." + l.Other.column()
	return Rows{
		c: c, view: view, source: sqlpart.New("{" + l.table + "}"),
		guards: []sqlpart.Part{view.visible(), l.Other.Entity.naming(c.Caller).granted.Visible(c.Viewer, otherID)},
		order:  sqlpart.New(view.governor + ", " + otherID + ", coalesce(r.valid_from, '')"),
	}
}

// ListReadable returns all of Rows.
func (l Link[T]) ListReadable(c *module.Context) ([]T, error) { return Scan[T](l.Rows(c)) }

// Allows reports whether rights on the owner's record are enough to change the link.
func (l Link[T]) Allows(rights access.Rights) bool {
	if owner := l.Owner.Entity; l.Action == "" {
		return rights.Write&owner.ScopeBit(l.Scope) != 0
	}
	return rights.Actions&l.Owner.Entity.ActionBit(l.Action) != 0
}

// ImportStep is the Step of the links that Apply writes.
const ImportStep = "imported"

// LinkChange is a write to one link, whose rows hold both ids. Before is nil for a new link, and After to remove one.
type LinkChange[T LinkRow] struct{ Before, After *T }

// Apply makes changes to links between records that the caller has read or made. It audits
// each, and refuses them all if the caller would gain by them.
func (l Link[T]) Apply(c *module.Context, changes []LinkChange[T]) error {
	if len(changes) == 0 {
		return nil
	}
	days := func() ([]store.Date, error) {
		days, err := l.comingBoundaries(c, nil, nil)
		for _, change := range changes {
			if change.After != nil {
				days = append(days, store.Text((*change.After).Dates().ValidFrom))
			}
		}
		return slices.Compact(slices.Sorted(slices.Values(days))), err
	}
	owners, err := l.Owner.Entity.BulkWriter(c, "")
	if err != nil {
		return err
	}
	return c.WithoutSelfGain(c.Tx, days, func() error {
		return c.InBulk(func() error {
			for _, change := range changes {
				if err := l.apply(c, owners, change); err != nil {
					return err
				}
			}
			return nil
		})
	})
}

func (l Link[T]) apply(c *module.Context, owners *BulkWriter, change LinkChange[T]) error {
	either := change.After
	if either == nil {
		either = change.Before
	}
	values, err := c.Tx.ValuesOf(either)
	if err != nil {
		return err
	}
	p := pair[T]{stored: change.Before}
	p.ownerID, _ = values[l.Owner.column()].(string)
	p.otherID, _ = values[l.Other.column()].(string)
	if rights, err := owners.RightsOn(p.ownerID); !l.Allows(rights) {
		return fault.OrElse(err, fault.ForbiddenFields.WithLogDetail("a link is out of reach"))
	}
	if change.Before != nil {
		if _, err := c.Tx.Delete(l.table, l.keyOf(values)); err != nil {
			return err
		}
	}
	if change.After != nil {
		if err := c.Tx.Insert(l.table, values); err != nil {
			return err
		}
	}
	return l.afterWrite(c, ImportStep, p, change.After)
}

// keyOf picks one row by its columns that are no terms.
func (l *link) keyOf(values store.Values) sqlpart.Part {
	var conditions []sqlpart.Part
	for _, column := range slices.Sorted(maps.Keys(values)) {
		if !slices.ContainsFunc(l.terms, func(term *Field) bool { return term.column == column }) {
			conditions = append(conditions, sqlpart.New(column+" = ?", values[column]))
		}
	}
	return sqlpart.And(conditions...)
}
