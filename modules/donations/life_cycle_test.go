package donations_test

import (
	"net/http"
	"slices"
	"sync"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestADonationGoesInOrderAndItsPostedMoneyStays(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	path := "donations/" + b.Owner.Create("donations", b.gift("25"))
	outOfOrder := func(replies ...*Reply) {
		t.Helper()
		for _, reply := range replies {
			reply.Refused(http.StatusConflict, "INVALID_STATE")
		}
	}
	outOfOrder(b.finance.Post(path+"/post", nil), b.refund(path, "1"), b.finance.Get(path+"/receipt"))
	b.Owner.Post(path+"/approve", nil).Refused(http.StatusForbidden, "SELF_APPROVAL")
	Equal(t, []string{b.Owner.Get("donations/approvals").Strings("data.*.isOwn")[0], b.finance.Get("donations/approvals").Strings("data.*.isOwn")[0]}, []string{"true", "false"})
	b.Owner.Patch(path, M{"details": M{"status": "posted", "editors": "", "refundedAmount": "1"}}).Invalid("details.status", "details.editors", "details.refundedAmount")
	b.Owner.Get("donations?filter[details.editors]=x").Invalid("filter[details.editors]")
	b.finance.Post(path+"/reject", nil).OK()
	outOfOrder(b.finance.Post(path+"/approve", nil))
	b.Owner.Patch(path, M{"details": M{"method": "cash"}}).OK()
	b.finance.Post(path+"/approve", nil).OK()

	Equal(t, b.finance.Patch(path, M{"details": M{"method": "cash"}}).String("details.status"), "approved")
	Equal(t, b.finance.Patch(path, M{"payment": M{"fee": "0.30"}}).String("details.status"), "draft")
	b.finance.Post(path+"/approve", nil).Refused(http.StatusForbidden, "SELF_APPROVAL")
	approver, _ := b.Role(Grant("donations", "all", "details:READ", "approve"))
	b.Join(approver).Post(path+"/approve", nil).OK()
	Equal(t, b.finance.Post(path+"/post", nil).String("details.receiptNumber"), "2026-00001")

	outOfOrder(b.finance.Post(path+"/post", nil), b.Owner.Delete(path), b.Owner.Patch(path, M{"donor": M{"donorId": nil}}))
	for field, value := range map[string]string{"amount": "1", "currency": "USD", "receivedOn": "2026-03-03", "fundId": b.Named("funds", "General")} {
		outOfOrder(b.Owner.Patch(path, M{"details": M{field: value}}))
	}
	Equal(t, b.Owner.Patch(path, M{"details": M{"amount": "25.00"}, "payment": M{"reference": "TX1", "fee": "1"}}).String("details.status"), "posted")
	Lacks(t, b.Owner.Get(path+"/history").Text, "editors")
}

func TestBadAmountsAreToldWhy(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	for amount, why := range map[string]string{"0.00": "above zero", "-5": "above zero", "1.005": "at most 2 decimals", "100000000000": "at most", "1e3": "decimal"} {
		Contains(t, b.Owner.Post("donations", b.gift(amount)).Invalid("details.amount").Text, why)
	}
	b.Owner.Post("donations", b.gift("5", M{"currency": "XXQ"})).Invalid("details.currency")
	b.Owner.Post("donations", b.gift("5", M{"receivedOn": b.Day(400)})).Invalid("details.receivedOn")
	gift := b.gift("10.50")
	gift["payment"] = M{"fee": "11"}
	b.Owner.Post("donations", gift).Invalid("payment.fee")
	gift["payment"] = M{"fee": "0.25"}
	path := "donations/" + b.Owner.Create("donations", gift)
	b.Owner.Patch(path, M{"details": M{"currency": "JPY", "amount": "10"}}).Invalid("details.currency")
	restated := b.Owner.Patch(path, M{"details": M{"currency": "KWD"}}).OK()
	Equal(t, []string{restated.String("details.amount"), restated.String("payment.fee")}, []string{"10.500", "0.250"})
	b.Owner.Patch(path, M{"details": M{"currency": "JPY", "amount": "10500"}, "payment": M{"fee": "0"}}).OK()
	Equal(t, b.Owner.Get(path+"/history").At("data.0.changes.details.amount"), any(M{"from": "10.500", "to": "10500"}))
	b.Owner.Patch(path, M{"details": M{"currency": "XXX"}}).Invalid("details.currency")
	feesOnly, _ := b.Role(Grant("donations", "all", "payment:READ"))
	Equal(t, b.Join(feesOnly).Get(path).At("payment.fee"), any("0"))
}

func TestAFundraiserWorksOnlyTheirOwnDonors(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	hidden, fundraiser := b.posted(b.gift("1000")), b.Join("fundraiser")
	fundraiser.Post("donations", b.gift("5")).Invalid("donor.donorId")
	fundraiser.Post("donations", M{"details": b.gift("5")["details"]}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	b.donor = fundraiser.Create("donors", M{"profile": M{"lastName": "Mine"}})
	own := "donations/" + fundraiser.Create("donations", b.gift("5"))
	fundraiser.Patch(own, M{"donor": M{"donorId": nil}}).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	fundraiser.Post(own+"/approve", nil).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	fundraiser.Patch(own, M{"payment": M{"fee": "6"}}).Invalid("payment.fee")
	mover, _ := b.Role(Grant("donations", "all", "donor:WRITE"))
	greedy := b.Join("fundraiser", mover)
	greedy.Patch(own, M{"donor": M{"donorId": greedy.Create("donors", M{"profile": M{"lastName": "Theirs"}})}}).Refused(http.StatusForbidden, "DELEGATION_EXCEEDED")
	b.posted(b.gift("7"))
	for _, path := range []string{hidden, hidden + "/receipt", hidden + "/refunds"} {
		fundraiser.Get(path).Refused(http.StatusNotFound, "NOT_FOUND")
	}
	Equal(t, fundraiser.Get("donations/summary").Strings("data.*.net"), []string{"7.00"})
	Equal(t, b.Owner.Get(fundraiser.Path()).Strings("assignments.*.entity"), []string{"donors"})
}

func TestABatchMustMatchItsCountAndTotal(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	batch := func(count int, total string, gifts ...M) M {
		return M{"currency": "EUR", "expectedCount": count, "expectedTotal": total, "donations": gifts}
	}
	const path = "donations/batches"
	b.finance.Post(path, batch(3, "0.30", b.gift("0.10"), b.gift("0.20"))).Invalid("expectedCount")
	Contains(t, b.finance.Post(path, batch(2, "0.31", b.gift("0.10"), b.gift("0.20"))).Invalid("expectedTotal").Text, "adds up to 0.30")
	b.finance.Post(path, batch(3, "1", b.gift("1"), b.gift("x"), b.gift("1", M{"currency": "USD"}))).Invalid("donations[1].details.amount", "donations[2].details.currency")
	clerk, _ := b.Role(Grant("donations", "all", "details:WRITE", "create"))
	b.Join(clerk).Post(path, batch(1, "1", b.gift("1"))).Refused(http.StatusForbidden, "FORBIDDEN_FIELDS")
	Equal(t, b.finance.IDs("donations"), nil)

	once, good := b.finance.With("Idempotency-Key", "k"), batch(2, "0.3", b.gift("0.10"), b.gift("0.20"))
	Equal(t, once.Post(path, good).Is(http.StatusCreated).Text, once.Post(path, good).Text)
	Equal(t, b.finance.Get("donations/approvals").Strings("data.*.isOwn"), []string{"true", "true"})
}

func TestConcurrentPostsAndRefundsLeaveNoGapAndOverdrawNothing(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	paths := []string{b.approved(b.gift("25")), b.approved(b.gift("25")), b.approved(b.gift("25"))}
	b.FailAt("UPDATE donations", func() { b.finance.Post(paths[0]+"/post", nil).Is(http.StatusInternalServerError) })
	nodes := []*Client{b.finance.On(b.Server), b.finance.On(b.SecondNode())}
	together := func(count int, call func(int) *Reply) []int {
		statuses := make([]int, count)
		var calls sync.WaitGroup
		for i := range statuses {
			calls.Go(func() { statuses[i] = call(i).Status })
		}
		calls.Wait()
		return slices.Sorted(slices.Values(statuses))
	}
	Equal(t, together(6, func(i int) *Reply { return nodes[i%2].Post(paths[i%3]+"/post", nil) }), []int{200, 200, 200, 409, 409, 409})
	order := M{"amount": "10", "refundedOn": "2026-03-05", "reason": "Asked"}
	Equal(t, together(4, func(i int) *Reply { return nodes[i%2].Post(paths[0]+"/refunds", order) }), []int{201, 201, 409, 409})
	SameSet(t, b.finance.Get("receipts").Strings("data.*.number"), "2026-00001", "2026-00002", "2026-00003", "2026-00004", "2026-00005")
}
