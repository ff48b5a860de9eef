package donors

import (
	"slices"

	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
	"steward/platform/tenancy"
)

const distinctions = "donor_distinctions"

func mountMerging(r *httpapi.Router) {
	const judged = "donors/:id/not-duplicates/:otherId"
	mergers := httpapi.Action(Donors.Entity, "merge")
	replay := httpapi.Handle(func(c *httpapi.Call, _ httpapi.Fields) (records.Record, error) { return Donors.Show(c, c.ID("id")) })
	r.Group(Donors.Label)
	r.GET("donors/duplicates", "List pairs that may be one donor, likeliest first", httpapi.Handle(listDuplicates), mergers, httpapi.Aggregate)
	r.GET("donors/lookalikes", "List the donors whom you read that a new one may repeat, likeliest first",
		httpapi.Handle(listLookalikes), httpapi.Action(Donors.Entity, "create"), httpapi.Aggregate)
	r.GET("donors/:id/merge-preview/:otherId", "Read this donor as merging the other into it would leave it",
		Donors.Answering(httpapi.Handle(previewMerge)), mergers)
	r.GET("donors/:id/assignees", "List the members to whom a donor is assigned",
		httpapi.Handle(listAssignees), mergers, httpapi.Aggregate)
	r.PUT(judged, "Remember that two donors are not the same", httpapi.Handle(distinguish), mergers, httpapi.Aggregate)
	r.DELETE(judged, "Forget that two donors are not the same", httpapi.Handle(forgetDistinction), mergers)
	r.POST("donors/:id/merge", "Merge a duplicate into this donor", Donors.Answering(httpapi.Handle(merge)), mergers, httpapi.Replay(replay), httpapi.Conditional)
}

type distinction struct {
	FirstID  string `json:"firstId" format:"uuid"`
	SecondID string `json:"secondId" format:"uuid"`
}

func distinctionOf(a, b string) distinction { return distinction{min(a, b), max(a, b)} }

func (d distinction) row() store.Values {
	return store.Values{"first_id": d.FirstID, "second_id": d.SecondID}
}

func permitPair(c *httpapi.Call) (pair distinction, err error) {
	if pair = distinctionOf(c.ID("id"), c.ID("otherId")); pair.FirstID == pair.SecondID {
		return pair, fault.Invalid("otherId", "must be the id of another donor")
	}
	if _, err = c.PermitID(c.ID("id")); err == nil {
		_, err = c.PermitID(c.ID("otherId"))
	}
	return pair, err
}

func (d distinction) audit(c *httpapi.Call, event string) error {
	return c.Audit(audit.Event{Name: event, Entity: Donors.Key, RecordIDs: []string{d.FirstID, d.SecondID}})
}

func distinguish(c *httpapi.Call, _ httpapi.None) (distinction, error) {
	pair, err := permitPair(c)
	if err != nil {
		return pair, err
	}
	if added, err := c.Tx.InsertNew(distinctions, pair.row()); !added || err != nil {
		return pair, err
	}
	return pair, pair.audit(c, "donors.distinguished")
}

func forgetDistinction(c *httpapi.Call, _ httpapi.None) (none httpapi.None, err error) {
	pair, err := permitPair(c)
	if err != nil {
		return none, err
	}
	if found, err := c.Tx.Delete(distinctions, sqlpart.New("first_id = ? AND second_id = ?", pair.FirstID, pair.SecondID)); found == 0 {
		return none, fault.OrElse(err, fault.NotFound)
	}
	return none, pair.audit(c, "donors.distinction_forgotten")
}

type mergeOrder struct {
	DuplicateID     store.ID `json:"duplicateId" validate:"required" doc:"It is deleted, and all that referred to it refers to this donor."`
	MoveAssignments bool     `json:"moveAssignments" doc:"Assigns this donor to those who had the duplicate. It is not the default, since anyone who creates donors can make a duplicate."`
	EndPortalAccess bool     `json:"endPortalAccess" doc:"Unlinks the accounts of both, and withdraws invites to either. Without it such a merge is 409."`
}

func merge(c *httpapi.Call, order mergeOrder) (none records.Record, err error) {
	kept, other := c.ID("id"), string(order.DuplicateID)
	if _, err := c.PermitID(kept); err != nil {
		return none, err
	}
	if _, err := c.PermitID(other); other == kept || fault.As(err) == fault.NotFound {
		return none, fault.Invalid("duplicateId", "must be the id of another donor")
	} else if err != nil {
		return none, err
	}
	for _, step := range []func(c *httpapi.Call, kept, other string) error{order.settleAssignments, order.settlePortal, moveDistinctions} {
		if err := step(c, kept, other); err != nil {
			return none, err
		}
	}
	return Donors.Merge(c, other, combine)
}

// settleAssignments keeps a fundraiser from taking over a donor by merging them with one of their own.
func (o mergeOrder) settleAssignments(c *httpapi.Call, kept, other string) error {
	var covers [2]access.Bits
	for i, id := range []string{kept, other} {
		var err error
		if covers[i], err = c.CoverOf(c.Tx, Donors.Entity, id); err != nil {
			return err
		}
	}
	after := covers[0]
	if o.MoveAssignments {
		after |= covers[1]
	}
	// Whatever is reached through a donor has the donors' own reaches, in their order.
	for _, entity := range c.Env.Tenancy.Catalog.Entities {
		if len(entity.Reaches) > 1 && entity.Reaches[1].From.Entity == Donors.Key {
			if err := c.RefuseSelfGain(c.Tx.Now, entity, covers[0]&covers[1], after); err != nil {
				return err
			}
		}
	}
	if !o.MoveAssignments {
		return nil
	}
	return tenancy.MoveAssignments(c.Tx, c.Actor, Donors.Key, other, kept)
}

// settlePortal lets no account come to see a record that it could not see before. If the two are
// one person, an administrator links the account again, under the rules of delegation.
func (o mergeOrder) settlePortal(c *httpapi.Call, kept, other string) error {
	first, err := tenancy.OwnersOf(c.Tx, Donors.Key, kept)
	if err != nil {
		return err
	}
	second, err := tenancy.OwnersOf(c.Tx, Donors.Key, other)
	if err != nil || (slices.Equal(first.MemberIDs, second.MemberIDs) && len(first.Invites)+len(second.Invites) == 0) {
		return err
	}
	if !o.EndPortalAccess {
		return fault.Conflict("One of these donors has portal access, which the merge would extend to the other's gifts").
			At("endPortalAccess", "must be true to merge them; an administrator can then link the right account again")
	}
	if err := tenancy.Disown(c.Tx, c.Actor, Donors.Key, kept); err != nil {
		return err
	}
	return tenancy.Disown(c.Tx, c.Actor, Donors.Key, other)
}

func moveDistinctions(c *httpapi.Call, kept, other string) error {
	ids, err := store.Column[string](c.Tx, sqlpart.New(
		"SELECT first_id FROM {donor_distinctions} d WHERE second_id = ? UNION SELECT second_id FROM {donor_distinctions} d WHERE first_id = ?", other, other))
	for _, id := range ids {
		if id != kept && err == nil {
			_, err = c.Tx.InsertNew(distinctions, distinctionOf(kept, id).row())
		}
	}
	return err
}
