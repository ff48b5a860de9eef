package donations_test

import (
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestTheApprovalQueueHoldsOnlyDraftsWhoseDetailsYouRead(t *testing.T) {
	t.Parallel()
	b := newBooks(t)
	b.Owner.Create("donations", b.gift("77"))
	role, _ := b.Role(Grant("donations", "all", "approve"), Grant("donations", "assigned", "details:READ"))
	approver := b.Join("fundraiser", role)
	b.donor = approver.Create("donors", M{"profile": M{"lastName": "Mine"}})
	b.Owner.Create("donations", b.gift("5"))

	Equal(t, approver.Get("donations/approvals").Strings("data.*.amount"), []string{"5.00"})
	Equal(t, b.finance.Get("donations/approvals").Int("meta.total"), 2)
}
