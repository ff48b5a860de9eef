package donations

import (
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/approval"
)

func reject(c *module.Context, target records.Target, rejection approval.Rejection) (records.Record, error) {
	decide := func(c *module.Context, stored records.Values) (records.Values, error) {
		values, err := approving.Decide(c, stored, approval.Rejected)
		return values.With(Donation.Details.RejectionReason.To(rejection.Text())), err
	}
	return Donations.Act(c, target, records.Step{Name: approval.Rejected, Need: deciding, Decide: decide})
}

// redraft sends a gift for approval again. The reason for a rejection stays in its history.
func redraft(c *module.Context, values records.Values) {
	approving.Edited(c, values)
	Donation.Details.RejectionReason.Clear(values)
	Donation.Details.IsDismissed.Clear(values)
}

// asDraft returns what redraft would change on a stored gift.
func asDraft(c *module.Context, gift records.Values) records.Values {
	values := records.Values{}
	approving.Editors.Copy(values, gift)
	redraft(c, values)
	return values
}

func requireRejected(gift records.Values) error {
	if Donation.Details.Status.Get(gift) != approval.Rejected {
		return fault.InvalidState(textDonationNotRejected)
	}
	return nil
}

func resubmit(c *module.Context, stored records.Values) (records.Values, error) {
	return asDraft(c, stored), requireRejected(stored)
}

// dismiss clears its author's list without deleting anything, which few authors may.
func dismiss(c *module.Context, stored records.Values) (records.Values, error) {
	if !approving.IsEditor(c, stored) {
		return nil, fault.ActionNotPermitted.WithLogDetail("only an author dismisses a rejection")
	}
	return Donation.Details.IsDismissed.To(true), requireRejected(stored)
}

func listRejected(c *module.Context, query records.ListQuery) (records.Record, error) {
	own := Donations.Rows(c, detailsScope).Permitted(creating).
		Where(Donation.Details.Status.Is(approval.Rejected), Donation.Details.IsDismissed.IsNull(), approving.EditedBy(c))
	return Donations.ListAmong(c, query, own)
}
