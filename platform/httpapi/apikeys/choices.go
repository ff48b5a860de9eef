package apikeys

import (
	"math/bits"
	"slices"

	"steward/platform/access"
	"steward/platform/httpapi"
)

type keyChoices struct {
	Entities []keyEntity `json:"entities"`
}

type keyEntity struct {
	Key         string          `json:"key"`
	Label       string          `json:"label"`
	Permissions []keyPermission `json:"permissions"`
}

type keyPermission struct {
	Name     string   `json:"name"`
	Kind     string   `json:"kind" validate:"oneof=read write action"`
	Label    string   `json:"label" doc:"Of the scope or the action."`
	Requires []string `json:"requires" doc:"The permissions that must stand beside an action."`
}

// listChoices leaves out the entities of which no route opens to a key.
func listChoices(c *httpapi.Call, routes []*httpapi.Route) (choices keyChoices, err error) {
	lendable, err := c.Env.Tenancy.Lendable(c.Tx, c.Caller)
	if err != nil {
		return choices, err
	}
	for _, entity := range c.Env.Tenancy.Catalog.Entities {
		offered := keyEntity{Key: entity.Key, Label: entity.Label}
		for _, permission := range entity.Permissions(lendable.To(entity).Union) {
			offered.Permissions = append(offered.Permissions, describePermission(permission))
		}
		isOpen := slices.ContainsFunc(routes, func(route *httpapi.Route) bool { return route.Entity == entity && route.OpensToKeys() })
		if isOpen && len(offered.Permissions) > 0 {
			choices.Entities = append(choices.Entities, offered)
		}
	}
	return choices, nil
}

func describePermission(permission access.Permission) keyPermission {
	entity, bit := permission.Entity, permission.Bit
	index := bits.TrailingZeros32(uint32(bit.Read | bit.Write | bit.Actions))
	switch {
	case bit.Read != 0:
		return keyPermission{permission.Name, "read", entity.Scopes[index].Label, nil}
	case bit.Write != 0:
		return keyPermission{permission.Name, "write", entity.Scopes[index].Label, nil}
	}
	action := entity.Actions[index]
	needs := action.Needs.Minus(access.Rights{Read: action.Needs.Write})
	return keyPermission{permission.Name, "action", action.Label, access.Names(entity.Permissions(needs))}
}
