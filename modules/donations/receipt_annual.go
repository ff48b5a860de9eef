package donations

import (
	"maps"
	"reflect"
	"slices"
	"strconv"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type annualRequest struct {
	Year int64 `json:"year" validate:"required,min=1000,max=9999"`
}

// issueAnnual needs no more than reading, so that a donor can ask for their own.
func issueAnnual(c *module.Context, donorID string, request annualRequest) (shownReceipt, error) {
	if err := permitDonor(c, donorID); err != nil {
		return shownReceipt{}, err
	}
	return showing(currentAnnual(c, donorID, request.Year))
}

// currentAnnual returns the year's annual receipt, and issues one if what it would say has changed
// since the last.
func currentAnnual(c *module.Context, donorID string, year int64) (*Receipt, error) {
	content, err := Heading(c.Tx, c.Tenant, donorID)
	if err != nil {
		return nil, err
	}
	gifts, err := giftsOfYear(c.Tx, donorID, year)
	if len(gifts) == 0 {
		return nil, fault.OrElse(err, fault.InvalidState(textNoGiftsInYear.With("year", strconv.FormatInt(year, 10))))
	}
	content.list(gifts)
	// Donors who were merged may each have had one.
	unreplaced := sqlpart.And(annualOf(donorID, year), sqlpart.New("replaced_by_number IS NULL"))
	earlier, err := records.Scan[Receipt](receipts.Rows(c).Where(unreplaced).OrderBy("r.id DESC"))
	if err != nil {
		return nil, err
	}
	if len(earlier) == 1 && earlier[0].Status == valid && earlier[0].Content.says(content) {
		return &earlier[0], nil
	}
	issued, err := Receipt{Year: year, DonorID: &donorID, Content: content}.Numbered(c.Tx, c.Today())
	if err != nil {
		return nil, err
	}
	if len(earlier) > 0 {
		issued.ReplacesNumber = &earlier[0].Number
		if err := issued.replace(c, unreplaced); err != nil {
			return nil, err
		}
	}
	return &issued, issued.save(c)
}

type keptGift struct {
	ReceivedOn              store.Date
	ReceiptNumber, Currency string
	Net                     int64
	Fund                    *string
}

// giftsOfYear ignores the caller's reach, since whoever reads a donor's receipts reads all their gifts.
func giftsOfYear(tx *store.Tx, donorID string, year int64) ([]keptGift, error) {
	digits := strconv.FormatInt(year, 10)
	where := sqlpart.And(
		Donation.Donor.DonorID.Is(donorID), Donation.Details.Status.Is(posted), notRefundedInFull,
		period{store.Date(digits + "-01-01"), store.Date(digits + "-12-31")}.holds(Donation.Details.ReceivedOn.SQL()))
	gifts := records.Unguarded("donations", "an annual receipt lists all of a donor's gifts, and is checked before it is mailed")
	return store.Scan[keptGift](tx, sqlpart.Concat(
		"SELECT received_on, receipt_number, currency, amount - refunded_amount AS net, ", restrictedFundName("r.fund_id"),
		" AS fund FROM ", gifts, " r WHERE ", where, " ORDER BY received_on, id"))
}

func (content *ReceiptContent) list(gifts []keptGift) {
	totals := map[string]int64{}
	for _, gift := range gifts {
		totals[gift.Currency] += gift.Net
		sum := ReceiptSum{money.Format(gift.Net, gift.Currency), gift.Currency}
		content.Gifts = append(content.Gifts, ReceiptGift{gift.ReceivedOn, gift.ReceiptNumber, gift.Fund, sum})
	}
	for _, currency := range slices.Sorted(maps.Keys(totals)) {
		content.Totals = append(content.Totals, ReceiptSum{money.Format(totals[currency], currency), currency})
	}
}

// says leaves the funds out, so that renaming one replaces nobody's receipt.
func (content *ReceiptContent) says(other ReceiptContent) bool {
	withoutFunds := func(said ReceiptContent) ReceiptContent {
		said.Gifts = slices.Clone(said.Gifts)
		for i := range said.Gifts {
			said.Gifts[i].Fund = nil
		}
		return said
	}
	return reflect.DeepEqual(withoutFunds(*content), withoutFunds(other))
}

// noteIfOutdated goes by the gifts alone: a move of the donor or the organisation leaves past years as they are.
func (r *Receipt) noteIfOutdated(tx *store.Tx) error {
	if r.DonationID != nil || r.Status != valid {
		return nil
	}
	gifts, err := giftsOfYear(tx, store.Text(r.DonorID), r.Year)
	r.IsOutdated = !slices.EqualFunc(gifts, r.Content.Gifts, func(now keptGift, listed ReceiptGift) bool {
		return now.ReceiptNumber == listed.ReceiptNumber
	})
	return err
}

// openReceipt is findReceipt for a download, a print or a mail, none of which may hand out an old
// total. Someone who views as another member replaces nothing.
func openReceipt(c *module.Context, which sqlpart.Part) (*Receipt, error) {
	r, err := findReceipt(c, which)
	if err != nil || !r.IsOutdated || c.IsReadOnly() {
		return r, err
	}
	return currentAnnual(c, *r.DonorID, r.Year)
}
