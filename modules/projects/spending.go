package projects

import (
	"cmp"
	"slices"

	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/records/field"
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

// readable tells a project without tasks or expenses from one on which the caller does not read them.
func readable(c *module.Context, scope string) sqlpart.Part {
	return c.Access.To(Projects.Entity).Readable(c.Viewer, "r.id", Projects.ScopeBit(scope))
}

// countTasks is the number of some tasks on the project named r, and null unless the caller reads its tasks.
func countTasks(c *module.Context, tasks records.Rows) sqlpart.Part {
	return sqlpart.Concat("CASE WHEN ", readable(c, tasksScope),
		" THEN (SELECT count(*) FROM ", tasks.As("task"), " WHERE task.project_id = r.id) END")
}

// overviews takes three queries, however many projects and expenses there are.
func overviews(
	c *module.Context, paging lists.Paging, among records.Rows, during period,
) (lists.List[projectOverview], error) {
	open := Tasks.Rows(c).Where(unfinished)
	columns := sqlpart.Concat("r.id, r.name, r.status, r.ends_on, r.is_hidden, r.amount, r.currency, ",
		readable(c, expensesScope), " AS reads_expenses, ", countTasks(c, open), " AS open_tasks, ",
		countTasks(c, open.Where(Task.DueOn.Before(c.Today()))), " AS overdue_tasks")
	from := among.With(detailsScope, budgetScope).From()
	list, err := lists.Query[projectOverview](c.Tx, paging, columns, from, sqlpart.New("r.name_key, r.id"))
	if err != nil {
		return list, err
	}
	ids := make([]string, len(list.Data))
	for i, p := range list.Data {
		ids[i] = p.ID
	}
	expenses := Expenses.Rows(c).Where(counted, Expense.ProjectID.OneOf(ids...), during.covers(Expense.SpentOn))
	sums, err := store.Scan[categorySum](c.Tx, sqlpart.Concat(
		"SELECT project_id, currency, min(category) AS category, ", sumColumns, " FROM ", expenses.From(),
		" GROUP BY project_id, currency, category_key ORDER BY currency, approved DESC, category_key NULLS LAST"))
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
	counted    = Expense.Status.IsNot(approval.Rejected)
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
	found, err := overviews(c, lists.Paging{}, Projects.Rows(c, expensesScope).Where(field.RowID.Is(projectID)), during)
	if len(found.Data) == 0 {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return found.Data[0].Spending, err
}

func listSpending(c *module.Context, projectID string, paging lists.Paging) (list lists.List[spending], err error) {
	if _, err := c.Require(Expenses.Readers(), projectID); err != nil {
		return list, err
	}
	lines, err := spendingOf(c, projectID, period{})
	return lists.PageOf(lines, paging), err
}

func readPortfolio(c *module.Context, paging lists.Paging) (all portfolio, err error) {
	listed := Projects.Rows(c, detailsScope)
	if all.List, err = overviews(c, paging, listed, period{}); err != nil {
		return all, err
	}
	budgets := Projects.Rows(c, detailsScope, budgetScope).Where(Project.Budget.Amount.NotNull())
	expenses := Expenses.Rows(c).Where(counted, Expense.ProjectID.Among(listed.IDs()))
	sums, err := store.Scan[categorySum](c.Tx, sqlpart.Concat(
		"SELECT currency, ", money.Sum("planned"), " AS budget, ", sumColumns, " FROM (",
		budgets.Select("currency, amount AS planned, amount, '' AS status"),
		" UNION ALL ", expenses.Select("currency, 0, amount, status"), ") both_sides GROUP BY currency"))
	slices.SortFunc(sums, func(a, b categorySum) int { return cmp.Compare(a.Currency, b.Currency) })
	for _, sum := range sums {
		all.Totals = append(all.Totals, portfolioTotal{
			sum.Currency, money.Format(sum.Budget, sum.Currency), money.Format(sum.Approved, sum.Currency), money.Format(sum.Pending, sum.Currency),
		})
	}
	return all, err
}

func approvedExpenses(c *module.Context, projectID string) records.Rows {
	return Expenses.Rows(c).Where(Expense.ProjectID.Is(projectID), Expense.Status.Is(approval.Approved))
}

// SpentOn totals a project's approved expenses by currency, in minor units. It returns nil unless
// the caller reads them, and an empty map if there are none.
func SpentOn(c *module.Context, projectID string) (map[string]int64, error) {
	rights, _, err := c.RightsOn(c.Tx, Projects.Entity, projectID)
	if err != nil || rights.Read&Projects.ScopeBit(expensesScope) == 0 {
		return nil, err
	}
	sums, err := store.Scan[categorySum](c.Tx, sqlpart.Concat(
		approvedExpenses(c, projectID).Select("currency, ", money.Sum("amount"), " AS approved"), " GROUP BY currency"))
	spent := map[string]int64{}
	for _, sum := range sums {
		spent[sum.Currency] = sum.Approved
	}
	return spent, err
}
