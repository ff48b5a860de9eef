package enrollment

import (
	"cmp"
	"errors"
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type dated struct {
	Date store.Date `json:"date" doc:"The first day on which the change holds; today by default. Class places follow it, and the record changes at once."`
	Note string     `json:"note" validate:"max=2000" doc:"Kept in the history, which every reader of enrollment sees."`
}

type placement struct {
	dated
	AcademicYearID store.ID `json:"academicYearId" doc:"When enrolling, by default the class's year, or else that of the date."`
	DepartmentID   store.ID `json:"departmentId" doc:"The grade's department by default."`
	GradeID        store.ID `json:"gradeId" doc:"A student who has none takes the class's."`
	ClassID        store.ID `json:"classId" doc:"A class to join."`
}

type relocation struct {
	placement
	FromClassID store.ID `json:"fromClassId" doc:"A class to leave."`
}

type departure struct {
	dated
	Status string `json:"status" validate:"omitempty,oneof=withdrawn graduated" doc:"withdrawn by default."`
}

// step is one change to one student.
type step struct {
	*module.Context
	dated
	student records.Values
	// ended is set by a departure.
	ended *endedPlaces
}

func startStep(c *module.Context, studentID string, input dated) (*step, error) {
	if _, err := c.Require(History.Writers(), studentID); err != nil {
		return nil, err
	}
	student, err := students.Students.Rows(c, scope).Where(field.RowID.Is(studentID)).First()
	if err != nil {
		return nil, err
	}
	input.Date = cmp.Or(input.Date, c.Today())
	var problems fault.Problems
	school.Plausible(c).Check("date", input.Date, &problems)
	return &step{Context: c, dated: input, student: student}, problems.Err()
}

func (s *step) notBeforeEnrolment() error {
	if limit := enteredField.Get(s.student); s.Date < limit {
		return fault.Invalid("date", textBeforeEnrolment.With("date", limit))
	}
	return nil
}

func (s *step) notBeforeLeaving() error {
	if limit := leftField.Get(s.student); s.Date < limit {
		return fault.Invalid("date", textBeforeLeaving.With("date", limit))
	}
	return nil
}

// finish saves the record first and changes places last, since that can take the student out of
// the caller's reach.
func (s *step) finish(kind string, values records.Values, classID store.ID, changePlaces func() error) (records.Record, error) {
	if err := students.Students.Set(s.Context, placementStep, map[string]records.Values{s.student.ID(): values}); err != nil {
		return records.Record{}, err
	}
	row := newEvent(s.Context, s.student.With(values), kind, s.Date).
		With(Event.ClassID.To(string(classID)), Event.Note.To(s.Note))
	if s.ended != nil {
		Event.EndedPlaces.Set(row, s.ended.encoded())
	}
	if err := addEvents(s.Context, row); err != nil {
		return records.Record{}, err
	}
	if err := changePlaces(); err != nil {
		return records.Record{}, err
	}
	return students.Students.ShowWritten(s.Context, History.Writers(), s.student.ID())
}

func (s *step) read(to placement) (records.Values, error) {
	var problems fault.Problems
	err := errors.Join(
		school.AcademicYears.CheckReference(s.Context, "academicYearId", to.AcademicYearID, &problems),
		school.Departments.CheckReference(s.Context, "departmentId", to.DepartmentID, &problems),
		school.Grades.CheckReference(s.Context, "gradeId", to.GradeID, &problems),
		school.Classes.CheckReference(s.Context, "classId", to.ClassID, &problems))
	if err := cmp.Or(err, problems.Err()); err != nil {
		return nil, err
	}
	return s.values(to)
}

// values returns the fields that a placement sets, with those that follow from its class and grade.
func (s *step) values(to placement) (records.Values, error) {
	to, err := withClassGrade(s.Context, s.student, to)
	if err != nil {
		return nil, err
	}
	grade, err := school.Grades.Rows(s.Context, records.ConfigurationScope).
		Where(field.RowID.Is(string(to.GradeID))).First()
	to.DepartmentID = cmp.Or(to.DepartmentID, store.ID(school.Grade.Configuration.DepartmentID.Get(grade)))
	values := records.Values{}
	for reference, id := range map[field.ID]store.ID{
		yearField: to.AcademicYearID, departmentField: to.DepartmentID, gradeField: to.GradeID,
	} {
		if id != "" {
			reference.Set(values, string(id))
		}
	}
	return values, err
}

func (s *step) inClass(classID store.ID) sqlpart.Part {
	return sqlpart.And(sqlpart.New("class_id = ?", classID), placesOf(s.student.ID()))
}

// join adds a place and keeps the student's earlier ones in the class, on which registers depend.
func (s *step) join(classID store.ID, from store.Date) error {
	places := students.Places.Rows(s.Context).Where(s.inClass(classID))
	held, err := records.Scan[students.ClassPlace](places.OrderBy("r.sequence"))
	stays := func(place students.ClassPlace) bool {
		return store.Text(place.ValidFrom) <= from && place.ValidUntil == nil
	}
	if classID == "" || slices.ContainsFunc(held, stays) || err != nil {
		return err
	}
	place := students.ClassPlace{Period: records.Period{ValidFrom: &from}}
	if len(held) > 0 {
		place.Sequence = held[len(held)-1].Sequence + 1
	}
	if err := students.Places.End(s.Context, placementStep, s.inClass(classID), from); err != nil {
		return err
	}
	return students.Places.Add(s.Context, placementStep, s.student.ID(), string(classID), place)
}

func move(c *module.Context, studentID string, to relocation) (none records.Record, err error) {
	s, err := startStep(c, studentID, to.dated)
	if err != nil {
		return none, err
	}
	if statusField.Get(s.student) != enrolled {
		return none, fault.InvalidState(textMoveNotEnrolled)
	}
	values, err := s.read(to.placement)
	if err := cmp.Or(err, s.notBeforeEnrolment()); err != nil {
		return none, err
	}
	isInClass, err := students.Places.Rows(c).
		Where(s.inClass(to.FromClassID), sqlpart.New("r.valid_until IS NULL OR r.valid_until > ?", s.Date)).Exists()
	change := records.Change{Before: s.student, After: s.student.With(values)}
	switch {
	case err != nil:
		return none, err
	case to.FromClassID != "" && !isInClass:
		return none, fault.Invalid("fromClassId", textNotInClassThen)
	case to.FromClassID != "" && to.FromClassID == to.ClassID:
		return none, fault.Invalid("classId", textSameClass)
	case to.FromClassID+to.ClassID == "" && !change.Touches(yearField, departmentField, gradeField):
		return none, fault.Invalid("body", textNothingMoves)
	}
	return s.finish("moved", values, to.ClassID, func() error {
		if err := s.join(to.ClassID, s.Date); err != nil {
			return err
		}
		return students.Places.End(c, placementStep, s.inClass(to.FromClassID), s.Date)
	})
}

func withdraw(c *module.Context, studentID string, input departure) (none records.Record, err error) {
	s, err := startStep(c, studentID, input.dated)
	if err != nil {
		return none, err
	}
	status := cmp.Or(input.Status, withdrawn)
	if now := statusField.Get(s.student); now != enrolled && (now != applicant || status != withdrawn) {
		return none, fault.InvalidState(textNotEnrolled)
	}
	if err := s.notBeforeEnrolment(); err != nil {
		return none, err
	}
	ended, err := aboutToEnd(c, s.student.ID(), s.Date)
	if err != nil {
		return none, err
	}
	s.ended = &ended
	values := field.Join(statusField.To(status), leftField.To(s.Date))
	return s.finish(status, values, "", func() error {
		return students.Places.End(c, placementStep, placesOf(studentID), s.Date)
	})
}
