package donations

import (
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type donationRefund struct {
	DonationID     field.ID    `label:"Donation" ref:"donations"`
	Amount         field.Money `label:"Amount" is:"required,readonly,column"`
	Currency       field.Text  `label:"Currency" is:"required,readonly,currency"`
	RefundedOn     field.Date  `label:"Refunded on" is:"required,readonly,column"`
	ReversedOn     field.Date  `label:"Reversed on" is:"readonly"`
	Reason         field.Text  `label:"Reason" is:"required,readonly,internal,column"`
	RecordedBy     field.ID    `label:"Recorded by" is:"readonly"`
	RecordedByName field.Text  `label:"Recorded by" nameOf:"recordedBy" is:"column"`
}

// Refund names the fields of a refund.
var Refund = field.Declare[donationRefund]()

// Refunds correct donations, and are never deleted. Only a provider's export refunds a draft, or reverses a refund.
var Refunds = records.DefineTable[donationRefund](records.Child{
	Parent: Donations, Scope: detailsScope, Key: "refunds", Table: "donation_refunds", Label: "Refunds", Noun: "refund", Sort: "refundedOn",
	IsDeletedByRule: true,
})

type refundOrder struct {
	Amount     money.Amount `json:"amount" validate:"required"`
	RefundedOn store.Date   `json:"refundedOn" validate:"required"`
	Reason     string       `json:"reason" validate:"notblank,max=2000"`
}

func refund(c *module.Context, target records.Target, order refundOrder) (records.Record, error) {
	var row records.Values
	decide := func(c *module.Context, stored records.Values) (values records.Values, err error) {
		if Donation.Details.Status.Get(stored) != posted {
			return nil, fault.InvalidState(textRefundNotPosted)
		}
		row, values, err = order.against(c, stored)
		return values, err
	}
	if _, err := Donations.Act(c, target, records.Step{Name: refundedStep, Need: refunding, Decide: decide}); err != nil {
		return records.Record{}, err
	}
	return Refunds.Add(c, refundedStep, row)
}

// against returns a refund's row, and what it changes on its gift. It relies on a tenant's
// writers taking turns; a CHECK on the donation stands behind it.
func (order refundOrder) against(c *module.Context, gift records.Values) (row, values records.Values, err error) {
	var problems fault.Problems
	currency, left := Donation.Details.Currency.Get(gift), leftOf(gift)
	minor := order.Amount.Read(Refund.Amount.Path(), currency, &problems)
	if received := Donation.Details.ReceivedOn.Get(gift); order.RefundedOn < received {
		problems.Add(Refund.RefundedOn.Path(), textBeforeGift.With("date", received))
	}
	if order.RefundedOn > c.Today().After(mostDaysAhead) {
		problems.Add(Refund.RefundedOn.Path(), textTooFarAhead)
	}
	if err := problems.Err(); err != nil {
		return nil, nil, err
	}
	if most := money.Format(left, currency); minor > left {
		return nil, nil, fault.Conflict(textLittleLeftOfGift.With("amount", most, "currency", currency)).
			At(Refund.Amount.Path(), fault.TextAtMost.With("limit", string(most)))
	}
	row = field.Join(
		Refund.DonationID.To(gift.ID()), Refund.Amount.To(minor), Refund.Currency.To(currency),
		Refund.RefundedOn.To(order.RefundedOn), Refund.Reason.To(order.Reason), Refund.RecordedBy.To(c.UserID))
	values = Donation.Details.RefundedAmount.To(Donation.Details.RefundedAmount.Get(gift) + minor)
	if Donation.Details.Status.Get(gift) != posted {
		return row, values.With(asDraft(c, gift)), nil
	}
	number, err := correctReceipt(c, gift, left-minor, nil)
	return row, values.With(Donation.Details.ReceiptNumber.To(number)), err
}

// restore returns what changes on a gift when the money of a refund comes back.
func restore(c *module.Context, gift records.Values, minor int64) (records.Values, error) {
	details := Donation.Details
	values := details.RefundedAmount.To(details.RefundedAmount.Get(gift) - minor)
	switch {
	case details.Status.Get(gift) != posted:
		return values.With(asDraft(c, gift)), nil
	case !details.ReceiptNumber.IsSet(gift):
		issued, err := issueFor(c, gift.With(values))
		return values.With(details.ReceiptNumber.To(issued.Number)), err
	}
	number, err := correctReceipt(c, gift, leftOf(gift)+minor, nil)
	return values.With(details.ReceiptNumber.To(number)), err
}

var notRefundedInFull = sqlpart.New("r.refunded_amount < r.amount")

func leftOf(gift records.Values) int64 {
	return Donation.Details.Amount.Get(gift) - Donation.Details.RefundedAmount.Get(gift)
}

// checkRefunded keeps a draft in step with the refunds that were imported for it, which go when it does.
func checkRefunded(c *module.Context, change records.Change) error {
	if change.Before == nil {
		return nil
	}
	// A refund that was reversed no longer counts on the gift, but is still there.
	own := Refund.DonationID.Is(change.Before.ID())
	switch {
	case change.After == nil:
		return Refunds.DeleteUnguarded(c, "the refunds of a draft go when it does", own)
	case change.Touches(Donation.Details.Currency):
		refunds := records.Unguarded("donation_refunds", "any refund fixes its gift's currency, whoever edits it")
		count, err := c.Tx.Count(sqlpart.Concat(refunds, " r WHERE ", own))
		if count == 0 {
			return err
		}
		return fault.Invalid(Donation.Details.Currency.Path(), textCurrencyAfterRefund)
	case leftOf(change.After) < 0:
		return fault.Invalid(Donation.Details.Amount.Path(), textBelowRefunded)
	}
	return nil
}
