package projects

import (
	"cmp"

	"steward/platform/access"
	"steward/platform/base/schema"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/records"
	"steward/platform/records/approval"
)

func routes(r *httpapi.Router) {
	recordapi.MountStep(r, Projects, "hide", "Hide a project from those who see it only while it is visible",
		records.Step{Name: hiddenStep, Need: Projects.To("hide"), Decide: settingHidden(true)})
	recordapi.MountStep(r, Projects, "show", "Show a hidden project again",
		records.Step{Name: shownStep, Need: Projects.To("hide"), Decide: settingHidden(false)})
	memberRoutes(r)
	r.GET("projects/portfolio", "List projects with their budget, spending and tasks",
		httpapi.Run(readPortfolio), httpapi.Needs(Projects.ToRead(detailsScope)), httpapi.Aggregate)
	r.GET("projects/:id/spending", "List a project's budget against its spending, by currency",
		httpapi.RunOn(listSpending), httpapi.Needs(Expenses.Readers()), httpapi.Aggregate)
	reportRoutes(r)
	expenseRoutes(r)
	recordapi.MountAcross(r, Tasks, "tasks", "List the tasks of all projects")
	r.GET("tasks/mine", "List your own tasks that are not done",
		httpapi.Run(listMyTasks).Described(nil, Tasks.ListSchema), httpapi.Needs(Tasks.Readers()))
	supplierLinkRoutes(r)
	vendorRoutes(r)
}

func memberRoutes(r *httpapi.Router) {
	const one = "projects/:id/members/:memberId"
	assigners := httpapi.Needs(assigning)
	add := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (colleague, error) {
		return addMember(c.Context, c.ID("id"), c.ID("memberId"))
	})
	remove := httpapi.Handle(func(c *httpapi.Call, none httpapi.None) (httpapi.None, error) {
		return none, removeMember(c.Context, c.ID("id"), c.ID("memberId"))
	})
	r.GET("projects/:id/members", "List the members of a project",
		httpapi.RunOn(listMembers), httpapi.Needs(Projects.ToRead(detailsScope)), httpapi.Aggregate)
	r.GET("projects/:id/assignable-members", "List who could be added to a project",
		httpapi.RunOn(listAssignable), assigners, httpapi.Aggregate)
	r.PUT(one, "Add a member to a project", add, assigners, httpapi.Aggregate)
	r.DELETE(one, "Remove a member from a project", remove, assigners)
}

func reportRoutes(r *httpapi.Router) {
	const path = "projects/:id/report"
	readers, writers, ofPeriod := Projects.ToRead(detailsScope), Documents.Writers(), schema.For[period](schema.Input)
	preview := httpapi.Handle(func(c *httpapi.Call, _ httpapi.None) (*projectReport, error) {
		during, err := askedPeriod(c, readers)
		if err != nil {
			return nil, err
		}
		return previewReport(c.Context, c.ID("id"), during)
	})
	produce := func(c *httpapi.Call) (string, []byte, error) {
		during, err := askedPeriod(c, writers)
		if err != nil {
			return "", nil, err
		}
		return produceReport(c.Context, c.ID("id"), during)
	}
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (records.Record, error) {
		return Documents.Show(c.Context, c.ResultID)
	})
	r.GET(path, "Read what a project's report would say",
		preview.WithQuery(ofPeriod), httpapi.Needs(readers), httpapi.Aggregate)
	r.POST(path, "Generate a project's report, and keep it among its documents",
		httpapi.Run(keepReport).WithQuery(ofPeriod).Described(nil, Documents.RowSchema),
		httpapi.Needs(writers), httpapi.Produces(produce), httpapi.Creates, httpapi.Replay(replay))
}

// askedPeriod reports a refusal of the report before a malformed period.
func askedPeriod(c *httpapi.Call, need access.Need) (asked period, _ error) {
	if err := c.DecodeKnownQuery(&asked); err != nil {
		return asked, cmp.Or(permitReport(c.Context, need, c.ID("id")), err)
	}
	return asked, nil
}

func expenseRoutes(r *httpapi.Router) {
	readers, writers := httpapi.Needs(Expenses.Readers()), httpapi.Needs(Expenses.Writers())
	recordapi.MountAcross(r, Expenses, "expenses", "List the expenses of all projects")
	r.GET("expenses/lookalikes", "List the expenses with a supplier, reference and amount",
		httpapi.Run(listLookalikes).Described(nil, Expenses.ListSchema), readers)

	recordapi.MountRowStep(r, Expenses, "approve", "Approve an expense",
		records.Step{Name: approval.Approved, Need: deciding, Decide: approve})
	r.POST(Expenses.Path()+"/:childId/reject", "Reject an expense",
		recordapi.RunOnTarget(reject).Described(nil, Expenses.RowSchema),
		httpapi.Needs(deciding), recordapi.ShowRowAgain(Expenses), httpapi.Conditional)
	r.GET("expenses/rejected", "List the rejected expenses that you entered or edited, and that are not dismissed",
		httpapi.Run(listRejected).Described(nil, Expenses.ListSchema), writers)
	recordapi.MountRowStep(r, Expenses, "resubmit", "Make a rejected expense a draft again, as it is",
		records.Step{Name: resubmittedStep, Need: Expenses.Writers(), Decide: resubmit})
	recordapi.MountRowStep(r, Expenses, "dismiss", "Accept the rejection of an expense that you entered or edited",
		records.Step{Name: dismissedStep, Need: Expenses.Writers(), Decide: dismiss})

	// The answer has no body, but has the tag that the expense's next edit needs.
	remove := httpapi.Handle(func(c *httpapi.Call, none httpapi.None) (httpapi.None, error) {
		expense, err := deleteReceipt(c.Context, recordapi.Target(c))
		tag, _ := expense.Tags()
		c.Header().Set("ETag", tag)
		return none, err
	})
	receipt := Expenses.Path() + "/:childId/receipt"
	r.GET(receipt, "Download the receipt of an expense", recordapi.RunByTarget(getReceipt), readers)
	r.PUT(receipt, "Upload the receipt of an expense",
		recordapi.RunOnTarget(putReceipt).Described(nil, Expenses.RowSchema), writers, httpapi.Conditional)
	r.DELETE(receipt, "Delete the receipt of an expense", remove, writers, httpapi.Conditional)
}
