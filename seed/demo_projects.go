package seed

import (
	"slices"

	"steward/modules/projects"
	"steward/platform/access"
	"steward/platform/tenancy"
)

type demoProject struct {
	name, description, status string
	// budget is in whole euros, and spent in percent of it.
	budget, spent int64
	// team holds the roles whose accounts are assigned to it.
	team []string
	id   string
}

func demoProjects() []demoProject {
	return []demoProject{
		{name: "Kisumu village wells", status: "active", budget: 84_000, spent: 62, team: []string{"project_manager", "member", "partner"},
			description: "Six hand-pump wells for four villages, with a trained caretaker for each."},
		{name: "School rainwater tanks", status: "active", budget: 36_500, spent: 45, team: []string{"project_manager", "member"},
			description: "Gutters and tanks for twelve primary schools."},
		{name: "Hygiene lessons", status: "active", budget: 12_000, spent: 108, team: []string{"project_manager"},
			description: "Training for teachers, and soap for a year."},
		{name: "Mekong water filters", status: "planned", budget: 52_000, spent: 4, description: "Ceramic filters for 1,500 households."},
		{name: "Flood relief", status: "completed", budget: 25_000, spent: 96, description: "Drinking water by lorry for eight weeks."},
	}
}

func (b *ngoBuilder) addProjects() {
	b.projects = demoProjects()
	for i, project := range b.projects {
		starts, visibility := b.today.After(-200-30*i), "members"
		if project.status == "completed" {
			visibility = "tenant"
		}
		b.projects[i].id = b.add(projects.Projects, fields{
			projects.Project.Details.Name.Key:        project.name,
			projects.Project.Details.Description.Key: project.description,
			projects.Project.Details.Status.Key:      project.status,
			projects.Project.Details.Visibility.Key:  visibility,
			projects.Project.Details.StartsOn.Key:    string(starts),
			projects.Project.Details.EndsOn.Key:      string(starts.After(560 - 70*i)),
			projects.Project.Details.IsHidden.Key:    false,
			projects.Project.Budget.Amount.Key:       project.budget * 100, projects.Project.Budget.Currency.Key: "EUR",
		})
	}
}

func (b *ngoBuilder) assign(role, entity, id string) {
	b.link(tenancy.MemberTie{Kind: access.Assignment, Entity: entity, RecordID: id, Gift: tenancy.Gift{MemberID: b.accounts[role].memberID, GivenAt: b.tx.Stamp()}})
}

func (b *ngoBuilder) addProjectWork(project demoProject) {
	for _, role := range project.team {
		b.assign(role, projects.Projects.Key, project.id)
	}
	manager := b.accounts["project_manager"].userID
	for i, cost := range []struct {
		description, category, supplier string
		share                           int64
	}{
		{"Site survey", "services", "Lakeside Surveys", 10}, {"Pipes, cement and fittings", "materials", "Otieno Hardware", 35}, {"Pumps and spare parts", "equipment", "Nordvik Pumps", 25},
		{"Field team, first quarter", "staff", "", 22}, {"Lorry hire", "travel", "Achieng Transport", 8}, {"Water quality tests", "services", "County Laboratory", 3},
	} {
		expense := fields{
			projects.Expense.ProjectID.Key:   project.id,
			projects.Expense.Description.Key: cost.description,
			projects.Expense.Category.Key:    cost.category,
			projects.Expense.Currency.Key:    "EUR",
			projects.Expense.Amount.Key:      project.budget*project.spent*cost.share/100 + b.Int64N(100),
			projects.Expense.SpentOn.Key:     string(b.today.After(-150 + 28*i)),
			projects.Expense.Status.Key:      "approved",
			projects.Expense.EnteredBy.Key:   manager,
			projects.Expense.Editors.Key:     manager,
			projects.Expense.DecidedBy.Key:   b.accounts["finance_officer"].userID,
		}
		if i == 5 && project.status != "completed" {
			expense[projects.Expense.Status.Key], expense[projects.Expense.DecidedBy.Key] = "draft", nil
		}
		b.addRow(projects.Expenses, expense.With(projects.Expense.Supplier.To(cost.supplier)))
	}
	if slices.Contains(project.team, "partner") {
		partner := b.accounts["partner"].userID
		b.addRow(projects.Expenses, fields{
			projects.Expense.ProjectID.Key:       project.id,
			projects.Expense.Description.Key:     "Fuel for the drilling rig",
			projects.Expense.Category.Key:        "travel",
			projects.Expense.Currency.Key:        "EUR",
			projects.Expense.Amount.Key:          int64(18_450),
			projects.Expense.SpentOn.Key:         string(b.today.After(-6)),
			projects.Expense.EnteredBy.Key:       partner,
			projects.Expense.Editors.Key:         partner,
			projects.Expense.Status.Key:          "rejected",
			projects.Expense.DecidedBy.Key:       b.accounts["finance_officer"].userID,
			projects.Expense.RejectionReason.Key: "Please attach the fuel station's receipt.",
		})
	}
	for i, title := range []string{"Agree the sites with the community", "Order the materials", "Send photos to the funder", "Train the caretakers", "Write the final report"} {
		task := fields{
			projects.Task.ProjectID.Key: project.id,
			projects.Task.Title.Key:     title,
			projects.Task.Status.Key:    []string{"done", "done", "in_progress", "open", "open"}[i],
			projects.Task.DueOn.Key:     string(b.today.After(-44 + 20*i)),
		}
		if project.status == "completed" {
			task[projects.Task.Status.Key] = "done"
		}
		if len(project.team) > 0 {
			task[projects.Task.AssigneeID.Key] = b.accounts[project.team[i%len(project.team)]].memberID
		}
		b.addRow(projects.Tasks, task)
	}
	b.addRow(projects.Notes, fields{
		projects.Note.ProjectID.Key: project.id,
		projects.Note.AuthorID.Key:  manager,
		projects.Note.Body.Key:      "Met the local committee. They ask that work stops during the harvest.",
	})
}
