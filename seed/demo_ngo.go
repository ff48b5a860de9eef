package seed

import (
	"fmt"
	"slices"
	"strings"

	"steward/modules/crm"
	"steward/modules/donations"
	"steward/modules/donors"
	"steward/platform/store"
	"steward/platform/tenancy"
)

const (
	demoDonors = 90
	// The fundraiser's account looks after the first donors.
	demoPortfolio = 20
)

type ngoBuilder struct {
	*recipe
	tenant   *tenancy.Tenant
	accounts map[string]demoAccount

	projects                       []demoProject
	donorIDs, fundIDs, campaignIDs []string
}

func newNGOBuilder(tx *store.Tx, tenant *tenancy.Tenant) demoBuilder {
	return &ngoBuilder{recipe: newRecipe(tx, tenant), tenant: tenant}
}

func (b *ngoBuilder) records() (map[string]persona, error) {
	b.addProjects()
	b.addDonors()
	b.fundIDs = []string{b.add(donations.Funds, fields{
		donations.Fund.Configuration.Name.Key:         "General fund",
		donations.Fund.Configuration.IsRestricted.Key: false,
	})}
	for _, project := range b.projects[:2] {
		b.fundIDs = append(b.fundIDs, b.add(donations.Funds, fields{
			donations.Fund.Configuration.Name.Key:         project.name + " fund",
			donations.Fund.Configuration.IsRestricted.Key: true,
			donations.Fund.Configuration.ProjectID.Key:    project.id,
		}))
	}
	for i, name := range []string{"A well for every village", "Run for water"} {
		b.campaignIDs = append(b.campaignIDs, b.add(donations.Campaigns, fields{
			donations.Campaign.Configuration.Name.Key:     name,
			donations.Campaign.Configuration.Goal.Key:     int64(60_000_00 - 25_000_00*i),
			donations.Campaign.Configuration.Currency.Key: "EUR",
			donations.Campaign.Configuration.StartsOn.Key: string(b.today.After(-360)),
			donations.Campaign.Configuration.EndsOn.Key:   string(b.today.After(90)),
		}))
	}
	return b.personas, b.flush()
}

func (b *ngoBuilder) addDonors() {
	organisations := []string{"Linden Family Trust", "Harbour Rowing Club", "Millfield Bakery", "Eastbrook Parish"}
	for i := range demoDonors {
		who := b.person(b.family(), i%2 == 0)
		values := fields{
			donors.Donor.Profile.Kind.Key:       "person",
			donors.Donor.Profile.FirstName.Key:  who.first,
			donors.Donor.Profile.LastName.Key:   who.last,
			donors.Donor.Contacts.Email.Key:     fmt.Sprintf("%s%d@mail.example", mailName(who), i),
			donors.Donor.Contacts.Phone.Key:     b.phone(),
			donors.Donor.Contacts.Address.Key:   b.street(),
			donors.Donor.Contacts.City.Key:      "Riverside",
			donors.Donor.Contacts.Postcode.Key:  fmt.Sprintf("0%d", 4100+i%40),
			donors.Donor.Consent.AllowEmail.Key: b.chance(85),
			donors.Donor.Consent.AllowPhone.Key: b.chance(40),
			donors.Donor.Consent.AllowPost.Key:  b.chance(70),
		}
		if n := i - 1; n >= 0 && n < len(organisations) {
			values[donors.Donor.Profile.Kind.Key], values[donors.Donor.Profile.OrganizationName.Key] = "organization", organisations[n]
		}
		b.donorIDs = append(b.donorIDs, b.add(donors.Donors, values))
		b.cast("donor", who, donors.Donors, b.donorIDs[i])
		// A few were entered twice.
		if i%40 == 30 {
			b.add(donors.Donors, values.With(fields{
				donors.Donor.Contacts.Phone.Key:   nil,
				donors.Donor.Contacts.Address.Key: nil,
			}))
		}
	}
}

func (b *ngoBuilder) work(accounts map[string]demoAccount) error {
	b.accounts = accounts
	for _, project := range b.projects {
		b.addProjectWork(project)
	}
	var gifts []fields
	for i, donorID := range b.donorIDs {
		if i < demoPortfolio {
			b.assign("fundraiser", donors.Donors.Key, donorID)
			b.add(crm.Interactions, fields{
				crm.Interaction.Details.DonorID.Key:    donorID,
				crm.Interaction.Details.OccurredOn.Key: string(b.today.After(-30 - i)),
				crm.Interaction.Details.Kind.Key:       pick(b.namer, []string{"call", "email", "meeting"}),
				crm.Interaction.Details.Summary.Key:    pick(b.namer, []string{"Thanked them for their gift.", "Wants to visit a project.", "Asked about leaving a legacy."}),
				crm.Interaction.Details.FollowUpOn.Key: string(b.today.After(2*i - 12)),
				crm.Interaction.Details.IsDone.Key:     i%3 == 1,
			})
		}
		gifts = append(gifts, b.givingOf(i, donorID)...)
	}
	gifts = append(gifts, fields{
		donations.Donation.Donor.DonorID.Key:           b.donorIDs[demoPortfolio-1],
		donations.Donation.Donor.IsAnonymous.Key:       false,
		donations.Donation.Details.ReceivedOn.Key:      string(b.today),
		donations.Donation.Details.Amount.Key:          int64(450_00),
		donations.Donation.Details.Currency.Key:        "EUR",
		donations.Donation.Details.Method.Key:          "cheque",
		donations.Donation.Details.RejectionReason.Key: "The cheque is for 45.00, not 450.00.",
	})
	// Receipts are numbered in the order of their gifts.
	slices.SortStableFunc(gifts, func(a, b fields) int {
		return strings.Compare(a.Text(donations.Donation.Details.ReceivedOn.Key), b.Text(donations.Donation.Details.ReceivedOn.Key))
	})
	for _, gift := range gifts {
		b.addGift(gift)
	}
	return b.flush()
}

// givingOf has organisations give large sums, every ninth donor keep a pledge, and every seventh lapse.
func (b *ngoBuilder) givingOf(place int, donorID string) (gifts []fields) {
	gift := func(daysAgo int, euros int64) fields {
		return fields{
			donations.Donation.Donor.DonorID.Key:      donorID,
			donations.Donation.Donor.IsAnonymous.Key:  place%13 == 12,
			donations.Donation.Details.ReceivedOn.Key: string(b.today.After(-daysAgo)),
			donations.Donation.Details.Amount.Key:     euros * 100,
			donations.Donation.Details.Currency.Key:   "EUR",
			donations.Donation.Details.Method.Key:     pick(b.namer, []string{"transfer", "transfer", "card", "online", "cheque"}),
			donations.Donation.Details.FundID.Key:     pick(b.namer, b.fundIDs),
		}
	}
	if place%9 == 0 {
		pledgeID := b.add(donations.Pledges, fields{
			donations.Pledge.Details.DonorID.Key:     donorID,
			donations.Pledge.Details.Amount.Key:      int64(600_00),
			donations.Pledge.Details.Currency.Key:    "EUR",
			donations.Pledge.Details.Frequency.Key:   "monthly",
			donations.Pledge.Details.Instalments.Key: int64(12),
			donations.Pledge.Details.StartsOn.Key:    string(b.today.After(-170)),
			donations.Pledge.Details.FundID.Key:      b.fundIDs[0],
		})
		for month := range 6 - place%2*2 {
			gifts = append(gifts, gift(170-30*month, 50).With(fields{
				donations.Donation.Details.PledgeID.Key: pledgeID,
				donations.Donation.Details.FundID.Key:   b.fundIDs[0],
			}))
		}
	}
	for range 2 + b.IntN(4) {
		daysAgo, euros := b.IntN(540), pick(b.namer, []int64{20, 25, 50, 50, 100, 150, 250, 500})
		if place >= 1 && place <= 4 {
			euros = 4000 + 30*euros
		} else if place%7 == 6 {
			daysAgo = 400 + b.IntN(140)
		}
		one := gift(daysAgo, euros)
		if daysAgo < 360 && b.chance(60) {
			one[donations.Donation.Details.CampaignID.Key] = pick(b.namer, b.campaignIDs)
		}
		if place%17 == 16 {
			one[donations.Donation.Details.Currency.Key] = "USD"
		}
		gifts = append(gifts, one)
	}
	if place%15 == 5 {
		gifts = append(gifts, gift(place%4, 75))
	}
	return gifts
}

// addGift leaves the last week's gifts to be approved and posted.
func (b *ngoBuilder) addGift(gift fields) {
	receivedOn := store.Date(gift.Text(donations.Donation.Details.ReceivedOn.Key))
	gift[donations.Donation.Details.Status.Key], gift[donations.Donation.Details.RefundedAmount.Key], gift[donations.Donation.Details.Editors.Key] = "draft", int64(0), b.accounts["fundraiser"].userID
	gift[donations.Donation.Payment.Reference.Key] = fmt.Sprintf("TX%08d", b.IntN(100_000_000))
	if gift[donations.Donation.Details.RejectionReason.Key] != nil {
		gift[donations.Donation.Details.Status.Key] = "rejected"
	}
	if receivedOn > b.today.After(-7) || b.err != nil {
		b.add(donations.Donations, gift)
		return
	}
	donationID := new(string)
	receipt := donations.Receipt{Year: donations.YearOf(receivedOn), DonationID: donationID, DonorID: new(donations.Donation.Donor.DonorID.Get(gift))}
	if receipt.Content, b.err = donations.Heading(b.tx, b.tenant, *receipt.DonorID); b.err == nil {
		receipt, b.err = receipt.Numbered(b.tx, receivedOn.After(2))
	}
	var fund *string
	if b.err == nil {
		fund, b.err = donations.RestrictedFund(b.tx, donations.Donation.Details.FundID.Get(gift))
	}
	*donationID = b.add(donations.Donations, gift.With(fields{
		donations.Donation.Details.Status.Key:        "posted",
		donations.Donation.Details.ReceiptNumber.Key: receipt.Number,
	}))
	b.link(receipt.ForGift(receivedOn, donations.Donation.Details.Amount.Get(gift), donations.Donation.Details.Currency.Get(gift), fund))
}
