package oneroster

import (
	"cmp"
	"slices"
	"strings"

	"steward/platform/records"
	"steward/platform/store"
)

// span is a period with "" for an open end. Until is the first day on which it no longer counts.
type span struct {
	From  string `json:"from"`
	Until string `json:"until"`
}

func spanOf(period records.Period) span {
	return span{string(store.Text(period.ValidFrom)), string(store.Text(period.ValidUntil))}
}

func (s span) period() records.Period {
	return records.Period{ValidFrom: store.Optional(store.Date(s.From)), ValidUntil: store.Optional(store.Date(s.Until))}
}

func (s span) isOver(today store.Date) bool { return s.Until != "" && s.Until <= string(today) }

func (s span) isEmpty() bool { return s.Until != "" && s.Until <= s.From }

func (s span) within(bounds span) span {
	return span{max(s.From, bounds.From), min(cmp.Or(s.Until, bounds.Until), cmp.Or(bounds.Until, s.Until))}
}

// encode gives the detail of a person's alias, which is part of the storage format.
func (s span) encode() string {
	if s == (span{}) {
		return ""
	}
	return s.From + "/" + s.Until
}

func decodeSpan(detail string) (s span) {
	s.From, s.Until, _ = strings.Cut(detail, "/")
	return s
}

// followDates moves each end of a link that is still where the last roster put it.
func followDates(held, former, wanted span) span {
	moved := held
	if held.From == former.From {
		moved.From = wanted.From
	}
	if held.Until == former.Until {
		moved.Until = wanted.Until
	}
	if moved.isEmpty() {
		return held
	}
	return moved
}

// role is what the files make of a person today.
type role struct {
	span
	// isHeld is false for a role that has been taken away.
	isHeld, isOver bool
}

// roleOf is false where the files say nothing of a role.
func (im *importer) roleOf(p *person, k kind) (_ role, isStated bool) {
	if p.isPartial && im.isComplete[k] {
		return role{}, false
	}
	periods, isStated := p.roles[k]
	// A delta may name someone without their roles, and then those that they have stay.
	keepsRoles := p.isDeleted || p.isPartial || (len(p.roles) == 0 && p.otherRole == "") || !im.isComplete[k]
	if id := im.shelves[k].standing(p.id); !isStated && id != "" && keepsRoles {
		periods, isStated = []span{im.formerTenures[id]}, true
	}
	if len(periods) == 0 || p.isDeleted {
		return role{}, isStated
	}
	tenure := nearest(periods, im.call.Today())
	return role{tenure, true, tenure.isOver(im.call.Today())}, true
}

// nearest joins the periods that touch, and returns the one of today, or else the next, or else the last.
func nearest(periods []span, today store.Date) span {
	periods = slices.SortedFunc(slices.Values(periods), func(a, b span) int { return cmp.Compare(a.From, b.From) })
	joined := periods[0]
	for _, next := range periods[1:] {
		switch {
		case joined.Until == "":
		case next.From <= joined.Until && (next.Until == "" || next.Until > joined.Until):
			joined.Until = next.Until
		case next.From > joined.Until && joined.isOver(today):
			joined = next
		}
	}
	return joined
}
