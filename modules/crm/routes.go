package crm

import "steward/platform/httpapi"

func routes(r *httpapi.Router) {
	r.GET("interactions/follow-ups", "List the follow-ups that are due, oldest first",
		httpapi.Run(listFollowUps).Described(nil, Interactions.ListSchema), httpapi.Needs(Interactions.ToRead(detailsScope)))
}
