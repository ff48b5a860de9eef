package seed

import (
	"context"
	"fmt"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/httpapi/admin"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

// inTenant runs work in the tenant that has wanted's code, and creates it first if there is none.
func inTenant(ctx context.Context, env *httpapi.Env, wanted *tenancy.Tenant, work func(tx *store.Tx, admin *tenancy.Administration, created bool) error) error {
	lostRace := false
	for {
		var id string
		err := env.DB.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
			id, err = tenancy.FindTenantID(tx, wanted.Code)
			return err
		})
		if err != nil {
			return err
		}
		if id != "" {
			return env.DB.Write(ctx, id, func(tx *store.Tx) error {
				admin, err := env.Tenancy.Operate(tx, audit.CommandLine)
				if err != nil {
					return err
				}
				return work(tx, admin, false)
			})
		}
		retry := false
		err = env.DB.Write(ctx, wanted.ID, func(tx *store.Tx) error {
			admin, err := env.Tenancy.CreateTenant(tx, audit.CommandLine, wanted)
			if err != nil {
				// Another process may have made it in the meantime.
				retry = fault.As(err) != nil && !lostRace
				return err
			}
			return work(tx, admin, true)
		})
		if lostRace = true; !retry {
			return err
		}
	}
}

// TenantRequest asks for a tenant and its owner.
type TenantRequest struct {
	Code, Name, Package, Timezone string
	OwnerEmail                    string
	// OwnerPassword is nil for an owner who is to be invited.
	OwnerPassword *string
}

// SeededTenant is the outcome of a TenantRequest.
type SeededTenant struct {
	TenantID string `json:"tenantId"`
	// MemberID is nil, and InviteURL set, until an invited owner accepts.
	MemberID  *string `json:"memberId"`
	InviteURL string  `json:"inviteUrl,omitempty"`
	Created   bool    `json:"created"`
	// Notes tell what was asked for and left as it was.
	Notes []string `json:"-"`
}

// Tenant creates a tenant and its owner. Repeating it changes nothing, but for a fresh link
// while the owner has not accepted.
func Tenant(ctx context.Context, env *httpapi.Env, request TenantRequest) (seeded SeededTenant, err error) {
	if err := checkEmail("owner-email", request.OwnerEmail); err != nil {
		return seeded, err
	}
	owner := identity.Account{Email: identity.NormalEmail(request.OwnerEmail)}
	if request.OwnerPassword != nil {
		hash, err := identity.HashPassword(ctx, *request.OwnerPassword, owner.Email)
		if err != nil {
			return seeded, err
		}
		owner.PasswordHash = &hash
	}
	wanted := tenancy.NewTenant(request.Code, request.Name, request.Package, request.Timezone)
	err = inTenant(ctx, env, wanted, func(tx *store.Tx, admin *tenancy.Administration, created bool) error {
		seeded = SeededTenant{TenantID: tx.TenantID, Created: created}
		if !created {
			if err := seeded.recognise(tx, admin.Tenant(), wanted, owner.Email); err != nil || seeded.MemberID != nil {
				return err
			}
		}
		if owner.PasswordHash != nil {
			return seeded.addOwner(tx, admin, owner)
		}
		invite, err := inviteOwner(tx, admin, owner.Email)
		if err != nil {
			return err
		}
		seeded.InviteURL = invite.Link(env.PublicURL)
		return mailInvite(env, tx, admin.Tenant(), invite)
	})
	return seeded, err
}

// recognise tells a repeat from a clash of codes, which must not hand a stranger the tenant.
func (s *SeededTenant) recognise(tx *store.Tx, stored, wanted *tenancy.Tenant, ownerEmail string) (err error) {
	if stored.NameEn != wanted.NameEn || stored.Package != wanted.Package || stored.Timezone != wanted.Timezone {
		s.Notes = append(s.Notes, fmt.Sprintf("The tenant keeps its name %q, package %s and time zone %s.", stored.NameEn, stored.Package, stored.Timezone))
	}
	s.MemberID, _, err = findOwner(tx, stored, ownerEmail)
	return err
}

// findOwner returns the owner with an email, or else their invite. It fails if there is neither.
func findOwner(tx *store.Tx, tenant *tenancy.Tenant, email string) (memberID *string, invite *tenancy.Invite, err error) {
	member, err := tenancy.FindMemberByEmail(tx, email)
	if err != nil {
		return nil, nil, err
	}
	if member != nil && member.TenantRole == access.Owner {
		return &member.ID, nil, nil
	}
	if invite, err = openInvite(tx, email); err != nil {
		return nil, nil, err
	}
	if member != nil || invite == nil || invite.Offer.TenantRole != access.Owner {
		return nil, nil, fmt.Errorf("the tenant %s exists and %s is not its owner; choose another code, or have an owner invite them", tenant.Code, email)
	}
	return nil, invite, nil
}

// openInvite returns the newest invite to an email that is neither accepted nor withdrawn, or nil.
func openInvite(tx *store.Tx, email string) (*tenancy.Invite, error) {
	invites, err := store.Find[tenancy.Invite](tx, sqlpart.And(tenancy.Open, sqlpart.New("email = ?", email)), "id DESC")
	if len(invites) == 0 {
		return nil, err
	}
	return &invites[0], err
}

func (s *SeededTenant) addOwner(tx *store.Tx, admin *tenancy.Administration, owner identity.Account) error {
	account, created, err := ensureAccount(tx, owner)
	if err != nil {
		return err
	}
	if !created {
		s.Notes = append(s.Notes, account.Email+" has an account already, and keeps its password.")
	}
	member, err := admin.AddMember(account.ID, admin.OwnerOffer())
	if err == nil {
		s.MemberID = &member.ID
	}
	return err
}

// mailInvite only queues. A running server does the sending.
func mailInvite(env *httpapi.Env, tx *store.Tx, tenant *tenancy.Tenant, invite *tenancy.Invite) error {
	return admin.MailInvite(env, tx, tenant, invite, "")
}

func inviteOwner(tx *store.Tx, admin *tenancy.Administration, email string) (*tenancy.Invite, error) {
	if _, err := trustedAccount(tx, email); err != nil {
		return nil, err
	}
	return admin.Invite(tenancy.NewInvite{Email: email, Offer: admin.OwnerOffer()})
}
