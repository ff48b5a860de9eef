package tenancy

import (
	"context"
	"net/http"
	"strings"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/base/strict"
	"steward/platform/identity"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// Newcomer is what an invitee without an account says about themselves.
type Newcomer struct {
	FirstName string `json:"firstName" validate:"notblank,line,max=100"`
	LastName  string `json:"lastName" validate:"notblank,line,max=100"`
	Password  string `json:"password"`
}

// Acceptance is a try at accepting an invite.
type Acceptance struct {
	Token string
	// SignedInAs is the user who is signed in, if any.
	SignedInAs string
	Newcomer
}

// Joined is the membership that an invite led to.
type Joined struct {
	UserID   string `json:"userId" format:"uuid"`
	MemberID string `json:"memberId" format:"uuid"`
	TenantID string `json:"tenantId" format:"uuid"`
}

// Invitation is what a token leads to. After a refusal it holds as much as was found.
type Invitation struct {
	Tenant *Tenant
	Invite *Invite
	// Account is nil if the invited email has none.
	Account *identity.Account
}

var (
	errSignInFirst  = fault.Unauthenticated.Saying(textSignInToAccept)
	errSomeoneElses = fault.ActionNotPermitted.Saying(textSomeoneElsesInvite)
	errInviterLost  = fault.DelegationExceeded(textInviterLostAccess)
)

// Inspect looks a token up.
func (s *Service) Inspect(ctx context.Context, token string) (found Invitation, err error) {
	tenantID, ok := tenantOfToken(token)
	if !ok {
		return found, fault.InviteInvalid
	}
	err = s.db.Read(ctx, tenantID, func(tx *store.Tx) error { return found.load(tx, token) })
	return found, err
}

func (i *Invitation) load(tx *store.Tx, token string) (err error) {
	if i.Tenant, err = LoadTenant(tx); err != nil {
		return err
	}
	if i.Invite, err = store.First[Invite](tx, "token_hash = ?", secret.Digest(token)); i.Invite == nil {
		return fault.OrElse(err, fault.InviteInvalid)
	}
	if i.Invite.WithdrawnAt != nil || (i.Invite.AcceptedAt == nil && i.Invite.ExpiresAt <= tx.Stamp()) {
		return fault.InviteInvalid
	}
	if !i.Tenant.IsActive {
		return fault.TenantInactive
	}
	i.Account, err = identity.FindAccountByEmail(tx, i.Invite.Email)
	return err
}

// Accept makes the account if there is none, and the membership with all it holds, in one
// transaction. A retry gives the same answer and changes nothing.
func (s *Service) Accept(ctx context.Context, acceptance Acceptance) (joined Joined, found Invitation, err error) {
	if found, err = s.Inspect(ctx, acceptance.Token); err != nil {
		return joined, found, err
	}
	var newcomer *identity.Account
	if found.Account == nil {
		if newcomer, err = acceptance.account(ctx, found.Invite.Email); err != nil {
			return joined, found, err
		}
	}
	err = s.db.Write(ctx, found.Tenant.ID, func(tx *store.Tx) (err error) {
		var current Invitation
		if err := current.load(tx, acceptance.Token); err != nil {
			return err
		}
		if err := current.checkAcceptor(acceptance.SignedInAs); err != nil {
			return err
		}
		if current.Invite.AcceptedAt == nil {
			if err := s.join(tx, &current, newcomer); err != nil {
				return err
			}
		}
		joined = Joined{UserID: current.Account.ID, MemberID: *current.Invite.MemberID, TenantID: tx.TenantID}
		if stillMember, err := tx.Count(sqlpart.New("{members} m WHERE id = ?", joined.MemberID)); stillMember == 0 {
			return fault.OrElse(err, fault.InviteInvalid)
		}
		return nil
	})
	return joined, found, err
}

func (n Newcomer) account(ctx context.Context, email string) (*identity.Account, error) {
	var problems fault.Problems
	strict.Validate("", n, &problems)
	hash, err := identity.HashPassword(ctx, n.Password, email)
	if weak := fault.As(err); weak != nil {
		problems = append(problems, weak.Fields...)
	} else if err != nil {
		return nil, err
	}
	return &identity.Account{Email: email, FirstName: strings.TrimSpace(n.FirstName), LastName: strings.TrimSpace(n.LastName), PasswordHash: &hash}, problems.Err()
}

// checkAcceptor keeps the inviter, who has seen the token, from acting for an existing account.
func (i *Invitation) checkAcceptor(signedInAs string) error {
	switch {
	case i.Account == nil || i.Account.ID == signedInAs || i.Invite.MadeAccount:
		return nil
	case signedInAs == "":
		return errSignInFirst
	}
	return errSomeoneElses
}

func (s *Service) join(tx *store.Tx, i *Invitation, newcomer *identity.Account) error {
	inviter, err := s.inviter(tx, i.Invite)
	if err != nil {
		return err
	}
	if err := refuseMember(tx, i.Invite.Email); err != nil {
		return err
	}
	if i.Account == nil {
		if created, err := identity.CreateAccount(tx, newcomer); !created {
			return fault.OrElse(err, errSignInFirst)
		}
		i.Account, i.Invite.MadeAccount = newcomer, true
	}
	if inviter.actor.Access.Subject.IsPlatformAdmin {
		// A new tenant's package may change before its owner arrives, who has all its modules anyway.
		i.Invite.Offer.Modules = access.Among(i.Invite.Offer.Modules, inviter.actor.Access.Entitlements)
	}
	member, err := inviter.AddMember(i.Account.ID, i.Invite.Offer)
	if err == nil {
		// No spare invite stays, with which a member who is removed could come back.
		_, err = inviter.withdrawRivals(i.Invite, func(Invite) bool { return false })
	}
	if refusal := fault.As(err); refusal != nil {
		// The invitee has no business learning the inviter's policy.
		if refusal.Status == http.StatusForbidden {
			return errInviterLost
		}
		return fault.InviteInvalid
	}
	if err != nil {
		return err
	}
	i.Invite.AcceptedAt, i.Invite.MemberID = new(tx.Stamp()), &member.ID
	invitee := Administration{tx: tx, actor: &Caller{Actor: audit.Actor{UserID: i.Account.ID}}}
	return invitee.saveInvite(i.Invite, "invite.accepted", nil)
}

// inviter resolves the invite's author as they stand now, for the invite to be checked again.
func (s *Service) inviter(tx *store.Tx, invite *Invite) (*Administration, error) {
	if invite.InvitedBy == nil {
		return s.Operate(tx, audit.CommandLine)
	}
	inviter, err := s.CallerOfIssuer(tx, Issuer{*invite.InvitedBy, access.StaffProfile, invite.IssuerWasPlatformAdmin})
	if fault.As(err) != nil {
		return nil, errInviterLost
	}
	if err != nil {
		return nil, err
	}
	return s.Administer(tx, inviter)
}
