package enrollment

import (
	"cmp"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// classPlacement is the year and grade for which a class is meant. Whoever enrols may know it.
type classPlacement struct {
	AcademicYearID   *store.ID `json:"academicYearId"`
	AcademicYearName *string   `json:"academicYearName"`
	GradeID          *store.ID `json:"gradeId"`
	GradeName        *string   `json:"gradeName"`
}

func placementOf(c *module.Context, classID string) (class classPlacement, err error) {
	classes := records.Unguarded("classes", "whoever enrols may know the year and grade of a class")
	_, err = c.Tx.One(sqlpart.Concat(
		"SELECT academic_year_id, ", school.AcademicYears.NameOf(c.Caller, "class.academic_year_id"),
		", grade_id, ", school.Grades.NameOf(c.Caller, "class.grade_id"),
		" FROM ", classes, sqlpart.New(" class WHERE id = ?", classID)),
		&class.AcademicYearID, &class.AcademicYearName, &class.GradeID, &class.GradeName)
	return class, err
}

func readPlacement(c *module.Context, classID string) (classPlacement, error) {
	if err := History.Writers().CheckUnion(c.Access); err != nil {
		return classPlacement{}, err
	}
	if err := school.Classes.RequireNameable(c, classID); err != nil {
		return classPlacement{}, err
	}
	return placementOf(c, classID)
}

// withClassGrade gives a student who has no grade that of the class, unless it is another year's.
func withClassGrade(c *module.Context, student records.Values, to placement) (placement, error) {
	if to.ClassID == "" || to.GradeID != "" || gradeField.IsSet(student) {
		return to, nil
	}
	class, err := placementOf(c, string(to.ClassID))
	classYear := store.Text(class.AcademicYearID)
	year := cmp.Or(to.AcademicYearID, store.ID(yearField.Get(student)), classYear)
	if class.GradeID != nil && (classYear == "" || classYear == year) {
		to.GradeID, to.AcademicYearID = *class.GradeID, year
	}
	return to, err
}

// followPlace is withClassGrade for a student who is added from the class's page.
func followPlace(c *module.Context, write records.LinkWrite) error {
	if write.Step != "" || write.Period == nil {
		return nil
	}
	studentID, classID, period := write.OwnerID, write.OtherID, *write.Period
	student, err := students.Students.Rows(c, scope).Where(field.RowID.Is(studentID)).First()
	if student == nil || hasLeft(student) || !goesOnAfter(students.ClassPlace{Period: period}, c.Today()) {
		return err
	}
	s := &step{Context: c, student: student}
	values, err := s.values(placement{ClassID: store.ID(classID)})
	if len(values) == 0 || err != nil {
		return err
	}
	if err := students.Students.Set(c, placementStep, map[string]records.Values{s.student.ID(): values}); err != nil {
		return err
	}
	day := max(store.Text(period.ValidFrom), c.Today())
	return addEvents(c, newEvent(c, student.With(values), "moved", day).With(Event.ClassID.To(classID)))
}
