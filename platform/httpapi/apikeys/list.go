package apikeys

import (
	"steward/platform/access"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

type apiKey struct {
	ID          string         `json:"id" format:"uuid"`
	Name        string         `json:"name"`
	MemberID    string         `json:"memberId" format:"uuid"`
	MemberName  string         `json:"memberName"`
	MemberEmail string         `json:"memberEmail"`
	Profile     access.Profile `json:"profile"`
	Permissions *[]string      `json:"permissions" doc:"Null for all that the member holds at the time of a request."`
	Status      string         `json:"status" validate:"oneof=active expired revoked"`
	LacksMfa    bool           `json:"lacksMfa" doc:"The key is refused, since the tenant requires a second factor and it was made without one."`
	CreatedAt   store.Instant  `json:"createdAt"`
	ExpiresAt   store.Instant  `json:"expiresAt"`
	LastUsedAt  *store.Instant `json:"lastUsedAt" doc:"To within a minute."`
	RevokedAt   *store.Instant `json:"revokedAt" doc:"Null also for a key that ended with the account's credentials."`
}

type keyQuery struct {
	lists.Paging
	Status *string `json:"status" validate:"omitnil,oneof=active expired revoked"`
}

type managedQuery struct {
	keyQuery
	MemberID store.ID `json:"memberId"`
}

func listOwn(c *httpapi.Call, query keyQuery) (lists.List[apiKey], error) {
	return list(c, query, sqlpart.New("k.user_id = ?", c.UserID))
}

func listManaged(c *httpapi.Call, query managedQuery) (lists.List[apiKey], error) {
	where := sqlpart.In("m.tenant_role", c.ManagedRanks())
	if query.MemberID != "" {
		where = sqlpart.And(where, sqlpart.New("m.id = ?", query.MemberID))
	}
	return list(c, query.keyQuery, where)
}

type keyRow struct {
	tenancy.APIKey
	MemberID, Status string
}

func list(c *httpapi.Call, query keyQuery, where sqlpart.Part) (keys lists.List[apiKey], err error) {
	status := tenancy.KeyStatus(c.Tx)
	if query.Status != nil {
		where = sqlpart.And(where, sqlpart.Concat(status, sqlpart.New(" = ?", *query.Status)))
	}
	page, err := lists.Query[keyRow](c.Tx, query.Paging, sqlpart.Concat("k.*, m.id AS member_id, ", status, " AS status"),
		sqlpart.Concat(tenancy.KeysWithAccounts, " JOIN {members} m ON m.user_id = k.user_id WHERE ", where), sqlpart.New("k.id DESC"))
	if err != nil {
		return keys, err
	}
	var userIDs []string
	for _, row := range page.Data {
		userIDs = append(userIDs, row.UserID)
	}
	accounts, err := identity.FindAccounts(c.Tx, userIDs)
	if err != nil {
		return keys, err
	}
	keys.Meta = page.Meta
	for _, row := range page.Data {
		keys.Data = append(keys.Data, row.describe(accounts[row.UserID], c.Tenant))
	}
	return keys, nil
}

func (k *keyRow) describe(account *identity.Account, tenant *tenancy.Tenant) apiKey {
	shown := apiKey{
		ID: k.ID, Name: k.Name, MemberID: k.MemberID, MemberName: account.DisplayName(), MemberEmail: account.Email,
		Profile: k.Profile, Status: k.Status, LacksMfa: tenant.RequireMfa && !k.PassedMfa,
		CreatedAt: k.CreatedAt, ExpiresAt: k.ExpiresAt, LastUsedAt: k.LastUsedAt, RevokedAt: k.RevokedAt,
	}
	if k.Permissions != nil {
		shown.Permissions = new(k.Narrowing())
	}
	return shown
}
