package fees

import (
	"steward/platform/records"
	"steward/platform/records/field"
)

// book is a table of numbered sums of money, with the fields that all of them have.
type book struct {
	table                 *records.Table
	studentID, recordedBy field.ID
	number                field.Int
	date                  field.Date
	currency, text        field.Text
	amount                field.Money
	// kind names its rows on a statement, and sign is 1 where they add to what is owed.
	kind string
	sign int64
}

var (
	invoiceBook = book{
		table: Invoices, kind: "invoice", sign: 1,
		studentID: Invoice.StudentID, recordedBy: Invoice.RecordedBy, number: Invoice.Number,
		date: Invoice.IssuedOn, currency: Invoice.Currency, text: Invoice.Description, amount: Invoice.Total,
	}
	creditNoteBook = book{
		table: CreditNotes, kind: "creditNote", sign: -1,
		studentID: CreditNote.StudentID, recordedBy: CreditNote.RecordedBy, number: CreditNote.Number,
		date: CreditNote.IssuedOn, currency: CreditNote.Currency, text: CreditNote.Reason, amount: CreditNote.Amount,
	}
	paymentBook = book{
		table: Payments, kind: "payment", sign: -1,
		studentID: Payment.StudentID, recordedBy: Payment.RecordedBy, number: Payment.Number,
		date: Payment.PaidOn, currency: Payment.Currency, text: Payment.Reference, amount: Payment.Amount,
	}
	refundBook = book{
		table: Refunds, kind: "refund", sign: 1,
		studentID: Refund.StudentID, recordedBy: Refund.RecordedBy, number: Refund.Number,
		date: Refund.RefundedOn, currency: Refund.Currency, text: Refund.Reason, amount: Refund.Amount,
	}
)
