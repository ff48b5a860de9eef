package school

import (
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/store"
)

func mountDepartmentGrades(r *httpapi.Router) {
	const path, departmentField = "departments/:id/grades", "configuration.departmentId"
	list := httpapi.Handle(func(c *httpapi.Call, query records.RecordQuery) (records.Record, error) {
		if err := Departments.RequireNameable(c, c.ID("id")); err != nil {
			return records.Record{}, err
		}
		return Grades.ListReferring(c, query, departmentField, store.ID(c.ID("id")))
	})
	create := httpapi.Handle(func(c *httpapi.Call, body httpapi.Groups) (records.Record, error) {
		if err := Departments.RequireNameable(c, c.ID("id")); err != nil {
			return records.Record{}, err
		}
		return Grades.Create(c, body, "create", records.Values{departmentField: c.ID("id")})
	})
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Groups) (records.Record, error) {
		return Grades.Show(c, c.ResultID)
	})
	r.Group(Departments.Label)
	r.GET(path, "List the grades of a department", list.Described(nil, Grades.ListSchema),
		httpapi.Read(Grades.Entity, records.ConfigurationScope))
	r.POST(path, "Create a grade in a department", Grades.Answering(create.Described(Grades.CreateSchema, nil)),
		httpapi.Action(Grades.Entity, "create"), httpapi.Creates, httpapi.Replay(replay))
}
