package tenancy

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/fault"
	"steward/platform/identity"
	"steward/platform/secret"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

const inviteLife = 7 * 24 * time.Hour

// Offer is what someone gets on joining. A nil list stands for its default.
type Offer struct {
	TenantRole  access.TenantRole `json:"tenantRole" doc:"USER by default."`
	Modules     []string          `json:"modules" validate:"max=50" doc:"By default the tenant's modules that the roles touch. Modules that these need are added."`
	Roles       []string          `json:"roles" validate:"max=50" doc:"Role keys; by default the tenant's default roles."`
	Records     []RecordRef       `json:"records" validate:"max=20,dive" doc:"The member's own records."`
	Assignments []RecordRef       `json:"assignments" validate:"max=500,dive"`
}

// OwnerOffer is what the first owner of a tenant gets.
func (a *Administration) OwnerOffer() Offer {
	return Offer{TenantRole: access.Owner, Roles: []string{a.Book.Catalog.OwnerRole}, Modules: a.actor.Access.Entitlements}
}

// Complete fills in an offer's defaults.
func (a *Administration) Complete(offer Offer) Offer {
	offer.TenantRole = cmp.Or(offer.TenantRole, access.User)
	if offer.Roles == nil {
		for _, role := range a.Book.Roles {
			if role.IsDefault {
				offer.Roles = append(offer.Roles, role.Key)
			}
		}
	}
	offer.Roles = sortedSet(offer.Roles)
	if offer.Modules == nil {
		offer.Modules = access.Among(a.Book.Holdings(offer.Roles...).Modules(), a.actor.Access.Entitlements)
	}
	// Unknown modules stay, for the check to name them.
	usable := a.Book.Catalog.WithNeeded(offer.Modules)
	unknown := access.Without(access.Without(offer.Modules, usable), []string{access.AdminModule})
	offer.Modules = append(append([]string{}, usable...), unknown...)
	return offer
}

// checkOffer returns the member that an offer would make, if the actor may make them.
func (a *Administration) checkOffer(offer Offer) (*Member, error) {
	offer = a.Complete(offer)
	nobody := &Member{ID: store.NewID(), TenantRole: offer.TenantRole, IsActive: true, AccessVersion: 1, CreatedAt: a.tx.Stamp(), UpdatedAt: a.tx.Stamp()}
	draft := a.draft(nobody)
	draft.SetModules("modules", offer.Modules)
	draft.SetDelegation(access.Policy{})
	for _, key := range offer.Roles {
		draft.GiveRole("roles", key, nil, nil)
	}
	for _, record := range offer.Records {
		draft.Tie("records", access.RecordLink, record)
	}
	for _, record := range offer.Assignments {
		draft.Tie("assignments", access.Assignment, record)
	}
	if err := draft.Problems.Err(); err != nil {
		return nil, err
	}
	return draft.Member, a.authorize(change{member: &memberChange{nobody, draft.Member}})
}

// Invite is an offer made to an email address.
type Invite struct {
	ID, Email string
	Offer     Offer `gorm:"serializer:document"`
	TokenHash string
	// InvitedBy is nil for the command line.
	InvitedBy               *string
	CreatedAt, ExpiresAt    store.Instant
	WithdrawnAt, AcceptedAt *store.Instant
	MemberID                *string
	// MadeAccount says that accepting created the account.
	MadeAccount bool

	// Token is known only to whoever has just issued it.
	Token string `gorm:"-"`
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
	invite.InvitedBy = store.Optional(a.actor.Actor.UserID)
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

// Invite makes an offer to someone who is not yet a member.
func (a *Administration) Invite(wanted NewInvite) (*Invite, error) {
	invite := &Invite{ID: store.NewID(), Email: identity.NormalEmail(wanted.Email), Offer: a.Complete(wanted.Offer), CreatedAt: a.tx.Stamp()}
	if err := a.checkInvite(invite); err != nil {
		return nil, err
	}
	a.renew(invite)
	if err := a.tx.Create(invite); err != nil {
		return nil, err
	}
	changes := audit.Diff(nil, invite.Offer)
	changes.Note("email", nil, invite.Email)
	return invite, audit.Append(a.tx, a.event("invite.created", InviteEntity, invite.ID, changes))
}

func (a *Administration) checkInvite(invite *Invite) error {
	if _, err := a.checkOffer(invite.Offer); err != nil {
		return err
	}
	return refuseMember(a.tx, invite.Email)
}

func refuseMember(tx *store.Tx, email string) error {
	member, err := FindMemberByEmail(tx, email)
	if member != nil {
		return fault.Conflict("%s is already a member", email)
	}
	return err
}

// Resend replaces an invite's token and restarts its seven days. The actor becomes its author.
func (a *Administration) Resend(id string) (*Invite, error) {
	invite, err := a.openInvite(id)
	if err != nil {
		return nil, err
	}
	if err := a.checkInvite(invite); err != nil {
		return nil, err
	}
	a.renew(invite)
	return invite, a.saveInvite(invite, "invite.resent", nil)
}

// Withdraw makes an invite unusable.
func (a *Administration) Withdraw(id string) error {
	invite, err := a.openInvite(id)
	if err != nil {
		return err
	}
	invite.WithdrawnAt = new(a.tx.Stamp())
	return a.saveInvite(invite, "invite.withdrawn", nil)
}

// openInvite returns an invite that can still be changed, and whose invitee ranks below the actor.
func (a *Administration) openInvite(id string) (*Invite, error) {
	invite, err := store.First[Invite](a.tx, "id = ? AND withdrawn_at IS NULL", id)
	if invite == nil {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	invitee := &Member{TenantRole: invite.Offer.TenantRole}
	if err := a.authorize(change{member: &memberChange{invitee, invitee}}); err != nil {
		return nil, err
	}
	if invite.AcceptedAt != nil {
		return nil, fault.InvalidState("This invite has been accepted")
	}
	return invite, nil
}

func (a *Administration) saveInvite(invite *Invite, event string, changes audit.Changes) error {
	if err := a.tx.Replace(invite, sqlpart.New("id = ?", invite.ID), "id"); err != nil {
		return err
	}
	return audit.Append(a.tx, a.event(event, InviteEntity, invite.ID, changes))
}

func (a *Administration) dropFromInvites(roleKey string) error {
	invites, err := store.Find[Invite](a.tx, Open, "id")
	if err != nil {
		return err
	}
	for _, invite := range invites {
		if before := invite.Offer; slices.Contains(before.Roles, roleKey) {
			invite.Offer.Roles = access.Without(before.Roles, []string{roleKey})
			if err := a.saveInvite(&invite, "invite.role_deleted", audit.Diff(before, invite.Offer)); err != nil {
				return err
			}
		}
	}
	return nil
}
