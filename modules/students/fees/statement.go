package fees

import (
	"cmp"
	"maps"
	"slices"

	"steward/modules/students"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
)

type statementQuery struct {
	From store.Date `json:"from" doc:"What came before is in the opening balance."`
	To   store.Date `json:"to" doc:"Included; today by default."`
}

type statement struct {
	students.Letterhead
	BillingName *string      `json:"billingName"`
	Accounts    []feeAccount `json:"accounts" doc:"One for each currency."`
}

type feeAccount struct {
	Currency string          `json:"currency"`
	Opening  money.Amount    `json:"opening"`
	Lines    []statementLine `json:"lines"`
	Closing  money.Amount    `json:"closing"`
	Overdue  money.Amount    `json:"overdue" doc:"Today, whatever the period."`
}

type statementLine struct {
	ID          string       `json:"id" format:"uuid"`
	Date        store.Date   `json:"date"`
	Kind        string       `json:"kind" validate:"oneof=invoice payment creditNote refund"`
	Number      int64        `json:"number"`
	Description *string      `json:"description"`
	Amount      money.Amount `json:"amount" doc:"Below zero where it lessens what is owed."`
	Balance     money.Amount `json:"balance"`

	minor int64
}

func readStatement(c *module.Context, studentID string, query statementQuery) (s statement, err error) {
	if s.Letterhead, err = students.LetterheadFor(c, Invoices.Readers(), studentID); err != nil {
		return s, err
	}
	if err := records.CheckFromTo(query.From, query.To); err != nil {
		return s, err
	}
	query.To = cmp.Or(query.To, c.Today())
	student, err := students.Students.Rows(c, scope).Where(field.RowID.Is(studentID)).First()
	if err != nil {
		return s, err
	}
	s.BillingName = store.Optional(students.Student.Financial.BillingName.Get(student))
	lines, overdue := map[string][]statementLine{}, map[string]int64{}
	for _, b := range []book{invoiceBook, creditNoteBook, paymentBook, refundBook} {
		rows, err := b.table.Rows(c).Where(b.studentID.Is(studentID)).Load()
		if err != nil {
			return s, err
		}
		for _, row := range rows {
			currency := b.currency.Get(row)
			if b.table == Invoices {
				overdue[currency] += Invoice.Overdue.Get(row)
			}
			lines[currency] = append(lines[currency], statementLine{
				ID: row.ID(), Date: b.date.Get(row), Kind: b.kind, Number: b.number.Get(row),
				Description: store.Optional(b.text.Get(row)), minor: b.sign * b.amount.Get(row),
			})
		}
	}
	for _, currency := range slices.Sorted(maps.Keys(lines)) {
		account := query.account(currency, lines[currency])
		account.Overdue = money.Format(overdue[currency], currency)
		s.Accounts = append(s.Accounts, account)
	}
	return s, nil
}

func (q statementQuery) account(currency string, lines []statementLine) feeAccount {
	// Ids sort by when they were made.
	slices.SortFunc(lines, func(a, b statementLine) int { return cmp.Or(cmp.Compare(a.Date, b.Date), cmp.Compare(a.ID, b.ID)) })
	account := feeAccount{Currency: currency}
	var opening, balance int64
	for _, line := range lines {
		if line.Date > q.To {
			break
		}
		balance += line.minor
		if line.Date < q.From {
			opening = balance
			continue
		}
		line.Amount, line.Balance = money.Format(line.minor, currency), money.Format(balance, currency)
		account.Lines = append(account.Lines, line)
	}
	account.Opening, account.Closing = money.Format(opening, currency), money.Format(balance, currency)
	return account
}
