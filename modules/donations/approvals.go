package donations

import (
	"steward/platform/base/money"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

func mountApprovals(r *httpapi.Router) {
	r.GET("donations/approvals", "List the drafts that you may decide, oldest first",
		httpapi.Run(listApprovals).Described(nil, approvalQueue.ListSchema), httpapi.Needs(Donations.To("approve")))
}

type awaiting struct {
	DonationID store.ID     `label:"Donation" ref:"donations"`
	Version    int64        `label:"The ETag, to approve what you have seen" is:"required"`
	ReceivedOn store.Date   `label:"Received on" is:"required"`
	Amount     money.Amount `label:"Amount" is:"required"`
	Currency   string       `label:"Currency" is:"required,currency"`
	Method     string       `label:"Method"`
	FundID     store.ID     `label:"Fund" ref:"funds" is:"readonly"`
	FundName   string       `label:"Fund" nameOf:"fundId"`
	DonorID    store.ID     `label:"Donor" ref:"donors" is:"readonly"`
	DonorName  string       `label:"Donor" nameOf:"donorId" is:"search"`
	IsOwn      bool         `label:"Someone else must approve it" is:"required"`
}

var approvalQueue = records.DefineTable[awaiting](records.Child{
	Parent: Donations, Scope: detailsScope, Label: "Approvals", Noun: "awaiting donation", Sort: "receivedOn", IsSummary: true,
})

func listApprovals(c *module.Context, query records.ListQuery) (records.Record, error) {
	decidable := c.Access.To(Donations.Entity).Permitting(c.Viewer, "r.id", Donations.ActionBit("approve"))
	return approvalQueue.Summarise(c, query, sqlpart.Concat("SELECT id, id AS donation_id, version, received_on, amount, currency, method, method_key, fund_id, ",
		where(c, donorScope, "donor_id"), " AS donor_id, ", approval.NeedsSomeoneElse(c, "editors"), " AS is_own FROM {donations} r WHERE ",
		sqlpart.And(sqlpart.New("status = ?", approval.Draft), decidable)))
}
