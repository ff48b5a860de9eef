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
	b.fundIDs = []string{b.add(donations.Funds, fields{"configuration.name": "General fund", "configuration.isRestricted": false})}
	for _, project := range b.projects[:2] {
		b.fundIDs = append(b.fundIDs, b.add(donations.Funds, fields{
			"configuration.name": project.name + " fund", "configuration.isRestricted": true, "configuration.projectId": project.id,
		}))
	}
	for i, name := range []string{"A well for every village", "Run for water"} {
		b.campaignIDs = append(b.campaignIDs, b.add(donations.Campaigns, fields{
			"configuration.name": name, "configuration.goal": int64(60_000_00 - 25_000_00*i), "configuration.currency": "EUR",
			"configuration.startsOn": string(b.today.After(-360)), "configuration.endsOn": string(b.today.After(90)),
		}))
	}
	return b.personas, b.flush()
}

func (b *ngoBuilder) addDonors() {
	organisations := []string{"Linden Family Trust", "Harbour Rowing Club", "Millfield Bakery", "Eastbrook Parish"}
	for i := range demoDonors {
		who := b.person(b.family(), i%2 == 0)
		values := fields{
			"profile.kind": "person", "profile.firstName": who.first, "profile.lastName": who.last,
			"contacts.email": fmt.Sprintf("%s%d@mail.example", mailName(who), i), "contacts.phone": b.phone(), "contacts.address": b.street(),
			"contacts.city": "Riverside", "contacts.postcode": fmt.Sprintf("0%d", 4100+i%40),
			"consent.allowEmail": b.chance(85), "consent.allowPhone": b.chance(40), "consent.allowPost": b.chance(70),
		}
		if n := i - 1; n >= 0 && n < len(organisations) {
			values["profile.kind"], values["profile.organizationName"] = "organization", organisations[n]
		}
		b.donorIDs = append(b.donorIDs, b.add(donors.Donors, values))
		b.cast("donor", who, donors.Donors, b.donorIDs[i])
		// A few were entered twice.
		if i%40 == 30 {
			b.add(donors.Donors, values.With(fields{"contacts.phone": nil, "contacts.address": nil}))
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
				"details.donorId": donorID, "details.occurredOn": string(b.today.After(-30 - i)), "details.kind": pick(b.namer, []string{"call", "email", "meeting"}),
				"details.summary":    pick(b.namer, []string{"Thanked them for their gift.", "Wants to visit a project.", "Asked about leaving a legacy."}),
				"details.followUpOn": string(b.today.After(2*i - 12)), "details.isDone": i%3 == 1,
			})
		}
		gifts = append(gifts, b.givingOf(i, donorID)...)
	}
	gifts = append(gifts, fields{
		"donor.donorId": b.donorIDs[demoPortfolio-1], "donor.isAnonymous": false, "details.receivedOn": string(b.today),
		"details.amount": int64(450_00), "details.currency": "EUR", "details.method": "cheque",
		"details.rejectionReason": "The cheque is for 45.00, not 450.00.",
	})
	// Receipts are numbered in the order of their gifts.
	slices.SortStableFunc(gifts, func(a, b fields) int {
		return strings.Compare(a.Text("details.receivedOn"), b.Text("details.receivedOn"))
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
			"donor.donorId": donorID, "donor.isAnonymous": place%13 == 12, "details.receivedOn": string(b.today.After(-daysAgo)), "details.amount": euros * 100,
			"details.currency": "EUR", "details.method": pick(b.namer, []string{"transfer", "transfer", "card", "online", "cheque"}), "details.fundId": pick(b.namer, b.fundIDs),
		}
	}
	if place%9 == 0 {
		pledgeID := b.add(donations.Pledges, fields{
			"details.donorId": donorID, "details.amount": int64(600_00), "details.currency": "EUR", "details.frequency": "monthly",
			"details.instalments": int64(12), "details.startsOn": string(b.today.After(-170)), "details.fundId": b.fundIDs[0],
		})
		for month := range 6 - place%2*2 {
			gifts = append(gifts, gift(170-30*month, 50).With(fields{"details.pledgeId": pledgeID, "details.fundId": b.fundIDs[0]}))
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
			one["details.campaignId"] = pick(b.namer, b.campaignIDs)
		}
		if place%17 == 16 {
			one["details.currency"] = "USD"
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
	receivedOn := store.Date(gift.Text("details.receivedOn"))
	gift["details.status"], gift["details.refundedAmount"], gift["details.editors"] = "draft", int64(0), b.accounts["fundraiser"].userID
	gift["payment.reference"] = fmt.Sprintf("TX%08d", b.IntN(100_000_000))
	if gift["details.rejectionReason"] != nil {
		gift["details.status"] = "rejected"
	}
	if receivedOn > b.today.After(-7) || b.err != nil {
		b.add(donations.Donations, gift)
		return
	}
	donationID := new(string)
	receipt := donations.Receipt{Year: donations.YearOf(receivedOn), DonationID: donationID, DonorID: new(gift.Text("donor.donorId"))}
	if receipt.Content, b.err = donations.Heading(b.tx, b.tenant, *receipt.DonorID); b.err == nil {
		receipt, b.err = receipt.Numbered(b.tx, receivedOn.After(2))
	}
	var fund *string
	if b.err == nil {
		fund, b.err = donations.RestrictedFund(b.tx, gift.Text("details.fundId"))
	}
	*donationID = b.add(donations.Donations, gift.With(fields{"details.status": "posted", "details.receiptNumber": receipt.Number}))
	b.link(receipt.ForGift(receivedOn, gift.Int("details.amount"), gift.Text("details.currency"), fund))
}
