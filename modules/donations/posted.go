package donations

import (
	"slices"

	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
)

// feeChanges holds each difference made to the fee of a posted gift, for the journal.
const feeChanges = "donation_fee_changes"

var (
	fixedOncePosted = []field.Any{records.At(amountField), records.At(receivedField), records.At(currencyField), records.At(fundField), records.At(donorField)}
	// These move the journal or a total, and no approval follows an edit of a posted gift.
	needPostOncePosted = []string{feeField, campaignField, pledgeField}
)

func checkPosted(c *module.Context, change records.Change) error {
	if change.Touches(fixedOncePosted...) {
		return fault.InvalidState("A posted donation cannot be deleted, " +
			"and its amount, currency, date, fund and donor cannot change; refund it instead")
	}
	first := slices.IndexFunc(needPostOncePosted, func(field string) bool { return change.Touches(records.At(field)) })
	if first < 0 {
		return nil
	}
	rights, _, err := c.RightsOn(c.Tx, Donations.Entity, change.Before.ID())
	if err != nil || rights.Actions&Donations.ActionBit("post") != 0 {
		return err
	}
	return fault.New(fault.ActionNotPermitted.Status, fault.ActionNotPermitted.Code,
		"Only someone who may post can change the fee, campaign or pledge of a posted donation").
		At(needPostOncePosted[first], "can be changed on a posted donation only by someone who may post")
}

// bookFeeChange runs after every write, an import's and an action's too.
func bookFeeChange(c *module.Context, change records.Change) error {
	if change.After == nil {
		return nil
	}
	difference := change.After.Int(records.At(feeField)) - change.Before.Int(records.At(feeField))
	if change.Before[records.At(statusField)] != posted || difference == 0 {
		return nil
	}
	// A post-dated gift's fee is not corrected before it has been booked.
	day := max(string(c.Today()), change.After.Text(records.At(receivedField)))
	return c.Tx.Insert(feeChanges, store.Values{
		"id": store.NewID(), "donation_id": change.After.ID(), "changed_on": day, "difference": difference,
	})
}
