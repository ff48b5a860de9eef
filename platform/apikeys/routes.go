// Package apikeys serves the keys with which members' scripts call the API.
package apikeys

import "steward/platform/guard"

// Routes declares the routes of this package.
func Routes(*guard.Router) {}
