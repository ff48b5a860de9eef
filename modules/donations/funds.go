package donations

import (
	"maps"
	"slices"

	"steward/modules/projects"
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type fund struct {
	Configuration struct {
		Name         field.Text `label:"Name" is:"required,name,column"`
		IsRestricted field.Bool `label:"Restricted" is:"column" default:"false"`
		ProjectID    field.ID   `label:"Project" ref:"projects" is:"column"`
	} `label:"Details" about:"What the fund may be spent on."`
	Others records.Others
}

type campaign struct {
	Configuration struct {
		Name     field.Text  `label:"Name" is:"required,name,column"`
		Goal     field.Money `label:"Goal" is:"column"`
		Currency field.Text  `label:"Currency" is:"currency"`
		StartsOn field.Date  `label:"Starts on" is:"column"`
		EndsOn   field.Date  `label:"Ends on" is:"column" after:"startsOn"`
	} `label:"Details" about:"The campaign's goal and dates."`
	Others records.Others
}

// These name the fields of a fund and of a campaign.
var (
	Fund     = field.Declare[fund]()
	Campaign = field.Declare[campaign]()
)

// A fund is what a gift is for, and a campaign what brought it in.
var (
	Funds     = records.Define[fund](named("funds", "Funds", "fund"), records.Impersonal)
	Campaigns = records.Define[campaign](named("campaigns", "Campaigns", "campaign"), records.Impersonal)
)

// configurationOf returns a fund or campaign, if the caller reads both it and donations.
func configurationOf(c *module.Context, entity *records.Entity, id string) (records.Values, error) {
	if err := reading.CheckUnion(c.Access); err != nil {
		return nil, err
	}
	found, err := entity.Rows(c, records.ConfigurationScope).Where(field.RowID.Is(id)).First()
	if found == nil {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return found, nil
}

// netByCurrency totals the posted donations that the caller reads and that meet a condition, less their refunds.
func netByCurrency(c *module.Context, condition sqlpart.Part) (map[string]int64, error) {
	sums := map[string]int64{}
	totals := postedRows(c).Where(condition).Select("r.currency, ", money.Sum("r.amount - r.refunded_amount"))
	return sums, c.Tx.Each(sqlpart.Concat(totals, " GROUP BY r.currency"), func(row store.Row) error {
		var currency string
		var minor int64
		err := row.Scan(&currency, &minor)
		sums[currency] = minor
		return err
	})
}

func readsAllDonations(c *module.Context) bool {
	return c.Access.To(Donations.Entity).Through(0).Read&Donations.ScopeBit(detailsScope) != 0
}

type fundBalance struct {
	IsComplete bool       `json:"isComplete" doc:"False if you read only some donations, and it counts only those."`
	Currencies []fundLine `json:"currencies"`
}

type fundLine struct {
	Currency        string        `json:"currency"`
	Received        money.Amount  `json:"received" doc:"Posted, net of refunds."`
	OthersOnProject *money.Amount `json:"othersOnProject" doc:"Received by other funds of the same project, whose spending is one."`
	Spent           *money.Amount `json:"spent" doc:"The project's approved expenses; null without a project, or unless you read them."`
	Left            *money.Amount `json:"left" doc:"What the project's funds have received, less what is spent. Null unless both are complete."`
}

func readFundBalance(c *module.Context, id string) (balance fundBalance, err error) {
	stored, err := configurationOf(c, Funds, id)
	if err != nil {
		return balance, err
	}
	received, err := netByCurrency(c, Donation.Details.FundID.Is(id))
	if err != nil {
		return balance, err
	}
	projectID := Fund.Configuration.ProjectID.Get(stored)
	otherFunds := Funds.Rows(c, records.ConfigurationScope).
		Where(Fund.Configuration.ProjectID.Is(projectID), field.RowID.IsNot(id))
	others, err := netByCurrency(c, Donation.Details.FundID.Among(otherFunds.IDs()))
	if err != nil {
		return balance, err
	}
	spent, err := projects.SpentOn(c, projectID)
	currencies := slices.Concat(slices.Collect(maps.Keys(received)), slices.Collect(maps.Keys(others)), slices.Collect(maps.Keys(spent)))
	balance.IsComplete = readsAllDonations(c)
	for _, currency := range slices.Compact(slices.Sorted(slices.Values(currencies))) {
		line := fundLine{Currency: currency, Received: money.Format(received[currency], currency)}
		if others[currency] > 0 {
			line.OthersOnProject = new(money.Format(others[currency], currency))
		}
		if spent != nil {
			line.Spent = new(money.Format(spent[currency], currency))
			if balance.IsComplete {
				line.Left = new(money.Format(received[currency]+others[currency]-spent[currency], currency))
			}
		}
		balance.Currencies = append(balance.Currencies, line)
	}
	return balance, err
}

type campaignProgress struct {
	IsComplete bool           `json:"isComplete" doc:"False if you read only some donations, and it counts only those."`
	Currencies []campaignLine `json:"currencies"`
}

type campaignLine struct {
	Currency string        `json:"currency"`
	Raised   money.Amount  `json:"raised" doc:"Posted, net of refunds."`
	Goal     *money.Amount `json:"goal" doc:"Null in any currency but the goal's."`
	Percent  *int64        `json:"percent" doc:"Rounded down, and may pass 100."`
}

func readProgress(c *module.Context, id string) (progress campaignProgress, err error) {
	stored, err := configurationOf(c, Campaigns, id)
	if err != nil {
		return progress, err
	}
	raised, err := netByCurrency(c, Donation.Details.CampaignID.Is(id))
	progress.IsComplete = readsAllDonations(c)
	goal, currency := Campaign.Configuration.Goal.Get(stored), Campaign.Configuration.Currency.Get(stored)
	if goal > 0 {
		percent := raised[currency]/goal*100 + raised[currency]%goal*100/goal
		progress.Currencies = []campaignLine{{currency, money.Format(raised[currency], currency), new(money.Format(goal, currency)), &percent}}
		delete(raised, currency)
	}
	for _, currency := range slices.Sorted(maps.Keys(raised)) {
		progress.Currencies = append(progress.Currencies, campaignLine{Currency: currency, Raised: money.Format(raised[currency], currency)})
	}
	return progress, err
}
