package seed

import (
	"slices"

	"steward/modules/projects"
	"steward/platform/access"
	"steward/platform/records"
	"steward/platform/records/field"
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
			records.At("details.name"): project.name, records.At("details.description"): project.description, records.At("details.status"): project.status, records.At("details.visibility"): visibility,
			records.At("details.startsOn"): string(starts), records.At("details.endsOn"): string(starts.After(560 - 70*i)), records.At("details.isHidden"): false,
			records.At("budget.amount"): project.budget * 100, records.At("budget.currency"): "EUR",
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
			records.At("projectId"): project.id, records.At("description"): cost.description, records.At("category"): cost.category, records.At("supplier"): field.Stored(cost.supplier), records.At("currency"): "EUR",
			records.At("amount"): project.budget*project.spent*cost.share/100 + b.Int64N(100), records.At("spentOn"): string(b.today.After(-150 + 28*i)),
			records.At("status"): "approved", records.At("enteredBy"): manager, records.At("editors"): manager, records.At("decidedBy"): b.accounts["finance_officer"].userID,
		}
		if i == 5 && project.status != "completed" {
			expense[records.At("status")], expense[records.At("decidedBy")] = "draft", nil
		}
		b.addRow(projects.Expenses, expense)
	}
	if slices.Contains(project.team, "partner") {
		partner := b.accounts["partner"].userID
		b.addRow(projects.Expenses, fields{
			records.At("projectId"): project.id, records.At("description"): "Fuel for the drilling rig", records.At("category"): "travel", records.At("currency"): "EUR",
			records.At("amount"): int64(18_450), records.At("spentOn"): string(b.today.After(-6)), records.At("enteredBy"): partner, records.At("editors"): partner,
			records.At("status"): "rejected", records.At("decidedBy"): b.accounts["finance_officer"].userID,
			records.At("rejectionReason"): "Please attach the fuel station's receipt.",
		})
	}
	for i, title := range []string{"Agree the sites with the community", "Order the materials", "Send photos to the funder", "Train the caretakers", "Write the final report"} {
		task := fields{records.At("projectId"): project.id, records.At("title"): title, records.At("status"): []string{"done", "done", "in_progress", "open", "open"}[i], records.At("dueOn"): string(b.today.After(-44 + 20*i))}
		if project.status == "completed" {
			task[records.At("status")] = "done"
		}
		if len(project.team) > 0 {
			task[records.At("assigneeId")] = b.accounts[project.team[i%len(project.team)]].memberID
		}
		b.addRow(projects.Tasks, task)
	}
	b.addRow(projects.Notes, fields{records.At("projectId"): project.id, records.At("authorId"): manager, records.At("body"): "Met the local committee. They ask that work stops during the harvest."})
}
