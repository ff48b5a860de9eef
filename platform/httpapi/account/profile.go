package account

import (
	"slices"
	"strings"

	"steward/platform/access"
	"steward/platform/httpapi"
	"steward/platform/identity"
	"steward/platform/imports"
	"steward/platform/store"
)

const (
	contractVersion = "1.0"
	adminFeature    = "Admin"
)

// accessProfile names no role, so that no client comes to depend on one.
type accessProfile struct {
	ContractVersion string                       `json:"contractVersion"`
	IssuedAtUtc     store.Instant                `json:"issuedAtUtc"`
	Tenant          profileTenant                `json:"tenant"`
	User            profileUser                  `json:"user"`
	Permissions     []string                     `json:"permissions"`
	UICapabilities  map[string]capabilities      `json:"uiCapabilities"`
	Experience      experience                   `json:"experience"`
	Entities        map[string]entityPermissions `json:"entities"`
	Membership      profileMembership            `json:"membership"`
	Administration  administration               `json:"administration"`
	Importable      []string                     `json:"importable" doc:"The entities that the caller may import."`
	MissingRecords  []string                     `json:"missingRecords" doc:"Entities in which the caller lacks the own record that their grants start from."`
}

// administration says what the caller's rank and policy open, beside membership.canManageUsers.
type administration struct {
	CanDefineFields   bool `json:"canDefineFields" doc:"Custom fields."`
	CanEditRoles      bool `json:"canEditRoles"`
	CanChangeSettings bool `json:"canChangeSettings"`
	CanActAsOwner     bool `json:"canActAsOwner" doc:"Add-ons, single sign-on, view-as, and the settings kept for owners."`
}

func administrationOf(caller *access.Access) administration {
	isAdmin := caller.TenantRole.AtLeast(access.Admin)
	manages := isAdmin && caller.IsManager()
	return administration{
		CanDefineFields: isAdmin, CanEditRoles: manages, CanChangeSettings: manages, CanActAsOwner: caller.IsOwner(),
	}
}

type profileTenant struct {
	TenantID        string   `json:"tenantId" format:"uuid"`
	Code            string   `json:"code"`
	NameEn          string   `json:"nameEn"`
	NameAr          *string  `json:"nameAr"`
	IsActive        bool     `json:"isActive"`
	EnabledFeatures []string `json:"enabledFeatures"`
	Timezone        string   `json:"timezone"`
	Currency        *string  `json:"currency"`
}

type profileUser struct {
	UserID        string                `json:"userId" format:"uuid"`
	DisplayNameEn string                `json:"displayNameEn"`
	DisplayNameAr *string               `json:"displayNameAr"`
	Email         string                `json:"email"`
	PreferredLang string                `json:"preferredLang"`
	AuthProvider  identity.AuthProvider `json:"authProvider"`
	IsSystemAdmin bool                  `json:"isSystemAdmin"`
	Flags         struct {
		CanBypassDataScope bool `json:"canBypassDataScope"`
	} `json:"flags"`
}

type profileMembership struct {
	MemberID       *string          `json:"memberId" format:"uuid" doc:"Null for a platform admin who is no member."`
	ActiveProfile  access.Profile   `json:"activeProfile"`
	Profiles       []access.Profile `json:"profiles"`
	CanManageUsers bool             `json:"canManageUsers" doc:"The administration routes are open."`
	IsViewAs       bool             `json:"isViewAs"`
}

type capabilities struct {
	CanRead    bool `json:"canRead"`
	CanWrite   bool `json:"canWrite"`
	CanApprove bool `json:"canApprove"`
	CanPost    bool `json:"canPost"`
}

func (d discovery) describeProfile(c *httpapi.Call, none httpapi.None) (profile accessProfile, err error) {
	account, err := identity.FindAccount(c.Tx, c.UserID)
	if err != nil {
		return profile, err
	}
	tenant := c.Tenant
	profile = accessProfile{
		ContractVersion: contractVersion, IssuedAtUtc: c.Tx.Stamp(), Experience: experienceOf(c.Access), UICapabilities: map[string]capabilities{},
		Tenant: profileTenant{
			TenantID: tenant.ID, Code: tenant.Code, NameEn: tenant.NameEn, NameAr: tenant.NameAr,
			IsActive: tenant.IsActive, Timezone: tenant.Timezone, Currency: tenant.Currency,
		},
		User: profileUser{
			UserID: account.ID, DisplayNameEn: account.DisplayName(), DisplayNameAr: account.DisplayNameAr, Email: account.Email,
			PreferredLang: account.PreferredLang, AuthProvider: c.Session.AuthProvider, IsSystemAdmin: actsAsPlatformAdmin(account, c.Session),
		},
		Membership: profileMembership{store.Optional(c.MemberID), c.Access.Profile, c.Access.Profiles, c.Access.IsManager(), c.Claims.ViewAs != nil},
	}
	profile.User.Flags.CanBypassDataScope = c.Access.CanBypassDataScope
	for _, module := range c.Access.Entitlements {
		profile.addFeature(c.Env.Tenancy.Catalog.Module(module).Feature, capabilitiesIn(c.Access, module))
	}
	profile.addFeature(adminFeature, capabilitiesIn(c.Access, access.AdminModule))
	profile.Administration, profile.Importable = administrationOf(c.Access), imports.ImportableKeys(c.Context, d.importers)
	if profile.MissingRecords, err = c.MissingRecords(c.Tx); err != nil {
		return profile, err
	}
	profile.Entities, err = d.permissions(c, none)
	return profile, err
}

func (p *accessProfile) addFeature(feature string, can capabilities) {
	p.Tenant.EnabledFeatures = append(p.Tenant.EnabledFeatures, feature)
	p.UICapabilities[strings.ToLower(feature)] = can
	for i, held := range []bool{can.CanRead, can.CanWrite, can.CanApprove, can.CanPost} {
		if held {
			p.Permissions = append(p.Permissions, feature+[]string{".Read", ".Write", ".Approve", ".Post"}[i])
		}
	}
}

func capabilitiesIn(caller *access.Access, module string) capabilities {
	manages := module == access.AdminModule && caller.IsManager()
	can := capabilities{CanRead: manages, CanWrite: manages}
	for _, entity := range caller.Subject.RoleSet.Catalog.Entities {
		if rights := caller.To(entity).Union; entity.Module == module {
			can.CanRead = can.CanRead || rights.Read != 0
			can.CanWrite = can.CanWrite || rights.Write != 0
			can.CanApprove = can.CanApprove || rights.Actions&entity.ActionBit("approve") != 0
			can.CanPost = can.CanPost || rights.Actions&entity.ActionBit("post") != 0
		}
	}
	return can
}

// experience is a kind of home page: one of staff's, or that of a module's profile.
type experience string

// Enum lists the experiences.
func (experience) Enum() []string {
	all := []string{"admin", "executive", "partner", "staff"}
	for _, profile := range access.Profiles() {
		if home := profile.Home(); home != "" && !slices.Contains(all, home) {
			all = append(all, home)
		}
	}
	return all
}

// experienceOf picks a home page. An executive reads across modules and changes nothing; a
// partner works only on what is assigned, and has no action.
func experienceOf(caller *access.Access) experience {
	switch {
	case caller.Profile.Home() != "":
		return experience(caller.Profile.Home())
	case caller.IsManager():
		return "admin"
	}
	held := caller.Permissions()
	overseen := map[string]bool{}
	onlyReads, onlyAssigned := true, len(held) > 0
	for _, permission := range held {
		reaches := caller.ReachesOf(permission)
		onlyReads = onlyReads && permission.Bit.Write == 0 && permission.Entity.Module != access.AdminModule
		onlyAssigned = onlyAssigned && permission.Bit.Actions == 0 && slices.Equal(reaches, []string{access.ReachAssigned})
		if slices.Contains(reaches, access.ReachAll) {
			overseen[permission.Entity.Module] = true
		}
	}
	switch {
	case onlyReads && len(overseen) > 1:
		return "executive"
	case onlyAssigned:
		return "partner"
	}
	return "staff"
}
