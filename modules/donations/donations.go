package donations

import (
	"steward/modules/donors"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
)

const (
	detailsScope = "details"
	donorScope   = "donor"
	paymentScope = "payment"
)

type donation struct {
	Details struct {
		ReceivedOn     field.Date  `label:"Received on" is:"required,column"`
		Amount         field.Money `label:"Amount" is:"required,column"`
		Currency       field.Text  `label:"Currency" is:"required,currency"`
		Method         field.Text  `label:"Method" suggest:"transfer card cash cheque online"`
		FundID         field.ID    `label:"Fund" ref:"funds" is:"column"`
		CampaignID     field.ID    `label:"Campaign" ref:"campaigns"`
		PledgeID       field.ID    `label:"Pledge" ref:"pledges"`
		Status         field.Text  `label:"Status" is:"readonly,column" options:"draft approved rejected posted" default:"draft"`
		ReceiptNumber  field.Text  `label:"Receipt number" is:"readonly,search,column"`
		RefundedAmount field.Money `label:"Refunded" is:"required,readonly"`
		Editors        field.Text  `label:"Editors" is:"hidden"`
		IsDismissed    field.Bool  `label:"Rejection dismissed" is:"hidden"`
		BatchID        field.ID    `label:"Batch" is:"hidden"`

		RejectionReason field.Text `label:"Reason for rejection" is:"readonly,long,internal" since:"18"`
		FundName        field.Text `label:"Fund name" is:"derived"`
	} `label:"Details" about:"The amount, its date and purpose, its status and refunds."`
	Donor struct {
		DonorID     field.ID   `label:"Donor" ref:"donors" is:"column"`
		IsAnonymous field.Bool `label:"Leave the name out of thanks and reports" default:"false"`
	} `label:"Donor" about:"Who gave it."`
	Payment struct {
		Reference field.Text  `label:"Payment reference" is:"search"`
		Fee       field.Money `label:"Fee" is:"zero" currency:"details.currency"`
	} `label:"Payment" about:"The bank's or provider's reference, and its fee."`
	Others struct {
		InternalNote field.Text `label:"Internal note" is:"long,internal" since:"20"`
	} `label:"Other details" about:"A note that the donor does not read, and custom fields that belong to no other section."`
}

// Donation names the fields of a donation.
var Donation = field.Declare[donation]()

func named(key, label, noun string) records.Names {
	return records.Names{Key: key, Module: "donations", Label: label, Noun: noun}
}

// Donations go from draft to approved to posted, after which their money never changes.
var Donations = records.Define[donation](named("donations", "Donations", "donation"),
	records.Action("approve", "Approve and reject", records.Reads(detailsScope)),
	records.Action("post", "Post", records.Writes(detailsScope)),
	records.Action("refund", "Refund", records.Writes(detailsScope)),
	records.Action("import", "Import", records.Writes(detailsScope)),
	records.Personal,
	donors.Through(records.Unguarded("donations", "a reach finds the donations of donors")),
	records.SortedBy("-details.receivedOn"),
)

var (
	reading   = Donations.ToRead(detailsScope)
	creating  = Donations.To("create")
	deciding  = Donations.To("approve")
	posting   = Donations.To("post")
	refunding = Donations.To("refund")
	exporting = Donations.To(records.ExportAction)
)

// postedRows is the posted donations on which the caller reads the details, and any further
// scopes. Every total starts from it.
func postedRows(c *module.Context, scopes ...string) records.Rows {
	return Donations.Rows(c, append([]string{detailsScope}, scopes...)...).Where(Donation.Details.Status.Is(posted))
}
