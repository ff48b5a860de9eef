package fees

import (
	"steward/modules/students"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

type totals struct {
	Currency field.Text  `label:"Currency" is:"required,currency"`
	Invoiced field.Money `label:"Invoiced" is:"required"`
	Credited field.Money `label:"Credited" is:"required"`
	Paid     field.Money `label:"Paid, less refunds" is:"required"`
	Balance  field.Money `label:"Balance" is:"required"`
	Overdue  field.Money `label:"Overdue" is:"required"`
}

type studentBalance struct {
	ofStudent
	totals
}

var (
	balances = records.DefineTable[studentBalance](records.Child{
		Parent: students.Students, Scope: scope, Label: "Balances", Noun: "student balance", Sort: "studentName", IsSummary: true,
	})
	summary = records.DefineTable[totals](records.Child{
		Parent: students.Students, Scope: scope, Label: "Fee totals", Noun: "fee total", Sort: "currency", IsSummary: true,
	})
)

var totalColumns = "currency, " + money.Sum("total") + " AS invoiced, " + money.Sum("credited") + " AS credited, " + money.Sum("paid") + " AS paid, " +
	money.Sum("balance") + " AS balance, " + money.Sum("overdue") + " AS overdue"

// issuedRows leaves out the invoices whose day has not come, unless something is booked against them.
func issuedRows(c *module.Context) sqlpart.Part {
	return Invoices.Rows(c).Where(sqlpart.New("r.issued_on <= ? OR r.paid + r.credited > 0", c.Today())).From()
}

func listOverdue(c *module.Context, query records.ListQuery) (records.Record, error) {
	return Instalments.List(c, query, sqlpart.And(Instalment.DueOn.Before(c.Today()), Instalment.Outstanding.After(0)))
}

func listBalances(c *module.Context, query records.ListQuery) (records.Record, error) {
	return balances.Summarise(c, query, sqlpart.Concat("SELECT student_id || currency AS id, student_id, ", totalColumns,
		" FROM ", issuedRows(c), " GROUP BY student_id, currency"))
}

func listTotals(c *module.Context, query records.ListQuery) (records.Record, error) {
	return summary.Summarise(c, query, sqlpart.Concat("SELECT currency AS id, ", totalColumns,
		" FROM ", issuedRows(c), " GROUP BY currency"))
}
