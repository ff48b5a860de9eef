package admin

import (
	"slices"

	"steward/platform/access"
	"steward/platform/httpapi"
	"steward/platform/records"
)

type catalog struct {
	Entities []records.EntityForm `json:"entities"`
}

func (h handlers) catalog(*httpapi.Call, httpapi.None) (catalog, error) {
	return catalog{h.registry.Forms()}, nil
}

type matrix struct {
	Entities []matrixEntity `json:"entities"`
	Modules  []matrixModule `json:"modules"`
}

type matrixModule struct {
	Key        string   `json:"key"`
	Label      string   `json:"label"`
	Needs      []string `json:"needs"`
	IsEntitled bool     `json:"isEntitled" doc:"Grants in a module that the tenant lacks are dormant."`
}

type matrixEntity struct {
	Key          string            `json:"key"`
	Label        string            `json:"label"`
	Module       string            `json:"module"`
	Reaches      []string          `json:"reaches"`
	ReachLabels  map[string]string `json:"reachLabels"`
	ReachLinks   map[string]string `json:"reachLinks" doc:"For each reach that starts from a member's own record, that record's entity."`
	Scopes       []matrixScope     `json:"scopes"`
	Actions      []matrixAction    `json:"actions"`
	IsAssignable bool              `json:"isAssignable" doc:"Its records can be assigned to a member."`
	IsLinkable   bool              `json:"isLinkable" doc:"A member can be linked to one of its records as their own."`
}

type matrixScope struct {
	Key         string   `json:"key"`
	Label       string   `json:"label"`
	Description string   `json:"description"`
	Fields      []string `json:"fields" doc:"Keys; their labels are in the catalog."`
}

type matrixAction struct {
	Key      string   `json:"key"`
	Label    string   `json:"label"`
	Requires []string `json:"requires" doc:"The permissions without which the action has no effect."`
}

func (h handlers) matrix(c *httpapi.Call, _ httpapi.None) (answer matrix, err error) {
	catalog := c.Env.Tenancy.Catalog
	for _, module := range catalog.Modules {
		answer.Modules = append(answer.Modules, matrixModule{module.Key, module.Feature, module.Needs, c.Access.IsEntitledTo(module.Key)})
	}
	for _, entity := range catalog.Entities {
		row := matrixEntity{
			Key: entity.Key, Label: entity.Label, Module: entity.Module, Reaches: entity.ReachKeys(),
			ReachLabels: map[string]string{}, ReachLinks: map[string]string{},
			IsAssignable: catalog.Feeds(access.MemberLink{Kind: access.Assignment, Entity: entity.Key}),
			IsLinkable:   catalog.Feeds(access.MemberLink{Kind: access.RecordLink, Entity: entity.Key}),
		}
		for _, reach := range entity.Reaches {
			row.ReachLabels[reach.Key] = reach.Label
			if reach.From.Kind == access.RecordLink {
				row.ReachLinks[reach.Key] = reach.From.Entity
			}
		}
		for i, scope := range entity.Scopes {
			row.Scopes = append(row.Scopes, matrixScope{scope.Key, scope.Label, scope.Description, h.fieldKeys(entity, i)})
		}
		for _, action := range entity.Actions {
			// A write stands for its read.
			needs := action.Needs.Minus(access.Rights{Read: action.Needs.Write})
			row.Actions = append(row.Actions, matrixAction{action.Key, action.Label, access.Names(entity.Permissions(needs))})
		}
		answer.Entities = append(answer.Entities, row)
	}
	return answer, nil
}

func (h handlers) fieldKeys(entity *access.Entity, scope int) (keys []string) {
	if declared := h.registry.Entity(entity.Key); declared != nil {
		for _, field := range slices.Concat(declared.Fields(scope), declared.TopLevelFields(scope)) {
			if !slices.Contains(keys, field.Key) {
				keys = append(keys, field.Key)
			}
		}
	}
	return keys
}
