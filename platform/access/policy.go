package access

import (
	"slices"
	"strings"

	"steward/platform/base/fault"
)

// allRecords is the policy entry, after an entity's key, that allows giving reach all.
const allRecords = "all_records"

// Policy says what a member may give to others.
type Policy struct {
	CanManageUsers       bool     `json:"canManageUsers"`
	GrantableModules     []string `json:"grantableModules" validate:"max=50"`
	GrantablePermissions []string `json:"grantablePermissions" validate:"max=1000" doc:"Exact permissions, <entity>.all_records, <entity>.* or *. A write includes its read."`
}

// Allows reports whether a permission, or an entry of another policy, lies within p.
func (p Policy) Allows(entry string) bool {
	entity, _, _ := strings.Cut(entry, ".")
	scope, isRead := strings.CutSuffix(entry, ".read")
	return slices.ContainsFunc(p.GrantablePermissions, func(allowed string) bool {
		return allowed == "*" || allowed == entry || allowed == entity+".*" || (isRead && allowed == scope+".write")
	})
}

// Lacks lists the entries that p would need in order to give the holdings.
func (p Policy) Lacks(given Holdings) []string {
	var lacking []string
	for _, target := range given.Targets() {
		needed := Names(target.Entity.Permissions(given[target]))
		if target.Reach == 0 && len(target.Entity.Reaches) > 1 {
			needed = append(needed, target.Entity.Key+"."+allRecords)
		}
		for _, entry := range needed {
			if !p.Allows(entry) && !slices.Contains(lacking, entry) {
				lacking = append(lacking, entry)
			}
		}
	}
	return lacking
}

// CheckPolicy names the entries of a policy that the catalogue does not know.
func (c *Catalog) CheckPolicy(field string, policy Policy, problems *fault.Problems) {
	c.CheckModules(field+".grantableModules", policy.GrantableModules, problems)
	for _, entry := range policy.GrantablePermissions {
		entity, rest, _ := strings.Cut(entry, ".")
		_, exact := c.Permission(entry)
		wide := c.Entity(entity) != nil && (rest == "*" || rest == allRecords)
		if entry != "*" && !exact && !wide {
			problems.Add(field+".grantablePermissions", textHasUnknownPermission.With("permission", entry))
		}
	}
}
