package fees

import (
	"steward/modules/students"
	"steward/platform/base/money"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store/sqlpart"
)

type totals struct {
	Currency string       `label:"Currency" is:"required,currency"`
	Invoiced money.Amount `label:"Invoiced" is:"required"`
	Credited money.Amount `label:"Credited" is:"required"`
	Paid     money.Amount `label:"Paid, less refunds" is:"required"`
	Balance  money.Amount `label:"Balance" is:"required"`
	Overdue  money.Amount `label:"Overdue" is:"required"`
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

func mountReports(r *httpapi.Router) {
	mount := func(path, about string, table *records.Table, list func(*module.Context, records.ListQuery) (records.Record, error)) {
		r.GET(path, about, httpapi.Run(list).Described(nil, table.ListSchema), httpapi.Needs(table.Readers()))
	}
	r.Group("Fee reports")
	mount("fees/overdue", "List the instalments that are past their date, oldest first", Instalments, func(c *module.Context, query records.ListQuery) (records.Record, error) {
		return Instalments.List(c, query, sqlpart.New("r.due_on < ? AND r.outstanding > 0", c.Today()))
	})
	mount("fees/balances", "List what each student owes, by currency", balances, func(c *module.Context, query records.ListQuery) (records.Record, error) {
		return balances.Summarise(c, query, sqlpart.Concat(
			"SELECT student_id || currency AS id, student_id, ", totalColumns, " FROM ", issuedRows(c), " GROUP BY student_id, currency"))
	})
	mount("fees/summary", "Total the fees that you read, by currency", summary, func(c *module.Context, query records.ListQuery) (records.Record, error) {
		return summary.Summarise(c, query, sqlpart.Concat("SELECT currency AS id, ", totalColumns, " FROM ", issuedRows(c), " GROUP BY currency"))
	})
	r.GET("students/:id/statement", "Read a student's statement of account", httpapi.RunOn(readStatement), httpapi.Needs(Invoices.Readers()), httpapi.Aggregate)
}
