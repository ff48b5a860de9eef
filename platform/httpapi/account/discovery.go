package account

import (
	"steward/platform/access"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/imports"
	"steward/platform/records"
)

type currentUser struct {
	User struct {
		ID              string         `json:"id" format:"uuid"`
		Email           string         `json:"email"`
		FirstName       string         `json:"firstName"`
		LastName        string         `json:"lastName"`
		TenantID        string         `json:"tenantId" format:"uuid"`
		Roles           []string       `json:"roles" doc:"Those in force under the active profile."`
		ActiveProfile   access.Profile `json:"activeProfile"`
		IsPlatformAdmin bool           `json:"isPlatformAdmin"`
	} `json:"user"`
	AccessTokenExpiresAt int64 `json:"accessTokenExpiresAt" doc:"Unix seconds."`
}

func me(c *httpapi.Call, _ httpapi.None) (answer currentUser, err error) {
	account, err := identity.FindAccount(c.Tx, c.UserID)
	if err != nil {
		return answer, err
	}
	user := &answer.User
	user.ID, user.Email, user.FirstName, user.LastName = account.ID, account.Email, account.FirstName, account.LastName
	user.TenantID, user.Roles, user.ActiveProfile, user.IsPlatformAdmin = c.Tenant.ID, c.Access.Roles, c.Access.Profile, actsAsPlatformAdmin(account, c.Session)
	answer.AccessTokenExpiresAt = c.Claims.ExpiresAt.Unix()
	return answer, nil
}

type entityPermissions struct {
	records.Allowed
	CustomFieldDefinitions []records.Definition `json:"customFieldDefinitions" doc:"Those of the readable scopes."`
}

type discovery struct {
	registry  *records.Registry
	importers []*imports.Importer
}

func (d discovery) permissions(c *httpapi.Call, _ httpapi.None) (map[string]entityPermissions, error) {
	held := map[string]entityPermissions{}
	for _, entity := range c.Env.Tenancy.Catalog.Entities {
		if union := c.Access.To(entity).Union; !union.IsEmpty() {
			held[entity.Key] = entityPermissions{Allowed: records.AllowedBy(entity, union)}
		}
	}
	custom, err := d.registry.CustomFields(c.Context)
	for _, field := range custom {
		entity := held[field.Entity]
		entity.CustomFieldDefinitions = append(entity.CustomFieldDefinitions, field.Definition)
		held[field.Entity] = entity
	}
	return held, err
}

type memberAccess struct {
	UserID             string            `json:"userId" format:"uuid"`
	CompanyID          string            `json:"companyId" format:"uuid" doc:"The tenant."`
	TokenVersion       int64             `json:"tokenVersion"`
	AccessVersion      int64             `json:"accessVersion"`
	EntitlementVersion int64             `json:"entitlementVersion"`
	TenantRole         access.TenantRole `json:"tenantRole" doc:"Under a personal profile, never above USER."`
	Modules            []string          `json:"modules"`
	Permissions        []string          `json:"permissions"`
	Delegation         ownDelegation     `json:"delegation"`
}

type ownDelegation struct {
	access.Policy
	CanBuyAddons bool `json:"canBuyAddons"`
}

func describeAccess(c *httpapi.Call, _ httpapi.None) (memberAccess, error) {
	delegation := ownDelegation{CanBuyAddons: c.Access.IsOwner()}
	if c.Access.IsManager() {
		delegation.Policy = c.Access.Delegation
	}
	return memberAccess{
		UserID: c.UserID, CompanyID: c.Tenant.ID,
		TokenVersion: c.TokenVersion, AccessVersion: c.AccessVersion, EntitlementVersion: c.Tenant.EntitlementVersion,
		TenantRole: c.Access.TenantRole, Modules: c.Access.Modules, Permissions: access.Names(c.Access.Permissions()), Delegation: delegation,
	}, nil
}
