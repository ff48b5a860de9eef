package projects

import (
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type expense struct {
	ofProject
	Description    string       `label:"Description" is:"required,search,column" validate:"max=500"`
	Amount         money.Amount `label:"Amount" is:"required,column"`
	Currency       string       `label:"Currency" is:"required,currency"`
	SpentOn        store.Date   `label:"Spent on" is:"required,column"`
	Category       string       `label:"Category" is:"search,column" suggest:"staff materials equipment travel services other"`
	Supplier       string       `label:"Supplier" is:"search"`
	Reference      string       `label:"Reference" is:"search"`
	Status         string       `label:"Status" is:"required,readonly,column" options:"draft approved rejected"`
	IsOwn          bool         `label:"Someone else must approve it" is:"required,derived"`
	ReceiptID      store.ID     `label:"Receipt" is:"readonly"`
	ReceiptName    string       `label:"Receipt" is:"readonly"`
	SupplierLinkID store.ID     `label:"Supplier link" is:"readonly"`
	EnteredBy      store.ID     `label:"Entered by" is:"readonly"`
	EnteredByName  string       `label:"Entered by" nameOf:"enteredBy"`
	DecidedBy      store.ID     `label:"Decided by" is:"readonly"`
	DecidedByName  string       `label:"Decided by" nameOf:"decidedBy"`
	lastEdit
	RejectionReason string `label:"Reason for rejection" is:"readonly,long" since:"19"`
	IsMine          bool   `label:"Entered by you" is:"required,derived" since:"19"`
	IsKept          bool   `label:"Kept for good" is:"required,derived" since:"19"`
	IsDismissed     bool   `label:"Dismissed" is:"hidden"`
	Editors         string `label:"Editors" is:"hidden"`
	WasApproved     bool   `label:"Has been approved" is:"hidden"`
	// Submitted is the JSON that a supplier sent.
	Submitted string `label:"As submitted" is:"hidden"`
}

var approving = approval.Fields{Status: "status", Editors: "editors"}

// Expenses count as spent once someone who has not touched them approves them.
var Expenses = records.DefineTable[expense](records.Child{
	Parent: Projects, Scope: expensesScope, Key: "expenses", Table: "project_expenses", Label: "Expenses", Noun: "expense", Sort: "-spentOn",
	CanCreate: true, CanChange: true, Exports: true, Rule: checkExpense, Source: expenseRows,
})

func mountExpenses(r *httpapi.Router) {
	Expenses.MountAcross(r, "expenses", "List the expenses of all projects")
	r.GET("expenses/lookalikes", "List the expenses with a supplier, reference and amount",
		httpapi.Handle(listLookalikes).Described(nil, Expenses.ListSchema), Expenses.Readers())
	mountDecisions(r)
	mountReceipts(r)
}

// expenseRows counts a supplier's invoice as entered by whoever issued the link.
func expenseRows(c *httpapi.Call) sqlpart.Part {
	return sqlpart.Concat("SELECT e.*, ", approval.NeedsSomeoneElse(c, "e.editors"), " AS is_own, ", sqlpart.New(`
		coalesce(e.entered_by, (SELECT issued_by FROM {supplier_links} l WHERE l.id = e.supplier_link_id), '') = ? AS is_mine,
		(e.supplier_link_id IS NOT NULL OR e.status = ? OR coalesce(e.was_approved, FALSE)) AS is_kept
		FROM {project_expenses} e`, c.UserID, approval.Approved))
}

// checkExpense runs before a client creates, edits or deletes an expense, or changes its receipt.
func checkExpense(c *httpapi.Call, change records.Change) error {
	if change.Before == nil {
		change.After["enteredBy"] = c.UserID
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
		return c.ReleaseFile(change.Before.Text("projectId"), change.Before.Text("receiptId"))
	}
	return nil
}

func permitChangingExpense(c *httpapi.Call, stored records.Values) error {
	return permitChanging(c, stored.Text("projectId"), stored["isMine"] == true)
}

func losesReceipt(change records.Change) bool {
	return change.Before["receiptId"] != nil && change.Touches("receiptId")
}

// keepEvidence holds for everyone, an owner included.
func keepEvidence(change records.Change) error {
	switch {
	case change.Before["isKept"] != true:
		return nil
	case change.After == nil:
		return fault.InvalidState("An expense that has been approved, or that a supplier submitted, stays on the books; reject it instead, after an edit if it is approved")
	case losesReceipt(change):
		return fault.InvalidState("The file of an expense that has been approved, or that a supplier submitted, is kept for good; add another to the project's documents")
	case change.Before["supplierLinkId"] != nil && change.Touches("amount", "currency"):
		return fault.InvalidState("A supplier's amount cannot be changed; reject the invoice and ask for another")
	}
	return nil
}
