// Package crm holds what was said to donors, and what is to be followed up.
package crm

import (
	"cmp"

	"steward/modules/donors"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const detailsScope = "details"

type interaction struct {
	Details struct {
		DonorID    store.ID   `label:"Donor" ref:"donors" is:"required,column,reach"`
		OccurredOn store.Date `label:"Date" is:"required,column"`
		Kind       string     `label:"Kind" is:"column" suggest:"call email meeting letter event"`
		Summary    string     `label:"Summary" is:"required,long,search,column"`
		FollowUpOn store.Date `label:"Follow up on" is:"column" after:"occurredOn"`
		IsDone     bool       `label:"Followed up" default:"false"`
	} `label:"Details" about:"What was said, and when to follow it up."`
	Others records.Others
}

// Interactions are the calls, letters and meetings with a donor.
var Interactions = records.Define[interaction](
	records.Names{Key: "interactions", Module: "crm", Label: "Interactions", Noun: "interaction"},
	donors.Through("interactions"), records.SortedBy("-details.occurredOn"),
)

// Module is the module crm.
var Module = records.Module{
	Entities: []*records.Entity{Interactions},
	Before:   map[*records.Entity]records.Rule{Interactions: reopen},
	Routes: func(r *httpapi.Router) {
		r.GET("interactions/follow-ups", "List the follow-ups that are due, oldest first",
			httpapi.Handle(listFollowUps).Described(nil, Interactions.ListSchema), httpapi.Read(Interactions.Entity, detailsScope))
	},
}

// reopen makes a follow-up that was done come due again when it is given another date.
func reopen(_ *httpapi.Call, change records.Change) error {
	const date, isDone = "details.followUpOn", "details.isDone"
	if change.Before[isDone] == true && change.After[date] != nil && change.Touches(date) {
		change.After[isDone] = false
	}
	return nil
}

type followUpQuery struct {
	records.ListQuery
	To store.Date `json:"to" doc:"Included; today by default."`
}

func listFollowUps(c *httpapi.Call, query followUpQuery) (records.Record, error) {
	query.Sort = cmp.Or(query.Sort, "details.followUpOn")
	readable := c.Access.To(Interactions.Entity).Readable(c.Viewer, "r.id", Interactions.ScopeBit(detailsScope))
	return Interactions.List(c, query.ListQuery, sqlpart.And(readable, sqlpart.New("NOT r.is_done AND r.follow_up_on <= ?", cmp.Or(query.To, c.Today()))))
}
