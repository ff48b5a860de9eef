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

var errOwn = fault.New(http.StatusForbidden, "SELF_APPROVAL", "Someone else must approve what you entered or edited")

// Rejection is the body of a request that rejects a draft.
type Rejection struct {
	Reason *string `json:"reason" validate:"omitnil,max=1000" doc:"Why, for whoever entered it."`
}

// Text is the reason, or "" for a blank one.
func (r Rejection) Text() string { return strings.TrimSpace(store.Text(r.Reason)) }

// Stored is the reason as a field's value, which is nil for a blank one.
func (r Rejection) Stored() any { return field.Stored(r.Text()) }

// Fields names where a record or row keeps its approval. Editors is a hidden field.
type Fields struct{ Status, Editors field.Text }

// Edited makes the values a draft again, and the caller one of their editors for good.
func (f Fields) Edited(c *module.Context, values records.Values) {
	editors := strings.Fields(f.Editors.Get(values))
	if c.UserID != "" && !slices.Contains(editors, c.UserID) {
		editors = append(editors, c.UserID)
	}
	values[f.Status.Key], values[f.Editors.Key] = Draft, strings.Join(editors, " ")
}

// Decide returns the change that approves or rejects a draft.
func (f Fields) Decide(c *module.Context, stored records.Values, verdict string) (records.Values, error) {
	if status := f.Status.Get(stored); status != Draft {
		return nil, fault.InvalidState("Only a draft can be " + verdict + ", and this one is " + status)
	}
	if verdict == Approved && !c.Tenant.AllowSelfApproval && slices.Contains(strings.Fields(f.Editors.Get(stored)), c.UserID) {
		return nil, errOwn
	}
	return f.Status.To(verdict), nil
}

// NeedsSomeoneElse holds for the rows that Decide would not let the caller approve as their own.
func NeedsSomeoneElse(c *module.Context, editorsColumn string) sqlpart.Part {
	if c.Tenant.AllowSelfApproval {
		return sqlpart.False
	}
	return sqlpart.Concat("(", sqlpart.Contains(sqlpart.New("coalesce("+editorsColumn+", '')"), c.UserID), ")")
}
