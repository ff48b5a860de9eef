package donors

import (
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
)

func routes(r *httpapi.Router) {
	const judged = "donors/:id/not-duplicates/:otherId"
	mergers := httpapi.Needs(merging)
	forget := onPair(func(c *module.Context, id, otherID string) (none httpapi.None, _ error) {
		return none, forgetDistinction(c, id, otherID)
	})
	r.Group(Donors.Label)
	r.GET("donors/duplicates", "List pairs that may be one donor, likeliest first",
		httpapi.Run(listDuplicates), mergers, httpapi.Aggregate)
	r.GET("donors/lookalikes", "List the donors whom you read that a new one may repeat, likeliest first",
		httpapi.Run(listLookalikes), httpapi.Needs(Donors.To("create")), httpapi.Aggregate)
	r.GET("donors/:id/merge-preview/:otherId", "Read this donor as merging the other into it would leave it",
		recordapi.Answering(Donors, onPair(previewMerge)), mergers)
	r.GET("donors/:id/assignees", "List the members to whom a donor is assigned",
		httpapi.RunOn(listAssignees), mergers, httpapi.Aggregate)
	r.PUT(judged, "Remember that two donors are not the same", onPair(distinguish), mergers, httpapi.Aggregate)
	r.DELETE(judged, "Forget that two donors are not the same", forget, mergers)
	r.POST("donors/:id/merge", "Merge a duplicate into this donor", recordapi.Answering(Donors, recordapi.RunOnTarget(merge)),
		mergers, recordapi.ShowAgain(Donors), httpapi.Conditional)
}

func onPair[Out any](work func(c *module.Context, id, otherID string) (Out, error)) httpapi.Endpoint {
	return httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (Out, error) {
		return work(c.Context, c.ID("id"), c.ID("otherId"))
	})
}
