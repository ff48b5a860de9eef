package account

import (
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/lists"
)

func listSessions(c *httpapi.Call, paging lists.Paging) (list lists.List[identity.OpenSession], err error) {
	err = c.Env.DB.Read(c.Request().Context(), store.Global, func(tx *store.Tx) error {
		open, err := identity.OpenSessions(tx, c.Claims)
		list = lists.PageOf(open, paging)
		return err
	})
	return list, err
}

func endSession(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	err := c.Env.DB.Write(c.Request().Context(), store.Global, func(tx *store.Tx) error {
		if ended, err := identity.EndSession(tx, c.Account.ID, c.ID("id")); !ended {
			return fault.OrElse(err, fault.NotFound)
		}
		return nil
	})
	if err != nil {
		return httpapi.None{}, err
	}
	return httpapi.None{}, auditInEachTenant(c, c.Account.ID, "auth.session_ended")
}

func logoutEverywhere(c *httpapi.Call, _ httpapi.None) (struct{}, error) {
	err := c.Env.DB.Write(c.Request().Context(), store.Global, func(tx *store.Tx) error { return identity.EndSessions(tx, c.Account.ID, "") })
	if err != nil {
		return struct{}{}, err
	}
	clearCookie(c)
	return struct{}{}, auditInEachTenant(c, c.Account.ID, "auth.signed_out_everywhere")
}
