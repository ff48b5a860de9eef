package donations

import (
	"slices"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/base/strict"
	"steward/platform/httpapi"
	"steward/platform/httpapi/recordapi"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/store/sqlpart"
)

const (
	rejectionField = "details.rejectionReason"
	dismissedField = "details.isDismissed"
)

func mountRejections(r *httpapi.Router) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ strict.Fields) (records.Record, error) {
		return Donations.Show(c.Context, c.Need(), c.ID("id"))
	})
	r.Group(Donations.Label)
	r.POST("donations/:id/reject", "Reject a draft", recordapi.Answering(Donations, httpapi.Handle(reject)),
		httpapi.Needs(Donations.To("approve")), httpapi.Replay(replay), httpapi.Conditional)
	r.GET("donations/rejected", "List the rejected donations that you entered or edited, and that are not dismissed",
		httpapi.Run(listRejected).Described(nil, Donations.ListSchema), httpapi.Needs(Donations.To("create")))
	recordapi.MountStep(r, Donations, "resubmit", "Make a rejected donation a draft again, as it is",
		records.Step{Name: "resubmitted", Need: Donations.To("create"), Decide: resubmit})
	recordapi.MountStep(r, Donations, "dismiss", "Accept the rejection of a donation that you entered or edited",
		records.Step{Name: "dismissed", Need: Donations.To("create"), Decide: dismiss})
}

func reject(c *httpapi.Call, rejection approval.Rejection) (records.Record, error) {
	return Donations.Act(c.Context, recordapi.Target(c), records.Step{Name: approval.Rejected, Need: c.Need(), Decide: func(c *module.Context, stored records.Values) (records.Values, error) {
		values, err := approving.Decide(c, stored, approval.Rejected)
		return values.With(records.Values{records.At(rejectionField): rejection.Stored()}), err
	}})
}

// redraft sends a gift for approval again. The reason for a rejection stays in its history.
func redraft(c *module.Context, values records.Values) {
	approving.Edited(c, values)
	values[records.At(rejectionField)], values[records.At(dismissedField)] = nil, nil
}

func requireRejected(gift records.Values) error {
	if gift[records.At(statusField)] != approval.Rejected {
		return fault.InvalidState("The donation is not rejected")
	}
	return nil
}

func resubmit(c *module.Context, stored records.Values) (records.Values, error) {
	values := records.Values{approving.Editors.Key: stored[approving.Editors.Key]}
	redraft(c, values)
	return values, requireRejected(stored)
}

// dismiss clears its author's list without deleting anything, which few authors may.
func dismiss(c *module.Context, stored records.Values) (records.Values, error) {
	if !slices.Contains(strings.Fields(stored.Text(approving.Editors.Key)), c.UserID) {
		return nil, fault.ActionNotPermitted.WithLogDetail("only an author dismisses a rejection")
	}
	return records.Values{records.At(dismissedField): true}, requireRejected(stored)
}

func listRejected(c *module.Context, query records.ListQuery) (records.Record, error) {
	return Donations.ListAmong(c, query, Donations.Rows(c, detailsScope).Where(sqlpart.And(
		sqlpart.New("r.status = ? AND r.is_dismissed IS NULL", approval.Rejected),
		sqlpart.Contains(sqlpart.New("r.editors"), c.UserID),
		c.Access.To(Donations.Entity).Permitting(c.Viewer, "r.id", Donations.ActionBit("create")))))
}
