package operator

import (
	"cmp"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/etag"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	tenantadmin "steward/platform/httpapi/admin"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

func actorOf(c *httpapi.Call) audit.Actor {
	return audit.Actor{UserID: c.Account.ID, Via: audit.ViaPlatform}
}

type packages struct {
	Packages []access.Bundle `json:"packages"`
	AddOns   []access.Bundle `json:"addOns"`
}

func listPackages(c *httpapi.Call, _ httpapi.None) (packages, error) {
	return packages{c.Env.Tenancy.Catalog.Packages, c.Env.Tenancy.Catalog.AddOns}, nil
}

type hostedTenant struct {
	ID       string  `json:"id" format:"uuid"`
	Code     string  `json:"code"`
	NameEn   string  `json:"nameEn"`
	NameAr   *string `json:"nameAr"`
	Timezone string  `json:"timezone"`
	tenancy.Subscription
	Entitlements []string      `json:"entitlements"`
	CreatedAt    store.Instant `json:"createdAt"`
	ETag         string        `json:"etag" doc:"For If-Match, when changing the subscription."`
}

func describeTenant(c *httpapi.Call, t *tenancy.Tenant) hostedTenant {
	entitlements := t.Entitlements(c.Env.Tenancy.Catalog, c.Env.DB.Now())
	return hostedTenant{
		t.ID, t.Code, t.NameEn, t.NameAr, t.Timezone, t.Subscription, entitlements, t.CreatedAt, etag.Of(t.Subscription),
	}
}

func readTenant(c *httpapi.Call, _ httpapi.None) (read hostedTenant, err error) {
	err = c.Env.DB.Read(c.Request().Context(), store.Global, func(tx *store.Tx) error {
		tenant, err := store.First[tenancy.Tenant](tx, "id = ?", c.ID("id"))
		if tenant == nil || err != nil {
			return fault.OrElse(err, fault.NotFound)
		}
		read = describeTenant(c, tenant)
		return nil
	})
	return read, err
}

type search struct {
	lists.Paging
	Q string `json:"q" validate:"max=200"`
}

func listTenants(c *httpapi.Call, query search) (list lists.List[hostedTenant], err error) {
	where := sqlpart.Contains(sqlpart.New("search_key"), fold.Key(query.Q))
	err = c.Env.DB.Read(c.Request().Context(), store.Global, func(tx *store.Tx) error {
		page, err := lists.Query[tenancy.Tenant](tx, query.Paging, sqlpart.New("*"), sqlpart.Concat("tenants WHERE ", where), sqlpart.New("id DESC"))
		list.Meta = page.Meta
		for i := range page.Data {
			list.Data = append(list.Data, describeTenant(c, &page.Data[i]))
		}
		return err
	})
	return list, err
}

type newTenant struct {
	Code               string         `json:"code" validate:"required"`
	NameEn             string         `json:"nameEn" validate:"required"`
	NameAr             *string        `json:"nameAr"`
	Package            string         `json:"package" validate:"required"`
	AddOns             []string       `json:"addOns"`
	SubscriptionEndsAt *store.Instant `json:"subscriptionEndsAt"`
	Timezone           string         `json:"timezone" doc:"UTC by default."`
	OwnerEmail         string         `json:"ownerEmail" validate:"required,email,max=254"`
}

type foundedTenant struct {
	hostedTenant
	OwnerInvite struct {
		Token     string        `json:"token"`
		URL       string        `json:"url"`
		ExpiresAt store.Instant `json:"expiresAt"`
		IsMailOn  bool          `json:"isMailOn" doc:"If false, nothing was mailed: pass the link on yourself."`
	} `json:"ownerInvite"`
}

func createTenant(c *httpapi.Call, input newTenant) (founded foundedTenant, err error) {
	tenant := tenancy.NewTenant(input.Code, input.NameEn, input.Package, cmp.Or(input.Timezone, "UTC"))
	tenant.NameAr, tenant.AddOns, tenant.SubscriptionEndsAt = input.NameAr, input.AddOns, input.SubscriptionEndsAt
	err = c.Env.DB.Write(c.Request().Context(), tenant.ID, func(tx *store.Tx) error {
		admin, err := c.Env.Tenancy.CreateTenant(tx, actorOf(c), tenant)
		if err != nil {
			return err
		}
		invite, err := admin.Invite(tenancy.NewInvite{Email: input.OwnerEmail, Offer: admin.OwnerOffer()})
		if err != nil {
			return err
		}
		founded.hostedTenant = describeTenant(c, tenant)
		founded.OwnerInvite.Token, founded.OwnerInvite.URL, founded.OwnerInvite.ExpiresAt = invite.Token, invite.Link(c.Env.PublicURL), invite.ExpiresAt
		founded.OwnerInvite.IsMailOn = c.Env.Mail.IsOn()
		return tenantadmin.MailInvite(c.Env, tx, admin.Tenant(), invite, "")
	})
	return founded, err
}

func changeTenant(c *httpapi.Call, patch strict.Patch[tenancy.Subscription]) (changed hostedTenant, err error) {
	err = c.Env.DB.Write(c.Request().Context(), c.ID("id"), func(tx *store.Tx) error {
		admin, err := c.Env.Tenancy.Operate(tx, actorOf(c))
		if err != nil {
			return err
		}
		tenant, _, err := admin.ChangeTenant(func(tenant *tenancy.Tenant) error {
			if err := c.IfMatch().Check(etag.Of(tenant.Subscription)); err != nil {
				return err
			}
			return patch(&tenant.Subscription)
		})
		if err == nil {
			changed = describeTenant(c, tenant)
		}
		return err
	})
	return changed, err
}
