package tenancy

import (
	"slices"
	"time"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

var errSelfGain = fault.DelegationExceeded(textSelfGain)

// RefuseSelfGain refuses work that would give the caller more levels, under any profile, now or
// later, on a record whose cover it changes from before to after.
func (c *Caller) RefuseSelfGain(now time.Time, entity *access.Entity, before, after access.Bits) error {
	gains := func(p probe) bool { return !p.access.To(entity).On(before).Includes(p.access.To(entity).On(after)) }
	if !c.Access.IsOwner() && slices.ContainsFunc(c.probes(now, nil), gains) {
		return errSelfGain
	}
	return nil
}

// WithoutGainOn runs work that may change which reaches cover one record, under RefuseSelfGain.
func (c *Caller) WithoutGainOn(tx *store.Tx, entity *access.Entity, recordID string, work func() error) error {
	before, err := c.CoverOf(tx, entity, recordID)
	if err != nil {
		return err
	}
	if err := work(); err != nil {
		return err
	}
	after, err := c.CoverOf(tx, entity, recordID)
	if err != nil {
		return err
	}
	return c.RefuseSelfGain(tx.Now, entity, before, after)
}

// WithoutSelfGain runs everyday work that gives reach, such as placing a student in a class,
// and refuses it if the caller would gain a level on some record under any of their profiles.
// boundaries lists the coming days on which reaches change, since a link that starts next week
// must not slip through.
func (c *Caller) WithoutSelfGain(tx *store.Tx, boundaries func() ([]store.Date, error), work func() error) error {
	if c.Access.IsOwner() {
		return work()
	}
	// Every narrow reach that such work widens starts from a tie, and most office staff have none.
	if ties, err := tx.Count(sqlpart.New("{member_ties} tie WHERE member_id = ?", c.MemberID)); err != nil {
		return err
	} else if ties == 0 {
		return work()
	}
	days, err := boundaries()
	if err != nil {
		return err
	}
	probes := c.probes(tx.Now, days)
	before := make([]levels, len(probes))
	for i, probe := range probes {
		if before[i], err = probe.levels(tx); err != nil {
			return err
		}
	}
	if err := work(); err != nil {
		return err
	}
	for i, probe := range probes {
		after, err := probe.levels(tx)
		if err != nil {
			return err
		}
		for record, rights := range after {
			if !before[i][record].Includes(rights) {
				return errSelfGain
			}
		}
	}
	return nil
}

// probe is the caller under one profile at one moment.
type probe struct {
	viewer access.Viewer
	access *access.Access
}

type entityRecord struct {
	entity *access.Entity
	id     string
}

// levels holds what narrow reaches add on each record.
type levels map[entityRecord]access.Rights

func (c *Caller) probes(now time.Time, days []store.Date) []probe {
	subject := c.Access.Subject
	moments := append(subject.Changes(now), now)
	for _, day := range days {
		start, err := time.ParseInLocation(time.DateOnly, string(day), c.Tenant.location)
		if err == nil && store.DateOf(start) != day {
			start = start.Add(time.Hour) // A clock change skipped this midnight.
		}
		if start.After(now) {
			moments = append(moments, start)
		}
	}
	slices.SortFunc(moments, time.Time.Compare)
	var probes []probe
	for _, moment := range slices.CompactFunc(moments, time.Time.Equal) {
		viewer := access.Viewer{MemberID: c.MemberID, Today: string(store.DateOf(c.Tenant.In(moment)))}
		for _, profile := range subject.Profiles(moment) {
			probes = append(probes, probe{viewer, access.Compile(subject, profile, moment)})
		}
	}
	return probes
}

func (p probe) levels(tx *store.Tx) (levels, error) {
	found := levels{}
	for _, entity := range p.access.Subject.RoleSet.Catalog.Entities {
		granted := p.access.To(entity)
		for i, reach := range entity.Reaches {
			if !granted.Narrow.Has(i) {
				continue
			}
			ids, err := store.Column[string](tx, reach.IDs(p.viewer))
			if err != nil {
				return nil, err
			}
			for _, id := range ids {
				found[entityRecord{entity, id}] = found[entityRecord{entity, id}].Plus(granted.Through(i).Minus(granted.Through(0)))
			}
		}
	}
	return found, nil
}
