// Package donations holds gifts from entry to receipt, and what they are given for.
package donations

import (
	"steward/modules/donors"
	"steward/platform/base/money"
	"steward/platform/httpapi"
	"steward/platform/imports"
	"steward/platform/module"
	"steward/platform/module/manifest"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const (
	detailsScope = "details"
	donorScope   = "donor"
	paymentScope = "payment"
)

type donation struct {
	Details struct {
		ReceivedOn     store.Date   `label:"Received on" is:"required,column"`
		Amount         money.Amount `label:"Amount" is:"required,column"`
		Currency       string       `label:"Currency" is:"required,currency"`
		Method         string       `label:"Method" suggest:"transfer card cash cheque online"`
		FundID         store.ID     `label:"Fund" ref:"funds" is:"column"`
		CampaignID     store.ID     `label:"Campaign" ref:"campaigns"`
		PledgeID       store.ID     `label:"Pledge" ref:"pledges"`
		Status         string       `label:"Status" is:"readonly,column" options:"draft approved rejected posted" default:"draft"`
		ReceiptNumber  string       `label:"Receipt number" is:"readonly,search,column"`
		RefundedAmount money.Amount `label:"Refunded" is:"required,readonly"`
		Editors        string       `label:"Editors" is:"hidden"`
		IsDismissed    bool         `label:"Rejection dismissed" is:"hidden"`
		BatchID        store.ID     `label:"Batch" is:"hidden"`

		RejectionReason string `label:"Reason for rejection" is:"readonly,long,internal" since:"18"`
		FundName        string `label:"Fund name" is:"derived"`
	} `label:"Details" about:"The amount, its date and purpose, its status and refunds."`
	Donor struct {
		DonorID     store.ID `label:"Donor" ref:"donors" is:"column"`
		IsAnonymous bool     `label:"Leave the name out of thanks and reports" default:"false"`
	} `label:"Donor" about:"Who gave it."`
	Payment struct {
		Reference string       `label:"Payment reference" is:"search"`
		Fee       money.Amount `label:"Fee" is:"zero" currency:"details.currency"`
	} `label:"Payment" about:"The bank's or provider's reference, and its fee."`
	Others struct {
		InternalNote string `label:"Internal note" is:"long,internal" since:"20"`
	} `label:"Other details" about:"A note that the donor does not read, and custom fields that belong to no other section."`
}

func named(key, label, noun string) records.Names {
	return records.Names{Key: key, Module: "donations", Label: label, Noun: noun}
}

// Donations go from draft to approved to posted, after which their money never changes.
var Donations = records.Define[donation](named("donations", "Donations", "donation"),
	records.Action("approve", "Approve and reject", records.Reads(detailsScope)),
	records.Action("post", "Post", records.Writes(detailsScope)),
	records.Action("refund", "Refund", records.Writes(detailsScope)),
	records.Action("import", "Import", records.Writes(detailsScope)),
	records.Personal, donors.Through(records.Unguarded("donations", "a reach finds the donations of donors")), records.SortedBy("-details.receivedOn"),
)

// Module is the module donations.
var Module = manifest.Module{
	Key: "donations", Feature: "Donations", Needs: []string{"donors"}, Uses: []string{"projects"},
	Packages: []string{"ngo", "complete"}, AddOns: []string{"fundraising"},

	Entities: []*records.Entity{
		Donations.Deriving(records.At(fundNameField), fundName),
		Pledges.Deriving(records.At(fundNameField), fundName).Deriving(records.At("details.remaining"), remainingOf),
		Funds, Campaigns,
	},
	Tables:    []*records.Table{Refunds, approvalQueue},
	Before:    map[*records.Entity]records.Rule{Donations: records.OnEdit(checkDonation), Pledges: records.OnEdit(checkPledge)},
	After:     map[*records.Entity]records.Rule{Donations: bookFeeChange},
	Merges:    map[*records.Entity]func(*module.Context, string, string) error{donors.Donors: moveReceipts},
	Importers: []*imports.Importer{Import},
	OwnTables: []*records.OwnTable{
		{Name: feeChanges, Privacy: records.PrivacyPersonal},
		{Name: "receipts", Privacy: records.PrivacyPersonal, Label: "Receipts", Readable: func(c *module.Context) sqlpart.Part { return entitled(c, "r.donor_id") }},
	},
	Routes: func(r *httpapi.Router) {
		mountLifeCycle(r)
		mountApprovals(r)
		mountRejections(r)
		mountBatches(r)
		mountReports(r)
		mountFunds(r)
		mountPledges(r)
		mountReceipts(r)
	},
}

var readers = httpapi.Needs(Donations.ToRead(detailsScope))

// readable holds for the donations, named r, on which the caller reads a scope.
func readable(c *module.Context, scope string) sqlpart.Part {
	return c.Access.To(Donations.Entity).Readable(c.Viewer, "r.id", Donations.ScopeBit(scope))
}

// where gives a column of the donations on which the caller reads its scope, and null on the others.
func where(c *module.Context, scope, column string) sqlpart.Part {
	return sqlpart.Concat("CASE WHEN ", readable(c, scope), " THEN r.", column, " END")
}

// postedRows is the posted donations that the caller reads and that meet a condition, named r and
// written from after FROM. Every total starts from it.
func postedRows(c *module.Context, condition sqlpart.Part) sqlpart.Part {
	return sqlpart.Concat("{donations} r WHERE ", sqlpart.And(sqlpart.New("r.status = 'posted'"), readable(c, detailsScope), condition))
}

var netSum = money.Sum("r.amount - r.refunded_amount")
