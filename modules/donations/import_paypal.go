package donations

import (
	"cmp"
	"regexp"
	"strings"

	"steward/platform/fold"
	"steward/platform/imports"
	"steward/platform/tabular"
)

var payPalHeadings = map[string][]string{
	"date": {"Date", "Datum"}, "name": {"Name"}, "type": {"Type", "Typ", "Description", "Beschreibung"}, "status": {"Status"},
	"currency": {"Currency", "Währung"}, "gross": {"Gross", "Brutto"}, "fee": {"Fee", "Gebühr", "Entgelt"}, "net": {"Net", "Netto"},
	"email": {"From Email Address", "Absender E-Mail-Adresse"}, "id": {"Transaction ID", "Transaktionscode"},
	"original": {"Reference Txn ID", "Zugehöriger Transaktionscode"}, "impact": {"Balance Impact", "Auswirkung auf Guthaben"},
	"zone": {"TimeZone", "Zeitzone"},
}

// These match folded text. A type that is not known to be a gift is skipped and listed.
var (
	payPalSettled  = regexp.MustCompile(`^(completed|cleared|refunded|partially refunded|reversed|abgeschlossen|(teilweise )?(zuruckgezahlt|erstattet))$`)
	payPalRefund   = regexp.MustCompile(`refund|payment reversal|chargeback$|ruckzahlung|ruckbuchung|ruckerstattung`)
	payPalMovement = regexp.MustCompile(`withdraw|deposit|conversion|hold|release|reversal|review|reserve|authori|transfer|funding|fee|bonus|cash ?back|` +
		`abbuchung|auszahlung|einzahlung|gutschrift|umrechnung|einbehalt|freigabe|storn|autorisierung|gebuhr|uberweisung`)
	payPalGift = regexp.MustCompile(`payment|donation|send money|zahlung|spende|geld senden`)
)

var payPal = imports.Format{
	Key: "paypal", Headings: allHeadings(payPalHeadings), Run: importPayPal,
	Recognises: func(j *imports.Job) bool {
		has := func(key string) bool { return j.Table.Find(payPalHeadings[key]...) >= 0 }
		return has("email") || has("original") || (has("gross") && (has("zone") || (has("id") && has("type") && has("status"))))
	},
}

func importPayPal(j *imports.Job) error {
	columns := columnsOf(j, "PayPal", payPalHeadings, "date", "type", "status", "currency", "gross", "id")
	usualMark := ""
	if j.Table.Find("Brutto") >= 0 {
		j.Dates.Order, usualMark = cmp.Or(j.Dates.Order, tabular.DayFirst), tabular.Comma
	}
	j.Settle([]int{columns["date"]}, []int{columns["gross"], columns["fee"], columns["net"]}, usualMark)
	return importPayments(j, "PayPal", func(row tabular.Row, p *payment) {
		text := func(key string) string { return row.At(columns[key]).Text }
		kind, isNegative := fold.Key(text("type")), false
		p.Name, p.email, p.reference, p.currency = text("name"), text("email"), text("id"), strings.ToUpper(text("currency"))
		p.amount, isNegative = amountIn(j, row, columns["gross"])
		switch {
		case !payPalSettled.MatchString(fold.Key(text("status"))):
			p.skip("Its status is " + cmp.Or(text("status"), "empty"))
		case strings.EqualFold(text("impact"), "memo"):
			p.skip("It is a memo, which moved no money")
		case text("gross") == "":
			j.Fail(j.CellAt(row, columns["gross"]), "The amount is missing; export the file again")
		case isNegative && payPalRefund.MatchString(kind):
			if p.refundOf = text("original"); p.refundOf == "" || p.reference == "" {
				j.Fail(j.CellAt(row, columns["type"]), "This refund does not name its payment; export the file again with the column %s", payPalHeadings["original"][0])
			}
		case isNegative || p.amount.IsZero() || payPalRefund.MatchString(kind) || payPalMovement.MatchString(kind) || !payPalGift.MatchString(kind):
			p.skip("It is no gift: " + text("type"))
		}
		if p.Outcome == imports.Skipped {
			return
		}
		var err error
		if p.day, err = j.Day(row, imports.Moment{Date: columns["date"], Time: -1, Zone: -1}, 1); err != nil {
			j.Refuse(row, columns["date"], err)
		}
		p.fee, _ = amountIn(j, row, columns["fee"])
	})
}
