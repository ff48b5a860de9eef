package donations

import (
	"cmp"
	"slices"
	"strings"

	"steward/platform/imports"
	"steward/platform/tabular"
)

var stripeHeadings = map[string][]string{
	"id": {"id"}, "created": {"Created (UTC)", "Created date (UTC)"}, "amount": {"Amount"}, "refunded": {"Amount Refunded"},
	"refundedOn": {"Refunded date (UTC)"}, "currency": {"Currency"}, "fee": {"Fee"}, "feeCurrency": {"Converted Currency"},
	"status": {"Status"}, "captured": {"Captured"}, "mode": {"Mode"}, "email": {"Customer Email"},
	"name": {"Card Name"}, "customer": {"Customer Name"},
}

var stripePaid = []string{"paid", "succeeded", "refunded", "partiallyrefunded", "partialrefund"}

var stripe = imports.Format{
	Key: "stripe", Headings: allHeadings(stripeHeadings), Run: importStripe,
	Recognises: func(j *imports.Job) bool { return j.Table.Find(stripeHeadings["created"]...) >= 0 },
}

func importStripe(j *imports.Job) error {
	columns := columnsOf(j, "Stripe", stripeHeadings, "id", "amount", "currency", "status")
	j.Settle([]int{columns["created"], columns["refundedOn"]}, []int{columns["amount"], columns["refunded"], columns["fee"]}, "")
	return importPayments(j, "Stripe", func(row tabular.Row, p *payment) {
		text := func(key string) string { return row.At(columns[key]).Text }
		p.Name, p.email, p.reference, p.currency = cmp.Or(text("name"), text("customer")), text("email"), text("id"), strings.ToUpper(text("currency"))
		switch {
		case !slices.Contains(stripePaid, tabular.Key(text("status"))):
			p.skip("Its status is " + cmp.Or(text("status"), "empty"))
		case strings.EqualFold(text("captured"), "false"):
			p.skip("It was never captured")
		case strings.EqualFold(text("mode"), "test"):
			p.skip("It is a test payment")
		}
		if p.Outcome == imports.Skipped {
			return
		}
		var isNegative bool
		if p.amount, isNegative = amountIn(j, row, columns["amount"]); isNegative {
			p.skip("It is no gift: its amount is negative")
		}
		p.refundedSoFar, _ = amountIn(j, row, columns["refunded"])
		if p.day = localDay(j, row, columns["created"]); text("refundedOn") != "" {
			p.refundedOn = localDay(j, row, columns["refundedOn"])
		}
		if settledIn := text("feeCurrency"); settledIn == "" || strings.EqualFold(settledIn, p.currency) {
			p.fee, _ = amountIn(j, row, columns["fee"])
		} else {
			j.Warn(j.CellAt(row, columns["feeCurrency"]), "The fee is in another currency than the gift, and was left out")
		}
	})
}

// localDay is the tenant's date at a time in UTC, which around New Year decides a receipt's year.
func localDay(j *imports.Job, row tabular.Row, column int) string {
	day, err := j.Day(row, imports.On(column), 1)
	if err != nil {
		j.Refuse(row, column, err)
		return ""
	}
	return day
}
