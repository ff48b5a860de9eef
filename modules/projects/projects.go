package projects

import (
	"steward/platform/access"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

const (
	detailsScope   = "details"
	budgetScope    = "budget"
	expensesScope  = "expenses"
	tasksScope     = "tasks"
	notesScope     = "notes"
	documentsScope = "documents"
)

type project struct {
	Details struct {
		Name        field.Text `label:"Name" is:"required,name,column"`
		Description field.Text `label:"Description" is:"long"`
		Status      field.Text `label:"Status" is:"column" suggest:"planned active paused completed cancelled"`
		StartsOn    field.Date `label:"Starts on" is:"column"`
		EndsOn      field.Date `label:"Ends on" is:"column" after:"startsOn"`
		Visibility  field.Text `label:"Open to" options:"members tenant" default:"members"`
		IsHidden    field.Bool `label:"Hidden" is:"readonly" default:"false"`
	} `label:"Details" about:"What the project is, its dates, and its members."`
	Budget struct {
		Amount   field.Money `label:"Budget" is:"zero,column"`
		Currency field.Text  `label:"Currency" is:"currency"`
	} `label:"Budget" about:"What the project may spend."`
	Expenses  struct{} `label:"Expenses" about:"Spending, its receipts, and suppliers' links."`
	Documents struct{} `label:"Documents" about:"Uploaded files, and generated reports, which show the budget, expenses and tasks."`
	Tasks     struct{} `label:"Tasks" about:"What is to be done, by whom and when."`
	Notes     struct{} `label:"Notes" about:"The project's log."`
	Others    records.Others
}

// Project names the fields of a project.
var Project = field.Declare[project]()

var assigned = access.Assigned("projects")

var visible = access.Reach{
	Key: "visible", Label: "Projects that are not hidden, and are assigned to them or open to everyone", From: assigned.From,
	Because:    "the project is not hidden, and is assigned to them or open to everyone",
	BecauseNot: "the project is hidden, or is neither assigned to them nor open to everyone",
	Select: func(viewer access.Viewer) sqlpart.Part {
		return sqlpart.Concat("SELECT id FROM ", records.Unguarded("projects", "a reach finds the projects that are not hidden"),
			" shown WHERE NOT is_hidden AND (visibility = 'tenant' OR id IN (", assigned.Select(viewer), "))")
	},
}

// Projects are what an NGO does. The migration that makes their tables repeats these reaches as policies.
var Projects = records.Define[project](
	records.Names{Key: "projects", Module: "projects", Label: "Projects", Noun: "project"},
	records.Personal,
	records.Action("hide", "Hide and show", records.Writes(detailsScope)),
	records.Action("assign", "Manage members", records.Writes(detailsScope)),
	records.Action("approve", "Approve expenses", records.Reads(expensesScope)),
	records.Reaches(assigned, visible),
	records.Policies(map[string]string{"approve": expensesScope}),
)

var (
	assigning = Projects.To("assign")
	deciding  = Projects.To("approve")
)

// The steps that code takes on a project and its rows, beside an approval and a rejection.
const (
	hiddenStep      = "hidden"
	shownStep       = "shown"
	resubmittedStep = "resubmitted"
	dismissedStep   = "dismissed"
	issuedStep      = "issued"
	revokedStep     = "revoked"
	submittedStep   = "submitted"
)

// Documents are a project's files.
var Documents = defineDocuments()

func settingHidden(isHidden bool) func(*module.Context, records.Values) (records.Values, error) {
	return func(*module.Context, records.Values) (records.Values, error) {
		return Project.Details.IsHidden.To(isHidden), nil
	}
}

type ofProject struct {
	ProjectID   field.ID   `label:"Project" ref:"projects"`
	ProjectName field.Text `label:"Project" nameOf:"projectId"`
}
