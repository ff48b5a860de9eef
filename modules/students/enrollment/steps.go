package enrollment

import (
	"cmp"
	"errors"
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

func mountSteps(r *httpapi.Router) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (records.Record, error) {
		return students.Students.Show(c.Context, c.Need(), c.ID("id"))
	})
	mount := func(verb, summary string, endpoint httpapi.Endpoint) {
		r.POST("students/:id/"+verb, summary, recordapi.Answering(students.Students, endpoint), httpapi.Needs(History.Writers()), httpapi.Replay(replay))
	}
	r.Group(History.Label)
	mount("enroll", "Enrol an applicant or a former student, or undo a departure", httpapi.Handle(enroll))
	mount("move", "Move a student to another grade, department or class", httpapi.Handle(move))
	mount("withdraw", "Record that a student leaves or graduates", httpapi.Handle(withdraw))
	r.GET("classes/:id/placement", "Read the year and grade of a class, to place a student in it",
		httpapi.Handle(readPlacement), httpapi.Needs(History.Writers()), httpapi.Aggregate)
}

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

func startStep(c *httpapi.Call, input dated) (*step, error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return nil, err
	}
	found, err := students.Students.Rows(c.Context, scope).Where(sqlpart.New("r.id = ?", c.ID("id"))).Load()
	if err != nil {
		return nil, err
	}
	input.Date = cmp.Or(input.Date, c.Today())
	var problems fault.Problems
	school.Plausible(c.Context).Check("date", input.Date, &problems)
	return &step{Context: c.Context, dated: input, student: found[0]}, problems.Err()
}

func (s *step) notBefore(field, what string) error {
	if limit := s.student.Text(records.At(field)); string(s.Date) < limit {
		return fault.Invalid("date", "must not be before %s, %s", what, limit)
	}
	return nil
}

// finish saves the record first and changes places last, since that can take the student out of
// the caller's reach.
func (s *step) finish(kind string, values records.Values, classID store.ID, changePlaces func() error) (records.Record, error) {
	if err := students.Students.Set(s.Context, placementStep, map[string]records.Values{s.student.ID(): values}); err != nil {
		return records.Record{}, err
	}
	row := eventRow(s.Context, s.student.With(values), kind, s.Date, classID, s.Note)
	if s.ended != nil {
		row[endedColumn] = s.ended.encoded()
	}
	if err := s.Tx.Insert(History.Table, row); err != nil {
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
	grades, err := school.Grades.Rows(s.Context, records.ConfigurationScope).Where(sqlpart.New("r.id = ?", to.GradeID)).Load()
	if len(grades) > 0 {
		to.DepartmentID = cmp.Or(to.DepartmentID, store.ID(grades[0].Text(records.At("configuration.departmentId"))))
	}
	values := records.Values{}
	for field, id := range map[string]store.ID{yearField: to.AcademicYearID, departmentField: to.DepartmentID, gradeField: to.GradeID} {
		if id != "" {
			values[records.At(field)] = string(id)
		}
	}
	return values, err
}

func (s *step) inClass(classID store.ID) sqlpart.Part {
	return sqlpart.And(sqlpart.New("class_id = ?", classID), placesOf(s.student.ID()))
}

// join adds a place and keeps the student's earlier ones in the class, on which registers depend.
func (s *step) join(classID store.ID, from store.Date) error {
	held, err := store.Find[students.ClassPlace](s.Tx, s.inClass(classID), "sequence")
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

func move(c *httpapi.Call, to relocation) (none records.Record, err error) {
	s, err := startStep(c, to.dated)
	if err != nil {
		return none, err
	}
	if s.student[records.At(statusField)] != enrolled {
		return none, fault.InvalidState("Only an enrolled student can be moved")
	}
	values, err := s.read(to.placement)
	if err := cmp.Or(err, s.notBefore(enteredField, "their enrolment")); err != nil {
		return none, err
	}
	switch left, err := store.Find[students.ClassPlace](c.Tx, sqlpart.And(s.inClass(to.FromClassID), sqlpart.New("valid_until IS NULL OR valid_until > ?", s.Date)), ""); {
	case err != nil:
		return none, err
	case to.FromClassID != "" && len(left) == 0:
		return none, fault.Invalid("fromClassId", "must be a class that the student is in on the date")
	case to.FromClassID != "" && to.FromClassID == to.ClassID:
		return none, fault.Invalid("classId", "must differ from fromClassId")
	case to.FromClassID+to.ClassID == "" && !(records.Change{Before: s.student, After: s.student.With(values)}).Touches(records.At(yearField), records.At(departmentField), records.At(gradeField)):
		return none, fault.Invalid("body", "must name another year, department, grade or class")
	}
	return s.finish("moved", values, to.ClassID, func() error {
		if err := s.join(to.ClassID, s.Date); err != nil {
			return err
		}
		return students.Places.End(c.Context, placementStep, s.inClass(to.FromClassID), s.Date)
	})
}

func withdraw(c *httpapi.Call, input departure) (none records.Record, err error) {
	s, err := startStep(c, input.dated)
	if err != nil {
		return none, err
	}
	status := cmp.Or(input.Status, withdrawn)
	if now := s.student[records.At(statusField)]; now != enrolled && (now != applicant || status != withdrawn) {
		return none, fault.InvalidState("The student is not enrolled")
	}
	if err := s.notBefore(enteredField, "their enrolment"); err != nil {
		return none, err
	}
	ended, err := aboutToEnd(c.Context, s.student.ID(), s.Date)
	if err != nil {
		return none, err
	}
	s.ended = &ended
	values := records.Values{records.At(statusField): status, records.At(leftField): string(s.Date)}
	return s.finish(status, values, "", func() error { return students.Places.End(c.Context, placementStep, placesOf(s.student.ID()), s.Date) })
}
