package donations

import (
	"steward/platform/base/schema"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/records"
	"steward/platform/records/approval"
)

func routes(r *httpapi.Router) {
	lifeCycleRoutes(r)
	r.GET("donations/approvals", "List the drafts that you may decide, oldest first",
		httpapi.Run(listApprovals).Described(nil, approvalQueue.ListSchema), httpapi.Needs(deciding))
	rejectionRoutes(r)
	batchRoutes(r)
	reportRoutes(r)
	receiptRoutes(r)
}

func lifeCycleRoutes(r *httpapi.Router) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (records.Record, error) {
		if _, err := c.Require(refunding, c.ID("id")); err != nil {
			return records.Record{}, err
		}
		return Refunds.Show(c.Context, c.ResultID)
	})
	recordapi.MountStep(r, Donations, "approve", "Approve a draft",
		records.Step{Name: approval.Approved, Need: deciding, Decide: approve})
	recordapi.MountStep(r, Donations, "post", "Post an approved donation, and issue its receipt",
		records.Step{Name: posted, Need: posting, Decide: post})
	recordapi.MountStep(r, Donations, "reissue-receipt", "Replace a receipt with one that has today's names and addresses",
		records.Step{Name: reissuedStep, Need: posting, Decide: reissue})
	r.POST(Refunds.Path(), "Refund all or part of a posted donation",
		recordapi.RunOnTarget(refund).Described(nil, Refunds.RowSchema),
		httpapi.Needs(refunding), httpapi.Creates, httpapi.Replay(replay))
}

func rejectionRoutes(r *httpapi.Router) {
	r.POST("donations/:id/reject", "Reject a draft", recordapi.Answering(Donations, recordapi.RunOnTarget(reject)),
		httpapi.Needs(deciding), recordapi.ShowAgain(Donations), httpapi.Conditional)
	r.GET("donations/rejected", "List the rejected donations that you entered or edited, and that are not dismissed",
		httpapi.Run(listRejected).Described(nil, Donations.ListSchema), httpapi.Needs(creating))
	recordapi.MountStep(r, Donations, "resubmit", "Make a rejected donation a draft again, as it is",
		records.Step{Name: resubmittedStep, Need: creating, Decide: resubmit})
	recordapi.MountStep(r, Donations, "dismiss", "Accept the rejection of a donation that you entered or edited",
		records.Step{Name: dismissedStep, Need: creating, Decide: dismiss})
}

func batchRoutes(r *httpapi.Router) {
	body := func(registry *schema.Registry) *schema.Schema {
		batch := schema.For[donationBatch](schema.Input)(registry)
		registry.Resolve(batch).Properties["donations"].Items = Donations.CreateSchema(registry)
		return batch
	}
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (enteredBatch, error) {
		return showBatch(c.Context, c.ResultID)
	})
	r.POST("donations/batches", "Enter drafts that must match an expected count and total, all or none",
		httpapi.Run(enterBatch).Described(body, nil),
		httpapi.Needs(creating), httpapi.Aggregate, httpapi.Creates, httpapi.Replay(replay))
}

func reportRoutes(r *httpapi.Router) {
	readers, pledgeReaders := httpapi.Needs(reading), httpapi.Needs(Pledges.ToRead(detailsScope))
	r.Group("Donation reports")
	r.GET("donations/summary", "Total the posted donations that you read, net of refunds",
		httpapi.Run(summarise), readers, httpapi.Aggregate)
	r.GET("donations/lapsed-donors", "List the donors who have given, but not lately",
		httpapi.Run(listLapsed), httpapi.Needs(Donations.ToRead(donorScope)), httpapi.Aggregate)
	r.GET("donations/journal", "Export a journal for the accountant", httpapi.Run(exportJournal), httpapi.Needs(exporting))
	r.Group(Funds.Label)
	r.GET("funds/:id/balance", "Read what a fund has received, spent and has left",
		httpapi.RunByID(readFundBalance), readers, httpapi.Aggregate)
	r.Group(Campaigns.Label)
	r.GET("campaigns/:id/progress", "Read how far a campaign has come to its goal",
		httpapi.RunByID(readProgress), readers, httpapi.Aggregate)
	r.Group(Pledges.Label)
	r.GET("pledges/:id/schedule", "Read a pledge's instalments, and what is paid of them",
		httpapi.RunByID(readSchedule), pledgeReaders, httpapi.Aggregate)
	r.GET("pledges/overdue", "List the pledges that are behind, longest first",
		httpapi.Run(listOverduePledges), pledgeReaders, httpapi.Aggregate)
}
