package projects

import (
	"steward/platform/base/fault"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/records"
)

func mountReceipts(r *httpapi.Router) {
	path := Expenses.Path() + "/:childId/receipt"
	r.GET(path, "Download the receipt of an expense", httpapi.Handle(getReceipt), httpapi.Needs(Expenses.Readers()))
	r.PUT(path, "Upload the receipt of an expense", httpapi.Handle(putReceipt).Described(nil, Expenses.RowSchema),
		httpapi.Needs(Expenses.Writers()), httpapi.Conditional)
	r.DELETE(path, "Delete the receipt of an expense", httpapi.Handle(deleteReceipt), httpapi.Needs(Expenses.Writers()), httpapi.Conditional)
}

func getReceipt(c *httpapi.Call, _ httpapi.None) (files.Download, error) {
	stored, err := Expenses.Permitted(c.Context, c.Need(), recordapi.Target(c))
	if stored[records.At("receiptId")] == nil {
		return files.Download{}, fault.OrElse(err, fault.NotFound)
	}
	return files.Download{Name: stored.Text(records.At("receiptName")), RecordID: c.ID("id"), ID: stored.Text(records.At("receiptId"))}, nil
}

// withReceipt is an edit like any other, so the expense needs approval again. No file removes the receipt.
func withReceipt(c *module.Context, stored records.Values, file files.Upload) (records.Values, error) {
	if file.ID != "" {
		if err := c.KeepUpload(file); err != nil {
			return nil, err
		}
	} else if stored[records.At("receiptId")] == nil {
		return nil, fault.NotFound
	}
	after := stored.With(records.Values{records.At("receiptId"): records.Stored(file.ID), records.At("receiptName"): records.Stored(file.Name)})
	return after, nil
}

func putReceipt(c *httpapi.Call, file files.Upload) (records.Record, error) {
	return Expenses.Act(c.Context, recordapi.Target(c), records.Step{Need: c.Need(), Decide: func(c *module.Context, stored records.Values) (records.Values, error) {
		return withReceipt(c, stored, file)
	}})
}

func deleteReceipt(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	_, err := putReceipt(c, files.Upload{})
	return httpapi.None{}, err
}
