// Package donations holds gifts from entry to receipt, and what they are given for.
package donations

import (
	"steward/modules/donors"
	"steward/platform/imports"
	"steward/platform/messages/mail"
	"steward/platform/module"
	"steward/platform/module/manifest"
	"steward/platform/records"
)

// Module is the module donations.
var Module = manifest.Module{
	Key: "donations", Feature: "Donations", Needs: []string{"donors"}, Uses: []string{"projects"},
	Packages: []string{"ngo", "complete"}, AddOns: []string{"fundraising"},

	Entities: []*records.Entity{
		Donations.Deriving(Donation.Details.FundName, fundName),
		Pledges.Deriving(Pledge.Details.FundName, fundName).Deriving(Pledge.Details.Remaining, remainingOf),
		Funds, Campaigns,
	},
	Tables:    []*records.Table{Refunds, approvalQueue},
	OwnTables: []*records.OwnTable{feeChanges, receipts},
	Before: map[*records.Entity]records.Rule{
		Donations: records.OnEdit(checkDonation), Pledges: records.OnEdit(checkPledge),
	},
	After:     map[*records.Entity]records.Rule{Donations: bookFeeChange},
	Merges:    map[*records.Entity]func(*module.Context, string, string) error{donors.Donors: moveReceipts},
	Importers: []*imports.Importer{Import},
	Notices:   map[string]mail.Kind{ReceiptMailKind: ReceiptMail},
	Settings:  Settings,
	Routes:    routes,
}
