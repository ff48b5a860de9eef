package donations

import (
	"maps"
	"slices"

	"steward/modules/projects"
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const projectField = "configuration.projectId"

type fund struct {
	Configuration struct {
		Name         string   `label:"Name" is:"required,name,column"`
		IsRestricted bool     `label:"Restricted" is:"column" default:"false"`
		ProjectID    store.ID `label:"Project" ref:"projects" is:"column"`
	} `label:"Details" about:"What the fund may be spent on."`
	Others records.Others
}

type campaign struct {
	Configuration struct {
		Name     string       `label:"Name" is:"required,name,column"`
		Goal     money.Amount `label:"Goal" is:"column"`
		Currency string       `label:"Currency" is:"currency"`
		StartsOn store.Date   `label:"Starts on" is:"column"`
		EndsOn   store.Date   `label:"Ends on" is:"column" after:"startsOn"`
	} `label:"Details" about:"The campaign's goal and dates."`
	Others records.Others
}

// A fund is what a gift is for, and a campaign what brought it in.
var (
	Funds     = records.Define[fund](named("funds", "Funds", "fund"), records.Impersonal)
	Campaigns = records.Define[campaign](named("campaigns", "Campaigns", "campaign"), records.Impersonal)
)

func mountFunds(r *httpapi.Router) {
	r.Group(Funds.Label)
	r.GET("funds/:id/balance", "Read what a fund has received, spent and has left", httpapi.Handle(readFundBalance), readers, httpapi.Aggregate)
	r.Group(Campaigns.Label)
	r.GET("campaigns/:id/progress", "Read how far a campaign has come to its goal", httpapi.Handle(readProgress), readers, httpapi.Aggregate)
}

// configurationOf returns the fund or campaign at :id, if the caller reads it.
func configurationOf(c *httpapi.Call, entity *records.Entity) (records.Values, error) {
	found, err := entity.Rows(c.Context, records.ConfigurationScope).Where(sqlpart.New("r.id = ?", c.ID("id"))).Load()
	if len(found) == 0 {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return found[0], nil
}

func sumByCurrency(c *module.Context, sum string, rows sqlpart.Part) (map[string]int64, error) {
	sums := map[string]int64{}
	return sums, c.Tx.Each(sqlpart.Concat("SELECT r.currency, ", sum, " FROM ", rows, " GROUP BY r.currency"), func(row store.Row) error {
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

// spentOn returns nil unless the caller reads the expenses of the project.
func spentOn(c *module.Context, projectID string) (map[string]int64, error) {
	expenses := projects.Expenses
	if rights, _, err := c.RightsOn(c.Tx, projects.Projects.Entity, projectID); rights.Read&projects.Projects.ScopeBit(expenses.Scope) == 0 {
		return nil, err
	}
	return sumByCurrency(c, money.Sum("r.amount"), expenses.Rows(c).Where(sqlpart.New("r.project_id = ? AND r.status = ?", projectID, approval.Approved)).From())
}

func readFundBalance(c *httpapi.Call, _ httpapi.None) (balance fundBalance, err error) {
	stored, err := configurationOf(c, Funds)
	if err != nil {
		return balance, err
	}
	received, err := sumByCurrency(c.Context, netSum, postedRows(c.Context, sqlpart.New("r.fund_id = ?", stored.ID())))
	if err != nil {
		return balance, err
	}
	others, err := sumByCurrency(c.Context, netSum, postedRows(c.Context, sqlpart.New(
		"r.fund_id IN (SELECT id FROM {funds} f WHERE project_id = ? AND id <> ?)", stored.Text(records.At(projectField)), stored.ID())))
	if err != nil {
		return balance, err
	}
	spent, err := spentOn(c.Context, stored.Text(records.At(projectField)))
	currencies := slices.Concat(slices.Collect(maps.Keys(received)), slices.Collect(maps.Keys(others)), slices.Collect(maps.Keys(spent)))
	balance.IsComplete = readsAllDonations(c.Context)
	for _, currency := range slices.Compact(slices.Sorted(slices.Values(currencies))) {
		line := fundLine{Currency: currency, Received: money.Format(received[currency], currency)}
		if others[currency] > 0 {
			line.OthersOnProject = new(money.Format(others[currency], currency))
		}
		if spent != nil {
			if line.Spent = new(money.Format(spent[currency], currency)); balance.IsComplete {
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

func readProgress(c *httpapi.Call, _ httpapi.None) (progress campaignProgress, err error) {
	stored, err := configurationOf(c, Campaigns)
	if err != nil {
		return progress, err
	}
	raised, err := sumByCurrency(c.Context, netSum, postedRows(c.Context, sqlpart.New("r.campaign_id = ?", stored.ID())))
	progress.IsComplete = readsAllDonations(c.Context)
	if goal, currency := stored.Int(records.At("configuration.goal")), stored.Text(records.At("configuration.currency")); goal > 0 {
		percent := raised[currency]/goal*100 + raised[currency]%goal*100/goal
		progress.Currencies = []campaignLine{{currency, money.Format(raised[currency], currency), new(money.Format(goal, currency)), &percent}}
		delete(raised, currency)
	}
	for _, currency := range slices.Sorted(maps.Keys(raised)) {
		progress.Currencies = append(progress.Currencies, campaignLine{Currency: currency, Raised: money.Format(raised[currency], currency)})
	}
	return progress, err
}
