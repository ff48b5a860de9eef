package access

import (
	"strconv"

	"steward/platform/store/sqlpart"
)

// EntityAccess is one member's compiled grants on one entity.
type EntityAccess struct {
	Entity *Entity
	// Union is what holds on some record. Discovery reports it and the coarse gates use it.
	Union Rights
	// Narrow holds the reaches that give more than the member has on all records.
	Narrow Bits

	// byReach is indexed as Entity.Reaches is, and is empty without any grant.
	byReach []Rights
}

func (e *EntityAccess) add(reach int, rights Rights) {
	if e.byReach == nil {
		e.byReach = make([]Rights, len(e.Entity.Reaches))
	}
	e.byReach[reach] = e.byReach[reach].Plus(rights)
}

func (e *EntityAccess) seal() {
	for reach, rights := range e.byReach {
		if !e.byReach[0].Includes(rights) {
			e.Narrow |= 1 << reach
		}
	}
	e.Union = e.On(e.Narrow)
}

// Through returns what is granted with one reach.
func (e *EntityAccess) Through(reach int) Rights {
	if reach < 0 || reach >= len(e.byReach) {
		return Rights{}
	}
	return e.byReach[reach]
}

// On decides what may be done with a record, given the reaches that cover it.
func (e *EntityAccess) On(cover Bits) Rights {
	var rights Rights
	for reach, granted := range e.byReach {
		if reach == 0 || cover.Has(reach) {
			rights = rights.Plus(granted)
		}
	}
	return e.Entity.Effective(rights)
}

// Readable holds for the rows on which some of the scopes is readable. id is the rows' id column.
func (e *EntityAccess) Readable(viewer Viewer, id string, scopes Bits) sqlpart.Part {
	return e.within(id, Rights{Read: scopes}, func(reach *Reach) sqlpart.Part { return reach.IDs(viewer) })
}

// within holds for the rows on which some of the wanted rights is granted.
func (e *EntityAccess) within(id string, wanted Rights, idsOf func(*Reach) sqlpart.Part) sqlpart.Part {
	if !e.Through(0).Shared(wanted).IsEmpty() {
		return sqlpart.True
	}
	var queries []sqlpart.Part
	for reach, granted := range e.byReach {
		if !granted.Shared(wanted).IsEmpty() {
			queries = append(queries, idsOf(&e.Entity.Reaches[reach]))
		}
	}
	if len(queries) == 0 {
		return sqlpart.False
	}
	// With an OR of two INs, both databases read the whole table.
	return sqlpart.Concat(id, " IN (", sqlpart.Join(" UNION ALL ", queries), ")")
}

// Visible holds for the rows that exist for the member.
func (e *EntityAccess) Visible(viewer Viewer, id string) sqlpart.Part {
	return e.Readable(viewer, id, e.Union.Read)
}

// ReadableIfVisible is Readable for rows already known to be visible, which often needs no test.
func (e *EntityAccess) ReadableIfVisible(viewer Viewer, id string, scopes Bits) sqlpart.Part {
	for _, granted := range e.byReach {
		if granted.Visible() && (granted.Read|e.byReach[0].Read)&scopes == 0 {
			return e.Readable(viewer, id, scopes)
		}
	}
	if e.Union.Read&scopes == 0 {
		return sqlpart.False
	}
	return sqlpart.True
}

// CoverOfVisible is the expression that gives On's argument for each visible row of a list.
func (e *EntityAccess) CoverOfVisible(viewer Viewer, id string) sqlpart.Part {
	if onlyOne := e.Narrow&(e.Narrow-1) == 0; onlyOne && !e.Through(0).Visible() {
		return sqlpart.New(strconv.Itoa(int(e.Narrow)))
	}
	return e.CoverOfAny(viewer, id)
}

// CoverOfAny is the expression that gives On's argument for rows that may be hidden.
func (e *EntityAccess) CoverOfAny(viewer Viewer, id string) sqlpart.Part {
	return e.Entity.cover(e.Narrow, func(reach *Reach) sqlpart.Part { return reach.Covers(viewer, id) })
}

// Cover is the expression that says which of the given reaches cover one record.
func (e *Entity) Cover(viewer Viewer, reaches Bits, recordID string) sqlpart.Part {
	return e.cover(reaches, func(reach *Reach) sqlpart.Part {
		// With the id inside the subquery, the database looks up one row and lists none.
		return sqlpart.Concat("EXISTS (SELECT 1 FROM (", reach.Select(viewer), sqlpart.New(") reached WHERE reached.id = ?)", recordID))
	})
}

func (e *Entity) cover(reaches Bits, covers func(*Reach) sqlpart.Part) sqlpart.Part {
	terms := []sqlpart.Part{{Text: "0"}}
	for i := 1; i < len(e.Reaches); i++ {
		if reaches.Has(i) {
			terms = append(terms, sqlpart.Concat("CASE WHEN ", covers(&e.Reaches[i]), " THEN ", strconv.Itoa(1<<i), " ELSE 0 END"))
		}
	}
	return sqlpart.Join(" + ", terms)
}

// Covers holds for the rows within a narrow reach. It is an IN, since SQLite would run a
// correlated EXISTS once for each row of the table.
func (r *Reach) Covers(viewer Viewer, id string) sqlpart.Part {
	return sqlpart.Concat(id, " IN (", r.IDs(viewer), ")")
}

// IDs is the query for the records within a narrow reach.
func (r *Reach) IDs(viewer Viewer) sqlpart.Part {
	return sqlpart.Concat("SELECT id FROM (", r.Select(viewer), ") reached")
}

// Reading returns the access of someone who reads some scopes on all records, and nothing else.
func Reading(entity *Entity, scopes Bits) *EntityAccess {
	granted := &EntityAccess{Entity: entity}
	granted.add(0, Rights{Read: scopes})
	granted.seal()
	return granted
}
