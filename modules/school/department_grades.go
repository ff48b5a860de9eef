package school

import (
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/records"
	"steward/platform/records/field"
)

func mountDepartmentGrades(r *httpapi.Router) {
	const path, departmentField = "departments/:id/grades", "configuration.departmentId"
	list := httpapi.Handle(func(c *httpapi.Call, query records.RecordQuery) (records.Record, error) {
		if err := Departments.RequireNameable(c.Context, c.ID("id")); err != nil {
			return records.Record{}, err
		}
		return Grades.ListReferring(c.Context, query, field.ID{Of: field.Text{Key: records.At(departmentField)}}, c.ID("id"))
	})
	create := httpapi.Handle(func(c *httpapi.Call, body strict.Groups) (records.Record, error) {
		if err := Departments.RequireNameable(c.Context, c.ID("id")); err != nil {
			return records.Record{}, err
		}
		return Grades.Create(c.Context, body, "create", records.Values{records.At(departmentField): c.ID("id")})
	})
	replay := httpapi.Handle(func(c *httpapi.Call, body strict.Groups) (records.Record, error) {
		return Grades.ShowCreated(c.Context, body, "create", c.ResultID)
	})
	r.Group(Departments.Label)
	r.GET(path, "List the grades of a department", list.Described(nil, Grades.ListSchema),
		httpapi.Needs(Grades.ToRead(records.ConfigurationScope)))
	r.POST(path, "Create a grade in a department", recordapi.Answering(Grades, create.Described(Grades.CreateSchema, nil)),
		httpapi.Needs(Grades.To("create")), httpapi.Creates, httpapi.Replay(replay))
}
