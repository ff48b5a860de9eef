package school

import (
	"steward/platform/base/strict"
	"steward/platform/module"
	"steward/platform/records"
)

func listGradesOf(c *module.Context, departmentID string, query records.RecordQuery) (records.Record, error) {
	if err := Departments.RequireNameable(c, departmentID); err != nil {
		return records.Record{}, err
	}
	return Grades.ListReferring(c, query, Grade.Configuration.DepartmentID, departmentID)
}

func createGradeIn(c *module.Context, departmentID string, body strict.Groups) (records.Record, error) {
	if err := Departments.RequireNameable(c, departmentID); err != nil {
		return records.Record{}, err
	}
	return Grades.Create(c, body, Grades.CreateAction, Grade.Configuration.DepartmentID.To(departmentID))
}
