package tenancy

import (
	"slices"
	"strings"
	"time"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const (
	// KeyPrefix starts every API key, so that people and scanners know one when they see it.
	KeyPrefix = "stw_"
	// KeyEntity names keys in the audit trail.
	KeyEntity = "api_keys"

	maxActiveKeys = 25
)

// APIKey lends one member's access, under one profile, to a script.
type APIKey struct {
	ID, UserID, Name string
	Profile          access.Profile
	// Permissions holds names with spaces between, or is nil for all that the member holds.
	Permissions *string
	TokenHash   *string
	// TokenVersion is the account's when the key was made, so raising that ends its keys in all tenants.
	TokenVersion int64
	// PassedMfa is that of the session that made the key.
	PassedMfa bool
	// FromBoundSession makes the key end with its member's single sign-on link.
	FromBoundSession      bool
	CreatedAt, ExpiresAt  store.Instant
	LastUsedAt, RevokedAt *store.Instant
}

// TableName implements store.Model.
func (APIKey) TableName() string { return "api_keys" }

// Narrowing lists the key's permissions, or is nil if it has all the member's.
func (k *APIKey) Narrowing() []string {
	if k.Permissions == nil {
		return nil
	}
	return strings.Split(*k.Permissions, " ")
}

// KeysWithAccounts is a FROM clause with keys as k and their accounts as a.
const KeysWithAccounts = "{api_keys} k JOIN accounts a ON a.id = k.user_id"

// KeyStatus is active, expired or revoked for each row of KeysWithAccounts.
func KeyStatus(tx *store.Tx) sqlpart.Part {
	return sqlpart.New(`CASE WHEN k.token_hash IS NULL OR k.token_version <> a.token_version THEN 'revoked'
		WHEN k.expires_at <= ? THEN 'expired' ELSE 'active' END`, tx.Stamp())
}

func keyIsActive(tx *store.Tx) sqlpart.Part { return sqlpart.Concat(KeyStatus(tx), " = 'active'") }

// TenantOfKey returns the tenant in which to look a key up, which the key itself names.
func TenantOfKey(token string) (tenantID string, ok bool) {
	tenantID, _, _ = strings.Cut(strings.TrimPrefix(token, KeyPrefix), "_")
	return store.ParseID(tenantID)
}

// NewKey is what a member chooses of a key.
type NewKey struct {
	Name        string
	Life        time.Duration
	Permissions []string
}

// IssueKey makes a key for a caller who came with a session, and returns its id and its only copy.
func (s *Service) IssueKey(tx *store.Tx, caller *Caller, wanted NewKey) (id, token string, err error) {
	if err := s.checkNewKey(tx, caller, wanted); err != nil {
		return "", "", err
	}
	token = KeyPrefix + tx.TenantID + "_" + secret.NewToken()
	key := &APIKey{
		ID: store.NewID(), UserID: caller.UserID, Name: wanted.Name, Profile: caller.Access.Profile,
		TokenHash: new(secret.Digest(token)), TokenVersion: caller.TokenVersion, PassedMfa: caller.Session.PassedMfa,
		FromBoundSession: caller.Session.IsBound(), CreatedAt: tx.Stamp(), ExpiresAt: store.At(tx.Now.Add(wanted.Life)),
	}
	if wanted.Permissions != nil {
		key.Permissions = new(strings.Join(slices.Compact(slices.Sorted(slices.Values(wanted.Permissions))), " "))
	}
	if err := tx.Create(key); err != nil {
		return "", "", err
	}
	terms := map[string]any{"name": key.Name, "profile": key.Profile, "expiresAt": key.ExpiresAt}
	if key.Permissions != nil {
		terms["permissions"] = key.Narrowing()
	}
	return key.ID, token, audit.Append(tx, key.event(caller.Actor, "api_key.created", audit.Diff(nil, terms)))
}

// Lendable is the access that a key of the caller's can have. What a platform admin holds as such does not count.
func (s *Service) Lendable(tx *store.Tx, caller *Caller) (*access.Access, error) {
	if caller.MemberID == "" {
		return nil, fault.NotAMember
	}
	asMember, err := s.compile(tx, versions{memberID: caller.MemberID, profile: caller.Access.Profile})
	return asMember.access, err
}

func (s *Service) checkNewKey(tx *store.Tx, caller *Caller, wanted NewKey) error {
	lendable, err := s.Lendable(tx, caller)
	if err != nil {
		return err
	}
	var problems fault.Problems
	if lendable.CheckNarrowing("permissions", wanted.Permissions, &problems); len(problems) > 0 {
		return problems.Err()
	}
	active, err := tx.Count(sqlpart.Concat(KeysWithAccounts, " WHERE ", sqlpart.And(sqlpart.New("k.user_id = ?", caller.UserID), keyIsActive(tx))))
	if active >= maxActiveKeys {
		return fault.Conflict(textTooManyKeys.With("count", maxActiveKeys))
	}
	return err
}

func (k *APIKey) event(actor audit.Actor, name string, changes audit.Changes) audit.Event {
	return audit.Event{Actor: actor, Name: name, Entity: KeyEntity, RecordID: k.ID, Details: map[string]any{"userId": k.UserID}, Changes: changes}
}

// RevokeOwnKey ends one of the caller's keys. A repeat changes nothing.
func (c *Caller) RevokeOwnKey(tx *store.Tx, id string) error {
	key, err := store.First[APIKey](tx, "id = ? AND user_id = ?", id, c.UserID)
	if key == nil {
		return fault.OrElse(err, fault.NotFound)
	}
	return key.revoke(tx, c.Actor)
}

// RevokeKey ends a key of a member whom the actor could remove.
func (a *Administration) RevokeKey(id string) error {
	key, err := store.First[APIKey](a.tx, "id = ?", id)
	if key == nil {
		return fault.OrElse(err, fault.NotFound)
	}
	member, err := findMember(a.tx, "user_id = ?", key.UserID)
	if member == nil {
		return fault.OrElse(err, fault.NotFound)
	}
	if err := a.authorize(change{member: &memberChange{member, &Member{ID: member.ID, TenantRole: member.TenantRole}}}); err != nil {
		return err
	}
	return key.revoke(a.tx, a.actor.Actor)
}

func (k *APIKey) revoke(tx *store.Tx, actor audit.Actor) error {
	if k.RevokedAt != nil {
		return nil
	}
	if _, err := tx.Update(k.TableName(), store.Values{"token_hash": nil, "revoked_at": tx.Stamp()}, sqlpart.New("id = ?", k.ID)); err != nil {
		return err
	}
	return audit.Append(tx, k.event(actor, "api_key.revoked", audit.Diff(map[string]any{"name": k.Name}, nil)))
}

// ManagedRanks lists the tenant roles of the members whom a manager may manage.
func (c *Caller) ManagedRanks() (ranks []access.TenantRole) {
	for _, name := range access.Owner.Enum() {
		if rank := access.TenantRole(name); c.Access.IsOwner() || !rank.AtLeast(c.Access.TenantRole) {
			ranks = append(ranks, rank)
		}
	}
	return ranks
}

// KeyNames maps the ids of keys to their names. The keys of a removed member have none.
func KeyNames(tx *store.Tx, ids []string) (map[string]*string, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	keys, err := store.Find[APIKey](tx, sqlpart.In("id", ids), "id")
	names := map[string]*string{}
	for _, key := range keys {
		names[key.ID] = &key.Name
	}
	return names, err
}
