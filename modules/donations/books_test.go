package donations_test

import (
	"maps"
	"testing"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
)

// books is an NGO in which the owner enters gifts and a finance officer approves them.
type books struct {
	*Tenant
	finance *Client
	donor   string
}

func newBooks(t testing.TB, configure ...func(*app.Config)) books {
	t.Helper()
	b := books{Tenant: Start(t, configure...).AddTenant("complete")}
	b.finance = b.Join("finance_officer")
	b.donor = b.Owner.Create("donors", M{"profile": M{"firstName": "Ada", "lastName": "Okafor"}, "contacts": M{"address": "9 Mill Lane", "city": "Leeds"}})
	return b
}

// gift is in euros, on 2 March 2026 and from the donor, unless details say otherwise.
func (b books) gift(amount string, details ...M) M {
	given := M{"receivedOn": "2026-03-02", "amount": amount, "currency": "EUR"}
	for _, more := range details {
		maps.Copy(given, more)
	}
	return M{"details": given, "donor": M{"donorId": b.donor}}
}

func (b books) approved(gift M) (path string) {
	path = "donations/" + b.Owner.Create("donations", gift)
	b.finance.Post(path+"/approve", nil).OK()
	return path
}

func (b books) posted(gift M) (path string) {
	path = b.approved(gift)
	b.finance.Post(path+"/post", nil).OK()
	return path
}

func (b books) refund(path, amount string) *Reply {
	return b.finance.Post(path+"/refunds", M{"amount": amount, "refundedOn": "2026-04-05", "reason": "Asked"})
}
