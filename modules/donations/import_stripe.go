package donations

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"steward/platform/imports"
	"steward/platform/imports/tabular"
)

// These are of the export of payments.
var stripeHeadings = map[string][]string{
	"id": {"id"}, "created": {"Created (UTC)", "Created date (UTC)"}, "amount": {"Amount"}, "currency": {"Currency"},
	"refunded": {"Amount Refunded"}, "refundedOn": {"Refunded date (UTC)"}, "fee": {"Fee"},
	"feeCurrency": {"Converted Currency"}, "status": {"Status"}, "captured": {"Captured"}, "mode": {"Mode"},
	"disputed": {"Disputed Amount"}, "dispute": {"Dispute Status"}, "disputedOn": {"Dispute Date (UTC)"},
}

// These are as tabular.Key gives them.
var (
	stripePaid = strings.Fields("paid succeeded refunded partiallyrefunded partialrefund disputed disputelost disputewon")
	// An inquiry has closed, or the payment was refunded instead, so the dispute itself moved no money.
	stripeDisputeClosed = strings.Fields("warningclosed chargerefunded prevented")
)

var stripe = imports.Format{
	Key: "stripe", Headings: allHeadings(stripeHeadings), Run: importStripe,
	Recognises: func(j *imports.Job) bool { return j.Table.Find(stripeHeadings["created"]...) >= 0 },
}

func importStripe(j *imports.Job) error {
	columns, payer := columnsOf(j, "Stripe", stripeHeadings, "id", "amount", "currency",
		"status"), findStripePayer(j.Table)
	j.Settle([]int{columns["created"], columns["refundedOn"], columns["disputedOn"]},
		[]int{columns["amount"], columns["refunded"], columns["fee"], columns["disputed"]}, "")
	return importPayments(j, "Stripe", func(row tabular.Row, p *payment) {
		r := providerRow{j, row, columns}
		p.reference, p.currency = r.text("id"), r.currency("currency")
		payer.read(row, p)
		switch {
		case !slices.Contains(stripePaid, tabular.Key(r.text("status"))):
			p.skip(textUnpaid.With("status", cmp.Or(r.text("status"), "empty")))
		case strings.EqualFold(r.text("captured"), "false"):
			p.skip(textNeverCaptured)
		case strings.EqualFold(r.text("mode"), "test"):
			p.skip(textTestPayment)
		default:
			readStripePayment(r, p)
		}
	})
}

func readStripePayment(r providerRow, p *payment) {
	var isNegative bool
	if p.amount, isNegative = r.amount("amount"); isNegative {
		p.skip(textNegativeAmount)
		return
	}
	r.check(p, "amount")
	p.day = r.day(imports.On(r.columns["created"]))
	p.refundedOn, p.disputedOn = r.dayIfAny("refundedOn"), r.dayIfAny("disputedOn")
	p.refundedSoFar, _ = r.amount("refunded")
	p.isReturned = strings.Contains(tabular.Key(r.text("status")), "refund")
	readStripeFee(r, p, r.currency("feeCurrency"))

	state := tabular.Key(r.text("dispute"))
	if status := tabular.Key(r.text("status")); state == "" && strings.HasPrefix(status, "dispute") {
		state = status
	}
	disputed, _ := r.amount("disputed")
	switch state = strings.TrimPrefix(state, "dispute"); {
	case state == "lost" && disputed.IsZero():
		p.lost = p.amount
	case state == "lost":
		p.lost = disputed
	case state == "won":
		p.isWon = true
	case (state != "" || !disputed.IsZero()) && !slices.Contains(stripeDisputeClosed, state):
		r.Warn(imports.At{Row: r.row.Number}, textOpenDispute)
	}
}

func readStripeFee(r providerRow, p *payment, settledIn string) {
	if settledIn == "" || settledIn == p.currency {
		p.fee, _ = r.amount("fee")
	} else {
		r.Warn(r.at("fee"), textForeignFee)
	}
}

// stripePayer lists the columns that may say who paid, the best first.
type stripePayer struct {
	names, firstNames, lastNames, emails []int
	description                          int
}

// A donation form keeps what it asked for in metadata, under its own name: "donorbox_email (metadata)".
var stripeMetadata = regexp.MustCompile(
	`^(?:donorbox|donor|customer|billing|contact|supporter)?(name|fullname|firstname|lastname|email)(?:address)?metadata$`)

func findStripePayer(table *tabular.Table) stripePayer {
	payer := stripePayer{
		names:       []int{table.Find("Card Name"), table.Find("Customer Name")},
		emails:      []int{table.Find("Customer Email")},
		description: table.Find("Customer Description"),
	}
	lists := map[string]*[]int{
		"name": &payer.names, "fullname": &payer.names, "firstname": &payer.firstNames, "lastname": &payer.lastNames,
		"email": &payer.emails,
	}
	for _, cell := range table.Header.Cells {
		if match := stripeMetadata.FindStringSubmatch(tabular.Key(cell.Text)); match != nil {
			*lists[match[1]] = append(*lists[match[1]], int(cell.Column))
		}
	}
	return payer
}

// A customer's description is free text. Forms put a name there, an email, both, or such as "Customer for order 17".
var (
	emailInText = regexp.MustCompile(`[^\s<>(),;:]+@[^\s<>(),;:]+`)
	noName      = regexp.MustCompile(`(?i)[\d:#_=<>]|\b(customer|donor|donation|guest|user|order|created|via|` +
		`for|from|stripe)\b`)
)

func (s stripePayer) read(row tabular.Row, p *payment) {
	first := func(columns []int) (text string) {
		for _, column := range columns {
			text = cmp.Or(text, row.At(column).Text)
		}
		return text
	}
	description := row.At(s.description).Text
	described := strings.Trim(emailInText.ReplaceAllString(description, ""), " <>(),;-")
	if noName.MatchString(described) {
		described = ""
	}
	p.Name = cmp.Or(first(s.names), strings.TrimSpace(first(s.firstNames)+" "+first(s.lastNames)), described)
	p.email = cmp.Or(first(s.emails), emailInText.FindString(description))
}
