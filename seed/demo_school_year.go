package seed

import (
	"time"

	"steward/modules/students"
	"steward/modules/students/attendance"
	"steward/modules/students/enrollment"
	"steward/modules/students/fees"
	"steward/modules/students/marks"
	"steward/platform/base/money"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
)

const (
	// busyClasses have registers, marks and fees. A larger demo adds only people, so that it seeds quickly.
	busyClasses  = 12
	registerDays = 10
)

type demoPupil struct {
	id     string
	class  int
	values fields
}

func (b *schoolBuilder) work(users map[string]demoAccount) error {
	b.addCustomFields()
	b.addMarks(users["teacher"].userID)
	for i, pupil := range b.pupils {
		b.addRow(enrollment.History, fields{
			enrollment.Event.StudentID.Key:    pupil.id,
			enrollment.Event.Kind.Key:         "enrolled",
			enrollment.Event.Status.Key:       "enrolled",
			enrollment.Event.EffectiveOn.Key:  pupil.values[students.Student.Enrollment.EnrollmentDate.Key],
			enrollment.Event.RecordedBy.Key:   users["secretary"].userID,
			enrollment.Event.DepartmentID.Key: pupil.values[students.Student.Enrollment.DepartmentID.Key],
			enrollment.Event.GradeID.Key:      pupil.values[students.Student.Enrollment.GradeID.Key],
		})
		b.addAttendance(pupil, users)
		b.addFees(pupil, i, users["accountant"].userID)
	}
	return b.flush()
}

func (b *schoolBuilder) addCustomFields() {
	for i, definition := range []records.Definition{
		{Key: "house", Label: "House", Scope: "others", Type: "SELECT", Options: []string{"Heron", "Kingfisher", "Otter", "Swift"}},
		{Key: "photo_consent", Label: "May appear in school photos", Scope: "others", Type: "BOOLEAN"},
		{Key: "blood_type", Label: "Blood type", Scope: "sensitive", Type: "SELECT", Options: []string{"O+", "O-", "A+", "A-", "B+", "B-", "AB+", "AB-"}},
	} {
		definition.SortOrder = int64(i)
		field := records.CustomField{ID: store.NewID(), Entity: "students", Definition: definition, CreatedAt: b.tx.Stamp(), UpdatedAt: b.tx.Stamp()}
		b.link(field)
		for _, pupil := range b.pupils {
			var value any = b.chance(85)
			if definition.Options != nil {
				value = pick(b.namer, definition.Options)
			}
			if b.err == nil {
				b.err = field.Seed(b.batch, pupil.id, value)
			}
		}
	}
}

// addAttendance leaves today's register of every third class to be taken, the teacher's first among them.
func (b *schoolBuilder) addAttendance(pupil demoPupil, users map[string]demoAccount) {
	for day, taken := b.today, 0; taken < registerDays && day >= b.year.StartsOn; day = day.After(-1) {
		date, _ := time.Parse(time.DateOnly, string(day))
		if day != b.today && (date.Weekday() == time.Saturday || date.Weekday() == time.Sunday) {
			continue
		}
		if taken++; day == b.today && pupil.class%3 == 0 {
			continue
		}
		entry := fields{
			attendance.Entry.StudentID.Key:  pupil.id,
			attendance.Entry.ClassID.Key:    b.classes[pupil.class].id,
			attendance.Entry.Date.Key:       string(day),
			attendance.Entry.Status.Key:     "present",
			attendance.Entry.RecordedBy.Key: users["secretary"].userID,
		}
		if pupil.class < classesPerTeacher {
			entry[attendance.Entry.RecordedBy.Key] = users["teacher"].userID
		}
		switch luck := b.IntN(100); {
		case luck < 2:
			entry[attendance.Entry.Status.Key] = "absent"
		case luck < 4:
			entry[attendance.Entry.Status.Key], entry[attendance.Entry.Reason.Key], entry[attendance.Entry.ExcusedBy.Key] = "excused", pick(b.namer, []string{"Ill", "Dentist", "Family event"}), users["secretary"].userID
		case luck < 7:
			entry[attendance.Entry.Status.Key], entry[attendance.Entry.Reason.Key] = "late", pick(b.namer, []any{nil, "The bus was late"})
		}
		b.addRow(attendance.Entries, entry)
	}
}

func (b *schoolBuilder) addMarks(teacher string) {
	comments := []string{"Works steadily and helps others.", "Has made real progress since September.", "Should check answers before handing in.", "Asks good questions."}
	for class := range min(busyClasses, len(b.classes)) {
		for _, work := range []struct {
			title       string
			daysAgo     int
			max, weight float64
		}{{"Reading check", 49, 20, 1}, {"Fractions test", 28, 50, 2}, {"Science project", 14, 100, 2}, {"Teacher's comment", 7, 0, 0}, {"Spelling quiz", 0, 10, 1}} {
			heldOn := max(b.today.After(-work.daysAgo), b.year.StartsOn)
			held := marks.Assessment{
				ClassID: b.classes[class].id, Title: work.title, HeldOn: heldOn, AcademicYearID: new(store.ID(b.year.ID)),
				Term: new(b.year.TermOn(max(heldOn, b.year.Terms[0].StartsOn))), Weight: &work.weight, IsPublished: work.daysAgo > 0,
			}.Stamped(b.tx.Stamp())
			if work.max > 0 {
				held.MaxScore = &work.max
			}
			b.link(held)
			for i, pupil := range b.pupils {
				mark := fields{
					marks.Mark.StudentID.Key:    pupil.id,
					marks.Mark.AssessmentID.Key: held.ID,
					marks.Mark.RecordedBy.Key:   teacher,
				}
				if work.max > 0 {
					mark[marks.Mark.Score.Key] = float64(int(work.max) * (55 + (i*7+20)%31 + b.IntN(16)) / 100)
				} else {
					mark[marks.Mark.Comment.Key] = pick(b.namer, comments)
				}
				if pupil.class == class {
					b.addRow(marks.Marks, mark)
				}
			}
		}
	}
}

// addFees has most families up to date and some behind, the parent account's first child among them.
func (b *schoolBuilder) addFees(pupil demoPupil, place int, accountant string) {
	const currency = "EUR"
	amount := int64(2400_00 + 150_00*pupil.class)
	percent, _ := pupil.values[students.Student.Financial.DiscountPercent.Key].(float64)
	total, invoiceID := amount-money.Percent(amount, percent), store.NewID()
	common := fields{fees.Instalment.StudentID.Key: pupil.id, fees.Instalment.InvoiceID.Key: invoiceID}
	var dues, payments []fields
	var earlier, paid int64
	for i, part := range money.Split(total, 3) {
		dueOn := b.today.After(-100 + 85*i)
		dues = append(dues, common.With(fields{
			fees.Instalment.Sequence.Key: int64(i + 1),
			fees.Instalment.DueOn.Key:    string(dueOn),
			fees.Instalment.Amount.Key:   part,
			fees.Instalment.Earlier.Key:  earlier,
		}))
		if earlier += part; i == 1 && (place == 0 || b.chance(10)) {
			part /= 3
		}
		if dueOn < b.today {
			payments, paid = append(payments, common.With(fields{
				fees.Payment.PaidOn.Key:         string(dueOn.After(-b.IntN(10))),
				fees.Payment.Currency.Key:       currency,
				fees.Payment.Amount.Key:         part,
				fees.Payment.RefundedAmount.Key: int64(0),
				fees.Payment.Method.Key:         pick(b.namer, []string{"transfer", "transfer", "card", "cash"}),
				fees.Payment.RecordedBy.Key:     accountant,
			})), paid+part
		}
	}
	b.addRow(fees.Invoices, fields{
		field.RowID.Key:                  invoiceID,
		fees.Invoice.StudentID.Key:       pupil.id,
		fees.Invoice.Number.Key:          b.number(fees.Invoices),
		fees.Invoice.Description.Key:     "Tuition " + b.year.Name,
		fees.Invoice.BillingName.Key:     pupil.values[students.Student.Financial.BillingName.Key],
		fees.Invoice.IssuedOn.Key:        string(b.today.After(-120)),
		fees.Invoice.Currency.Key:        currency,
		fees.Invoice.Amount.Key:          amount,
		fees.Invoice.DiscountPercent.Key: percent,
		fees.Invoice.Total.Key:           total,
		fees.Invoice.Paid.Key:            paid,
		fees.Invoice.Credited.Key:        int64(0),
		fees.Invoice.RecordedBy.Key:      accountant,
	})
	for _, due := range dues {
		b.addRow(fees.Instalments, due)
	}
	for _, payment := range payments {
		b.addRow(fees.Payments, payment.With(fields{fees.Payment.Number.Key: b.number(fees.Payments)}))
	}
}
