package admin

import (
	"slices"

	"steward/platform/access"
	"steward/platform/base/etag"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

type memberSummary struct {
	ID              string `json:"id" format:"uuid"`
	UserID          string `json:"userId" format:"uuid"`
	Email           string `json:"email"`
	Name            string `json:"name"`
	AccountIsActive bool   `json:"accountIsActive" doc:"False if the operator has deactivated the user everywhere."`
	memberTerms
	Profiles  []access.Profile         `json:"profiles"`
	Roles     []heldRole               `json:"roles"`
	Overrides []tenancy.MemberOverride `json:"overrides"`
	Warnings  []warning                `json:"warnings"`
	CreatedAt store.Instant            `json:"createdAt"`
	ETag      string                   `json:"etag" doc:"For If-Match."`
}

type heldRole struct {
	tenancy.MemberRole
	Label  string `json:"label"`
	Status string `json:"status" validate:"oneof=active upcoming ended"`
}

type memberQuery struct {
	lists.Paging
	Q           string             `json:"q" validate:"max=200" doc:"Words to find in names and emails."`
	Role        string             `json:"role" doc:"A role's key."`
	TenantRole  *access.TenantRole `json:"tenantRole"`
	IsActive    *bool              `json:"isActive"`
	HasWarnings *bool              `json:"hasWarnings" doc:"Whether a module or an own record is missing."`
}

func (q memberQuery) where() sqlpart.Part {
	conditions := []sqlpart.Part{identity.Matching("a", q.Q)}
	if q.Role != "" {
		conditions = append(conditions, sqlpart.New("m.id IN (SELECT member_id FROM {member_roles} held WHERE role_key = ?)", q.Role))
	}
	if q.TenantRole != nil {
		conditions = append(conditions, sqlpart.New("m.tenant_role = ?", *q.TenantRole))
	}
	if q.IsActive != nil {
		conditions = append(conditions, sqlpart.New("m.is_active = ?", *q.IsActive))
	}
	return sqlpart.And(conditions...)
}

const memberOrder = "a.last_name_key, a.first_name_key, a.email"

func listMembers(c *httpapi.Call, query memberQuery) (list lists.List[memberSummary], err error) {
	from := sqlpart.Concat("{members} m JOIN accounts a ON a.id = m.user_id WHERE ", query.where())
	if query.HasWarnings != nil {
		return listByWarnings(c, query, from)
	}
	page, err := lists.Query[struct{ ID store.ID }](c.Tx, query.Paging, sqlpart.New("m.id"), from, sqlpart.New(memberOrder))
	if err != nil {
		return list, err
	}
	ids := make([]store.ID, len(page.Data))
	for i, row := range page.Data {
		ids[i] = row.ID
	}
	list.Meta = page.Meta
	list.Data, err = summarize(c, ids)
	return list, err
}

// listByWarnings pages in memory, since warnings come from compiled access and not from SQL.
func listByWarnings(c *httpapi.Call, query memberQuery, from sqlpart.Part) (list lists.List[memberSummary], err error) {
	ids, err := store.Column[store.ID](c.Tx, sqlpart.Concat("SELECT m.id FROM ", from, " ORDER BY "+memberOrder))
	if err != nil {
		return list, err
	}
	var found []memberSummary
	for some := range slices.Chunk(ids, store.MaxListed) {
		summaries, err := summarize(c, some)
		if err != nil {
			return list, err
		}
		found = append(found, slices.DeleteFunc(summaries, func(summary memberSummary) bool {
			return (len(summary.Warnings) > 0) != *query.HasWarnings
		})...)
	}
	return lists.PageOf(found, query.Paging), nil
}

// summarize describes members in the order of their ids.
func summarize(c *httpapi.Call, ids []store.ID) ([]memberSummary, error) {
	admin, err := c.Administer()
	if err != nil {
		return nil, err
	}
	members, err := tenancy.LoadMembers(c.Tx, sqlpart.In("id", ids))
	if err != nil {
		return nil, err
	}
	accounts, err := tenancy.AccountsOf(c.Tx, members)
	if err != nil {
		return nil, err
	}
	linked, err := tenancy.LinkedEntities(c.Tx, sqlpart.In("id", ids))
	if err != nil {
		return nil, err
	}
	places := make(map[string]int, len(ids))
	for i, id := range slices.Backward(ids) {
		places[string(id)] = i
	}
	slices.SortFunc(members, func(a, b *tenancy.Member) int { return places[a.ID] - places[b.ID] })
	summaries := make([]memberSummary, len(members))
	for i, member := range members {
		account := accounts[member.UserID]
		compiled := admin.CallerOfLoaded(member, account, "").Access
		summaries[i] = summaryOf(c, member, account, compiled)
		summaries[i].Warnings = warningsOf(compiled, linked[member.ID], c.Tx.Now)
	}
	return summaries, nil
}

func summaryOf(c *httpapi.Call, member *tenancy.Member, account *identity.Account, compiled *access.Access) memberSummary {
	summary := memberSummary{
		ID: member.ID, UserID: member.UserID, Email: account.Email, Name: account.DisplayName(), AccountIsActive: account.IsActive,
		memberTerms: termsOf(member), Profiles: compiled.Profiles, Overrides: member.Overrides, CreatedAt: member.CreatedAt,
		ETag: etag.Version(member.AccessVersion),
	}
	roleSet := compiled.Subject.RoleSet
	for _, held := range member.Roles {
		role := heldRole{MemberRole: held, Label: held.RoleKey, Status: "active"}
		if known := roleSet.Role(held.RoleKey); known != nil {
			role.Label = known.Label
		}
		if held.Period().Ended(c.Tx.Now) {
			role.Status = "ended"
		} else if !held.Period().Covers(c.Tx.Now) {
			role.Status = "upcoming"
		}
		summary.Roles = append(summary.Roles, role)
	}
	return summary
}
