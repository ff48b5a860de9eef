package students

import (
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/store"
)

type studentQuery struct {
	records.RecordQuery
	AcademicYearID store.ID `json:"academicYearId" doc:"Short for filter[enrollment.academicYearId]."`
}

func listStudents(students *records.Entity) httpapi.Endpoint {
	return httpapi.Handle(func(c *httpapi.Call, query studentQuery) (records.Record, error) {
		return students.ListReferring(c, query.RecordQuery, "enrollment.academicYearId", query.AcademicYearID)
	})
}
