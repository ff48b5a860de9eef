package donations_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func (b books) restricted(name string) M {
	return M{"fundId": b.finance.Create("funds", M{"configuration": M{"name": name, "isRestricted": true}})}
}

func TestADonorIsToldWhichRestrictedFundTheyGaveTo(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	wells, giver := b.restricted("Village wells"), b.JoinAs("donors", b.donor, "donor")
	gift, free := b.posted(b.gift("25", wells)), b.posted(b.gift("5", M{"fundId": b.Named("funds", "Reserves")}))
	pledge := "pledges/" + b.pledge("60")
	b.finance.Patch(pledge, M{"details": wells}).OK()
	for _, path := range []string{gift, pledge} {
		Equal(t, giver.Get(path).String("details.fundName"), "Village wells")
	}
	Contains(t, giver.Get(gift+"/receipt").PDFText(), "Restricted to", "Village wells")
	Lacks(t, giver.Get(free).Text+giver.Get(free+"/receipt").PDFText(), "Reserves", "Restricted")
	Equal(t, b.finance.Get("donations?sort=details.fundName").Strings("data.*.details.fundName"),
		[]string{"Reserves", "Village wells"})
	giver.Get("funds/names").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
	role, _ := b.Role(Grant("donations", "all", "details:READ"))
	Lacks(t, b.Join(role).Get("donations").OK().Text, "wells")

	annual := b.annual(b.donor)
	b.finance.Patch("funds/"+wells["fundId"].(string), M{"configuration": M{"name": "Boreholes"}}).OK()
	Equal(t, b.annual(b.donor), annual)
	Equal(t, giver.Get(annual).Strings("content.gifts.*.fund"), []string{"Village wells", "<nil>"})
	b.refund(gift, "5").OK()
	Contains(t, giver.Get(gift+"/receipt").PDFText(), "Boreholes")
}

func TestAFundNamedInAnotherScriptLeavesThePDFUsable(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	gift := b.posted(b.gift("25", b.restricted("آبار القرى")))
	Contains(t, b.finance.Get(gift+"/receipt").PDFText(), "A restricted fund")
	receipt := b.finance.Get("receipts/" + b.finance.IDs("receipts")[0])
	Equal(t, []any{receipt.At("fitsPdf"), receipt.At("content.gifts.0.fund")}, []any{true, "آبار القرى"})
}
