package records

import (
	"cmp"
	"slices"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/httpapi"
	"steward/platform/store/sqlpart"
)

func (t *Table) asSeenBy(c *httpapi.Call) *scopedView {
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

func (t *Table) source(c *httpapi.Call) sqlpart.Part {
	if t.Source == nil {
		return sqlpart.New("{" + t.Table + "}")
	}
	return sqlpart.Concat("(", t.Source(c), ")")
}

func (t *Table) shownSource(c *httpapi.Call) (sqlpart.Part, error) {
	if t.ShownSource == nil {
		return t.source(c), nil
	}
	query, err := t.ShownSource(c)
	return sqlpart.Concat("(", query, ")"), err
}

// Rows is the rows that the caller may read and that meet a condition, named r and written from
// after FROM. Totals and documents start from it, and so cover no more than a list does.
func (t *Table) Rows(c *httpapi.Call, where sqlpart.Part) sqlpart.Part {
	return t.rowsOf(c, t.source(c), where)
}

func (t *Table) rowsOf(c *httpapi.Call, source, where sqlpart.Part) sqlpart.Part {
	return sqlpart.Concat(source, " r WHERE ", sqlpart.And(t.asSeenBy(c).visible(), where))
}

// Load returns Rows without their names, oldest first.
func (t *Table) Load(c *httpapi.Call, where sqlpart.Part) ([]Values, error) {
	return t.asSeenBy(c).load(c.Tx, t.loaded, sqlpart.Concat(t.Rows(c, where), " ORDER BY r.id"))
}

// Find returns one of a record's Rows, or nil.
func (t *Table) Find(c *httpapi.Call, parentID, id string) (Values, error) {
	return first(t.Load(c, sqlpart.And(t.of(parentID), sqlpart.New("r.id = ?", id))))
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

// Permitted returns the row that the path names, if the caller has what the route needs on its record.
func (t *Table) Permitted(c *httpapi.Call) (Values, error) {
	where := sqlpart.New("r.id = ?", c.ID(t.rowParameter()))
	if !t.IsTopLevel {
		if _, err := c.PermitID(c.ID("id")); err != nil {
			return nil, err
		}
		where = sqlpart.And(where, t.of(c.ID("id")))
	}
	stored, err := first(t.Load(c, where))
	if stored == nil || err != nil {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	if t.IsTopLevel {
		_, err = c.PermitID(stored.Text(t.parent.Key))
	}
	return stored, err
}

func (t *Table) get(c *httpapi.Call, _ httpapi.None) (Record, error) {
	stored, err := t.Permitted(c)
	if err != nil {
		return Record{}, err
	}
	return t.Show(c, stored.ID())
}

// Show answers with one of Rows.
func (t *Table) Show(c *httpapi.Call, id string) (Record, error) {
	source, err := t.shownSource(c)
	if err != nil {
		return Record{}, err
	}
	fields := append(slices.Clone(t.shown), t.loaded[len(t.loaded)-1])
	row, err := first(t.asSeenBy(c).load(c.Tx, fields, t.rowsOf(c, source, sqlpart.New("r.id = ?", id))))
	if row == nil || err != nil {
		return Record{}, fault.OrElse(err, fault.NotFound)
	}
	c.Header().Set("ETag", ETag(row.Version()))
	return Record{appendRow(nil, t.shown, row)}, nil
}

func (t *Table) list(c *httpapi.Call, query ListQuery) (Record, error) {
	if t.IsTopLevel {
		return t.List(c, query, sqlpart.True)
	}
	if _, err := c.PermitID(c.ID("id")); err != nil {
		return Record{}, err
	}
	return t.List(c, query, t.of(c.ID("id")))
}

// List answers with a page of Rows, in two queries.
func (t *Table) List(c *httpapi.Call, query ListQuery, where sqlpart.Part) (Record, error) {
	source, err := t.shownSource(c)
	if err != nil {
		return Record{}, err
	}
	return t.page(c, query, source, where)
}

// Summarise is List for a summary whose source depends on the request.
func (t *Table) Summarise(c *httpapi.Call, query ListQuery, source sqlpart.Part) (Record, error) {
	return t.page(c, query, sqlpart.Concat("(", source, ")"), sqlpart.True)
}

func (t *Table) page(c *httpapi.Call, query ListQuery, source, where sqlpart.Part) (Record, error) {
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
