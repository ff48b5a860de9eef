// Package sso signs members in through their tenant's OpenID Connect provider.
package sso

import "steward/platform/guard"

// Routes declares the routes of this package.
func Routes(*guard.Router) {}
