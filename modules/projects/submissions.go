package projects

import (
	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/files"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/lists"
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

// ResultID lets a repeated request find the submission.
func (s submission) ResultID() string { return s.ID }

// openLink finds the link by which a supplier has come. They act with the access of its issuer.
func openLink(c *module.Context, link records.Target) (records.Values, error) {
	return supplierLinks.Permitted(c, Expenses.Writers(), link)
}

func welcome(c *module.Context, link records.Target) (supplierWelcome, error) {
	stored, err := openLink(c, link)
	return supplierWelcome{
		OrganizationEn: c.Tenant.NameEn, OrganizationAr: c.Tenant.NameAr, Currency: c.Tenant.Currency,
		Supplier: SupplierLink.Supplier.Get(stored), Message: store.Optional(SupplierLink.Message.Get(stored)),
		ExpiresAt: SupplierLink.ExpiresAt.Get(stored),
	}, err
}

// submittedWith is a link's own expenses.
func submittedWith(c *module.Context, link records.Target) records.Rows {
	return Expenses.Rows(c).Permitted(Expenses.Writers()).
		Where(Expense.ProjectID.Is(link.ParentID), Expense.SupplierLinkID.Is(link.ID))
}

func submissionOf(row records.Values) (submission, error) {
	shown := submission{
		ID: row.ID(), SubmittedAt: field.CreatedAt.Get(row), Status: Expense.Status.Get(row),
		HasFile: Expense.ReceiptID.IsSet(row), RejectionReason: store.Optional(Expense.RejectionReason.Get(row)),
	}
	if shown.Status == approval.Draft {
		shown.Status = "pending"
	}
	return shown, json.Unmarshal([]byte(Expense.Submitted.Get(row)), &shown.supplierInvoice)
}

func listSubmissions(c *module.Context, link records.Target, paging lists.Paging) (lists.List[submission], error) {
	rows, err := submittedWith(c, link).OrderBy("r.id DESC").Load()
	shown := make([]submission, len(rows))
	for i := 0; i < len(rows) && err == nil; i++ {
		shown[i], err = submissionOf(rows[i])
	}
	return lists.PageOf(shown, paging), err
}

func findSubmitted(c *module.Context, link records.Target, id string) (records.Values, error) {
	row, err := submittedWith(c, link).Where(field.RowID.Is(id)).First()
	if row == nil {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return row, nil
}

func showSubmission(c *module.Context, link records.Target, id string) (submission, error) {
	row, err := findSubmitted(c, link, id)
	if err != nil {
		return submission{}, err
	}
	return submissionOf(row)
}

// submit counts the link's issuer as the expense's editor, or they could approve their own invoice.
func submit(c *module.Context, link records.Target, invoice supplierInvoice) (none submission, err error) {
	var problems fault.Problems
	minor := invoice.Amount.Read("amount", invoice.Currency, &problems)
	if err := problems.Err(); err != nil {
		return none, err
	}
	if earlier, err := submittedWith(c, link).Count(); earlier >= maxSubmissions || err != nil {
		return none, fault.OrElse(err, fault.Conflict(textTooManyInvoices.With("count", maxSubmissions)))
	}
	stored, err := openLink(c, link)
	if err != nil {
		return none, err
	}
	invoice.Amount, invoice.Reference = money.Format(minor, invoice.Currency), store.Optional(store.Text(invoice.Reference))
	asSent, err := json.Marshal(invoice)
	if err != nil {
		return none, err
	}
	expense := field.Join(
		Expense.ProjectID.To(link.ParentID), Expense.SupplierLinkID.To(link.ID),
		Expense.Supplier.To(SupplierLink.Supplier.Get(stored)), Expense.Submitted.To(string(asSent)),
		Expense.Description.To(invoice.Description), Expense.Amount.To(minor), Expense.Currency.To(invoice.Currency),
		Expense.SpentOn.To(invoice.InvoicedOn), Expense.Reference.To(store.Text(invoice.Reference)))
	approving.Edited(c, expense)
	if err := Expenses.Save(c, records.Change{After: expense, Step: submittedStep}); err != nil {
		return none, err
	}
	return showSubmission(c, link, expense.ID())
}

func attach(c *module.Context, link records.Target, id string, file files.Upload) (none submission, err error) {
	stored, err := findSubmitted(c, link, id)
	if err != nil {
		return none, err
	}
	if Expense.Status.Get(stored) != approval.Draft || Expense.ReceiptID.IsSet(stored) {
		return none, fault.InvalidState(textInvoiceClosed)
	}
	if err := c.KeepUpload(file); err != nil {
		return none, err
	}
	// The file completes the submission, and is no edit by the link's issuer.
	after := stored.With(receiptOf(file))
	if err := Expenses.Save(c, records.Change{Before: stored, After: after, Step: submittedStep}); err != nil {
		return none, err
	}
	return submissionOf(after)
}
