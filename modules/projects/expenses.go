package projects

import (
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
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

var approving = approval.Fields{Status: records.TextAt("status"), Editors: records.TextAt("editors")}

// Expenses count as spent once someone who has not touched them approves them.
var Expenses = records.DefineTable[expense](records.Child{
	Parent: Projects, Scope: expensesScope, Key: "expenses", Table: "project_expenses", Label: "Expenses", Noun: "expense", Sort: "-spentOn",
	CanCreate: true, CanChange: true, Exports: true, Rule: records.OnEdit(checkExpense), Source: expenseRows,
})

func mountExpenses(r *httpapi.Router) {
	recordapi.MountAcross(r, Expenses, "expenses", "List the expenses of all projects")
	r.GET("expenses/lookalikes", "List the expenses with a supplier, reference and amount",
		httpapi.Run(listLookalikes).Described(nil, Expenses.ListSchema), httpapi.Needs(Expenses.Readers()))
	mountDecisions(r)
	mountReceipts(r)
}

// expenseRows counts a supplier's invoice as entered by whoever issued the link.
func expenseRows(c *module.Context, _ sqlpart.Part) sqlpart.Part {
	return sqlpart.Concat("SELECT e.*, ", approval.NeedsSomeoneElse(c, "e.editors"), " AS is_own, ", sqlpart.New(`
		coalesce(e.entered_by, (SELECT issued_by FROM {supplier_links} l WHERE l.id = e.supplier_link_id), '') = ? AS is_mine,
		(e.supplier_link_id IS NOT NULL OR e.status = ? OR coalesce(e.was_approved, FALSE)) AS is_kept
		FROM {project_expenses} e`, c.UserID, approval.Approved))
}

// checkExpense runs before a client creates, edits or deletes an expense, or changes its receipt.
func checkExpense(c *module.Context, change records.Change) error {
	if change.Before == nil {
		change.After[records.At("enteredBy")] = c.UserID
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
		signEdit(c, change.After)
	}
	if losesReceipt(change) {
		return c.ReleaseFile(change.Before.Text(records.At("projectId")), change.Before.Text(records.At("receiptId")))
	}
	return nil
}

func permitChangingExpense(c *module.Context, stored records.Values) error {
	return permitChanging(c, stored.Text(records.At("projectId")), stored[records.At("isMine")] == true)
}

func losesReceipt(change records.Change) bool {
	return change.Before[records.At("receiptId")] != nil && change.Touches(records.At("receiptId"))
}

// keepEvidence holds for everyone, an owner included.
func keepEvidence(change records.Change) error {
	switch {
	case change.Before[records.At("isKept")] != true:
		return nil
	case change.After == nil:
		return fault.InvalidState("An expense that has been approved, or that a supplier submitted, stays on the books; reject it instead, after an edit if it is approved")
	case losesReceipt(change):
		return fault.InvalidState("The file of an expense that has been approved, or that a supplier submitted, is kept for good; add another to the project's documents")
	case change.Before[records.At("supplierLinkId")] != nil && change.Touches(records.At("amount"), records.At("currency")):
		return fault.InvalidState("A supplier's amount cannot be changed; reject the invoice and ask for another")
	}
	return nil
}
