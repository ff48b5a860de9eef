// Package sso signs members in through their tenant's OpenID Connect provider.
package sso

import "steward/platform/guard"

// Routes declares the routes of this package. Those that call a provider are no tenant routes,
// which would hold a transaction open meanwhile.
func Routes(r *guard.Router) {
	r.Group("Single sign-on")
	r.GET("auth/sso/provider", "See whether a tenant has single sign-on", guard.Handle(offerProvider), guard.Public)
	r.POST("auth/sso/start", "Begin to sign in, or to accept an invite, through a tenant's provider", guard.Handle(start), guard.Public)
	r.POST("auth/sso/finish", "Hand in what the provider sent the browser back with", guard.Handle(finish), guard.Public)

	r.GET("auth/sso/links", "List your tenants that have a provider, with your link to each", guard.Handle(listOwnLinks), guard.Account)
	r.POST("auth/sso/links/:tenantId/start", "Begin to link your identity at a tenant's provider", guard.Handle(startLinking), guard.Account)
	r.DELETE("auth/sso/links/:tenantId", "Remove your link, and end its sessions", guard.Handle(removeOwnLink), guard.Account)

	r.GET("admin/members/:id/sso-link", "Read a member's link", guard.Handle(readMemberLink), guard.Managers)
	r.DELETE("admin/members/:id/sso-link", "Remove a member's link, and end its sessions", guard.Handle(removeMemberLink), guard.Managers)

	r.GET("admin/sso", "Read the provider's settings", guard.Handle(readSettings), guard.Owners)
	r.PUT("admin/sso", "Set the provider", guard.Handle(setProvider), guard.Owners, guard.Conditional)
	r.DELETE("admin/sso", "Remove the provider, with all its links and sessions", guard.Handle(removeProvider), guard.Owners, guard.Conditional)
}
