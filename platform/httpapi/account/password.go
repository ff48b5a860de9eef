package account

import (
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/store/throttle"
)

// These are counted for as long as a link lasts. So a stranger who uses up an email's requests
// has left a working link in its mailbox.
const (
	resetsPerEmail   = 3
	resetsPerAddress = 300
)

type passwordChange struct {
	passwordProof
	Password string `json:"password" validate:"required" doc:"The new one."`
}

func changePassword(c *httpapi.Call, input passwordChange) (struct{}, error) {
	hash, err := identity.HashChange(c.Request().Context(), input.Password, input.CurrentPassword, c.Account.Email)
	if err != nil {
		return struct{}{}, err
	}
	err = changeWithPassword(c, input.passwordProof, passwordChanged, func(tx *store.Tx, account *identity.Account) error {
		c.Account = account
		return identity.SetPassword(tx, account, hash, c.Claims.SessionID)
	})
	if err == nil {
		markBrowser(c, c.Account)
	}
	return struct{}{}, err
}

type forgottenPassword struct {
	Email string `json:"email" validate:"required,max=254"`
}

// forgotPassword answers, and counts, alike whether or not the email has an account.
func forgotPassword(c *httpapi.Call, input forgottenPassword) (struct{}, error) {
	if !c.Env.Mail.IsOn() {
		return struct{}{}, mail.ErrOff
	}
	window := identity.MailedReset.Life()
	return struct{}{}, c.Env.DB.Write(c.Request().Context(), store.Global, func(tx *store.Tx) error {
		err := throttle.Spend(tx,
			throttle.New(window, "reset", identity.NormalEmail(input.Email)).Limit(resetsPerEmail, textTooManyLinks),
			throttle.New(window, "reset by address", throttle.Network(c.Address())).Limit(resetsPerAddress, textTooManyLinks))
		if err != nil {
			return err
		}
		account, err := identity.FindAccountByEmail(tx, input.Email)
		if account == nil || !account.IsActive {
			return err
		}
		return resetLink.queue(c.Env, tx, account)
	})
}

type linkToken struct {
	Token string `json:"token" validate:"required"`
}

type passwordReset struct {
	linkToken
	Password string `json:"password" validate:"required"`
}

type reclaimedAccount struct {
	Email string `json:"email"`
}

// resetPassword opens no session, so that a second factor is still asked for.
func resetPassword(c *httpapi.Call, input passwordReset) (reclaimedAccount, error) {
	var reclaimed *identity.Account
	events := []string{passwordWasReset.event()}
	err := c.Env.Identity.ResetPassword(c.Request().Context(), input.Token, input.Password, func(tx *store.Tx, account *identity.Account, lostFactor bool) error {
		reclaimed = account
		if lostFactor {
			events = append(events, factorRemoved.event())
			if err := factorRemoved.queue(c.Env, tx, account); err != nil {
				return err
			}
		}
		return passwordWasReset.queue(c.Env, tx, account)
	})
	if err != nil {
		return reclaimedAccount{}, err
	}
	markBrowser(c, reclaimed)
	return reclaimedAccount{reclaimed.Email}, auditInEachTenant(c, reclaimed.ID, events...)
}
