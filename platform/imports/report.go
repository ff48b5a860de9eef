package imports

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"steward/platform/base/fault"
	"steward/platform/imports/tabular"
	"steward/platform/messages"
)

// An answer stays small however wrong the file was.
const (
	maxNotes    = 1000
	maxNoteText = 400
)

// At is a place in a file. Row 0 is the whole file, and no Column the whole row.
type At struct {
	File   string
	Row    int
	Column string
}

// FileWarning is something that did not stop the import, and that the user should check.
type FileWarning struct {
	File    string        `json:"file,omitzero"`
	Row     int           `json:"row" doc:"0 for the whole file."`
	Column  string        `json:"column"`
	Message string        `json:"message"`
	Text    messages.Text `json:",embed"`
}

// Report collects what is wrong with a file, and what is worth a look.
type Report struct {
	errors       []fault.FieldError
	errorCount   int
	warnings     []FileWarning
	warningCount int
	said         map[string]bool
	saidIn       map[[2]string]int
}

// Fail records an error.
func (r *Report) Fail(at At, text messages.Text) { r.fail(at, "", "", text) }

// Ask records an error that an option would settle.
func (r *Report) Ask(at At, option string, text messages.Text) { r.fail(at, "", option, text) }

// Doubt records what a file has left open, if anything.
func (r *Report) Doubt(doubt *tabular.Doubt) {
	if doubt != nil {
		r.fail(At{doubt.File, doubt.Row, doubt.Heading}, "", doubt.Option, doubt.Question)
	}
}

func (r *Report) fail(at At, field, option string, text messages.Text) {
	if r.errorCount++; r.errorCount <= maxNotes {
		problem, column := fault.Problem(field, text).Clipped(maxNoteText), fault.Clip(at.Column, maxNoteText)
		problem.Place = fault.Place{File: at.File, Row: new(at.Row), Column: &column, Option: option}
		r.errors = append(r.errors, problem)
	}
}

// Failures counts the errors so far.
func (r *Report) Failures() int { return r.errorCount }

// Warn records a warning.
func (r *Report) Warn(at At, text messages.Text) {
	if r.warningCount++; r.warningCount <= maxNotes {
		r.warnings = append(r.warnings, warningAt(at, text))
	}
}

func warningAt(at At, text messages.Text) FileWarning {
	said := fault.Problem("", text).Clipped(maxNoteText)
	return FileWarning{at.File, at.Row, fault.Clip(at.Column, maxNoteText), said.Message, said.Text}
}

// WarnOnce is Warn for the first place at which a text is used.
func (r *Report) WarnOnce(at At, text messages.Text) {
	if r.said == nil {
		r.said = map[string]bool{}
	}
	if !r.said[text.Key] {
		r.said[text.Key] = true
		r.Warn(at, text)
	}
}

// mostAlike is how many rows of a column get the same warning.
const mostAlike = 20

// WarnSome is Warn for what may be so in every row, and would then crowd the other warnings out.
func (r *Report) WarnSome(at At, text messages.Text) {
	if r.saidIn == nil {
		r.saidIn = map[[2]string]int{}
	}
	key := [2]string{at.Column, text.Key}
	if r.saidIn[key]++; r.saidIn[key] <= mostAlike {
		r.Warn(at, text)
	} else if r.saidIn[key] == mostAlike+1 {
		r.Warn(at, textLaterRows.With("warning", text))
	}
}

// Warnings returns the warnings.
func (r *Report) Warnings() []FileWarning {
	if more := r.warningCount - maxNotes; more > 0 {
		return append(slices.Clip(r.warnings), warningAt(At{}, textMoreWarnings.With("count", more)))
	}
	return r.warnings
}

// Err is the refusal of a file that has errors, or nil.
func (r *Report) Err() error {
	if r.errorCount == 0 {
		return nil
	}
	slices.SortStableFunc(r.errors, func(a, b fault.FieldError) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(*a.Row, *b.Row))
	})
	refusal := fault.New(http.StatusBadRequest, "IMPORT_FAILED", textOneProblem.With("problem", Describe(r.errors[0])))
	if r.errorCount > 1 {
		refusal = refusal.Saying(textProblems.With("count", r.errorCount))
	}
	refusal.Fields, refusal.Extra = r.errors, map[string]any{"errorCount": r.errorCount, "warnings": r.Warnings()}
	return refusal
}

// Describe writes an error with its place.
func Describe(problem fault.FieldError) string {
	if problem.Row == nil {
		return problem.Field + " " + problem.Message
	}
	return FileWarning{problem.File, *problem.Row, *problem.Column, problem.Message, problem.Text}.String()
}

func (w FileWarning) String() string {
	place := w.File
	if w.Row > 0 {
		place += fmt.Sprintf(", row %d", w.Row)
	}
	if w.Column != "" {
		place += fmt.Sprintf(", column %q", w.Column)
	}
	if place == "" {
		return w.Message
	}
	if w.File == "" {
		place = place[2:]
	}
	return "In " + place + ": " + w.Message
}

// Unreadable turns what the reader says of a file into the answer.
func Unreadable(file string, err error) error {
	problem, ok := errors.AsType[*tabular.Problem](err)
	if !ok {
		return err
	}
	if problem.IsTooLarge {
		return fault.TooLarge(problem.Text)
	}
	var report Report
	report.fail(At{File: file, Row: problem.Row}, "", problem.Option, problem.Text)
	return report.Err()
}
