// Package approval holds the rule that money is approved by someone other than who entered it.
package approval

import (
	"net/http"
	"slices"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// The statuses of what needs approval.
const (
	Draft    = "draft"
	Approved = "approved"
	Rejected = "rejected"
)

var errOwn = fault.New(http.StatusForbidden, "SELF_APPROVAL", textOwnEntry)

// Rejection is the body of a request that rejects a draft.
type Rejection struct {
	Reason *string `json:"reason" validate:"omitnil,max=1000" doc:"Why, for whoever entered it."`
}

// Text is the reason, or "" for a blank one.
func (r Rejection) Text() string { return strings.TrimSpace(store.Text(r.Reason)) }

// Fields names where a record or row keeps its approval. Editors is a hidden field.
type Fields struct{ Status, Editors field.Text }

// Edited makes the values a draft again, and the caller one of their editors for good.
func (f Fields) Edited(c *module.Context, values records.Values) {
	editors := strings.Fields(f.Editors.Get(values))
	if c.UserID != "" && !slices.Contains(editors, c.UserID) {
		editors = append(editors, c.UserID)
	}
	f.Status.Set(values, Draft)
	// The column takes no null, which Set would store for a caller who is no user.
	values[f.Editors.Key] = strings.Join(editors, " ")
}

// IsEditor reports whether the caller has entered or edited a record or row.
func (f Fields) IsEditor(c *module.Context, stored records.Values) bool {
	return slices.Contains(strings.Fields(f.Editors.Get(stored)), c.UserID)
}

// EditedBy is IsEditor as a condition on rows named r.
func (f Fields) EditedBy(c *module.Context) sqlpart.Part {
	return sqlpart.Contains(sqlpart.New(f.Editors.SQL()), c.UserID)
}

// Decide returns the change that approves or rejects a draft.
func (f Fields) Decide(c *module.Context, stored records.Values, verdict string) (records.Values, error) {
	if status := f.Status.Get(stored); status != Draft {
		return nil, fault.InvalidState(textNotDraft.With("verdict", verdict, "status", status))
	}
	if verdict == Approved && !c.Tenant.AllowSelfApproval && f.IsEditor(c, stored) {
		return nil, errOwn
	}
	return f.Status.To(verdict), nil
}

// NeedsSomeoneElse holds for the rows, named r, that Decide would not let the caller approve as their own.
func (f Fields) NeedsSomeoneElse(c *module.Context) sqlpart.Part {
	if c.Tenant.AllowSelfApproval {
		return sqlpart.False
	}
	return sqlpart.Concat("(", f.EditedBy(c), ")")
}
