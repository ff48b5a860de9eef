package records

import (
	"cmp"
	"io"
	"net/url"
	"slices"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/files"
	"steward/platform/imports/tabular"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// ExportAction takes data out of the system in bulk.
const ExportAction = "export"

// ExportFormat is the part of a query that picks a kind of file.
type ExportFormat struct {
	Format tabular.Format `json:"format" validate:"omitempty,oneof=csv xlsx" doc:"csv by default."`
}

// Spreadsheet answers with a file, and audits the export. Event's details gain the number of rows.
func (f ExportFormat) Spreadsheet(c *module.Context, name string, event audit.Event, header []string, rows tabular.Rows) files.Attachment {
	format, count := cmp.Or(f.Format, tabular.CSV), 0
	return files.Attachment{Name: name + "-" + string(c.Today()) + "." + string(format), ContentType: format.ContentType(), Write: func(out io.Writer) error {
		err := format.Write(out, header, func(add func([]any) error) error {
			return rows(func(cells []any) error { count++; return add(cells) })
		})
		event.Name, event.Details = "access.exported", map[string]any{"file": name, "format": format, "rows": count}
		c.AuditLater(event)
		return err
	}}
}

// ExportQuery is what the export of a table takes.
type ExportQuery struct {
	ExportFormat
	Sort   string     `json:"sort" validate:"max=500" doc:"As in the list."`
	Q      string     `json:"q" validate:"max=200" doc:"As in the list."`
	Filter url.Values `json:"filter" doc:"As in the list."`
}

func (q ExportQuery) asList() ListQuery { return ListQuery{Sort: q.Sort, Q: q.Q, Filter: q.Filter} }

// RecordExportQuery is what the export of an entity takes.
type RecordExportQuery struct {
	ExportQuery
	ScopesQuery
	Incomplete *bool `json:"incomplete" doc:"As in the list."`
}

func paths(fields []*Field) []string {
	names := make([]string, len(fields))
	for i, field := range fields {
		names[i] = field.Path()
	}
	return names
}

// inExportOrder keeps each released column in its place, for programs that read by position.
func inExportOrder(fields []*Field) []*Field {
	return slices.SortedStableFunc(slices.Values(fields), func(a, b *Field) int { return cmp.Compare(a.since, b.since) })
}

// Export has a column for each field that is readable somewhere, and leaves it empty where it is not.
func (e *Entity) Export(c *module.Context, input RecordExportQuery) (none files.Attachment, err error) {
	r, err := e.newListedRow(c)
	if err != nil {
		return none, err
	}
	where, order, err := r.translateRecords(RecordQuery{ListQuery: input.asList(), Incomplete: input.Incomplete})
	if err != nil {
		return none, err
	}
	where = sqlpart.And(where, r.granted.Permitting(c.Viewer, "r.id", e.ActionBit(ExportAction)))
	fields := r.fieldsWhere(func(f *Field) bool { return r.fetched&f.scopeBit != 0 && f.Kind != Photo && !f.repeatsAName() })
	fields = inExportOrder(fields)
	query := sqlpart.Concat(r.selecting(r.granted.CoverOfVisible(c.Viewer, "r.id")), " WHERE ", where, " ORDER BY ", order)
	return input.Spreadsheet(c, e.Key, audit.Event{Entity: e.Key}, append([]string{"id"}, paths(fields)...), func(add func([]any) error) error {
		var sensitive []string
		defer func() {
			e.auditSensitiveRead(c, sensitiveRead{kind: readInExport, ids: sensitive, askedAbout: r.askedAbout})
		}()
		cells, places := make([]any, 1+len(fields)), make([]int, len(fields))
		for i, field := range fields {
			places[i] = slices.Index(r.selected, field)
		}
		return c.Tx.Each(query, func(from store.Row) error {
			if err := r.scan(from); err != nil {
				return err
			}
			rights := r.rights()
			if cells[0] = r.id; r.showsSensitive() {
				sensitive = append(sensitive, r.id)
			}
			for i, field := range fields {
				if cells[i+1] = nil; rights.Read&field.scopeBit != 0 {
					cells[i+1] = r.shown(field, r.values[places[i]])
				}
			}
			return add(cells)
		})
	}), nil
}

// Export answers with a file of one record's rows.
func (t *Table) Export(c *module.Context, parentID string, input ExportQuery) (none files.Attachment, err error) {
	rights, err := c.Require(t.Parent.To(ExportAction), parentID)
	if rights.Read&t.scopeBit == 0 || err != nil {
		return none, fault.OrElse(err, fault.InsufficientScope)
	}
	s, query := t.asSeenBy(c), input.asList()
	query.Sort = cmp.Or(query.Sort, t.Sort)
	where, order, err := s.translate(query)
	if err != nil {
		return none, err
	}
	from := sqlpart.Concat(t.Rows(c).Where(where, t.of(parentID)).From(), " ORDER BY ", order)
	event := audit.Event{Entity: t.Parent.Key, RecordID: parentID, Scopes: []string{t.Scope}}
	fields := inExportOrder(t.shown)
	return input.Spreadsheet(c, t.Key, event, paths(fields), func(add func([]any) error) error {
		return s.each(c.Tx, t.shown, from, func(row Values) error {
			cells := make([]any, len(fields))
			for i, field := range fields {
				cells[i] = field.shownIn(row)
			}
			return add(cells)
		})
	}), nil
}
