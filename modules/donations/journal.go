package donations

import (
	"steward/modules/donors"
	"steward/platform/audit"
	"steward/platform/base/money"
	"steward/platform/files"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type journalQuery struct {
	records.ExportFormat
	period
}

var journalHeader = []string{"date", "kind", "debit", "credit", "amount", "currency", "fund", "campaign", "method", "donor", "receiptNumber", "reference", "donationId"}

// accounts gives the debit and the credit of each kind of line.
var accounts = map[string][2]string{
	"donation":        {"Bank", "Donation income"},
	"fee":             {"Payment fees", "Bank"},
	"fee_reversal":    {"Bank", "Payment fees"},
	"refund_reversal": {"Bank", "Donation income"},
	"refund":          {"Donation income", "Bank"},
}

// exportJournal books a refund and a change of fee on their own dates, and names each gift's first
// receipt, so that a past period does not change.
func exportJournal(c *module.Context, query journalQuery) (none files.Attachment, err error) {
	if err := records.CheckFromTo(query.From, query.To); err != nil {
		return none, err
	}
	exported := c.Access.To(Donations.Entity).Permitting(c.Viewer, "r.id", Donations.ActionBit(records.ExportAction))
	firstFee := sqlpart.Concat("CASE WHEN ", readable(c, paymentScope), " THEN coalesce(r.fee, 0) - (SELECT ",
		money.Sum("difference"), " FROM {donation_fee_changes} later WHERE later.donation_id = r.id) END")
	gifts := sqlpart.Concat("WITH gifts AS (SELECT r.id, r.received_on, r.amount, r.currency, r.fund_id, r.campaign_id, r.method, ",
		"(SELECT number FROM {receipts} first_issued WHERE donation_id = r.id AND replaces_number IS NULL) AS receipt_number, ",
		firstFee, " AS fee, ", where(c, paymentScope, "reference"),
		" AS reference, CASE WHEN NOT r.is_anonymous THEN ", where(c, donorScope, "donor_id"),
		" END AS donor_id FROM ", postedRows(c, exported), ") ")
	lines := sqlpart.Concat(gifts, "SELECT booked_on, kind, booked, currency, ", Funds.NameOf(c.Caller, "line.fund_id"), ", ", Campaigns.NameOf(c.Caller, "line.campaign_id"),
		", method, ", donors.Donors.NameOf(c.Caller, "line.donor_id"), ", receipt_number, reference, id FROM (",
		"SELECT g.*, received_on AS booked_on, 'donation' AS kind, amount AS booked FROM gifts g",
		" UNION ALL SELECT g.*, received_on, 'fee', fee FROM gifts g WHERE fee > 0",
		" UNION ALL SELECT g.*, changed_on, CASE WHEN difference > 0 THEN 'fee' ELSE 'fee_reversal' END, abs(difference)",
		" FROM gifts g JOIN {donation_fee_changes} later ON later.donation_id = g.id WHERE g.fee IS NOT NULL",
		" UNION ALL SELECT g.*, back.refunded_on, 'refund', back.amount FROM gifts g JOIN {donation_refunds} back ON back.donation_id = g.id",
		" UNION ALL SELECT g.*, back.reversed_on, 'refund_reversal', back.amount FROM gifts g",
		" JOIN {donation_refunds} back ON back.donation_id = g.id WHERE back.reversed_on IS NOT NULL",
		") line WHERE ", query.holds("booked_on"), " ORDER BY booked_on, id, kind, booked")
	return query.Spreadsheet(c, "journal", audit.Event{Entity: Donations.Key}, journalHeader, func(add func([]any) error) error {
		return c.Tx.Each(lines, func(row store.Row) error {
			var date, kind, currency string
			var minor int64
			rest := make([]any, 7)
			if err := row.Scan(&date, &kind, &minor, &currency, &rest[0], &rest[1], &rest[2], &rest[3], &rest[4], &rest[5], &rest[6]); err != nil {
				return err
			}
			return add(append([]any{date, kind, accounts[kind][0], accounts[kind][1], money.Format(minor, currency), currency}, rest...))
		})
	}), nil
}
