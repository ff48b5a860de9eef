package store

import (
	"slices"
	"strings"
)

// PolicyContext is what PostgreSQL's restrictive policies are told about who is asking. They decide
// by themselves which rows that reaches, and without a clearance it reaches none. SQLite has no
// such second net.
type PolicyContext struct {
	MemberID string
	// Grants returns words such as projects.notes.read@visible. It is called only when needed.
	Grants func() []string
}

// Clearances for work that is no member's use of records.
var (
	// ReadAll reads every row, as administering access must to know that a record exists.
	ReadAll = PolicyContext{Grants: func() []string { return []string{"*.read"} }}
	// Unlimited is the operator's.
	Unlimited = PolicyContext{Grants: func() []string { return []string{"*.read", "*.write"} }}
)

// SetPolicyContext sets the clearance for the rest of the transaction.
func (tx *Tx) SetPolicyContext(clearance PolicyContext) {
	tx.clearance, tx.isPolicySent = clearance, false
}

// WithReadAll runs work with ReadAll.
func (tx *Tx) WithReadAll(work func() error) error {
	defer tx.SetPolicyContext(tx.clearance)
	tx.SetPolicyContext(ReadAll)
	return work()
}

// present sends the clearance before the first statement that may need it, so other requests pay nothing.
func (tx *Tx) present(statement string) error {
	if tx.isPolicySent || tx.clearance.Grants == nil || !slices.ContainsFunc(tx.db.guardedTables, func(table string) bool { return strings.Contains(statement, table) }) {
		return nil
	}
	const declare = "SELECT set_config('steward.member', $1, true), set_config('steward.grants', $2, true)"
	_, err := tx.conn.exec(tx.ctx, declare, []any{tx.clearance.MemberID, " " + strings.Join(tx.clearance.Grants(), " ") + " "})
	tx.isPolicySent = err == nil
	return err
}
