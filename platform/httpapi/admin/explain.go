package admin

import (
	"steward/platform/access"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/tenancy"
)

type explainQuery struct {
	MemberID   store.ID        `json:"memberId" validate:"required"`
	Permission string          `json:"permission" validate:"required"`
	RecordID   store.ID        `json:"recordId" doc:"Without one, the answer is whether the permission holds on any record."`
	Profile    *access.Profile `json:"profile" doc:"The member's default if absent."`
}

func (h handlers) explain(c *httpapi.Call, query explainQuery) (access.Explanation, error) {
	admin, err := c.Administer()
	if err != nil {
		return access.Explanation{}, err
	}
	inquiry := tenancy.Inquiry{MemberID: string(query.MemberID), Permission: query.Permission, RecordID: string(query.RecordID), Profile: store.Text(query.Profile)}
	return admin.Explain(inquiry, h.registry.Name)
}

type whoCanQuery struct {
	lists.Paging
	Entity   string   `json:"entity" validate:"required"`
	RecordID store.ID `json:"recordId" validate:"required"`
}

func whoCan(c *httpapi.Call, query whoCanQuery) (list lists.List[tenancy.Viewer], err error) {
	admin, err := c.Administer()
	if err != nil {
		return list, err
	}
	viewers, err := admin.WhoCan(query.Entity, string(query.RecordID))
	return lists.PageOf(viewers, query.Paging), err
}
