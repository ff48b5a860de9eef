package account

import (
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
)

type accountSecurity struct {
	IsEmailVerified   bool `json:"isEmailVerified"`
	HasSecondFactor   bool `json:"hasSecondFactor"`
	RecoveryCodesLeft int  `json:"recoveryCodesLeft"`
}

func readSecurity(c *httpapi.Call, _ httpapi.None) (security accountSecurity, err error) {
	security.IsEmailVerified = c.Account.IsVerified
	err = c.Env.DB.Read(c.Request().Context(), store.Global, func(tx *store.Tx) (err error) {
		if security.HasSecondFactor, err = identity.HasFactor(tx, c.Account.ID); err != nil {
			return err
		}
		security.RecoveryCodesLeft, err = identity.RecoveryCodesLeft(tx, c.Account.ID)
		return err
	})
	return security, err
}

type passwordProof struct {
	CurrentPassword string `json:"currentPassword" validate:"required,max=1024"`
}

// changeWithPassword makes a change of which the user is told by mail, and their tenants by the trail.
func changeWithPassword(c *httpapi.Call, proof passwordProof, told notice, change identity.Change) error {
	if err := c.Env.Identity.WithPassword(c.Request().Context(), c.Claims, proof.CurrentPassword, told.after(c.Env, change)); err != nil {
		return err
	}
	return auditInEachTenant(c, c.Account.ID, told.event())
}
