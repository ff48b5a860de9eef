package projects

import (
	"steward/platform/base/fault"
	"steward/platform/files"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
)

func getReceipt(c *module.Context, target records.Target) (files.Download, error) {
	stored, err := Expenses.Permitted(c, Expenses.Readers(), target)
	if err != nil || !Expense.ReceiptID.IsSet(stored) {
		return files.Download{}, fault.OrElse(err, fault.NotFound)
	}
	return files.Download{
		Name: Expense.ReceiptName.Get(stored), RecordID: target.ParentID, ID: Expense.ReceiptID.Get(stored),
	}, nil
}

// receiptOf is the values that make a file the receipt of an expense.
func receiptOf(file files.Upload) records.Values {
	return field.Join(Expense.ReceiptID.To(file.ID), Expense.ReceiptName.To(file.Name))
}

// putReceipt names no step: it is an edit like any other, so the expense needs approval again.
func putReceipt(c *module.Context, target records.Target, file files.Upload) (records.Record, error) {
	keep := func(c *module.Context, _ records.Values) (records.Values, error) {
		return receiptOf(file), c.KeepUpload(file)
	}
	return Expenses.Act(c, target, records.Step{Need: Expenses.Writers(), Decide: keep})
}

// deleteReceipt is an edit too.
func deleteReceipt(c *module.Context, target records.Target) (records.Record, error) {
	remove := func(_ *module.Context, stored records.Values) (records.Values, error) {
		if !Expense.ReceiptID.IsSet(stored) {
			return nil, fault.NotFound
		}
		return field.Join(Expense.ReceiptID.ToNull(), Expense.ReceiptName.ToNull()), nil
	}
	return Expenses.Act(c, target, records.Step{Need: Expenses.Writers(), Decide: remove})
}
