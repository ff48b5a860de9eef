package donations_test

import (
	"net/http"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

func TestAChangedFeeIsBookedOnTheDayOfTheChange(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	gift := b.gift("100")
	gift["payment"] = M{"fee": "1"}
	path := "donations/" + b.Owner.Create("donations", gift)
	b.Owner.Patch(path, M{"payment": M{"fee": "2"}}).OK()
	b.finance.Post(path+"/approve", nil).OK()
	b.finance.Post(path+"/post", nil).OK()
	const march = "donations/journal?from=2026-03-01&to=2026-03-31"
	closed, firstDay := b.finance.Get(march), b.Day(0)
	Equal(t, closed.Column("amount"), []string{"100.00", "2.00"})

	Equal(t, b.finance.Patch(path, M{"payment": M{"fee": "90"}}).String("payment.fee"), "90.00")
	b.Advance(48 * time.Hour)
	b.finance.Patch(path, M{"payment": M{"fee": nil}}).OK()
	Equal(t, b.finance.Get(march).Text, closed.Text)
	later := b.finance.Get("donations/journal?from=2026-04-01")
	Equal(t, [][]string{later.Column("date"), later.Column("kind"), later.Column("debit"), later.Column("amount")},
		[][]string{{firstDay, b.Day(0)}, {"fee", "fee_reversal"}, {"Payment fees", "Bank"}, {"88.00", "90.00"}})
	Equal(t, b.Join("executive").Get("donations/journal").Column("kind"), []string{"donation"})

	postDated := b.posted(b.gift("50", M{"receivedOn": b.Day(30)}))
	b.finance.Patch(postDated, M{"payment": M{"fee": "3"}}).OK()
	Equal(t, b.finance.Get("donations/journal?from="+b.Day(1)).Column("date"), []string{b.Day(30), b.Day(30)})
}

func TestTheFeeCampaignAndPledgeOfAPostedGiftNeedPost(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	fundraiser := b.Join("fundraiser")
	b.donor = fundraiser.Create("donors", M{"profile": M{"lastName": "Mine"}})
	path := b.posted(b.gift("100"))
	for field, change := range map[string]M{
		"payment.fee":        {"payment": M{"fee": "90"}},
		"details.campaignId": {"details": M{"campaignId": b.Named("campaigns", "Run")}},
		"details.pledgeId":   {"details": M{"pledgeId": b.pledge("100")}},
	} {
		refusal := fundraiser.Patch(path, change).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		Equal(t, refusal.Strings("errors.*.field"), []string{field})
		b.finance.Patch(path, change).OK()
		fundraiser.Patch(path, change).OK()
		fundraiser.Patch(b.approved(b.gift("100")), change).OK()
	}
	fundraiser.Patch(path, M{"details": M{"pledgeId": nil}}).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	fundraiser.Patch(path, M{"payment": M{"reference": "TX1"}}).OK()

	// Post on one's own donors' gifts is not post on another's.
	role, _ := b.Role(Grant("donations", "all", "details:WRITE", "payment:WRITE", "import"),
		Grant("donations", "assigned", "details:WRITE", "post"))
	const file = "Payment reference,Fee\nTX1,5.00\n"
	Contains(t, b.Join(role).Import("donations", file).Refused(http.StatusBadRequest, "IMPORT_FAILED").Text, "may post")
	b.finance.Import("donations", file).OK()
	Equal(t, b.finance.Get("donations/journal?from=2026-04-01").Column("amount"), []string{"90.00", "85.00"})
}

func TestAGiftWithoutADonorNamesTheFieldToAFundraiser(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	fundraiser, nameless := b.Join("fundraiser"), M{"details": b.gift("5")["details"]}
	b.donor = fundraiser.Create("donors", M{"profile": M{"lastName": "Mine"}})
	own, cleared := "donations/"+fundraiser.Create("donations", b.gift("5")), M{"donor": M{"donorId": nil}}
	for _, reply := range []*Reply{fundraiser.Post("donations", nameless), fundraiser.Patch(own, cleared)} {
		Equal(t, reply.Refused(http.StatusForbidden, "FORBIDDEN_FIELDS").Strings("errors.*.field"), []string{"donor.donorId"})
	}
	b.finance.Post("donations", nameless).OK()
	b.finance.Patch(own, cleared).OK()
}
