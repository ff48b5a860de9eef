package donations

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"steward/platform/base/fold"
	"steward/platform/imports"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
)

// These cover the activity download of a business account, that of a personal one, and the monthly statement.
var payPalHeadings = map[string][]string{
	"date": {"Date", "Datum"}, "time": {"Time", "Uhrzeit", "Zeit"}, "zone": {"TimeZone", "Zeitzone"},
	"name": {"Name"}, "type": {"Type", "Typ", "Description", "Beschreibung"}, "status": {"Status"},
	"currency": {"Currency", "Währung"}, "gross": {"Gross", "Brutto", "Amount", "Betrag"},
	"fee": {"Fee", "Fees", "Gebühr", "Gebühren", "Entgelt"}, "net": {"Net", "Netto"},
	"email": {"From Email Address", "Absender E-Mail-Adresse"}, "id": {"Transaction ID", "Transaktionscode"},
	"original": {"Reference Txn ID", "Zugehöriger Transaktionscode"}, "note": {"Note", "Hinweis"},
	"impact": {"Balance Impact", "Auswirkung auf Guthaben"}, "balance": {"Balance", "Guthaben"},
}

// These match folded text. The types are the descriptions of PayPal's transaction event codes.
var (
	payPalSettled  = regexp.MustCompile(`^(completed|cleared|abgeschlossen)$`)
	payPalReturned = regexp.MustCompile(`^((partially )?refunded|reversed|(teilweise )?(zuruckgezahlt|erstattet))$`)
	payPalDispute  = regexp.MustCompile(`payment reversal|^chargeback$|^ruckbuchung$`)
	payPalRefund   = regexp.MustCompile(`refund|payment reversal|chargeback$|ruckzahlung|ruckbuchung|ruckerstattung`)
	payPalWon      = regexp.MustCompile(`chargeback reversal|(reversal|reimbursement) of chargeback|cancell?ed reversal|` +
		`(storn|ruckgangig|erstattung).* ruckbuchung|ruckbuchung.*(storn|ruckgangig)`)
	payPalFee      = regexp.MustCompile(`\bfee|gebuhr`)
	payPalMovement = regexp.MustCompile(`withdraw|deposit|conversion|hold|release|reversal|review|reserve|` +
		`authori|transfer|` +
		`\bfunding|bonus|cash ?back|rebate|buyer credit|credit payment|paypal credit|\bbml\b|pay later|pay in \d|coupon|` +
		`voucher|certificate|redemption|incentive|reward|correction|adjustment|loan|working capital|financing|dividend|` +
		`interest|debit card|request|protection|postage|` +
		`abbuchung|auszahlung|einzahlung|gutschrift|umrechnung|einbehalt|freigabe|storn|autorisierung|uberweisung|` +
		`rabatt|gutschein|kauferkredit|korrektur|anforderung`)
	payPalGift = regexp.MustCompile(`^(general|mass ?pay|subscription|recurring|pre-?approved payment bill user|` +
		`direct( credit card)?|(express|paypal) checkout|website|web accept|mobile|virtual terminal|shopping cart|` +
		`paypal here|qr code)? ?payment( received)?$|donation|send money|spende|geld senden|` +
		`^(allgemeine |website-|handy|abonnement|abo|massen|sammel|(paypal )?express-)?zahlung( erhalten)?$`)
	payPalPayment = regexp.MustCompile(`payment|zahlung`)
)

var payPal = imports.Format{
	Key: "paypal", Headings: allHeadings(payPalHeadings), Run: importPayPal,
	Recognises: func(j *imports.Job) bool {
		has := func(keys ...string) bool {
			return !slices.ContainsFunc(keys, func(key string) bool { return j.Table.Find(payPalHeadings[key]...) < 0 })
		}
		isBusiness := j.Table.Find("Gross", "Brutto") >= 0 && (has("zone", "type") || has("id", "type", "status"))
		return has("email") || has("original") || isBusiness || has("gross", "zone", "name", "type", "status", "balance")
	},
}

func importPayPal(j *imports.Job) error {
	needed := []string{"date", "type", "currency", "gross", "id"}
	// A statement has a description in place of a type, and no status, since it lists only what has moved money.
	if j.Table.Find("Type", "Typ") >= 0 {
		needed = append(needed, "status")
	}
	columns, usualMark := columnsOf(j, "PayPal", payPalHeadings, needed...), ""
	if j.Table.Find("Transaktionscode") >= 0 {
		j.Dates.Order, usualMark = cmp.Or(j.Dates.Order, tabular.DayFirst), tabular.Comma
	}
	j.Settle([]int{columns["date"]}, []int{columns["gross"], columns["fee"], columns["net"]}, usualMark)
	return importPayments(j, "PayPal", func(row tabular.Row, p *payment) {
		r := providerRow{j, row, columns}
		p.Name, p.email, p.reference, p.note = r.text("name"), r.text("email"), r.text("id"), r.text("note")
		p.currency = r.currency("currency")
		status := fold.Key(r.text("status"))
		p.isReturned = payPalReturned.MatchString(status)
		switch {
		case columns["status"] >= 0 && !p.isReturned && !payPalSettled.MatchString(status):
			p.skip(textUnpaid.With("status", cmp.Or(r.text("status"), "empty")))
		case strings.EqualFold(r.text("impact"), "memo"):
			p.skip(textMemo)
		case r.text("gross") != "":
			readPayPalType(r, p)
		}
		if p.Outcome != imports.Skipped {
			r.check(p, "gross")
			p.day = r.day(imports.Moment{Date: columns["date"], Time: columns["time"], Zone: columns["zone"]})
			p.fee, _ = r.amount("fee")
		}
	})
}

func readPayPalType(r providerRow, p *payment) {
	amount, isNegative := r.amount("gross")
	p.amount = amount
	kind := fold.Key(r.text("type"))
	isFee, isRefund := payPalFee.MatchString(kind), payPalRefund.MatchString(kind)
	switch {
	case amount.IsZero() || isFee:
	case isNegative && isRefund:
		p.kind, p.about = refundRow, r.text("original")
		if payPalDispute.MatchString(kind) {
			p.kind = disputeRow
		}
		return
	case !isNegative && payPalWon.MatchString(kind):
		p.kind, p.about = reversalRow, r.text("original")
		return
	case isNegative || isRefund || payPalMovement.MatchString(kind):
	case payPalGift.MatchString(kind):
		return
	case payPalPayment.MatchString(kind):
		r.WarnSome(r.at("type"), textUnknownPayment.With("kind", messages.Shorten(r.text("type"), 60)))
		return
	}
	p.skip(textNoGift.With("kind", r.text("type")))
}
