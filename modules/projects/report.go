package projects

import (
	"cmp"
	"strings"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/base/money"
	"steward/platform/documents"
	"steward/platform/files"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// reportScopes is all that a report reveals, to everyone who reads the project's documents.
var reportScopes = []string{detailsScope, budgetScope, expensesScope, tasksScope}

type projectReport struct {
	Reveals          []string        `json:"reveals" gorm:"-" doc:"The scopes that it shows. Once stored, whoever reads the project's documents reads them."`
	FitsPDF          bool            `json:"fitsPdf" doc:"False if some of its text is in a script that the PDF cannot show."`
	Organization     string          `json:"organization"`
	Date             store.Date      `json:"date"`
	From             *store.Date     `json:"from" gorm:"-"`
	To               *store.Date     `json:"to" gorm:"-"`
	Name             string          `json:"name"`
	Description      *string         `json:"description"`
	Status           *string         `json:"status"`
	StartsOn         *store.Date     `json:"startsOn"`
	EndsOn           *store.Date     `json:"endsOn"`
	Spending         []spending      `json:"spending" gorm:"-"`
	ApprovedExpenses []reportExpense `json:"approvedExpenses" gorm:"-"`
	TaskList         []reportTask    `json:"taskList" gorm:"-"`
}

type reportExpense struct {
	SpentOn     store.Date   `json:"spentOn"`
	Description string       `json:"description"`
	Category    *string      `json:"category"`
	Amount      money.Amount `json:"amount" gorm:"-"`
	Currency    string       `json:"currency"`
	Minor       int64        `json:"-"`
}

type reportTask struct {
	Title  string      `json:"title"`
	Status string      `json:"status"`
	DueOn  *store.Date `json:"dueOn"`
}

func permitReport(c *module.Context, need access.Need, projectID string) error {
	rights, err := c.Require(need, projectID)
	for _, scope := range reportScopes {
		if rights.Read&Projects.ScopeBit(scope) == 0 {
			return fault.OrElse(err, fault.InsufficientScope)
		}
	}
	return err
}

func readReport(c *module.Context, need access.Need, projectID string, during period) (*projectReport, error) {
	if err := permitReport(c, need, projectID); err != nil {
		return nil, err
	}
	if err := records.CheckFromTo(during.From, during.To); err != nil {
		return nil, err
	}
	details := Projects.Rows(c, detailsScope).Where(field.RowID.Is(projectID))
	found, err := records.Scan[projectReport](details, "name, description, status, starts_on, ends_on")
	if len(found) == 0 {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	report := &found[0]
	report.Reveals, report.Organization, report.Date = reportScopes, c.Tenant.NameEn, c.Today()
	report.From, report.To = store.Optional(during.From), store.Optional(during.To)
	if report.Spending, err = spendingDuring(c, projectID, during); err != nil {
		return nil, err
	}
	expenses := approvedExpenses(c, projectID).Where(during.covers(Expense.SpentOn)).OrderBy("spent_on, id")
	report.ApprovedExpenses, err = records.Scan[reportExpense](expenses,
		"spent_on, description, category, currency, amount AS minor")
	if err != nil {
		return nil, err
	}
	for i, expense := range report.ApprovedExpenses {
		report.ApprovedExpenses[i].Amount = money.Format(expense.Minor, expense.Currency)
	}
	tasks := Tasks.Rows(c).Where(Task.ProjectID.Is(projectID), sqlpart.Or(Task.DueOn.IsNull(), during.covers(Task.DueOn)))
	report.TaskList, err = records.Scan[reportTask](tasks.OrderBy("due_on NULLS LAST, id"), "title, status, due_on")
	return report, err
}

func previewReport(c *module.Context, projectID string, during period) (*projectReport, error) {
	report, err := readReport(c, Projects.ToRead(detailsScope), projectID, during)
	if err != nil {
		return nil, err
	}
	report.FitsPDF = !report.layOut(c).HasGaps
	return report, nil
}

func produceReport(c *module.Context, projectID string, during period) (name string, content []byte, err error) {
	report, err := readReport(c, Documents.Writers(), projectID, during)
	if err != nil {
		return "", nil, err
	}
	content, err = report.layOut(c).Bytes(c.Services.PublicURL + "/projects/" + projectID + "/report" + during.query())
	return "Project report " + cmp.Or(during.String(), string(report.Date)) + ".pdf", content, err
}

func keepReport(c *module.Context, file files.Upload) (records.Record, error) {
	if err := permitReport(c, Documents.Writers(), file.RecordID); err != nil {
		return records.Record{}, err
	}
	return Documents.AddUpload(c, file, records.Sharing{})
}

func (r *projectReport) period() period { return period{store.Text(r.From), store.Text(r.To)} }

func (r *projectReport) layOut(c *module.Context) *documents.Document {
	page := documents.New("Project report", c.Tx.Now)
	page.Text(r.Organization, "Project report of "+string(r.Date))
	page.Title(r.Name)
	left := "Left after approved spending: "
	if during := r.period().String(); during != "" {
		page.Text("Period: " + during)
		left = "Left after all approved spending up to the end of the period: "
	}
	page.Text(store.Text(r.Description))
	page.Table([]documents.Column{{Title: "Status", Share: 1}, {Title: "Starts", Share: 1}, {Title: "Ends", Share: 1}},
		[][]string{{store.Text(r.Status), string(store.Text(r.StartsOn)), string(store.Text(r.EndsOn))}})
	amount := func(title string) documents.Column { return documents.Column{Title: title, Share: 1, IsNumber: true} }
	for _, line := range r.Spending {
		page.Heading("Spending in " + line.Currency)
		var rows [][]string
		for _, category := range line.Categories {
			rows = append(rows, []string{cmp.Or(store.Text(category.Category), "No category"), category.Approved.Grouped(), category.Pending.Grouped()})
		}
		rows = append(rows, []string{"Total", line.Approved.Grouped(), line.Pending.Grouped()})
		page.Table([]documents.Column{{Title: "Category", Share: 2}, amount("Approved"), amount("Awaiting approval")}, rows)
		if line.Budget != nil {
			page.Text("Budget: " + line.Budget.Grouped() + ". " + left + line.Left.Grouped() + ".")
		}
	}
	var expenses, tasks [][]string
	for _, e := range r.ApprovedExpenses {
		expenses = append(expenses, []string{string(e.SpentOn), e.Description, store.Text(e.Category), e.Amount.Grouped() + " " + e.Currency})
	}
	for _, t := range r.TaskList {
		tasks = append(tasks, []string{t.Title, strings.ReplaceAll(t.Status, "_", " "), string(store.Text(t.DueOn))})
	}
	page.Heading("Approved expenses")
	page.Table([]documents.Column{{Title: "Date", Share: 0.7}, {Title: "Description", Share: 2}, {Title: "Category", Share: 0.8}, amount("Amount")}, expenses)
	page.Heading("Tasks")
	page.Table([]documents.Column{{Title: "Task", Share: 4}, {Title: "Status", Share: 1}, {Title: "Due", Share: 1}}, tasks)
	return page
}
