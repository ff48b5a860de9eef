package tenancy

import (
	"strings"

	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/identity"
	"steward/platform/store"
)

// VouchedAcceptance is a try at accepting an invite with an identity at the tenant's provider in
// place of a password.
type VouchedAcceptance struct {
	Token string
	// SignedInAs is the user who is signed in locally, if any.
	SignedInAs                         string
	FirstName, LastName, PreferredLang string
}

// Check refuses what AcceptVouched would refuse of the acceptor. An accepted invite is among that:
// a retry would let whoever has seen the token put their identity on the account that it made.
func (v VouchedAcceptance) Check(tx *store.Tx) (found Invitation, err error) {
	if err := found.load(tx, v.Token); err != nil {
		return found, err
	}
	if found.Invite.AcceptedAt != nil {
		return found, fault.InviteInvalid
	}
	if found.Account != nil {
		return found, found.checkAcceptor(v.SignedInAs)
	}
	var problems fault.Problems
	strict.Validate("", Newcomer{FirstName: v.FirstName, LastName: v.LastName}, &problems)
	return found, problems.Err()
}

// AcceptVouched makes the membership, and an account without a password if there is none. The
// caller links the identity in the same transaction.
func (s *Service) AcceptVouched(tx *store.Tx, v VouchedAcceptance) (Invitation, error) {
	found, err := v.Check(tx)
	if err != nil {
		return found, err
	}
	err = s.join(tx, &found, &identity.Account{
		Email: found.Invite.Email, FirstName: strings.TrimSpace(v.FirstName), LastName: strings.TrimSpace(v.LastName), PreferredLang: v.PreferredLang,
	})
	return found, err
}
