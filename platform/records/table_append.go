package records

import (
	"steward/platform/module"
	"steward/platform/store"
)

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
