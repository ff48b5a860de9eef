package projects

import (
	"steward/platform/access"
	"steward/platform/fault"
	"steward/platform/fold"
	"steward/platform/guard"
	"steward/platform/records"
	"steward/platform/sqlpart"
	"steward/platform/tenancy"
)

// colleague is a member as a project knows them: by name, and never by email.
type colleague struct {
	ID   string  `json:"id" format:"uuid" doc:"The member's id."`
	Name *string `json:"name"`
}

type colleagueQuery struct {
	guard.Paging
	Q string `json:"q" validate:"max=200" doc:"Part of a name."`
}

func mountMembers(r *guard.Router) {
	const one = "projects/:id/members/:memberId"
	assigning := guard.Action(Projects.Entity, "assign")
	r.GET("projects/:id/members", "List the members of a project", guard.Handle(listMembers), guard.Read(Projects.Entity, detailsScope), guard.Aggregate)
	r.GET("projects/:id/assignable-members", "List who could be added to a project", guard.Handle(listAssignable), assigning, guard.Aggregate)
	r.PUT(one, "Add a member to a project", guard.Handle(addMember), assigning, guard.Aggregate)
	r.DELETE(one, "Remove a member from a project", guard.Handle(removeMember), assigning)
}

// onProject holds for the members, named m, who are assigned to a project.
func onProject(projectID string) sqlpart.Part {
	return sqlpart.New("m.id IN (SELECT member_id FROM {member_ties} tie WHERE record_id = ? AND entity = ? AND kind = ?)", projectID, Projects.Key, string(access.Assignment))
}

func colleagues(c *guard.Call, query colleagueQuery, where sqlpart.Part) (guard.List[colleague], error) {
	key := records.UserNameKey("m.user_id")
	where = sqlpart.And(where, fold.NewSearch(query.Q).In(fold.Place{Key: key}))
	return guard.Query[colleague](c.Tx, query.Paging, sqlpart.Concat("m.id, ", records.UserName("m.user_id"), " AS name"),
		sqlpart.Concat("{members} m WHERE ", where), sqlpart.Concat(key, " NULLS LAST, m.id"))
}

func listMembers(c *guard.Call, query colleagueQuery) (list guard.List[colleague], err error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return list, err
	}
	return colleagues(c, query, onProject(c.ID("id")))
}

// permitAssigning leaves it to the owner, and to administration, where the tenant has said so.
func permitAssigning(c *guard.Call) error {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return err
	}
	if !leavesAssigningTo(c) {
		return fault.ActionNotPermitted.Noting("the tenant keeps assigning to its administrators")
	}
	return nil
}

func leavesAssigningTo(c *guard.Call) bool {
	return c.Tenant.ProjectManagersAssignMembers || c.Access.IsOwner()
}

// assignable leaves out the members who have only other modules, so that a school's families stay unnamed.
var assignable = sqlpart.And(sqlpart.New("m.is_active"), sqlpart.Or(
	sqlpart.Contains(sqlpart.New("m.modules"), `"projects"`), sqlpart.New("m.modules = '[]' OR m.tenant_role = ?", string(access.Owner))))

func listAssignable(c *guard.Call, query colleagueQuery) (list guard.List[colleague], err error) {
	if err := permitAssigning(c); err != nil {
		return list, err
	}
	return colleagues(c, query, sqlpart.And(assignable, sqlpart.Concat("NOT ", onProject(c.ID("id")))))
}

func addMember(c *guard.Call, _ guard.None) (added colleague, err error) {
	if err := permitAssigning(c); err != nil {
		return added, err
	}
	found, err := colleagues(c, colleagueQuery{}, sqlpart.And(assignable, sqlpart.New("m.id = ?", c.ID("memberId"))))
	if len(found.Data) == 0 {
		return added, fault.OrElse(err, fault.NotFound)
	}
	return found.Data[0], c.WithoutGainOn(c.Tx, Projects.Entity, c.ID("id"), func() error {
		return tenancy.Assign(c.Tx, c.Caller, c.ID("memberId"), Projects.Key, c.ID("id"))
	})
}

func removeMember(c *guard.Call, _ guard.None) (none guard.None, err error) {
	if err := permitAssigning(c); err != nil {
		return none, err
	}
	if found, err := tenancy.Unassign(c.Tx, c.Actor, c.ID("memberId"), Projects.Key, c.ID("id")); !found || err != nil {
		return none, fault.OrElse(err, fault.NotFound)
	}
	return none, nil
}
