// Package account serves what a user does for themselves: signing in, accepting an invite, and
// discovering what they may do.
package account

import (
	"steward/platform/guard"
	"steward/platform/records"
)

// Routes declares the routes of this package.
func Routes(r *guard.Router, registry *records.Registry) {
	d := discovery{registry}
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
