package imports

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"steward/platform/httpapi"
	"steward/platform/imports/tabular"
	"steward/platform/records"
	"steward/platform/store"
)

// Routes declares the routes of each importer, and those that they share.
func Routes(r *httpapi.Router, importers []*Importer) {
	for _, importer := range importers {
		importer.mount(r)
	}
	r.Group("Imports")
	r.GET("imports", "List the entities that you may import", httpapi.Handle(func(c *httpapi.Call, paging httpapi.Paging) (httpapi.List[importable], error) {
		return httpapi.PageOf(listImportable(c, importers), paging), nil
	}), httpapi.Members)
	r.GET("imports/progress/:id", "See how far your import with this progressKey has come", httpapi.Handle(readProgress), httpapi.Members)
}

type importable struct {
	Entity string `json:"entity"`
	Label  string `json:"label"`
}

func listImportable(c *httpapi.Call, importers []*Importer) (list []importable) {
	for _, i := range importers {
		if c.Access.To(i.Entity.Entity).Union.Actions&i.Entity.ActionBit(i.Action) != 0 && (i.Roles == nil || c.Access.HoldsRole(i.Roles)) {
			list = append(list, importable{i.Entity.Key, i.Entity.Label})
		}
	}
	return list
}

// Needs is what the importer's routes ask of a caller.
func (i *Importer) Needs(more ...httpapi.Option) []httpapi.Option {
	if more = append(more, httpapi.Action(i.Entity.Entity, i.Action), httpapi.Aggregate); i.Roles != nil {
		more = append(more, httpapi.Roles(i.Roles...))
	}
	return more
}

func (i *Importer) mount(r *httpapi.Router) {
	run := httpapi.HandleFile(Parse, func(c *httpapi.Call, file File, options Options) (SheetResult, error) {
		progress, stop := Track(c, options.ProgressKey)
		defer stop()
		return i.Run(c, file, options, progress)
	})
	path, many := i.Entity.Key+"/import", strings.ToLower(i.Entity.Label)
	r.Group("Imports")
	// A repeated import changes nothing, so it is its own replay.
	r.POST(path, "Import "+many+" from CSV, TSV or XLSX, all or none", run, i.Needs(httpapi.Replay(run))...)
	r.POST(path+"/columns", "See how the columns of a file of "+many+" would be matched", httpapi.HandleFile(Parse, i.describe), i.Needs(httpapi.Repeatable)...)
	r.GET(path+"/template", "Download an empty file of "+many+" to fill in", httpapi.Handle(i.template), i.Needs()...)
}

type fileColumns struct {
	Format    string         `json:"format" doc:"table, or a provider such as paypal, whose columns need no matching."`
	Sheet     *string        `json:"sheet"`
	Sheets    []string       `json:"sheets"`
	HeaderRow int            `json:"headerRow"`
	RowCount  int            `json:"rowCount"`
	Columns   []fileColumn   `json:"columns"`
	Fields    []ColumnTarget `json:"fields" doc:"What a column can be matched to."`
}

type fileColumn struct {
	Number  int      `json:"number" doc:"From 1. A mapping can name the column as # and this."`
	Heading string   `json:"heading"`
	Samples []string `json:"samples"`
	Field   *string  `json:"field"`
	Remark  string   `json:"remark,omitzero" doc:"Why it is left out, or how it is read, unless it simply matches no field."`
}

func (i *Importer) describe(c *httpapi.Call, file File, options Options) (described fileColumns, err error) {
	j, err := i.open(c, file, options)
	if err != nil {
		return described, err
	}
	described = fileColumns{Format: "table", Sheet: store.Optional(j.Table.Name), HeaderRow: j.Table.Header.Number, RowCount: len(j.Table.Body)}
	if j.format != nil {
		described.Format = j.format.Key
	}
	for _, sheet := range file {
		if sheet.Name != "" {
			described.Sheets = append(described.Sheets, sheet.Name)
		}
	}
	for _, column := range j.columns {
		shown := fileColumn{Number: column.index + 1, Heading: column.heading, Samples: column.samples}
		if column.target != nil && !column.target.isSkipped() {
			shown.Field = &column.target.Key
		}
		if column.whyNot != noMatch && len(column.samples) > 0 {
			shown.Remark = column.remark()
		}
		described.Columns = append(described.Columns, shown)
	}
	for _, target := range j.targets {
		if !target.isSkipped() && (target.isWritable || j.byTarget[target.Key] != nil) {
			described.Fields = append(described.Fields, *target)
		}
	}
	return described, nil
}

func (t *ColumnTarget) title() string {
	if t.part != nil {
		return t.part.Label + " " + strings.ToLower(t.Label)
	}
	return t.Label
}

func (i *Importer) template(c *httpapi.Call, query records.ExportFormat) (httpapi.Attachment, error) {
	j, err := i.newJob(c, Options{})
	if err != nil {
		return httpapi.Attachment{}, err
	}
	var header []string
	for _, t := range j.targets {
		_, takesIDs := i.UnlessIDs[t.Key]
		if !t.isWritable || t.isSkipped() || t.isAside() || t.path == noContactKey || takesIDs || t.path == idKey ||
			t.path == nameKey ||
			(t.field != nil && t.field.Kind == records.List) || (t.part != nil && !slices.Contains(t.part.InTemplate, t.path)) {
			continue
		}
		// The plainest heading that leads back to this field.
		for _, heading := range []string{t.title(), t.Group + " " + strings.ToLower(t.Label), t.Key} {
			if found := j.vocabulary.find(heading); found != nil && slices.Equal(found.targets, []*ColumnTarget{t}) {
				header = append(header, heading)
				break
			}
		}
	}
	format := cmp.Or(query.Format, tabular.CSV)
	return httpapi.Attachment{Name: i.Entity.Key + "-template." + string(format), ContentType: format.ContentType(), Write: func(out io.Writer) error {
		return format.Write(out, header, func(func([]any) error) error { return nil })
	}}, nil
}
