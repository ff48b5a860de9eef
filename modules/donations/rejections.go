package donations

import (
	"slices"
	"strings"

	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/records/approval"
	"steward/platform/store/sqlpart"
)

const (
	rejectionField = "details.rejectionReason"
	dismissedField = "details.isDismissed"
)

func mountRejections(r *httpapi.Router) {
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Fields) (records.Record, error) {
		return Donations.Show(c, c.ID("id"))
	})
	r.Group(Donations.Label)
	r.POST("donations/:id/reject", "Reject a draft", Donations.Answering(httpapi.Handle(reject)),
		httpapi.Action(Donations.Entity, "approve"), httpapi.Replay(replay), httpapi.Conditional)
	r.GET("donations/rejected", "List the rejected donations that you entered or edited, and that are not dismissed",
		httpapi.Handle(listRejected).Described(nil, Donations.ListSchema), httpapi.Action(Donations.Entity, "create"))
	Donations.MountAct(r, "resubmit", "Make a rejected donation a draft again, as it is",
		"create", "resubmitted", resubmit)
	Donations.MountAct(r, "dismiss", "Accept the rejection of a donation that you entered or edited",
		"create", "dismissed", dismiss)
}

func reject(c *httpapi.Call, rejection approval.Rejection) (records.Record, error) {
	return Donations.Act(c, approval.Rejected, func(c *httpapi.Call, stored records.Values) (records.Values, error) {
		values, err := approving.Decide(c, stored, approval.Rejected)
		return values.With(records.Values{rejectionField: rejection.Stored()}), err
	})
}

// redraft sends a gift for approval again. The reason for a rejection stays in its history.
func redraft(c *httpapi.Call, values records.Values) {
	approving.Edited(c, values)
	values[rejectionField], values[dismissedField] = nil, nil
}

func requireRejected(gift records.Values) error {
	if gift[statusField] != approval.Rejected {
		return fault.InvalidState("The donation is not rejected")
	}
	return nil
}

func resubmit(c *httpapi.Call, stored records.Values) (records.Values, error) {
	values := records.Values{approving.Editors: stored[approving.Editors]}
	redraft(c, values)
	return values, requireRejected(stored)
}

// dismiss clears its author's list without deleting anything, which few authors may.
func dismiss(c *httpapi.Call, stored records.Values) (records.Values, error) {
	if !slices.Contains(strings.Fields(stored.Text(approving.Editors)), c.UserID) {
		return nil, fault.ActionNotPermitted.WithLogDetail("only an author dismisses a rejection")
	}
	return records.Values{dismissedField: true}, requireRejected(stored)
}

func listRejected(c *httpapi.Call, query records.ListQuery) (records.Record, error) {
	return Donations.List(c, query, sqlpart.And(
		sqlpart.New("r.status = ? AND r.is_dismissed IS NULL", approval.Rejected),
		sqlpart.Contains(sqlpart.New("r.editors"), c.UserID),
		c.Access.To(Donations.Entity).Permitting(c.Viewer, "r.id", Donations.ActionBit("create"))))
}
