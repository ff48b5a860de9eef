package admin

import (
	"time"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type memberDetail struct {
	memberSummary
	Assignments []tiedRecord     `json:"assignments"`
	Records     []tiedRecord     `json:"records" doc:"The member's own records."`
	Permissions []heldPermission `json:"permissions" doc:"All that is granted or revoked now, under any profile."`
}

type tiedRecord struct {
	tenancy.MemberTie
	Name *string `json:"name" doc:"Null unless you may read it."`
}

type heldPermission struct {
	Permission  string             `json:"permission"`
	IsEffective bool               `json:"isEffective" doc:"False if it is revoked, its module is missing, or it is an action that lacks a scope."`
	Sources     []permissionSource `json:"sources"`
}

type permissionSource struct {
	Type  string  `json:"type" validate:"oneof=role granted revoked"`
	Role  *string `json:"role" doc:"The key of the role that the member holds."`
	Reach *string `json:"reach"`
}

func (h handlers) readMember(c *httpapi.Call, _ httpapi.None) (*memberDetail, error) {
	member, err := tenancy.LoadMember(c.Tx, c.ID("id"))
	if member == nil || err != nil {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	account, err := identity.FindAccount(c.Tx, member.UserID)
	if err != nil {
		return nil, err
	}
	admin, err := c.Administer()
	if err != nil {
		return nil, err
	}
	compiled := admin.CallerOfLoaded(member, account, "").Access
	detail := &memberDetail{memberSummary: summaryOf(c, member, account, compiled), Permissions: permissionsOf(compiled.Subject, c.Tx.Now)}
	var linked []string
	for _, link := range member.TiesOf(access.RecordLink) {
		linked = append(linked, link.Entity)
	}
	detail.Warnings = warningsOf(compiled, linked, c.Tx.Now)
	c.Header().Set("ETag", detail.ETag)
	if detail.Assignments, err = h.withNames(c, member.TiesOf(access.Assignment)); err != nil {
		return nil, err
	}
	detail.Records, err = h.withNames(c, member.TiesOf(access.RecordLink))
	return detail, err
}

func (h handlers) withNames(c *httpapi.Call, ties []tenancy.MemberTie) ([]tiedRecord, error) {
	ids, names := map[string][]string{}, map[string]map[string]string{}
	for _, tie := range ties {
		ids[tie.Entity] = append(ids[tie.Entity], tie.RecordID)
	}
	for entity := range ids {
		var err error
		if names[entity], err = h.registry.Names(c.Tx, c.Caller, entity, ids[entity]); err != nil {
			return nil, err
		}
	}
	named := make([]tiedRecord, len(ties))
	for i, tie := range ties {
		named[i] = tiedRecord{tie, store.Optional(names[tie.Entity][tie.RecordID])}
	}
	return named, nil
}

func permissionsOf(subject *access.Subject, now time.Time) []heldPermission {
	sources, effective := map[string][]permissionSource{}, map[string]bool{}
	add := func(entity *access.Entity, rights access.Rights, source permissionSource) {
		for _, permission := range entity.Permissions(rights) {
			sources[permission.Name] = append(sources[permission.Name], source)
		}
	}
	for _, source := range subject.Sources(access.StaffProfile, now) {
		if !source.Period.Covers(now) {
			continue
		}
		described := permissionSource{Type: "granted", Reach: &source.ReachOf().Key}
		if source.Held != nil {
			described.Type, described.Role = "role", &source.Held.Key
		}
		add(source.Entity, source.Rights, described)
	}
	for _, revocation := range subject.Revocations(now) {
		add(revocation.Entity, revocation.Takes(), permissionSource{Type: "revoked"})
	}
	for _, profile := range subject.Profiles(now) {
		for _, permission := range access.Compile(subject, profile, now).Permissions() {
			effective[permission.Name] = true
		}
	}
	var held []heldPermission
	for _, entity := range subject.RoleSet.Catalog.Entities {
		for _, name := range access.Names(entity.Permissions(entity.Everything())) {
			if sources[name] != nil {
				held = append(held, heldPermission{name, effective[name], sources[name]})
			}
		}
	}
	return held
}
