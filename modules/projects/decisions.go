package projects

import (
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/records/field"
)

var errNotRejected = fault.InvalidState(textExpenseNotRejected)

func approve(c *module.Context, stored records.Values) (records.Values, error) {
	values, err := approving.Decide(c, stored, approval.Approved)
	return values.With(Expense.DecidedBy.To(c.UserID), Expense.WasApproved.To(true)), err
}

func reject(c *module.Context, target records.Target, rejection approval.Rejection) (records.Record, error) {
	decide := func(c *module.Context, stored records.Values) (records.Values, error) {
		values, err := approving.Decide(c, stored, approval.Rejected)
		return values.With(Expense.DecidedBy.To(c.UserID), Expense.RejectionReason.To(rejection.Text())), err
	}
	return Expenses.Act(c, target, records.Step{Name: approval.Rejected, Need: deciding, Decide: decide})
}

// redraft sends an expense for approval again. The last decision, and its reason, stay in the history.
func redraft(c *module.Context, expense records.Values) {
	if Expense.Status.Get(expense) == approval.Approved {
		Expense.WasApproved.Set(expense, true)
	}
	approving.Edited(c, expense)
	Expense.DecidedBy.Clear(expense)
	Expense.RejectionReason.Clear(expense)
	Expense.IsDismissed.Clear(expense)
}

func resubmit(c *module.Context, stored records.Values) (records.Values, error) {
	if err := permitChangingExpense(c, stored); err != nil {
		return nil, err
	}
	if Expense.Status.Get(stored) != approval.Rejected {
		return nil, errNotRejected
	}
	draft := stored.With()
	redraft(c, draft)
	return draft, nil
}

// dismiss clears its authors' list of an expense that may have to stay on the books.
func dismiss(c *module.Context, stored records.Values) (records.Values, error) {
	switch {
	case !approving.IsEditor(c, stored):
		return nil, fault.ActionNotPermitted.WithLogDetail("only an author dismisses a rejection")
	case Expense.Status.Get(stored) != approval.Rejected:
		return nil, errNotRejected
	}
	return Expense.IsDismissed.To(true), nil
}

func listRejected(c *module.Context, query records.ListQuery) (records.Record, error) {
	own := Expenses.Rows(c).Permitted(Expenses.Writers()).
		Where(Expense.Status.Is(approval.Rejected), Expense.IsDismissed.IsNull(), approving.EditedBy(c))
	return Expenses.List(c, query, field.RowID.Among(own.IDs()))
}
