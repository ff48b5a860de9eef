package identity

import (
	"context"
	"crypto/ed25519"
	"encoding/base64"
	"errors"
	"slices"
	"time"

	"steward/platform/base/fault"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// How long a key goes on verifying once it has been replaced. Each outlasts what the key signed.
const (
	accessTokenOverlap = time.Hour
	vendorTokenOverlap = 181 * 24 * time.Hour
)

var (
	errNoKey      = errors.New("there is no signing key")
	errUnknownKey = errors.New("the token names an unknown key")
)

type signingKey struct {
	ID         string
	Generation int64
	Seed       string
	CreatedAt  store.Instant
	ReplacedAt *store.Instant

	private ed25519.PrivateKey
}

func (signingKey) TableName() string { return "signing_keys" }

// keyRing holds the keys that verify something, the newest first.
type keyRing struct{ keys []signingKey }

func (r *keyRing) current() *signingKey { return &r.keys[0] }

func (r *keyRing) find(id string) *signingKey {
	if i := slices.IndexFunc(r.keys, func(key signingKey) bool { return key.ID == id }); i >= 0 {
		return &r.keys[i]
	}
	return nil
}

func inUseWithin(tx *store.Tx, overlap time.Duration) sqlpart.Part {
	return sqlpart.New("(replaced_at IS NULL OR replaced_at > ?)", store.At(tx.Now.Add(-overlap)))
}

// keyStands holds while a key verifies access tokens. It is read with the session, so a key that
// is retired stops on every node at once.
func keyStands(tx *store.Tx, id string) sqlpart.Part {
	return sqlpart.Concat(sqlpart.New("EXISTS (SELECT 1 FROM signing_keys k WHERE k.id = ? AND ", id), inUseWithin(tx, accessTokenOverlap), ")")
}

// LoadKeys brings this node's keys up to date with the store.
func (s *Service) LoadKeys(tx *store.Tx) error {
	keys, err := store.Find[signingKey](tx, inUseWithin(tx, vendorTokenOverlap), "generation DESC")
	if err != nil {
		return err
	}
	if len(keys) == 0 {
		return errNoKey
	}
	for i := range keys {
		seed, err := base64.RawURLEncoding.DecodeString(keys[i].Seed)
		if err != nil || len(seed) != ed25519.SeedSize {
			return errors.New("a stored signing key is damaged")
		}
		keys[i].private = ed25519.NewKeyFromSeed(seed)
	}
	// A transaction that began before a rotation must not bring the old keys back.
	for {
		held := s.keys.Load()
		if (held != nil && held.current().Generation > keys[0].Generation) || s.keys.CompareAndSwap(held, &keyRing{keys}) {
			return nil
		}
	}
}

func (s *Service) reloadKeys() error {
	const patience = 5 * time.Second
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	if err := s.db.Read(ctx, store.Global, s.LoadKeys); err != nil {
		return fault.Unavailable.WithLogDetail(err.Error())
	}
	return nil
}

// createKey returns "" if the generation is taken.
func createKey(tx *store.Tx, generation int64) (id string, err error) {
	_, key, err := ed25519.GenerateKey(nil)
	if err != nil {
		return "", err
	}
	id = store.NewID()
	created, err := tx.InsertNew(signingKey{}.TableName(), store.Values{
		"id": id, "generation": generation, "seed": base64.RawURLEncoding.EncodeToString(key.Seed()), "created_at": tx.Stamp(),
	})
	if !created {
		return "", err
	}
	return id, nil
}

// createFirstKey may lose to another node that starts at the same moment; both then load the winner's.
func createFirstKey(tx *store.Tx) error {
	_, err := createKey(tx, 1)
	return err
}

// RotateKey makes the key that signs from now on, and returns its id. What older keys signed stays good.
func RotateKey(tx *store.Tx) (id string, err error) {
	var last int64
	if _, err := tx.One(sqlpart.New("SELECT max(generation) FROM signing_keys"), &last); err != nil {
		return "", err
	}
	if id, err = createKey(tx, last+1); id == "" {
		return "", fault.OrElse(err, fault.Conflict(textRotatedMeanwhile))
	}
	table := signingKey{}.TableName()
	if _, err := tx.Update(table, store.Values{"replaced_at": tx.Stamp()}, sqlpart.New("generation <= ? AND replaced_at IS NULL", last)); err != nil {
		return "", err
	}
	_, err = tx.Delete(table, sqlpart.Concat("NOT ", inUseWithin(tx, vendorTokenOverlap)))
	return id, err
}

// RetireOldKeys voids all that replaced keys have signed. It ends every session too, since a
// forged access token could have been exchanged for a refresh token.
func RetireOldKeys(tx *store.Tx) error {
	if _, err := tx.Delete(signingKey{}.TableName(), sqlpart.New("replaced_at IS NOT NULL")); err != nil {
		return err
	}
	_, err := tx.Delete(session{}.TableName(), sqlpart.True)
	return err
}

// PublicKey is a JSON Web Key.
type PublicKey struct {
	Type      string `json:"kty"`
	Curve     string `json:"crv"`
	Use       string `json:"use"`
	Algorithm string `json:"alg"`
	ID        string `json:"kid"`
	X         string `json:"x"`
}

// PublicKeys returns the keys with which other backends verify access tokens, as of the last LoadKeys.
func (s *Service) PublicKeys() (public []PublicKey) {
	for _, key := range s.keys.Load().keys {
		if key.ReplacedAt == nil || s.db.Now().Sub(key.ReplacedAt.Time()) < accessTokenOverlap {
			x := base64.RawURLEncoding.EncodeToString(key.private[ed25519.SeedSize:])
			public = append(public, PublicKey{Type: "OKP", Curve: "Ed25519", Use: "sig", Algorithm: "EdDSA", ID: key.ID, X: x})
		}
	}
	return public
}
