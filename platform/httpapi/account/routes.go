// Package account serves what a user does for themselves: signing in, accepting an invite,
// protecting the account, and discovering what they may do.
package account

import (
	"steward/platform/httpapi"
	"steward/platform/imports"
	"steward/platform/records"
)

// Routes declares the routes of this package.
func Routes(r *httpapi.Router, registry *records.Registry, importers []*imports.Importer) {
	d := discovery{registry, importers}
	r.Group("Signing in")
	r.POST("auth/login", "Sign in with a password", httpapi.Handle(login), httpapi.Public)
	r.POST("auth/refresh", "Exchange a refresh token, from the body or the cookie", httpapi.Handle(refresh), httpapi.Public)
	r.POST("auth/switch-profile", "Go on under another profile", httpapi.Handle(switchProfile), httpapi.Account, httpapi.OpenToBoundSessions)
	r.POST("auth/logout", "End the session", httpapi.Handle(logout), httpapi.Account, httpapi.OpenToBoundSessions)
	r.GET("auth/account", "Read your account and memberships", httpapi.Handle(readAccount), httpapi.Account, httpapi.OpenToBoundSessions)
	r.PATCH("auth/account", "Change your name or language", httpapi.HandlePatch(changeAccount), httpapi.Account)
	r.POST("invites/inspect", "See what an invite is for", httpapi.Handle(inspectInvite), httpapi.Public)
	r.POST("invites/accept", "Accept an invite", httpapi.Handle(acceptInvite), httpapi.Public)
	r.GET("/.well-known/jwks.json", "Get the keys that verify access tokens", httpapi.Handle(publicKeys), httpapi.Public)

	r.Group("Account security")
	r.GET("auth/security", "See how your account is protected", httpapi.Handle(readSecurity), httpapi.Account)
	r.POST("auth/password/change", "Change your password, and end your other sessions", httpapi.Handle(changePassword), httpapi.Account)
	r.POST("auth/password/forgot", "Ask for a link that resets a password", httpapi.Handle(forgotPassword), httpapi.Public)
	r.POST("auth/password/reset", "Set a password with that link, and reclaim the account", httpapi.Handle(resetPassword), httpapi.Public)
	r.POST("auth/email/send-link", "Ask for a link that verifies your email", httpapi.Handle(sendVerification), httpapi.Account)
	r.POST("auth/email/verify", "Verify your email with that link", httpapi.Handle(verifyEmail), httpapi.Account)
	r.POST("auth/mfa/setup", "Get a key for an authenticator app", httpapi.Handle(setUpFactor), httpapi.Account)
	r.POST("auth/mfa/confirm", "Turn the second factor on with a first code", httpapi.Handle(confirmFactor), httpapi.Account)
	r.POST("auth/mfa/recovery-codes", "Replace your recovery codes", httpapi.Handle(renewRecoveryCodes), httpapi.Account)
	r.POST("auth/mfa/remove", "Turn the second factor off", httpapi.Handle(removeFactor), httpapi.Account)
	r.GET("auth/sessions", "List your sessions", httpapi.Handle(listSessions), httpapi.Account)
	r.DELETE("auth/sessions/:id", "End one of your sessions", httpapi.Handle(endSession), httpapi.Account)
	r.POST("auth/logout-everywhere", "End all your sessions, this one too", httpapi.Handle(logoutEverywhere), httpapi.Account)

	r.Group("Discovery")
	r.GET("auth/me", "Who you are in a tenant", httpapi.Handle(me), httpapi.Mixed)
	r.GET("permissions", "Your scopes and actions, by entity", httpapi.Handle(d.permissions), httpapi.Mixed)
	r.GET("/api/me/access-profile", "All that an app needs to draw your menus", httpapi.Handle(d.describeProfile), httpapi.Mixed)
	r.GET("/auth/me/access", "Your modules, permissions and delegation", httpapi.Handle(describeAccess), httpapi.Members)
	r.GET("/internal/auth/access", "A user's access, for another backend", httpapi.Handle(describeAccess), httpapi.Internal)
}
