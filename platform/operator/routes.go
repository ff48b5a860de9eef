// Package operator serves the platform routes, with which a host runs its tenants.
package operator

import "steward/platform/guard"

// Routes declares the routes of this package.
func Routes(r *guard.Router) {
	r.Group("Platform")
	r.GET("/api/platform/packages", "List packages and add-ons", guard.Handle(listPackages), guard.Platform)
	r.GET("/api/platform/tenants", "List tenants", guard.Handle(listTenants), guard.Platform)
	r.POST("/api/platform/tenants", "Create a tenant and invite its owner", guard.Handle(createTenant), guard.Platform, guard.Creates)
	r.GET("/api/platform/tenants/:id", "Read a tenant's subscription", guard.Handle(readTenant), guard.Platform)
	r.PATCH("/api/platform/tenants/:id", "Change a subscription, or suspend a tenant", guard.HandlePatch(changeTenant),
		guard.Platform, guard.Conditional)
	r.GET("/api/platform/users", "List users", guard.Handle(listUsers), guard.Platform)
	r.PATCH("/api/platform/users/:id", "Deactivate a user in every tenant, or reactivate them", guard.HandlePatch(changeUser), guard.Platform)
}
