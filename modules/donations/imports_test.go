package donations_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

// ledger writes each donation as its reference, date, amount, currency, fee, refunds and status.
func (b books) ledger() (lines []string) {
	gifts := b.finance.Get("donations?sort=payment.reference,details.receivedOn").OK()
	for i := range gifts.Int("meta.total") {
		var cells []string
		for _, path := range strings.Fields("payment.reference details.receivedOn details.amount details.currency payment.fee details.refundedAmount details.status") {
			cells = append(cells, fmt.Sprint(gifts.At(fmt.Sprint("data.", i, ".", path))))
		}
		lines = append(lines, strings.ReplaceAll(strings.Join(cells, " "), "<nil>", "-"))
	}
	return lines
}

func TestGiftsComeInAsDraftsWithTheirDonors(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	fund := b.Named("funds", "Wells")
	const file = `Date;Donor;Email;Amount;Fund;Reference;Status
25.03.2026;Ben Berg;ben@example.org;1.250,50 €;wells;A1;posted
01.04.2026;Eva Berg;ben@example.org;20 USD;;A2;
02.04.2026;Ben Berg;BEN@example.org;EUR 5;;;
02.04.2026;Ben Berg;BEN@example.org;EUR 5;;;
03.04.2026;Mill Trust;;£7;;A3;
`
	saved := b.finance.Import("donations", file)
	Equal(t, saved.Outcomes(), "created created created created created")
	SameSet(t, b.ledger(), "A1 2026-03-25 1250.50 EUR - 0.00 draft", "A2 2026-04-01 20.00 USD - 0.00 draft", "A3 2026-04-03 7.00 GBP - 0.00 draft",
		"- 2026-04-02 5.00 EUR - 0.00 draft", "- 2026-04-02 5.00 EUR - 0.00 draft")
	SameSet(t, b.finance.Get("donors").Strings("data.*.profile.kind"), "person", "person", "person", "organization")
	Equal(t, b.finance.Import("donations", file).Outcomes(), "unchanged unchanged unchanged unchanged unchanged")
	Contains(t, saved.Warnings(), `"Status" cannot be imported`)

	path := "donations/" + saved.String("items.0.id")
	Equal(t, b.finance.Get(path).String("details.fundId"), fund)
	b.finance.Post(path+"/approve", nil).Refused(http.StatusForbidden, "SELF_APPROVAL")
	b.Owner.Post(path+"/approve", nil).OK()
	b.Owner.Post(path+"/post", nil).OK()
	Equal(t, len(b.finance.Import("donations", "Reference,Amount\nA1,9").Problems()), 1)
	Equal(t, b.finance.Get(path).String("details.amount"), "1250.50")
}

func TestAnAmountIsNeverGuessed(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	const header = "Date,Amount,Currency\n2026-03-02,"
	for row, problem := range map[string]string{
		`"1,250",EUR`: "2 Amount (decimal)", "$5,": "2 Amount", "€5,USD": "2 Amount", "0.125,EUR": "2 Amount", "-5,EUR": "2 Amount", "1.25E+03,EUR": "2 Amount", "5,": "2 Currency (currency)",
	} {
		Equal(t, b.finance.Import("donations", header+row).Problems(), []string{problem})
	}
	b.finance.Import("donations", header+"$5,", "currency=CAD").OK()
	Equal(t, b.ledger(), []string{"- 2026-03-02 5.00 CAD - 0.00 draft"})
}

const (
	payPalHeader = "Date,Name,Type,Status,Currency,Gross,Fee,From Email Address,Transaction ID,Reference Txn ID\n"
	payPalGift   = `03/25/2026,Ben Berg,Donation Payment,Completed,USD,"1,200.00",-35.10,ben@example.org,P1,` + "\n"
	payPalRefund = "04/02/2026,Ben Berg,Payment Refund,Completed,USD,-200.00,0.00,ngo@example.org,R1,P1\n"
)

func TestOverlappingPayPalExportsCountEachGiftAndRefundOnce(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	early := b.finance.Import("donations", payPalHeader+payPalRefund, "dateOrder=mdy")
	Contains(t, b.finance.Import("donations", payPalHeader+payPalGift, "mapping="+url.QueryEscape(`{"Fee":null}`)).Is(http.StatusBadRequest).Text, "leave the mapping out")
	Equal(t, early.Outcomes(), "skipped")
	Contains(t, early.Warnings(), "import the earlier export")

	Equal(t, b.finance.Import("donations", payPalHeader+strings.Replace(payPalGift, `"1,200.00"`, "", 1)).Problems(), []string{"2 Gross"})

	march := payPalHeader + payPalGift + `03/26/2026,,Bank Deposit to PP Account,Completed,USD,500.00,0.00,,M1,
03/26/2026,,General Currency Conversion,Completed,EUR,90.00,0.00,,M2,P1
03/26/2026,,Reversal of General Account Hold,Completed,USD,40.00,0.00,,M3,
03/27/2026,Printer Ltd,Website Payment,Completed,USD,-60.00,0.00,ngo@example.org,M4,
03/27/2026,Cy Lee,Donation Payment,Pending,USD,10.00,0.00,cy@example.org,M5,
03/28/2026,Di Ito,Subscription Payment,Completed,JPY,500,-58,di@example.org,P2,
`
	Equal(t, b.finance.Import("donations", march).Outcomes(), "created skipped skipped skipped skipped skipped created")
	both := payPalHeader + payPalRefund + payPalGift
	Equal(t, b.finance.Import("donations", both).Outcomes(), "updated unchanged")
	Equal(t, b.finance.Import("donations", both).Outcomes(), "unchanged unchanged")
	Equal(t, b.ledger(), []string{"P1 2026-03-25 1200.00 USD 35.10 200.00 draft", "P2 2026-03-28 500 JPY 58 0 draft"})
	Equal(t, len(b.finance.IDs("donors")), 3)

	path := "donations/" + b.finance.IDs("donations?q=P1")[0]
	b.Owner.Patch(path, M{"details": M{"amount": "100"}}).Invalid("details.amount")
	b.Owner.Post(path+"/approve", nil).OK()
	b.Owner.Post(path+"/post", nil).OK()
	Contains(t, b.Owner.Get(path+"/receipt").PDFText(), "000.00")
	Equal(t, b.finance.Import("donations", both+strings.Replace(payPalRefund, "R1", "R2", 1)).Outcomes(), "unchanged unchanged updated")
	Equal(t, b.ledger()[0], "P1 2026-03-25 1200.00 USD 35.10 400.00 posted")
	Equal(t, len(b.finance.Import("donations", both+strings.NewReplacer("R1", "R3", "-200", "-900").Replace(payPalRefund)).Problems()), 1)
}

func TestAGermanPayPalExportNeedsNoOption(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	Equal(t, b.finance.Import("donations", `"Datum","Name","Typ","Status","Währung","Brutto","Gebühr","Absender E-Mail-Adresse","Transaktionscode"
"03.04.2026","Jörg Müller","Website-Zahlung","Abgeschlossen","EUR","1.594,36","-30,64","jm@example.org","D1"
"04.04.2026","","Allgemeine Abbuchung","Abgeschlossen","EUR","-900,00","0,00","","D2"
`).Outcomes(), "created skipped")
	Equal(t, b.ledger(), []string{"D1 2026-04-03 1594.36 EUR 30.64 0.00 draft"})
	Equal(t, b.finance.Import("donations", "Date,Name,Type,Status,Currency,Gross,From Email Address\n").Problems(), []string{"1 Transaction ID"})
}

func TestALaterStripeExportAddsItsRefunds(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	b.Owner.Patch("admin/tenant", M{"timezone": "Europe/Rome"}).OK()
	export := func(refunded string) string {
		return "id,Created date (UTC),Amount,Amount Refunded,Currency,Fee,Status,Customer Email,Card Name\n" +
			"ch_1,2025-12-31 23:30:00,50.00," + refunded + ",eur,0.95,Paid,ben@example.org,Ben Berg\nch_2,2026-01-02 10:00,9.00,0.00,eur,0.00,Failed,,\n"
	}
	for _, step := range [][2]string{{"0.00", "created"}, {"20.00", "updated"}, {"20.00", "unchanged"}, {"0.00", "unchanged"}, {"50.00", "updated"}} {
		Equal(t, b.finance.Import("donations", export(step[0])).Outcomes(), step[1]+" skipped")
	}
	Equal(t, b.ledger(), []string{"ch_1 2026-01-01 50.00 EUR 0.95 50.00 draft"})

	path := "donations/" + b.finance.IDs("donations")[0]
	SameSet(t, b.finance.Get(path+"/refunds").Strings("data.*.amount"), "20.00", "30.00")
	b.Owner.Post(path+"/approve", nil).OK()
	Equal(t, b.Owner.Post(path+"/post", nil).OK().At("details.receiptNumber"), nil)
}

func TestARefundInAFileNeedsTheRightToRefund(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	b.Owner.Put(b.finance.Path()+"/overrides/donations.refund", M{"effect": "revoke"}).OK()
	Contains(t, b.finance.Import("donations", payPalHeader+payPalGift+payPalRefund).Refused(http.StatusBadRequest, "IMPORT_FAILED").Text, "may not refund")
	Equal(t, b.ledger(), nil)
	Equal(t, b.finance.Import("donations", payPalHeader+payPalGift).Outcomes(), "created")
}

func TestAGiftsHiddenDonorCannotBeGuessedByRepeatingItsRow(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	const row = "Date,Amount,Currency,Donor\n2026-01-05,10,EUR,"
	b.finance.Import("donations", row+"Ben Berg").OK()
	role, _ := b.Role(Grant("donations", "all", "details:WRITE", "import"))
	clerk := b.Join(role)
	right, wrong := clerk.Import("donations", row+"Ben Berg", "dryRun=true"), clerk.Import("donations", row+"Eva Lee", "dryRun=true")
	Equal(t, right.Problems(), wrong.Problems())
	Equal(t, right.Warnings(), wrong.Warnings())
}
