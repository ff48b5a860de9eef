package donors

import (
	"steward/platform/access"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/store/sqlpart"
)

func previewMerge(c *httpapi.Call, _ httpapi.None) (records.Record, error) {
	if _, err := permitPair(c); err != nil {
		return records.Record{}, err
	}
	return Donors.PreviewMerge(c, c.ID("otherId"), combine)
}

// assignee is known by name, and never by email.
type assignee struct {
	ID   string  `json:"id" format:"uuid" doc:"The member's id."`
	Name *string `json:"name"`
}

// listAssignees tells whoever merges whose donor a merge would take away.
func listAssignees(c *httpapi.Call, paging httpapi.Paging) (none httpapi.List[assignee], err error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return none, err
	}
	assigned := sqlpart.New(`{members} m WHERE m.id IN
		(SELECT member_id FROM {member_ties} tie WHERE record_id = ? AND entity = ? AND kind = ?)`,
		c.ID("id"), Donors.Key, string(access.Assignment))
	return httpapi.Query[assignee](c.Tx, paging, sqlpart.Concat("m.id, ", records.UserName("m.user_id"), " AS name"),
		assigned, sqlpart.Concat(records.UserNameKey("m.user_id"), " NULLS LAST, m.id"))
}
