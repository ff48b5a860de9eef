package oneroster

import (
	"slices"
	"strings"

	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/imports"
	"steward/platform/module"
	"steward/platform/records"
)

// RosterCounts says what became of one kind of thing. What was ended counts as updated.
type RosterCounts struct {
	Created   int `json:"created"`
	Updated   int `json:"updated"`
	Unchanged int `json:"unchanged"`
}

func (c *RosterCounts) add(outcome imports.Outcome) {
	switch outcome {
	case imports.Created:
		c.Created++
	case imports.Updated:
		c.Updated++
	case imports.Unchanged:
		c.Unchanged++
	}
}

// RosterEnding is something that the roster no longer has. It is ended or withdrawn, and never erased.
type RosterEnding struct {
	Kind     string `json:"kind" validate:"oneof=students teachers referents classes enrollments guardian_links"`
	RecordID string `json:"id" format:"uuid" doc:"The record; for an enrolment or a guardian's link, the person's."`
	Name     string `json:"name"`
}

// RosterResult is what a roster's import did, or on a dry run would do.
type RosterResult struct {
	Students      RosterCounts          `json:"students"`
	Teachers      RosterCounts          `json:"teachers"`
	Referents     RosterCounts          `json:"referents"`
	Classes       RosterCounts          `json:"classes"`
	Enrollments   RosterCounts          `json:"enrollments" doc:"One for each person in a class, however many terms."`
	GuardianLinks RosterCounts          `json:"guardianLinks"`
	Ended         []RosterEnding        `json:"ended"`
	Warnings      []imports.FileWarning `json:"warnings"`
}

// importer brings the records in line with a roster.
type importer struct {
	*Roster
	call     *module.Context
	result   RosterResult
	progress func()
	shelves  map[kind]*shelf
	// years gives the academic year of each session.
	years         map[string]string
	grades, rooms *imports.Directory
	// endedNow holds the classes and people that this import has ended.
	endedNow map[string]bool
	// tenures gives the period of each person's role, and formerTenures what the last roster said of it.
	tenures, formerTenures map[string]span
	// classGrades gives the grades of each student's classes, by the student's sourcedId.
	classGrades map[string][]string
}

// shelf is the records of one kind, with their sourcedIds.
type shelf struct {
	*imports.Register
	aliases *imports.Aliases
	// ids gives the record of each sourcedId in the files, and claimed holds the records that have a sourcedId.
	ids     map[string]string
	claimed map[string]bool
	// isNew holds the records that this import has made.
	isNew map[string]bool
}

func aliasesOf(c *module.Context, k kind) (*imports.Aliases, error) {
	return imports.LoadAliases(c, "roster."+string(k))
}

func (im *importer) shelve(k kind, subject imports.Subject, paths ...string) (err error) {
	s := &shelf{ids: map[string]string{}, claimed: map[string]bool{}, isNew: map[string]bool{}}
	if s.Register, err = imports.NewRegister(im.call, subject, "", paths...); err != nil {
		return err
	}
	if s.aliases, err = aliasesOf(im.call, k); err != nil {
		return err
	}
	for _, alias := range s.aliases.All() {
		s.claimed[alias.RecordID] = true
		if slices.Contains(kindsOfPeople, k) && !im.isOwn() {
			tenure := decodeSpan(alias.Detail)
			im.tenures[alias.RecordID], im.formerTenures[alias.RecordID] = tenure, tenure
		}
	}
	im.shelves[k] = s
	return nil
}

// find returns the visible record with a sourcedId. An export uses a record's own id where it has none.
func (s *shelf) find(sourcedID string) string {
	for _, id := range []string{s.ids[sourcedID], s.aliases.Get(sourcedID).RecordID, sourcedID} {
		if s.Record(id) != nil {
			return id
		}
	}
	return ""
}

// isOwn holds for this tenant's own export, which must not hand its records to a roster's keeping.
func (im *importer) isOwn() bool { return im.origins[im.call.Tenant.ID] }

func (im *importer) keep(s *shelf, row listed, recordID, detail string) error {
	s.ids[row.id], s.claimed[recordID] = recordID, true
	if im.isOwn() {
		return nil
	}
	if row.origin == "" {
		row.origin = s.aliases.Get(row.id).Origin
	}
	return s.aliases.Set(imports.Alias{Name: row.id, RecordID: recordID, Origin: row.origin, Detail: detail})
}

// isDropped holds for what a complete file lacks, if it belongs to an organisation that the files speak for.
func (im *importer) isDropped(k kind, alias imports.Alias) bool {
	return im.isComplete[k] && im.origins[alias.Origin] && !im.isOwn()
}

// save leaves out, with a warning, each value that a record can do without and that is refused.
func (im *importer) save(s *shelf, at imports.At, id string, entry *imports.Entry) (imports.Saved, error) {
	for {
		saved, err := s.Save(id, entry)
		refusal := fault.As(err)
		if refusal == nil {
			s.isNew[saved.ID] = s.isNew[saved.ID] || saved.Outcome == imports.Created
			return saved, err
		}
		at.Column = ""
		isVital := func(problem fault.FieldError) bool {
			_, isGiven := entry.Draft[problem.Field]
			return !isGiven || s.Field(problem.Field).IsRequired
		}
		if len(refusal.Fields) == 0 || slices.ContainsFunc(refusal.Fields, isVital) {
			im.Fail(at, textCannotSave.With("noun", s.Noun, "reason", refusal.Sentence()))
			return imports.Saved{}, nil
		}
		for _, problem := range refusal.Fields {
			im.Warn(at, textValueLeftOut.With("field", s.Field(problem.Field).Label, "problem", problem.Text))
			delete(entry.Draft, problem.Field)
		}
	}
}

// given drops the empty cells, which erase nothing.
func given(cells map[string]string) records.Draft {
	draft := records.Draft{}
	for path, text := range cells {
		if text != "" {
			draft[path] = text
		}
	}
	return draft
}

func (im *importer) nameOf(k kind, id string) string {
	return im.shelves[k].Name(im.shelves[k].Record(id))
}

func (im *importer) noteEnd(k kind, id string, names ...string) {
	im.result.Ended = append(im.result.Ended, RosterEnding{string(k), id, strings.Join(names, " – ")})
}

// permitImport asks what an import of students does.
func permitImport(c *module.Context) error {
	pupils := students.StudentImport
	if err := pupils.Entity.To(pupils.Action).CheckUnion(c.Access); err != nil {
		return err
	}
	if !c.Access.HoldsRole(pupils.Roles) {
		return fault.ActionNotPermitted
	}
	return nil
}

// Import applies a roster.
func Import(c *module.Context, files Files, options Options, progress imports.Progress) (RosterResult, error) {
	if err := permitImport(c); err != nil {
		return RosterResult{}, err
	}
	roster, err := files.read(options, c.Tenant.In(c.Tx.Now))
	if err != nil {
		return RosterResult{}, err
	}
	done, total := 0, len(roster.classes)+len(roster.people)+len(roster.enrolments)
	im := &importer{
		Roster: roster, call: c, shelves: map[kind]*shelf{}, years: map[string]string{}, endedNow: map[string]bool{},
		tenures: map[string]span{}, formerTenures: map[string]span{},
		progress: func() { done++; progress.Report(done, total) },
	}
	for _, step := range []func() error{im.shelveAll, im.importYears, im.importClasses, im.importPeople, im.importKinships, im.importEnrolments} {
		if err := c.InBulk(step); err != nil {
			return RosterResult{}, err
		}
	}
	if err := im.Err(); err != nil {
		return RosterResult{}, err
	}
	r := &im.result
	r.Warnings = im.Warnings()
	return *r, imports.Conclude(c, options.Reading, students.Students, map[string]any{
		"file": "roster", "rows": total, "created": r.Students.Created + r.Teachers.Created + r.Referents.Created + r.Classes.Created, "ended": len(r.Ended),
	})
}
