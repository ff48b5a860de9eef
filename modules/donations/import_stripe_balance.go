package donations

import (
	"cmp"
	"regexp"
	"strings"

	"steward/platform/imports"
	"steward/platform/imports/tabular"
)

// These are of the export of balance transactions, and of the itemised balance and payout reports.
var stripeBalanceHeadings = map[string][]string{
	"id": {"id", "balance_transaction_id"}, "type": {"reporting_category", "Type"}, "source": {"Source", "source_id"},
	"charge": {"charge_id"}, "created": {"Created (UTC)", "Created date (UTC)", "Created"}, "amount": {"Amount", "gross"},
	"fee": {"Fee"}, "net": {"Net"}, "currency": {"Currency"}, "description": {"Description"},
	"paid": {"Customer Facing Amount"}, "paidIn": {"Customer Facing Currency"},
}

var stripeBalance = imports.Format{
	Key: "stripe", Headings: allHeadings(stripeBalanceHeadings), Run: importStripeBalance,
	Recognises: func(j *imports.Job) bool {
		has := func(key string) bool { return j.Table.Find(stripeBalanceHeadings[key]...) >= 0 }
		isStripes := stripe.Recognises(j) || j.Table.Find("Available On (UTC)") >= 0
		return j.Table.Find("balance_transaction_id", "reporting_category") >= 0 || (isStripes && has("type") && has("net"))
	},
}

// A dispute's row names its payment only in its description: "Chargeback withdrawal for ch_…".
var stripeCharge = regexp.MustCompile(`\b(?i:ch|py)_\w+`)

func importStripeBalance(j *imports.Job) error {
	columns := columnsOf(j, "Stripe", stripeBalanceHeadings, "id", "type", "created", "amount", "currency")
	payer := findStripePayer(j.Table)
	j.Settle([]int{columns["created"]}, []int{columns["amount"], columns["fee"], columns["net"], columns["paid"]}, "")
	return importPayments(j, "Stripe", func(row tabular.Row, p *payment) {
		r := providerRow{j, row, columns}
		payer.read(row, p)
		amount, isNegative := r.amount("amount")
		kind, isKnown := stripeBalanceKind(r, isNegative)
		if !isKnown || (amount.IsZero() && r.text("amount") != "") {
			p.skip(textNoGift.With("kind", r.text("type")))
			return
		}
		p.kind, p.reference, p.day = kind, r.text("id"), r.day(imports.On(columns["created"]))
		p.amount, p.currency = amount, r.currency("currency")
		// The gift is what the donor paid, as in the export of payments.
		if r.text("paid") != "" && r.text("paidIn") != "" {
			p.amount, _ = r.amount("paid")
			p.currency = r.currency("paidIn")
		}
		r.check(p, "amount")
		charge := cmp.Or(r.text("charge"), stripeCharge.FindString(r.text("source")))
		if kind == giftRow {
			p.reference = cmp.Or(charge, r.text("source"), p.reference)
			readStripeFee(r, p, r.currency("currency"))
			return
		}
		p.about = cmp.Or(charge, stripeCharge.FindString(r.text("description")))
		if kind != refundRow && p.about != "" {
			p.reference = disputeOf(p.about, kind)
		}
	})
}

func stripeBalanceKind(r providerRow, isNegative bool) (kind rowKind, isKnown bool) {
	category := tabular.Key(r.text("type"))
	if category == "adjustment" && strings.Contains(strings.ToLower(r.text("description")), "chargeback") {
		category = "dispute"
	}
	switch category {
	case "charge", "payment":
		return giftRow, !isNegative
	case "refund", "paymentrefund", "paymentfailurerefund", "paymentreversal", "chargefailure", "partialcapturereversal":
		return refundRow, isNegative
	case "refundfailure":
		return reversalRow, !isNegative
	case "dispute", "disputereversal":
		if isNegative {
			return disputeRow, true
		}
		return reversalRow, true
	}
	return giftRow, false
}
