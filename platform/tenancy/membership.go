package tenancy

import (
	"context"

	"steward/platform/access"
	"steward/platform/identity"
	"steward/platform/store"
)

// Membership is one tenant that a user belongs to.
type Membership struct {
	TenantID string           `json:"tenantId" format:"uuid"`
	Code     string           `json:"code"`
	NameEn   string           `json:"nameEn"`
	NameAr   *string          `json:"nameAr"`
	Profiles []access.Profile `json:"profiles" doc:"The default comes first."`
	IsActive bool             `json:"isActive" doc:"False if the tenant is suspended or the member deactivated."`
}

// Memberships lists those of a user's tenants that a session opens.
func (s *Service) Memberships(ctx context.Context, userID string, session identity.SessionTerms) ([]Membership, error) {
	tenantIDs, err := s.db.TenantsOf(ctx, userID)
	if err != nil {
		return nil, err
	}
	var memberships []Membership
	for _, tenantID := range tenantIDs {
		if !session.Opens(tenantID) {
			continue
		}
		err := s.db.Read(ctx, tenantID, func(tx *store.Tx) error {
			member, err := findMember(tx, "user_id = ?", userID)
			if member == nil {
				return err
			}
			entry, err := s.compile(tx, versions{memberID: member.ID})
			if err != nil {
				return err
			}
			memberships = append(memberships, Membership{
				TenantID: tenantID, Code: entry.tenant.Code, NameEn: entry.tenant.NameEn, NameAr: entry.tenant.NameAr,
				Profiles: entry.access.Profiles, IsActive: member.IsActive && entry.tenant.IsActive,
			})
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return memberships, nil
}
