package donors

import (
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

func previewMerge(c *module.Context, id, otherID string) (records.Record, error) {
	if _, err := permitPair(c, id, otherID); err != nil {
		return records.Record{}, err
	}
	return Donors.PreviewMerge(c, merging, records.Target{ID: id}, otherID, combine)
}

// assignee is known by name, and never by email.
type assignee struct {
	ID   string  `json:"id" format:"uuid" doc:"The member's id."`
	Name *string `json:"name"`
}

// listAssignees tells whoever merges whose donor a merge would take away.
func listAssignees(c *module.Context, id string, paging lists.Paging) (none lists.List[assignee], err error) {
	if _, err := c.Require(merging, id); err != nil {
		return none, err
	}
	assigned := sqlpart.Concat(records.Unguarded("members", "whoever merges is told the names of a donor's fundraisers"),
		" m WHERE m.id IN (", tenancy.AssigneesOf(Donors.Key, id), ")")
	return lists.Query[assignee](c.Tx, paging, sqlpart.Concat("m.id, ", records.UserName("m.user_id"), " AS name"),
		assigned, sqlpart.Concat(records.UserNameKey("m.user_id"), " NULLS LAST, m.id"))
}
