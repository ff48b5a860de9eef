package identity

import (
	"context"
	"crypto/ed25519"
	"crypto/rand"
	"encoding/base64"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/maypok86/otter/v2"

	"steward/platform/access"
	"steward/platform/fault"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

// AccessTokenLife is how long an access token works.
const AccessTokenLife = 15 * time.Minute

const (
	issuer      = "steward"
	apiAudience = "steward:api"
	// A view-as token has an audience of its own, so that another backend cannot take it for the owner's.
	viewAsAudience = "steward:view-as"
)

// Claims is what an access token says: who, in which session and capacity. It holds no access.
type Claims struct {
	jwt.RegisteredClaims
	SessionID    string         `json:"sid"`
	TokenVersion int64          `json:"ver"`
	Profile      access.Profile `json:"profile,omitempty"`
	ViewAs       *ViewAs        `json:"viewAs,omitempty"`
	// BoundTenantID is for other backends. This one reads it from the session.
	BoundTenantID string `json:"boundTenantId,omitempty"`
}

// ViewAs names the member whose access the subject borrows.
type ViewAs struct {
	TenantID string `json:"tenantId"`
	MemberID string `json:"memberId"`
}

func (c *Claims) audience() string {
	if c.ViewAs != nil {
		return viewAsAudience
	}
	return apiAudience
}

type signingKey struct {
	ID         string
	Generation int64
	Seed       string
	CreatedAt  store.Instant
}

func (signingKey) TableName() string { return "signing_keys" }

// Service signs people in, and issues and verifies their tokens.
type Service struct {
	db       *store.DB
	limits   SessionLimits
	keyID    string
	key      ed25519.PrivateKey
	verified *otter.Cache[string, *Claims]
}

// NewService loads the signing key, and makes it at the first start.
func NewService(ctx context.Context, db *store.DB, limits SessionLimits) (*Service, error) {
	var keys []signingKey
	load := func(tx *store.Tx) (err error) {
		keys, err = store.Find[signingKey](tx, sqlpart.True, "generation DESC")
		return err
	}
	err := db.Read(ctx, store.Global, load)
	if err == nil && len(keys) == 0 {
		err = db.Write(ctx, store.Global, func(tx *store.Tx) error { return errors.Join(createFirstKey(tx), load(tx)) })
	}
	if err != nil {
		return nil, fmt.Errorf("load the signing key: %w", err)
	}
	seed, err := base64.RawURLEncoding.DecodeString(keys[0].Seed)
	if err != nil || len(seed) != ed25519.SeedSize {
		return nil, errors.New("the stored signing key is damaged")
	}
	verified := otter.Must(&otter.Options[string, *Claims]{MaximumSize: 10_000})
	return &Service{db: db, limits: limits, keyID: keys[0].ID, key: ed25519.NewKeyFromSeed(seed), verified: verified}, nil
}

// createFirstKey may lose to another node that starts at the same moment; both then load the winner's.
func createFirstKey(tx *store.Tx) error {
	_, key, err := ed25519.GenerateKey(nil)
	if err != nil {
		return err
	}
	_, err = tx.InsertNew(signingKey{}.TableName(), store.Values{
		"id": store.NewID(), "generation": 1, "seed": base64.RawURLEncoding.EncodeToString(key.Seed()), "created_at": tx.Stamp(),
	})
	return err
}

// Sign issues an access token for a user, and returns it with its end.
func (s *Service) Sign(userID string, claims Claims) (string, time.Time, error) {
	now := s.db.Now()
	claims.RegisteredClaims = jwt.RegisteredClaims{
		ID: rand.Text(), Issuer: issuer, Subject: userID, Audience: jwt.ClaimStrings{claims.audience()},
		IssuedAt: jwt.NewNumericDate(now), ExpiresAt: jwt.NewNumericDate(now.Add(AccessTokenLife)),
	}
	signed, err := s.signed(claims)
	return signed, claims.ExpiresAt.Time, err
}

func (s *Service) signed(claims jwt.Claims) (string, error) {
	token := jwt.NewWithClaims(jwt.SigningMethodEdDSA, claims)
	token.Header["kid"] = s.keyID
	return token.SignedString(s.key)
}

func (s *Service) parse(token string, into jwt.Claims, options ...jwt.ParserOption) error {
	_, err := jwt.ParseWithClaims(token, into, func(*jwt.Token) (any, error) { return s.key.Public(), nil }, append(options,
		jwt.WithValidMethods([]string{jwt.SigningMethodEdDSA.Alg()}), jwt.WithIssuer(issuer),
		jwt.WithExpirationRequired(), jwt.WithStrictDecoding(), jwt.WithTimeFunc(s.db.Now))...)
	return err
}

// Verify checks a token by itself. Whether its session is alive is for the caller to read.
func (s *Service) Verify(token string) (*Claims, error) {
	claims, known := s.verified.GetIfPresent(token)
	if !known {
		claims = &Claims{}
		if s.parse(token, claims) != nil || !slices.Contains(claims.Audience, claims.audience()) {
			return nil, fault.Unauthenticated
		}
		s.verified.Set(token, claims)
	}
	if !s.db.Now().Before(claims.ExpiresAt.Time) {
		return nil, fault.Unauthenticated
	}
	return claims, nil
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

// PublicKeys returns the keys with which other backends verify access tokens.
func (s *Service) PublicKeys() []PublicKey {
	public := base64.RawURLEncoding.EncodeToString(s.key[ed25519.SeedSize:])
	return []PublicKey{{Type: "OKP", Curve: "Ed25519", Use: "sig", Algorithm: "EdDSA", ID: s.keyID, X: public}}
}
