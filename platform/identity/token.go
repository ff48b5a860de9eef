package identity

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"steward/platform/access"
	"steward/platform/base/cache"
	"steward/platform/base/fault"
	"steward/platform/store"
)

// AccessTokenLife is how long an access token works.
const AccessTokenLife = 15 * time.Minute

const (
	issuer      = "steward"
	apiAudience = "steward:api"
	// These tokens have audiences of their own, so that another backend cannot take them for the whole account's.
	viewAsAudience = "steward:view-as"
	boundAudience  = "steward:bound"
)

// Claims is what an access token says: who, in which session and capacity. It holds no access.
type Claims struct {
	jwt.RegisteredClaims
	SessionID    string         `json:"sid"`
	TokenVersion int64          `json:"ver"`
	Profile      access.Profile `json:"profile,omitempty"`
	ViewAs       *ViewAs        `json:"viewAs,omitempty"`
	// BoundTenantID serves other backends, and early refusals. What a token opens is read from its session.
	BoundTenantID string `json:"boundTenantId,omitempty"`

	// keyID is the key that Verify found the token to be signed with.
	keyID string
}

// ViewAs names the member whose access the subject borrows.
type ViewAs struct {
	TenantID string `json:"tenantId"`
	MemberID string `json:"memberId"`
}

func (c *Claims) audience() string {
	switch {
	case c.ViewAs != nil:
		return viewAsAudience
	case c.BoundTenantID != "":
		return boundAudience
	}
	return apiAudience
}

// Service signs people in, and issues and verifies their tokens.
type Service struct {
	db     *store.DB
	limits SessionLimits
	// keys is as this node last read them. Whether a key still counts is asked of the store.
	keys     atomic.Pointer[keyRing]
	verified cache.Cache[string, *Claims]
}

// NewService loads the signing keys, and makes one at the first start.
func NewService(ctx context.Context, db *store.DB, limits SessionLimits) (*Service, error) {
	s := &Service{db: db, limits: limits, verified: cache.New[string, *Claims](10_000)}
	err := db.Read(ctx, store.Global, s.LoadKeys)
	if errors.Is(err, errNoKey) {
		err = db.Write(ctx, store.Global, func(tx *store.Tx) error { return errors.Join(createFirstKey(tx), s.LoadKeys(tx)) })
	}
	if err != nil {
		return nil, fmt.Errorf("load the signing key: %w", err)
	}
	return s, nil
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
	key := s.keys.Load().current()
	token := jwt.NewWithClaims(jwt.SigningMethodEdDSA, claims)
	token.Header["kid"] = key.ID
	return token.SignedString(key.private)
}

func (s *Service) parse(token string, into jwt.Claims, options ...jwt.ParserOption) error {
	_, err := s.parseWith(s.keys.Load(), token, into, options...)
	return err
}

// parseWith returns the id of the key that signed the token.
func (s *Service) parseWith(ring *keyRing, token string, into jwt.Claims, options ...jwt.ParserOption) (keyID string, err error) {
	findKey := func(parsed *jwt.Token) (any, error) {
		named, _ := parsed.Header["kid"].(string)
		key := ring.find(cmp.Or(named, ring.current().ID))
		if key == nil {
			return nil, errUnknownKey
		}
		keyID = key.ID
		return key.private.Public(), nil
	}
	_, err = jwt.ParseWithClaims(token, into, findKey, append(options,
		jwt.WithValidMethods([]string{jwt.SigningMethodEdDSA.Alg()}), jwt.WithIssuer(issuer),
		jwt.WithExpirationRequired(), jwt.WithStrictDecoding(), jwt.WithTimeFunc(s.db.Now))...)
	return keyID, err
}

// Verify checks a token by itself. Whether its session and its key still stand is for the caller
// to read, with LiveSession. Call it outside a transaction.
func (s *Service) Verify(token string) (claims *Claims, err error) {
	claims, known := s.verified.GetIfPresent(token)
	if !known {
		if claims, err = s.parseAccessToken(token); err != nil {
			return nil, err
		}
		s.verified.Set(token, claims)
	}
	if !s.db.Now().Before(claims.ExpiresAt.Time) {
		return nil, fault.Unauthenticated
	}
	return claims, nil
}

func (s *Service) parseAccessToken(token string) (*Claims, error) {
	claims := &Claims{}
	keyID, err := s.parseWith(s.keys.Load(), token, claims)
	// Another node may have signed with a key that is new to this one.
	if errors.Is(err, errUnknownKey) {
		if err := s.reloadKeys(); err != nil {
			return nil, err
		}
		keyID, err = s.parseWith(s.keys.Load(), token, claims)
	}
	if err != nil || !slices.Contains(claims.Audience, claims.audience()) {
		return nil, fault.Unauthenticated
	}
	claims.keyID = keyID
	return claims, nil
}
