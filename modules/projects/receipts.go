package projects

import (
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/records"
)

func mountReceipts(r *httpapi.Router) {
	path := Expenses.Path() + "/:childId/receipt"
	r.GET(path, "Download the receipt of an expense", httpapi.Handle(getReceipt), Expenses.Readers())
	r.PUT(path, "Upload the receipt of an expense", httpapi.Handle(putReceipt).Described(nil, Expenses.RowSchema),
		Expenses.Writers(), httpapi.Conditional)
	r.DELETE(path, "Delete the receipt of an expense", httpapi.Handle(deleteReceipt), Expenses.Writers(), httpapi.Conditional)
}

func getReceipt(c *httpapi.Call, _ httpapi.None) (httpapi.File, error) {
	stored, err := Expenses.Permitted(c)
	if stored["receiptId"] == nil {
		return httpapi.File{}, fault.OrElse(err, fault.NotFound)
	}
	return httpapi.File{Name: stored.Text("receiptName"), RecordID: c.ID("id"), ID: stored.Text("receiptId")}, nil
}

// withReceipt is an edit like any other, so the expense needs approval again. No file removes the receipt.
func withReceipt(c *httpapi.Call, stored records.Values, file httpapi.Upload) (records.Values, error) {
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

func putReceipt(c *httpapi.Call, file httpapi.Upload) (records.Record, error) {
	return Expenses.Act(c, "updated", func(c *httpapi.Call, stored records.Values) (records.Values, error) {
		return withReceipt(c, stored, file)
	})
}

func deleteReceipt(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	_, err := putReceipt(c, httpapi.Upload{})
	return httpapi.None{}, err
}
