package projects

import (
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// colleague is a member as a project knows them: by name, and never by email.
type colleague struct {
	ID   string  `json:"id" format:"uuid" doc:"The member's id."`
	Name *string `json:"name"`
}

type colleagueQuery struct {
	lists.Paging
	Q string `json:"q" validate:"max=200" doc:"Part of a name."`
}

func mountMembers(r *httpapi.Router) {
	const one = "projects/:id/members/:memberId"
	assigning := httpapi.Needs(Projects.To("assign"))
	r.GET("projects/:id/members", "List the members of a project", httpapi.Handle(listMembers), httpapi.Needs(Projects.ToRead(detailsScope)), httpapi.Aggregate)
	r.GET("projects/:id/assignable-members", "List who could be added to a project", httpapi.Handle(listAssignable), assigning, httpapi.Aggregate)
	r.PUT(one, "Add a member to a project", httpapi.Handle(addMember), assigning, httpapi.Aggregate)
	r.DELETE(one, "Remove a member from a project", httpapi.Handle(removeMember), assigning)
}

// onProject holds for the members, named m, who are assigned to a project.
func onProject(projectID string) sqlpart.Part {
	return sqlpart.New("m.id IN (SELECT member_id FROM {member_ties} tie WHERE record_id = ? AND entity = ? AND kind = ?)", projectID, Projects.Key, string(access.Assignment))
}

func colleagues(c *module.Context, query colleagueQuery, where sqlpart.Part) (lists.List[colleague], error) {
	key := records.UserNameKey("m.user_id")
	where = sqlpart.And(where, fold.NewSearch(query.Q).In(fold.Place{Key: key}))
	return lists.Query[colleague](c.Tx, query.Paging, sqlpart.Concat("m.id, ", records.UserName("m.user_id"), " AS name"),
		sqlpart.Concat("{members} m WHERE ", where), sqlpart.Concat(key, " NULLS LAST, m.id"))
}

func listMembers(c *httpapi.Call, query colleagueQuery) (list lists.List[colleague], err error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return list, err
	}
	return colleagues(c.Context, query, onProject(c.ID("id")))
}

// permitAssigning leaves it to the owner, and to administration, where the tenant has said so.
func permitAssigning(c *httpapi.Call) error {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return err
	}
	if !leavesAssigningTo(c.Context) {
		return fault.ActionNotPermitted.WithLogDetail("the tenant keeps assigning to its administrators")
	}
	return nil
}

func leavesAssigningTo(c *module.Context) bool {
	return c.Tenant.ProjectManagersAssignMembers || c.Access.IsOwner()
}

// assignable leaves out the members who have only other modules, so that a school's families stay unnamed.
var assignable = sqlpart.And(sqlpart.New("m.is_active"), sqlpart.Or(
	sqlpart.Contains(sqlpart.New("m.modules"), `"projects"`), sqlpart.New("m.modules = '[]' OR m.tenant_role = ?", string(access.Owner))))

func listAssignable(c *httpapi.Call, query colleagueQuery) (list lists.List[colleague], err error) {
	if err := permitAssigning(c); err != nil {
		return list, err
	}
	return colleagues(c.Context, query, sqlpart.And(assignable, sqlpart.Concat("NOT ", onProject(c.ID("id")))))
}

func addMember(c *httpapi.Call, _ httpapi.None) (added colleague, err error) {
	if err := permitAssigning(c); err != nil {
		return added, err
	}
	found, err := colleagues(c.Context, colleagueQuery{}, sqlpart.And(assignable, sqlpart.New("m.id = ?", c.ID("memberId"))))
	if len(found.Data) == 0 {
		return added, fault.OrElse(err, fault.NotFound)
	}
	return found.Data[0], c.WithoutGainOn(c.Tx, Projects.Entity, c.ID("id"), func() error {
		return tenancy.Assign(c.Tx, c.Caller, c.ID("memberId"), Projects.Key, c.ID("id"))
	})
}

func removeMember(c *httpapi.Call, _ httpapi.None) (none httpapi.None, err error) {
	if err := permitAssigning(c); err != nil {
		return none, err
	}
	if found, err := tenancy.Unassign(c.Tx, c.Actor, c.ID("memberId"), Projects.Key, c.ID("id")); !found || err != nil {
		return none, fault.OrElse(err, fault.NotFound)
	}
	return none, nil
}
