package fees

import (
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
)

func routes(r *httpapi.Router) {
	recordapi.MountAddRow(r, Invoices, "Invoice a student", httpapi.RunOn(invoiceOne))
	recordapi.MountAddRow(r, Payments, "Record a payment of all or part of an invoice", httpapi.RunOn(pay))
	recordapi.MountAddRow(r, CreditNotes, "Take an amount off an invoice", httpapi.RunOn(credit))
	recordapi.MountAddRow(r, Refunds, "Give back, or take back, all or part of a payment", httpapi.RunOn(refundPayment))
	recordapi.MountAcross(r, Invoices, "fees/invoices", "List the invoices of all students")
	recordapi.MountAcross(r, Payments, "fees/payments", "List the payments of all students")
	recordapi.MountAcross(r, CreditNotes, "fees/credit-notes", "List the credit notes of all students")
	recordapi.MountAcross(r, Refunds, "fees/refunds", "List the refunds of all students")
	batchRoutes(r)
	reportRoutes(r)
}

func batchRoutes(r *httpapi.Router) {
	writers := httpapi.Needs(Invoices.Writers())
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (invoiceBatch, error) {
		return showBatch(c.Context, c.ResultID)
	})
	r.Group(Invoices.Label)
	r.POST("fees/batches/preview", "See what a batch would invoice",
		httpapi.Run(previewBatch), writers, httpapi.Aggregate, httpapi.Repeatable)
	r.POST("fees/batches", "Invoice a grade or a list of students, all or none",
		httpapi.Run(issueBatch), writers, httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay))
}

func reportRoutes(r *httpapi.Router) {
	readers := httpapi.Needs(Invoices.Readers())
	r.Group("Fee reports")
	r.GET("fees/overdue", "List the instalments that are past their date, oldest first",
		httpapi.Run(listOverdue).Described(nil, Instalments.ListSchema), readers)
	r.GET("fees/balances", "List what each student owes, by currency",
		httpapi.Run(listBalances).Described(nil, balances.ListSchema), readers)
	r.GET("fees/summary", "Total the fees that you read, by currency",
		httpapi.Run(listTotals).Described(nil, summary.ListSchema), readers)
	r.GET("students/:id/statement", "Read a student's statement of account",
		httpapi.RunOn(readStatement), readers, httpapi.Aggregate)
}
