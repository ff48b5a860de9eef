package donations_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

// pledge is the donor's, in euros, in six monthly instalments of which four are due.
func (b books) pledge(amount string) (id string) {
	return b.finance.Create("pledges", M{"details": M{
		"donorId": b.donor, "amount": amount, "currency": "EUR", "startsOn": b.Day(-100),
		"frequency": "monthly", "instalments": 6,
	}})
}

func TestAPledgeSaysWhatRemainsWhereverItIsShown(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	id, overpaid := b.pledge("1000"), b.pledge("10")
	b.refund(b.posted(b.gift("300", M{"pledgeId": id})), "33.33").OK()
	b.approved(b.gift("50", M{"pledgeId": id}))
	b.posted(b.gift("12", M{"pledgeId": overpaid}))
	for _, reader := range []*Client{b.finance, b.JoinAs("donors", b.donor, "donor")} {
		schedule := reader.Get("pledges/" + id + "/schedule")
		Equal(t, []string{schedule.String("remaining"), schedule.String("overdue")}, []string{"733.33", "400.01"})
		Equal(t, reader.Get("pledges/"+overpaid+"/schedule").String("remaining"), "0.00")
		Equal(t, reader.Get("pledges/overdue").Strings("data.*.remaining"), []string{"733.33"})
		Equal(t, reader.Get("pledges?sort=details.remaining").Strings("data.*.details.remaining"), []string{"0.00", "733.33"})
		Equal(t, reader.IDs("pledges?filter[details.remaining][gte]=733.33"), []string{id})
		SameSet(t, reader.Get("donations?filter[details.pledgeId]="+id).Strings("data.*.details.status"), "posted", "approved")
	}
	SameSet(t, b.finance.Get("pledges/export").Column("details.remaining"), "733.33", "0.00")

	role, _ := b.Role(Grant("pledges", "all", "details:READ", "export"))
	blind := b.Join(role)
	for _, path := range []string{"pledges", "pledges/export", "pledges/" + id + "/schedule"} {
		Lacks(t, blind.Get(path).OK().Text, "733.33")
	}
	Equal(t, blind.IDs("pledges?filter[details.remaining][gt]=1"), nil)
}

func TestAPledgeIsNotLoweredBelowWhatIsPaid(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	id := b.pledge("1000")
	set := func(details M) *Reply { return b.finance.Patch("pledges/"+id, M{"details": details}) }
	b.refund(b.posted(b.gift("300", M{"pledgeId": id})), "100").OK()
	refusal := set(M{"amount": "199.99"}).Refused(http.StatusConflict, "CONFLICT")
	Equal(t, refusal.Strings("errors.*.field"), []string{"details.amount"})
	Equal(t, set(M{"amount": "200"}).OK().String("details.remaining"), "0.00")

	b.posted(b.gift("300", M{"pledgeId": id}))
	set(M{"instalments": 2}).OK()
	set(M{"amount": "250"}).OK()
}

func TestAPledgeCanBeSentBackAsItWasRead(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	path := "pledges/" + b.pledge("600")
	details := b.finance.Get(path).At("details").(M)
	details["currency"], details["remaining"] = "KWD", "1"
	Equal(t, b.finance.Patch(path, M{"details": details}).OK().String("details.remaining"), "600.000")
	Lacks(t, b.finance.Get(path+"/history").Text, "remaining")
}
