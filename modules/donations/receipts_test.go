package donations_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestAReceiptKeepsItsDetailsAndARefundCorrectsIt(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	b.Owner.Patch("admin/tenant", M{"address": "1 Harbour Road", "registrationNumber": "REG-7", "receiptStatement": "Nothing was given in return."}).OK()
	path := b.posted(b.gift("25"))
	Equal(t, b.Owner.Get(b.posted(b.gift("1", M{"receivedOn": "2025-12-31"}))).String("details.receiptNumber"), "2025-00001")
	b.Owner.Patch("admin/tenant", M{"address": "Moved"}).OK()
	b.Owner.Patch("donors/"+b.donor, M{"profile": M{"lastName": "Married"}}).OK()
	viewing := b.Owner.As(b.Owner.Post("admin/view-as", M{"memberId": b.finance.MemberID}).String("accessToken"))
	Contains(t, viewing.Get(path+"/receipt").PDFText(), "COPY")

	original := b.finance.Get(path + "/receipt").PDFText()
	Contains(t, original, "Hill School", "1 Harbour Road", "REG-7", "Ada Okafor", "9 Mill Lane", "2026-03-02", "25.00 EUR", "2026-00001", "Nothing was given in return.")
	Lacks(t, original, "COPY", "Moved", "Married")
	Contains(t, b.finance.Get(path+"/receipt").PDFText(), "COPY")

	b.finance.Post(path+"/refunds", M{"amount": "1.001", "refundedOn": "2026-03-01", "reason": "Early"}).Invalid("amount", "refundedOn")
	b.refund(path, "10").Is(http.StatusCreated)
	replacement := b.finance.Get(path + "/receipt").PDFText()
	Contains(t, replacement, "15.00 EUR", "2026-00002", "replaces receipt 2026-00001", "Ada Okafor")
	Lacks(t, replacement, "COPY")
	b.refund(path, "15.01").Refused(http.StatusConflict, "CONFLICT")
	b.refund(path, "15").OK()
	Contains(t, b.finance.Get(path+"/receipt").PDFText(), "CANCELLED")
	all := b.finance.Get("receipts?year=2026")
	Equal(t, all.Strings("data.*.status"), []string{"cancelled", "replaced"})
	Equal(t, []string{all.String("data.0.replacesNumber"), all.String("data.1.replacedByNumber"), all.String("data.0.content.organizationEn")}, []string{"2026-00001", "2026-00002", "Hill School"})
	Contains(t, b.finance.Get("receipts/"+all.String("data.1.id")+"/pdf").PDFText(), "REPLACED by receipt 2026-00002", "25.00 EUR")
}

func TestAReceiptNeedsTheGiftAndTheDonor(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	path, giver := b.posted(b.gift("25")), b.JoinAs("donors", b.donor, "donor")
	stranger := b.JoinAs("donors", b.Owner.Create("donors", M{"profile": M{"lastName": "Other"}}), "donor")
	receipt, annual := "receipts/"+giver.IDs("receipts")[0], "donors/"+b.donor+"/annual-receipts"
	Contains(t, giver.Get(path+"/receipt").PDFText(), "Okafor")
	giver.Patch("donors/"+b.donor, M{"consent": M{"allowPost": false}, "contacts": M{"city": "York"}}).OK()
	giver.Patch("donors/"+b.donor, M{"profile": M{"lastName": "Else"}}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	stranger.Get(path+"/receipt").Refused(http.StatusNotFound, "NOT_FOUND")
	for _, reader := range []*Client{b.Join("executive"), b.Join("auditor")} {
		reader.Get(path+"/receipt").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	}
	for _, reader := range []*Client{b.Join("executive"), stranger} {
		Equal(t, reader.IDs("receipts"), nil)
		reader.Get(receipt+"/pdf").Refused(http.StatusNotFound, "NOT_FOUND")
		reader.Post(receipt+"/print", nil).Refused(http.StatusNotFound, "NOT_FOUND")
		Equal(t, reader.Post(annual, M{"year": 2026}).Status/100, 4)
	}
}

func TestAnAnnualReceiptIsIssuedAgainOnlyWhenTheGiftsChange(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	first := b.posted(b.gift("25"))
	b.posted(b.gift("500", M{"currency": "JPY"}))
	b.posted(b.gift("9", M{"receivedOn": "2025-12-31"}))
	b.approved(b.gift("9"))
	giver, path := b.JoinAs("donors", b.donor, "donor"), "donors/"+b.donor+"/annual-receipts"
	giver.Post(path, M{"year": 2024}).Refused(http.StatusConflict, "INVALID_STATE")
	issued := giver.Post(path, M{"year": 2026}).OK()
	Equal(t, issued.Strings("content.totals.*.amount"), []string{"25.00", "500"})
	Equal(t, b.finance.Post(path, M{"year": 2026}).String("number"), "2026-A00001")

	b.refund(first, "5").OK()
	Lacks(t, giver.Get(first+"/refunds").OK().Text+giver.Get(first+"/history").Text, "Asked")
	Equal(t, giver.Get("receipts/"+issued.String("id")).String("status"), "cancelled")
	next := giver.Post(path, M{"year": 2026}).OK()
	Contains(t, giver.Get("receipts/"+next.String("id")+"/pdf").PDFText(), "Annual", "2026-A00002", "replaces receipt 2026-A00001", "Total: 20.00 EUR", "Total: 500 JPY")

	giver.Patch("donors/"+b.donor, M{"contacts": M{"address": "2 New Road"}}).OK()
	Contains(t, giver.Post(path, M{"year": 2026}).Text, "2026-A00003", "2 New Road")
	giver.Post(first+"/reissue-receipt", nil).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	b.finance.Post(first+"/reissue-receipt", nil).OK()
	Contains(t, giver.Get(first+"/receipt").PDFText(), "2 New Road", "20.00 EUR", "replaces")
	Equal(t, b.finance.Get("donations/journal?from=2026-01-01").Column("receiptNumber")[0], "2026-00001")
}

func TestANameThatThePDFCannotShapeIsSaidSoAndLeftToThePage(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	b.Owner.Patch("donors/"+b.donor, M{"profile": M{"firstName": "ليلى", "lastName": "حداد"}}).OK()
	file := b.finance.Get(b.posted(b.gift("25")) + "/receipt")
	id := b.finance.IDs("receipts")[0]
	Contains(t, file.PDFText(), "not shown", "https://steward.example/receipts/"+id)
	Contains(t, file.Header.Get("Link"), id)
	page := b.finance.Post("receipts/"+id+"/print", nil).OK()
	Equal(t, []any{page.At("content.donorName"), page.At("fitsPdf"), page.At("isCopy")}, []any{"ليلى حداد", false, false})
	Equal(t, b.finance.Post("receipts/"+id+"/print", nil).Bool("isCopy"), true)
}
