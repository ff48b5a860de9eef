package donations_test

import (
	"testing"

	. "steward/cmd/steward/apptest"
)

func (b books) annual(donor string) (path string) {
	return "receipts/" + b.finance.Post("donors/"+donor+"/annual-receipts", M{"year": 2026}).OK().String("id")
}

func TestAnAnnualReceiptIsOutOfDateAfterAnotherGiftAndReplacedWhenOpened(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	b.posted(b.gift("25"))
	first := b.annual(b.donor)
	b.posted(b.gift("9", M{"receivedOn": "2025-12-31"}))
	b.Owner.Patch("donors/"+b.donor, M{"contacts": M{"city": "York"}}).OK()
	waiting := b.approved(b.gift("10"))
	Equal(t, b.finance.Get(first).Bool("isOutdated"), false)

	b.finance.Post(waiting+"/post", nil).OK()
	Equal(t, b.finance.Get("receipts?year=2026").Strings("data.*.isOutdated"), []string{"false", "true", "false"})
	viewing := b.Owner.As(b.Owner.Post("admin/view-as", M{"memberId": b.finance.MemberID}).String("accessToken"))
	Contains(t, viewing.Get(first+"/pdf").PDFText(), "OUT OF DATE", "Total: 25.00 EUR")
	Equal(t, b.finance.Get(first).Bool("isOutdated"), true)

	opened := b.JoinAs("donors", b.donor, "donor").Get(first + "/pdf").PDFText()
	Contains(t, opened, "2026-A00002", "replaces receipt 2026-A00001", "Total: 35.00 EUR")
	Lacks(t, opened, "COPY", "OUT OF DATE")
	old := b.finance.Get(first)
	Equal(t, []any{old.At("status"), old.At("isOutdated"), old.At("isCopy")}, []any{"replaced", false, false})
}

func TestAMergeOutdatesBothAnnualReceipts(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	kept := b.donor
	b.posted(b.gift("25"))
	b.donor = b.Owner.Create("donors", M{"profile": M{"lastName": "Okafor"}})
	b.posted(b.gift("5"))
	both := []string{b.annual(kept), b.annual(b.donor)}
	b.finance.Post("donors/"+kept+"/merge", M{"duplicateId": b.donor}).OK()
	for _, path := range both {
		Equal(t, b.finance.Get(path).Bool("isOutdated"), true)
	}
	Equal(t, b.finance.Post(both[1]+"/print", nil).OK().Strings("content.totals.*.amount"), []string{"30.00"})
	for _, path := range both {
		Equal(t, b.finance.Get(path).String("replacedByNumber"), "2026-A00003")
	}
}

func TestMailOfAnOutdatedAnnualReceiptTakesItsReplacement(t *testing.T) {
	t.Parallel()
	b, box, _, _ := mailingBooks(t)
	path := b.annual(b.donor) + "/mail"
	b.finance.Post(path, nil).OK()
	b.posted(b.gift("10"))
	Equal(t, len(box.Take(b.Server)), 0)

	once := b.finance.With("Idempotency-Key", "k")
	Equal(t, once.Post(path, nil).OK().String("id"), once.Post(path, nil).OK().String("id"))
	Contains(t, TextOfPDF(box.One(b.Server).Files["receipt-2026-A00002.pdf"]), "Total: 35.00 EUR")
}
