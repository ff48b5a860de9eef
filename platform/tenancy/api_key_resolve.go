package tenancy

import (
	"net/http"
	"time"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// lastUsePrecision is how old a key's last use may be before it is written again.
const lastUsePrecision = time.Minute

var errKeyLacksMfa = fault.New(http.StatusForbidden, "MFA_REQUIRED", textKeyLacksMfa)

// KeyUse is one request with an active key.
type KeyUse struct {
	Actor audit.Actor
	// IsNews says that the stored last use is due to be replaced by this one.
	IsNews bool

	at store.Instant
}

// ResolveKey is Resolve for the digest of an API key, and like it one query with a warm cache.
// use is set if the key is active, even when its member is refused.
func (s *Service) ResolveKey(tx *store.Tx, tokenHash string) (caller *Caller, use *KeyUse, err error) {
	return s.resolveKey(tx, sqlpart.New("k.token_hash = ?", tokenHash))
}

// CallerOfKey decides a key's access as a request with it would, refusals included.
func (s *Service) CallerOfKey(tx *store.Tx, keyID string) (*Caller, error) {
	caller, _, err := s.resolveKey(tx, sqlpart.New("k.id = ?", keyID))
	return caller, err
}

func (s *Service) resolveKey(tx *store.Tx, which sqlpart.Part) (caller *Caller, use *KeyUse, err error) {
	var key APIKey
	p, err := readPresence(tx, KeysWithAccounts, sqlpart.And(which, keyIsActive(tx)), credential{
		", k.id, k.profile, k.permissions, k.passed_mfa, k.last_used_at", []any{&key.ID, &key.Profile, &key.Permissions, &key.PassedMfa, &key.LastUsedAt},
	})
	if p == nil {
		return nil, nil, fault.OrElse(err, fault.Unauthenticated)
	}
	use = &KeyUse{
		Actor:  audit.Actor{UserID: p.userID, Via: audit.ViaAPIKey, APIKeyID: key.ID},
		IsNews: store.Text(key.LastUsedAt) <= store.At(tx.Now.Add(-lastUsePrecision)), at: tx.Stamp(),
	}
	p.isPlatformAdmin = false
	if caller, err = s.callerFor(tx, p, key.Profile); err != nil {
		return nil, use, err
	}
	if caller.Tenant.RequireMfa && !key.PassedMfa {
		return nil, use, errKeyLacksMfa
	}
	caller.Access, caller.Actor = caller.Access.ForKey(key.Narrowing()), use.Actor
	return caller, use, nil
}

// Save makes this the key's last use, unless another node has stored a later one.
func (u *KeyUse) Save(tx *store.Tx) error {
	older := sqlpart.New("id = ? AND coalesce(last_used_at, '') < ?", u.Actor.APIKeyID, u.at)
	_, err := tx.Update(APIKey{}.TableName(), store.Values{"last_used_at": u.at}, older)
	return err
}
