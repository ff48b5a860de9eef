package fees

import (
	"cmp"
	"fmt"
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/fault"
	"steward/platform/fold"
	"steward/platform/guard"
	"steward/platform/money"
	"steward/platform/records"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

// repeatDays is short of a month, so that a monthly charge may keep its description.
const repeatDays = 21

type batchOrder struct {
	charge
	GradeID      store.ID   `json:"gradeId" doc:"Its students who have not left by issuedOn and start by the first due date, among those whose fees you write. It needs read on their enrollment."`
	StudentIDs   []store.ID `json:"studentIds" validate:"max=5000" doc:"In place of gradeId."`
	AllowRepeats bool       `json:"allowRepeats" doc:"Also invoices those who have an invoice with this description, issued within 21 days of this one. They are skipped otherwise."`
}

type batchTotals struct {
	Count    int          `json:"count" doc:"Invoices."`
	Currency string       `json:"currency"`
	Total    money.Amount `json:"total"`
}

type batchPreview struct {
	batchTotals
	Students []batchLine `json:"students"`
}

type batchLine struct {
	StudentID       string       `json:"studentId" format:"uuid"`
	StudentName     *string      `json:"studentName"`
	DiscountPercent float64      `json:"discountPercent"`
	Total           money.Amount `json:"total"`
	IsSkipped       bool         `json:"isSkipped" doc:"They already have this invoice."`
}

type invoiceBatch struct {
	BatchID string `json:"batchId" format:"uuid" doc:"Each of its invoices carries it."`
	batchTotals
}

func mountBatches(r *guard.Router) {
	replay := guard.Handle(func(c *guard.Call, _ guard.Fields) (invoiceBatch, error) { return showBatch(c) })
	preview := guard.Handle(func(c *guard.Call, order batchOrder) (batchPreview, error) {
		preview, _, err := order.plan(c)
		return preview, err
	})
	r.Group(Invoices.Label)
	r.POST("fees/batches/preview", "See what a batch would invoice", preview, Invoices.Writers(), guard.Aggregate, guard.Repeatable)
	r.POST("fees/batches", "Invoice a grade or a list of students, all or none", guard.Handle(issueBatch), Invoices.Writers(), guard.Aggregate, guard.Creates, guard.Replay(replay))
}

func (o *batchOrder) recipients(c *guard.Call) ([]records.Values, error) {
	granted := students.Granted(c)
	writable := granted.Writable(c.Viewer, "r.id", students.Students.ScopeBit(scope))
	var problems fault.Problems
	if (o.GradeID == "") == (len(o.StudentIDs) == 0) {
		return nil, fault.Invalid("gradeId", "or else studentIds is required")
	}
	if o.GradeID != "" {
		enrollment := students.Students.ScopeBit(students.EnrollmentScope)
		// Otherwise part of the grade would go unbilled without a word.
		if !granted.ReadsWhereverWrites(enrollment, students.Students.ScopeBit(scope)) {
			return nil, fault.UnreadableFields.Noting("field: enrollment.gradeId")
		}
		if err := school.Grades.CheckReference(c, "gradeId", o.GradeID, &problems); err != nil || len(problems) > 0 {
			return nil, cmp.Or(err, problems.Err())
		}
		inGrade := sqlpart.New("r.grade_id = ? AND coalesce(r.enrollment_date, '') <= ? AND (r.status = 'enrolled' OR (r.status <> 'applicant' AND r.exit_date > ?))",
			o.GradeID, o.Instalments[0].DueOn, o.IssuedOn)
		return students.Students.Load(c, scope, sqlpart.And(writable, inGrade))
	}
	found, err := students.Students.Load(c, scope, sqlpart.And(writable, sqlpart.In("r.id", o.StudentIDs)))
	unused := map[store.ID]bool{}
	for _, student := range found {
		unused[store.ID(student.ID())] = true
	}
	for i, id := range o.StudentIDs {
		if !unused[id] {
			problems.Add(fmt.Sprintf("studentIds[%d]", i), "must be the id, given once, of a student whose fees you write")
		}
		unused[id] = false
	}
	return found, cmp.Or(err, problems.Err())
}

// repeats returns the students who are to be skipped. An invoice that was credited in full does not count.
func (o *batchOrder) repeats(c *guard.Call) (skipped map[string]bool, _ error) {
	if o.AllowRepeats {
		return skipped, nil
	}
	same := sqlpart.New("r.description_key = ? AND r.issued_on BETWEEN ? AND ? AND (r.credited = 0 OR r.credited < r.total)",
		fold.Key(o.Description), o.IssuedOn.After(-repeatDays), o.IssuedOn.After(repeatDays))
	ids, err := store.Column[string](c.Tx, sqlpart.Concat("SELECT r.student_id FROM ", Invoices.Rows(c, same)))
	skipped = map[string]bool{}
	for _, id := range ids {
		skipped[id] = true
	}
	return skipped, err
}

func (o *batchOrder) plan(c *guard.Call) (preview batchPreview, drafts []draft, err error) {
	if err := o.settle(c); err != nil {
		return preview, nil, err
	}
	found, err := o.recipients(c)
	if err != nil {
		return preview, nil, err
	}
	skipped, err := o.repeats(c)
	if err != nil {
		return preview, nil, err
	}
	ids := make([]string, len(found))
	for i, student := range found {
		ids[i] = student.ID()
	}
	names, err := students.Students.Names(c, ids)
	if err != nil {
		return preview, nil, err
	}
	slices.SortStableFunc(found, func(a, b records.Values) int { return cmp.Compare(fold.Key(names[a.ID()]), fold.Key(names[b.ID()])) })
	var sum int64
	for _, student := range found {
		d, err := o.draftFor(c, student)
		if err != nil {
			return preview, nil, err
		}
		percent, _ := d.invoice["discountPercent"].(float64)
		preview.Students = append(preview.Students, batchLine{
			student.ID(), store.Optional(names[student.ID()]), percent, money.Format(d.invoice.Int("total"), o.Currency), skipped[student.ID()],
		})
		if !skipped[student.ID()] {
			drafts, sum = append(drafts, d), sum+d.invoice.Int("total")
		}
	}
	preview.batchTotals = batchTotals{len(drafts), o.Currency, money.Format(sum, o.Currency)}
	return preview, drafts, nil
}

func issueBatch(c *guard.Call, order batchOrder) (invoiceBatch, error) {
	preview, drafts, err := order.plan(c)
	if len(drafts) == 0 || err != nil {
		return invoiceBatch{}, fault.OrElse(err, fault.InvalidState("There is nobody to invoice, or everyone already has this invoice"))
	}
	c.ResultID = store.NewID()
	for _, d := range drafts {
		d.invoice["batchId"] = c.ResultID
	}
	return invoiceBatch{c.ResultID, preview.batchTotals}, issue(c, drafts)
}

func showBatch(c *guard.Call) (batch invoiceBatch, err error) {
	var total int64
	query := sqlpart.Concat("SELECT currency, count(*), ", money.Sum("total"), " FROM ", Invoices.Rows(c, sqlpart.New("r.batch_id = ?", c.ResultID)), " GROUP BY currency")
	if found, err := c.Tx.One(query, &batch.Currency, &batch.Count, &total); !found || err != nil {
		return batch, fault.OrElse(err, fault.NotFound)
	}
	batch.BatchID, batch.Total = c.ResultID, money.Format(total, batch.Currency)
	return batch, nil
}
