package imports

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
)

// SheetResult is what an import did, or on a dry run would do.
type SheetResult struct {
	Count     int           `json:"count" doc:"The rows of the file."`
	Created   int           `json:"created"`
	Updated   int           `json:"updated"`
	Unchanged int           `json:"unchanged"`
	Skipped   int           `json:"skipped"`
	Items     []ImportedRow `json:"items"`
	Warnings  []FileWarning `json:"warnings"`
	Namesakes []Namesake    `json:"namesakes,omitzero" doc:"The rows that may be a person who is already here."`
	Preview   []RowPreview  `json:"preview" doc:"On a dry run, the first rows as they were read."`
}

// ImportedRow is what became of one row.
type ImportedRow struct {
	Row        int           `json:"row" doc:"The line that a spreadsheet shows."`
	RecordID   *string       `json:"id" format:"uuid" doc:"Null for a skipped row, and on a dry run for a new record."`
	Outcome    Outcome       `json:"outcome"`
	Name       string        `json:"name,omitzero" doc:"The name in the row."`
	Changes    []string      `json:"changes,omitzero" doc:"The keys of what an update changes."`
	Reason     string        `json:"reason,omitzero" doc:"Why the row was skipped."`
	ReasonText messages.Text `json:"reasonText,omitzero" doc:"The reason, for translating."`
}

// Skip notes why the row has no record.
func (i *ImportedRow) Skip(reason messages.Text) {
	i.Outcome, i.RecordID, i.Reason, i.ReasonText = Skipped, nil, reason.API(), reason
}

func skippedRow(row tabular.Row, reason messages.Text) ImportedRow {
	skipped := ImportedRow{Row: row.Number}
	skipped.Skip(reason)
	return skipped
}

// ID is the id of the row's record, or "".
func (i *ImportedRow) ID() string { return store.Text(i.RecordID) }

// Record notes a write to the row's own record.
func (i *ImportedRow) Record(saved Saved) {
	i.RecordID, i.Outcome, i.Changes = &saved.ID, saved.Outcome, saved.Changes
}

// Changed notes a change that came with the row, such as a new link.
func (i *ImportedRow) Changed(key string) {
	if i.Outcome != Created {
		i.Outcome, i.Changes = Updated, append(i.Changes, key)
	}
}

// RowPreview is a row as it was read.
type RowPreview struct {
	Row    int               `json:"row"`
	Values map[string]string `json:"values" doc:"By the key of each column's field."`
}

const previewRows = 20

// Show adds a row's values to the preview. They all come from the file.
func (j *Job) Show(row int, entries ...*Entry) {
	if !j.Options.DryRun || len(j.result.Preview) >= previewRows {
		return
	}
	values := map[string]string{}
	for _, e := range entries {
		for key, text := range e.Extras {
			values[e.prefix+key] = text
		}
		for path, value := range e.Defaults.With(e.Draft) {
			text := fmt.Sprint(value)
			if target := j.target(e.prefix + path); target != nil && target.field.Kind == records.Reference {
				text = e.cells[path]
			} else if list, isList := value.(jsontext.Value); isList {
				text = string(list)
			}
			values[e.prefix+path] = fault.Clip(text, 200)
		}
	}
	j.result.Preview = append(j.result.Preview, RowPreview{row, values})
}

// Add puts a row into the result.
func (j *Job) Add(item ImportedRow) {
	j.result.Items = append(j.result.Items, item)
}

func (j *Job) finish() (SheetResult, error) {
	if err := j.Err(); err != nil {
		if len(j.result.Namesakes) > 0 {
			fault.As(err).Extra["namesakes"] = j.result.Namesakes
		}
		return SheetResult{}, err
	}
	result, isNew := &j.result, map[string]bool{}
	slices.SortStableFunc(result.Items, func(a, b ImportedRow) int { return cmp.Compare(a.Row, b.Row) })
	counts := map[Outcome]*int{Created: &result.Created, Updated: &result.Updated, Unchanged: &result.Unchanged, Skipped: &result.Skipped}
	for _, item := range result.Items {
		*counts[item.Outcome]++
		if j.Options.DryRun && item.Outcome == Created {
			isNew[item.ID()] = true
		}
	}
	for i := range result.Items {
		if isNew[result.Items[i].ID()] {
			result.Items[i].RecordID = nil
		}
	}
	result.Count, result.Warnings = len(result.Items), j.Warnings()
	details := map[string]any{"rows": result.Count, "created": result.Created, "updated": result.Updated}
	return *result, Conclude(j.Call, j.Options.Reading, j.importer.Entity, details)
}

// Conclude audits an import. It rolls a dry run back, and audits that too, since it compares with what is stored.
func Conclude(c *module.Context, options Reading, entity *records.Entity, details map[string]any) error {
	event := audit.Event{Name: "import.completed", Entity: entity.Key, Details: details}
	if !options.DryRun {
		return c.Audit(event)
	}
	event.Name = "import.previewed"
	c.AuditLater(event)
	c.DryRun()
	return nil
}
