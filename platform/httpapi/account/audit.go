package account

import (
	"steward/platform/audit"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
)

// auditFailedSignIn makes its query for an unknown email too, so that both take as long.
func auditFailedSignIn(c *httpapi.Call, account *identity.Account, refusal error) error {
	userID := store.NewID()
	if account != nil {
		userID = account.ID
	}
	tenantIDs, err := c.Env.DB.TenantsOf(c.Request().Context(), userID)
	if err != nil {
		return err
	}
	for _, tenantID := range tenantIDs {
		c.Env.Recorder.Failed(tenantID, audit.FailedSignIn, audit.Event{Actor: audit.Actor{UserID: userID}})
	}
	return refusal
}

// auditInEachTenant leaves out the tenants that the caller's session does not open.
func auditInEachTenant(c *httpapi.Call, userID string, names ...string) error {
	tenantIDs, err := c.Env.DB.TenantsOf(c.Request().Context(), userID)
	if err != nil {
		return err
	}
	for _, tenantID := range tenantIDs {
		if !c.Session.Opens(tenantID) {
			continue
		}
		for _, name := range names {
			if err := c.Env.Recorder.Later(c.Request().Context(), tenantID, audit.Event{Actor: audit.Actor{UserID: userID}, Name: name}); err != nil {
				return err
			}
		}
	}
	return nil
}
