package fees

import (
	"cmp"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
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
// so what is left of that cannot change before the entry commits.
type entry struct {
	sumOfMoney
	into, against book
	// idField names what it is booked against.
	idField field.ID
	id      store.ID
	// date may precede that of the other row by daysEarly.
	date      store.Date
	daysEarly int
	// left is the most that may be booked against the other row, and raise adds the amount to its totals.
	left   func(against records.Values) int64
	raise  func(against records.Values, amount int64) error
	values records.Values
}

// check completes the entry's values, and returns the row that it is booked against.
func (e *entry) check(c *module.Context, studentID string) (records.Values, error) {
	if _, err := c.Require(e.into.table.Writers(), studentID); err != nil {
		return nil, err
	}
	noun := e.against.table.Noun
	against, err := e.against.table.Find(c, studentID, string(e.id))
	if against == nil || err != nil {
		return nil, fault.OrElse(err, fault.Invalid(e.idField.Path(), textNotThisStudents.With("noun", noun)))
	}
	var problems fault.Problems
	currency, date := e.against.currency.Get(against), cmp.Or(e.date, c.Today())
	minor := e.Amount.Read(e.into.amount.Path(), currency, &problems)
	if cmp.Or(e.Currency, currency) != currency {
		problems.Add(e.into.currency.Path(), textNotInvoiceCurrency.With("currency", currency))
	}
	earliest := e.against.date.Get(against).After(-e.daysEarly)
	if date > c.Today() {
		problems.Add(e.into.date.Path(), fault.TextInFuture)
	} else if date < min(earliest, c.Today()) {
		problems.Add(e.into.date.Path(), textBeforeDay.With("date", earliest))
	}
	if err := problems.Err(); err != nil {
		return nil, err
	}
	if minor > e.left(against) {
		left := money.Format(e.left(against), currency)
		return nil, fault.Conflict(textLittleLeft.With("amount", left, "currency", currency, "noun", noun)).
			At(e.into.amount.Path(), fault.TextAtMost.With("limit", string(left)))
	}
	number, err := c.Tx.Reserve(e.into.table.Table, 1)
	e.values = e.values.With(
		e.into.studentID.To(studentID), e.idField.To(against.ID()), e.into.date.To(date), e.into.number.To(number),
		e.into.currency.To(currency), e.into.amount.To(minor), e.into.recordedBy.To(c.UserID))
	return against, err
}

// add checks an entry, moves the running totals of what it is booked against, and stores it.
func (e entry) add(c *module.Context, studentID string) (records.Record, error) {
	against, err := e.check(c, studentID)
	if err != nil {
		return records.Record{}, err
	}
	if err := e.raise(against, e.into.amount.Get(e.values)); err != nil {
		return records.Record{}, err
	}
	return e.into.table.Add(c, bookStep, e.values)
}

// raiseTotal audits nothing, since the entry that causes it is audited.
func raiseTotal(c *module.Context, table *records.Table, row records.Values, total field.Money, by int64) error {
	return table.Write(c, records.Change{Step: totalStep, Before: row, After: row.With(total.To(total.Get(row) + by))})
}

// pay allows a date up to a year before the invoice's, since a deposit may come first.
func pay(c *module.Context, studentID string, input newPayment) (records.Record, error) {
	return entry{
		sumOfMoney: input.sumOfMoney, into: paymentBook, against: invoiceBook,
		idField: Payment.InvoiceID, id: input.InvoiceID, date: input.PaidOn, daysEarly: 366,
		values: field.Join(
			Payment.RefundedAmount.To(0), Payment.Method.To(input.Method), Payment.Reference.To(input.Reference)),
		left: Invoice.Balance.Get,
		raise: func(invoice records.Values, amount int64) error {
			return raiseTotal(c, Invoices, invoice, Invoice.Paid, amount)
		},
	}.add(c, studentID)
}

func credit(c *module.Context, studentID string, input newCreditNote) (records.Record, error) {
	return entry{
		sumOfMoney: input.sumOfMoney, into: creditNoteBook, against: invoiceBook,
		idField: CreditNote.InvoiceID, id: input.InvoiceID, date: input.IssuedOn,
		values: CreditNote.Reason.To(input.Reason),
		left:   Invoice.Balance.Get,
		raise: func(invoice records.Values, amount int64) error {
			return raiseTotal(c, Invoices, invoice, Invoice.Credited, amount)
		},
	}.add(c, studentID)
}

func refundPayment(c *module.Context, studentID string, input newRefund) (records.Record, error) {
	return entry{
		sumOfMoney: input.sumOfMoney, into: refundBook, against: paymentBook,
		idField: Refund.PaymentID, id: input.PaymentID, date: input.RefundedOn,
		values: Refund.Reason.To(input.Reason),
		left: func(payment records.Values) int64 {
			return Payment.Amount.Get(payment) - Payment.RefundedAmount.Get(payment)
		},
		raise: func(payment records.Values, amount int64) error {
			if err := raiseTotal(c, Payments, payment, Payment.RefundedAmount, amount); err != nil {
				return err
			}
			invoice, err := Invoices.Find(c, studentID, Payment.InvoiceID.Get(payment))
			if invoice == nil || err != nil {
				return fault.OrElse(err, fault.NotFound)
			}
			return raiseTotal(c, Invoices, invoice, Invoice.Paid, -amount)
		},
	}.add(c, studentID)
}
