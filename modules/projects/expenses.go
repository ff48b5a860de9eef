package projects

import (
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

type expense struct {
	ofProject
	Description    field.Text  `label:"Description" is:"required,search,column" validate:"max=500"`
	Amount         field.Money `label:"Amount" is:"required,column"`
	Currency       field.Text  `label:"Currency" is:"required,currency"`
	SpentOn        field.Date  `label:"Spent on" is:"required,column"`
	Category       field.Text  `label:"Category" is:"search,column" suggest:"staff materials equipment travel services other"`
	Supplier       field.Text  `label:"Supplier" is:"search"`
	Reference      field.Text  `label:"Reference" is:"search"`
	Status         field.Text  `label:"Status" is:"required,readonly,column" options:"draft approved rejected"`
	IsOwn          field.Bool  `label:"Someone else must approve it" is:"required,derived"`
	ReceiptID      field.ID    `label:"Receipt" is:"readonly"`
	ReceiptName    field.Text  `label:"Receipt" is:"readonly"`
	SupplierLinkID field.ID    `label:"Supplier link" is:"readonly"`
	EnteredBy      field.ID    `label:"Entered by" is:"readonly"`
	EnteredByName  field.Text  `label:"Entered by" nameOf:"enteredBy"`
	DecidedBy      field.ID    `label:"Decided by" is:"readonly"`
	DecidedByName  field.Text  `label:"Decided by" nameOf:"decidedBy"`
	lastEdit
	RejectionReason field.Text `label:"Reason for rejection" is:"readonly,long" since:"19"`
	IsMine          field.Bool `label:"Entered by you" is:"required,derived" since:"19"`
	IsKept          field.Bool `label:"Kept for good" is:"required,derived" since:"19"`
	IsDismissed     field.Bool `label:"Dismissed" is:"hidden"`
	Editors         field.Text `label:"Editors" is:"hidden"`
	WasApproved     field.Bool `label:"Has been approved" is:"hidden"`
	// Submitted is the JSON that a supplier sent.
	Submitted field.Text `label:"As submitted" is:"hidden"`
}

// Expense names the fields of an expense.
var Expense = field.Declare[expense]()

var approving = approval.Fields{Status: Expense.Status, Editors: Expense.Editors}

// Expenses count as spent once someone who has not touched them approves them.
var Expenses = records.DefineTable[expense](records.Child{
	Parent: Projects, Scope: expensesScope, Key: "expenses", Table: "project_expenses", Label: "Expenses", Noun: "expense", Sort: "-spentOn",
	CanCreate: true, CanChange: true, Exports: true, Rule: records.OnEdit(checkExpense), Source: expenseRows,
})

// expenseRows counts a supplier's invoice as entered by whoever issued the link.
func expenseRows(c *module.Context, stored sqlpart.Part) sqlpart.Part {
	issuer := sqlpart.Concat("(SELECT issued_by FROM ",
		records.Unguarded("supplier_links", "an expense's own link says whether the caller entered it"),
		" l WHERE l.id = r.supplier_link_id)")
	isKept := sqlpart.Or(Expense.SupplierLinkID.NotNull(), Expense.Status.Is(approval.Approved),
		sqlpart.New("coalesce(r.was_approved, FALSE)"))
	return sqlpart.Concat("SELECT r.*, ", approving.NeedsSomeoneElse(c), " AS is_own, ",
		"coalesce(r.entered_by, ", issuer, sqlpart.New(", '') = ? AS is_mine, ", c.UserID),
		isKept, " AS is_kept FROM ", stored, " r")
}

// checkExpense runs before a client creates, edits or deletes an expense, or changes its receipt.
func checkExpense(c *module.Context, change records.Change) error {
	if change.Before == nil {
		Expense.EnteredBy.Set(change.After, c.UserID)
		redraft(c, change.After)
		return nil
	}
	if err := permitChangingExpense(c, change.Before); err != nil {
		return err
	}
	if err := keepEvidence(change); err != nil {
		return err
	}
	if change.After != nil {
		redraft(c, change.After)
		Expense.sign(c, change.After)
	}
	if losesReceipt(change) {
		return c.ReleaseFile(Expense.ProjectID.Get(change.Before), Expense.ReceiptID.Get(change.Before))
	}
	return nil
}

func permitChangingExpense(c *module.Context, stored records.Values) error {
	return permitChanging(c, Expense.ProjectID.Get(stored), Expense.IsMine.Get(stored))
}

func losesReceipt(change records.Change) bool {
	return Expense.ReceiptID.IsSet(change.Before) && change.Touches(Expense.ReceiptID)
}

// keepEvidence holds for everyone, an owner included.
func keepEvidence(change records.Change) error {
	switch {
	case !Expense.IsKept.Get(change.Before):
		return nil
	case change.After == nil:
		return fault.InvalidState(textExpenseKept)
	case losesReceipt(change):
		return fault.InvalidState(textFileKept)
	case Expense.SupplierLinkID.IsSet(change.Before) && change.Touches(Expense.Amount, Expense.Currency):
		return fault.InvalidState(textSuppliersAmount)
	}
	return nil
}
