package apikeys

import (
	"cmp"
	"time"

	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

const usualDays = 90

type newAPIKey struct {
	Name        string   `json:"name" validate:"notblank,line,max=100"`
	Days        *int     `json:"days" validate:"omitnil,min=1,max=365" doc:"How long it works; 90 by default."`
	Permissions []string `json:"permissions" validate:"max=1000" doc:"Narrows the key to these of your permissions. A write includes its read."`
}

type issuedAPIKey struct {
	apiKey
	Token *string `json:"token" doc:"Only its hash is kept, so a repeat by Idempotency-Key has null here."`
}

func create(c *httpapi.Call, input newAPIKey) (issuedAPIKey, error) {
	if input.Permissions != nil && len(input.Permissions) == 0 {
		return issuedAPIKey{}, fault.Invalid("permissions", textNoPermissions)
	}
	life := time.Duration(*cmp.Or(input.Days, new(usualDays))) * 24 * time.Hour
	id, token, err := c.Env.Tenancy.IssueKey(c.Tx, c.Caller, tenancy.NewKey{Name: input.Name, Life: life, Permissions: input.Permissions})
	if err != nil {
		return issuedAPIKey{}, err
	}
	c.ResultID = id
	issued, err := replay(c, nil)
	issued.Token = &token
	return issued, err
}

func replay(c *httpapi.Call, _ strict.Fields) (issuedAPIKey, error) {
	found, err := list(c, keyQuery{}, sqlpart.New("k.id = ? AND k.user_id = ?", c.ResultID, c.UserID))
	if len(found.Data) == 0 {
		return issuedAPIKey{}, fault.OrElse(err, fault.NotFound)
	}
	return issuedAPIKey{apiKey: found.Data[0]}, nil
}

func revokeOwn(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	return httpapi.None{}, c.RevokeOwnKey(c.Tx, c.ID("id"))
}

func revokeManaged(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	admin, err := c.Administer()
	if err != nil {
		return httpapi.None{}, err
	}
	return httpapi.None{}, admin.RevokeKey(c.ID("id"))
}
