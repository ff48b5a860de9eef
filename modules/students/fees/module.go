// Package fees holds what students are invoiced and what they pay. Nothing here is edited or
// deleted: a credit note corrects an invoice, and a refund a payment.
package fees

import (
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Part is the part of the module students that this package holds.
var Part = manifest.Module{
	Tables: []*records.Table{Invoices, Instalments, Payments, CreditNotes, Refunds, balances, summary},
	Routes: func(r *httpapi.Router) {
		recordapi.MountAddRow(r, Invoices, "Invoice a student", httpapi.Handle(invoiceOne))
		recordapi.MountAddRow(r, Payments, "Record a payment of all or part of an invoice", httpapi.Handle(pay))
		recordapi.MountAddRow(r, CreditNotes, "Take an amount off an invoice", httpapi.Handle(credit))
		recordapi.MountAddRow(r, Refunds, "Give back, or take back, all or part of a payment", httpapi.Handle(refundPayment))
		recordapi.MountAcross(r, Invoices, "fees/invoices", "List the invoices of all students")
		recordapi.MountAcross(r, Payments, "fees/payments", "List the payments of all students")
		recordapi.MountAcross(r, CreditNotes, "fees/credit-notes", "List the credit notes of all students")
		recordapi.MountAcross(r, Refunds, "fees/refunds", "List the refunds of all students")
		mountBatches(r)
		mountReports(r)
	},
}
