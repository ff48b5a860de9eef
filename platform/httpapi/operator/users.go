package operator

import (
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

type userState struct {
	IsActive bool `json:"isActive"`
}

type hostedUser struct {
	ID    string `json:"id" format:"uuid"`
	Email string `json:"email"`
	Name  string `json:"name"`
	userState
	IsEmailVerified bool          `json:"isEmailVerified"`
	IsPlatformAdmin bool          `json:"isPlatformAdmin"`
	CreatedAt       store.Instant `json:"createdAt"`
}

func describeUser(a *identity.Account) hostedUser {
	return hostedUser{a.ID, a.Email, a.DisplayName(), userState{a.IsActive}, a.IsVerified, a.IsPlatformAdmin, a.CreatedAt}
}

func listUsers(c *httpapi.Call, query search) (list lists.List[hostedUser], err error) {
	from := sqlpart.Concat("accounts a WHERE ", identity.Matching("a", query.Q))
	err = c.Env.DB.Read(c.Request().Context(), store.Global, func(tx *store.Tx) error {
		page, err := lists.Query[identity.Account](tx, query.Paging, sqlpart.New("*"), from, sqlpart.New("email"))
		list.Meta = page.Meta
		for i := range page.Data {
			list.Data = append(list.Data, describeUser(&page.Data[i]))
		}
		return err
	})
	return list, err
}

func changeUser(c *httpapi.Call, patch strict.Patch[userState]) (user hostedUser, err error) {
	var was userState
	err = c.Env.DB.Write(c.Request().Context(), store.Global, func(tx *store.Tx) error {
		account, err := identity.FindAccount(tx, c.ID("id"))
		if account == nil {
			return fault.OrElse(err, fault.NotFound)
		}
		user = describeUser(account)
		was = user.userState
		if err := patch(&user.userState); err != nil {
			return err
		}
		if !user.IsActive && user.ID == c.Account.ID {
			return fault.Conflict(textDeactivatingSelf)
		}
		return identity.UpdateAccount(tx, user.ID, store.Values{"is_active": user.IsActive})
	})
	if err != nil || was == user.userState {
		return user, err
	}
	return user, auditInTenants(c, user)
}

// auditInTenants follows the change, because a transaction is bound to one tenant.
func auditInTenants(c *httpapi.Call, user hostedUser) error {
	event := audit.Event{Actor: actorOf(c), Name: "user.deactivated", Entity: "users", RecordID: user.ID}
	if user.IsActive {
		event.Name = "user.reactivated"
	}
	tenantIDs, err := c.Env.DB.TenantsOf(c.Request().Context(), user.ID)
	if err != nil {
		return err
	}
	for _, tenantID := range tenantIDs {
		if err := c.Env.DB.Write(c.Request().Context(), tenantID, func(tx *store.Tx) error { return audit.Append(tx, event) }); err != nil {
			return err
		}
	}
	return nil
}
