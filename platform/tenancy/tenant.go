package tenancy

import (
	"maps"
	"slices"
	"strings"
	"time"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/strict"
	"steward/platform/messages"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Entities under which changes of access stand in the audit trail. Only managers see their values.
const (
	TenantEntity = "tenant"
	MemberEntity = "members"
	RoleEntity   = "roles"
	InviteEntity = "invites"
)

// Settings is what a tenant's own admins decide.
type Settings struct {
	NameEn             string  `json:"nameEn" validate:"notblank,line,max=200"`
	NameAr             *string `json:"nameAr" validate:"omitnil,line,max=200"`
	Timezone           string  `json:"timezone" validate:"zone"`
	Currency           *string `json:"currency" validate:"omitnil,iso4217"`
	Address            *string `json:"address" validate:"omitnil,max=1000"`
	RegistrationNumber *string `json:"registrationNumber" validate:"omitnil,line,max=100"`
	AllowSelfApproval  bool    `json:"allowSelfApproval"`
	RequireMfa         bool    `json:"requireMfa"`

	OfModules ModuleSettings `json:",embed" gorm:"column:module_settings;serializer:document"`
}

// Subscription is what the operator decides.
type Subscription struct {
	IsActive           bool           `json:"isActive"`
	Package            string         `json:"package"`
	AddOns             []string       `json:"addOns" gorm:"serializer:document" validate:"max=20"`
	SubscriptionEndsAt *store.Instant `json:"subscriptionEndsAt"`
}

// Tenant is one school or NGO.
type Tenant struct {
	ID   string `json:"id" format:"uuid"`
	Code string `json:"code" validate:"code,max=60"`
	Settings
	Subscription
	// SearchKey is the code and both names, folded.
	SearchKey          string        `json:"-"`
	EntitlementVersion int64         `json:"-"`
	CreatedAt          store.Instant `json:"createdAt"`

	location *time.Location
}

// TableName implements store.Model.
func (Tenant) TableName() string { return "tenants" }

// NewTenant returns an active tenant with the default settings, not yet stored.
func NewTenant(code, name, packageKey, timezone string) *Tenant {
	return &Tenant{
		ID: store.NewID(), Code: code, EntitlementVersion: 1,
		Settings:     Settings{NameEn: name, Timezone: timezone, OfModules: ModuleSettings{}.withDefaults()},
		Subscription: Subscription{IsActive: true, Package: packageKey, AddOns: []string{}},
	}
}

// Name is the tenant's name as a param of a text.
func (t *Tenant) Name() messages.Name {
	return messages.Name{English: t.NameEn, Arabic: store.Text(t.NameAr)}
}

// In returns a moment on the tenant's clock.
func (t *Tenant) In(moment time.Time) time.Time { return moment.In(t.location) }

// LoadTenant returns the transaction's tenant, or nil if there is none with its id.
func LoadTenant(tx *store.Tx) (*Tenant, error) {
	tenant, err := store.First[Tenant](tx, "id = ?", tx.TenantID)
	if tenant != nil {
		tenant.OfModules = tenant.OfModules.withDefaults()
		tenant.location, err = time.LoadLocation(tenant.Timezone)
	}
	return tenant, err
}

// AllTenants returns every tenant, suspended or not.
func AllTenants(tx *store.Tx) ([]Tenant, error) {
	tenants, err := store.Find[Tenant](tx, sqlpart.True, "id")
	zones := map[string]*time.Location{}
	for i := range tenants {
		zone := tenants[i].Timezone
		if zones[zone] == nil {
			if zones[zone], err = time.LoadLocation(zone); err != nil {
				return nil, err
			}
		}
		tenants[i].location = zones[zone]
	}
	return tenants, err
}

// FindTenantID returns the id of the tenant with a code or id, or "".
func FindTenantID(tx *store.Tx, codeOrID string) (id string, err error) {
	_, err = tx.One(sqlpart.New("SELECT id FROM tenants WHERE code = ? OR id = ?", codeOrID, strings.ToLower(codeOrID)), &id)
	return id, err
}

func checkTenant(catalog *access.Catalog, tenant *Tenant) error {
	var problems fault.Problems
	strict.Validate("", tenant, &problems)
	tenant.OfModules.check(&problems)
	if _, isID := store.ParseID(tenant.Code); isID {
		problems.Add("code", textCodeIsUUID)
	}
	if access.FindBundle(catalog.Packages, tenant.Package) == nil {
		problems.Add("package",
			textUnknownPackage.With("package", tenant.Package, "packages", bundleKeys(catalog.Packages)))
	}
	for _, key := range tenant.AddOns {
		if access.FindBundle(catalog.AddOns, key) == nil {
			problems.Add("addOns", textUnknownAddOn.With("addOn", key, "addOns", bundleKeys(catalog.AddOns)))
		}
	}
	tenant.AddOns = sortedSet(tenant.AddOns)
	tenant.SearchKey = fold.Key(tenant.Code + " " + tenant.NameEn + " " + store.Text(tenant.NameAr))
	return problems.Err()
}

func bundleKeys(bundles []access.Bundle) string {
	keys := make([]string, len(bundles))
	for i, bundle := range bundles {
		keys[i] = bundle.Key
	}
	return strings.Join(keys, ", ")
}

// sortedSet returns a new list, never nil, in order and without repeats.
func sortedSet(items []string) []string {
	return append([]string{}, slices.Compact(slices.Sorted(slices.Values(items)))...)
}

// CreateTenant stores a tenant in a transaction bound to its id, and goes on as its operator.
func (s *Service) CreateTenant(tx *store.Tx, actor audit.Actor, tenant *Tenant) (*Administration, error) {
	if err := checkTenant(s.Catalog, tenant); err != nil {
		return nil, err
	}
	tenant.CreatedAt = tx.Stamp()
	err := tx.Create(tenant)
	if store.IsDuplicate(err) {
		return nil, fault.Conflict(textCodeTaken.With("code", tenant.Code))
	}
	if err != nil {
		return nil, err
	}
	admin, err := s.Operate(tx, actor)
	if err != nil {
		return nil, err
	}
	return admin, audit.Append(tx, admin.event("tenant.created", TenantEntity, tenant.ID, audit.Diff(nil, tenant)))
}

// ChangeTenant edits the tenant's settings or subscription, and returns it with what changed.
func (a *Administration) ChangeTenant(edit func(*Tenant) error) (*Tenant, audit.Changes, error) {
	// Two copies, since an edit may write through a pointer.
	before, err := LoadTenant(a.tx)
	if err != nil {
		return nil, nil, err
	}
	after, err := LoadTenant(a.tx)
	if err != nil {
		return nil, nil, err
	}
	if err := edit(after); err != nil {
		return nil, nil, err
	}
	if err := checkTenant(a.RoleSet.Catalog, after); err != nil {
		return nil, nil, err
	}
	if err := a.authorize(change{tenant: &tenantChange{before, after}}); err != nil {
		return nil, nil, err
	}
	changes, entitlements := audit.Diff(before.Settings, after.Settings), audit.Diff(before.Subscription, after.Subscription)
	var events []audit.Event
	for name, changed := range map[string]audit.Changes{"tenant.settings_changed": changes, "tenant.entitlements_changed": entitlements} {
		if len(changed) > 0 {
			events = append(events, a.event(name, TenantEntity, after.ID, maps.Clone(changed)))
		}
	}
	if len(events) == 0 {
		return after, nil, nil
	}
	// Settings are cached with access, so they raise the counter too.
	after.EntitlementVersion++
	if err := a.tx.Replace(after, sqlpart.New("id = ?", after.ID), "id", "code"); err != nil {
		return nil, nil, err
	}
	maps.Copy(changes, entitlements)
	return after, changes, audit.Append(a.tx, events...)
}

// Renew makes every node read again what it has cached about the transaction's tenant.
func Renew(tx *store.Tx) error {
	_, err := tx.Update(Tenant{}.TableName(), store.Values{"entitlement_version": sqlpart.New("entitlement_version + 1")}, sqlpart.New("id = ?", tx.TenantID))
	return err
}

func (a *Administration) event(name, entity, recordID string, changes audit.Changes) audit.Event {
	return audit.Event{Actor: a.actor.Actor, Name: name, Entity: entity, RecordID: recordID, Changes: changes}
}

// subject is a member's standing under the tenant's subscription.
func (t *Tenant) subject(roleSet access.RoleSet, grants access.MemberGrants) *access.Subject {
	return &access.Subject{
		MemberGrants: grants, RoleSet: roleSet,
		Subscribed: roleSet.Catalog.Entitlements(t.Package, t.AddOns), SubscriptionEnds: store.TimeOf(t.SubscriptionEndsAt),
	}
}

// Entitlements returns the tenant's modules at a moment.
func (t *Tenant) Entitlements(catalog *access.Catalog, now time.Time) []string {
	return t.subject(access.RoleSet{Catalog: catalog}, access.MemberGrants{}).Entitlements(now)
}
