package records

import (
	"cmp"
	"slices"

	"steward/platform/access"
	"steward/platform/base/etag"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records/field"
	"steward/platform/store/sqlpart"
)

func (t *Table) asSeenBy(c *module.Context) *scopedView {
	s := t.Parent.asSeenBy(c.Caller)
	s.shape, s.needed = &t.shape, t.scopeBit
	if t.parent != nil {
		s.governor = "r." + t.parent.column
	} else {
		// The rows that it sums up have been cut to the caller's reach.
		s.granted = access.Reading(t.Parent.Entity, t.scopeBit)
	}
	return s
}

func (t *Table) storedRows() sqlpart.Part { return sqlpart.New("{" + t.Table + "}") }

func (t *Table) source(c *module.Context) sqlpart.Part {
	if t.Source == nil {
		return t.storedRows()
	}
	return sqlpart.Concat("(", t.Source(c, t.storedRows()), ")")
}

func (t *Table) shownSource(c *module.Context, among sqlpart.Part) (sqlpart.Part, error) {
	if t.ShownSource == nil {
		return t.source(c), nil
	}
	query, err := t.ShownSource(c, t.storedRows(), among)
	return sqlpart.Concat("(", query, ")"), err
}

// Find returns one of a record's Rows, or nil.
func (t *Table) Find(c *module.Context, parentID, id string) (Values, error) {
	return t.Rows(c).Where(t.of(parentID), field.RowID.Is(id)).First()
}

func first(rows []Values, err error) (Values, error) {
	if len(rows) == 0 {
		return nil, err
	}
	return rows[0], err
}

func (t *Table) of(parentID string) sqlpart.Part {
	return sqlpart.New("r."+t.parent.column+" = ?", parentID)
}

// Permitted returns a row, if the caller meets a need on its record.
func (t *Table) Permitted(c *module.Context, need access.Need, target Target) (Values, error) {
	rows := t.Rows(c).Where(field.RowID.Is(target.ID))
	if !t.IsTopLevel {
		if _, err := c.Require(need, target.ParentID); err != nil {
			return nil, err
		}
		rows = rows.Where(t.of(target.ParentID))
	}
	stored, err := rows.First()
	if stored == nil || err != nil {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	if t.IsTopLevel {
		_, err = c.Require(need, t.parentOf(stored))
	}
	return stored, err
}

// Get answers with a row, if the caller meets a need on its record.
func (t *Table) Get(c *module.Context, need access.Need, target Target) (Record, error) {
	stored, err := t.Permitted(c, need, target)
	if err != nil {
		return Record{}, err
	}
	return t.Show(c, stored.ID())
}

// Show answers with one of Rows.
func (t *Table) Show(c *module.Context, id string) (Record, error) {
	source, err := t.shownSource(c, field.RowID.Is(id))
	if err != nil {
		return Record{}, err
	}
	fields := append(slices.Clone(t.shown), t.loaded[len(t.loaded)-1])
	view := t.asSeenBy(c)
	from := sqlpart.Concat(source, " r WHERE ", sqlpart.And(view.visible(), field.RowID.Is(id)))
	row, err := first(view.load(c.Tx, fields, from))
	if row == nil || err != nil {
		return Record{}, fault.OrElse(err, fault.NotFound)
	}
	return Record{ID: id, etag: etag.Version(versionOf(row)), json: appendRow(nil, t.shown, row)}, nil
}

// ListOf is List for the rows of one record, or for all those of a top-level table.
func (t *Table) ListOf(c *module.Context, parentID string, query ListQuery) (Record, error) {
	if t.IsTopLevel {
		return t.List(c, query, sqlpart.True)
	}
	if _, err := c.Require(t.Readers(), parentID); err != nil {
		return Record{}, err
	}
	return t.List(c, query, t.of(parentID))
}

// List answers with a page of Rows, in two queries.
func (t *Table) List(c *module.Context, query ListQuery, where sqlpart.Part) (Record, error) {
	source, err := t.shownSource(c, where)
	if err != nil {
		return Record{}, err
	}
	return t.page(c, query, source, where)
}

// Summarise is List for a summary whose source depends on the request.
func (t *Table) Summarise(c *module.Context, query ListQuery, source sqlpart.Part) (Record, error) {
	return t.page(c, query, sqlpart.Concat("(", source, ")"), sqlpart.True)
}

func (t *Table) page(c *module.Context, query ListQuery, source, where sqlpart.Part) (Record, error) {
	s := t.asSeenBy(c)
	query.Sort = cmp.Or(query.Sort, t.Sort)
	asked, order, err := s.translate(query)
	if err != nil {
		return Record{}, err
	}
	from := sqlpart.Concat(source, " r WHERE ", sqlpart.And(asked, where))
	total, err := c.Tx.Count(from)
	if err != nil {
		return Record{}, err
	}
	rows, err := s.load(c.Tx, t.shown, sqlpart.Concat(from, " ORDER BY ", order, query.Clause()))
	if err != nil {
		return Record{}, err
	}
	out := []byte(`{"data":[`)
	for i, row := range rows {
		if i > 0 {
			out = append(out, ',')
		}
		out = appendRow(out, t.shown, row)
	}
	return closePage(out, query.Meta(total))
}

func appendRow(out []byte, fields []*Field, row Values) []byte {
	separator := byte('{')
	for _, field := range fields {
		out, separator = field.appendValue(append(append(out, separator), field.jsonKey...), field.shownIn(row)), ','
	}
	return append(out, '}')
}
