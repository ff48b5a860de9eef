package donors

import (
	"slices"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/tenancy"
)

type mergeOrder struct {
	DuplicateID     store.ID `json:"duplicateId" validate:"required" doc:"It is deleted, and all that referred to it refers to this donor."`
	MoveAssignments bool     `json:"moveAssignments" doc:"Assigns this donor to those who had the duplicate. It is not the default, since anyone who creates donors can make a duplicate."`
	EndPortalAccess bool     `json:"endPortalAccess" doc:"Unlinks the accounts of both, and withdraws invites to either. Without it such a merge is 409."`
}

func merge(c *module.Context, target records.Target, order mergeOrder) (none records.Record, err error) {
	kept, other := target.ID, string(order.DuplicateID)
	if _, err := c.Require(merging, kept); err != nil {
		return none, err
	}
	if _, err := c.Require(merging, other); other == kept || fault.As(err) == fault.NotFound {
		return none, fault.Invalid("duplicateId", textNotAnotherDonor)
	} else if err != nil {
		return none, err
	}
	for _, step := range []func(c *module.Context, kept, other string) error{order.settleAssignments, order.settlePortal, moveDistinctions} {
		if err := step(c, kept, other); err != nil {
			return none, err
		}
	}
	return Donors.Merge(c, merging, target, other, combine)
}

// settleAssignments keeps a fundraiser from taking over a donor by merging them with one of their own.
func (o mergeOrder) settleAssignments(c *module.Context, kept, other string) error {
	var covers [2]access.Bits
	for i, id := range []string{kept, other} {
		var err error
		if covers[i], err = c.CoverOf(c.Tx, Donors.Entity, id); err != nil {
			return err
		}
	}
	after := covers[0]
	if o.MoveAssignments {
		after |= covers[1]
	}
	// Whatever is reached through a donor has the donors' own reaches, in their order.
	for _, entity := range c.Services.Tenancy.Catalog.Entities {
		if len(entity.Reaches) > 1 && entity.Reaches[1].From.Entity == Donors.Key {
			if err := c.RefuseSelfGain(c.Tx.Now, entity, covers[0]&covers[1], after); err != nil {
				return err
			}
		}
	}
	if !o.MoveAssignments {
		return nil
	}
	return tenancy.MoveAssignments(c.Tx, c.Actor, Donors.Key, other, kept)
}

// settlePortal lets no account come to see a record that it could not see before. If the two are
// one person, an administrator links the account again, under the rules of delegation.
func (o mergeOrder) settlePortal(c *module.Context, kept, other string) error {
	first, err := tenancy.OwnersOf(c.Tx, Donors.Key, kept)
	if err != nil {
		return err
	}
	second, err := tenancy.OwnersOf(c.Tx, Donors.Key, other)
	if err != nil || (slices.Equal(first.MemberIDs, second.MemberIDs) && len(first.Invites)+len(second.Invites) == 0) {
		return err
	}
	if !o.EndPortalAccess {
		return fault.Conflict(textHasPortalAccess).
			At("endPortalAccess", textMustEndPortalAccess)
	}
	if err := tenancy.Disown(c.Tx, c.Actor, Donors.Key, kept); err != nil {
		return err
	}
	return tenancy.Disown(c.Tx, c.Actor, Donors.Key, other)
}
