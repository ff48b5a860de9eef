package donations

import (
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/records/field"
)

type awaiting struct {
	DonationID field.ID    `label:"Donation" ref:"donations"`
	Version    field.Int   `label:"The ETag, to approve what you have seen" is:"required"`
	ReceivedOn field.Date  `label:"Received on" is:"required"`
	Amount     field.Money `label:"Amount" is:"required"`
	Currency   field.Text  `label:"Currency" is:"required,currency"`
	Method     field.Text  `label:"Method"`
	FundID     field.ID    `label:"Fund" ref:"funds" is:"readonly"`
	FundName   field.Text  `label:"Fund" nameOf:"fundId"`
	DonorID    field.ID    `label:"Donor" ref:"donors" is:"readonly"`
	DonorName  field.Text  `label:"Donor" nameOf:"donorId" is:"search"`
	IsOwn      field.Bool  `label:"Someone else must approve it" is:"required"`
}

var approvalQueue = records.DefineTable[awaiting](records.Child{
	Parent: Donations, Scope: detailsScope, Label: "Approvals", Noun: "awaiting donation", Sort: "receivedOn", IsSummary: true,
})

func listApprovals(c *module.Context, query records.ListQuery) (records.Record, error) {
	drafts := Donations.Rows(c, detailsScope).With(donorScope).Permitted(deciding).
		Where(Donation.Details.Status.Is(approval.Draft))
	return approvalQueue.Summarise(c, query, drafts.Select(
		"id, id AS donation_id, version, received_on, amount, currency, method, method_key, fund_id, donor_id, ",
		approving.NeedsSomeoneElse(c), " AS is_own"))
}
