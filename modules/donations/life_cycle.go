package donations

import (
	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/store"
)

const posted = "posted"

// The fields of a donation that its rules speak of.
const (
	statusField   = "details.status"
	amountField   = "details.amount"
	currencyField = "details.currency"
	receivedField = "details.receivedOn"
	refundedField = "details.refundedAmount"
	receiptField  = "details.receiptNumber"
	fundField     = "details.fundId"
	fundNameField = "details.fundName"
	campaignField = "details.campaignId"
	pledgeField   = "details.pledgeId"
	donorField    = "donor.donorId"
	feeField      = "payment.fee"
)

// A date further ahead than a post-dated cheque's is a slip of the finger, which posting would make permanent.
const (
	mostDaysAhead = 366
	tooFarAhead   = "must not be more than a year ahead"
)

var approving = approval.Fields{Status: records.TextAt(statusField), Editors: records.TextAt("details.editors")}

func mountLifeCycle(r *httpapi.Router) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (records.Record, error) {
		if _, err := c.PermitID(c.ID("id")); err != nil {
			return records.Record{}, err
		}
		return Refunds.Show(c.Context, c.ResultID)
	})
	recordapi.MountStep(r, Donations, "approve", "Approve a draft",
		records.Step{Name: approval.Approved, Need: Donations.To("approve"), Decide: approve})
	recordapi.MountStep(r, Donations, "post", "Post an approved donation, and issue its receipt",
		records.Step{Name: posted, Need: Donations.To("post"), Decide: post})
	recordapi.MountStep(r, Donations, "reissue-receipt", "Replace a receipt with one that has today's names and addresses",
		records.Step{Name: "receipt_reissued", Need: Donations.To("post"), Decide: reissue})
	r.POST(Refunds.Path(), "Refund all or part of a posted donation", httpapi.Handle(refund).Described(nil, Refunds.RowSchema),
		httpapi.Needs(Donations.To("refund")), httpapi.Creates, httpapi.Replay(replay))
}

func checkDonation(c *module.Context, change records.Change) error {
	isPosted := change.Before[records.At(statusField)] == posted
	if isPosted {
		if err := checkPosted(c, change); err != nil {
			return err
		}
	}
	if err := checkRefunded(c, change); err != nil || change.After == nil {
		return err
	}
	if change.Before == nil {
		change.After[records.At(refundedField)] = int64(0)
	}
	if !isPosted && !touchesOnlyNote(change) {
		redraft(c, change.After)
	}
	if change.Touches(records.At(receivedField)) && store.Date(change.After.Text(records.At(receivedField))) > c.Today().After(mostDaysAhead) {
		return fault.Invalid(receivedField, tooFarAhead)
	}
	if change.After.Int(records.At(feeField)) > change.After.Int(records.At(amountField)) {
		return fault.Invalid(feeField, "must not be above the amount")
	}
	if err := checkAgainstPledge(c, change); err != nil {
		return err
	}
	return requireDonor(c, change)
}

// touchesOnlyNote holds for an edit that changes nothing of what an approval vouches for.
func touchesOnlyNote(change records.Change) bool {
	for field := range change.After {
		if field.Path() != noteField && change.Touches(field) {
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
		mayLeaveOut = !change.Touches(records.At(donorField)) || everywhere.Write&Donations.ScopeBit(donorScope) != 0
	}
	if change.After[records.At(donorField)] != nil || mayLeaveOut {
		return nil
	}
	return fault.ForbiddenFields.At(donorField, "is required, since you work only with the gifts of your own donors")
}

func approve(c *module.Context, stored records.Values) (records.Values, error) {
	return approving.Decide(c, stored, approval.Approved)
}

func post(c *module.Context, stored records.Values) (records.Values, error) {
	if status := stored.Text(records.At(statusField)); status != approval.Approved {
		return nil, fault.InvalidState("Only an approved donation can be posted, and this one is " + status)
	}
	if leftOf(stored) == 0 {
		return records.Values{records.At(statusField): posted}, nil
	}
	issued, err := issueFor(c, stored)
	if err != nil {
		return nil, err
	}
	return records.Values{records.At(statusField): posted, records.At(receiptField): issued.Number}, nil
}

func reissue(c *module.Context, stored records.Values) (records.Values, error) {
	left := leftOf(stored)
	if stored[records.At(statusField)] != posted || left == 0 {
		return nil, fault.InvalidState("The donation has no valid receipt")
	}
	heading, err := Heading(c.Tx, c.Tenant, stored.Text(records.At(donorField)))
	if err != nil {
		return nil, err
	}
	number, err := correctReceipt(c, stored, left, &heading)
	return records.Values{records.At(receiptField): number}, err
}
