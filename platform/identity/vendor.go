package identity

import (
	"time"

	"github.com/golang-jwt/jwt/v5"

	"steward/platform/base/fault"
)

// A vendor token has an audience of its own, so it opens no user's route, and no user's token opens a vendor's.
const vendorAudience = "steward:vendor"

// VendorClaims is what a vendor token says. Its subject is a link, which the tenant can revoke.
type VendorClaims struct {
	jwt.RegisteredClaims
	TenantID string `json:"tenantId"`
}

// SignVendor issues the token of a link. Call LoadKeys first, or it may sign with a key that has been replaced.
func (s *Service) SignVendor(tenantID, linkID string, until time.Time) (string, error) {
	return s.signed(VendorClaims{TenantID: tenantID, RegisteredClaims: jwt.RegisteredClaims{
		Issuer: issuer, Subject: linkID, Audience: jwt.ClaimStrings{vendorAudience}, IssuedAt: jwt.NewNumericDate(s.db.Now()), ExpiresAt: jwt.NewNumericDate(until),
	}})
}

// VerifyVendor checks a token against the keys as they stand. Whether its link still stands is
// for the caller to read. Call it outside a transaction.
func (s *Service) VerifyVendor(token string) (*VendorClaims, error) {
	if err := s.reloadKeys(); err != nil {
		return nil, err
	}
	claims := &VendorClaims{}
	if s.parse(token, claims, jwt.WithAudience(vendorAudience)) != nil {
		return nil, fault.Unauthenticated
	}
	return claims, nil
}
