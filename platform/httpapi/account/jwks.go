package account

import (
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
)

type keySet struct {
	Keys []identity.PublicKey `json:"keys"`
}

func publicKeys(c *httpapi.Call, _ httpapi.None) (keySet, error) {
	if err := c.Env.DB.Read(c.Request().Context(), store.Global, c.Env.Identity.LoadKeys); err != nil {
		return keySet{}, err
	}
	return keySet{c.Env.Identity.PublicKeys()}, nil
}
