// Package operator serves the platform routes, with which a host runs its tenants.
package operator

import "steward/platform/httpapi"

// Routes declares the routes of this package.
func Routes(r *httpapi.Router) {
	r.Group("Platform")
	r.GET("/api/platform/packages", "List packages and add-ons", httpapi.Handle(listPackages), httpapi.Platform)
	r.GET("/api/platform/tenants", "List tenants", httpapi.Handle(listTenants), httpapi.Platform)
	r.POST("/api/platform/tenants", "Create a tenant and invite its owner", httpapi.Handle(createTenant), httpapi.Platform, httpapi.Creates)
	r.GET("/api/platform/tenants/:id", "Read a tenant's subscription", httpapi.Handle(readTenant), httpapi.Platform)
	r.PATCH("/api/platform/tenants/:id", "Change a subscription, or suspend a tenant", httpapi.HandlePatch(changeTenant),
		httpapi.Platform, httpapi.Conditional)
	r.GET("/api/platform/users", "List users", httpapi.Handle(listUsers), httpapi.Platform)
	r.PATCH("/api/platform/users/:id", "Deactivate a user in every tenant, or reactivate them", httpapi.HandlePatch(changeUser), httpapi.Platform)
}
