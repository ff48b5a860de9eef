package tenancy

import (
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Namer returns the name of a record as a caller may read it, or "".
type Namer func(tx *store.Tx, reader *Caller, entity, id string) (string, error)

// Inquiry asks why a member holds or lacks a permission.
type Inquiry struct {
	MemberID   string
	Permission string
	// RecordID and Profile are optional.
	RecordID string
	Profile  access.Profile
}

// Explain answers an inquiry with the access that a request of the member would get.
func (a *Administration) Explain(inquiry Inquiry, name Namer) (access.Explanation, error) {
	permission, known := a.RoleSet.Catalog.Permission(inquiry.Permission)
	if !known {
		return access.Explanation{}, fault.Invalid("permission",
			textNamesUnknownPermission.With("permission", inquiry.Permission))
	}
	member, err := findMember(a.tx, "id = ?", inquiry.MemberID)
	if member == nil {
		return access.Explanation{}, fault.OrElse(err, fault.NotFound)
	}
	account, err := identity.FindAccount(a.tx, member.UserID)
	if err != nil {
		return access.Explanation{}, err
	}
	subject := a.CallerOfLoaded(member, account, inquiry.Profile)
	question := access.Question{Permission: permission, Now: a.actor.Tenant.In(a.tx.Now)}
	// The records of a module that the tenant lacks are hidden from all, so none is looked up.
	if inquiry.RecordID != "" && a.actor.Access.IsEntitledTo(permission.Entity.Module) {
		if err := a.askAbout(&question, subject, inquiry.RecordID, name); err != nil {
			return access.Explanation{}, err
		}
	}
	switch {
	case !canEnter(member, account):
		return access.Refusal("USER_INACTIVE", "this member is deactivated"), nil
	case !a.actor.Tenant.IsActive:
		return access.Refusal("TENANT_INACTIVE", "this organisation is suspended"), nil
	}
	return subject.Access.Explain(question), nil
}

func canEnter(member *Member, account *identity.Account) bool {
	return account.IsActive && (member.IsActive || account.IsPlatformAdmin)
}

func (a *Administration) askAbout(question *access.Question, subject *Caller, recordID string, name Namer) error {
	entity := question.Permission.Entity
	own, err := a.mayAskAbout(entity, recordID)
	if err != nil {
		return err
	}
	question.OnRecord, question.Via = true, map[string]string{}
	if question.Cover, _, err = subject.coverOf(a.tx, entity, ^access.Bits(0), recordID); err != nil {
		return err
	}
	for i, reach := range entity.Reaches {
		if own.Read&entity.ScopeBit(reach.ViaScope) == 0 || !question.Cover.Has(i) {
			continue
		}
		var viaID string
		query := sqlpart.Concat("SELECT min(via) FROM (", reach.Select(subject.Viewer), sqlpart.New(") reached WHERE id = ?", recordID))
		if _, err := a.tx.One(query, &viaID); err != nil {
			return err
		}
		if question.Via[reach.Key], err = name(a.tx, a.actor, reach.Via, viaID); err != nil {
			return err
		}
	}
	return nil
}

// mayAskAbout lets an owner ask about any record, and other managers about those they see.
func (a *Administration) mayAskAbout(entity *access.Entity, recordID string) (access.Rights, error) {
	rights, exists, err := a.actor.RightsOn(a.tx, entity, recordID)
	if !exists || (!rights.Visible() && !a.actor.Access.IsOwner()) {
		return rights, fault.OrElse(err, fault.NotFound)
	}
	return rights, err
}

// Viewer is a member who can see a record under one profile.
type Viewer struct {
	MemberID string                  `json:"memberId" format:"uuid"`
	Email    string                  `json:"email"`
	Name     string                  `json:"name"`
	Profile  access.Profile          `json:"profile"`
	Scopes   map[string]access.Level `json:"scopes"`
	Actions  map[string]bool         `json:"actions"`
}

// WhoCan lists every member who can see a record, once for each profile under which they can.
func (a *Administration) WhoCan(entityKey, recordID string) ([]Viewer, error) {
	entity := a.RoleSet.Catalog.Entity(entityKey)
	if entity == nil {
		return nil, fault.Invalid("entity", textUnknownEntity.With("entity", entityKey))
	}
	if !a.actor.Access.IsEntitledTo(entity.Module) {
		return nil, fault.ModuleNotEnabled
	}
	if _, err := a.mayAskAbout(entity, recordID); err != nil {
		return nil, err
	}
	members, err := LoadMembers(a.tx, sqlpart.True)
	if err != nil {
		return nil, err
	}
	accounts, err := AccountsOf(a.tx, members)
	if err != nil {
		return nil, err
	}
	var viewers []Viewer
	for _, member := range members {
		found, err := a.viewersAmong(member, accounts[member.UserID], entity, recordID)
		if err != nil {
			return nil, err
		}
		viewers = append(viewers, found...)
	}
	return viewers, nil
}

func (a *Administration) viewersAmong(member *Member, account *identity.Account, entity *access.Entity, recordID string) (viewers []Viewer, err error) {
	if !canEnter(member, account) {
		return nil, nil
	}
	for _, profile := range a.CallerOfLoaded(member, account, "").Access.Profiles {
		caller := a.CallerOfLoaded(member, account, profile)
		granted := caller.Access.To(entity)
		rights := granted.On(0)
		if granted.Narrow != 0 {
			if rights, _, err = caller.RightsOn(a.tx, entity, recordID); err != nil {
				return nil, err
			}
		}
		if rights.Visible() {
			viewers = append(viewers, Viewer{member.ID, account.Email, account.DisplayName(), profile, entity.Levels(rights), entity.ActionFlags(rights)})
		}
	}
	return viewers, nil
}
