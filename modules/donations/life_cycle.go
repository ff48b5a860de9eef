package donations

import (
	"steward/platform/base/fault"
	"steward/platform/httpapi"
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

var approving = approval.Fields{Status: statusField, Editors: "details.editors"}

func mountLifeCycle(r *httpapi.Router) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Fields) (records.Record, error) {
		if _, err := c.PermitID(c.ID("id")); err != nil {
			return records.Record{}, err
		}
		return Refunds.Show(c, c.ResultID)
	})
	Donations.MountAct(r, "approve", "Approve a draft", "approve", approval.Approved, approve)
	Donations.MountAct(r, "post", "Post an approved donation, and issue its receipt", "post", posted, post)
	Donations.MountAct(r, "reissue-receipt", "Replace a receipt with one that has today's names and addresses", "post", "receipt_reissued", reissue)
	r.POST(Refunds.Path(), "Refund all or part of a posted donation", httpapi.Handle(refund).Described(nil, Refunds.RowSchema),
		httpapi.Action(Donations.Entity, "refund"), httpapi.Creates, httpapi.Replay(replay))
}

func checkDonation(c *httpapi.Call, change records.Change) error {
	isPosted := change.Before[statusField] == posted
	if isPosted {
		if err := checkPosted(c, change); err != nil {
			return err
		}
	}
	if err := checkRefunded(c, change); err != nil || change.After == nil {
		return err
	}
	if change.Before == nil {
		change.After[refundedField] = int64(0)
	}
	if !isPosted && !touchesOnlyNote(change) {
		redraft(c, change.After)
	}
	if change.Touches(receivedField) && store.Date(change.After.Text(receivedField)) > c.Today().After(mostDaysAhead) {
		return fault.Invalid(receivedField, tooFarAhead)
	}
	if change.After.Int(feeField) > change.After.Int(amountField) {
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
		if field != noteField && change.Touches(field) {
			return false
		}
	}
	return true
}

// requireDonor names the field for those who reach gifts only through donors, and so would be refused one without.
func requireDonor(c *httpapi.Call, change records.Change) error {
	everywhere := c.Access.To(Donations.Entity).Through(0)
	mayLeaveOut := everywhere.Actions&(Donations.ActionBit("create")|Donations.ActionBit("import")) != 0
	if change.Before != nil {
		mayLeaveOut = !change.Touches(donorField) || everywhere.Write&Donations.ScopeBit(donorScope) != 0
	}
	if change.After[donorField] != nil || mayLeaveOut {
		return nil
	}
	return fault.ForbiddenFields.At(donorField, "is required, since you work only with the gifts of your own donors")
}

func approve(c *httpapi.Call, stored records.Values) (records.Values, error) {
	return approving.Decide(c, stored, approval.Approved)
}

func post(c *httpapi.Call, stored records.Values) (records.Values, error) {
	if status := stored.Text(statusField); status != approval.Approved {
		return nil, fault.InvalidState("Only an approved donation can be posted, and this one is " + status)
	}
	if leftOf(stored) == 0 {
		return records.Values{statusField: posted}, nil
	}
	issued, err := issueFor(c, stored)
	if err != nil {
		return nil, err
	}
	return records.Values{statusField: posted, receiptField: issued.Number}, nil
}

func reissue(c *httpapi.Call, stored records.Values) (records.Values, error) {
	left := leftOf(stored)
	if stored[statusField] != posted || left == 0 {
		return nil, fault.InvalidState("The donation has no valid receipt")
	}
	heading, err := Heading(c.Tx, c.Tenant, stored.Text(donorField))
	if err != nil {
		return nil, err
	}
	number, err := correctReceipt(c, stored, left, &heading)
	return records.Values{receiptField: number}, err
}
