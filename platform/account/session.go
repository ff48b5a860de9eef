package account

import (
	"errors"
	"net/http"
	"strings"
	"time"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/fault"
	"steward/platform/guard"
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

func deviceOf(c *guard.Call) identity.Device {
	return identity.NewDevice(c.Address(), c.Request().UserAgent())
}

func login(c *guard.Call, input credentials) (*session, error) {
	if err := refuseCrossSite(c); err != nil {
		return nil, err
	}
	events := []string{"auth.signed_in"}
	tokens, account, err := c.Env.Identity.SignIn(c.Context(), identity.Attempt{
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
	for _, event := range events {
		if err := auditInEachTenant(c, account.ID, event); err != nil {
			return nil, err
		}
	}
	defer markBrowser(c, account)
	return hand(c, tokens)
}

// auditFailedSignIn makes its query for an unknown email too, so that both take as long.
func auditFailedSignIn(c *guard.Call, account *identity.Account, refusal error) error {
	userID := store.NewID()
	if account != nil {
		userID = account.ID
	}
	tenantIDs, err := c.Env.DB.TenantsOf(c.Context(), userID)
	if err != nil {
		return err
	}
	for _, tenantID := range tenantIDs {
		c.Env.Recorder.Failed(tenantID, audit.FailedSignIn, audit.Event{Actor: audit.Actor{UserID: userID}})
	}
	return refusal
}

// auditInEachTenant leaves out the tenants that the caller's session does not open.
func auditInEachTenant(c *guard.Call, userID, event string) error {
	tenantIDs, err := c.Env.DB.TenantsOf(c.Context(), userID)
	if err != nil {
		return err
	}
	for _, tenantID := range tenantIDs {
		if !c.Session.Opens(tenantID) {
			continue
		}
		if err := c.Env.Recorder.Later(c.Context(), tenantID, audit.Event{Actor: audit.Actor{UserID: userID}, Name: event}); err != nil {
			return err
		}
	}
	return nil
}

type refreshRequest struct {
	RefreshToken string `json:"refreshToken" doc:"Leave it out to use the cookie."`
}

func refresh(c *guard.Call, input refreshRequest) (*session, error) {
	if err := refuseCrossSite(c); err != nil {
		return nil, err
	}
	if cookie, err := c.Request().Cookie(cookieName); err == nil && input.RefreshToken == "" {
		input.RefreshToken = cookie.Value
	}
	tokens, err := c.Env.Identity.Refresh(c.Context(), input.RefreshToken, deviceOf(c))
	if err != nil {
		return nil, err
	}
	return hand(c, tokens)
}

type profileChoice struct {
	Profile access.Profile `json:"profile" validate:"required"`
}

func switchProfile(c *guard.Call, input profileChoice) (*session, error) {
	tokens, err := c.Env.Identity.SwitchProfile(c.Context(), c.Claims.SessionID, input.Profile, deviceOf(c))
	if err != nil {
		return nil, err
	}
	return hand(c, tokens)
}

func logout(c *guard.Call, _ refreshRequest) (struct{}, error) {
	err := c.Env.DB.Write(c.Context(), store.Global, func(tx *store.Tx) error {
		_, err := identity.EndSession(tx, c.Account.ID, c.Claims.SessionID)
		return err
	})
	if err != nil {
		return struct{}{}, err
	}
	clearCookie(c)
	return struct{}{}, auditInEachTenant(c, c.Account.ID, "auth.signed_out")
}

func hand(c *guard.Call, tokens *identity.Tokens) (*session, error) {
	own, err := describeAccount(c, tokens.Account, tokens.Session)
	if err != nil {
		return nil, err
	}
	setCookie(c, tokens.Refresh, tokens.SessionExpires.Sub(c.Env.DB.Now()))
	return &session{tokens.Access, tokens.Refresh, tokens.AccessExpires.Unix(), store.Optional(tokens.Profile), own}, nil
}

const cookieName = "steward_refresh"

func setCookie(c *guard.Call, token string, life time.Duration) {
	writeCookie(c, cookieName, token, life)
}

func writeCookie(c *guard.Call, name, value string, life time.Duration) {
	cookie := http.Cookie{ //nolint:gosec // Secure would keep the cookie from a server that is reached by plain HTTP.
		Name: name, Value: value, Path: "/api/v1/auth", MaxAge: int(life.Seconds()),
		HttpOnly: true, SameSite: http.SameSiteStrictMode, Secure: strings.HasPrefix(c.Env.PublicURL, "https:"),
	}
	c.Header().Add("Set-Cookie", cookie.String())
}

func clearCookie(c *guard.Call) { setCookie(c, "", -time.Second) }

var (
	crossSite    = http.NewCrossOriginProtection()
	errCrossSite = fault.New(http.StatusForbidden, "CROSS_SITE", "A page of another site may not sign in here")
)

// refuseCrossSite guards the routes that read or set the cookie without a token.
func refuseCrossSite(c *guard.Call) error {
	if crossSite.Check(c.Request()) != nil && c.Request().Header.Get("Origin") != c.Env.PublicURL {
		return errCrossSite
	}
	return nil
}

type keySet struct {
	Keys []identity.PublicKey `json:"keys"`
}

func publicKeys(c *guard.Call, _ guard.None) (keySet, error) {
	if err := c.Env.DB.Read(c.Context(), store.Global, c.Env.Identity.LoadKeys); err != nil {
		return keySet{}, err
	}
	return keySet{c.Env.Identity.PublicKeys()}, nil
}
