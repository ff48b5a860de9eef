package enrollment

import (
	"cmp"
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
)

func enroll(c *module.Context, studentID string, to placement) (none records.Record, err error) {
	s, err := startStep(c, studentID, to.dated)
	if err != nil {
		return none, err
	}
	if statusField.Get(s.student) == enrolled {
		return none, fault.InvalidState(textAlreadyEnrolled)
	}
	if !hasLeft(s.student) {
		if err := s.notBeforeLeaving(); err != nil {
			return none, err
		}
		return s.begin(to)
	}
	// An applicant who has withdrawn has no enrolment to go on with, or to keep.
	if attended, err := wasEnrolled(c, s.student.ID()); err != nil {
		return none, err
	} else if !attended {
		return s.begin(to)
	}
	ended, _, err := lastEnded(c, s.student)
	if err != nil {
		return none, err
	}
	leaving := cmp.Or(leftField.Get(s.student), ended.Day)
	if s.Date == leaving || (s.Date < leaving && c.Today() <= leaving) {
		return s.stay(to, leaving, ended)
	}
	if err := s.notBeforeLeaving(); err != nil {
		return none, err
	}
	if err := keepFormer(c, s.student, min(leaving, s.Date)); err != nil {
		return none, err
	}
	return s.begin(to)
}

// begin starts a new enrolment.
func (s *step) begin(to placement) (none records.Record, err error) {
	if to.AcademicYearID == "" {
		if to.AcademicYearID, err = s.yearFor(to.ClassID); err != nil {
			return none, err
		}
	}
	values, err := s.read(to)
	if err != nil {
		return none, err
	}
	values = values.With(statusField.To(enrolled), enteredField.To(s.Date), leftField.ToNull())
	return s.finish(enrolled, values, to.ClassID, func() error { return s.join(to.ClassID, s.Date) })
}

// stay undoes a departure. The enrolment goes on, and so do the places that it ended.
func (s *step) stay(to placement, leaving store.Date, ended endedPlaces) (none records.Record, err error) {
	years, err := school.Years(s.Context)
	if err != nil {
		return none, err
	}
	isOver := func(year school.Year) bool {
		return year.ID == yearField.Get(s.student) && year.EndsOn < s.Date
	}
	if to.AcademicYearID == "" && slices.ContainsFunc(years, isOver) {
		if to.AcademicYearID, err = s.yearFor(to.ClassID); err != nil {
			return none, err
		}
	}
	values, err := s.read(to)
	if err != nil {
		return none, err
	}
	// Someone who comes straight back into another class is not also put in those that they have left.
	isNamed := func(place students.ClassPlace) bool { return place.ClassID == string(to.ClassID) }
	if to.ClassID != "" && leaving <= s.Today() && !slices.ContainsFunc(ended.Places, isNamed) {
		ended.Places = nil
	}
	from := s.Date
	s.Date = leaving // So that it stands above the departure in the history.
	return s.finish(enrolled, values.With(statusField.To(enrolled), leftField.ToNull()), to.ClassID, func() error {
		if err := ended.giveBack(s.Context, s.student.ID()); err != nil {
			return err
		}
		return s.join(to.ClassID, from)
	})
}

// yearFor is the class's year, unless that is over. Otherwise it is the year that the date falls in
// or leads up to, if the caller reads the years.
func (s *step) yearFor(classID store.ID) (id store.ID, _ error) {
	if year, err := school.YearOfClass(s.Context, string(classID)); (year.ID != "" && s.Date <= year.Last) || err != nil {
		return year.ID, err
	}
	years, err := school.Years(s.Context)
	for _, year := range years {
		if s.Date <= year.EndsOn {
			id = store.ID(year.ID)
		}
	}
	return id, err
}
