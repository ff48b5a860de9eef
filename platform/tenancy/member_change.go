package tenancy

import (
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

func (a *Administration) draft(member *Member) *Draft {
	gift := Gift{MemberID: member.ID, GivenBy: store.Optional(a.actor.Actor.UserID), GivenAt: a.tx.Stamp()}
	return &Draft{Member: member.clone(), roleSet: a.RoleSet, gift: gift}
}

// ChangeMember is the one way in which what a member holds is edited. It reports whether the
// edit changed anything.
func (a *Administration) ChangeMember(id, event string, edit func(*Draft)) (changed bool, err error) {
	before, err := LoadMember(a.tx, id)
	if before == nil || err != nil {
		return false, fault.OrElse(err, fault.NotFound)
	}
	draft := a.draft(before)
	edit(draft)
	if err := draft.Problems.Err(); err != nil {
		return false, err
	}
	after := draft.Member
	if err := a.authorize(change{member: &memberChange{before, after}}); err != nil {
		return false, err
	}
	changes := memberChanges(before, after)
	if len(changes) == 0 {
		return false, nil
	}
	after.AccessVersion, after.UpdatedAt = before.AccessVersion+1, a.tx.Stamp()
	if err := a.tx.Replace(after, sqlpart.New("id = ?", id), "id", "user_id"); err != nil {
		return false, err
	}
	if err := saveHoldings(a.tx, before, after); err != nil {
		return false, err
	}
	if err := a.keepAnOwner(before, after); err != nil {
		return false, err
	}
	return true, audit.Append(a.tx, a.memberEvent(event, after, changes))
}

// RemoveMember ends a membership. The account stays.
func (a *Administration) RemoveMember(id string) error {
	member, err := LoadMember(a.tx, id)
	if member == nil || err != nil {
		return fault.OrElse(err, fault.NotFound)
	}
	gone := &Member{ID: id, TenantRole: member.TenantRole}
	if err := a.authorize(change{member: &memberChange{member, gone}}); err != nil {
		return err
	}
	if _, err := a.tx.Delete(member.TableName(), sqlpart.New("id = ?", id)); err != nil {
		return err
	}
	if err := identity.EndBoundSessions(a.tx, member.UserID); err != nil {
		return err
	}
	if err := a.keepAnOwner(member, gone); err != nil {
		return err
	}
	return audit.Append(a.tx, a.memberEvent("member.removed", member, memberChanges(member, gone)))
}

// AddMember makes a user a member with all that an offer holds.
func (a *Administration) AddMember(userID string, offer Offer) (*Member, error) {
	member, err := a.checkOffer(offer)
	if err != nil {
		return nil, err
	}
	member.UserID = userID
	if err := a.tx.Create(member); err != nil {
		return nil, err
	}
	if err := saveHoldings(a.tx, &Member{}, member); err != nil {
		return nil, err
	}
	return member, audit.Append(a.tx, a.memberEvent("member.added", member, memberChanges(&Member{}, member)))
}

func (a *Administration) memberEvent(name string, member *Member, changes audit.Changes) audit.Event {
	event := a.event(name, MemberEntity, member.ID, changes)
	event.Details = map[string]any{"userId": member.UserID}
	return event
}

// keepAnOwner runs after the write, under the tenant's lock, so two owners cannot remove each other.
func (a *Administration) keepAnOwner(before, after *Member) error {
	isOwner := func(m *Member) bool { return m.IsActive && m.TenantRole == access.Owner }
	if !isOwner(before) || isOwner(after) {
		return nil
	}
	owners, err := a.tx.Count(sqlpart.New(
		"{members} m JOIN accounts a ON a.id = m.user_id WHERE m.tenant_role = ? AND m.is_active AND a.is_active", string(access.Owner)))
	if owners == 0 {
		return fault.OrElse(err, fault.LastOwner)
	}
	return err
}

func saveHoldings(tx *store.Tx, before, after *Member) error {
	if err := saveRows(tx, after.ID, before.Roles, after.Roles); err != nil {
		return err
	}
	if err := saveRows(tx, after.ID, before.Overrides, after.Overrides); err != nil {
		return err
	}
	return saveRows(tx, after.ID, before.Ties, after.Ties)
}

func saveRows[T holding](tx *store.Tx, memberID string, before, after []T) error {
	for _, row := range notIn(before, after) {
		if _, err := tx.Delete(row.TableName(), sqlpart.And(sqlpart.New("member_id = ?", memberID), row.where())); err != nil {
			return err
		}
	}
	for _, row := range notIn(after, before) {
		if err := tx.Create(row); err != nil {
			return err
		}
	}
	return nil
}

// memberChanges lists, for roles, overrides and ties, only the rows that went and came.
func memberChanges(before, after *Member) audit.Changes {
	changes := audit.Changes{}
	changes.Note("tenantRole", store.Optional(before.TenantRole), store.Optional(after.TenantRole))
	changes.Note("isActive", before.IsActive, after.IsActive)
	changes.Note("modules", before.Modules, after.Modules)
	changes.Note("canBypassDataScope", before.CanBypassDataScope, after.CanBypassDataScope)
	changes.Note("delegation", before.Delegation, after.Delegation)
	noteRows(changes, "roles", before.Roles, after.Roles)
	noteRows(changes, "overrides", before.Overrides, after.Overrides)
	noteRows(changes, "assignments", before.TiesOf(access.Assignment), after.TiesOf(access.Assignment))
	noteRows(changes, "records", before.TiesOf(access.RecordLink), after.TiesOf(access.RecordLink))
	return changes
}

func noteRows[T holding](changes audit.Changes, field string, before, after []T) {
	changes.Note(field, notIn(before, after), notIn(after, before))
}

// TiesOf returns the member's assignments, or their record links.
func (m *Member) TiesOf(kind access.TieKind) []MemberTie {
	var ties []MemberTie
	for _, tie := range m.Ties {
		if tie.Kind == kind {
			ties = append(ties, tie)
		}
	}
	return ties
}

func raiseAccessVersion(tx *store.Tx, members sqlpart.Part) error {
	_, err := tx.Update(Member{}.TableName(), store.Values{"access_version": sqlpart.New("access_version + 1")}, members)
	return err
}
