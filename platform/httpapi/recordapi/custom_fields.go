package recordapi

import (
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/records"
)

// MountCustomFields declares the routes by which a tenant defines fields of its own.
func MountCustomFields(r *httpapi.Router, registry *records.Registry) {
	const one = "custom-fields/:id"
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (*records.CustomField, error) {
		return registry.FindCustomField(c.Context, c.ResultID)
	})
	change := httpapi.HandlePatch(func(c *httpapi.Call, patch strict.Patch[records.DefinitionChange]) (*records.CustomField, error) {
		return registry.ChangeCustomField(c.Context, Target(c), patch)
	})
	r.Group("Custom fields")
	r.GET("custom-fields", "List the custom fields of the scopes that you read",
		httpapi.Run(registry.ListCustomFields), httpapi.Members)
	r.GET(one, "Read a custom field", httpapi.RunByID(registry.FindCustomField), httpapi.Members)
	r.POST("custom-fields", "Define a custom field", httpapi.Run(registry.CreateCustomField),
		httpapi.Admins, httpapi.Creates, httpapi.Replay(replay))
	r.PATCH(one, "Change a custom field", change.Described(records.DefinitionChangeSchema, nil),
		httpapi.Admins, httpapi.Conditional)
	r.DELETE(one, "Delete a custom field and erase its values", Deleting(registry.DeleteCustomField),
		httpapi.Admins, httpapi.Conditional)
}
