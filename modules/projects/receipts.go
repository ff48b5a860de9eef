package projects

import (
	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/records"
)

func mountReceipts(r *guard.Router) {
	path := Expenses.Path() + "/:childId/receipt"
	r.GET(path, "Download the receipt of an expense", guard.Handle(getReceipt), Expenses.Readers())
	r.PUT(path, "Upload the receipt of an expense", guard.Handle(putReceipt).Described(nil, Expenses.RowSchema),
		Expenses.Writers(), guard.Conditional)
	r.DELETE(path, "Delete the receipt of an expense", guard.Handle(deleteReceipt), Expenses.Writers(), guard.Conditional)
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
