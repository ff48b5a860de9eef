package account

import (
	"errors"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
)

type credentials struct {
	Email    string          `json:"email" validate:"required,max=254"`
	Password string          `json:"password" validate:"required,max=1024"`
	Profile  *access.Profile `json:"profile"`
	Code     string          `json:"code" validate:"max=100" doc:"For an account with a second factor: the code from its app, or a recovery code. Without one the answer is 401 MFA_CODE_REQUIRED."`
}

type session struct {
	AccessToken          string          `json:"accessToken"`
	RefreshToken         string          `json:"refreshToken"`
	AccessTokenExpiresAt int64           `json:"accessTokenExpiresAt" doc:"Unix seconds."`
	Profile              *access.Profile `json:"profile" doc:"The chosen profile; null for each tenant's default."`
	ownAccount
}

func deviceOf(c *httpapi.Call) identity.Device {
	return identity.NewDevice(c.Address(), c.Request().UserAgent())
}

func login(c *httpapi.Call, input credentials) (*session, error) {
	if err := RefuseCrossSite(c); err != nil {
		return nil, err
	}
	events := []string{"auth.signed_in"}
	tokens, account, err := c.Env.Identity.SignIn(c.Request().Context(), identity.Attempt{
		Email: input.Email, Password: input.Password, Code: input.Code, Profile: store.Text(input.Profile), Device: deviceOf(c), BrowserMarks: browserMarks(c),
		OnRecoveryCode: func(tx *store.Tx, account *identity.Account) error {
			events = append(events, recoveryCodeUsed.event())
			return recoveryCodeUsed.queue(c.Env, tx, account)
		},
	})
	if errors.Is(err, identity.ErrWrongPassword) || errors.Is(err, identity.ErrWrongCode) || errors.Is(err, fault.UserInactive) {
		return nil, auditFailedSignIn(c, account, err)
	}
	if err != nil {
		return nil, err
	}
	if err := auditInEachTenant(c, account.ID, events...); err != nil {
		return nil, err
	}
	defer markBrowser(c, account)
	return hand(c, tokens)
}

type refreshRequest struct {
	RefreshToken string `json:"refreshToken" doc:"Leave it out to use the cookie."`
}

func refresh(c *httpapi.Call, input refreshRequest) (*session, error) {
	if err := RefuseCrossSite(c); err != nil {
		return nil, err
	}
	if cookie, err := c.Request().Cookie(cookieName); err == nil && input.RefreshToken == "" {
		input.RefreshToken = cookie.Value
	}
	tokens, err := c.Env.Identity.Refresh(c.Request().Context(), input.RefreshToken, deviceOf(c))
	if err != nil {
		return nil, err
	}
	return hand(c, tokens)
}

type profileChoice struct {
	Profile access.Profile `json:"profile" validate:"required"`
}

func switchProfile(c *httpapi.Call, input profileChoice) (*session, error) {
	tokens, err := c.Env.Identity.SwitchProfile(c.Request().Context(), c.Claims.SessionID, input.Profile, deviceOf(c))
	if err != nil {
		return nil, err
	}
	return hand(c, tokens)
}

func logout(c *httpapi.Call, _ httpapi.None) (struct{}, error) {
	err := c.Env.DB.Write(c.Request().Context(), store.Global, func(tx *store.Tx) error {
		_, err := identity.EndSession(tx, c.Account.ID, c.Claims.SessionID)
		return err
	})
	if err != nil {
		return struct{}{}, err
	}
	clearCookie(c)
	return struct{}{}, auditInEachTenant(c, c.Account.ID, "auth.signed_out")
}

func hand(c *httpapi.Call, tokens *identity.Tokens) (*session, error) {
	own, err := describeAccount(c, tokens.Account, tokens.Session)
	if err != nil {
		return nil, err
	}
	SetSessionCookie(c, tokens)
	return &session{tokens.Access, tokens.Refresh, tokens.AccessExpires.Unix(), store.Optional(tokens.Profile), own}, nil
}
