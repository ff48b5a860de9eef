package store

import (
	"slices"
	"strings"
)

// Clearance is what PostgreSQL's restrictive policies are told about who is asking. They decide
// by themselves which rows that reaches, and without a clearance it reaches none. SQLite has no
// such second net.
type Clearance struct {
	MemberID string
	// Grants returns words such as projects.notes.read@visible. It is called only when needed.
	Grants func() []string
}

// Clearances for work that is no member's use of records.
var (
	// Oversight reads every row, as administering access must to know that a record exists.
	Oversight = Clearance{Grants: func() []string { return []string{"*.read"} }}
	// Unlimited is the operator's.
	Unlimited = Clearance{Grants: func() []string { return []string{"*.read", "*.write"} }}
)

// Declare sets the clearance for the rest of the transaction.
func (tx *Tx) Declare(clearance Clearance) { tx.clearance, tx.isDeclared = clearance, false }

// Oversee runs work with Oversight.
func (tx *Tx) Oversee(work func() error) error {
	defer tx.Declare(tx.clearance)
	tx.Declare(Oversight)
	return work()
}

// present sends the clearance before the first statement that may need it, so other requests pay nothing.
func (tx *Tx) present(statement string) error {
	if tx.isDeclared || tx.clearance.Grants == nil || !slices.ContainsFunc(tx.db.guardedTables, func(table string) bool { return strings.Contains(statement, table) }) {
		return nil
	}
	const declare = "SELECT set_config('steward.member', $1, true), set_config('steward.grants', $2, true)"
	_, err := tx.conn.exec(tx.ctx, declare, []any{tx.clearance.MemberID, " " + strings.Join(tx.clearance.Grants(), " ") + " "})
	tx.isDeclared = err == nil
	return err
}
