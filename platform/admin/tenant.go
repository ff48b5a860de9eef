package admin

import (
	"slices"

	"steward/platform/access"
	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/tenancy"
)

type ownTenant struct {
	tenancy.Tenant
	Entitlements    []string        `json:"entitlements"`
	AvailableAddOns []access.Bundle `json:"availableAddOns"`
	ETag            string          `json:"etag" doc:"For If-Match, when changing the settings."`
}

func describeTenant(c *guard.Call, tenant *tenancy.Tenant) *ownTenant {
	catalog := c.Env.Tenancy.Catalog
	return &ownTenant{*tenant, tenant.Entitlements(catalog, c.Tx.Now), catalog.AddOns, guard.ETagOf(tenant.Settings)}
}

func readTenant(c *guard.Call, _ guard.None) (*ownTenant, error) {
	return describeTenant(c, c.Tenant), nil
}

func editTenant(c *guard.Call, change func(*tenancy.Tenant) error) (*ownTenant, error) {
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

func changeTenant(c *guard.Call, patch guard.Patch[tenancy.Settings]) (*ownTenant, error) {
	return editTenant(c, func(tenant *tenancy.Tenant) error {
		if err := c.CheckIfMatch(guard.ETagOf(tenant.Settings)); err != nil {
			return err
		}
		return patch(&tenant.Settings)
	})
}

func takeAddOn(c *guard.Call, _ guard.None) (*ownTenant, error) {
	return editTenant(c, func(tenant *tenancy.Tenant) error {
		tenant.AddOns = append(tenant.AddOns, c.Param("key"))
		return nil
	})
}

func dropAddOn(c *guard.Call, _ guard.None) (guard.None, error) {
	_, err := editTenant(c, func(tenant *tenancy.Tenant) error {
		if !slices.Contains(tenant.AddOns, c.Param("key")) {
			return fault.NotFound
		}
		tenant.AddOns = access.Without(tenant.AddOns, []string{c.Param("key")})
		return nil
	})
	return guard.None{}, err
}
