package fees

import (
	"strings"

	"steward/modules/students"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

const scope = students.FinancialScope

// The steps of this package's writes.
const (
	issueStep = "issued"
	bookStep  = "booked"
	// totalStep moves a running total of the invoice or payment against which something is booked.
	totalStep = "totalled"
)

type ofStudent struct {
	StudentID   field.ID   `label:"Student" ref:"students"`
	StudentName field.Text `label:"Student" nameOf:"studentId" is:"search"`
}

type signed struct {
	RecordedBy     field.ID   `label:"Recorded by" is:"readonly"`
	RecordedByName field.Text `label:"Recorded by" nameOf:"recordedBy"`
}

type invoice struct {
	ofStudent
	Number          field.Int    `label:"Number" is:"required,readonly,search,column"`
	Description     field.Text   `label:"Description" is:"required,readonly,search,column"`
	BillingName     field.Text   `label:"Billing name" is:"readonly,search"`
	IssuedOn        field.Date   `label:"Issued on" is:"required,readonly,column"`
	Currency        field.Text   `label:"Currency" is:"required,readonly,currency"`
	Amount          field.Money  `label:"Before discount" is:"required,readonly"`
	DiscountPercent field.Number `label:"Discount (%)" is:"required,readonly"`
	Total           field.Money  `label:"Total" is:"required,readonly,column"`
	Paid            field.Money  `label:"Paid, less refunds" is:"required,readonly"`
	Credited        field.Money  `label:"Credited" is:"required,readonly"`
	Balance         field.Money  `label:"Balance" is:"required,derived,column"`
	Overdue         field.Money  `label:"Overdue" is:"required,derived"`
	DueOn           field.Date   `label:"Next due on" is:"derived,column"`
	Status          field.Text   `label:"Status" is:"required,derived,column" options:"open overdue paid credited"`
	BatchID         field.ID     `label:"Batch" is:"readonly"`
	signed
}

type instalment struct {
	ofStudent
	InvoiceID     field.ID    `label:"Invoice" is:"required,readonly"`
	InvoiceNumber field.Int   `label:"Invoice" is:"required,derived,column"`
	Description   field.Text  `label:"Description" is:"required,derived,search,column"`
	Sequence      field.Int   `label:"Instalment" is:"required,readonly"`
	DueOn         field.Date  `label:"Due on" is:"required,readonly,column"`
	Currency      field.Text  `label:"Currency" is:"required,derived,currency"`
	Amount        field.Money `label:"Amount" is:"required,readonly,column"`
	Earlier       field.Money `label:"Sum of the earlier instalments" is:"required,readonly"`
	Outstanding   field.Money `label:"Outstanding" is:"required,derived,column"`
}

type payment struct {
	ofStudent
	Number         field.Int   `label:"Number" is:"required,readonly,search,column"`
	InvoiceID      field.ID    `label:"Invoice" is:"required,readonly"`
	InvoiceNumber  field.Int   `label:"Invoice" is:"required,derived,column"`
	PaidOn         field.Date  `label:"Paid on" is:"required,readonly,column"`
	Currency       field.Text  `label:"Currency" is:"required,readonly,currency"`
	Amount         field.Money `label:"Amount" is:"required,readonly,column"`
	RefundedAmount field.Money `label:"Refunded" is:"required,readonly"`
	Method         field.Text  `label:"Method" is:"readonly,column" suggest:"cash card transfer cheque"`
	Reference      field.Text  `label:"Reference" is:"readonly,search"`
	signed
}

type creditNote struct {
	ofStudent
	Number        field.Int   `label:"Number" is:"required,readonly,search,column"`
	InvoiceID     field.ID    `label:"Invoice" is:"required,readonly"`
	InvoiceNumber field.Int   `label:"Invoice" is:"required,derived,column"`
	IssuedOn      field.Date  `label:"Issued on" is:"required,readonly,column"`
	Currency      field.Text  `label:"Currency" is:"required,readonly,currency"`
	Amount        field.Money `label:"Amount" is:"required,readonly,column"`
	Reason        field.Text  `label:"Reason" is:"required,readonly,search,column"`
	signed
}

type refund struct {
	ofStudent
	Number     field.Int   `label:"Number" is:"required,readonly,search,column"`
	PaymentID  field.ID    `label:"Payment" is:"required,readonly"`
	RefundedOn field.Date  `label:"Refunded on" is:"required,readonly,column"`
	Currency   field.Text  `label:"Currency" is:"required,readonly,currency"`
	Amount     field.Money `label:"Amount" is:"required,readonly,column"`
	Reason     field.Text  `label:"Reason" is:"required,readonly,search,column"`
	signed
}

// The fields of the books.
var (
	Invoice    = field.Declare[invoice]()
	Instalment = field.Declare[instalment]()
	Payment    = field.Declare[payment]()
	CreditNote = field.Declare[creditNote]()
	Refund     = field.Declare[refund]()
)

// outstanding is what is still owed of the instalment d of the invoice i. Payments settle the
// first instalments, and credit notes the last.
const outstanding = `CASE WHEN d.earlier + d.amount <= i.paid OR d.earlier >= i.total - i.credited THEN 0 ELSE
	CASE WHEN d.earlier + d.amount < i.total - i.credited THEN d.earlier + d.amount ELSE i.total - i.credited END -
	CASE WHEN d.earlier > i.paid THEN d.earlier ELSE i.paid END END`

func invoiceRows(c *module.Context, stored sqlpart.Part) sqlpart.Part {
	instalments := records.Unguarded("invoice_instalments", "whoever reads an invoice reads its instalments")
	ofInvoice := sqlpart.Concat(" FROM ", instalments, " d WHERE d.invoice_id = i.id")
	return sqlpart.Concat("SELECT owed.*, CASE WHEN overdue > 0 THEN 'overdue' WHEN balance > 0 THEN 'open'",
		" WHEN paid = 0 AND credited > 0 THEN 'credited' ELSE 'paid' END AS status",
		" FROM (SELECT i.*, i.total - i.credited - i.paid AS balance,",
		" (SELECT ", money.Sum(outstanding), ofInvoice, sqlpart.New(" AND d.due_on < ?", c.Today()), ") AS overdue,",
		" (SELECT min(d.due_on)", ofInvoice, " AND ", outstanding, " > 0) AS due_on",
		" FROM ", stored, " i) owed")
}

// withInvoice is the Source of rows, named d, that show the number and other columns of their invoice i.
func withInvoice(columns ...string) func(*module.Context, sqlpart.Part) sqlpart.Part {
	selected := strings.Join(append([]string{"d.*", "i.number AS invoice_number"}, columns...), ", ")
	return func(_ *module.Context, stored sqlpart.Part) sqlpart.Part {
		invoices := records.Unguarded("invoices", "whoever reads a row of an invoice reads that invoice")
		return sqlpart.Concat("SELECT ", selected, " FROM ", stored, " d JOIN ", invoices, " i ON i.id = d.invoice_id")
	}
}

// The books.
var (
	Invoices = records.DefineTable[invoice](records.Child{
		Parent: students.Students, Scope: scope, Key: "invoices", Table: "invoices",
		Label: "Invoices", Noun: "invoice", Sort: "-number", Source: invoiceRows,
	})
	Instalments = records.DefineTable[instalment](records.Child{
		Parent: students.Students, Scope: scope, Key: "instalments", Table: "invoice_instalments",
		Label: "Instalments", Noun: "instalment", Sort: "dueOn,invoiceNumber",
		Source: withInvoice("i.description", "i.description_key", "i.currency", outstanding+" AS outstanding"),
	})
	Payments = records.DefineTable[payment](records.Child{
		Parent: students.Students, Scope: scope, Key: "payments", Table: "payments",
		Label: "Payments", Noun: "payment", Sort: "-number", Source: withInvoice(),
	})
	CreditNotes = records.DefineTable[creditNote](records.Child{
		Parent: students.Students, Scope: scope, Key: "credit-notes", Table: "credit_notes",
		Label: "Credit notes", Noun: "credit note", Sort: "-number", Source: withInvoice(),
	})
	Refunds = records.DefineTable[refund](records.Child{
		Parent: students.Students, Scope: scope, Key: "refunds", Table: "payment_refunds",
		Label: "Refunds", Noun: "payment refund", Sort: "-number",
	})
)
