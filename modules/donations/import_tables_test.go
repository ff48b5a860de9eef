package donations_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	. "steward/cmd/steward/apptest"
)

func (b books) settle(zone, currency string) books {
	b.Owner.Patch("admin/tenant", M{"timezone": zone, "currency": currency}).OK()
	return b
}

func TestAGiftsInstantBecomesTheTenantsDay(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("America/Los_Angeles", "USD")
	for _, file := range []string{
		"Date,Amount,Reference\n2026-01-01T02:00:00Z,5,A",
		"Date (UTC),Amount,Reference\n2026-01-01 02:00,5,B",
		"Date,Time,Time zone,Amount,Reference\n2026-01-01,03:00,Europe/Rome,5,C",
	} {
		Contains(t, b.finance.Import("donations", file).OK().Warnings(), "was read as 2025-12-31")
	}
	Contains(t, b.finance.Import("donations", "Date,Amount,Reference\n2026-01-01 02:00 XQT,5,D").OK().Warnings(),
		"unclear")
	Equal(t, b.ledger(), []string{
		"A 2025-12-31 5.00 USD - 0.00 draft", "B 2025-12-31 5.00 USD - 0.00 draft",
		"C 2025-12-31 5.00 USD - 0.00 draft", "D 2026-01-01 5.00 USD - 0.00 draft",
	})
	// A gift that is stored under the day as it is written is not added again.
	again := b.finance.Import("donations", "Date,Amount,Reference\n2026-01-01 02:00 UTC,5,D")
	Equal(t, again.Outcomes(), "unchanged")
	Contains(t, again.Warnings(), "keeps that date")
}

func TestRowsThatAreNoGiftsAreSkippedAndListed(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("UTC", "USD")
	const header = "Donation Date,Donation Amount,Donation Currencies,Reference,Donation Status,Test Mode,Type\n"
	saved := b.finance.Import("donations", header+`2026-03-20,10,EUR,A,Completed,FALSE,Donation
2026-03-20,11,USD,B,Cancelled,FALSE,Donation
2026-03-20,12,USD,C,Failed,,Donation
2026-03-20,13,USD,D,Pending (Pay Later),,Donation
2026-03-20,14,USD,E,Completed,TRUE,Donation
2026-03-20,15,USD,F,Completed,,Refund
2026-03-20,16,USD,G,Partially refunded,,Donation
Total,91,,,,,
`)
	Equal(t, saved.Outcomes(), "created skipped skipped skipped skipped skipped created skipped")
	Equal(t, saved.String("items.1.reason")+saved.String("items.4.reason"), "Its status is CancelledIt is a test payment")
	Contains(t, saved.Warnings(), `"Type" has values that do not fit Kind`, "taken as paid in full", "holds totals")
	Equal(t, b.ledger(), []string{"A 2026-03-20 10.00 EUR - 0.00 draft", "G 2026-03-20 16.00 USD - 0.00 draft"})
	Contains(t, b.finance.Import("donations", header+"2026-03-20,10,EUR,A,Refunded,,").OK().Warnings(),
		"reject or refund it")

	mapped := b.finance.Import("donations", "Date,Amount,Outcome\n2026-03-21,5,declined",
		"mapping="+url.QueryEscape(`{"Outcome":"paymentStatus"}`))
	Equal(t, mapped.Outcomes(), "skipped")
	unknown := b.finance.Import("donations",
		"Ticket,Booked,Worth,Account\nK1,2026-03-20,50,Anonymous\nK2,2026-03-21,7,Hale")
	Equal(t, unknown.Problems(), []string{"1 (mapping)"})
}

func TestTheGiftsOfOtherSystemsNeedNoMapping(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("UTC", "USD")
	campaign := b.Named("campaigns", "Spring")
	for system, file := range map[string]string{
		"CiviCRM": "Contact ID,Contact Type,Display Name,First Name,Last Name,Email,Financial Type,Date " +
			"Received,Total Amount," +
			"Payment Method,Check Number,Fee Amount,Net Amount,Transaction ID,Currency,Test,Contribution Status," +
			"Contribution Note,Campaign Title,Campaign ID\n" +
			"4,Individual,Ms Una Hale,Una,Hale,una@example.org,Donation,2026-03-20 10:00:00,40.00,card,,1.00,39.00,T1," +
			"EUR,0,Completed,Roof,Spring,3\n" +
			"4,Individual,Ms Una Hale,Una,Hale,una@example.org,Donation,2026-03-21 10:00:00,9.00,card,,,,T2,EUR,1,Completed,,,",
		"GiveWP": "Donation ID,First Name,Last Name,Email Address,Company Name,Address 1,Address 2,Zip,Donor " +
			"Comment,Donation Total," +
			"Currency Code,Currency Symbol,Donation Status,Payment Gateway,Payment Mode,Donation Date,Donation Time," +
			"Donor ID,Campaign\n" +
			`7,Una,Hale,una@example.org,,,,,Roof,40.00,EUR,€,Complete,card,live,"March 20, 2026",10:00,12,Spring` + "\n" +
			`8,Una,Hale,una@example.org,,,,,,9.00,EUR,€,Complete,card,test,"March 21, 2026",10:00,12,`,
		"NPSP": "Contact1 First Name,Contact1 Last Name,Contact1 Personal Email,Contact1 Preferred Email,Donation Donor," +
			"Donation Amount (EUR),Donation Date,Donation Stage,Donation Description,Donation Campaign Name,Payment Method\n" +
			"Una,Hale,una@example.org,Personal,Contact1,40,3/20/2026,Closed Won,Roof,Spring,card\n" +
			"Una,Hale,una@example.org,Personal,Contact1,9,3/21/2026,Pledged,,,",
		"a report": "Primary Contact,Contact: Email,Amount,Amount Currency,Close Date,Stage,Description,Primary " +
			"Campaign Source,Payment Mode\n" +
			"Una Hale,una@example.org,40,EUR,3/20/2026,Posted,Roof,Spring,card\nUna Hale,,9,EUR,3/21/2026,Closed Lost,,,cash",
	} {
		saved := b.finance.Import("donations", file)
		Equal(t, system+" "+saved.Outcomes(), system+" created skipped")
		gift := b.finance.Get("donations/" + saved.String("items.0.id"))
		var got []string
		for _, path := range strings.Fields("receivedOn amount currency method campaignId") {
			got = append(got, gift.String("details."+path))
		}
		Equal(t, append(got, gift.String("others.internalNote")),
			[]string{"2026-03-20", "40.00", "EUR", "card", campaign, "Roof"})
		Equal(t, b.finance.Get("donors/"+gift.String("donor.donorId")).String("contacts.email"), "una@example.org")
		b.finance.Delete("donations/" + gift.String("id")).OK()
	}
	SameSet(t, b.finance.Get("donors").Strings("data.*.profile.lastName"), "Okafor", "Hale")
}

func TestACellsFormatGivesItsCurrency(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("UTC", "EUR")
	sheet := func(format string, row ...any) string {
		file := excelize.NewFile()
		Must(t, file.SetSheetRow("Sheet1", "A1", &[]any{"Date", "Amount", "Reference", "Currency"}))
		Must(t, file.SetSheetRow("Sheet1", "A2", new(append([]any{"2026-03-20", 100}, row...))))
		style, err := file.NewStyle(&excelize.Style{CustomNumFmt: &format})
		Must(t, err)
		Must(t, file.SetCellStyle("Sheet1", "B2", "B2", style))
		content, err := file.WriteToBuffer()
		Must(t, err)
		return content.String()
	}
	b.finance.Import("donations", sheet(`"£"#,##0.00`, "A")).OK()
	b.finance.Import("donations", sheet(`[$$-1009]#,##0.00`, "B")).OK()
	Equal(t, b.finance.Import("donations", sheet(`"$"#,##0.00`, "C")).Problems(), []string{"2 Amount"})
	b.finance.Import("donations", sheet(`"$"#,##0.00`, "C"), "currency=AUD").OK()
	Contains(t, b.finance.Import("donations", sheet(`"£"#,##0.00`, "D", "CHF")).OK().Warnings(), "the row says CHF")
	Equal(t, b.finance.Get("donations?sort=payment.reference").Strings("data.*.details.currency"),
		[]string{"GBP", "CAD", "AUD", "CHF"})
}

func TestAmountsThatTheAppPrintsOrExportsImportBack(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("UTC", "EUR")
	file := "Date\tAmount\tReference\n"
	for i, amount := range []string{
		"JOD\u00A075,000.000", "€50,000.00", "CA$1,234.50", "JP¥1,235", "\u200F٧٥٫٠٠٠\u00A0د.أ.\u200F",
		"\u200F1,234.50\u00A0UK£", "1 234.50 CHF", "F\u202FCFA\u00A01,235", "\u200F12.00\u00A0ر.س.\u200F", "$5.00 NZD",
	} {
		file += "2026-03-20\t" + amount + "\t" + string(rune('A'+i)) + "\n"
	}
	b.finance.Import("donations", file).OK()
	gifts := b.finance.Get("donations?sort=payment.reference")
	Equal(t, gifts.Strings("data.*.details.currency"), strings.Fields("JOD EUR CAD JPY JOD GBP CHF XOF SAR NZD"))
	Equal(t, gifts.Strings("data.*.details.amount"),
		strings.Fields("75000.000 50000.00 1234.50 1235 75.000 1234.50 1234.50 1235 12.00 5.00"))

	for _, format := range []string{"csv", "xlsx"} {
		// On its own, 75.000 could be either.
		exported := b.finance.Get("donations/export?filter[payment.reference]=E&format=" + format).OK().Text
		Equal(t, b.finance.Import("donations", exported).Outcomes(), "unchanged")
	}
}

func TestEachGiftKeepsItsNoteFromItsDonor(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("UTC", "EUR")
	const file = `Date,Amount,Donor,Email,City,Notes,Comment
2026-03-20,5,Una Hale,una@example.org,York,For the well,
2026-04-20,6,Una Hale,una@example.org,Hull,Came by post,Thank her
`
	saved := b.finance.Import("donations", file)
	gifts := b.finance.Get("donations?sort=details.receivedOn")
	Equal(t, gifts.Strings("data.*.others.internalNote"), []string{"For the well", "Came by post\nComment: Thank her"})
	Contains(t, saved.Warnings(), "a gift changes no donor")
	Equal(t, saved.Strings("warnings.*.column")[len(saved.Strings("warnings.*.column"))-1], "City")
	Equal(t, b.finance.Import("donations", file).Outcomes(), "unchanged unchanged")

	id, path := gifts.String("data.0.donor.donorId"), "donations/"+saved.String("items.0.id")
	Lacks(t, b.Owner.Get("donors/"+id).OK().Text, "For the well", "Hull")
	for _, reader := range []*Client{b.JoinAs("donors", id, "donor"), b.Join("auditor")} {
		Lacks(t, reader.Get(path).OK().Text+reader.Get("donations").OK().Text+reader.Get(path+"/history").Text,
			"For the well")
	}
	Equal(t, b.finance.Upload(http.MethodPost, "donations/import/columns", "a.csv",
		"Donor notes\nx").String("columns.0.field"),
		"donor.sensitive.notes")
}

func TestAStandingOrderIsOneGiftAMonth(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("UTC", "EUR")
	const header = "Date,Donor,Amount,Reference\n"
	const january, february = "2026-01-05,Ben Berg,10,ORDER\n", "2026-02-05,Ben Berg,10,ORDER\n"
	const march = "2026-03-05,Eva Lee,10,ORDER\n2026-03-05,Ben Berg,12,ORDER\n"
	first := b.finance.Import("donations", header+january+february)
	Equal(t, first.Outcomes(), "created created")
	Equal(t, b.finance.Import("donations", header+february+march).Outcomes(), "unchanged created created")
	Equal(t, b.finance.Import("donations", header+march+february+january).Outcomes(),
		"unchanged unchanged unchanged unchanged")

	// No row overwrites another gift with its reference.
	Equal(t, b.finance.Import("donations", header+"2026-01-05,Cy Wu,99,ORDER").Problems(), []string{"2 Reference"})
	Equal(t, b.finance.Import("donations", "Reference,Amount\nORDER,99").Problems(), []string{"2 Reference"})
	Contains(t, b.finance.Import("donations", header+"2026-01-05,Ben Burg,10,ORDER").OK().Warnings(),
		"another donor, who was kept")
	Equal(t, b.finance.Import("donations", "id,Date\n"+first.String("items.0.id")+",2026-01-06").Outcomes(), "updated")
	SameSet(t, b.ledger(), "ORDER 2026-01-06 10.00 EUR - 0.00 draft", "ORDER 2026-02-05 10.00 EUR - 0.00 draft",
		"ORDER 2026-03-05 10.00 EUR - 0.00 draft", "ORDER 2026-03-05 12.00 EUR - 0.00 draft")
	Contains(t, b.finance.Import("donations", "Date,Donor,Amount\n2026-02-05,Ben Berg,10", "dryRun=true").OK().Warnings(),
		"of this day and amount already")
}

func TestAGiftWhoseDateWasCorrectedIsNotImportedAgain(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("UTC", "EUR")
	const file = "Date,Amount,Reference,Name\n2026-04-01,5,A,Ida Wren\n2026-04-01,6,B,Ida Wren\n"
	first := b.finance.Import("donations", file)
	for item, day := range map[string]string{"items.0.id": "2026-04-02", "items.1.id": "2026-01-04"} {
		b.finance.Patch("donations/"+first.String(item), M{"details": M{"receivedOn": day}}).OK()
	}
	again := b.finance.Import("donations", file)
	Equal(t, again.Outcomes(), "unchanged unchanged")
	Contains(t, again.Warnings(), "is dated 2026-04-02", "is dated 2026-01-04")
	Equal(t, b.finance.Import("donations", "Date,Amount,Reference,Name\n2026-04-09,5,A,Ida Wren").Outcomes(), "created")
}

func TestANoteLeavesAGiftApproved(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("UTC", "EUR")
	gift := "donations/" + b.Owner.Import("donations", "Date,Amount,Reference\n2026-04-01,5,A").String("items.0.id")
	b.finance.Post(gift+"/approve", nil).OK()
	Equal(t, b.Owner.Import("donations", "Date,Amount,Reference,Memo\n2026-04-01,5,A,Thanks").Outcomes(), "updated")
	Equal(t, b.Owner.Get(gift).String("details.status"), "approved")
	edited := b.Owner.Patch(gift, M{"details": M{"amount": "6"}, "others": M{"internalNote": "More"}}).OK()
	Equal(t, edited.String("details.status"), "draft")
}

func TestOnlyWhatDiffersFromAKnownDonorIsWarnedOf(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("UTC", "EUR")
	b.Owner.Import("donors", "Name,Email,Phone,City\nIda Wren,ida@example.org,07700 900123,Leeds").OK()
	saved := b.Owner.Import("donations",
		"Date,Amount,Name,Email,Phone,City\n2026-04-01,5,Ida Wren,ida@example.org,+44 7700 900123,York").OK()
	Equal(t, strings.Count(saved.Warnings(), "this value was left out"), 1)
}

func TestACustomFieldKeepsItsHeading(t *testing.T) {
	t.Parallel()
	b := newBooks(t).settle("UTC", "EUR")
	for key, label := range map[string]string{"hour": "Time", "paid": "Payment status", "aside": "Internal note"} {
		b.Owner.Create("custom-fields", M{"entity": "donations", "key": key, "label": label, "type": "TEXT"})
	}
	saved := b.Owner.Import("donations", "Date,Amount,Time,Payment status,Internal note\n2026-04-01,5,noon,Pending,Hi")
	Equal(t, b.Owner.Get("donations/"+saved.String("items.0.id")).At("others.customFields"),
		any(M{"hour": "noon", "paid": "Pending", "aside": "Hi"}))
}
