// Package fees holds what students are invoiced and what they pay. Nothing here is edited or
// deleted: a credit note corrects an invoice, and a refund a payment.
package fees

import (
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Part is the part of the module students that this package holds.
var Part = manifest.Module{
	Tables: []*records.Table{Invoices, Instalments, Payments, CreditNotes, Refunds, balances, summary},
	Routes: routes,
}
