package oneroster

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"
	"time"

	"steward/platform/imports"
	"steward/platform/imports/tabular"
	"steward/platform/store"
)

// The files that are read, by tabular.Key of their names. Others are never unpacked.
var knownFiles = strings.Fields("manifest orgs academicsessions courses classes users roles enrollments demographics relationships " +
	"school section student teacher studentenrollment teacherroster user guardianrelationship")

// The columns that hold dates, all of which decide the order of day and month together.
var dateColumns = strings.Fields("startDate endDate beginDate birthDate " +
	"roleStartDate roleEndDate TermStartDate TermEndDate")

const (
	maxIDLength = 255
	// These bound what a cell costs, which a course's does again for each of its classes.
	maxCellBytes = 10_000
	maxListItems = 100
)

type file struct {
	*tabular.Table
	name    string
	columns map[string]int
}

// reader turns the files of a zip into a Roster.
type reader struct {
	*Roster
	files map[string]*file
	dates tabular.Dates
	mode  string
	// now only decides the century of a short year.
	now time.Time
}

// Files is the tables of a zip. Unpacking them needs no access to the store.
type Files struct {
	tables map[string]*file
	// notes is what was found worth a look in unpacking.
	notes []imports.FileWarning
}

// Parse unpacks a zip.
func Parse(content []byte, options Options) (Files, error) {
	r := &reader{Roster: &Roster{}, files: map[string]*file{}}
	if !strings.HasPrefix(string(content[:min(len(content), 2)]), "PK") {
		r.Fail(imports.At{}, textNotAZip)
		return Files{}, r.Err()
	}
	err := r.unpack(content, options.Encoding)
	return Files{r.files, r.Warnings()}, err
}

// read needs the tenant's time, since an instant becomes the tenant's day.
func (f Files) read(options Options, now time.Time) (*Roster, error) {
	r := &reader{
		Roster: &Roster{byID: map[string]*person{}, origins: map[string]bool{"": true}, isComplete: map[kind]bool{}},
		files:  f.tables, dates: tabular.Dates{Order: options.DateOrder, Zone: now.Location()},
		mode: options.Mode, now: now,
	}
	for _, note := range f.notes {
		r.Warn(imports.At{File: note.File}, note.Text)
	}
	r.settleDates()
	switch {
	case r.Failures() > 0:
	case r.has("users", "classes", "enrollments", "roles", "demographics", "relationships"):
		r.readOneRoster()
	case r.has("student", "teacher", "section", "studentenrollment", "teacherroster"):
		r.readSchoolDataSync()
	default:
		r.Fail(imports.At{}, textNoRoster)
	}
	return r.Roster, r.Err()
}

func (r *reader) has(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return r.files[name] != nil })
}

func (r *reader) unpack(content []byte, encoding string) error {
	archive, err := tabular.OpenArchive(content)
	if err != nil {
		return imports.Unreadable("", err)
	}
	texts := &tabular.Reader{Encoding: encoding}
	for _, part := range slices.Sorted(maps.Keys(archive)) {
		stem, isCSV := strings.CutSuffix(path.Base(part), ".csv")
		key, name := tabular.Key(stem), path.Base(strings.ReplaceAll(archive[part].Name, `\`, "/"))
		if !isCSV || strings.HasPrefix(stem, ".") || !slices.Contains(knownFiles, key) {
			continue
		}
		if r.files[key] != nil {
			r.Fail(imports.At{File: name}, textFileTwice)
			return r.Err()
		}
		if r.files[key], err = r.open(archive, part, name, texts); err != nil {
			return imports.Unreadable(name, err)
		}
	}
	return nil
}

func (r *reader) open(archive tabular.Archive, part, name string, texts *tabular.Reader) (*file, error) {
	content, err := archive.Content(part)
	if err != nil {
		return nil, err
	}
	sheet, err := texts.ReadText(content)
	if err != nil {
		return nil, err
	}
	for _, row := range sheet.Rows {
		if slices.ContainsFunc(row.Cells, func(cell tabular.Cell) bool { return len(cell.Text) > maxCellBytes }) {
			return nil, &tabular.Problem{Row: row.Number, Text: textLongCell}
		}
	}
	table, err := sheet.Table(func(heading string) bool {
		key := tabular.Key(heading)
		return strings.HasSuffix(key, "sourcedid") || strings.HasSuffix(key, "sisid") || key == "id" || key == "propertyname"
	})
	for _, note := range sheet.Notes {
		r.Warn(imports.At{File: name}, note)
	}
	return &file{table, name, map[string]int{}}, err
}

// column takes the headings that a column has in different versions, with spaces between.
func (f *file) column(headings string) int {
	if _, known := f.columns[headings]; !known {
		f.columns[headings] = f.Find(strings.Fields(headings)...)
	}
	return f.columns[headings]
}

func (r *reader) settleDates() {
	for _, key := range knownFiles {
		for i := 0; r.files[key] != nil && i < len(dateColumns); i++ {
			for _, body := range r.files[key].Body {
				row := row{r, r.files[key], body}
				r.dates.Observe(row.cell(dateColumns[i]), row.example(dateColumns[i]))
			}
		}
	}
	r.Doubt(r.dates.Settle())
}

type row struct {
	*reader
	file *file
	tabular.Row
}

// rows returns the rows of a file that have the columns it cannot do without.
func (r *reader) rows(name string, needed ...string) (rows []row) {
	f := r.files[name]
	if f == nil {
		return nil
	}
	if len(f.Body) == 0 {
		r.WarnOnce(imports.At{File: f.name}, textNoRows)
		return nil
	}
	if !r.hasColumns(f, needed...) {
		return nil
	}
	for _, body := range f.Body {
		next := row{r, f, body}
		if f.Overflows(body) {
			r.Warn(next.at(""), textExtraCells)
		}
		if at := slices.IndexFunc(needed, func(headings string) bool { return next.text(headings) == "" || len(next.text(headings)) > maxIDLength }); at >= 0 {
			r.Warn(next.at(needed[at]), textEmptyKey)
		} else {
			rows = append(rows, next)
		}
	}
	return rows
}

// absent returns the columns that a file lacks.
func (f *file) absent(columns []string) (places []imports.At) {
	for _, headings := range columns {
		if f.column(headings) < 0 {
			places = append(places, imports.At{File: f.name, Row: f.Header.Number, Column: strings.Fields(headings)[0]})
		}
	}
	return places
}

// hasColumns records one error for each column that is missing.
func (r *reader) hasColumns(f *file, needed ...string) bool {
	missing := f.absent(needed)
	for _, at := range missing {
		r.Fail(at, textLacksColumn.With("column", at.Column))
	}
	return len(missing) == 0
}

// warnOfAbsent is for the columns that only a new record needs.
func (r *reader) warnOfAbsent(name string, columns ...string) {
	if f := r.files[name]; f != nil && len(f.Body) > 0 {
		for _, at := range f.absent(columns) {
			r.Warn(at, textLacksNames.With("column", at.Column))
		}
	}
}

func (r row) firstEmpty(columns ...string) string {
	for _, headings := range columns {
		if r.text(headings) == "" {
			return headings
		}
	}
	return ""
}

func (r row) isDeleted() bool {
	status := tabular.Key(r.text("status"))
	return status == "tobedeleted" || status == "inactive"
}

func (r row) cell(headings string) tabular.Cell { return r.At(r.file.column(headings)) }
func (r row) text(headings string) string       { return r.cell(headings).Text }

func (r row) at(headings string) imports.At {
	at := imports.At{File: r.file.name, Row: r.Number}
	if column := r.file.column(headings); column >= 0 {
		at.Column = r.file.Heading(column)
	}
	return at
}

func (r row) example(headings string) tabular.Example {
	return tabular.Example{File: r.file.name, Row: r.Number, Heading: r.at(headings).Column, Text: r.text(headings)}
}

func (r row) list(headings string) (items []string) {
	for item := range strings.SplitSeq(r.text(headings), ",") {
		if len(items) == maxListItems {
			r.WarnOnce(r.at(headings), textLongList.With("count", maxListItems))
			break
		}
		item = strings.TrimSpace(item)
		if item != "" {
			items = append(items, item)
		}
	}
	return items
}

// date fails the import rather than leave an end open, unless the date is only a birth's.
func (r row) date(heading string) string {
	if r.text(heading) == "" {
		return ""
	}
	read, latest, report := r.dates.Read, r.now.AddDate(15, 0, 0), r.Fail
	if heading == "birthDate" {
		read, latest, report = r.dates.ReadBirth, r.now, r.Warn
	}
	day, err := read(r.cell(heading), r.example(heading), latest)
	if err == nil {
		err = new(store.Date).UnmarshalText([]byte(day))
	}
	if err != nil {
		report(r.at(heading), imports.BadCell(r.text(heading), err))
		return ""
	}
	r.WarnOfShift(r.at(heading), r.dates.Shift, r.text(heading), day)
	return day
}

func (r row) listed(idHeadings, originHeadings string) listed {
	origins := append(r.list(originHeadings), "")
	if len(origins[0]) > maxIDLength {
		origins[0] = ""
	}
	r.origins[origins[0]] = true
	return listed{at: r.at(idHeadings), id: r.text(idHeadings), origin: origins[0], isDeleted: r.isDeleted()}
}

func first(items []string) string { return cmp.Or(items[:min(len(items), 1)]...) }
