// Package apikeys serves the keys with which members' scripts call the API.
package apikeys

import (
	"context"

	"steward/platform/httpapi"
)

// Routes declares the routes of this package. No key opens any of them.
func Routes(r *httpapi.Router) {
	// A list shows the uses that this node has yet to write.
	flushed := httpapi.Before(func(ctx context.Context, env *httpapi.Env, tenantID string) error {
		return env.Recorder.Flush(ctx, tenantID)
	})
	choices := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (keyChoices, error) { return listChoices(c, r.Routes) })
	r.Group("API keys")
	r.GET("api-keys", "List your API keys, newest first", httpapi.Handle(listOwn), httpapi.Members, httpapi.ClosedToKeys, flushed)
	r.GET("api-keys/permissions", "The permissions to which you can narrow a key", choices, httpapi.Members, httpapi.ClosedToKeys)
	r.POST("api-keys", "Make an API key with your access under this profile, or less", httpapi.Handle(create), httpapi.Members, httpapi.Creates, httpapi.Replay(httpapi.Handle(replay)))
	r.DELETE("api-keys/:id", "Revoke one of your API keys", httpapi.Handle(revokeOwn), httpapi.Members)
	r.GET("admin/api-keys", "List the API keys of the members whom you manage, newest first", httpapi.Handle(listManaged), httpapi.Managers, flushed)
	r.DELETE("admin/api-keys/:id", "Revoke a member's API key", httpapi.Handle(revokeManaged), httpapi.Managers)
}
