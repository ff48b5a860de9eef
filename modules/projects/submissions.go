package projects

import (
	"slices"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/base/strict"
	"steward/platform/files"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// maxSubmissions bounds the disk that one link can fill.
const maxSubmissions = 100

type supplierWelcome struct {
	OrganizationEn string        `json:"organizationEn"`
	OrganizationAr *string       `json:"organizationAr"`
	Currency       *string       `json:"currency" doc:"The organisation's usual one."`
	Supplier       string        `json:"supplier"`
	Message        *string       `json:"message"`
	ExpiresAt      store.Instant `json:"expiresAt"`
}

// supplierInvoice is what a supplier sends.
type supplierInvoice struct {
	Description string       `json:"description" validate:"notblank,max=500"`
	Amount      money.Amount `json:"amount" validate:"required"`
	Currency    string       `json:"currency" validate:"required,iso4217"`
	InvoicedOn  store.Date   `json:"invoicedOn" validate:"required"`
	Reference   *string      `json:"reference" validate:"omitnil,line,max=200" doc:"The supplier's own invoice number."`
}

// submission shows the invoice as it was sent, so that what staff later write on the expense stays
// inside. Only the reason for a rejection is meant for the supplier.
type submission struct {
	ID          string        `json:"id" format:"uuid"`
	SubmittedAt store.Instant `json:"submittedAt"`
	supplierInvoice
	Status          string  `json:"status" validate:"oneof=pending approved rejected"`
	HasFile         bool    `json:"hasFile"`
	RejectionReason *string `json:"rejectionReason"`
}

func mountSubmissions(r *httpapi.Router) {
	vendor := []httpapi.Option{httpapi.Needs(Expenses.Writers()), httpapi.Vendor(sponsorOf), httpapi.Aggregate}
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (submission, error) { return showSubmission(c, c.ResultID) })
	r.Group("Suppliers")
	r.GET("vendor/link", "Read whose link this is", httpapi.Handle(welcome), vendor...)
	r.GET("vendor/submissions", "List what was submitted with this link", httpapi.Handle(listSubmissions), vendor...)
	r.POST("vendor/submissions", "Submit an invoice", httpapi.Handle(submit), slices.Concat(vendor, []httpapi.Option{httpapi.Creates, httpapi.Replay(replay)})...)
	r.PUT("vendor/submissions/:id/file", "Attach the invoice's file, while it awaits approval", httpapi.Handle(attach), vendor...)
}

func welcome(c *httpapi.Call, _ httpapi.None) (supplierWelcome, error) {
	link, err := supplierLinks.Find(c.Context, c.RecordID(), c.VendorLinkID())
	return supplierWelcome{
		c.Tenant.NameEn, c.Tenant.NameAr, c.Tenant.Currency, link.Text(records.At("supplier")), store.Optional(link.Text(records.At("message"))), store.Instant(link.Text(records.At("expiresAt"))),
	}, err
}

// submitted returns the link's own expenses, newest first.
func submitted(c *httpapi.Call) ([]records.Values, error) {
	rows, err := Expenses.Rows(c.Context).Where(sqlpart.New("r.supplier_link_id = ?", c.VendorLinkID())).Load()
	slices.Reverse(rows)
	return rows, err
}

func submissionOf(row records.Values) (submission, error) {
	shown := submission{ID: row.ID(), SubmittedAt: store.Instant(row.Text(records.At("createdAt"))), Status: row.Text(records.At("status")), HasFile: row[records.At("receiptId")] != nil}
	shown.RejectionReason = store.Optional(row.Text(records.At("rejectionReason")))
	if shown.Status == approval.Draft {
		shown.Status = "pending"
	}
	return shown, json.Unmarshal([]byte(row.Text(records.At("submitted"))), &shown.supplierInvoice)
}

func listSubmissions(c *httpapi.Call, paging lists.Paging) (lists.List[submission], error) {
	rows, err := submitted(c)
	shown := make([]submission, len(rows))
	for i := 0; i < len(rows) && err == nil; i++ {
		shown[i], err = submissionOf(rows[i])
	}
	return lists.PageOf(shown, paging), err
}

func findSubmitted(c *httpapi.Call, id string) (records.Values, error) {
	row, err := Expenses.Find(c.Context, c.RecordID(), id)
	if row[records.At("supplierLinkId")] != c.VendorLinkID() {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return row, nil
}

func showSubmission(c *httpapi.Call, id string) (submission, error) {
	row, err := findSubmitted(c, id)
	if err != nil {
		return submission{}, err
	}
	return submissionOf(row)
}

// submit counts the link's issuer as the expense's editor, or they could approve their own invoice.
func submit(c *httpapi.Call, invoice supplierInvoice) (none submission, err error) {
	var problems fault.Problems
	minor := invoice.Amount.Read("amount", invoice.Currency, &problems)
	if err := problems.Err(); err != nil {
		return none, err
	}
	if earlier, err := submitted(c); len(earlier) >= maxSubmissions || err != nil {
		return none, fault.OrElse(err, fault.Conflict("A link takes at most %d invoices; ask for a new one", maxSubmissions))
	}
	link, err := supplierLinks.Find(c.Context, c.RecordID(), c.VendorLinkID())
	if err != nil {
		return none, err
	}
	invoice.Amount, invoice.Reference = money.Format(minor, invoice.Currency), store.Optional(store.Text(invoice.Reference))
	asSent, err := json.Marshal(invoice)
	if err != nil {
		return none, err
	}
	expense := records.Values{
		records.At("projectId"): c.RecordID(), records.At("supplierLinkId"): link.ID(), records.At("supplier"): link[records.At("supplier")], records.At("submitted"): string(asSent), records.At("description"): invoice.Description,
		records.At("amount"): minor, records.At("currency"): invoice.Currency, records.At("spentOn"): string(invoice.InvoicedOn), records.At("reference"): records.Stored(store.Text(invoice.Reference)),
	}
	approving.Edited(c.Context, expense)
	if err := Expenses.Save(c.Context, records.Change{After: expense, Step: "submitted"}); err != nil {
		return none, err
	}
	c.ResultID = expense.ID()
	return showSubmission(c, c.ResultID)
}

func attach(c *httpapi.Call, file files.Upload) (none submission, err error) {
	stored, err := findSubmitted(c, c.ID("id"))
	if err != nil {
		return none, err
	}
	if stored[records.At("status")] != approval.Draft || stored[records.At("receiptId")] != nil {
		return none, fault.InvalidState("The invoice has been decided, or already has its file")
	}
	if err := c.KeepUpload(file); err != nil {
		return none, err
	}
	// The file completes the submission, and is no edit by the link's issuer.
	after := stored.With(records.Values{records.At("receiptId"): file.ID, records.At("receiptName"): file.Name})
	if err := Expenses.Save(c.Context, records.Change{Before: stored, After: after, Step: "submitted"}); err != nil {
		return none, err
	}
	return submissionOf(after)
}
