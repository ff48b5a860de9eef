package projects

import (
	"steward/platform/approval"
	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/money"
	"steward/platform/records"
	"steward/platform/sqlpart"
	"steward/platform/store"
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
	Editors        string       `label:"Editors" is:"hidden"`
	WasApproved    bool         `label:"Has been approved" is:"hidden"`
	// Submitted is the JSON that a supplier sent.
	Submitted string `label:"As submitted" is:"hidden"`
}

var approving = approval.Fields{Status: "status", Editors: "editors"}

// Expenses count as spent once someone who has not touched them approves them.
var Expenses = records.DefineTable[expense](records.Child{
	Parent: Projects, Scope: expensesScope, Key: "expenses", Table: "project_expenses", Label: "Expenses", Noun: "expense", Sort: "-spentOn",
	CanCreate: true, CanChange: true, Exports: true, Rule: checkExpense,
	Source: func(c *guard.Call) sqlpart.Part {
		return sqlpart.Concat("SELECT e.*, ", approval.NeedsSomeoneElse(c, "e.editors"), " AS is_own FROM {project_expenses} e")
	},
})

func mountExpenses(r *guard.Router) {
	approvers, receipt := guard.Action(Projects.Entity, "approve"), Expenses.Path()+"/:childId/receipt"
	Expenses.MountAcross(r, "expenses", "List the expenses of all projects")
	Expenses.MountAct(r, "approve", "Approve an expense", approval.Approved, approvers, deciding(approval.Approved))
	Expenses.MountAct(r, "reject", "Reject an expense", approval.Rejected, approvers, deciding(approval.Rejected))
	r.GET(receipt, "Download the receipt of an expense", guard.Handle(getReceipt), Expenses.Readers())
	r.PUT(receipt, "Upload the receipt of an expense", guard.Handle(putReceipt).Described(nil, Expenses.RowSchema), Expenses.Writers(), guard.Conditional)
	r.DELETE(receipt, "Delete the receipt of an expense", guard.Handle(deleteReceipt), Expenses.Writers(), guard.Conditional)
}

// checkExpense runs before every write but a decision.
func checkExpense(c *guard.Call, change records.Change) error {
	switch fromSupplier := change.Before["supplierLinkId"] != nil; {
	case change.After == nil && (fromSupplier || change.Before["wasApproved"] == true):
		return fault.InvalidState("An expense that has been approved, or that a supplier submitted, stays on the books; reject it instead, after an edit if it is approved")
	case fromSupplier && change.Touches("amount", "currency"):
		return fault.InvalidState("A supplier's amount cannot be changed; reject the invoice and ask for another")
	}
	if old := change.Before.Text("receiptId"); old != "" && change.Touches("receiptId") {
		if err := c.ReleaseFile(change.Before.Text("projectId"), old); err != nil {
			return err
		}
	}
	if change.After == nil {
		return nil
	}
	approving.Edited(c, change.After)
	if change.After["decidedBy"] = nil; change.Before == nil && change.After["supplierLinkId"] == nil {
		change.After["enteredBy"] = c.UserID
	}
	return nil
}

func deciding(verdict string) func(*guard.Call, records.Values) (records.Values, error) {
	return func(c *guard.Call, stored records.Values) (records.Values, error) {
		values, err := approving.Decide(c, stored, verdict)
		return values.With(records.Values{"decidedBy": c.UserID, "wasApproved": verdict == approval.Approved || stored["wasApproved"] == true}), err
	}
}

func getReceipt(c *guard.Call, _ guard.None) (guard.File, error) {
	stored, err := Expenses.Permitted(c)
	if stored["receiptId"] == nil {
		return guard.File{}, fault.OrElse(err, fault.NotFound)
	}
	return guard.File{Name: stored.Text("receiptName"), RecordID: c.ID("id"), ID: stored.Text("receiptId")}, nil
}

// withReceipt is an edit like any other, so the expense needs approval again. No file removes the receipt.
func withReceipt(c *guard.Call, stored records.Values, file guard.Upload) (records.Values, error) {
	if file.ID != "" {
		if err := c.KeepUpload(); err != nil {
			return nil, err
		}
	} else if stored["receiptId"] == nil {
		return nil, fault.NotFound
	}
	after := stored.With(records.Values{"receiptId": records.Stored(file.ID), "receiptName": records.Stored(file.Name)})
	return after, checkExpense(c, records.Change{Before: stored, After: after})
}

func putReceipt(c *guard.Call, file guard.Upload) (records.Record, error) {
	return Expenses.Act(c, "updated", func(c *guard.Call, stored records.Values) (records.Values, error) {
		return withReceipt(c, stored, file)
	})
}

func deleteReceipt(c *guard.Call, _ guard.None) (guard.None, error) {
	_, err := putReceipt(c, guard.Upload{})
	return guard.None{}, err
}
