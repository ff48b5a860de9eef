package records

import (
	"slices"

	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// These are the only ways past the caller's access. Each takes a reason for reviewers, to whom a
// test lists every call.

// Unguarded names all of a tenant's rows of a table, whatever the caller may read. It is for what
// must hold whoever asks: a reach, a uniqueness check, a number series. Its caller answers for what is shown.
func Unguarded(table, reason string) sqlpart.Part {
	mustHave(reason)
	return sqlpart.New("{" + table + "}")
}

// WriteUnguarded is Write for rows that must follow another change, whether or not the caller may write them.
func (t *Table) WriteUnguarded(c *module.Context, reason string, changes ...Change) error {
	mustHave(reason)
	if err := t.applyRule(c, changes...); err != nil {
		return err
	}
	return t.write(c, changes...)
}

// AppendUnguarded is WriteUnguarded for new rows that no unique key can refuse, such as those of a log.
// Within InBulk they wait with the other inserts, so a rule that adds one for each record costs an import no round trip.
func (t *Table) AppendUnguarded(c *module.Context, reason, step string, rows ...Values) error {
	mustHave(reason)
	stored := make([]store.Values, len(rows))
	for i, row := range rows {
		if err := t.applyRule(c, Change{After: row, Step: step}); err != nil {
			return err
		}
		stored[i] = t.NewRow(c.Tx.Stamp(), row)
	}
	return c.Tx.InsertAll(t.Table, stored)
}

// DeleteUnguarded removes the rows, named r, that meet a condition, whether or not the caller may
// read them. It audits nothing.
func (t *Table) DeleteUnguarded(c *module.Context, reason string, where sqlpart.Part) error {
	rows, err := t.loadStored(c, where)
	if err != nil {
		return err
	}
	changes := make([]Change, len(rows))
	for i, row := range rows {
		changes[i] = Change{Before: row, Step: ClearStep}
	}
	return t.WriteUnguarded(c, reason, changes...)
}

// loadStored reads rows as they are stored, within the caller's reach or not.
func (t *Table) loadStored(c *module.Context, where sqlpart.Part) ([]Values, error) {
	stored := slices.DeleteFunc(slices.Clone(t.loaded), func(f *Field) bool { return f.isDerived })
	return t.asSeenBy(c).load(c.Tx, stored, sqlpart.Concat(t.storedRows(), " r WHERE ", where, " ORDER BY r.id"))
}

func mustHave(reason string) {
	if reason == "" {
		panic("records: going past the caller's access needs a reason")
	}
}
