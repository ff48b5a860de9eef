package fees

import (
	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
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
	shown := students.Students.Rows(c, students.EnrollmentScope).Where(field.RowID.OneOf(ids...))
	grade := sqlpart.New("grade_id")
	if o.GradeID != "" {
		grade = sqlpart.New("CAST(? AS TEXT)", o.GradeID)
	}
	found := map[string]standing{}
	query := sqlpart.Concat("SELECT id, student_number, status, exit_date, ", school.Grades.NameOf(c.Caller, "listed.grade_id"),
		" FROM (", shown.Select("id, student_number, status, exit_date, ", grade, " AS grade_id"), ") listed")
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
	held := students.Places.Rows(c).Where(sqlpart.In("r.student_id", ids),
		sqlpart.New("r.valid_until IS NULL OR r.valid_until > ?", o.IssuedOn))
	inYear := sqlpart.True
	if o.AcademicYearID != "" {
		inYear = sqlpart.New("class.academic_year_id IS NULL OR class.academic_year_id = ?", o.AcademicYearID)
	}
	classes := records.Unguarded("classes", "the classes of other years are left out, also for those who only name classes")
	query = sqlpart.Concat("SELECT DISTINCT place.student_id, ", school.Classes.NameOf(c.Caller, "class.id"), " AS name",
		" FROM ", held.As("place"), " JOIN ", classes, " class ON class.id = place.class_id",
		" WHERE ", inYear, " ORDER BY name")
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
