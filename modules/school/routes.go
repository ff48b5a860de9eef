package school

import (
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store/lists"
)

func routes(r *httpapi.Router) {
	recordapi.MountLink(r, Posts)
	mountLookup(r, AcademicYears, "academic-years", "List the academic years flat, latest first", Years)
	mountLookup(r, Rooms, "rooms/types", "List the built-in room types", always(roomTypes()))
	mountLookup(r, Curricula, "curricula/presets", "List the built-in curriculum presets", always(curriculumPresets))
	mountDepartmentGrades(r)
}

type lookup[T any] func(*module.Context) ([]T, error)

func always[T any](all []T) lookup[T] { return func(*module.Context) ([]T, error) { return all, nil } }

func mountLookup[T any](r *httpapi.Router, entity *records.Entity, path, summary string, load lookup[T]) {
	list := httpapi.Run(func(c *module.Context, paging lists.Paging) (lists.List[T], error) {
		all, err := load(c)
		return lists.PageOf(all, paging), err
	})
	r.Group(entity.Label)
	r.GET(path, summary, list, httpapi.Needs(entity.ToRead(records.ConfigurationScope)), httpapi.Aggregate)
}

func mountDepartmentGrades(r *httpapi.Router) {
	const path = "departments/:id/grades"
	replay := httpapi.Handle(func(c *httpapi.Call, body strict.Groups) (records.Record, error) {
		return Grades.ShowCreated(c.Context, body, Grades.CreateAction, c.ResultID)
	})
	r.Group(Departments.Label)
	r.GET(path, "List the grades of a department", httpapi.RunOn(listGradesOf).Described(nil, Grades.ListSchema),
		httpapi.Needs(Grades.ToRead(records.ConfigurationScope)))
	r.POST(path, "Create a grade in a department",
		recordapi.Answering(Grades, httpapi.RunOn(createGradeIn).Described(Grades.CreateSchema, nil)),
		httpapi.Needs(Grades.To(Grades.CreateAction)), httpapi.Creates, httpapi.Replay(replay))
}
