package donations

import (
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type donationRefund struct {
	DonationID     store.ID     `label:"Donation" ref:"donations"`
	Amount         money.Amount `label:"Amount" is:"required,readonly,column"`
	Currency       string       `label:"Currency" is:"required,readonly,currency"`
	RefundedOn     store.Date   `label:"Refunded on" is:"required,readonly,column"`
	ReversedOn     store.Date   `label:"Reversed on" is:"readonly"`
	Reason         string       `label:"Reason" is:"required,readonly,internal,column"`
	RecordedBy     store.ID     `label:"Recorded by" is:"readonly"`
	RecordedByName string       `label:"Recorded by" nameOf:"recordedBy" is:"column"`
}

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

func refund(c *httpapi.Call, order refundOrder) (records.Record, error) {
	var row records.Values
	_, err := Donations.Act(c.Context, recordapi.Target(c), records.Step{Name: "refunded", Need: c.Need(), Decide: func(c *module.Context, stored records.Values) (values records.Values, err error) {
		if stored[records.At(statusField)] != posted {
			return nil, fault.InvalidState("Only a posted donation can be refunded; edit or delete this one instead")
		}
		row, values, err = order.against(c, stored)
		return values, err
	}})
	if err != nil {
		return records.Record{}, err
	}
	return Refunds.Add(c.Context, "refunded", row)
}

// against returns a refund's row, and what it changes on its gift. It relies on a tenant's
// writers taking turns; a CHECK on the donation stands behind it.
func (order refundOrder) against(c *module.Context, gift records.Values) (row, values records.Values, err error) {
	var problems fault.Problems
	currency, left := gift.Text(records.At(currencyField)), leftOf(gift)
	minor := order.Amount.Read("amount", currency, &problems)
	if received := gift.Text(records.At(receivedField)); string(order.RefundedOn) < received {
		problems.Add("refundedOn", "must not be before the donation was received, %s", received)
	}
	if order.RefundedOn > c.Today().After(mostDaysAhead) {
		problems.Add("refundedOn", tooFarAhead)
	}
	if err := problems.Err(); err != nil {
		return nil, nil, err
	}
	if most := money.Format(left, currency); minor > left {
		return nil, nil, fault.Conflict("Only %s %s is left of this donation", most, currency).At("amount", "must be at most "+string(most))
	}
	row = records.Values{
		records.At("donationId"): gift.ID(), records.At("amount"): minor, records.At("currency"): currency,
		records.At("refundedOn"): string(order.RefundedOn), records.At("reason"): order.Reason, records.At("recordedBy"): records.Stored(c.UserID),
	}
	values = records.Values{records.At(refundedField): gift.Int(records.At(refundedField)) + minor, approving.Editors.Key: gift[approving.Editors.Key]}
	if gift[records.At(statusField)] == posted {
		values[records.At(receiptField)], err = correctReceipt(c, gift, left-minor, nil)
	} else {
		redraft(c, values)
	}
	return row, values, err
}

// restore returns what changes on a gift when the money of a refund comes back.
func restore(c *module.Context, gift records.Values, minor int64) (values records.Values, err error) {
	values = records.Values{records.At(refundedField): gift.Int(records.At(refundedField)) - minor, approving.Editors.Key: gift[approving.Editors.Key]}
	switch {
	case gift[records.At(statusField)] != posted:
		redraft(c, values)
	case gift[records.At(receiptField)] == nil:
		var issued Receipt
		issued, err = issueFor(c, gift.With(values))
		values[records.At(receiptField)] = issued.Number
	default:
		values[records.At(receiptField)], err = correctReceipt(c, gift, leftOf(gift)+minor, nil)
	}
	return values, err
}

func leftOf(gift records.Values) int64 {
	return gift.Int(records.At(amountField)) - gift.Int(records.At(refundedField))
}

// checkRefunded keeps a draft in step with the refunds that were imported for it, which go when it does.
func checkRefunded(c *module.Context, change records.Change) error {
	if change.Before == nil {
		return nil
	}
	// A refund that was reversed no longer counts on the gift, but is still there.
	own := sqlpart.New("donation_id = ?", change.Before.ID())
	switch {
	case change.After == nil:
		_, err := c.Tx.Delete(Refunds.Table, own)
		return err
	case change.Touches(records.At(currencyField)):
		count, err := c.Tx.Count(sqlpart.Concat("{donation_refunds} r WHERE ", own))
		if count == 0 {
			return err
		}
		return fault.Invalid(currencyField, "cannot change once some of the donation has been refunded")
	case leftOf(change.After) < 0:
		return fault.Invalid(amountField, "must not be below what has been refunded")
	}
	return nil
}
