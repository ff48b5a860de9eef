package donations

import (
	"cmp"
	"time"

	"steward/modules/donors"
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

const usualLapseMonths = 12

type period struct {
	From store.Date `json:"from"`
	To   store.Date `json:"to" doc:"Included."`
}

func (p period) holds(column string) sqlpart.Part {
	if p == (period{}) {
		return sqlpart.True
	}
	return sqlpart.New(column+" >= ? AND "+column+" <= ?", p.From, cmp.Or(p.To, "9999-12-31"))
}

type summaryQuery struct {
	lists.Paging
	period
	By      string   `json:"by" validate:"omitempty,oneof=currency month year fund campaign" doc:"currency by default. A refund counts in the month of its donation."`
	DonorID store.ID `json:"donorId" doc:"One donor's giving."`
}

type summaryLine struct {
	Key      *string      `json:"key" doc:"A currency, YYYY-MM, YYYY or an id; null for donations with no fund or campaign."`
	Name     *string      `json:"name" doc:"That of the fund or campaign, if you read it."`
	Currency string       `json:"currency"`
	Count    int64        `json:"count"`
	Gross    money.Amount `json:"gross"`
	Refunded money.Amount `json:"refunded"`
	Net      money.Amount `json:"net"`
}

var (
	summaryKeys = map[string]string{
		"": "r.currency", "currency": "r.currency", "month": "substr(r.received_on, 1, 7)", "year": "substr(r.received_on, 1, 4)", "fund": "r.fund_id", "campaign": "r.campaign_id",
	}
	summaryNames = map[string]*records.Entity{"fund": Funds, "campaign": Campaigns}
)

func summarise(c *module.Context, query summaryQuery) (list lists.List[summaryLine], err error) {
	if err := records.CheckFromTo(query.From, query.To); err != nil {
		return list, err
	}
	gifts := postedRows(c)
	if query.DonorID != "" {
		if c.Access.To(Donations.Entity).Union.Read&Donations.ScopeBit(donorScope) == 0 {
			return list, fault.UnreadableFields.WithLogDetail("field: " + Donation.Donor.DonorID.Path())
		}
		gifts = postedRows(c, donorScope).Where(Donation.Donor.DonorID.Is(string(query.DonorID)))
	}
	gifts = gifts.Where(query.holds(Donation.Details.ReceivedOn.SQL()))
	name := sqlpart.New("NULL")
	if entity := summaryNames[query.By]; entity != nil {
		name = entity.NameOf(c.Caller, "totals.grouped")
	}
	var lines []summaryLine
	err = c.Tx.Each(sqlpart.Concat("SELECT totals.*, ", name, " FROM (SELECT ", summaryKeys[query.By], " AS grouped, r.currency, count(*) AS gifts, ",
		money.Sum("r.amount"), " AS gross, ", money.Sum("r.refunded_amount"), " AS refunded FROM ", gifts.From(),
		" GROUP BY 2, 1) totals ORDER BY grouped NULLS LAST, currency"), func(row store.Row) error {
		var line summaryLine
		var gross, refunded int64
		err := row.Scan(&line.Key, &line.Currency, &line.Count, &gross, &refunded, &line.Name)
		line.Gross, line.Refunded, line.Net = money.Format(gross, line.Currency), money.Format(refunded, line.Currency), money.Format(gross-refunded, line.Currency)
		lines = append(lines, line)
		return err
	})
	return lists.PageOf(lines, query.Paging), err
}

type lapsedQuery struct {
	lists.Paging
	Months *int `json:"months" validate:"omitnil,min=1,max=600" doc:"How long without a gift; 12 by default."`
}

type lapsedDonor struct {
	DonorID    string     `json:"donorId" format:"uuid"`
	DonorName  *string    `json:"donorName"`
	LastGiftOn store.Date `json:"lastGiftOn"`
	Gifts      int        `json:"gifts"`
}

// listLapsed starts with those who lapsed last, who are the likeliest to come back.
func listLapsed(c *module.Context, query lapsedQuery) (lists.List[lapsedDonor], error) {
	today, _ := time.Parse(time.DateOnly, string(c.Today()))
	since := store.DateOf(today.AddDate(0, -*cmp.Or(query.Months, new(usualLapseMonths)), 0))
	given := postedRows(c, donorScope).Where(Donation.Donor.DonorID.NotNull(), notRefundedInFull)
	return lists.Query[lapsedDonor](c.Tx, query.Paging, sqlpart.Concat("giving.*, ", donors.Donors.NameOf(c.Caller, "giving.donor_id"), " AS donor_name"),
		sqlpart.Concat("(SELECT r.donor_id, max(r.received_on) AS last_gift_on, count(*) AS gifts FROM ", given.From(),
			sqlpart.New(" GROUP BY r.donor_id) giving WHERE last_gift_on < ?", since)),
		sqlpart.New("last_gift_on DESC, donor_id"))
}
