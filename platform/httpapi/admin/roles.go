package admin

import (
	"slices"

	"steward/platform/access"
	"steward/platform/base/etag"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/store/lists"
	"steward/platform/tenancy"
)

func listRoles(c *httpapi.Call, paging lists.Paging) (lists.List[access.Role], error) {
	roleSet, err := c.Env.Tenancy.LoadRoleSet(c.Tx)
	var roles []access.Role
	for _, role := range roleSet.Roles {
		if roleSet.Role(role.Key) == role {
			roles = append(roles, tagged(*role))
		}
	}
	return lists.PageOf(roles, paging), err
}

func findRole(c *httpapi.Call, id string) (*tenancy.Administration, *access.Role, error) {
	admin, err := c.Administer()
	if err != nil {
		return nil, nil, err
	}
	i := slices.IndexFunc(admin.RoleSet.Roles, func(role *access.Role) bool { return role.ID == id })
	if i < 0 {
		return nil, nil, fault.NotFound
	}
	return admin, admin.RoleSet.Roles[i], nil
}

func tagged(role access.Role) access.Role {
	role.ETag = etag.Version(role.Version)
	return role
}

// withETag answers with a role, if there is one.
func withETag(c *httpapi.Call, role *access.Role, err error) (*access.Role, error) {
	if err != nil {
		return nil, err
	}
	shown := tagged(*role)
	c.Header().Set("ETag", shown.ETag)
	return &shown, nil
}

// roleToChange finds the custom role in the path, and honours If-Match.
func roleToChange(c *httpapi.Call) (*tenancy.Administration, *access.Role, error) {
	admin, role, err := findRole(c, c.ID("id"))
	if err != nil {
		return nil, nil, err
	}
	if role.IsPreset {
		return nil, nil, fault.PresetImmutable
	}
	return admin, role, c.IfMatch().Check(etag.Version(role.Version))
}

func readRole(c *httpapi.Call, _ httpapi.None) (*access.Role, error) {
	_, role, err := findRole(c, c.ID("id"))
	return withETag(c, role, err)
}

func createRole(c *httpapi.Call, input tenancy.NewRole) (*access.Role, error) {
	admin, err := c.Administer()
	if err != nil {
		return nil, err
	}
	role, err := admin.CreateRole(input)
	if err == nil {
		c.ResultID = role.ID
	}
	return withETag(c, role, err)
}

func replayRole(c *httpapi.Call, _ tenancy.NewRole) (*access.Role, error) {
	_, role, err := findRole(c, c.ResultID)
	return withETag(c, role, err)
}

// roleEdit is a custom role with the terms that the request would give it.
type roleEdit struct {
	admin *tenancy.Administration
	role  *access.Role
	terms tenancy.RoleTerms
}

func editRole(c *httpapi.Call, patch strict.Patch[tenancy.RoleTerms]) (edit roleEdit, err error) {
	if edit.admin, edit.role, err = roleToChange(c); err != nil {
		return edit, err
	}
	edit.terms = tenancy.TermsOf(edit.role)
	err = patch(&edit.terms)
	return edit, err
}

func changeRole(c *httpapi.Call, patch strict.Patch[tenancy.RoleTerms]) (*access.Role, error) {
	edit, err := editRole(c, patch)
	if err != nil {
		return nil, err
	}
	role, _, err := edit.admin.UpdateRole(edit.role, edit.terms)
	return withETag(c, role, err)
}

type rolePreview struct {
	Members []tenancy.Impact `json:"members" doc:"Only those whose access would change."`
}

func previewRole(c *httpapi.Call, patch strict.Patch[tenancy.RoleTerms]) (preview rolePreview, err error) {
	edit, err := editRole(c, patch)
	if err != nil {
		return preview, err
	}
	preview.Members, err = edit.admin.PreviewRole(edit.role, edit.terms)
	return preview, err
}

func deleteRole(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	admin, role, err := roleToChange(c)
	if err != nil {
		return httpapi.None{}, err
	}
	return httpapi.None{}, admin.DeleteRole(role)
}
