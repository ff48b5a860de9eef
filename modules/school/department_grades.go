package school

import (
	"steward/platform/guard"
	"steward/platform/records"
	"steward/platform/store"
)

func mountDepartmentGrades(r *guard.Router) {
	const path, departmentField = "departments/:id/grades", "configuration.departmentId"
	list := guard.Handle(func(c *guard.Call, query records.RecordQuery) (records.Record, error) {
		if err := Departments.RequireNameable(c, c.ID("id")); err != nil {
			return records.Record{}, err
		}
		return Grades.ListReferring(c, query, departmentField, store.ID(c.ID("id")))
	})
	create := guard.Handle(func(c *guard.Call, body guard.Groups) (records.Record, error) {
		if err := Departments.RequireNameable(c, c.ID("id")); err != nil {
			return records.Record{}, err
		}
		return Grades.Create(c, body, "create", records.Values{departmentField: c.ID("id")})
	})
	replay := guard.Handle(func(c *guard.Call, _ guard.Groups) (records.Record, error) {
		return Grades.Show(c, c.ResultID)
	})
	r.Group(Departments.Label)
	r.GET(path, "List the grades of a department", list.Described(nil, Grades.ListSchema),
		guard.Read(Grades.Entity, records.ConfigurationScope))
	r.POST(path, "Create a grade in a department", Grades.Answering(create.Described(Grades.CreateSchema, nil)),
		guard.Action(Grades.Entity, "create"), guard.Creates, guard.Replay(replay))
}
