package fees

import (
	"cmp"
	"fmt"
	"slices"

	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// repeatDays is short of a month, so that a monthly charge may keep its description.
const repeatDays = 21

type batchOrder struct {
	charge
	GradeID        store.ID   `json:"gradeId" doc:"Its students in the academic year who have not left by issuedOn and start by the first due date, or with the year, among those whose fees you write. It needs read on their enrollment."`
	AcademicYearID store.ID   `json:"academicYearId" doc:"Goes with gradeId. By default the year of the first due date, or else the current one; or the year into which that has been rolled over."`
	StudentIDs     []store.ID `json:"studentIds" validate:"max=5000" doc:"In place of gradeId."`
	AllowRepeats   bool       `json:"allowRepeats" doc:"Also invoices those who have an invoice with this description, issued within 21 days of this one. They are skipped otherwise."`

	leftOut int
}

type batchTotals struct {
	Count    int          `json:"count" doc:"Invoices."`
	Currency string       `json:"currency"`
	Total    money.Amount `json:"total"`
}

type batchPreview struct {
	batchTotals
	AcademicYearID *store.ID   `json:"academicYearId" doc:"The year by which a grade was chosen."`
	LeftOut        int         `json:"leftOut" doc:"Students of the grade who have not left, but are in another year or start too late."`
	Students       []batchLine `json:"students"`
}

type batchLine struct {
	StudentID       string       `json:"studentId" format:"uuid"`
	StudentName     *string      `json:"studentName"`
	DiscountPercent float64      `json:"discountPercent"`
	Total           money.Amount `json:"total"`
	IsSkipped       bool         `json:"isSkipped" doc:"They already have this invoice."`
	standing
}

type invoiceBatch struct {
	BatchID string `json:"batchId" format:"uuid" doc:"Each of its invoices carries it."`
	batchTotals
}

// ResultID implements httpapi.Identified.
func (b invoiceBatch) ResultID() string { return b.BatchID }

func (o *batchOrder) recipients(c *module.Context) ([]records.Values, error) {
	var problems fault.Problems
	if (o.GradeID == "") == (len(o.StudentIDs) == 0) {
		return nil, fault.Invalid("gradeId", textGradeOrStudents)
	}
	if o.GradeID != "" {
		return o.gradeRecipients(c)
	} else if o.AcademicYearID != "" {
		return nil, fault.Invalid("academicYearId", textOnlyWithGrade)
	}
	found, err := students.Students.Rows(c, scope).Permitted(Invoices.Writers()).
		Where(sqlpart.In("r.id", o.StudentIDs)).Load()
	unused := map[store.ID]bool{}
	for _, student := range found {
		unused[store.ID(student.ID())] = true
	}
	for i, id := range o.StudentIDs {
		if !unused[id] {
			problems.Add(fmt.Sprintf("studentIds[%d]", i), textNotYourPayer)
		}
		unused[id] = false
	}
	return found, cmp.Or(err, problems.Err())
}

// repeats returns the students who are to be skipped. An invoice that was credited in full does not count.
func (o *batchOrder) repeats(c *module.Context) (skipped map[string]bool, _ error) {
	if o.AllowRepeats {
		return skipped, nil
	}
	same := sqlpart.New("r.description_key = ? AND r.issued_on BETWEEN ? AND ? AND (r.credited = 0 OR r.credited < r.total)",
		fold.Key(o.Description), o.IssuedOn.After(-repeatDays), o.IssuedOn.After(repeatDays))
	ids, err := store.Column[string](c.Tx, Invoices.Rows(c).Where(same).Select(Invoice.StudentID.SQL()))
	skipped = map[string]bool{}
	for _, id := range ids {
		skipped[id] = true
	}
	return skipped, err
}

func (o *batchOrder) plan(c *module.Context) (preview batchPreview, drafts []draft, err error) {
	if err := Invoices.Writers().CheckUnion(c.Access); err != nil {
		return preview, nil, err
	}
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
	standings, err := o.standings(c, ids)
	if err != nil {
		return preview, nil, err
	}
	preview.AcademicYearID, preview.LeftOut = store.Optional(o.AcademicYearID), o.leftOut
	slices.SortStableFunc(found, func(a, b records.Values) int { return cmp.Compare(fold.Key(names[a.ID()]), fold.Key(names[b.ID()])) })
	var sum int64
	for _, student := range found {
		d, err := o.draftFor(c, student)
		if err != nil {
			return preview, nil, err
		}
		total := Invoice.Total.Get(d.invoice)
		preview.Students = append(preview.Students, batchLine{
			StudentID: student.ID(), StudentName: store.Optional(names[student.ID()]),
			DiscountPercent: Invoice.DiscountPercent.Get(d.invoice), Total: money.Format(total, o.Currency),
			IsSkipped: skipped[student.ID()], standing: standings[student.ID()],
		})
		if !skipped[student.ID()] {
			drafts, sum = append(drafts, d), sum+total
		}
	}
	preview.batchTotals = batchTotals{len(drafts), o.Currency, money.Format(sum, o.Currency)}
	return preview, drafts, nil
}

func previewBatch(c *module.Context, order batchOrder) (batchPreview, error) {
	preview, _, err := order.plan(c)
	return preview, err
}

func issueBatch(c *module.Context, order batchOrder) (invoiceBatch, error) {
	preview, drafts, err := order.plan(c)
	if len(drafts) == 0 || err != nil {
		return invoiceBatch{}, fault.OrElse(err, fault.InvalidState(textNobodyToInvoice))
	}
	batchID := store.NewID()
	for _, d := range drafts {
		Invoice.BatchID.Set(d.invoice, batchID)
	}
	return invoiceBatch{batchID, preview.batchTotals}, issue(c, drafts)
}

func showBatch(c *module.Context, batchID string) (batch invoiceBatch, err error) {
	var total int64
	sums := Invoices.Rows(c).Where(Invoice.BatchID.Is(batchID)).Select("currency, count(*), ", money.Sum("total"))
	found, err := c.Tx.One(sqlpart.Concat(sums, " GROUP BY currency"), &batch.Currency, &batch.Count, &total)
	if !found || err != nil {
		return batch, fault.OrElse(err, fault.NotFound)
	}
	batch.BatchID, batch.Total = batchID, money.Format(total, batch.Currency)
	return batch, nil
}
