package admin

import (
	"errors"
	"slices"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/store"
	"steward/platform/tenancy"
)

// memberTerms is what PATCH changes of a member.
type memberTerms struct {
	IsActive           bool              `json:"isActive"`
	TenantRole         access.TenantRole `json:"tenantRole"`
	Modules            []string          `json:"modules" validate:"max=50" doc:"Modules that these need are added. An owner has all the tenant's, whatever this says."`
	CanBypassDataScope bool              `json:"canBypassDataScope"`
	Delegation         access.Policy     `json:"delegation"`
}

func termsOf(member *tenancy.Member) memberTerms {
	return memberTerms{member.IsActive, member.TenantRole, member.Modules, member.CanBypassDataScope, member.Delegation}
}

// edit changes the member that the path names, and reports whether anything changed.
func edit(c *httpapi.Call, event string, change func(*tenancy.Draft)) (bool, error) {
	if err := checkMemberFresh(c); err != nil {
		return false, err
	}
	admin, err := c.Administer()
	if err != nil {
		return false, err
	}
	return admin.ChangeMember(c.ID("id"), event, change)
}

func (h handlers) editAndShow(c *httpapi.Call, event string, change func(*tenancy.Draft)) (*memberDetail, error) {
	if _, err := edit(c, event, change); err != nil {
		return nil, err
	}
	return h.readMember(c, httpapi.None{})
}

// take is edit for a DELETE, to which something that was not there is a 404.
func take(c *httpapi.Call, event string, change func(*tenancy.Draft)) (httpapi.None, error) {
	if changed, err := edit(c, event, change); !changed || err != nil {
		return httpapi.None{}, fault.OrElse(err, fault.NotFound)
	}
	tag, err := memberETag(c, c.ID("id"))
	c.Header().Set("ETag", tag)
	return httpapi.None{}, err
}

func (h handlers) changeMember(c *httpapi.Call, patch strict.Patch[memberTerms]) (*memberDetail, error) {
	return h.editAndShow(c, "member.updated", func(draft *tenancy.Draft) {
		terms := termsOf(draft.Member)
		if refusal := fault.As(patch(&terms)); refusal != nil {
			draft.Problems = refusal.Fields
			return
		}
		draft.IsActive, draft.TenantRole, draft.CanBypassDataScope = terms.IsActive, terms.TenantRole, terms.CanBypassDataScope
		draft.SetModules("modules", terms.Modules)
		draft.SetDelegation(terms.Delegation)
	})
}

func removeMember(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	if err := checkMemberFresh(c); err != nil {
		return httpapi.None{}, err
	}
	admin, err := c.Administer()
	if err != nil {
		return httpapi.None{}, err
	}
	return httpapi.None{}, admin.RemoveMember(c.ID("id"))
}

type roleDates struct {
	ValidFrom  *store.Instant `json:"validFrom"`
	ValidUntil *store.Instant `json:"validUntil" doc:"The first moment at which the role no longer counts."`
	AddModules []string       `json:"addModules" validate:"max=50" doc:"Modules to give with the role, in the same step."`
}

func (h handlers) giveRole(c *httpapi.Call, dates roleDates) (*memberDetail, error) {
	return h.editAndShow(c, "member.role_given", func(draft *tenancy.Draft) {
		draft.GiveRole("key", c.Param("key"), dates.ValidFrom, dates.ValidUntil)
		if len(dates.AddModules) > 0 {
			draft.SetModules("addModules", slices.Concat(draft.Modules, dates.AddModules))
		}
	})
}

func takeRole(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	return take(c, "member.role_taken", func(draft *tenancy.Draft) { draft.TakeRole("key", c.Param("key")) })
}

type override struct {
	Effect     access.Effect  `json:"effect" validate:"required"`
	Reach      *string        `json:"reach" doc:"A grant must name one; a revoke has none."`
	ValidUntil *store.Instant `json:"validUntil"`
}

func (h handlers) setOverride(c *httpapi.Call, input override) (*memberDetail, error) {
	return h.editAndShow(c, "member.override_set", func(draft *tenancy.Draft) {
		draft.SetOverride(tenancy.MemberOverride{Permission: c.Param("permission"), Effect: input.Effect, Reach: input.Reach, ValidUntil: input.ValidUntil})
	})
}

func dropOverride(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
	return take(c, "member.override_removed", func(draft *tenancy.Draft) { draft.DropOverride(c.Param("permission")) })
}

func recordInPath(c *httpapi.Call) tenancy.RecordRef {
	return tenancy.RecordRef{Entity: c.Param("entity"), ID: store.ID(c.ID("recordId"))}
}

func (h handlers) tie(kind access.TieKind, event string) httpapi.Endpoint {
	return httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (*memberDetail, error) {
		return h.editAndShow(c, event, func(draft *tenancy.Draft) { draft.Tie("entity", kind, recordInPath(c)) })
	})
}

func untie(kind access.TieKind, event string) httpapi.Endpoint {
	return httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (httpapi.None, error) {
		return take(c, event, func(draft *tenancy.Draft) { draft.Untie("entity", kind, recordInPath(c)) })
	})
}

type bulkItems struct {
	Roles       []string            `json:"roles" validate:"max=50"`
	Modules     []string            `json:"modules" validate:"max=50"`
	Assignments []tenancy.RecordRef `json:"assignments" validate:"max=100,dive"`
}

type bulkChange struct {
	MemberIDs []store.ID        `json:"memberIds" validate:"required,min=1,max=200"`
	Add       bulkItems         `json:"add" doc:"Applied after remove. A role that a member holds, or will, keeps its dates; one that has ended is given without any."`
	Remove    bulkItems         `json:"remove"`
	IfMatch   map[string]string `json:"ifMatch" validate:"max=200" doc:"By member id, the etag that was read; a stale one is 412."`
}

type bulkResult struct {
	Members []memberSummary `json:"members"`
}

func (b bulkChange) apply(draft *tenancy.Draft) {
	for _, key := range b.Remove.Roles {
		draft.TakeRole("remove.roles", key)
	}
	for _, record := range b.Remove.Assignments {
		draft.Untie("remove.assignments", access.Assignment, record)
	}
	draft.RemoveModules("remove.modules", b.Remove.Modules)
	for _, key := range b.Add.Roles {
		draft.EnsureRole("add.roles", key)
	}
	for _, record := range b.Add.Assignments {
		draft.Tie("add.assignments", access.Assignment, record)
	}
	draft.SetModules("add.modules", slices.Concat(draft.Modules, b.Add.Modules))
}

func changeInBulk(c *httpapi.Call, input bulkChange) (result bulkResult, err error) {
	if err := input.checkFresh(c); err != nil {
		return result, err
	}
	admin, err := c.Administer()
	if err != nil {
		return result, err
	}
	for _, id := range input.MemberIDs {
		if _, err := admin.ChangeMember(string(id), "member.changed_in_bulk", input.apply); errors.Is(err, fault.NotFound) {
			return result, fault.Invalid("memberIds", textNotAMemberID.With("id", id))
		} else if err != nil {
			return result, err
		}
	}
	result.Members, err = summarize(c, input.MemberIDs)
	return result, err
}

// replayBulk asks again whether the caller may manage these members, and changes nothing.
func replayBulk(c *httpapi.Call, input bulkChange) (bulkResult, error) {
	return changeInBulk(c, bulkChange{MemberIDs: input.MemberIDs})
}
