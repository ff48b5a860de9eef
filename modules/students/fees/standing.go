package fees

import (
	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// standing is what a preview shows of a student's enrolment, to those who read it.
type standing struct {
	StudentNumber *string     `json:"studentNumber"`
	Status        *string     `json:"status" validate:"omitnil,oneof=applicant enrolled withdrawn graduated"`
	ExitDate      *store.Date `json:"exitDate"`
	GradeName     *string     `json:"gradeName" doc:"In the year that is invoiced."`
	ClassNames    []string    `json:"classNames" doc:"Those of that year, or of none, that they have not left."`
}

func (o *batchOrder) standings(c *module.Context, ids []string) (map[string]standing, error) {
	readable := students.Granted(c).Readable(c.Viewer, "r.id", students.Students.ScopeBit(students.EnrollmentScope))
	shown, grade := sqlpart.And(sqlpart.In("r.id", ids), readable), sqlpart.New("grade_id")
	if o.GradeID != "" {
		grade = sqlpart.New("CAST(? AS TEXT)", o.GradeID)
	}
	found := map[string]standing{}
	query := sqlpart.Concat("SELECT id, student_number, status, exit_date, ", school.Grades.NameOf(c.Caller, "listed.grade_id"),
		" FROM (SELECT id, student_number, status, exit_date, ", grade, " AS grade_id FROM {students} r WHERE ", shown, ") listed")
	err := c.Tx.Each(query, func(row store.Row) error {
		var id string
		var s standing
		err := row.Scan(&id, &s.StudentNumber, &s.Status, &s.ExitDate, &s.GradeName)
		found[id] = s
		return err
	})
	if err != nil {
		return nil, err
	}
	held := sqlpart.New("place.valid_until IS NULL OR place.valid_until > ?", o.IssuedOn)
	if o.AcademicYearID != "" {
		held = sqlpart.And(held, sqlpart.New("class.academic_year_id IS NULL OR class.academic_year_id = ?", o.AcademicYearID))
	}
	query = sqlpart.Concat("SELECT DISTINCT r.id, ", school.Classes.NameOf(c.Caller, "class.id"), " AS name FROM {students} r",
		" JOIN {class_students} place ON place.student_id = r.id JOIN {classes} class ON class.id = place.class_id",
		" WHERE ", sqlpart.And(shown, held), " ORDER BY name")
	return found, c.Tx.Each(query, func(row store.Row) error {
		var id string
		var name *string
		err := row.Scan(&id, &name)
		if s := found[id]; name != nil {
			s.ClassNames = append(s.ClassNames, *name)
			found[id] = s
		}
		return err
	})
}
