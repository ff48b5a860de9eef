package seed

import (
	"fmt"
	"slices"
	"strings"

	"steward/modules/crm"
	"steward/modules/donations"
	"steward/modules/donors"
	"steward/platform/records"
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
	b.fundIDs = []string{b.add(donations.Funds, fields{records.At("configuration.name"): "General fund", records.At("configuration.isRestricted"): false})}
	for _, project := range b.projects[:2] {
		b.fundIDs = append(b.fundIDs, b.add(donations.Funds, fields{
			records.At("configuration.name"): project.name + " fund", records.At("configuration.isRestricted"): true, records.At("configuration.projectId"): project.id,
		}))
	}
	for i, name := range []string{"A well for every village", "Run for water"} {
		b.campaignIDs = append(b.campaignIDs, b.add(donations.Campaigns, fields{
			records.At("configuration.name"): name, records.At("configuration.goal"): int64(60_000_00 - 25_000_00*i), records.At("configuration.currency"): "EUR",
			records.At("configuration.startsOn"): string(b.today.After(-360)), records.At("configuration.endsOn"): string(b.today.After(90)),
		}))
	}
	return b.personas, b.flush()
}

func (b *ngoBuilder) addDonors() {
	organisations := []string{"Linden Family Trust", "Harbour Rowing Club", "Millfield Bakery", "Eastbrook Parish"}
	for i := range demoDonors {
		who := b.person(b.family(), i%2 == 0)
		values := fields{
			records.At("profile.kind"): "person", records.At("profile.firstName"): who.first, records.At("profile.lastName"): who.last,
			records.At("contacts.email"): fmt.Sprintf("%s%d@mail.example", mailName(who), i), records.At("contacts.phone"): b.phone(), records.At("contacts.address"): b.street(),
			records.At("contacts.city"): "Riverside", records.At("contacts.postcode"): fmt.Sprintf("0%d", 4100+i%40),
			records.At("consent.allowEmail"): b.chance(85), records.At("consent.allowPhone"): b.chance(40), records.At("consent.allowPost"): b.chance(70),
		}
		if n := i - 1; n >= 0 && n < len(organisations) {
			values[records.At("profile.kind")], values[records.At("profile.organizationName")] = "organization", organisations[n]
		}
		b.donorIDs = append(b.donorIDs, b.add(donors.Donors, values))
		b.cast("donor", who, donors.Donors, b.donorIDs[i])
		// A few were entered twice.
		if i%40 == 30 {
			b.add(donors.Donors, values.With(fields{records.At("contacts.phone"): nil, records.At("contacts.address"): nil}))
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
				records.At("details.donorId"): donorID, records.At("details.occurredOn"): string(b.today.After(-30 - i)), records.At("details.kind"): pick(b.namer, []string{"call", "email", "meeting"}),
				records.At("details.summary"):    pick(b.namer, []string{"Thanked them for their gift.", "Wants to visit a project.", "Asked about leaving a legacy."}),
				records.At("details.followUpOn"): string(b.today.After(2*i - 12)), records.At("details.isDone"): i%3 == 1,
			})
		}
		gifts = append(gifts, b.givingOf(i, donorID)...)
	}
	gifts = append(gifts, fields{
		records.At("donor.donorId"): b.donorIDs[demoPortfolio-1], records.At("donor.isAnonymous"): false, records.At("details.receivedOn"): string(b.today),
		records.At("details.amount"): int64(450_00), records.At("details.currency"): "EUR", records.At("details.method"): "cheque",
		records.At("details.rejectionReason"): "The cheque is for 45.00, not 450.00.",
	})
	// Receipts are numbered in the order of their gifts.
	slices.SortStableFunc(gifts, func(a, b fields) int {
		return strings.Compare(a.Text(records.At("details.receivedOn")), b.Text(records.At("details.receivedOn")))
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
			records.At("donor.donorId"): donorID, records.At("donor.isAnonymous"): place%13 == 12, records.At("details.receivedOn"): string(b.today.After(-daysAgo)), records.At("details.amount"): euros * 100,
			records.At("details.currency"): "EUR", records.At("details.method"): pick(b.namer, []string{"transfer", "transfer", "card", "online", "cheque"}), records.At("details.fundId"): pick(b.namer, b.fundIDs),
		}
	}
	if place%9 == 0 {
		pledgeID := b.add(donations.Pledges, fields{
			records.At("details.donorId"): donorID, records.At("details.amount"): int64(600_00), records.At("details.currency"): "EUR", records.At("details.frequency"): "monthly",
			records.At("details.instalments"): int64(12), records.At("details.startsOn"): string(b.today.After(-170)), records.At("details.fundId"): b.fundIDs[0],
		})
		for month := range 6 - place%2*2 {
			gifts = append(gifts, gift(170-30*month, 50).With(fields{records.At("details.pledgeId"): pledgeID, records.At("details.fundId"): b.fundIDs[0]}))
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
			one[records.At("details.campaignId")] = pick(b.namer, b.campaignIDs)
		}
		if place%17 == 16 {
			one[records.At("details.currency")] = "USD"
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
	receivedOn := store.Date(gift.Text(records.At("details.receivedOn")))
	gift[records.At("details.status")], gift[records.At("details.refundedAmount")], gift[records.At("details.editors")] = "draft", int64(0), b.accounts["fundraiser"].userID
	gift[records.At("payment.reference")] = fmt.Sprintf("TX%08d", b.IntN(100_000_000))
	if gift[records.At("details.rejectionReason")] != nil {
		gift[records.At("details.status")] = "rejected"
	}
	if receivedOn > b.today.After(-7) || b.err != nil {
		b.add(donations.Donations, gift)
		return
	}
	donationID := new(string)
	receipt := donations.Receipt{Year: donations.YearOf(receivedOn), DonationID: donationID, DonorID: new(gift.Text(records.At("donor.donorId")))}
	if receipt.Content, b.err = donations.Heading(b.tx, b.tenant, *receipt.DonorID); b.err == nil {
		receipt, b.err = receipt.Numbered(b.tx, receivedOn.After(2))
	}
	var fund *string
	if b.err == nil {
		fund, b.err = donations.RestrictedFund(b.tx, gift.Text(records.At("details.fundId")))
	}
	*donationID = b.add(donations.Donations, gift.With(fields{records.At("details.status"): "posted", records.At("details.receiptNumber"): receipt.Number}))
	b.link(receipt.ForGift(receivedOn, gift.Int(records.At("details.amount")), gift.Text(records.At("details.currency")), fund))
}
