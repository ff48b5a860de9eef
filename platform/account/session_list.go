package account

import (
	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/identity"
	"steward/platform/store"
)

func listSessions(c *guard.Call, paging guard.Paging) (list guard.List[identity.OpenSession], err error) {
	err = c.Env.DB.Read(c.Context(), store.Global, func(tx *store.Tx) error {
		open, err := identity.OpenSessions(tx, c.Claims)
		list = guard.PageOf(open, paging)
		return err
	})
	return list, err
}

func endSession(c *guard.Call, _ guard.None) (guard.None, error) {
	err := c.Env.DB.Write(c.Context(), store.Global, func(tx *store.Tx) error {
		if ended, err := identity.EndSession(tx, c.Account.ID, c.ID("id")); !ended {
			return fault.OrElse(err, fault.NotFound)
		}
		return nil
	})
	if err != nil {
		return guard.None{}, err
	}
	return guard.None{}, auditInEachTenant(c, c.Account.ID, "auth.session_ended")
}

func logoutEverywhere(c *guard.Call, _ guard.None) (struct{}, error) {
	err := c.Env.DB.Write(c.Context(), store.Global, func(tx *store.Tx) error { return identity.EndSessions(tx, c.Account.ID, "") })
	if err != nil {
		return struct{}{}, err
	}
	clearCookie(c)
	return struct{}{}, auditInEachTenant(c, c.Account.ID, "auth.signed_out_everywhere")
}
