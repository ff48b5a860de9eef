package tenancy

import (
	"net/http"
	"slices"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/strict"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// RoleTerms is what can be edited of a role.
type RoleTerms struct {
	Label       string         `json:"label" validate:"notblank,line,max=100"`
	Description *string        `json:"description" validate:"omitnil,max=1000"`
	IsDefault   bool           `json:"isDefault" doc:"Given by an invite that names no roles."`
	Inherits    []string       `json:"inherits" gorm:"serializer:document" validate:"max=50"`
	Grants      []access.Grant `json:"grants" gorm:"serializer:document" validate:"max=200,dive"`
}

// TermsOf returns a copy of what can be edited of a role.
func TermsOf(role *access.Role) RoleTerms {
	return RoleTerms{role.Label, store.Optional(store.Text(role.Description)), role.IsDefault, slices.Clone(role.Inherits), slices.Clone(role.Grants)}
}

type customRole struct {
	ID, RoleKey string
	Profile     access.Profile
	RoleTerms
	// KnownScopes is the catalogue as it was when the role was last saved.
	KnownScopes []string `gorm:"serializer:document"`
	access.Revision
}

func (customRole) TableName() string { return "custom_roles" }

func (r *customRole) role(catalog *access.Catalog) *access.Role {
	return &access.Role{
		ID: r.ID, Key: r.RoleKey, Label: r.Label, Description: r.Description, Profile: r.Profile, IsDefault: r.IsDefault,
		Inherits: r.Inherits, Grants: r.Grants, NewScopes: access.Without(catalog.ScopeNames(), r.KnownScopes),
		Revision: r.Revision,
	}
}

// LoadRoleSet returns the roles of the transaction's tenant.
func (s *Service) LoadRoleSet(tx *store.Tx) (access.RoleSet, error) {
	stored, err := store.Find[customRole](tx, sqlpart.True, "role_key")
	roles := make([]*access.Role, len(stored))
	for i := range stored {
		roles[i] = stored[i].role(s.Catalog)
	}
	return s.Catalog.RoleSet(roles), err
}

// NewRole asks for a custom role.
type NewRole struct {
	RoleTerms
	BasePresetKey string `json:"basePresetKey" doc:"The preset whose profile the role takes, and whose grants and inherits it starts with unless they are given."`
}

// Key is the key that the role will have.
func (n NewRole) Key() string { return fold.Slug(n.Label) }

// Resolve returns the profile and terms of a new role, with what its base preset brings.
func (n NewRole) Resolve(catalog *access.Catalog) (access.Profile, RoleTerms, error) {
	if n.BasePresetKey == "" {
		return access.StaffProfile, n.RoleTerms, nil
	}
	base := catalog.RoleSet(nil).Role(n.BasePresetKey)
	if base == nil {
		return "", n.RoleTerms, fault.Invalid("basePresetKey", textUnknownPreset.With("preset", n.BasePresetKey))
	}
	if n.Grants == nil {
		n.Grants = slices.Clone(base.Grants)
	}
	if n.Inherits == nil {
		n.Inherits = slices.Clone(base.Inherits)
	}
	return base.Profile, n.RoleTerms, nil
}

// CreateRole adds a custom role. Its key is its label as a slug, and never changes.
func (a *Administration) CreateRole(wanted NewRole) (*access.Role, error) {
	profile, terms, err := wanted.Resolve(a.RoleSet.Catalog)
	if err != nil {
		return nil, err
	}
	stored := &customRole{ID: store.NewID(), RoleKey: wanted.Key(), Profile: profile, RoleTerms: terms}
	now := new(string(a.tx.Stamp()))
	stored.Revision = access.Revision{
		Version: 1, CreatedBy: store.Optional(a.actor.Actor.UserID), CreatedAt: now, UpdatedAt: now,
	}
	if a.RoleSet.Role(stored.RoleKey) != nil {
		return nil, fault.Conflict(textRoleKeyTaken.With("key", stored.RoleKey))
	}
	proposed, err := a.proposeRole(nil, stored)
	if err != nil {
		return nil, err
	}
	if err := a.tx.Create(stored); err != nil {
		return nil, err
	}
	a.RoleSet = a.RoleSet.With(proposed.after)
	return proposed.after, audit.Append(a.tx, a.roleEvent("role.created", proposed.after, audit.Diff(nil, stored.RoleTerms)))
}

// UpdateRole saves new terms, which hold for all who have the role from their next request.
func (a *Administration) UpdateRole(role *access.Role, terms RoleTerms) (*access.Role, audit.Changes, error) {
	stored := &customRole{ID: role.ID, RoleKey: role.Key, Profile: role.Profile, RoleTerms: terms}
	proposed, err := a.proposeRole(role, stored)
	if err != nil {
		return nil, nil, err
	}
	changes := audit.Diff(TermsOf(role), stored.RoleTerms)
	if stored.Revision = role.Revision; len(changes) > 0 || len(role.NewScopes) > 0 {
		stored.Version, stored.UpdatedAt = role.Version+1, new(string(a.tx.Stamp()))
	}
	proposed.after.Revision = stored.Revision
	if err := a.tx.Replace(stored, sqlpart.New("id = ?", role.ID), "id", "role_key"); err != nil {
		return nil, nil, err
	}
	a.RoleSet = a.RoleSet.With(proposed.after)
	if len(changes) == 0 {
		return proposed.after, nil, nil
	}
	holders := sqlpart.Concat("id IN (SELECT member_id FROM {member_roles} held WHERE ", sqlpart.In("role_key", a.RoleSet.Heirs(role.Key)), ")")
	if err := raiseAccessVersion(a.tx, holders); err != nil {
		return nil, nil, err
	}
	return proposed.after, changes, audit.Append(a.tx, a.roleEvent("role.updated", role, changes))
}

// proposeRole tidies, validates and authorises a role that is about to be saved.
func (a *Administration) proposeRole(before *access.Role, stored *customRole) (*roleChange, error) {
	if before != nil && before.IsPreset {
		return nil, fault.PresetImmutable
	}
	var problems fault.Problems
	if strict.Validate("", stored.RoleTerms, &problems); stored.RoleKey == "" && len(problems) == 0 {
		problems.Add("label", textNoLetterOrDigit)
	}
	if err := problems.Err(); err != nil {
		return nil, err
	}
	stored.Inherits, stored.KnownScopes = sortedSet(stored.Inherits), a.RoleSet.Catalog.ScopeNames()
	stored.Description = store.Optional(store.Text(stored.Description))
	proposed := &roleChange{before: before, after: stored.role(a.RoleSet.Catalog)}
	if err := a.RoleSet.Check(proposed.after); err != nil {
		return nil, err
	}
	return proposed, a.authorizeWithTargets(proposed, stored.RoleKey)
}

func (a *Administration) authorizeWithTargets(proposed *roleChange, key string) (err error) {
	heirs := a.RoleSet.Heirs(key)
	if proposed.holders, err = holdersOf(a.tx, heirs); err != nil {
		return err
	}
	if proposed.invites, err = offering(a.tx, heirs); err != nil {
		return err
	}
	return a.authorize(change{role: proposed})
}

// DeleteRole removes a custom role that nobody holds and no role inherits.
func (a *Administration) DeleteRole(role *access.Role) error {
	if role.IsPreset {
		return fault.PresetImmutable
	}
	proposed := &roleChange{before: role}
	if err := a.authorizeWithTargets(proposed, role.Key); err != nil {
		return err
	}
	if heirs := a.RoleSet.Heirs(role.Key)[1:]; len(proposed.holders) > 0 || len(heirs) > 0 {
		return a.roleInUse(proposed.holders, heirs)
	}
	// Nothing may keep the key, or a later role of that name would come to life there.
	if err := a.dropFromInvites(proposed.invites, role.Key); err != nil {
		return err
	}
	for _, table := range []string{MemberRole{}.TableName(), customRole{}.TableName()} {
		if _, err := a.tx.Delete(table, sqlpart.New("role_key = ?", role.Key)); err != nil {
			return err
		}
	}
	return audit.Append(a.tx, a.roleEvent("role.deleted", role, audit.Diff(TermsOf(role), nil)))
}

func (a *Administration) roleInUse(holders []*Member, heirs []string) error {
	accounts, err := AccountsOf(a.tx, holders)
	if err != nil {
		return err
	}
	users := make([]map[string]string, len(holders))
	for i, holder := range holders {
		users[i] = map[string]string{"id": holder.UserID, "memberId": holder.ID, "email": accounts[holder.UserID].Email}
	}
	refusal := fault.New(http.StatusBadRequest, "ROLE_IN_USE", textRoleInUse)
	refusal.Extra = map[string]any{"users": users, "inheritedBy": heirs}
	return refusal
}

// AccountsOf returns the accounts of members, by user id.
func AccountsOf(tx *store.Tx, members []*Member) (map[string]*identity.Account, error) {
	ids := make([]string, len(members))
	for i, member := range members {
		ids[i] = member.UserID
	}
	return identity.FindAccounts(tx, ids)
}

func (a *Administration) roleEvent(name string, role *access.Role, changes audit.Changes) audit.Event {
	event := a.event(name, RoleEntity, role.ID, changes)
	event.Details = map[string]any{"role": role.Key}
	return event
}
