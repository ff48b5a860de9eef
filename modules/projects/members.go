package projects

import (
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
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

// membersWhere is the members, named m, who meet a condition, written from after FROM.
func membersWhere(condition sqlpart.Part) sqlpart.Part {
	members := records.Unguarded("members", "a project names its members, and those on offer to whoever assigns them")
	return sqlpart.Concat(members, " m WHERE ", condition)
}

// onProject holds for the members, named m, who are assigned to a project.
func onProject(projectID string) sqlpart.Part {
	ties := records.Unguarded("member_ties", "a project's own assignments say who its members are")
	return sqlpart.Concat("m.id IN (SELECT member_id FROM ", ties,
		sqlpart.New(" tie WHERE record_id = ? AND entity = ? AND kind = ?)", projectID, Projects.Key, string(access.Assignment)))
}

func colleagues(c *module.Context, query colleagueQuery, where sqlpart.Part) (lists.List[colleague], error) {
	key := records.UserNameKey("m.user_id")
	where = sqlpart.And(where, fold.NewSearch(query.Q).In(fold.Place{Key: key}))
	return lists.Query[colleague](c.Tx, query.Paging, sqlpart.Concat("m.id, ", records.UserName("m.user_id"), " AS name"),
		membersWhere(where), sqlpart.Concat(key, " NULLS LAST, m.id"))
}

func listMembers(c *module.Context, projectID string, query colleagueQuery) (list lists.List[colleague], err error) {
	if _, err := c.Require(Projects.ToRead(detailsScope), projectID); err != nil {
		return list, err
	}
	return colleagues(c, query, onProject(projectID))
}

// permitAssigning leaves it to the owner, and to administration, where the tenant has said so.
func permitAssigning(c *module.Context, projectID string) error {
	if _, err := c.Require(assigning, projectID); err != nil {
		return err
	}
	if !leavesAssigningTo(c) {
		return fault.ActionNotPermitted.WithLogDetail("the tenant keeps assigning to its administrators")
	}
	return nil
}

func leavesAssigningTo(c *module.Context) bool {
	return Settings.Get(c.Tenant).ManagersAssignMembers || c.Access.IsOwner()
}

// assignable leaves out the members who have only other modules, so that a school's families stay unnamed.
var assignable = sqlpart.And(sqlpart.New("m.is_active"), sqlpart.Or(
	sqlpart.Contains(sqlpart.New("m.modules"), `"projects"`), sqlpart.New("m.modules = '[]' OR m.tenant_role = ?", string(access.Owner))))

func listAssignable(c *module.Context, projectID string, query colleagueQuery) (list lists.List[colleague], err error) {
	if err := permitAssigning(c, projectID); err != nil {
		return list, err
	}
	return colleagues(c, query, sqlpart.And(assignable, sqlpart.Concat("NOT ", onProject(projectID))))
}

func addMember(c *module.Context, projectID, memberID string) (added colleague, err error) {
	if err := permitAssigning(c, projectID); err != nil {
		return added, err
	}
	found, err := colleagues(c, colleagueQuery{}, sqlpart.And(assignable, sqlpart.New("m.id = ?", memberID)))
	if len(found.Data) == 0 {
		return added, fault.OrElse(err, fault.NotFound)
	}
	return found.Data[0], c.WithoutGainOn(c.Tx, Projects.Entity, projectID, func() error {
		return tenancy.Assign(c.Tx, c.Caller, memberID, Projects.Key, projectID)
	})
}

func removeMember(c *module.Context, projectID, memberID string) error {
	if err := permitAssigning(c, projectID); err != nil {
		return err
	}
	if found, err := tenancy.Unassign(c.Tx, c.Actor, memberID, Projects.Key, projectID); !found || err != nil {
		return fault.OrElse(err, fault.NotFound)
	}
	return nil
}
