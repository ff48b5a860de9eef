package donations_test

import (
	"net/http"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestTheAuthorOfARejectedGiftSeesWhyAndCanAct(t *testing.T) {
	t.Parallel()
	const reason, rejected = "details.rejectionReason", "donations/rejected"
	b := newBooks(t)
	author := b.Join("fundraiser")
	b.donor = author.Create("donors", M{"profile": M{"lastName": "Mine"}})
	id := author.Create("donations", b.gift("450"))
	path := "donations/" + id
	author.Post(path+"/resubmit", nil).Refused(http.StatusConflict, "INVALID_STATE")
	author.Post(path+"/dismiss", nil).Refused(http.StatusConflict, "INVALID_STATE")
	b.finance.Post(path+"/reject", M{"reason": strings.Repeat("x", 1001)}).Invalid("reason")
	b.finance.Post(path+"/reject", M{"reason": " The cheque says 45 "}).OK()
	Equal(t, author.Get(rejected).Strings("data.*."+reason), []string{"The cheque says 45"})
	Equal(t, b.finance.IDs(rejected), nil)
	author.Patch(path, M{"details": M{"rejectionReason": "Fine"}}).Invalid(reason)

	giver := b.JoinAs("donors", b.donor, "donor")
	Lacks(t, giver.Get(path).OK().Text+giver.Get("donations").Text+giver.Get(path+"/history").OK().Text, "cheque")
	Equal(t, giver.IDs("donations?filter["+reason+"][contains]=cheque"), nil)
	Equal(t, author.IDs("donations?filter["+reason+"][contains]=CHEQUE"), []string{id})
	giver.Post(path+"/resubmit", nil).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	b.Join("fundraiser").Post(path+"/dismiss", nil).Refused(http.StatusNotFound, "NOT_FOUND")
	b.finance.Post(path+"/dismiss", nil).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")

	Equal(t, author.Post(path+"/dismiss", nil).String("details.status"), "rejected")
	Equal(t, author.IDs(rejected), nil)
	corrected := author.Patch(path, M{"details": M{"amount": "45"}}).OK()
	Equal(t, []any{corrected.At("details.status"), corrected.At(reason)}, []any{"draft", nil})
	Contains(t, author.Get(path+"/history").Text, "The cheque says 45")

	Equal(t, b.finance.Post(path+"/reject", nil).OK().At(reason), nil)
	Equal(t, author.IDs(rejected), []string{id})
	Equal(t, b.finance.Post(path+"/resubmit", nil).String("details.status"), "draft")
	b.finance.Post(path+"/approve", nil).Refused(http.StatusForbidden, "SELF_APPROVAL")
}
