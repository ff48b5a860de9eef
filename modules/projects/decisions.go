package projects

import (
	"slices"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/store/sqlpart"
)

var errNotRejected = fault.InvalidState("The expense is not rejected")

func mountDecisions(r *httpapi.Router) {
	approvers := httpapi.Needs(Projects.To("approve"))
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (none records.Record, err error) {
		stored, err := Expenses.Permitted(c.Context, c.Need(), recordapi.Target(c))
		if err != nil {
			return none, err
		}
		return Expenses.Show(c.Context, stored.ID())
	})
	recordapi.MountRowStep(r, Expenses, "approve", "Approve an expense",
		records.Step{Name: approval.Approved, Need: Projects.To("approve"), Decide: approve})
	r.POST(Expenses.Path()+"/:childId/reject", "Reject an expense",
		httpapi.Handle(reject).Described(nil, Expenses.RowSchema), approvers, httpapi.Replay(replay), httpapi.Conditional)
	r.GET("expenses/rejected", "List the rejected expenses that you entered or edited, and that are not dismissed",
		httpapi.Run(listRejected).Described(nil, Expenses.ListSchema), httpapi.Needs(Expenses.Writers()))
	recordapi.MountRowStep(r, Expenses, "resubmit", "Make a rejected expense a draft again, as it is",
		records.Step{Name: "resubmitted", Need: Expenses.Writers(), Decide: resubmit})
	recordapi.MountRowStep(r, Expenses, "dismiss", "Accept the rejection of an expense that you entered or edited",
		records.Step{Name: "dismissed", Need: Expenses.Writers(), Decide: dismiss})
}

func approve(c *module.Context, stored records.Values) (records.Values, error) {
	values, err := approving.Decide(c, stored, approval.Approved)
	return values.With(records.Values{records.At("decidedBy"): c.UserID, records.At("wasApproved"): true}), err
}

func reject(c *httpapi.Call, rejection approval.Rejection) (records.Record, error) {
	return Expenses.Act(c.Context, recordapi.Target(c), records.Step{Name: approval.Rejected, Need: c.Need(), Decide: func(c *module.Context, stored records.Values) (records.Values, error) {
		values, err := approving.Decide(c, stored, approval.Rejected)
		return values.With(records.Values{records.At("decidedBy"): c.UserID, records.At("rejectionReason"): rejection.Stored()}), err
	}})
}

// redraft sends an expense for approval again. The last decision, and its reason, stay in the history.
func redraft(c *module.Context, expense records.Values) {
	if expense[records.At("status")] == approval.Approved {
		expense[records.At("wasApproved")] = true
	}
	approving.Edited(c, expense)
	expense[records.At("decidedBy")], expense[records.At("rejectionReason")], expense[records.At("isDismissed")] = nil, nil, nil
}

func resubmit(c *module.Context, stored records.Values) (records.Values, error) {
	if err := permitChangingExpense(c, stored); err != nil {
		return nil, err
	}
	if stored[records.At("status")] != approval.Rejected {
		return nil, errNotRejected
	}
	draft := stored.With(nil)
	redraft(c, draft)
	return draft, nil
}

// dismiss clears its authors' list of an expense that may have to stay on the books.
func dismiss(c *module.Context, stored records.Values) (records.Values, error) {
	switch {
	case !slices.Contains(strings.Fields(stored.Text(approving.Editors.Key)), c.UserID):
		return nil, fault.ActionNotPermitted.WithLogDetail("only an author dismisses a rejection")
	case stored[records.At("status")] != approval.Rejected:
		return nil, errNotRejected
	}
	return records.Values{records.At("isDismissed"): true}, nil
}

func listRejected(c *module.Context, query records.ListQuery) (records.Record, error) {
	return Expenses.List(c, query, sqlpart.And(
		sqlpart.New("r.status = ? AND r.is_dismissed IS NULL", approval.Rejected),
		sqlpart.Contains(sqlpart.New("r.editors"), c.UserID),
		c.Access.To(Projects.Entity).Writable(c.Viewer, "r.project_id", Projects.ScopeBit(expensesScope))))
}
