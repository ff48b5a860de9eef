package fees

import (
	"cmp"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type sumOfMoney struct {
	Amount   money.Amount `json:"amount" validate:"required"`
	Currency string       `json:"currency" validate:"omitempty,iso4217" doc:"If given, it must be the invoice's."`
}

type newPayment struct {
	InvoiceID store.ID `json:"invoiceId" validate:"required"`
	sumOfMoney
	PaidOn    store.Date `json:"paidOn" doc:"Today by default."`
	Method    string     `json:"method" validate:"line,max=200"`
	Reference string     `json:"reference" validate:"line,max=200"`
}

type newCreditNote struct {
	InvoiceID store.ID `json:"invoiceId" validate:"required"`
	sumOfMoney
	IssuedOn store.Date `json:"issuedOn" doc:"Today by default."`
	Reason   string     `json:"reason" validate:"notblank,max=2000"`
}

type newRefund struct {
	PaymentID store.ID `json:"paymentId" validate:"required"`
	sumOfMoney
	RefundedOn store.Date `json:"refundedOn" doc:"Today by default."`
	Reason     string     `json:"reason" validate:"notblank,max=2000"`
}

// entry is a row that is booked against an invoice or a payment. A tenant's writers take turns,
// so what is left of that cannot change before the entry commits; a CHECK stands behind this.
type entry struct {
	sumOfMoney
	table, against *records.Table
	// idField names what it is booked against, and dateField its own date.
	idField, dateField string
	id                 store.ID
	date               store.Date
	// dateOfOther is the other row's date, which this one may precede by daysEarly.
	dateOfOther string
	daysEarly   int
	left        func(against records.Values) int64
	values      records.Values
}

// check completes the entry's values, and returns the row that it is booked against.
func (e *entry) check(c *httpapi.Call) (records.Values, error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return nil, err
	}
	against, err := e.against.Find(c.Context, c.ID("id"), string(e.id))
	if against == nil || err != nil {
		return nil, fault.OrElse(err, fault.Invalid(e.idField, "must be the id of one of this student's %ss", e.against.Noun))
	}
	var problems fault.Problems
	currency, date := against.Text(records.At("currency")), cmp.Or(e.date, c.Today())
	minor := e.Amount.Read("amount", currency, &problems)
	if cmp.Or(e.Currency, currency) != currency {
		problems.Add("currency", "must be the invoice's, %s", currency)
	}
	if earliest := store.Date(against.Text(records.At(e.dateOfOther))).After(-e.daysEarly); date > c.Today() {
		problems.Add(e.dateField, "must not be in the future")
	} else if date < min(earliest, c.Today()) {
		problems.Add(e.dateField, "must not be before %s", earliest)
	}
	if err := problems.Err(); err != nil {
		return nil, err
	}
	if left := money.Format(e.left(against), currency); minor > e.left(against) {
		return nil, fault.Conflict("Only %s %s is left of this %s", left, currency, e.against.Noun).At("amount", "must be at most "+string(left))
	}
	number, err := c.Tx.Reserve(e.table.Table, 1)
	e.values = e.values.With(records.Values{
		records.At("studentId"): c.ID("id"), records.At(e.idField): against.ID(), records.At(e.dateField): string(date), records.At("number"): number,
		records.At("currency"): currency, records.At("amount"): minor, records.At("recordedBy"): c.UserID,
	})
	return against, err
}

// raise moves a running total.
func raise(c *module.Context, table *records.Table, id, column string, by int64) error {
	_, err := c.Tx.Update(table.Table, store.Values{
		column: sqlpart.New(column+" + ?", by), "version": sqlpart.New("version + 1"), "updated_at": c.Tx.Stamp(),
	}, sqlpart.New("id = ?", id))
	return err
}

// book checks an entry, adds it to a running total of what it is booked against, and stores it.
func (e entry) book(c *httpapi.Call, total string, also func(against records.Values, amount int64) error) (records.Record, error) {
	against, err := e.check(c)
	if err == nil {
		err = raise(c.Context, e.against, against.ID(), total, e.values.Int(records.At("amount")))
	}
	if err == nil && also != nil {
		err = also(against, e.values.Int(records.At("amount")))
	}
	if err != nil {
		return records.Record{}, err
	}
	return e.table.Add(c.Context, "booked", e.values)
}

func balanceOf(invoice records.Values) int64 { return invoice.Int(records.At("balance")) }

// pay allows a date up to a year before the invoice's, since a deposit may come first.
func pay(c *httpapi.Call, input newPayment) (records.Record, error) {
	return entry{
		sumOfMoney: input.sumOfMoney, table: Payments, against: Invoices, idField: "invoiceId", id: input.InvoiceID,
		dateField: "paidOn", date: input.PaidOn, dateOfOther: "issuedOn", daysEarly: 366, left: balanceOf,
		values: records.Values{records.At("refundedAmount"): int64(0), records.At("method"): records.Stored(input.Method), records.At("reference"): records.Stored(input.Reference)},
	}.book(c, "paid", nil)
}

func credit(c *httpapi.Call, input newCreditNote) (records.Record, error) {
	return entry{
		sumOfMoney: input.sumOfMoney, table: CreditNotes, against: Invoices, idField: "invoiceId", id: input.InvoiceID,
		dateField: "issuedOn", date: input.IssuedOn, dateOfOther: "issuedOn", left: balanceOf, values: records.Values{records.At("reason"): input.Reason},
	}.book(c, "credited", nil)
}

func refundPayment(c *httpapi.Call, input newRefund) (records.Record, error) {
	return entry{
		sumOfMoney: input.sumOfMoney, table: Refunds, against: Payments, idField: "paymentId", id: input.PaymentID,
		dateField: "refundedOn", date: input.RefundedOn, dateOfOther: "paidOn", values: records.Values{records.At("reason"): input.Reason},
		left: func(payment records.Values) int64 {
			return payment.Int(records.At("amount")) - payment.Int(records.At("refundedAmount"))
		},
	}.book(c, "refunded_amount", func(payment records.Values, amount int64) error {
		return raise(c.Context, Invoices, payment.Text(records.At("invoiceId")), "paid", -amount)
	})
}
