package donations

import (
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"steward/platform/fault"
	"steward/platform/guard"
	"steward/platform/money"
	"steward/platform/records"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

type annualRequest struct {
	Year int64 `json:"year" validate:"required,min=1000,max=9999"`
}

// issueAnnual answers with the year's annual receipt, and issues one if what it would say has
// changed since the last. It needs no more than reading, so that a donor can ask for their own.
func issueAnnual(c *guard.Call, request annualRequest) (*Receipt, error) {
	donorID, year := c.ID("id"), strconv.FormatInt(request.Year, 10)
	if err := permitDonor(c, donorID); err != nil {
		return nil, err
	}
	content, err := Heading(c.Tx, c.Tenant, donorID)
	if err != nil {
		return nil, err
	}
	gifts, err := Donations.Load(c, detailsScope, sqlpart.And(period{store.Date(year + "-01-01"), store.Date(year + "-12-31")}.holds("r.received_on"),
		sqlpart.New("r.donor_id = ? AND r.status = ? AND r.refunded_amount < r.amount", donorID, posted)))
	if len(gifts) == 0 {
		return nil, fault.OrElse(err, fault.InvalidState("The donor has no posted gifts in "+year))
	}
	content.list(gifts)
	earlier, err := store.Find[Receipt](c.Tx, sqlpart.And(annualOf(donorID, request.Year), sqlpart.New("replaced_by_number IS NULL")), "id DESC")
	if err != nil {
		return nil, err
	}
	if len(earlier) == 1 && earlier[0].Status == valid && reflect.DeepEqual(earlier[0].Content, content) {
		c.ResultID = earlier[0].ID
		return &earlier[0], nil
	}
	issued, err := Receipt{Year: request.Year, DonorID: &donorID, Content: content}.Numbered(c.Tx, c.Today())
	if err != nil {
		return nil, err
	}
	if c.ResultID = issued.ID; len(earlier) > 0 {
		issued.ReplacesNumber = &earlier[0].Number
		// Donors who were merged may each have had one.
		replacement := store.Values{"status": replaced, "replaced_by_number": issued.Number}
		if _, err := c.Tx.Update(issued.TableName(), replacement, sqlpart.And(annualOf(donorID, request.Year), sqlpart.New("replaced_by_number IS NULL"))); err != nil {
			return nil, err
		}
	}
	return &issued, issued.save(c)
}

func (content *ReceiptContent) list(gifts []records.Values) {
	slices.SortStableFunc(gifts, func(a, b records.Values) int { return strings.Compare(a.Text(receivedField), b.Text(receivedField)) })
	totals := map[string]int64{}
	for _, gift := range gifts {
		net, currency := leftOf(gift), gift.Text(currencyField)
		totals[currency] += net
		content.Gifts = append(content.Gifts, ReceiptGift{store.Date(gift.Text(receivedField)), gift.Text(receiptField), ReceiptSum{money.Format(net, currency), currency}})
	}
	for _, currency := range slices.Sorted(maps.Keys(totals)) {
		content.Totals = append(content.Totals, ReceiptSum{money.Format(totals[currency], currency), currency})
	}
}
