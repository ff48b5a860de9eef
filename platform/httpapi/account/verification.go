package account

import (
	"time"

	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/store/throttle"
)

const verificationsAnHour = 3

func sendVerification(c *httpapi.Call, _ httpapi.None) (struct{}, error) {
	switch {
	case c.Account.IsVerified:
		return struct{}{}, fault.InvalidState(textAlreadyVerified)
	case !c.Env.Mail.IsOn():
		return struct{}{}, mail.ErrOff
	}
	return struct{}{}, c.Env.DB.Write(c.Request().Context(), store.Global, func(tx *store.Tx) error {
		if err := throttle.Spend(tx, throttle.New(time.Hour, "verification", c.Account.ID).Limit(verificationsAnHour,
			textTooManyLinks)); err != nil {
			return err
		}
		return verificationLink.queue(c.Env, tx, c.Account)
	})
}

func verifyEmail(c *httpapi.Call, input linkToken) (struct{}, error) {
	err := c.Env.DB.Write(c.Request().Context(), store.Global, func(tx *store.Tx) error { return identity.VerifyEmail(tx, c.Claims, input.Token) })
	if err != nil {
		return struct{}{}, err
	}
	return struct{}{}, auditInEachTenant(c, c.Account.ID, "auth.email_verified")
}
