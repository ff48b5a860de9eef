package enrollment

import (
	"steward/modules/students"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
)

func routes(r *httpapi.Router) {
	writers := httpapi.Needs(History.Writers())
	mountStep := func(verb, summary string, endpoint httpapi.Endpoint) {
		r.POST("students/:id/"+verb, summary, recordapi.Answering(students.Students, endpoint),
			writers, recordapi.ShowAgain(students.Students))
	}
	r.Group(History.Label)
	mountStep("enroll", "Enrol an applicant or a former student, or undo a departure", httpapi.RunOn(enroll))
	mountStep("move", "Move a student to another grade, department or class", httpapi.RunOn(move))
	mountStep("withdraw", "Record that a student leaves or graduates", httpapi.RunOn(withdraw))
	r.GET("classes/:id/placement", "Read the year and grade of a class, to place a student in it",
		httpapi.RunByID(readPlacement), writers, httpapi.Aggregate)

	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (*rollover, error) {
		return readRollover(c.Context, c.ResultID)
	})
	r.Group("Year rollover")
	r.GET("rollovers", "List the years that have been rolled over",
		httpapi.Run(listRollovers), writers, httpapi.Aggregate)
	r.POST("rollovers/preview", "See what a rollover would do to each student",
		httpapi.Run(preview), writers, httpapi.Aggregate, httpapi.Repeatable)
	r.POST("rollovers", "Roll every student over into a new year",
		httpapi.Run(commit), writers, httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay))
}
