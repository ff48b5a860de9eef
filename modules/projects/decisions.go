package projects

import (
	"slices"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/store/sqlpart"
)

var errNotRejected = fault.InvalidState("The expense is not rejected")

func mountDecisions(r *httpapi.Router) {
	approvers := httpapi.Action(Projects.Entity, "approve")
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Fields) (none records.Record, err error) {
		stored, err := Expenses.Permitted(c)
		if err != nil {
			return none, err
		}
		return Expenses.Show(c, stored.ID())
	})
	Expenses.MountAct(r, "approve", "Approve an expense", approval.Approved, approvers, approve)
	r.POST(Expenses.Path()+"/:childId/reject", "Reject an expense",
		httpapi.Handle(reject).Described(nil, Expenses.RowSchema), approvers, httpapi.Replay(replay), httpapi.Conditional)
	r.GET("expenses/rejected", "List the rejected expenses that you entered or edited, and that are not dismissed",
		httpapi.Handle(listRejected).Described(nil, Expenses.ListSchema), Expenses.Writers())
	Expenses.MountAct(r, "resubmit", "Make a rejected expense a draft again, as it is",
		"resubmitted", Expenses.Writers(), resubmit)
	Expenses.MountAct(r, "dismiss", "Accept the rejection of an expense that you entered or edited",
		"dismissed", Expenses.Writers(), dismiss)
}

func approve(c *httpapi.Call, stored records.Values) (records.Values, error) {
	values, err := approving.Decide(c, stored, approval.Approved)
	return values.With(records.Values{"decidedBy": c.UserID, "wasApproved": true}), err
}

func reject(c *httpapi.Call, rejection approval.Rejection) (records.Record, error) {
	return Expenses.Act(c, approval.Rejected, func(c *httpapi.Call, stored records.Values) (records.Values, error) {
		values, err := approving.Decide(c, stored, approval.Rejected)
		return values.With(records.Values{"decidedBy": c.UserID, "rejectionReason": rejection.Stored()}), err
	})
}

// redraft sends an expense for approval again. The last decision, and its reason, stay in the history.
func redraft(c *httpapi.Call, expense records.Values) {
	if expense["status"] == approval.Approved {
		expense["wasApproved"] = true
	}
	approving.Edited(c, expense)
	expense["decidedBy"], expense["rejectionReason"], expense["isDismissed"] = nil, nil, nil
}

func resubmit(c *httpapi.Call, stored records.Values) (records.Values, error) {
	if err := permitChangingExpense(c, stored); err != nil {
		return nil, err
	}
	if stored["status"] != approval.Rejected {
		return nil, errNotRejected
	}
	draft := stored.With(nil)
	redraft(c, draft)
	return draft, nil
}

// dismiss clears its authors' list of an expense that may have to stay on the books.
func dismiss(c *httpapi.Call, stored records.Values) (records.Values, error) {
	switch {
	case !slices.Contains(strings.Fields(stored.Text(approving.Editors)), c.UserID):
		return nil, fault.ActionNotPermitted.WithLogDetail("only an author dismisses a rejection")
	case stored["status"] != approval.Rejected:
		return nil, errNotRejected
	}
	return records.Values{"isDismissed": true}, nil
}

func listRejected(c *httpapi.Call, query records.ListQuery) (records.Record, error) {
	return Expenses.List(c, query, sqlpart.And(
		sqlpart.New("r.status = ? AND r.is_dismissed IS NULL", approval.Rejected),
		sqlpart.Contains(sqlpart.New("r.editors"), c.UserID),
		c.Access.To(Projects.Entity).Writable(c.Viewer, "r.project_id", Projects.ScopeBit(expensesScope))))
}
