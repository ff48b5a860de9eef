// Package apikeys serves the keys with which members' scripts call the API.
package apikeys

import (
	"context"

	"steward/platform/guard"
)

// Routes declares the routes of this package. No key opens any of them.
func Routes(r *guard.Router) {
	// A list shows the uses that this node has yet to write.
	flushed := guard.Before(func(ctx context.Context, env *guard.Env, tenantID string) error {
		return env.Recorder.Flush(ctx, tenantID)
	})
	choices := guard.Handle(func(c *guard.Call, _ guard.None) (keyChoices, error) { return listChoices(c, r.Routes) })
	r.Group("API keys")
	r.GET("api-keys", "List your API keys, newest first", guard.Handle(listOwn), guard.Members, guard.ClosedToKeys, flushed)
	r.GET("api-keys/permissions", "The permissions to which you can narrow a key", choices, guard.Members, guard.ClosedToKeys)
	r.POST("api-keys", "Make an API key with your access under this profile, or less", guard.Handle(create), guard.Members, guard.Creates, guard.Replay(guard.Handle(replay)))
	r.DELETE("api-keys/:id", "Revoke one of your API keys", guard.Handle(revokeOwn), guard.Members)
	r.GET("admin/api-keys", "List the API keys of the members whom you manage, newest first", guard.Handle(listManaged), guard.Managers, flushed)
	r.DELETE("admin/api-keys/:id", "Revoke a member's API key", guard.Handle(revokeManaged), guard.Managers)
}
