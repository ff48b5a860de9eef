package admin

import (
	"slices"

	"steward/platform/access"
	"steward/platform/base/etag"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/tenancy"
)

type ownTenant struct {
	tenancy.Tenant
	Entitlements    []string        `json:"entitlements"`
	AvailableAddOns []access.Bundle `json:"availableAddOns"`
	ETag            string          `json:"etag" doc:"For If-Match, when changing the settings."`
}

func describeTenant(c *httpapi.Call, tenant *tenancy.Tenant) *ownTenant {
	catalog := c.Env.Tenancy.Catalog
	return &ownTenant{*tenant, tenant.Entitlements(catalog, c.Tx.Now), catalog.AddOns, etag.Of(tenant.Settings)}
}

func readTenant(c *httpapi.Call, _ httpapi.None) (*ownTenant, error) {
	return describeTenant(c, c.Tenant), nil
}

func editTenant(c *httpapi.Call, change func(*tenancy.Tenant) error) (*ownTenant, error) {
	admin, err := c.Administer()
	if err != nil {
		return nil, err
	}
	tenant, _, err := admin.ChangeTenant(change)
	if err != nil {
		return nil, err
	}
	return describeTenant(c, tenant), nil
}

func changeTenant(c *httpapi.Call, patch strict.Patch[tenancy.Settings]) (*ownTenant, error) {
	return editTenant(c, func(tenant *tenancy.Tenant) error {
		if err := c.IfMatch().Check(etag.Of(tenant.Settings)); err != nil {
			return err
		}
		return patch(&tenant.Settings)
	})
}

func takeAddOn(c *httpapi.Call, _ httpapi.None) (*ownTenant, error) {
	return editTenant(c, func(tenant *tenancy.Tenant) error {
		tenant.AddOns = append(tenant.AddOns, c.Param("key"))
		return nil
	})
}

func dropAddOn(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	_, err := editTenant(c, func(tenant *tenancy.Tenant) error {
		if !slices.Contains(tenant.AddOns, c.Param("key")) {
			return fault.NotFound
		}
		tenant.AddOns = access.Without(tenant.AddOns, []string{c.Param("key")})
		return nil
	})
	return httpapi.None{}, err
}
