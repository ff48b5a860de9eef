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

// journalGifts selects the gifts that the caller may export, each with its first fee and first
// receipt. Without its payment a gift has no fee, and no changes to it.
func journalGifts(c *module.Context) sqlpart.Part {
	gifts := postedRows(c).With(donorScope, paymentScope).Permitted(exporting)
	issued := records.Unguarded("receipts", "the journal gives the number of a gift's first receipt, and no more of it")
	changed := feeChanges.Rows(c).Select("donation_id, ", money.Sum("difference"), " AS total")
	return sqlpart.Concat("SELECT r.id, r.received_on, r.amount, r.currency, r.fund_id, r.campaign_id, r.method, r.reference,",
		" (SELECT number FROM ", issued, " issued WHERE issued.donation_id = r.id AND replaces_number IS NULL) AS receipt_number,",
		" coalesce(r.fee, 0) - coalesce(changed.total, 0) AS fee, CASE WHEN NOT r.is_anonymous THEN r.donor_id END AS donor_id",
		" FROM ", gifts.As("r"), " LEFT JOIN (", changed, " GROUP BY donation_id) changed ON changed.donation_id = r.id")
}

// journalLines books a refund and a change of fee on their own dates, so that a past period does not change.
func journalLines(c *module.Context, during period) sqlpart.Part {
	refunds := sqlpart.Concat(" FROM gifts g JOIN ", Refunds.Rows(c).As("back"), " ON back.donation_id = g.id")
	return sqlpart.Concat("WITH gifts AS (", journalGifts(c), ") SELECT booked_on, kind, booked, currency, ",
		Funds.NameOf(c.Caller, "line.fund_id"), ", ", Campaigns.NameOf(c.Caller, "line.campaign_id"), ", method, ",
		donors.Donors.NameOf(c.Caller, "line.donor_id"), ", receipt_number, reference, id FROM (",
		"SELECT g.*, received_on AS booked_on, 'donation' AS kind, amount AS booked FROM gifts g",
		" UNION ALL SELECT g.*, received_on, 'fee', fee FROM gifts g WHERE fee > 0",
		" UNION ALL SELECT g.*, changed_on, CASE WHEN difference > 0 THEN 'fee' ELSE 'fee_reversal' END, abs(difference)",
		" FROM gifts g JOIN ", feeChanges.Rows(c).As("later"), " ON later.donation_id = g.id",
		" UNION ALL SELECT g.*, back.refunded_on, 'refund', back.amount", refunds,
		" UNION ALL SELECT g.*, back.reversed_on, 'refund_reversal', back.amount", refunds, " WHERE back.reversed_on IS NOT NULL",
		") line WHERE ", during.holds("booked_on"), " ORDER BY booked_on, id, kind, booked")
}

func exportJournal(c *module.Context, query journalQuery) (none files.Attachment, err error) {
	if err := exporting.CheckUnion(c.Access); err != nil {
		return none, err
	}
	if err := records.CheckFromTo(query.From, query.To); err != nil {
		return none, err
	}
	lines := journalLines(c, query.period)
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
