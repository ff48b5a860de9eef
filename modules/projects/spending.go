package projects

import (
	"cmp"
	"slices"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/httpapi"
	"steward/platform/module"
	"steward/platform/records/approval"
	"steward/platform/store"
	"steward/platform/store/lists"
	"steward/platform/store/sqlpart"
)

// spending is one currency of a project. What the caller does not read is null.
type spending struct {
	Currency   string             `json:"currency"`
	Budget     *money.Amount      `json:"budget" doc:"Null in any currency but the budget's."`
	Approved   *money.Amount      `json:"approved"`
	Pending    *money.Amount      `json:"pending" doc:"Drafts, which do not count as spent."`
	Left       *money.Amount      `json:"left" doc:"Below zero once the budget is exceeded. In the report of a period, at its end."`
	Categories []categorySpending `json:"categories" doc:"Largest first."`
}

type categorySpending struct {
	Category *string      `json:"category"`
	Approved money.Amount `json:"approved"`
	Pending  money.Amount `json:"pending"`
}

type projectOverview struct {
	ID           string      `json:"id" format:"uuid"`
	Name         string      `json:"name"`
	Status       *string     `json:"status"`
	EndsOn       *store.Date `json:"endsOn"`
	IsHidden     bool        `json:"isHidden"`
	OpenTasks    *int        `json:"openTasks" doc:"Null unless you read its tasks."`
	OverdueTasks *int        `json:"overdueTasks"`
	Spending     []spending  `json:"spending" gorm:"-" doc:"The budget's currency first."`

	ReadsExpenses bool    `json:"-"`
	Amount        *int64  `json:"-"`
	Currency      *string `json:"-"`
}

type portfolio struct {
	lists.List[projectOverview]
	Totals []portfolioTotal `json:"totals" doc:"By currency, over every page, of what you read."`
}

type portfolioTotal struct {
	Currency string       `json:"currency"`
	Budget   money.Amount `json:"budget"`
	Approved money.Amount `json:"approved"`
	Pending  money.Amount `json:"pending"`
}

func mountSpending(r *httpapi.Router) {
	r.GET("projects/portfolio", "List projects with their budget, spending and tasks", httpapi.Run(readPortfolio), httpapi.Needs(Projects.ToRead(detailsScope)), httpapi.Aggregate)
	r.GET("projects/:id/spending", "List a project's budget against its spending, by currency", httpapi.Handle(listSpending), httpapi.Needs(Expenses.Readers()), httpapi.Aggregate)
}

func readable(c *module.Context, scope string) sqlpart.Part {
	return c.Access.To(Projects.Entity).Readable(c.Viewer, "p.id", Projects.ScopeBit(scope))
}

// where gives a value on the projects whose scope the caller reads, and null on the others.
func where(c *module.Context, scope string, value any) sqlpart.Part {
	return sqlpart.Concat("CASE WHEN ", readable(c, scope), " THEN ", value, " END")
}

// overviews takes three queries, however many projects and expenses there are.
func overviews(c *module.Context, paging lists.Paging, among sqlpart.Part, during period) (lists.List[projectOverview], error) {
	open := sqlpart.Concat("(SELECT count(*) FROM {project_tasks} r WHERE r.project_id = p.id AND ", unfinished)
	list, err := lists.Query[projectOverview](c.Tx, paging, sqlpart.Concat(
		"p.id, p.name, p.status, p.ends_on, p.is_hidden, ", readable(c, expensesScope), " AS reads_expenses, ",
		where(c, budgetScope, "p.amount"), " AS amount, ", where(c, budgetScope, "p.currency"), " AS currency, ",
		where(c, tasksScope, sqlpart.Concat(open, ")")), " AS open_tasks, ",
		where(c, tasksScope, sqlpart.Concat(open, sqlpart.New(" AND r.due_on < ?)", c.Today()))), " AS overdue_tasks",
	), sqlpart.Concat("{projects} p WHERE ", among), sqlpart.New("p.name_key, p.id"))
	if err != nil {
		return list, err
	}
	ids := make([]string, len(list.Data))
	for i, p := range list.Data {
		ids[i] = p.ID
	}
	sums, err := store.Scan[categorySum](c.Tx, sqlpart.Concat("SELECT project_id, currency, min(category) AS category, ", sumColumns, " FROM ",
		Expenses.Rows(c).Where(sqlpart.And(counted, sqlpart.In("r.project_id", ids), during.covers("r.spent_on"))).From(), " GROUP BY project_id, currency, category_key ORDER BY currency, approved DESC, category_key NULLS LAST"))
	for i := range list.Data {
		list.Data[i].add(slices.DeleteFunc(slices.Clone(sums), func(s categorySum) bool { return s.ProjectID != ids[i] }))
	}
	return list, err
}

type categorySum struct {
	ProjectID, Currency       string
	Category                  *string
	Budget, Approved, Pending int64
}

var (
	counted    = sqlpart.New("r.status <> ?", approval.Rejected)
	sumColumns = money.Sum("CASE WHEN status = 'approved' THEN amount END") + " AS approved, " + money.Sum("CASE WHEN status = 'draft' THEN amount END") + " AS pending"
)

func (p *projectOverview) add(sums []categorySum) {
	var currencies []string
	if p.Amount != nil {
		currencies = append(currencies, *p.Currency)
	}
	for _, sum := range sums {
		if !slices.Contains(currencies, sum.Currency) {
			currencies = append(currencies, sum.Currency)
		}
	}
	for i, currency := range currencies {
		line, format := spending{Currency: currency}, func(minor int64) money.Amount { return money.Format(minor, currency) }
		var approved, pending int64
		for _, sum := range sums {
			if sum.Currency == currency {
				approved, pending = approved+sum.Approved, pending+sum.Pending
				line.Categories = append(line.Categories, categorySpending{sum.Category, format(sum.Approved), format(sum.Pending)})
			}
		}
		if p.ReadsExpenses {
			line.Approved, line.Pending = new(format(approved)), new(format(pending))
		}
		if i == 0 && p.Amount != nil {
			if line.Budget = new(format(*p.Amount)); p.ReadsExpenses {
				line.Left = new(format(*p.Amount - approved))
			}
		}
		p.Spending = append(p.Spending, line)
	}
}

func spendingOf(c *module.Context, projectID string, during period) ([]spending, error) {
	found, err := overviews(c, lists.Paging{}, sqlpart.New("p.id = ?", projectID), during)
	if len(found.Data) == 0 {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return found.Data[0].Spending, err
}

func listSpending(c *httpapi.Call, paging lists.Paging) (list lists.List[spending], err error) {
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return list, err
	}
	lines, err := spendingOf(c.Context, c.ID("id"), period{})
	return lists.PageOf(lines, paging), err
}

func readPortfolio(c *module.Context, paging lists.Paging) (all portfolio, err error) {
	listed := readable(c, detailsScope)
	if all.List, err = overviews(c, paging, listed, period{}); err != nil {
		return all, err
	}
	sums, err := store.Scan[categorySum](c.Tx, sqlpart.Concat(
		"SELECT currency, ", money.Sum("planned"), " AS budget, ", sumColumns, " FROM (",
		"SELECT currency, amount AS planned, amount, '' AS status FROM {projects} p WHERE ", sqlpart.And(listed, readable(c, budgetScope), sqlpart.New("amount IS NOT NULL")),
		" UNION ALL SELECT currency, 0, amount, status FROM ",
		Expenses.Rows(c).Where(sqlpart.And(counted, sqlpart.Concat("r.project_id IN (SELECT id FROM {projects} p WHERE ", listed, ")"))).From(), ") both_sides GROUP BY currency"))
	slices.SortFunc(sums, func(a, b categorySum) int { return cmp.Compare(a.Currency, b.Currency) })
	for _, sum := range sums {
		all.Totals = append(all.Totals, portfolioTotal{
			sum.Currency, money.Format(sum.Budget, sum.Currency), money.Format(sum.Approved, sum.Currency), money.Format(sum.Pending, sum.Currency),
		})
	}
	return all, err
}
