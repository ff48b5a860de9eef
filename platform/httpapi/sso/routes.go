// Package sso signs members in through their tenant's OpenID Connect provider.
package sso

import "steward/platform/httpapi"

// Routes declares the routes of this package. Those that call a provider are no tenant routes,
// which would hold a transaction open meanwhile.
func Routes(r *httpapi.Router) {
	r.Group("Single sign-on")
	r.GET("auth/sso/provider", "See whether a tenant has single sign-on", httpapi.Handle(offerProvider), httpapi.Public)
	r.POST("auth/sso/start", "Begin to sign in, or to accept an invite, through a tenant's provider", httpapi.Handle(start), httpapi.Public)
	r.POST("auth/sso/finish", "Hand in what the provider sent the browser back with", httpapi.Handle(finish), httpapi.Public)

	r.GET("auth/sso/links", "List your tenants that have a provider, with your link to each", httpapi.Handle(listOwnLinks), httpapi.Account)
	r.POST("auth/sso/links/:tenantId/start", "Begin to link your identity at a tenant's provider", httpapi.Handle(startLinking), httpapi.Account)
	r.DELETE("auth/sso/links/:tenantId", "Remove your link, and end its sessions", httpapi.Handle(removeOwnLink), httpapi.Account)

	r.GET("admin/members/:id/sso-link", "Read a member's link", httpapi.Handle(readMemberLink), httpapi.Managers)
	r.DELETE("admin/members/:id/sso-link", "Remove a member's link, and end its sessions", httpapi.Handle(removeMemberLink), httpapi.Managers)

	r.GET("admin/sso", "Read the provider's settings", httpapi.Handle(readSettings), httpapi.Owners)
	r.PUT("admin/sso", "Set the provider", httpapi.Handle(setProvider), httpapi.Owners, httpapi.Conditional)
	r.DELETE("admin/sso", "Remove the provider, with all its links and sessions", httpapi.Handle(removeProvider), httpapi.Owners, httpapi.Conditional)
}
