package students

import (
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
)

type studentQuery struct {
	records.RecordQuery
	AcademicYearID store.ID `json:"academicYearId" doc:"Short for filter[enrollment.academicYearId]."`
}

func listStudents(c *module.Context, query studentQuery) (records.Record, error) {
	return Students.ListReferring(c, query.RecordQuery, Student.Enrollment.AcademicYearID, string(query.AcademicYearID))
}
