package donations

import (
	"cmp"
	"slices"

	"steward/platform/base/fault"
	"steward/platform/base/fold"
	"steward/platform/base/money"
	"steward/platform/imports"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/store"
)

// disputedOrigin marks the alias of a refund that a dispute made. Like the names of aliases, it is stored.
const disputedOrigin = "dispute"

// disputeOf names the loss or the win of a Stripe payment's dispute, alike in each of its exports.
func disputeOf(charge string, kind rowKind) string {
	if kind == reversalRow {
		return "won " + charge
	}
	return "dispute " + charge
}

// giftOf returns the id of the gift that a refund or a reversal is about, or skips the row.
func (p *provider) giftOf(each *payment) (id string, err error) {
	// A reversal may name the chargeback in place of the gift.
	id = cmp.Or(p.refunds.Get(each.reference).RecordID, p.refunds.Get(each.about).RecordID)
	if earlier := p.byReference[each.about]; id == "" && earlier != nil && earlier.kind != giftRow {
		id = earlier.ID()
	}
	switch {
	case p.gifts.Record(id) != nil:
	case each.about != "":
		id, err = p.gifts.Match(records.Draft{referenceField: each.about}, nil)
	default:
		id = p.guessGift(each)
	}
	switch {
	case id != "" && p.gifts.Record(id)[statusField] == approval.Rejected:
		p.Warn(each.at(), textRejectedGift)
		each.Record(imports.Saved{ID: id, Outcome: imports.Unchanged})
		return "", nil
	case id != "":
		each.Record(imports.Saved{ID: id, Outcome: imports.Unchanged})
	case each.about == "":
		each.skip(textLooseRefundRow)
		p.Warn(each.at(), textLooseRefund)
	default:
		each.skip(textRefundsNoDonation)
		p.Warn(each.at(), textEarlierExport)
	}
	return id, err
}

// mostGuessedAmong bounds the work for one refund.
const mostGuessedAmong = 200

// guessGift is for exports that do not tie a refund to its payment. It wants one gift of the payer's that fits.
func (p *provider) guessGift(each *payment) string {
	minor, _ := each.amount.Minor(each.currency)
	gifts := p.byPayer[fold.Name(each.Name)]
	if len(gifts) > mostGuessedAmong {
		return ""
	}
	var equal, larger []*payment
	for _, gift := range gifts {
		switch size, _ := gift.amount.Minor(gift.currency); {
		case gift.currency != each.currency || gift.day > each.day || gift.ID() == "":
		case size == minor:
			equal = append(equal, gift)
		case size > minor:
			larger = append(larger, gift)
		}
	}
	if len(equal) == 0 {
		equal = larger
	}
	if len(equal) != 1 {
		return ""
	}
	p.Warn(each.at(), textGuessedGift.With("row", equal[0].Row))
	return equal[0].ID()
}

// pairRefund finds the gift of a refund's row, and holds the refund back for a reversal to meet.
func (p *provider) pairRefund(each *payment) error {
	if each.kind != refundRow && each.kind != disputeRow {
		return nil
	}
	if each.reference == "" {
		return fault.Invalid(referenceField, fault.TextRequired)
	}
	id, err := p.giftOf(each)
	if id != "" {
		p.refundRows[id] = append(p.refundRows[id], each)
	}
	return err
}

// bookReversal undoes a refund that an earlier import booked. One in the same file is never booked.
func (p *provider) bookReversal(each *payment) error {
	if each.kind != reversalRow {
		return nil
	}
	if each.reference == "" {
		return fault.Invalid(referenceField, fault.TextRequired)
	}
	id, err := p.giftOf(each)
	if id == "" || p.refunds.Get(each.reference).RecordID == id {
		return err
	}
	minor, err := each.amount.Minor(each.currency)
	if err != nil {
		return fault.Invalid(refundedField, fault.TextOf(err))
	}
	standing, err := p.standingRefunds(id)
	if err != nil {
		return err
	}
	inFile := p.unbookedRefund(id, each)
	booked := slices.IndexFunc(standing, func(refund records.Values) bool {
		named, isClaimed := p.refunds.Get(each.about).Detail, p.claimed[refund.ID()] != nil
		return Refund.Amount.Get(refund) == minor && (refund.ID() == named || (named == "" && isClaimed))
	})
	switch {
	case inFile != nil:
		inFile.skip(textCameBack)
		each.skip(textUndoes)
		err = p.claim(inFile.reference, inFile.kind, id, "")
	case booked >= 0:
		err = p.reverse(each, standing[booked], each.day)
	default:
		each.skip(textUndoesNothing)
		p.Warn(each.at(), textNoChargeback)
		return nil
	}
	return cmp.Or(err, p.claim(each.reference, reversalRow, id, ""))
}

// unbookedRefund is the row of this file that a reversal undoes, unless an earlier import has booked it.
func (p *provider) unbookedRefund(id string, reversal *payment) (found *payment) {
	for _, row := range p.refundRows[id] {
		isOpen := p.refunds.Get(row.reference).RecordID != id
		isMeant := row.reference == reversal.about ||
			(p.byReference[reversal.about] == nil && p.refunds.Get(reversal.about).Name == "") ||
			row.about == reversal.about
		if isOpen && isMeant && row.amount == reversal.amount && (found == nil || row.kind == disputeRow) {
			found = row
		}
	}
	// A plain refund is no chargeback, and one may be booked already.
	if found != nil && found.kind == refundRow && p.disputed[id] {
		return nil
	}
	return found
}

// bookRefund books a refund's own row, or what a gift's row says has been returned of it.
func (p *provider) bookRefund(each *payment) error {
	id := each.ID()
	switch {
	case id == "" || each.kind == reversalRow:
		return nil
	case each.kind == giftRow:
		return p.catchUp(each, id)
	case p.gifts.Record(id)[statusField] == approval.Rejected:
		return nil
	}
	return p.bookOnce(each, id, returned{each.reference, each.kind, each.amount, each.day})
}

// returned is money that went back, under the provider's name for that.
type returned struct {
	name   string
	kind   rowKind
	amount money.Amount
	day    string
}

func (p *provider) bookOnce(each *payment, id string, back returned) error {
	if p.refunds.Get(back.name).RecordID == id {
		return nil
	}
	minor, err := back.amount.Minor(each.currency)
	if err != nil {
		return fault.Invalid(refundedField, fault.TextOf(err))
	}
	standing, err := p.standingRefunds(id)
	if err != nil {
		return err
	}
	// Someone may have entered this refund by hand. What the row itself calls refunded is not it.
	unclaimed := slices.DeleteFunc(slices.Clone(standing),
		func(refund records.Values) bool { return p.claimed[refund.ID()] != nil })
	refundedSoFar, _ := each.refundedSoFar.Minor(each.currency)
	spare := sumOf(unclaimed) - refundedSoFar
	same := slices.IndexFunc(unclaimed, func(refund records.Values) bool { return Refund.Amount.Get(refund) == minor })
	if same >= 0 && spare >= minor {
		p.Warn(each.at(), textSameRefund)
		return p.claim(back.name, back.kind, id, unclaimed[same].ID())
	}
	if spare > 0 {
		p.Warn(each.at(), textOtherRefund)
	}
	// A bank may dispute the whole payment though some was refunded, or more than it after a change of rates.
	left := minorOf(p.gifts.Record(id)) - sumOf(standing) - max(-spare, 0)
	if back.kind == disputeRow && minor > left {
		p.Warn(each.at(), textLargeDispute)
		minor = left
		if left <= 0 {
			return p.claim(back.name, back.kind, id, "")
		}
	}
	refundID, err := p.refund(each, id, minor, back)
	if err != nil {
		return err
	}
	return p.claim(back.name, back.kind, id, refundID)
}

// catchUp books a dispute's outcome, and what a running total of refunds has grown by. An older export changes nothing.
func (p *provider) catchUp(each *payment, id string) error {
	if each.refundedSoFar.IsZero() && each.lost == "" && !each.isWon {
		if each.isReturned && len(p.refundRows[id]) == 0 && p.gifts.Record(id).Int(refundedField) == 0 {
			p.Warn(each.at(), textUnsaidRefund)
		}
		return nil
	}
	if p.gifts.Record(id)[statusField] == approval.Rejected {
		p.Warn(each.at(), textRejectedGift)
		return nil
	}
	today := max(each.day, string(p.Call.Today()))
	if err := p.bookDispute(each, id, today); err != nil || each.refundedSoFar.IsZero() {
		return err
	}
	total, err := each.refundedSoFar.Minor(each.currency)
	if err != nil {
		return fault.Invalid(refundedField, fault.TextOf(err))
	}
	standing, err := p.standingRefunds(id)
	total -= sumOf(slices.DeleteFunc(standing, func(refund records.Values) bool {
		return p.claimed[refund.ID()] != nil && p.claimed[refund.ID()].Origin == disputedOrigin
	}))
	if total > 0 && err == nil {
		_, err = p.refund(each, id, total, returned{kind: refundRow, day: cmp.Or(each.refundedOn, today)})
	}
	return err
}

func (p *provider) bookDispute(each *payment, id, today string) error {
	lost, won := disputeOf(each.reference, disputeRow), disputeOf(each.reference, reversalRow)
	if p.refunds.Get(won).RecordID == id || (each.lost == "" && !each.isWon) {
		return nil
	}
	if !each.isWon {
		return p.bookOnce(each, id, returned{lost, disputeRow, each.lost, cmp.Or(each.disputedOn, today)})
	}
	standing, err := p.standingRefunds(id)
	booked := p.refunds.Get(lost).Detail
	if at := slices.IndexFunc(standing, func(refund records.Values) bool { return refund.ID() == booked }); at >= 0 {
		err = p.reverse(each, standing[at], today)
	}
	return cmp.Or(err, p.claim(lost, disputeRow, id, booked), p.claim(won, reversalRow, id, ""))
}

// claim remembers that a row of the provider's has been dealt with, and by which refund if any.
func (p *provider) claim(name string, kind rowKind, id, refundID string) error {
	alias := imports.Alias{Name: name, RecordID: id, Detail: refundID}
	if kind == disputeRow {
		alias.Origin = disputedOrigin
	}
	p.noteAlias(alias)
	return p.refunds.Set(alias)
}

func (p *provider) noteAlias(alias imports.Alias) {
	if alias.Detail != "" {
		p.claimed[alias.Detail] = &alias
		p.disputed[alias.RecordID] = p.disputed[alias.RecordID] || alias.Origin == disputedOrigin
	}
}

func (p *provider) standingRefunds(id string) ([]records.Values, error) {
	return Refunds.Rows(p.Call).Where(Refund.DonationID.Is(id), Refund.ReversedOn.IsNull()).Load()
}

func sumOf(refunds []records.Values) (minor int64) {
	for _, refund := range refunds {
		minor += Refund.Amount.Get(refund)
	}
	return minor
}

func (p *provider) refund(each *payment, id string, minor int64, back returned) (refundID string, err error) {
	order := refundOrder{Amount: money.Format(minor, each.currency), Reason: "Refunded through " + p.name}
	if back.kind == disputeRow {
		order.Reason = "Disputed through " + p.name
	}
	order.RefundedOn = store.Date(back.day)
	var row records.Values
	err = p.gifts.Act(id, refunding.Action, refundedStep, func(stored records.Values) (values records.Values, err error) {
		if Donation.Details.Currency.Get(stored) != each.currency {
			return nil, fault.Invalid(currencyField, textOtherCurrency)
		}
		row, values, err = order.against(p.Call, stored)
		return values, err
	})
	if err != nil {
		return "", err
	}
	each.Changed(refundedField)
	err = Refunds.Save(p.Call, records.Change{After: row, Step: refundedStep})
	return row.ID(), err
}

func (p *provider) reverse(each *payment, refund records.Values, day string) error {
	err := p.gifts.Act(Refund.DonationID.Get(refund), refunding.Action, reversedStep,
		func(stored records.Values) (records.Values, error) {
			return restore(p.Call, stored, Refund.Amount.Get(refund))
		})
	if err != nil {
		return err
	}
	each.Changed(refundedField)
	reversed := refund.With(Refund.ReversedOn.To(max(store.Date(day), Refund.RefundedOn.Get(refund))))
	return Refunds.Save(p.Call, records.Change{Before: refund, After: reversed, Step: reversedStep})
}
