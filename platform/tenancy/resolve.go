package tenancy

import (
	"time"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Caller is someone acting in one tenant, with their access decided.
type Caller struct {
	// UserID and MemberID are those of the member viewed as, if any. A platform admin may have no MemberID.
	UserID, MemberID            string
	TokenVersion, AccessVersion int64
	Tenant                      *Tenant
	Access                      *access.Access
	Viewer                      access.Viewer
	// Actor is who the audit trail names.
	Actor audit.Actor
	// Session is nil for a caller who came without one.
	Session *identity.SessionTerms
}

// versions is the key of compiled access. Every change raises one of its counters in the same
// transaction, so a cached entry is never wrong, only no longer asked for.
type versions struct {
	tenantID, memberID  string
	profile             access.Profile
	access, entitlement int64
	isPlatformAdmin     bool
}

type compiled struct {
	tenant *Tenant
	access *access.Access
}

// presence is what each request reads about an account in a tenant.
type presence struct {
	userID                        string
	tokenVersion                  int64
	userIsActive, isPlatformAdmin bool
	// These are nil without such a tenant, or without a membership.
	tenantIsActive, memberIsActive    *bool
	entitlementVersion, accessVersion *int64
	memberID                          *string
}

// credential is what the query that reads a presence reads beside it.
type credential struct {
	columns string
	into    []any
}

func readPresence(tx *store.Tx, accounts string, where sqlpart.Part, also credential) (*presence, error) {
	var p presence
	query := sqlpart.Concat("SELECT a.id, a.token_version, a.is_active, a.is_platform_admin, t.is_active, t.entitlement_version, "+
		"m.id, m.is_active, m.access_version", also.columns, " FROM ", accounts, sqlpart.New(" LEFT JOIN tenants t ON t.id = ?", tx.TenantID),
		" LEFT JOIN {members} m ON m.user_id = a.id WHERE ", where)
	found, err := tx.One(query, append([]any{&p.userID, &p.tokenVersion, &p.userIsActive, &p.isPlatformAdmin,
		&p.tenantIsActive, &p.entitlementVersion, &p.memberID, &p.memberIsActive, &p.accessVersion}, also.into...)...)
	if !found || err != nil {
		return nil, err
	}
	return &p, nil
}

func (p *presence) refusal() error {
	switch {
	case !p.userIsActive:
		return fault.UserInactive
	case p.tenantIsActive == nil || (p.memberID == nil && !p.isPlatformAdmin):
		return fault.NotAMember
	case !p.isPlatformAdmin && !*p.memberIsActive:
		return fault.UserInactive
	case !*p.tenantIsActive:
		return fault.TenantInactive
	}
	return nil
}

// Resolve checks the session and decides the caller's access in the transaction's tenant. With
// a warm cache that is one query. tenantExists says whether a refusal has a trail to go to.
func (s *Service) Resolve(tx *store.Tx, claims *identity.Claims) (caller *Caller, tenantExists bool, err error) {
	accounts, live := identity.LiveSession(tx, claims)
	var session identity.SessionTerms
	p, err := readPresence(tx, accounts, live, credential{", " + identity.SessionTermsColumns, []any{&session.AuthProvider, &session.BoundTenantID, &session.PassedMfa}})
	if p == nil {
		return nil, false, fault.OrElse(err, fault.Unauthenticated)
	}
	// One tenant's provider must not write a user's name into another's trail.
	if !session.Opens(tx.TenantID) {
		return nil, false, fault.NotAMember
	}
	tenantExists, p.isPlatformAdmin = p.tenantIsActive != nil, p.isPlatformAdmin && !session.IsBound()
	if claims.ViewAs != nil {
		caller, err = s.resolveViewAs(tx, p, claims, session)
	} else {
		caller, err = s.callerFor(tx, p, claims.Profile)
	}
	if err != nil {
		return nil, tenantExists, err
	}
	// This holds for a platform admin too, and under view-as for the session of whoever views. It
	// goes to no trail, or the day that the rule is turned on would bring an alert for each member.
	if caller.Tenant.RequireMfa && !session.PassedMfa {
		return nil, false, identity.ErrMfaRequired
	}
	caller.Session = &session
	return caller, true, nil
}

// resolveViewAs lends a member's access to someone who is still an owner of that tenant.
func (s *Service) resolveViewAs(tx *store.Tx, viewer *presence, claims *identity.Claims, session identity.SessionTerms) (*Caller, error) {
	if claims.ViewAs.TenantID != tx.TenantID {
		return nil, fault.NotAMember
	}
	owner, err := s.callerFor(tx, viewer, access.StaffProfile)
	if err != nil {
		return nil, err
	}
	if !owner.Access.IsOwner() {
		return nil, fault.Unauthenticated
	}
	viewed, err := readPresence(tx, "accounts a", sqlpart.New(isMember, claims.ViewAs.MemberID), credential{})
	if viewed == nil {
		return nil, fault.OrElse(err, fault.NotAMember)
	}
	viewed.isPlatformAdmin = viewed.isPlatformAdmin && !session.IsBound()
	caller, err := s.callerFor(tx, viewed, claims.Profile)
	if err != nil {
		return nil, err
	}
	caller.Actor = audit.Actor{UserID: owner.UserID, Via: audit.ViaViewAs, ViewedAs: caller.UserID}
	return caller, nil
}

const isMember = "a.id IN (SELECT user_id FROM {members} wanted WHERE id = ?)"

// CallerOfMember decides a member's access as a request of theirs would, refusals included.
func (s *Service) CallerOfMember(tx *store.Tx, memberID string, profile access.Profile) (*Caller, error) {
	p, err := readPresence(tx, "accounts a", sqlpart.New(isMember, memberID), credential{})
	if p == nil {
		return nil, fault.OrElse(err, fault.NotAMember)
	}
	return s.callerFor(tx, p, profile)
}

// Issuer is who handed out an invite or a link, and in which capacity.
type Issuer struct {
	UserID  string
	Profile access.Profile
	// WasPlatformAdmin is false for a platform admin's bound session.
	WasPlatformAdmin bool
}

// CallerOfIssuer decides an issuer's present access, in no higher capacity than they issued in.
func (s *Service) CallerOfIssuer(tx *store.Tx, issuer Issuer) (*Caller, error) {
	p, err := readPresence(tx, "accounts a", sqlpart.New("a.id = ?", issuer.UserID), credential{})
	if p == nil {
		return nil, fault.OrElse(err, fault.NotAMember)
	}
	p.isPlatformAdmin = p.isPlatformAdmin && issuer.WasPlatformAdmin
	return s.callerFor(tx, p, issuer.Profile)
}

func (s *Service) callerFor(tx *store.Tx, p *presence, profile access.Profile) (*Caller, error) {
	if err := p.refusal(); err != nil {
		return nil, err
	}
	key := versions{tenantID: tx.TenantID, profile: profile, entitlement: *p.entitlementVersion, isPlatformAdmin: p.isPlatformAdmin}
	if p.memberID != nil {
		key.memberID, key.access = *p.memberID, *p.accessVersion
	}
	entry, cached := s.compiled.GetIfPresent(key)
	if !cached || !entry.access.Valid.Covers(tx.Now) {
		var err error
		if entry, err = s.compile(tx, key); err != nil {
			return nil, err
		}
		// A change that is yet to commit might roll back, and leave its counter to another.
		if !tx.HasWritten() {
			s.compiled.Set(key, entry)
		}
	}
	caller := newCaller(entry, p.userID, key.memberID, tx.Now)
	caller.TokenVersion, caller.AccessVersion = p.tokenVersion, key.access
	return caller, nil
}

func (s *Service) compile(tx *store.Tx, key versions) (compiled, error) {
	tenant, err := LoadTenant(tx)
	if tenant == nil || err != nil {
		return compiled{}, fault.OrElse(err, fault.NotFound)
	}
	roleSet, err := s.LoadRoleSet(tx)
	if err != nil {
		return compiled{}, err
	}
	member := &Member{}
	if key.memberID != "" {
		if member, err = findMember(tx, "id = ?", key.memberID); member == nil {
			return compiled{}, fault.OrElse(err, fault.NotAMember)
		}
	}
	subject := tenant.subject(roleSet, member.MemberGrants())
	subject.IsPlatformAdmin = key.isPlatformAdmin
	return compiled{tenant, access.Compile(subject, key.profile, tx.Now)}, nil
}

func newCaller(entry compiled, userID, memberID string, now time.Time) *Caller {
	caller := &Caller{
		UserID: userID, MemberID: memberID, Tenant: entry.tenant, Access: entry.access, Actor: audit.Actor{UserID: userID},
		Viewer: access.Viewer{MemberID: memberID, Today: string(store.DateOf(entry.tenant.In(now)))},
	}
	if entry.access.Subject.IsPlatformAdmin {
		caller.Actor.Via = audit.ViaPlatform
	}
	return caller
}

// Operate starts work in a tenant, suspended or not, for the command line or a platform route.
func (s *Service) Operate(tx *store.Tx, actor audit.Actor) (*Administration, error) {
	tx.SetPolicyContext(store.Unlimited)
	entry, err := s.compile(tx, versions{isPlatformAdmin: true})
	if err != nil {
		return nil, err
	}
	caller := newCaller(entry, actor.UserID, "", tx.Now)
	caller.Actor = actor
	return &Administration{RoleSet: entry.access.Subject.RoleSet, tx: tx, actor: caller}, nil
}

// CallerOfLoaded compiles the access of a member who is already loaded, active or not.
func (a *Administration) CallerOfLoaded(member *Member, account *identity.Account, profile access.Profile) *Caller {
	subject := a.actor.Tenant.subject(a.RoleSet, member.MemberGrants())
	subject.IsPlatformAdmin = account.IsPlatformAdmin
	return newCaller(compiled{a.actor.Tenant, access.Compile(subject, profile, a.tx.Now)}, member.UserID, member.ID, a.tx.Now)
}

// PolicyContext is the caller as the database's own policies know them.
func (c *Caller) PolicyContext() store.PolicyContext {
	return store.PolicyContext{MemberID: c.MemberID, Grants: c.Access.PolicyContext}
}

// CoverOf returns all the reaches that cover a record for the caller, granted or not.
func (c *Caller) CoverOf(tx *store.Tx, entity *access.Entity, recordID string) (access.Bits, error) {
	cover, _, err := c.coverOf(tx, entity, ^access.Bits(0), recordID)
	return cover, err
}

// RightsOn decides what the caller may do with one record, and reports whether it exists.
func (c *Caller) RightsOn(tx *store.Tx, entity *access.Entity, recordID string) (rights access.Rights, exists bool, err error) {
	granted := c.Access.To(entity)
	cover, exists, err := c.coverOf(tx, entity, granted.Narrow, recordID)
	if !exists || err != nil {
		return access.Rights{}, false, err
	}
	return granted.On(cover), true, nil
}

func (c *Caller) coverOf(tx *store.Tx, entity *access.Entity, reaches access.Bits, recordID string) (cover access.Bits, exists bool, err error) {
	query := sqlpart.Concat("SELECT ", entity.Cover(c.Viewer, reaches, recordID), " FROM ", entity.Source, sqlpart.New(" r WHERE r.id = ?", recordID))
	exists, err = tx.One(query, &cover)
	return cover, exists, err
}
