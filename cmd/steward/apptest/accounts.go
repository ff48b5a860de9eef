package apptest

import (
	"time"

	"github.com/pquerna/otp/totp"

	"steward/platform/identity"
	"steward/platform/store"
)

// ExternalID is who a member is at the provider that BoundSession stands in for.
func (c *Client) ExternalID() identity.ExternalID {
	return identity.ExternalID{Issuer: "https://provider.example", Subject: "subject of " + c.UserID}
}

// BoundSession links a member, and signs them in as the tenant's provider would.
func (t *Tenant) BoundSession(member *Client) *Client {
	t.t.Helper()
	var tokens *identity.Tokens
	Must(t.t, t.DB.Write(t.t.Context(), t.ID, func(tx *store.Tx) error {
		account, err := identity.FindAccount(tx, member.UserID)
		if err != nil {
			return err
		}
		if err := identity.Link(tx, account, member.ExternalID()); err != nil {
			return err
		}
		tokens, err = t.Identity.OpenBoundSession(tx, identity.BoundSignIn{ExternalID: member.ExternalID(), Provider: identity.OIDCProvider})
		return err
	}))
	bound := member.As(tokens.Access).At(t.ID)
	bound.RefreshToken = tokens.Refresh
	return bound
}

// Admit makes someone who is signed in a member with these roles, and returns a copy at this tenant.
func (t *Tenant) Admit(user *Client, roles ...string) *Client {
	t.t.Helper()
	invite := t.Owner.Invite(M{"email": user.Email, "roles": append([]string{}, roles...)}).OK()
	member := user.At(t.ID)
	member.MemberID = user.Post("invites/accept", M{"token": invite.String("token")}).OK().String("memberId")
	return member
}

// Authenticator is the app on a user's phone, and the recovery codes in their drawer.
type Authenticator struct {
	Secret        string
	RecoveryCodes []string

	server *Server
}

// SetUpFactor gives a new key to an app, and does not confirm it.
func (c *Client) SetUpFactor() *Authenticator {
	c.T.Helper()
	return &Authenticator{Secret: c.Post("auth/mfa/setup", M{"currentPassword": Password}).OK().String("secret"), server: c.Server}
}

// AddFactor turns a second factor on, which the client's session has then passed.
func (c *Client) AddFactor() *Authenticator {
	c.T.Helper()
	phone := c.SetUpFactor()
	phone.RecoveryCodes = c.Post("auth/mfa/confirm", M{"code": phone.CodeIn(0)}).OK().Strings("recoveryCodes")
	return phone
}

// CodeIn is what the app shows some time after the server's now.
func (a *Authenticator) CodeIn(after time.Duration) string {
	code, err := totp.GenerateCode(a.Secret, a.server.Now().Add(after))
	Must(a.server.t, err)
	return code
}

// NextCode moves the server's clock on to a code that has not been used.
func (a *Authenticator) NextCode() string {
	a.server.Advance(time.Minute)
	return a.CodeIn(0)
}
