// Package fees holds what students are invoiced and what they pay. Nothing here is edited or
// deleted: a credit note corrects an invoice, and a refund a payment.
package fees

import (
	"steward/platform/httpapi"
	"steward/platform/records"
)

// Module is the part of the module students that this package holds.
var Module = records.Module{
	Tables: []*records.Table{Invoices, Instalments, Payments, CreditNotes, Refunds, balances, summary},
	Routes: func(r *httpapi.Router) {
		Invoices.MountCreate(r, "Invoice a student", httpapi.Handle(invoiceOne))
		Payments.MountCreate(r, "Record a payment of all or part of an invoice", httpapi.Handle(pay))
		CreditNotes.MountCreate(r, "Take an amount off an invoice", httpapi.Handle(credit))
		Refunds.MountCreate(r, "Give back, or take back, all or part of a payment", httpapi.Handle(refundPayment))
		Invoices.MountAcross(r, "fees/invoices", "List the invoices of all students")
		Payments.MountAcross(r, "fees/payments", "List the payments of all students")
		CreditNotes.MountAcross(r, "fees/credit-notes", "List the credit notes of all students")
		Refunds.MountAcross(r, "fees/refunds", "List the refunds of all students")
		mountBatches(r)
		mountReports(r)
	},
}
