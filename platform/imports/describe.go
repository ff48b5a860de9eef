package imports

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"steward/platform/files"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
)

// FileColumns is how a file would be read.
type FileColumns struct {
	Format    string         `json:"format" doc:"table, or a provider such as paypal, whose columns need no matching."`
	Sheet     *string        `json:"sheet"`
	Sheets    []string       `json:"sheets"`
	HeaderRow int            `json:"headerRow"`
	RowCount  int            `json:"rowCount"`
	Columns   []fileColumn   `json:"columns"`
	Fields    []ColumnTarget `json:"fields" doc:"What a column can be matched to."`
}

type fileColumn struct {
	Number     int           `json:"number" doc:"From 1. A mapping can name the column as # and this."`
	Heading    string        `json:"heading"`
	Samples    []string      `json:"samples"`
	Field      *string       `json:"field"`
	Remark     string        `json:"remark,omitzero" doc:"Why it is left out, or how it is read, unless it simply matches no field."`
	RemarkText messages.Text `json:"remarkText,omitzero" doc:"The remark, for translating."`
}

// Describe matches a file's columns, and imports nothing.
func (i *Importer) Describe(c *module.Context, file File, options Options) (described FileColumns, err error) {
	j, err := i.open(c, file, options)
	if err != nil {
		return described, err
	}
	described = FileColumns{Format: "table", Sheet: store.Optional(j.Table.Name), HeaderRow: j.Table.Header.Number, RowCount: len(j.Table.Body)}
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
		if column.whyNot.Key != textNoMatch.Key && len(column.samples) > 0 {
			shown.RemarkText = column.remark()
			shown.Remark = shown.RemarkText.API()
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

// Template is an empty file to fill in.
func (i *Importer) Template(c *module.Context, query records.ExportFormat) (files.Attachment, error) {
	j, err := i.newJob(c, Options{})
	if err != nil {
		return files.Attachment{}, err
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
	return files.Attachment{Name: i.Entity.Key + "-template." + string(format), ContentType: format.ContentType(), Write: func(out io.Writer) error {
		return format.Write(out, header, func(func([]any) error) error { return nil })
	}}, nil
}
