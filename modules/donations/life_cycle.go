package donations

import (
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/records/field"
)

// posted is a status, and the step that leads to it.
const posted = "posted"

// The steps that code takes on a donation, beside approving, rejecting and posting it.
const (
	reissuedStep    = "receipt_reissued"
	refundedStep    = "refunded"
	resubmittedStep = "resubmitted"
	dismissedStep   = "dismissed"
	// reversedStep brings the money of a refund back. The history shows it as it shows an edit.
	reversedStep = "updated"
)

// A date further ahead than a post-dated cheque's is a slip of the finger, which posting would make permanent.
const (
	mostDaysAhead = 366
)

var approving = approval.Fields{Status: Donation.Details.Status, Editors: Donation.Details.Editors}

func checkDonation(c *module.Context, change records.Change) error {
	isPosted := Donation.Details.Status.Get(change.Before) == posted
	if isPosted {
		if err := checkPosted(c, change); err != nil {
			return err
		}
	}
	if err := checkRefunded(c, change); err != nil || change.After == nil {
		return err
	}
	if change.Before == nil {
		Donation.Details.RefundedAmount.Set(change.After, 0)
	}
	if !isPosted && !touchesOnlyNote(change) {
		redraft(c, change.After)
	}
	receivedOn := Donation.Details.ReceivedOn
	if change.Touches(receivedOn) && receivedOn.Get(change.After) > c.Today().After(mostDaysAhead) {
		return fault.Invalid(receivedOn.Path(), textTooFarAhead)
	}
	if Donation.Payment.Fee.Get(change.After) > Donation.Details.Amount.Get(change.After) {
		return fault.Invalid(Donation.Payment.Fee.Path(), textFeeAboveAmount)
	}
	if err := checkAgainstPledge(c, change); err != nil {
		return err
	}
	return requireDonor(c, change)
}

// touchesOnlyNote holds for an edit that changes nothing of what an approval vouches for.
func touchesOnlyNote(change records.Change) bool {
	for key := range change.After {
		if key != Donation.Others.InternalNote.Key && change.Touches(key) {
			return false
		}
	}
	return true
}

// requireDonor names the field for those who reach gifts only through donors, and so would be refused one without.
func requireDonor(c *module.Context, change records.Change) error {
	everywhere := c.Access.To(Donations.Entity).Through(0)
	mayLeaveOut := everywhere.Actions&(Donations.ActionBit("create")|Donations.ActionBit("import")) != 0
	if change.Before != nil {
		mayLeaveOut = !change.Touches(Donation.Donor.DonorID) || everywhere.Write&Donations.ScopeBit(donorScope) != 0
	}
	if Donation.Donor.DonorID.IsSet(change.After) || mayLeaveOut {
		return nil
	}
	return fault.ForbiddenFields.At(Donation.Donor.DonorID.Path(), textOwnDonorRequired)
}

func approve(c *module.Context, stored records.Values) (records.Values, error) {
	return approving.Decide(c, stored, approval.Approved)
}

func post(c *module.Context, stored records.Values) (records.Values, error) {
	if status := Donation.Details.Status.Get(stored); status != approval.Approved {
		return nil, fault.InvalidState(textNotApproved.With("status", status))
	}
	if leftOf(stored) == 0 {
		return Donation.Details.Status.To(posted), nil
	}
	issued, err := issueFor(c, stored)
	if err != nil {
		return nil, err
	}
	return field.Join(Donation.Details.Status.To(posted), Donation.Details.ReceiptNumber.To(issued.Number)), nil
}

func reissue(c *module.Context, stored records.Values) (records.Values, error) {
	left := leftOf(stored)
	if Donation.Details.Status.Get(stored) != posted || left == 0 {
		return nil, fault.InvalidState(textNoValidReceipt)
	}
	heading, err := Heading(c.Tx, c.Tenant, Donation.Donor.DonorID.Get(stored))
	if err != nil {
		return nil, err
	}
	number, err := correctReceipt(c, stored, left, &heading)
	return Donation.Details.ReceiptNumber.To(number), err
}
