package donations_test

import (
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestPayPalsLayoutsGiveTheTenantsDay(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("Europe/Berlin", "EUR")
	const activity = "Date,Time,TimeZone,Name,Type,Status,Currency,Gross,Fee,Transaction ID,Note\n" +
		"12/31/2025,16:00:00,PST,Una Hale,Donation Payment,Completed,EUR,8.00,-0.50,A,For the well\n"
	Equal(t, b.finance.Import("donations", activity).Outcomes(), "created")
	Equal(t, b.finance.Get("donations").String("data.0.others.internalNote"), "For the well")

	const statement = "Date,Time,Time Zone,Description,Currency,Gross,Fee,Net,Balance,Transaction ID,From " +
		"Email Address,Name\n" +
		"3/20/2026,20:00:00,America/Denver,Website Payment,USD,9.00,-0.60,8.40,8.40,B,tom@example.org,Tom Reed\n" +
		"3/22/2026,08:00:00,America/Denver,User Initiated Withdrawal,USD,-8.40,0.00,-8.40,0.00,B2,,\n"
	Equal(t, b.finance.Import("donations", statement).Outcomes(), "created skipped")

	const personal = `Date,Time,TimeZone,Name,Type,Status,Currency,Amount,Fees,Total,Balance,Transaction ID
04/25/2026,09:00:00,EDT,Eve Moss,General Payment,Completed,USD,25.00,-1.10,23.90,23.90,C
04/26/2026,09:00:00,EDT,Eve Moss,Payment Refund,Completed,USD,-5.00,0.00,-5.00,18.90,C2
04/27/2026,09:00:00,EDT,Sam Webb,Payment Refund,Completed,USD,-3.00,0.00,-3.00,15.90,C3
`
	saved := b.finance.Import("donations", personal)
	Equal(t, saved.Outcomes(), "created updated skipped")
	Contains(t, saved.Warnings(), "same payer's gift in row 2", "no single gift in the file fits")
	Equal(t, b.finance.Import("donations", personal).Outcomes(), "unchanged unchanged skipped")
	Equal(t, b.ledger(), []string{
		"A 2026-01-01 8.00 EUR 0.50 0.00 draft", "B 2026-03-21 9.00 USD 0.60 0.00 draft",
		"C 2026-04-25 25.00 USD 1.10 5.00 draft",
	})
}

func TestOnlyPayPalsPaymentsAreGifts(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	outcome := func(kind, status string) *Reply {
		return b.finance.Import("donations", payPalHeader+"03/25/2026,,"+kind+","+status+",USD,5.00,0,,T,", "dryRun=true")
	}
	for _, kind := range []string{"Mass Pay Payment", "PreApproved Payment Bill User Payment",
		"Direct Credit Card Payment"} {
		known := outcome(kind, "Completed")
		Equal(t, known.Outcomes()+known.Warnings(), "created")
	}
	for _, kind := range []string{
		"Rebate Payment", "General Buyer Credit Payment", "Non Reference Credit Payment", "Gift Certificate Payment",
		"Payment Release", "Fee Refund", "PayPal Protection Bonus", "General Account Correction", "Mass Pay Reversal",
	} {
		Equal(t, outcome(kind, "Completed").OK().String("items.0.reason"), "It is no gift: "+kind)
	}
	Contains(t, outcome("Lantern Payment", "Completed").Warnings(), "not known here")
	Contains(t, outcome("Donation Payment", "Refunded").Warnings(), "does not say by how much")
}

const (
	payPalChargeback = "04/14/2026,Ben Berg,Chargeback,Completed,USD,\"-1,200.00\",0.00,,K1,P1\n"
	payPalWon        = "05/20/2026,Ben Berg,Chargeback Reversal,Completed,USD,\"1,200.00\",0.00,,K2,K1\n"
)

func TestAChargebackThatIsWonInOneFileIsNeverBooked(t *testing.T) {
	t.Parallel()
	for _, won := range []string{payPalWon, strings.Replace(payPalWon, "K1", "P1", 1)} {
		b := newBooks(t)
		saved := b.finance.Import("donations", payPalHeader+won+payPalChargeback+payPalGift)
		Equal(t, saved.Outcomes(), "skipped skipped created")
		Equal(t, b.finance.Import("donations", payPalHeader+payPalChargeback).Outcomes(), "unchanged")
		Equal(t, b.finance.Import("donations", payPalHeader+payPalGift+payPalChargeback+won).Outcomes(),
			"unchanged unchanged unchanged")
		Equal(t, b.ledger(), []string{"P1 2026-03-25 1200.00 USD 35.10 0.00 draft"})
		Equal(t, b.finance.IDs("donations/"+saved.String("items.2.id")+"/refunds"), nil)
	}
}

func TestAChargebackThatIsWonLaterIsReversedOnItsOwnDay(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	path := "donations/" + b.finance.Import("donations", payPalHeader+payPalGift).OK().String("items.0.id")
	b.Owner.Post(path+"/approve", nil).OK()
	b.Owner.Post(path+"/post", nil).OK()
	Contains(t, b.finance.Import("donations", payPalHeader+payPalWon).OK().Warnings(), "import the earlier export")
	Equal(t, b.finance.Import("donations", payPalHeader+payPalChargeback).Outcomes(), "updated")
	april := b.finance.Get("donations/journal?to=2026-04-30").Text

	clerk := b.Join("finance_officer")
	b.Owner.Put(clerk.Path()+"/overrides/donations.refund", M{"effect": "revoke"}).OK()
	Contains(t, clerk.Import("donations", payPalHeader+payPalWon).Is(http.StatusBadRequest).Text, "may not refund")
	for _, want := range []string{"updated", "unchanged"} {
		Equal(t, b.finance.Import("donations", payPalHeader+payPalWon).Outcomes(), want)
	}
	Equal(t, b.finance.Import("donations", payPalHeader+payPalChargeback).Outcomes(), "unchanged")
	Equal(t, b.ledger(), []string{"P1 2026-03-25 1200.00 USD 35.10 0.00 posted"})
	Equal(t, b.finance.Get(path+"/refunds").Strings("data.*.reversedOn"), []string{"2026-05-20"})
	Equal(t, b.finance.Get("donations/journal?to=2026-04-30").Text, april)
	may := b.finance.Get("donations/journal?from=2026-05-01")
	Equal(t, [][]string{may.Column("kind"), may.Column("debit"), may.Column("amount")},
		[][]string{{"refund_reversal"}, {"Bank"}, {"1200.00"}})
	SameSet(t, b.finance.Get("receipts").Strings("data.*.status"), "replaced", "valid")
	Contains(t, b.finance.Get(path+"/receipt").PDFText(), "200.00")
}

func TestAGiftThatWasPostedWithNothingLeftGetsItsReceiptWhenTheMoneyReturns(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	path := "donations/" + b.finance.Import("donations",
		payPalHeader+payPalGift+payPalChargeback).OK().String("items.0.id")
	b.Owner.Post(path+"/approve", nil).OK()
	b.Owner.Post(path+"/post", nil).OK()
	b.finance.Import("donations", payPalHeader+payPalGift+payPalChargeback+payPalWon).OK()
	Equal(t, b.finance.Get(path).String("details.receiptNumber"), "2026-00001")
}

func TestADraftWithAReversedRefundKeepsItsCurrencyAndCanBeDeleted(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	saved := b.finance.Import("donations", payPalHeader+payPalGift+payPalChargeback).OK()
	Equal(t, b.finance.Import("donations", payPalHeader+payPalWon).Outcomes(), "updated")
	path := "donations/" + saved.String("items.0.id")
	b.finance.Patch(path, M{"details": M{"currency": "EUR"}}).Invalid("details.currency")
	b.finance.Delete(path).OK()
	Equal(t, b.ledger(), nil)
}

func TestALostStripeDisputeIsARefundOfTheDisputedAmount(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	export := func(refunded, dispute string) *Reply {
		return b.finance.Import("donations",
			"id,Created (UTC),Amount,Amount Refunded,Currency,Status,Disputed Amount,Dispute Status,"+
				"Dispute Date (UTC)\nch_1,2026-03-20 10:00,90.00,"+refunded+",usd,Paid,30.00,"+dispute+",2026-04-02 09:00").OK()
	}
	Contains(t, export("0.00", "under_review").Warnings(), "is disputed")
	for _, step := range [][3]string{
		{"0.00", "lost", "30.00"}, {"0.00", "lost", "30.00"}, {"30.00", "lost", "60.00"}, {"30.00", "won", "30.00"},
		{"30.00", "lost", "30.00"}, {"40.00", "won", "40.00"},
	} {
		export(step[0], step[1])
		Equal(t, b.ledger(), []string{"ch_1 2026-03-20 90.00 USD - " + step[2] + " draft"})
	}
	refunds := b.finance.Get("donations/" + b.finance.IDs("donations")[0] + "/refunds")
	Equal(t, refunds.String("data.0.refundedOn")+refunds.String("data.0.reason"), "2026-04-02Disputed through Stripe")

	const both = "id,Created (UTC),Amount,Amount Refunded,Currency,Status,Disputed Amount,Dispute Status\n" +
		"ch_2,2026-03-20 10:00,50.00,20.00,usd,Paid,50.00,lost"
	Contains(t, b.finance.Import("donations", both).OK().Warnings(), "more than is left")
	Equal(t, b.ledger()[1], "ch_2 2026-03-20 50.00 USD - 50.00 draft")
}

func TestStripesBalanceAgreesWithItsPayments(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	const header = "id,Type,Source,Amount,Fee,Net,Currency,Created (UTC),Description,Customer Facing Amount," +
		"Customer Facing Currency,donor_name (metadata),donor_email (metadata)\n"
	const balance = header + `txn_1,charge,ch_1,60.00,1.50,58.50,eur,2026-03-20 10:00,,60.00,eur,Una Hale,una@example.org
txn_2,refund,ch_1,-10.00,0.00,-10.00,eur,2026-03-21 10:00,REFUND FOR CHARGE,,,,
txn_3,payment,py_2,18.00,0.70,17.30,eur,2026-03-22 10:00,,20.00,usd,,
txn_4,adjustment,du_1,-50.00,15.00,-65.00,eur,2026-03-23 10:00,Chargeback withdrawal for ch_1,,,,
txn_5,payout,po_1,-0.80,0.00,-0.80,eur,2026-03-24 10:00,STRIPE PAYOUT,,,,
txn_6,stripe_fee,,-2.00,0.00,-2.00,eur,2026-03-24 10:00,Billing,,,,
`
	Equal(t, b.finance.Import("donations", balance).Outcomes(), "created updated created updated skipped skipped")
	Equal(t, b.finance.Import("donations",
		"id,Created (UTC),Amount,Amount Refunded,Currency,Status,Disputed Amount,Dispute Status\n"+
			"ch_1,2026-03-20 10:00,60.00,10.00,eur,Paid,50.00,lost").Outcomes(), "unchanged")
	Equal(t, b.ledger(), []string{"ch_1 2026-03-20 60.00 EUR 1.50 60.00 draft", "py_2 2026-03-22 20.00 USD - 0.00 draft"})
	Equal(t, len(b.finance.IDs("donors?q=una@example.org")), 1)

	const report = "balance_transaction_id,created_utc,currency,gross,fee,net,reporting_category,source_id," +
		"charge_id,customer_name\n" +
		"txn_7,2026-05-01 10:00:00,eur,50.00,-15.00,65.00,dispute_reversal,du_1,ch_1,\n" +
		"txn_8,2026-05-02 10:00:00,eur,7.00,0.30,6.70,charge,ch_3,ch_3,Tom Reed\n"
	Equal(t, b.finance.Import("donations", report).Outcomes(), "updated created")
	b.finance.Import("donations", balance).OK()
	Equal(t, b.ledger()[:2],
		[]string{"ch_1 2026-03-20 60.00 EUR 1.50 10.00 draft", "ch_3 2026-05-02 7.00 EUR 0.30 0.00 draft"})
}

func TestAStripePayerIsNamedByTheCustomersDescription(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	saved := b.finance.Import("donations", `id,Created date (UTC),Amount,Currency,Status,Customer Description,Customer Email
ch_1,2026-03-20 10:00:00,5.00,usd,Paid,Una Hale,una@example.org
ch_2,2026-03-20 11:00:00,5.00,usd,Paid,Tom Reed <tom@example.org>,
ch_3,2026-03-20 12:00:00,5.00,usd,Paid,Customer for order 17,eve@example.org
`)
	Contains(t, saved.OK().Warnings(), "The payer has no name")
	SameSet(t, b.finance.Get("donors").Strings("data.*.profile.lastName"), "Okafor", "Hale", "Reed")
	Equal(t, len(b.finance.IDs("donors?q=tom@example.org")), 1)
}
