package fees

import (
	"steward/modules/students"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const scope = students.FinancialScope

type ofStudent struct {
	StudentID   store.ID `label:"Student" ref:"students"`
	StudentName string   `label:"Student" nameOf:"studentId" is:"search"`
}

type signed struct {
	RecordedBy     store.ID `label:"Recorded by" is:"readonly"`
	RecordedByName string   `label:"Recorded by" nameOf:"recordedBy"`
}

type invoice struct {
	ofStudent
	Number          int64        `label:"Number" is:"required,readonly,search,column"`
	Description     string       `label:"Description" is:"required,readonly,search,column"`
	BillingName     string       `label:"Billing name" is:"readonly,search"`
	IssuedOn        store.Date   `label:"Issued on" is:"required,readonly,column"`
	Currency        string       `label:"Currency" is:"required,readonly,currency"`
	Amount          money.Amount `label:"Before discount" is:"required,readonly"`
	DiscountPercent float64      `label:"Discount (%)" is:"required,readonly"`
	Total           money.Amount `label:"Total" is:"required,readonly,column"`
	Paid            money.Amount `label:"Paid, less refunds" is:"required,readonly"`
	Credited        money.Amount `label:"Credited" is:"required,readonly"`
	Balance         money.Amount `label:"Balance" is:"required,derived,column"`
	Overdue         money.Amount `label:"Overdue" is:"required,derived"`
	DueOn           store.Date   `label:"Next due on" is:"derived,column"`
	Status          string       `label:"Status" is:"required,derived,column" options:"open overdue paid credited"`
	BatchID         store.ID     `label:"Batch" is:"readonly"`
	signed
}

type instalment struct {
	ofStudent
	InvoiceID     store.ID     `label:"Invoice" is:"required,readonly"`
	InvoiceNumber int64        `label:"Invoice" is:"required,derived,column"`
	Description   string       `label:"Description" is:"required,derived,search,column"`
	Sequence      int64        `label:"Instalment" is:"required,readonly"`
	DueOn         store.Date   `label:"Due on" is:"required,readonly,column"`
	Currency      string       `label:"Currency" is:"required,derived,currency"`
	Amount        money.Amount `label:"Amount" is:"required,readonly,column"`
	Earlier       money.Amount `label:"Sum of the earlier instalments" is:"required,readonly"`
	Outstanding   money.Amount `label:"Outstanding" is:"required,derived,column"`
}

type payment struct {
	ofStudent
	Number         int64        `label:"Number" is:"required,readonly,search,column"`
	InvoiceID      store.ID     `label:"Invoice" is:"required,readonly"`
	InvoiceNumber  int64        `label:"Invoice" is:"required,derived,column"`
	PaidOn         store.Date   `label:"Paid on" is:"required,readonly,column"`
	Currency       string       `label:"Currency" is:"required,readonly,currency"`
	Amount         money.Amount `label:"Amount" is:"required,readonly,column"`
	RefundedAmount money.Amount `label:"Refunded" is:"required,readonly"`
	Method         string       `label:"Method" is:"readonly,column" suggest:"cash card transfer cheque"`
	Reference      string       `label:"Reference" is:"readonly,search"`
	signed
}

type creditNote struct {
	ofStudent
	Number        int64        `label:"Number" is:"required,readonly,search,column"`
	InvoiceID     store.ID     `label:"Invoice" is:"required,readonly"`
	InvoiceNumber int64        `label:"Invoice" is:"required,derived,column"`
	IssuedOn      store.Date   `label:"Issued on" is:"required,readonly,column"`
	Currency      string       `label:"Currency" is:"required,readonly,currency"`
	Amount        money.Amount `label:"Amount" is:"required,readonly,column"`
	Reason        string       `label:"Reason" is:"required,readonly,search,column"`
	signed
}

type refund struct {
	ofStudent
	Number     int64        `label:"Number" is:"required,readonly,search,column"`
	PaymentID  store.ID     `label:"Payment" is:"required,readonly"`
	RefundedOn store.Date   `label:"Refunded on" is:"required,readonly,column"`
	Currency   string       `label:"Currency" is:"required,readonly,currency"`
	Amount     money.Amount `label:"Amount" is:"required,readonly,column"`
	Reason     string       `label:"Reason" is:"required,readonly,search,column"`
	signed
}

// outstanding is what is still owed of the instalment d of the invoice i. Payments settle the
// first instalments, and credit notes the last.
const outstanding = `CASE WHEN d.earlier + d.amount <= i.paid OR d.earlier >= i.total - i.credited THEN 0 ELSE
	CASE WHEN d.earlier + d.amount < i.total - i.credited THEN d.earlier + d.amount ELSE i.total - i.credited END -
	CASE WHEN d.earlier > i.paid THEN d.earlier ELSE i.paid END END`

func invoiceRows(c *module.Context, _ sqlpart.Part) sqlpart.Part {
	const ofInvoice = " FROM {invoice_instalments} d WHERE d.invoice_id = i.id"
	return sqlpart.New(`SELECT owed.*, CASE WHEN overdue > 0 THEN 'overdue' WHEN balance > 0 THEN 'open' WHEN paid = 0 AND credited > 0 THEN 'credited' ELSE 'paid' END AS status
		FROM (SELECT i.*, i.total - i.credited - i.paid AS balance,
			(SELECT `+money.Sum(outstanding)+ofInvoice+` AND d.due_on < ?) AS overdue,
			(SELECT min(d.due_on)`+ofInvoice+` AND `+outstanding+` > 0) AS due_on
		FROM {invoices} i) owed`, c.Today())
}

func fixed(query string) func(*module.Context, sqlpart.Part) sqlpart.Part {
	return func(*module.Context, sqlpart.Part) sqlpart.Part { return sqlpart.New(query) }
}

func withInvoiceNumber(table string) func(*module.Context, sqlpart.Part) sqlpart.Part {
	return fixed("SELECT own.*, i.number AS invoice_number FROM {" + table + "} own JOIN {invoices} i ON i.id = own.invoice_id")
}

// The books.
var (
	Invoices = records.DefineTable[invoice](records.Child{
		Parent: students.Students, Scope: scope, Key: "invoices", Table: "invoices", Label: "Invoices", Noun: "invoice", Sort: "-number", Source: invoiceRows,
	})
	Instalments = records.DefineTable[instalment](records.Child{
		Parent: students.Students, Scope: scope, Key: "instalments", Table: "invoice_instalments", Label: "Instalments", Noun: "instalment", Sort: "dueOn,invoiceNumber",
		Source: fixed("SELECT d.*, i.number AS invoice_number, i.description, i.description_key, i.currency, " + outstanding +
			" AS outstanding FROM {invoice_instalments} d JOIN {invoices} i ON i.id = d.invoice_id"),
	})
	Payments = records.DefineTable[payment](records.Child{
		Parent: students.Students, Scope: scope, Key: "payments", Table: "payments", Label: "Payments", Noun: "payment", Sort: "-number",
		Source: withInvoiceNumber("payments"),
	})
	CreditNotes = records.DefineTable[creditNote](records.Child{
		Parent: students.Students, Scope: scope, Key: "credit-notes", Table: "credit_notes", Label: "Credit notes", Noun: "credit note", Sort: "-number",
		Source: withInvoiceNumber("credit_notes"),
	})
	Refunds = records.DefineTable[refund](records.Child{
		Parent: students.Students, Scope: scope, Key: "refunds", Table: "payment_refunds", Label: "Refunds", Noun: "payment refund", Sort: "-number",
	})
)
