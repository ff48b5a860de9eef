package tenancy

import (
	"slices"

	"steward/platform/access"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Member is a user inside one tenant.
type Member struct {
	ID, UserID           string
	TenantRole           access.TenantRole
	IsActive             bool
	Modules              []string `gorm:"serializer:document"`
	CanBypassDataScope   bool
	Delegation           access.Policy `gorm:"serializer:document"`
	AccessVersion        int64
	CreatedAt, UpdatedAt store.Instant

	Roles     []MemberRole     `gorm:"-"`
	Overrides []MemberOverride `gorm:"-"`
	// Ties is filled only by LoadMember, since deciding access leaves ties to SQL.
	Ties []MemberTie `gorm:"-"`
}

// TableName implements store.Model.
func (Member) TableName() string { return "members" }

// Gift says who gave something to a member, and when.
type Gift struct {
	MemberID string        `json:"-"`
	GivenBy  *string       `json:"givenBy" format:"uuid" doc:"A user's id; null for the command line."`
	GivenAt  store.Instant `json:"givenAt"`
}

// MemberRole is a role held by a member.
type MemberRole struct {
	RoleKey    string         `json:"key"`
	ValidFrom  *store.Instant `json:"validFrom"`
	ValidUntil *store.Instant `json:"validUntil"`
	Gift
}

// TableName implements store.Model.
func (MemberRole) TableName() string { return "member_roles" }

// Period is when the role is in force.
func (r MemberRole) Period() access.Period {
	return access.Period{From: store.TimeOf(r.ValidFrom), Until: store.TimeOf(r.ValidUntil)}
}

// MemberOverride is one permission granted to a member or revoked.
type MemberOverride struct {
	Permission string         `json:"permission"`
	Effect     access.Effect  `json:"effect"`
	Reach      *string        `json:"reach"`
	ValidUntil *store.Instant `json:"validUntil"`
	Gift
}

// TableName implements store.Model.
func (MemberOverride) TableName() string { return "member_overrides" }

func (o MemberOverride) override() access.Override {
	return access.Override{Permission: o.Permission, Effect: o.Effect, Reach: store.Text(o.Reach), Period: access.Period{Until: store.TimeOf(o.ValidUntil)}}
}

// MemberTie is a record that is assigned or linked to a member.
type MemberTie struct {
	Kind     access.TieKind `json:"-"`
	Entity   string         `json:"entity"`
	RecordID string         `json:"id" format:"uuid"`
	Gift
}

// TableName implements store.Model.
func (MemberTie) TableName() string { return "member_ties" }

// MemberGrants is what access is compiled from.
func (m *Member) MemberGrants() access.MemberGrants {
	grants := access.MemberGrants{TenantRole: m.TenantRole, Modules: m.Modules, CanBypassDataScope: m.CanBypassDataScope, Delegation: m.Delegation}
	for _, role := range m.Roles {
		grants.Roles = append(grants.Roles, access.HeldRole{Key: role.RoleKey, Period: role.Period()})
	}
	for _, override := range m.Overrides {
		grants.Overrides = append(grants.Overrides, override.override())
	}
	return grants
}

func (m *Member) clone() *Member {
	copied := *m
	copied.Modules, copied.Roles = slices.Clone(m.Modules), slices.Clone(m.Roles)
	copied.Overrides, copied.Ties = slices.Clone(m.Overrides), slices.Clone(m.Ties)
	copied.Delegation.GrantableModules = slices.Clone(m.Delegation.GrantableModules)
	copied.Delegation.GrantablePermissions = slices.Clone(m.Delegation.GrantablePermissions)
	return &copied
}

// LoadMembers returns the members that meet a condition, with their roles and overrides, in
// three queries however many there are.
func LoadMembers(tx *store.Tx, where sqlpart.Part) ([]*Member, error) {
	found, err := store.Scan[Member](tx, sqlpart.Concat("SELECT * FROM {members} m WHERE ", where, " ORDER BY id"))
	if len(found) == 0 {
		return nil, err
	}
	members, byID := make([]*Member, len(found)), make(map[string]*Member, len(found))
	for i := range found {
		members[i], byID[found[i].ID] = &found[i], &found[i]
	}
	theirs := sqlpart.Concat(" WHERE member_id IN (SELECT id FROM {members} m WHERE ", where, ")")
	roles, err := store.Scan[MemberRole](tx, sqlpart.Concat("SELECT * FROM {member_roles} r", theirs, " ORDER BY role_key"))
	if err != nil {
		return nil, err
	}
	for _, role := range roles {
		byID[role.MemberID].Roles = append(byID[role.MemberID].Roles, role)
	}
	overrides, err := store.Scan[MemberOverride](tx, sqlpart.Concat("SELECT * FROM {member_overrides} o", theirs, " ORDER BY permission"))
	for _, override := range overrides {
		byID[override.MemberID].Overrides = append(byID[override.MemberID].Overrides, override)
	}
	return members, err
}

// findMember returns the member that meets a condition, without ties, or nil.
func findMember(tx *store.Tx, condition string, args ...any) (*Member, error) {
	members, err := LoadMembers(tx, sqlpart.New(condition, args...))
	if len(members) == 0 || err != nil {
		return nil, err
	}
	return members[0], nil
}

// LoadMember returns a member with everything they hold, or nil.
func LoadMember(tx *store.Tx, id string) (*Member, error) {
	member, err := findMember(tx, "id = ?", id)
	if member != nil {
		member.Ties, err = store.Find[MemberTie](tx, sqlpart.New("member_id = ?", id), "kind, entity, record_id")
	}
	return member, err
}

// FindMemberByEmail returns the member with an email, without ties, or nil.
func FindMemberByEmail(tx *store.Tx, email string) (*Member, error) {
	return findMember(tx, "user_id IN (SELECT id FROM accounts WHERE email = ?)", email)
}

// holdersOf returns the members who hold, or will hold, one of the roles.
func holdersOf(tx *store.Tx, roleKeys []string) ([]*Member, error) {
	current := sqlpart.And(sqlpart.In("role_key", roleKeys), sqlpart.New("valid_until IS NULL OR valid_until > ?", tx.Stamp()))
	return LoadMembers(tx, sqlpart.Concat("id IN (SELECT member_id FROM {member_roles} held WHERE ", current, ")"))
}
