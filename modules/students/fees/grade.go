package fees

import (
	"cmp"
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/modules/students/enrollment"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// calendar is the school's years, earliest first, and the year into which each has been rolled over.
type calendar struct {
	years []school.DatedYear
	next  map[store.ID]store.ID
}

func loadCalendar(c *module.Context) (cal calendar, err error) {
	if cal.years, err = school.DatedYears(c); err != nil {
		return cal, err
	}
	cal.next = map[store.ID]store.ID{}
	rollovers := records.Unguarded("rollovers", "a grade means the same students, whoever invoices it")
	err = c.Tx.Each(sqlpart.Concat("SELECT from_year_id, to_year_id FROM ", rollovers, " done"), func(row store.Row) error {
		var from, to store.ID
		err := row.Scan(&from, &to)
		cal.next[from] = to
		return err
	})
	return cal, err
}

// latest returns the last year that matches, or one without an ID.
func (cal calendar) latest(matches func(school.DatedYear) bool) (found school.DatedYear) {
	for _, year := range slices.Backward(cal.years) {
		if matches(year) {
			return year
		}
	}
	return found
}

func (cal calendar) byID(id store.ID) school.DatedYear {
	return cal.latest(func(year school.DatedYear) bool { return year.ID == id })
}

// yearDue is the year of a bill that names none. Once a year is rolled over, "Grade 12" means
// those who have come into it, even while its leavers are still at school.
func (cal calendar) yearDue(day store.Date) school.DatedYear {
	id := cmp.Or(
		cal.latest(func(year school.DatedYear) bool { return year.Has(day) }).ID,
		cal.latest(func(year school.DatedYear) bool { return year.IsCurrent }).ID,
		cal.latest(func(year school.DatedYear) bool { return year.First <= day }).ID)
	for range cal.years {
		id = cmp.Or(cal.next[id], id)
	}
	return cal.byID(id)
}

// wasInGrade holds for a student who was in a grade when a year was rolled over: the step before
// their promotion or repeat says so.
func wasInGrade(c *module.Context, gradeID, nextYearID store.ID) sqlpart.Part {
	history := enrollment.History.Rows(c)
	return sqlpart.Concat("EXISTS (SELECT 1 FROM ", history.As("rolled"), " WHERE rolled.student_id = r.id",
		sqlpart.New(" AND rolled.kind IN ('promoted', 'repeated') AND rolled.academic_year_id = ?", nextYearID),
		" AND (SELECT step.grade_id FROM ", history.As("step"), " WHERE step.student_id = r.id AND step.id < rolled.id",
		sqlpart.New(" ORDER BY step.id DESC LIMIT 1) = ?)", gradeID))
}

// inGrade holds for the students, named r, who attend the order's grade in its year.
func (o *batchOrder) inGrade(c *module.Context, cal calendar) sqlpart.Part {
	year, startsBy, staysPast := cal.byID(o.AcademicYearID), o.Instalments[0].DueOn, o.IssuedOn
	placed := students.Student.Enrollment
	member := placed.GradeID.Is(string(o.GradeID))
	if year.ID != "" {
		startsBy, staysPast = min(max(startsBy, year.First), year.Last), max(staysPast, year.First)
		// Someone without a year is in the one that is running, until that is rolled over.
		yearless := placed.AcademicYearID.IsNull()
		running := cal.latest(func(year school.DatedYear) bool { return year.Has(c.Today()) && cal.next[year.ID] == "" })
		if running.ID != "" && running.First < year.First {
			yearless = sqlpart.And(yearless, placed.EnrollmentDate.After(running.Last))
		}
		member = sqlpart.And(member, sqlpart.Or(placed.AcademicYearID.Is(string(year.ID)), yearless))
	}
	if next := cal.next[year.ID]; next != "" {
		member = sqlpart.Or(member, wasInGrade(c, o.GradeID, next))
	}
	return sqlpart.And(member, attending(startsBy, staysPast))
}

func attending(startsBy, staysPast store.Date) sqlpart.Part {
	return students.PupilWho("r.id", students.Attends(sqlpart.New("?", startsBy), sqlpart.New("?", staysPast)))
}

// gradeRecipients also settles the order's year, and counts the rest of the grade.
func (o *batchOrder) gradeRecipients(c *module.Context) ([]records.Values, error) {
	read, written := students.Students.ScopeBit(students.EnrollmentScope), students.Students.ScopeBit(scope)
	// Otherwise part of the grade would go unbilled without a word.
	if !students.Granted(c).ReadsWhereverWrites(read, written) {
		return nil, fault.UnreadableFields.WithLogDetail("field: " + students.Student.Enrollment.GradeID.Path())
	}
	var problems fault.Problems
	err := cmp.Or(
		school.Grades.CheckReference(c, "gradeId", o.GradeID, &problems),
		school.AcademicYears.CheckReference(c, "academicYearId", o.AcademicYearID, &problems),
		problems.Err())
	if err != nil {
		return nil, err
	}
	cal, err := loadCalendar(c)
	if err != nil {
		return nil, err
	}
	o.AcademicYearID = cmp.Or(o.AcademicYearID, cal.yearDue(o.Instalments[0].DueOn).ID)
	inGrade := o.inGrade(c, cal)
	billable := students.Students.Rows(c, scope, students.EnrollmentScope).Permitted(Invoices.Writers())
	o.leftOut, err = billable.Where(
		students.Student.Enrollment.GradeID.Is(string(o.GradeID)), attending(school.Plausible(c).Last, o.IssuedOn),
		sqlpart.Concat("NOT coalesce(", inGrade, ", FALSE)")).Count()
	if err != nil {
		return nil, err
	}
	return billable.Where(inGrade).Load()
}
