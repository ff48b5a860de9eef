package donations

import (
	"slices"

	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// feeChanges holds each difference made to the fee of a posted gift, for the journal.
var feeChanges = &records.OwnTable{
	Name: "donation_fee_changes", Privacy: records.PrivacyPersonal,
	Readable: func(c *module.Context) sqlpart.Part {
		return c.Access.To(Donations.Entity).Readable(c.Viewer, "r.donation_id", Donations.ScopeBit(paymentScope))
	},
}

var (
	fixedOncePosted = []field.Any{
		Donation.Details.Amount, Donation.Details.ReceivedOn, Donation.Details.Currency,
		Donation.Details.FundID, Donation.Donor.DonorID,
	}
	// These move the journal or a total, and no approval follows an edit of a posted gift.
	needPostOncePosted = []field.Any{Donation.Payment.Fee, Donation.Details.CampaignID, Donation.Details.PledgeID}
)

func checkPosted(c *module.Context, change records.Change) error {
	if change.Touches(fixedOncePosted...) {
		return fault.InvalidState(textPostedIsFixed)
	}
	first := slices.IndexFunc(needPostOncePosted, func(f field.Any) bool { return change.Touches(f) })
	if first < 0 {
		return nil
	}
	rights, _, err := c.RightsOn(c.Tx, Donations.Entity, change.Before.ID())
	if err != nil || rights.Actions&Donations.ActionBit("post") != 0 {
		return err
	}
	return fault.ActionNotPermitted.Saying(textChangeNeedsPost).
		At(needPostOncePosted[first].Path(), textFieldNeedsPost)
}

// bookFeeChange runs after every write, an import's and an action's too.
func bookFeeChange(c *module.Context, change records.Change) error {
	if change.After == nil {
		return nil
	}
	difference := Donation.Payment.Fee.Get(change.After) - Donation.Payment.Fee.Get(change.Before)
	if Donation.Details.Status.Get(change.Before) != posted || difference == 0 {
		return nil
	}
	// A post-dated gift's fee is not corrected before it has been booked.
	day := max(c.Today(), Donation.Details.ReceivedOn.Get(change.After))
	return c.Tx.Insert(feeChanges.Name, store.Values{
		"id": store.NewID(), "donation_id": change.After.ID(), "changed_on": day, "difference": difference,
	})
}
