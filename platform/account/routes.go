// Package account serves what a user does for themselves: signing in, accepting an invite,
// protecting the account, and discovering what they may do.
package account

import (
	"steward/platform/guard"
	"steward/platform/imports"
	"steward/platform/records"
)

// Routes declares the routes of this package.
func Routes(r *guard.Router, registry *records.Registry, importers []*imports.Importer) {
	d := discovery{registry, importers}
	r.Group("Signing in")
	r.POST("auth/login", "Sign in with a password", guard.Handle(login), guard.Public)
	r.POST("auth/refresh", "Exchange a refresh token, from the body or the cookie", guard.Handle(refresh), guard.Public)
	r.POST("auth/switch-profile", "Go on under another profile", guard.Handle(switchProfile), guard.Account, guard.OpenToBoundSessions)
	r.POST("auth/logout", "End the session", guard.Handle(logout), guard.Account, guard.OpenToBoundSessions)
	r.GET("auth/account", "Read your account and memberships", guard.Handle(readAccount), guard.Account, guard.OpenToBoundSessions)
	r.PATCH("auth/account", "Change your name or language", guard.HandlePatch(changeAccount), guard.Account)
	r.POST("invites/inspect", "See what an invite is for", guard.Handle(inspectInvite), guard.Public)
	r.POST("invites/accept", "Accept an invite", guard.Handle(acceptInvite), guard.Public)
	r.GET("/.well-known/jwks.json", "Get the keys that verify access tokens", guard.Handle(publicKeys), guard.Public)

	r.Group("Account security")
	r.GET("auth/security", "See how your account is protected", guard.Handle(readSecurity), guard.Account)
	r.POST("auth/password/change", "Change your password, and end your other sessions", guard.Handle(changePassword), guard.Account)
	r.POST("auth/password/forgot", "Ask for a link that resets a password", guard.Handle(forgotPassword), guard.Public)
	r.POST("auth/password/reset", "Set a password with that link, and reclaim the account", guard.Handle(resetPassword), guard.Public)
	r.POST("auth/email/send-link", "Ask for a link that verifies your email", guard.Handle(sendVerification), guard.Account)
	r.POST("auth/email/verify", "Verify your email with that link", guard.Handle(verifyEmail), guard.Account)
	r.POST("auth/mfa/setup", "Get a key for an authenticator app", guard.Handle(setUpFactor), guard.Account)
	r.POST("auth/mfa/confirm", "Turn the second factor on with a first code", guard.Handle(confirmFactor), guard.Account)
	r.POST("auth/mfa/recovery-codes", "Replace your recovery codes", guard.Handle(renewRecoveryCodes), guard.Account)
	r.POST("auth/mfa/remove", "Turn the second factor off", guard.Handle(removeFactor), guard.Account)
	r.GET("auth/sessions", "List your sessions", guard.Handle(listSessions), guard.Account)
	r.DELETE("auth/sessions/:id", "End one of your sessions", guard.Handle(endSession), guard.Account)
	r.POST("auth/logout-everywhere", "End all your sessions, this one too", guard.Handle(logoutEverywhere), guard.Account)

	r.Group("Discovery")
	r.GET("auth/me", "Who you are in a tenant", guard.Handle(me), guard.Mixed)
	r.GET("permissions", "Your scopes and actions, by entity", guard.Handle(d.permissions), guard.Mixed)
	r.GET("/api/me/access-profile", "All that an app needs to draw your menus", guard.Handle(d.describeProfile), guard.Mixed)
	r.GET("/auth/me/access", "Your modules, permissions and delegation", guard.Handle(describeAccess), guard.Members)
	r.GET("/internal/auth/access", "A user's access, for another backend", guard.Handle(describeAccess), guard.Internal)
}
