package marks

import (
	"steward/platform/base/etag"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/records"
)

func routes(r *httpapi.Router) {
	readers, writers := httpapi.Needs(Marks.Readers()), httpapi.Needs(Marks.Writers())
	recordapi.MountAcross(r, Marks, "marks", "List the marks of all students")
	r.GET("classes/:id/marks", "Read a class's grid of marks, with averages",
		httpapi.RunByID(readGrid), readers, httpapi.Aggregate)
	r.PUT("classes/:id/marks", "Save cells of a class's grid, all or none",
		httpapi.RunOn(saveGrid), writers, httpapi.Aggregate)
	r.GET("students/:id/report-card", "Read a student's report card",
		httpapi.RunOn(readReportCard), readers, httpapi.Aggregate)
	assessmentRoutes(r)
}

func assessmentRoutes(r *httpapi.Router) {
	const path, one = "classes/:id/assessments", "classes/:id/assessments/:childId"
	readers, writers := httpapi.Needs(Marks.Readers()), httpapi.Needs(Marks.Writers())
	read := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (*Assessment, error) {
		found, err := readAssessment(c.Context, recordapi.Target(c))
		return tagged(c, found), err
	})
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (*Assessment, error) {
		found, err := readAssessment(c.Context, records.Target{ID: c.ResultID, ParentID: c.ID("id")})
		return tagged(c, found), err
	})
	change := httpapi.HandlePatch(func(c *httpapi.Call, patch strict.Patch[Assessment]) (*Assessment, error) {
		changed, err := changeAssessment(c.Context, recordapi.Target(c), patch)
		return tagged(c, changed), err
	})
	remove := httpapi.Handle(func(c *httpapi.Call, none httpapi.None) (httpapi.None, error) {
		deleted, err := deleteAssessment(c.Context, recordapi.Target(c))
		tagged(c, deleted)
		return none, err
	})
	r.GET(path, "List the assessments of a class", httpapi.RunOn(listAssessments), readers, httpapi.Aggregate)
	r.GET(one, "Read an assessment", read, readers, httpapi.Aggregate)
	r.POST(path, "Add an assessment to a class",
		httpapi.RunOn(createAssessment), writers, httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay))
	r.PATCH(one, "Change, publish or unpublish an assessment", change, writers, httpapi.Aggregate, httpapi.Conditional)
	r.DELETE(one, "Delete an assessment that has no marks", remove, writers, httpapi.Conditional)
}

// tagged gives the answer the ETag of an assessment, if there is one.
func tagged(c *httpapi.Call, a *Assessment) *Assessment {
	if a != nil {
		c.Header().Set("ETag", etag.Version(a.Version))
	}
	return a
}
