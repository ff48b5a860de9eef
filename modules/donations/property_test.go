package donations_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"net/http"
	"strconv"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules/donations"
	"steward/platform/base/money"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
)

var (
	seedCount = flag.Uint64("seeds", 2, "how many random histories are tried")
	firstSeed = flag.Uint64("seed", 1, "the first seed")
)

// modelGift is what the books should hold of one donation, worked out without the server.
type modelGift struct {
	path, currency, status string
	amount, refunded       int64
	// postedFee is what fee was when the gift was posted.
	fee, postedFee int64
}

// step makes one random request, and wants the status that the model expects.
func (g *modelGift) step(b books, random *rand.Rand) {
	expect := func(reply *Reply, isAllowed bool, then func()) {
		if !isAllowed {
			reply.Is(http.StatusConflict)
		} else {
			reply.OK()
			then()
		}
	}
	sum := 1 + random.Int64N(g.amount+1)
	text := string(money.Format(sum, g.currency))
	switch kind := random.IntN(15); {
	case kind < 3:
		expect(b.finance.Post(g.path+"/approve", nil), g.status == "draft", func() { g.status = "approved" })
	case kind < 7:
		expect(b.finance.Post(g.path+"/post", nil), g.status == "approved", func() { g.status, g.postedFee = "posted", g.fee })
	case kind < 10:
		expect(b.refund(g.path, text), g.status == "posted" && sum <= g.amount-g.refunded, func() { g.refunded += sum })
	case kind == 10:
		expect(b.finance.Post(g.path+"/reject", nil), g.status == "draft", func() { g.status = "rejected" })
	case kind > 11:
		g.changeFee(b, random.Int64N(g.amount/2+1)*random.Int64N(3))
	case sum != g.amount && sum >= g.fee:
		expect(b.Owner.Patch(g.path, M{"details": M{"amount": text}}), g.status != "posted", func() { g.status, g.amount = "draft", sum })
	}
}

func (g *modelGift) changeFee(b books, fee int64) {
	if fee == g.fee {
		return
	}
	b.Owner.Patch(g.path, M{"payment": M{"fee": money.Format(fee, g.currency)}}).OK()
	if g.fee = fee; g.status != "posted" {
		g.status = "draft"
	}
}

// feesIn is the balance of the account Payment fees in a period of the journal.
func feesIn(t *testing.T, b books, period string) map[string]int64 {
	t.Helper()
	journal, sums := b.finance.Get("donations/journal?"+period).OK(), map[string]int64{}
	currencies, amounts := journal.Column("currency"), journal.Column("amount")
	for side, sign := range map[string]string{"debit": "", "credit": "-"} {
		for i, account := range journal.Column(side) {
			if account == "Payment fees" {
				addUp(t, sums, currencies[i:], []string{sign + amounts[i]})
			}
		}
	}
	return sums
}

// checkFees wants the months of the gifts to hold the fees as posted, and the whole journal those of today.
func checkFees(t *testing.T, b books, gifts []modelGift) {
	t.Helper()
	first, present := map[string]int64{}, map[string]int64{}
	for _, g := range gifts {
		if g.status == "posted" && g.postedFee > 0 {
			first[g.currency] += g.postedFee
		}
		if g.status == "posted" && g.fee > 0 {
			present[g.currency] += g.fee
		}
	}
	Equal(t, feesIn(t, b, "to=2026-03-31"), first)
	Equal(t, feesIn(t, b, ""), present)
}

// addUp adds a column of amounts by the currency beside each.
func addUp(t *testing.T, sums map[string]int64, currencies, amounts []string) map[string]int64 {
	t.Helper()
	for i, amount := range amounts {
		minor, err := strconv.ParseInt(strings.ReplaceAll(amount, ".", ""), 10, 64)
		Must(t, err)
		if sums[currencies[i]] += minor; sums[currencies[i]] == 0 {
			delete(sums, currencies[i])
		}
	}
	return sums
}

func TestTotalsAlwaysEqualPostedLessRefunded(t *testing.T) {
	t.Parallel()
	for seed := *firstSeed; seed < *firstSeed+*seedCount; seed++ {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			b, random := newBooks(t), rand.New(rand.NewPCG(seed, seed)) //nolint:gosec // A failure must repeat.
			funds := []any{nil, b.Named("funds", "A"), b.Named("funds", "B")}
			gifts := make([]modelGift, 12)
			for i := range gifts {
				g := modelGift{currency: []string{"EUR", "JPY", "KWD"}[random.IntN(3)], status: "draft", amount: 1 + random.Int64N(100_000)}
				details := M{"currency": g.currency, "fundId": funds[random.IntN(3)], "receivedOn": fmt.Sprintf("2026-0%d-15", 1+random.IntN(3))}
				g.path = "donations/" + b.Owner.Create("donations", b.gift(string(money.Format(g.amount, g.currency)), details))
				gifts[i] = g
			}
			var want map[string]int64
			for step := range 180 {
				gifts[random.IntN(len(gifts))].step(b, random)
				want = map[string]int64{}
				for _, g := range gifts {
					if g.status == "posted" && g.refunded < g.amount {
						want[g.currency] += g.amount - g.refunded
					}
				}
				summary := b.finance.Get("donations/summary?by=" + []string{"currency", "month", "fund", "campaign"}[random.IntN(4)]).OK()
				Equal(t, addUp(t, map[string]int64{}, summary.Strings("data.*.currency"), summary.Strings("data.*.net")), want)
				if step%10 == 9 {
					checkFees(t, b, gifts)
				}
			}
			receipted, receipts := map[string]int64{}, b.finance.Get("receipts?limit=200")
			for i, status := range receipts.Strings("data.*.status") {
				Equal(t, receipts.String(fmt.Sprintf("data.%d.number", i)), fmt.Sprintf("2026-%05d", receipts.Int("meta.total")-i))
				if at := fmt.Sprintf("data.%d.content.totals.*.", i); status == "valid" {
					addUp(t, receipted, receipts.Strings(at+"currency"), receipts.Strings(at+"amount"))
				}
			}
			Equal(t, receipted, want)
			Equal(t, len(want) > 0, true)
		})
	}
}

// BenchmarkSummary totals 200,000 posted donations, over loopback.
func BenchmarkSummary(b *testing.B) {
	ngo := newBooks(b)
	funds, campaigns := []string{ngo.Named("funds", "A"), ngo.Named("funds", "B"), ngo.Named("funds", "C")}, []string{"", ngo.Named("campaigns", "A")}
	Must(b, ngo.DB.Write(b.Context(), ngo.ID, func(tx *store.Tx) error {
		batch, details, donor := tx.NewBatch(), donations.Donation.Details, donations.Donation.Donor
		for i := range 200_000 {
			_, err := donations.Donations.Seed(batch, tx.Stamp(), field.Join(
				details.ReceivedOn.To(store.Date("2022-01-01").After(i%1800)), details.Amount.To(int64(500+i%9000)),
				details.Currency.To([]string{"EUR", "EUR", "USD"}[i%7%3]), details.FundID.To(funds[i%3]),
				details.CampaignID.To(campaigns[i%2]), details.Status.To("posted"), details.RefundedAmount.To(0),
				records.Values{details.Editors.Key: ""}, donor.DonorID.To(ngo.donor), donor.IsAnonymous.To(false)))
			Must(b, err)
		}
		return batch.Flush()
	}))
	for _, by := range []string{"currency", "month", "fund", "campaign"} {
		b.Run(by, func(b *testing.B) {
			for b.Loop() {
				ngo.finance.Get("donations/summary?by=" + by).OK()
			}
		})
	}
}
