package tenancy

import (
	"slices"
	"strings"
	"time"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/identity"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const inviteLife = 7 * 24 * time.Hour

// InviteMail is the kind of the mail that carries an invite.
const InviteMail = "invite"

// Invite is an offer made to an email address.
type Invite struct {
	ID, Email string
	Offer     Offer `gorm:"serializer:document"`
	TokenHash string
	// InvitedBy is nil for the command line.
	InvitedBy               *string
	IssuerWasPlatformAdmin  bool
	CreatedAt, ExpiresAt    store.Instant
	WithdrawnAt, AcceptedAt *store.Instant
	MemberID                *string
	// MadeAccount says that accepting created the account.
	MadeAccount bool

	// Token is known only to whoever has just issued it, as are the ids of the invites that it Replaced.
	Token    string   `gorm:"-"`
	Replaced []string `gorm:"-"`
}

// TableName implements store.Model.
func (Invite) TableName() string { return "invites" }

// Open holds for the invites that are neither accepted nor withdrawn.
var Open = sqlpart.New("accepted_at IS NULL AND withdrawn_at IS NULL")

// Link is the address at which the invite is accepted. The token is in the fragment, which a
// browser sends to no server.
func (i *Invite) Link(publicURL string) string { return publicURL + "/invite#token=" + i.Token }

// renew gives the invite a new token, which starts with the tenant so that it can be looked up there.
func (a *Administration) renew(invite *Invite) {
	invite.Token = a.tx.TenantID + "." + secret.NewToken()
	invite.TokenHash, invite.ExpiresAt = secret.Digest(invite.Token), store.At(a.tx.Now.Add(inviteLife))
	invite.InvitedBy, invite.IssuerWasPlatformAdmin = store.Optional(a.actor.Actor.UserID), a.actor.Access.Subject.IsPlatformAdmin
}

func tenantOfToken(token string) (string, bool) {
	tenantID, _, _ := strings.Cut(token, ".")
	return store.ParseID(tenantID)
}

// NewInvite asks for an invite.
type NewInvite struct {
	Email string `json:"email" validate:"required,email,max=254"`
	Offer
}

// Invite makes an offer to someone who is not yet a member, in place of any that is open.
func (a *Administration) Invite(wanted NewInvite) (*Invite, error) {
	invite := &Invite{ID: store.NewID(), Email: identity.NormalEmail(wanted.Email), Offer: a.Complete(wanted.Offer), CreatedAt: a.tx.Stamp()}
	if err := a.issue(invite); err != nil {
		return nil, err
	}
	if err := a.tx.Create(invite); err != nil {
		return nil, err
	}
	changes := audit.Diff(nil, invite.Offer)
	changes.Note("email", nil, invite.Email)
	return invite, audit.Append(a.tx, a.event("invite.created", InviteEntity, invite.ID, changes))
}

// issue checks an invite, and makes it the one live offer to its email.
func (a *Administration) issue(invite *Invite) (err error) {
	if _, err := a.checkOffer(invite.Offer); err != nil {
		return err
	}
	// A command is safe to repeat, so the link that it printed the first time keeps working.
	isRepeated := func(rival Invite) bool {
		return a.actor.Actor.UserID == "" && rival.InvitedBy == nil && len(audit.Diff(rival.Offer, invite.Offer)) == 0
	}
	if invite.Replaced, err = a.withdrawRivals(invite, isRepeated); err != nil {
		return err
	}
	a.renew(invite)
	return refuseMember(a.tx, invite.Email)
}

// withdrawRivals withdraws the other open invites to the same email, if the actor may.
func (a *Administration) withdrawRivals(invite *Invite, isSpared func(Invite) bool) (ids []string, err error) {
	others := sqlpart.And(Open, sqlpart.New("email = ? AND id <> ?", invite.Email, invite.ID))
	rivals, err := store.Find[Invite](a.tx, others, "id")
	if err != nil {
		return nil, err
	}
	for _, rival := range slices.DeleteFunc(rivals, isSpared) {
		if err := a.Withdraw(rival.ID); err != nil {
			return nil, err
		}
		ids = append(ids, rival.ID)
	}
	return ids, nil
}

func (a *Administration) outranks(invite Invite) error {
	invitee := &Member{TenantRole: invite.Offer.TenantRole}
	return a.authorize(change{member: &memberChange{invitee, invitee}})
}

// Review returns an invite, if the actor could make it now.
func (a *Administration) Review(id string) (*Invite, error) {
	invite, err := store.First[Invite](a.tx, "id = ?", id)
	if invite == nil {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	_, err = a.checkOffer(invite.Offer)
	return invite, err
}

func refuseMember(tx *store.Tx, email string) error {
	member, err := FindMemberByEmail(tx, email)
	if member == nil || err != nil {
		return err
	}
	refusal := fault.Conflict(textAlreadyMember.With("email", email))
	if !member.IsActive {
		refusal = fault.Conflict(textDeactivatedMember.With("email", email))
	}
	refusal.Extra = map[string]any{"memberId": member.ID, "isActive": member.IsActive}
	return refusal
}

// Resend replaces an invite's token and restarts its seven days. The actor becomes its author.
func (a *Administration) Resend(id string) (*Invite, error) {
	invite, err := a.openInvite(id)
	if err != nil {
		return nil, err
	}
	if err := a.issue(invite); err != nil {
		return nil, err
	}
	return invite, a.saveInvite(invite, "invite.resent", nil)
}

// Withdraw makes an invite unusable.
func (a *Administration) Withdraw(id string) error {
	invite, err := a.openInvite(id)
	if err != nil {
		return err
	}
	return withdraw(a.tx, a.actor.Actor, invite)
}

// withdraw also cancels the invite's mail, if that still waits.
func withdraw(tx *store.Tx, actor audit.Actor, invite *Invite) error {
	if err := mail.Cancel(tx, InviteMail, invite.ID); err != nil {
		return err
	}
	invite.WithdrawnAt = new(tx.Stamp())
	return (&Administration{tx: tx, actor: &Caller{Actor: actor}}).saveInvite(invite, "invite.withdrawn", nil)
}

// openInvite returns an invite that can still be changed, and whose invitee ranks below the actor.
func (a *Administration) openInvite(id string) (*Invite, error) {
	invite, err := store.First[Invite](a.tx, "id = ? AND withdrawn_at IS NULL", id)
	if invite == nil {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	if err := a.outranks(*invite); err != nil {
		return nil, err
	}
	if invite.AcceptedAt != nil {
		return nil, fault.InvalidState(textInviteAccepted)
	}
	return invite, nil
}

func (a *Administration) saveInvite(invite *Invite, event string, changes audit.Changes) error {
	if err := a.tx.Replace(invite, sqlpart.New("id = ?", invite.ID), "id"); err != nil {
		return err
	}
	return audit.Append(a.tx, a.event(event, InviteEntity, invite.ID, changes))
}

// offering returns the open invites that offer one of the roles.
func offering(tx *store.Tx, roleKeys []string) ([]Invite, error) {
	invites, err := store.Find[Invite](tx, Open, "id")
	return slices.DeleteFunc(invites, func(invite Invite) bool { return len(access.Among(invite.Offer.Roles, roleKeys)) == 0 }), err
}

func (a *Administration) dropFromInvites(invites []Invite, roleKey string) error {
	for _, invite := range invites {
		before := invite.Offer
		invite.Offer.Roles = access.Without(before.Roles, []string{roleKey})
		if err := a.saveInvite(&invite, "invite.role_deleted", audit.Diff(before, invite.Offer)); err != nil {
			return err
		}
	}
	return nil
}
