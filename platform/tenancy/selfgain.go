package tenancy

import (
	"slices"
	"time"

	"steward/platform/access"
	"steward/platform/fault"
	"steward/platform/sqlpart"
	"steward/platform/store"
)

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
			if !before[i][record].Plus(probe.everywhere(record.entity)).Includes(rights) {
				return fault.DelegationExceeded("This would widen your own access; ask someone else to do it")
			}
		}
	}
	return nil
}

// probe is the caller at one moment, under all their profiles at once.
type probe struct {
	viewer   access.Viewer
	profiles []*access.Access
}

type entityRecord struct {
	entity *access.Entity
	id     string
}

// levels holds what narrow reaches give on each record.
type levels map[entityRecord]access.Rights

func (c *Caller) probes(now time.Time, days []store.Date) []probe {
	subject := c.Access.Subject
	moments := append(subject.Changes(now), now)
	for _, day := range days {
		if start, err := time.ParseInLocation(time.DateOnly, string(day), c.Tenant.location); err == nil && start.After(now) {
			// Noon, since a clock change can make midnight fall on the day before.
			moments = append(moments, start.Add(12*time.Hour))
		}
	}
	slices.SortFunc(moments, time.Time.Compare)
	var probes []probe
	for _, moment := range slices.CompactFunc(moments, time.Time.Equal) {
		p := probe{viewer: access.Viewer{MemberID: c.MemberID, Today: string(store.DateOf(c.Tenant.In(moment)))}}
		for _, profile := range subject.Profiles(moment) {
			p.profiles = append(p.profiles, access.Compile(subject, profile, moment))
		}
		probes = append(probes, p)
	}
	return probes
}

func (p probe) through(entity *access.Entity, reach int) (rights access.Rights) {
	for _, compiled := range p.profiles {
		rights = rights.Plus(compiled.To(entity).Through(reach))
	}
	return rights
}

func (p probe) everywhere(entity *access.Entity) access.Rights { return p.through(entity, 0) }

func (p probe) levels(tx *store.Tx) (levels, error) {
	found := levels{}
	for _, entity := range p.profiles[0].Subject.Book.Catalog.Entities {
		for reach := 1; reach < len(entity.Reaches); reach++ {
			rights := p.through(entity, reach)
			if p.everywhere(entity).Includes(rights) {
				continue
			}
			ids, err := store.Column[string](tx, entity.Reaches[reach].IDs(p.viewer))
			if err != nil {
				return nil, err
			}
			for _, id := range ids {
				found[entityRecord{entity, id}] = found[entityRecord{entity, id}].Plus(rights)
			}
		}
	}
	return found, nil
}
