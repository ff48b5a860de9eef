package fees

import (
	"cmp"
	"fmt"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
)

type charge struct {
	Description     string       `json:"description" validate:"notblank,line,max=200"`
	Amount          money.Amount `json:"amount" validate:"required" doc:"Before any discount."`
	Currency        string       `json:"currency" validate:"omitempty,iso4217" doc:"The school's by default."`
	DiscountPercent *float64     `json:"discountPercent" validate:"omitnil,min=0,max=100" doc:"The student's own by default."`
	IssuedOn        store.Date   `json:"issuedOn" doc:"Today by default."`
	DueOn           store.Date   `json:"dueOn" doc:"For one payment; the day of issue by default."`
	Instalments     []due        `json:"instalments" validate:"max=60,dive" doc:"In place of dueOn."`

	minor int64
}

type due struct {
	DueOn  store.Date   `json:"dueOn" validate:"required"`
	Amount money.Amount `json:"amount" doc:"Give it for all, adding up to the total after discount, or for none to split evenly."`

	minor int64
}

// settle fills in the defaults, and checks what does not depend on the student.
func (ch *charge) settle(c *module.Context) error {
	ch.Currency, ch.IssuedOn = cmp.Or(ch.Currency, store.Text(c.Tenant.Currency)), cmp.Or(ch.IssuedOn, c.Today())
	if ch.Currency == "" {
		return fault.Invalid("currency", textCurrencyRequired)
	}
	var problems fault.Problems
	ch.minor = ch.Amount.Read("amount", ch.Currency, &problems)
	school.Plausible(c).Check("issuedOn", ch.IssuedOn, &problems)
	school.Plausible(c).Check("dueOn", ch.DueOn, &problems)
	switch {
	case ch.DueOn != "" && len(ch.Instalments) > 0:
		problems.Add("dueOn", textDueWithInstalments)
	case ch.DueOn != "" && ch.DueOn < ch.IssuedOn:
		problems.Add("dueOn", textBeforeIssue)
	}
	for i, part := range ch.Instalments {
		at := fmt.Sprintf("instalments[%d].", i)
		school.Plausible(c).Check(at+"dueOn", part.DueOn, &problems)
		if part.DueOn < ch.IssuedOn || (i > 0 && part.DueOn <= ch.Instalments[i-1].DueOn) {
			problems.Add(at+"dueOn", textInstalmentOrder)
		}
		if (part.Amount == "") != (ch.Instalments[0].Amount == "") {
			problems.Add(at+"amount", textAllAmountsOrNone)
		} else if part.Amount != "" {
			ch.Instalments[i].minor = part.Amount.Read(at+"amount", ch.Currency, &problems)
		}
	}
	if len(ch.Instalments) == 0 {
		ch.Instalments = []due{{DueOn: cmp.Or(ch.DueOn, ch.IssuedOn)}}
	}
	return problems.Err()
}

// draft is an invoice that has no number yet.
type draft struct {
	invoice records.Values
	dues    []records.Values
}

func (ch *charge) draftFor(c *module.Context, student records.Values) (d draft, err error) {
	financial := students.Student.Financial
	percent := *cmp.Or(ch.DiscountPercent, new(financial.DiscountPercent.Get(student))) + 0
	total := ch.minor - money.Percent(ch.minor, percent)
	d.invoice = field.Join(
		field.RowID.To(store.NewID()), Invoice.StudentID.To(student.ID()), Invoice.Description.To(ch.Description),
		Invoice.BillingName.To(financial.BillingName.Get(student)), Invoice.IssuedOn.To(ch.IssuedOn),
		Invoice.Currency.To(ch.Currency), Invoice.Amount.To(ch.minor), Invoice.DiscountPercent.To(percent),
		Invoice.Total.To(total), Invoice.Paid.To(0), Invoice.Credited.To(0), Invoice.RecordedBy.To(c.UserID))
	var earlier int64
	for i, even := range money.Split(total, len(ch.Instalments)) {
		amount := cmp.Or(ch.Instalments[i].minor, even)
		d.dues = append(d.dues, field.Join(
			Instalment.StudentID.To(student.ID()), Instalment.InvoiceID.To(d.invoice.ID()),
			Instalment.Sequence.To(int64(i+1)), Instalment.DueOn.To(ch.Instalments[i].DueOn),
			Instalment.Amount.To(amount), Instalment.Earlier.To(earlier)))
		earlier += amount
	}
	if earlier != total {
		return d, fault.Invalid("instalments",
			textInstalmentSum.With("total", money.Format(total, ch.Currency), "percent", percent))
	}
	return d, nil
}

func issue(c *module.Context, drafts []draft) error {
	number, err := c.Tx.Reserve(Invoices.Table, len(drafts))
	if err != nil {
		return err
	}
	var invoices, dues []records.Change
	for i, d := range drafts {
		Invoice.Number.Set(d.invoice, number+int64(i))
		invoices = append(invoices, records.Change{Step: issueStep, After: d.invoice})
		for _, part := range d.dues {
			dues = append(dues, records.Change{Step: issueStep, After: part})
		}
	}
	if err := Invoices.Save(c, invoices...); err != nil {
		return err
	}
	return Instalments.Write(c, dues...)
}

func invoiceOne(c *module.Context, studentID string, ch charge) (none records.Record, err error) {
	if _, err := c.Require(Invoices.Writers(), studentID); err != nil {
		return none, err
	}
	student, err := students.Students.Rows(c, scope).Where(field.RowID.Is(studentID)).First()
	if err := cmp.Or(err, ch.settle(c)); err != nil {
		return none, err
	}
	d, err := ch.draftFor(c, student)
	if err != nil {
		return none, err
	}
	if err := issue(c, []draft{d}); err != nil {
		return none, err
	}
	return Invoices.Show(c, d.invoice.ID())
}
