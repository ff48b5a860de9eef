// Package jobsapi serves each member's own long jobs.
package jobsapi

import (
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/jobs"
)

// Routes declares the routes of this package.
func Routes(r *httpapi.Router) {
	r.Group("Jobs")
	r.GET("jobs", "List your long jobs of the last 30 days, newest first", httpapi.Run(jobs.List), httpapi.Members)
	r.GET("jobs/:id", "Read the progress and result of one of your jobs", httpapi.RunByID(jobs.Read), httpapi.Members)
	r.POST("jobs/:id/cancel", "Stop one of your jobs; what it has done stays done",
		httpapi.RunByID(jobs.Cancel), httpapi.Members, Replay)
}

// Replay answers a repeated POST with its job, as that job now stands.
var Replay = httpapi.Replay(httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (jobs.JobReport, error) {
	return jobs.Read(c.Context, c.ResultID)
}))
