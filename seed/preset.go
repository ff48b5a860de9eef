package seed

import (
	"fmt"
	"slices"
	"strings"

	"github.com/google/uuid"

	"steward/platform/access"
)

// every stands for all entities, scopes or actions.
const every = "*"

// preset is a role that follows the code. Its lists are words with spaces between.
type preset struct {
	key, label, description string
	profile                 access.Profile
	inherits                string
	grants                  []grant
}

type grant struct {
	entities, reach, read, write, actions string
}

// A preset's id is made from its key, so that it is the same in every tenant and release.
var presetNamespace = uuid.MustParse("6f0d3c52-8a1e-4b7c-9d35-2c4e7a91b6f8")

func (p preset) role(entities []*access.Entity) (*access.Role, error) {
	role := &access.Role{
		ID: uuid.NewSHA1(presetNamespace, []byte(p.key)).String(), Key: p.key, Label: p.label, Description: &p.description,
		Profile: p.profile, IsPreset: true, Inherits: strings.Fields(p.inherits),
	}
	for _, g := range p.grants {
		for _, key := range expand(g.entities, entities, func(e *access.Entity) string { return e.Key }) {
			i := slices.IndexFunc(entities, func(e *access.Entity) bool { return e.Key == key })
			if i < 0 {
				return nil, fmt.Errorf("preset %s names the unknown entity %s", p.key, key)
			}
			role.Grants = append(role.Grants, g.on(entities[i]))
		}
	}
	return role, nil
}

func (g grant) on(entity *access.Entity) access.Grant {
	levels, scopeKey := map[string]access.Level{}, func(s access.Scope) string { return s.Key }
	for _, scope := range expand(g.read, entity.Scopes, scopeKey) {
		levels[scope] = access.Read
	}
	for _, scope := range expand(g.write, entity.Scopes, scopeKey) {
		levels[scope] = access.Write
	}
	actions := expand(g.actions, entity.Actions, func(a access.Action) string { return a.Key })
	return access.Grant{Entity: entity.Key, Reach: g.reach, Scopes: levels, Actions: actions}
}

func expand[T any](words string, all []T, key func(T) string) []string {
	if words != every {
		return strings.Fields(words)
	}
	keys := make([]string, len(all))
	for i, item := range all {
		keys[i] = key(item)
	}
	return keys
}
