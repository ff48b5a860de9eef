package oneroster

import (
	"cmp"
	"slices"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/base/fault"
	"steward/platform/imports"
	"steward/platform/messages"
	"steward/platform/records"
	"steward/platform/store"
)

// The paths of the fields of classes and years that a roster has. Years, grades and rooms are named as classes are.
var (
	nameField    = school.Class.Configuration.Name.Path()
	codeField    = school.Class.Configuration.Code.Path()
	subjectField = school.Class.Configuration.Subject.Path()
	yearField    = school.Class.Configuration.AcademicYearID.Path()
	gradeField   = school.Class.Configuration.GradeID.Path()
	roomField    = school.Class.Configuration.RoomID.Path()
	startsField  = school.AcademicYear.Configuration.StartsOn.Path()
	endsField    = school.AcademicYear.Configuration.EndsOn.Path()
	currentField = school.AcademicYear.Configuration.IsCurrent.Path()
	termsField   = school.AcademicYear.Configuration.Terms.Path()
)

func (im *importer) shelveAll() (err error) {
	if im.grades, err = imports.NewDirectory(im.call, school.Grades); err != nil {
		return err
	}
	if im.rooms, err = imports.NewDirectory(im.call, school.Rooms); err != nil {
		return err
	}
	pupils := students.StudentImport.Subject
	pupils.Keys = append(slices.Clone(pupils.Keys), imports.Key{Path: school.EmailField, WithName: true})
	return cmp.Or(
		im.shelve(aYear, imports.Subject{Entity: school.AcademicYears}, startsField, endsField, currentField),
		im.shelve(aClass, imports.Subject{Entity: school.Classes}, yearField, gradeField, roomField),
		im.shelve(aStudent, pupils, students.StatusField, students.GradeField, enteredField, exitField),
		im.shelve(aTeacher, school.TeacherImport.Subject, leftField),
		im.shelve(aGuardian, students.GuardianSubject))
}

// importYears adds the years that are missing. It changes none, since marks depend on their terms.
func (im *importer) importYears() error {
	years, known := im.shelves[aYear], im.shelves[aYear].aliases.All()
	for _, alias := range known {
		im.years[alias.Name] = years.find(alias.Name)
	}
	for _, s := range im.sessions {
		if !s.isYear || s.isDeleted {
			continue
		}
		id, err := im.yearOf(s)
		if id != "" {
			im.years[s.id], err = id, im.keep(years, s.listed, id, "")
		}
		if err != nil {
			return err
		}
	}
	for _, term := range im.sessions {
		for _, year := range im.sessions {
			if !term.isYear && year.isYear && year.holds(term) {
				im.years[term.id] = im.years[year.id]
			}
		}
	}
	return nil
}

func (year *session) holds(term *session) bool {
	return term.parent == year.id || (term.start != "" && year.start <= term.start && term.end <= year.end)
}

func (im *importer) yearOf(s *session) (string, error) {
	years := im.shelves[aYear]
	draft := given(map[string]string{nameField: s.title, startsField: s.start, endsField: s.end})
	if id := cmp.Or(years.find(s.id), first(years.Namesakes(draft))); id != "" {
		return id, nil
	}
	stored, err := school.Years(im.call)
	if err != nil {
		return "", err
	}
	// A year that the school has set up under another name.
	for _, year := range stored {
		if middle := store.Date(s.start).After(leastDaysInYear / 2); year.StartsOn <= middle && middle <= year.EndsOn {
			return year.ID, nil
		}
	}
	today := string(im.call.Today())
	draft[currentField] = s.start <= today && today <= s.end && !slices.ContainsFunc(stored, func(year school.Year) bool { return year.IsCurrent })
	terms, err := json.Marshal(im.termsOf(s))
	if err != nil {
		return "", err
	}
	draft[termsField] = jsontext.Value(terms)
	saved, err := years.Save("", &imports.Entry{Draft: draft})
	if refusal := fault.As(err); refusal != nil && saved.ID == "" {
		im.Warn(s.at, textYearLeftOut.With("reason", refusal.Sentence()))
		return "", nil
	}
	return saved.ID, err
}

// termsOf keeps the sessions that lie within a year, and of those that overlap the first listed.
func (im *importer) termsOf(year *session) (terms []school.Term) {
	const mostTerms = 20
	for _, s := range im.sessions {
		term := school.Term{Name: s.title, StartsOn: store.Date(s.start), EndsOn: store.Date(s.end)}
		clashes := func(other school.Term) bool {
			return other.Name == term.Name || (term.StartsOn <= other.EndsOn && other.StartsOn <= term.EndsOn)
		}
		fits := s.title != "" && year.start <= s.start && s.start <= s.end && s.end <= year.end
		if !s.isYear && !s.isDeleted && fits && len(terms) < mostTerms && !slices.ContainsFunc(terms, clashes) {
			terms = append(terms, term)
		}
	}
	slices.SortFunc(terms, func(a, b school.Term) int { return cmp.Compare(a.StartsOn, b.StartsOn) })
	return terms
}

// named returns the grade or room with a name, and adds it if there is none. held stays if it fits.
func (im *importer) named(directory *imports.Directory, name, held string, at imports.At) (string, error) {
	if name == "" {
		return "", nil
	}
	found, more := directory.Find(name, nil), records.Draft{}
	switch {
	case held != "" && imports.LevelKey(directory.Record(held).Text(nameField)) == imports.LevelKey(name):
		return held, nil
	case len(found) == 1:
		return found[0].ID(), nil
	case len(found) > 1:
		im.Warn(at, textNoneChosen.With("name", messages.Shorten(name, 60), "noun", directory.Noun))
		return "", nil
	}
	school.OrderGrade(&im.Report, at, directory, name, more)
	id, err := directory.Add(name, more)
	if refusal := fault.As(err); refusal != nil {
		im.Warn(at, textRecordLeftOut.With("noun", directory.Noun, "name", messages.Shorten(name, 60),
			"reason", refusal.Sentence()))
		id, err = "", nil
	}
	return id, err
}

func (im *importer) importClasses() error {
	classes, isListed := im.shelves[aClass], map[string]bool{}
	for _, c := range im.classes {
		im.progress()
		isListed[c.id] = !c.isDeleted
		if !c.isDeleted {
			if err := im.importClass(c); err != nil {
				return err
			}
		}
	}
	return im.endDropped(classes, aClass, isListed, &im.result.Classes, nil)
}

func (im *importer) importClass(c *class) (err error) {
	classes, year := im.shelves[aClass], ""
	for _, session := range c.sessions {
		year = cmp.Or(year, im.years[session], im.shelves[aYear].find(session))
		if session != "" && !im.knowsSession(session) && len(im.sessions) > 0 {
			im.Warn(c.at, textUnlistedTerm.With("id", messages.Shorten(session, 60)))
		}
	}
	draft, id := given(map[string]string{nameField: c.title, codeField: c.code, subjectField: c.subject, yearField: year}), classes.find(c.id)
	for _, namesake := range classes.Namesakes(draft) {
		if id == "" && !classes.claimed[namesake] && classes.Record(namesake).Text(yearField) == year {
			id = namesake
		}
	}
	if id == "" && c.title == "" {
		im.Warn(c.at, textUntitled)
		return nil
	}
	for _, reference := range []struct {
		directory  *imports.Directory
		path, name string
	}{{im.grades, gradeField, c.grade}, {im.rooms, roomField, c.room}} {
		named, err := im.named(reference.directory, reference.name, classes.Record(id).Text(reference.path), c.at)
		if err != nil {
			return err
		} else if named != "" {
			draft[reference.path] = named
		}
	}
	saved, err := im.save(classes, c.at, id, &imports.Entry{Draft: draft})
	if saved.ID == "" || err != nil {
		return err
	}
	im.result.Classes.add(saved.Outcome)
	return im.keep(classes, c.listed, saved.ID, fault.Clip(c.course, maxIDLength))
}

func (im *importer) knowsSession(id string) bool {
	return id == noYear || slices.ContainsFunc(im.sessions, func(s *session) bool { return s.id == id })
}

// endDropped ends the records that the files mark as deleted, or that a complete file lacks.
func (im *importer) endDropped(s *shelf, k kind, isListed map[string]bool, counts *RosterCounts, end func(id string) error) error {
	for _, alias := range s.aliases.All() {
		stays, isNamed := isListed[alias.Name]
		if stays || alias.IsEnded || s.Record(alias.RecordID) == nil || (!isNamed && !im.isDropped(k, alias)) {
			continue
		}
		if end != nil {
			if err := end(alias.RecordID); err != nil {
				return err
			}
		}
		alias.IsEnded, im.endedNow[alias.RecordID] = true, true
		if !s.isNew[alias.RecordID] {
			counts.Updated++
		}
		im.noteEnd(k, alias.RecordID, im.nameOf(k, alias.RecordID))
		if err := s.aliases.Set(alias); err != nil {
			return err
		}
	}
	return nil
}

// standing returns the record with a sourcedId, unless a roster has ended it.
func (s *shelf) standing(sourcedID string) string {
	if s.aliases.Get(sourcedID).IsEnded {
		return ""
	}
	return s.find(sourcedID)
}
