package fees_test

import (
	"errors"
	"net/http"
	"slices"
	"sync"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules/students/fees"
	"steward/platform/base/fault"
	"steward/platform/module"
)

func schoolWithFees(t *testing.T) (school *Tenant, accountant *Client) {
	t.Helper()
	school = NewTenant(t)
	school.Owner.Patch("admin/tenant", M{"currency": "EUR"}).OK()
	return school, school.Join("accountant")
}

func fieldsOf(reply *Reply, keys ...string) (values []string) {
	for _, key := range keys {
		values = append(values, reply.String(key))
	}
	return values
}

func TestAnInvoiceIsPaidInPartsAndCorrectedWithoutEdits(t *testing.T) {
	t.Parallel()
	school, accountant := schoolWithFees(t)
	student := "students/" + school.Person("students", "A", M{"financial": M{"discountPercent": 12.5, "billingName": "The As"}})
	id := accountant.Create(student+"/invoices", M{"description": "Tuition", "amount": "1000.10", "issuedOn": school.Day(-30), "instalments": []M{
		{"dueOn": school.Day(-20)}, {"dueOn": school.Day(-1)}, {"dueOn": school.Day(0)},
	}})
	invoice := student + "/invoices/" + id
	state := func() []string { return fieldsOf(accountant.Get(invoice), "status", "balance", "overdue") }
	Equal(t, accountant.Get(student+"/instalments").Strings("data.*.amount"), []string{"291.70", "291.70", "291.69"})
	Equal(t, state(), []string{"overdue", "875.09", "583.40"})

	payment := accountant.Create(student+"/payments", M{"invoiceId": id, "amount": "300", "paidOn": school.Day(-10), "method": "cash"})
	Equal(t, accountant.Get("fees/overdue").Strings("data.*.outstanding"), []string{"283.40"})
	accountant.Post(student+"/payments", M{"invoiceId": id, "amount": "575.10"}).Refused(http.StatusConflict, "CONFLICT")
	accountant.Create(student+"/credit-notes", M{"invoiceId": id, "amount": "300.09", "reason": "Bursary"})
	Equal(t, accountant.Get(student+"/instalments").Strings("data.*.outstanding"), []string{"0.00", "275.00", "0.00"})
	accountant.Post(student+"/credit-notes", M{"invoiceId": id, "amount": "275.01", "reason": "More"}).Refused(http.StatusConflict, "CONFLICT")
	accountant.Create(student+"/payments", M{"invoiceId": id, "amount": "275.00"})
	Equal(t, state(), []string{"paid", "0.00", "0.00"})

	accountant.Create(student+"/refunds", M{"paymentId": payment, "amount": "0.10", "reason": "Miscounted"})
	Equal(t, accountant.Get(student+"/payments/"+payment).String("refundedAmount"), "0.10")
	accountant.Post(student+"/refunds", M{"paymentId": payment, "amount": "300", "reason": "All"}).Refused(http.StatusConflict, "CONFLICT")
	Equal(t, state(), []string{"overdue", "0.10", "0.10"})
	school.Owner.Patch(invoice, M{"amount": "1"}).Is(http.StatusMethodNotAllowed)
	school.Owner.Delete(student + "/payments/" + payment).Is(http.StatusMethodNotAllowed)
	school.Owner.Delete(student).Refused(http.StatusConflict, "IN_USE")

	accountant.Get(student + "/statement?from=2026-02-02&to=2026-02-01").Invalid("to")
	whole := accountant.Get(student + "/statement").OK()
	Equal(t, whole.Strings("accounts.0.lines.*.balance"), []string{"875.09", "575.09", "275.00", "0.00", "0.10"})
	part := accountant.Get(student + "/statement?from=" + school.Day(-10) + "&to=" + school.Day(-1))
	Equal(t, fieldsOf(part, "billingName", "accounts.0.opening", "accounts.0.lines.0.amount", "accounts.0.closing"), []string{"The As", "875.09", "-300.00", "575.09"})
	Equal(t, accountant.Get(student+"/history").String("data.0.changes.financial.paymentRefund.to.amount"), "0.10")
}

func TestMoneyIsExactAndCurrenciesStayApart(t *testing.T) {
	t.Parallel()
	school, accountant := schoolWithFees(t)
	student, other := "students/"+school.Person("students", "A"), "students/"+school.Person("students", "B")
	for _, amount := range []any{0.1, "0", "-5", "1.005", "1e3", "1,50", "99999999999999999999"} {
		accountant.Post(student+"/invoices", M{"description": "X", "amount": amount}).Invalid("amount")
	}
	accountant.Post(student+"/invoices", M{"description": "X", "amount": "1.5", "currency": "JPY"}).Invalid("amount")
	accountant.Post(student+"/invoices", M{"description": "X", "amount": "1", "currency": "eur", "discountPercent": 101}).Invalid("currency", "discountPercent")
	accountant.Post(student+"/invoices", M{"description": "X", "amount": "1", "dueOn": school.Day(-1)}).Invalid("dueOn")
	accountant.Post(student+"/invoices", M{"description": "X", "amount": "3", "instalments": []M{{"dueOn": school.Day(1), "amount": "2.99"}}}).Invalid("instalments")
	accountant.Post(student+"/invoices", M{"description": "X", "amount": "3", "instalments": []M{{"dueOn": school.Day(1), "amount": "1"}, {"dueOn": school.Day(1)}}}).
		Invalid("instalments[1].dueOn", "instalments[1].amount")

	var ids []string
	for _, sum := range [][2]string{{"0.10", "EUR"}, {"0.2", "EUR"}, {"15", "JPY"}, {"1.234", "KWD"}} {
		ids = append(ids, accountant.Create(student+"/invoices", M{"description": "X", "amount": sum[0], "currency": sum[1]}))
	}
	Equal(t, accountant.Get("fees/invoices?sort=-total").Strings("data.*.number"), []string{"3", "4", "2", "1"})
	Equal(t, accountant.IDs("fees/invoices?filter[balance][gte]=1.234&filter[currency][ne]=JPY"), ids[3:])
	accountant.Get("fees/invoices?filter[total]=0.00001").Invalid("filter[total]")
	for _, report := range []string{"fees/summary", "fees/balances?sort=currency"} {
		Equal(t, accountant.Get(report).Strings("data.*.balance"), []string{"0.30", "15", "1.234"})
	}
	accountant.Post(student+"/payments", M{"invoiceId": ids[2], "amount": "1", "currency": "EUR", "paidOn": school.Day(1)}).Invalid("currency", "paidOn")
	accountant.Post(other+"/payments", M{"invoiceId": ids[2], "amount": "1"}).Invalid("invoiceId")
	Equal(t, fieldsOf(accountant.Post(other+"/invoices", M{"description": "Free", "amount": "5", "discountPercent": 100}), "status", "total"), []string{"paid", "0.00"})
}

func TestFeesObeyScopeAndReach(t *testing.T) {
	t.Parallel()
	school, accountant := schoolWithFees(t)
	mine, other := school.Person("students", "Mine"), school.Person("students", "Other")
	late := M{"description": "Tuition", "amount": "10", "issuedOn": school.Day(-1)}
	own, hidden := accountant.Create("students/"+mine+"/invoices", late), accountant.Create("students/"+other+"/invoices", late)
	parent, teacher := school.Guardian([]string{mine}, M{"canWrite": true}), school.Teacher([]string{mine})
	for _, path := range []string{"fees/invoices", "fees/overdue", "fees/balances", "fees/summary", "students/" + mine + "/statement"} {
		Lacks(t, parent.Get(path).OK().Text, other, "20.00")
		Contains(t, parent.Get(path).Text, "10.00")
		teacher.Get(path).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	}
	Lacks(t, teacher.Get("students/"+mine+"/history").Text, "invoice")
	parent.Get("students/"+other+"/statement").Refused(http.StatusNotFound, "NOT_FOUND")
	parent.Get("students/"+mine+"/invoices/"+hidden).Refused(http.StatusNotFound, "NOT_FOUND")
	parent.Post("students/"+mine+"/payments", M{"invoiceId": own, "amount": "10"}).Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")

	role, _ := school.Role(Grant("students", "all", "financial:READ"), Grant("students", "assigned", "financial:WRITE"))
	clerk := school.JoinWith(M{"roles": []string{role}, "assignments": []M{{"entity": "students", "id": mine}}})
	clerk.Post("students/"+other+"/payments", M{"invoiceId": hidden, "amount": "1"}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	clerk.Post("students/"+other+"/invoices", late).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	clerk.Post("fees/batches", M{"description": "Trip", "amount": "1", "studentIds": []string{mine, other}}).Invalid("studentIds[1]")
	Lacks(t, clerk.Get("students/"+mine+"/statement").OK().Text+clerk.Get("fees/balances").Text, "Mine")
}

func TestAGradeIsInvoicedOnceWithEachStudentsDiscount(t *testing.T) {
	t.Parallel()
	school, accountant := schoolWithFees(t)
	grade, secretary := school.Named("grades", "Grade 1"), school.Join("secretary")
	inGrade := M{"enrollment": M{"gradeId": grade}}
	full, half := school.Person("students", "A", inGrade), school.Person("students", "B", inGrade, M{"financial": M{"discountPercent": 50}})
	school.Person("students", "Left", M{"enrollment": M{"gradeId": grade, "status": "withdrawn"}})
	school.Person("students", "Next year", M{"enrollment": M{"gradeId": grade, "enrollmentDate": school.Day(200)}})
	school.Owner.Post("students/"+half+"/withdraw", M{"date": school.Day(100)}).OK()
	outside := school.Person("students", "Outside")
	order := M{"gradeId": grade, "description": "Tuition", "amount": "99.99"}

	// Who is in a grade is enrolment, which an accountant does not read.
	accountant.Post("fees/batches/preview", order).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	school.Teacher([]string{full}, "teacher", "accountant").Post("fees/batches", order).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	Equal(t, secretary.Post("fees/batches/preview", order).Strings("students.*.total"), []string{"99.99", "49.99"})
	Equal(t, secretary.IDs("fees/invoices"), nil)
	once := secretary.With("Idempotency-Key", "k")
	batch := once.Post("fees/batches", order).Is(http.StatusCreated)
	Equal(t, once.Post("fees/batches", order).Text, batch.Text)
	Equal(t, batch.String("total"), "149.98")
	secretary.Post("fees/batches", order).Refused(http.StatusConflict, "INVALID_STATE")

	more := accountant.Post("fees/batches", M{"studentIds": []string{full, outside}, "description": "tuition", "amount": "99.99", "issuedOn": school.Day(1)}).OK()
	Equal(t, more.Int("count"), 1)
	Equal(t, accountant.Get("fees/invoices?sort=number").Strings("data.*.studentId"), []string{full, half, outside})
	Equal(t, accountant.Get("fees/invoices?q=3").Strings("data.*.studentId"), []string{outside})
	Equal(t, accountant.Get("fees/summary").String("data.0.balance"), "149.98")
}

func TestConcurrentPaymentsNeverExceedAnInvoice(t *testing.T) {
	t.Parallel()
	school, accountant := schoolWithFees(t)
	student := "students/" + school.Person("students", "A")
	id := accountant.Create(student+"/invoices", M{"description": "Trip", "amount": "100"})
	payers, statuses := []*Client{accountant.On(school.Server), school.Owner.On(school.SecondNode())}, make([]int, 6)
	var payments sync.WaitGroup
	for i := range statuses {
		payments.Go(func() { statuses[i] = payers[i%2].Post(student+"/payments", M{"invoiceId": id, "amount": "30"}).Status })
	}
	payments.Wait()
	Equal(t, slices.Sorted(slices.Values(statuses)), []int{201, 201, 201, 409, 409, 409})
	Equal(t, accountant.Get(student+"/payments").Strings("data.*.number"), []string{"3", "2", "1"})
	Equal(t, accountant.Get(student+"/invoices/"+id).String("balance"), "10.00")
}

func TestAPaymentChecksAccessWithoutARequestAndMovesOnlyTheTotal(t *testing.T) {
	t.Parallel()
	school, accountant := schoolWithFees(t)
	student := school.Person("students", "A", M{"financial": M{"discountPercent": 12.5, "billingName": "The As"}})
	school.Owner.Post("fees/batches", M{"studentIds": []string{student}, "description": "Trip", "amount": "8"}).OK()
	id := accountant.IDs("fees/invoices")[0]
	invoice := "students/" + student + "/invoices/" + id
	kept := []string{"createdAt", "description", "billingName", "amount", "total", "batchId", "recordedBy"}
	before := fieldsOf(accountant.Get(invoice), kept...)
	payAs := func(member *Client) error {
		return school.Run(t.Context(), school.ID, module.AsMember(member.MemberID, ""), func(c *module.Context) error {
			return fees.PayOne(c, student, id)
		})
	}
	Equal(t, errors.Is(payAs(school.Guardian([]string{student}, nil)), fault.ForbiddenFields), true)
	Must(t, payAs(accountant))
	after := accountant.Get(invoice)
	Equal(t, fieldsOf(after, kept...), before)
	Equal(t, fieldsOf(after, "paid", "balance"), []string{"1.00", "6.00"})
}
