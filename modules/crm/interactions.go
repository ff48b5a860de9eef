package crm

import (
	"cmp"

	"steward/modules/donors"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
)

const detailsScope = "details"

type interaction struct {
	Details struct {
		DonorID    field.ID   `label:"Donor" ref:"donors" is:"required,column"`
		OccurredOn field.Date `label:"Date" is:"required,column"`
		Kind       field.Text `label:"Kind" is:"column" suggest:"call email meeting letter event"`
		Summary    field.Text `label:"Summary" is:"required,long,search,column"`
		FollowUpOn field.Date `label:"Follow up on" is:"column" after:"occurredOn"`
		IsDone     field.Bool `label:"Followed up" default:"false"`
	} `label:"Details" about:"What was said, and when to follow it up."`
	Others records.Others
}

// Interaction names the fields of an interaction.
var Interaction = field.Declare[interaction]()

// Interactions are the calls, letters and meetings with a donor.
var Interactions = records.Define[interaction](
	records.Names{Key: "interactions", Module: "crm", Label: "Interactions", Noun: "interaction"},
	records.Personal,
	donors.Through(records.Unguarded("interactions", "a reach finds the interactions of donors")),
	records.SortedBy("-details.occurredOn"),
)

// reopen makes a follow-up that was done come due again when it is given another date.
func reopen(_ *module.Context, change records.Change) error {
	date, isDone := Interaction.Details.FollowUpOn, Interaction.Details.IsDone
	if isDone.Get(change.Before) && date.IsSet(change.After) && change.Touches(date) {
		isDone.Set(change.After, false)
	}
	return nil
}

type followUpQuery struct {
	records.ListQuery
	To store.Date `json:"to" doc:"Included; today by default."`
}

func listFollowUps(c *module.Context, query followUpQuery) (records.Record, error) {
	details := Interaction.Details
	query.Sort = cmp.Or(query.Sort, details.FollowUpOn.Path())
	due := Interactions.Rows(c, detailsScope).Where(details.IsDone.Is(false), details.FollowUpOn.AtMost(cmp.Or(query.To, c.Today())))
	return Interactions.ListAmong(c, query.ListQuery, due)
}
