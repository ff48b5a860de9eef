package records

import (
	"steward/platform/module"
	"steward/platform/store/sqlpart"
)

// OwnTable is a module's table that is no entity's, link's or child table's. The module writes it
// through the transaction, and audits what it must.
type OwnTable struct {
	Name    string
	Privacy Privacy
	// Label, if set, names its rows to whoever cannot delete a record because of one that they may read.
	Label string
	// Readable holds for the rows, named r, that the caller may read. Without it they read none.
	Readable func(*module.Context) sqlpart.Part
}

// Rows is the rows that the caller may read. Read them with Scan, Count or SQL.
func (t *OwnTable) Rows(c *module.Context) Rows {
	readable := sqlpart.False
	if t.Readable != nil {
		readable = t.Readable(c)
	}
	return Rows{c: c, source: sqlpart.New("{" + t.Name + "}"), guards: []sqlpart.Part{readable}}
}
