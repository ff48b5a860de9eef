package oneroster

import (
	"cmp"
	"maps"
	"slices"

	"github.com/go-json-experiment/json"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/imports"
	"steward/platform/messages"
	"steward/platform/records"
)

// seat is one person in one class.
type seat struct {
	role              kind
	classID, personID string
}

// spans joins a seat's enrolments, of which there is often one for each semester.
type spans map[seat]span

func (all spans) add(at seat, more span) {
	if known, exists := all[at]; exists {
		more.From = min(more.From, known.From)
		if known.Until == "" || more.Until == "" {
			more.Until = ""
		} else {
			more.Until = max(more.Until, known.Until)
		}
	}
	all[at] = more
}

// enrolled is the detail of an enrolment's alias. A delta names only the enrolments that change, so the others are kept here.
type enrolled struct {
	Role    kind   `json:"role"`
	ClassID string `json:"classId"`
	span
}

func enrolledAs(alias imports.Alias) (seat, span) {
	var e enrolled
	_ = json.Unmarshal([]byte(alias.Detail), &e) // Without a detail there is no seat.
	return seat{e.Role, e.ClassID, alias.RecordID}, e.span
}

// seatOf finds an enrolment's class and person. It makes nobody a teacher whom the files call something else.
func (im *importer) seatOf(e *enrolment) (at seat, ok bool) {
	at = seat{role: cmp.Or(e.role, aStudent), classID: im.shelves[aClass].standing(e.class)}
	if e.role == "" && im.shelves[aStudent].standing(e.user) == "" {
		at.role = aTeacher
	}
	if at.role != aGuardian {
		at.personID = im.shelves[at.role].standing(e.user)
	}
	switch {
	case at.classID == "":
		im.Warn(e.at, textNoClass.With("id", messages.Shorten(e.class, 60)))
	case at.personID == "":
		im.Warn(e.at, textNoPerson.With("id", messages.Shorten(e.user, 60)))
	case im.shelves[at.role].Record(at.personID).Text(students.StatusField) == "applicant":
		im.Warn(e.at, textApplicantHere.With("name", im.nameOf(aStudent, at.personID)))
		return at, false
	}
	return at, at.classID != "" && at.personID != ""
}

// updateAliases returns the seats in the files, and the aliases as they are now to be.
func (im *importer) updateAliases(stored *imports.Aliases) (inFiles spans, aliases map[string]imports.Alias) {
	inFiles, aliases = spans{}, map[string]imports.Alias{}
	for _, alias := range stored.All() {
		at, _ := enrolledAs(alias)
		alias.IsEnded = alias.IsEnded || im.isDropped(anEnrolment, alias) || im.endedNow[at.classID] || im.endedNow[at.personID]
		aliases[alias.Name] = alias
	}
	for _, e := range im.enrolments {
		im.progress()
		if known, isKnown := aliases[e.id]; e.isDeleted {
			if isKnown {
				known.IsEnded = true
				aliases[e.id] = known
			}
		} else if at, ok := im.seatOf(e); ok {
			detail, _ := json.Marshal(enrolled{at.role, at.classID, span{e.from, e.until}}) // It is text alone.
			origin := cmp.Or(e.origin, im.shelves[aClass].aliases.Get(e.class).Origin)
			aliases[e.id] = imports.Alias{Name: e.id, RecordID: at.personID, Origin: origin, Detail: string(detail)}
			inFiles.add(at, span{e.from, e.until})
			period := span{e.from, e.until}.within(im.tenures[at.personID]).within(im.enrolledSince(at))
			if period.isEmpty() && !isKnown && !im.isOwn() {
				im.Warn(e.at, textOutsideRole)
			}
		}
	}
	return inFiles, aliases
}

// importEnrolments applies what has changed in the roster, so what the school has changed by hand stays.
func (im *importer) importEnrolments() error {
	stored, err := aliasesOf(im.call, anEnrolment)
	if err != nil {
		return err
	}
	inFiles, aliases := im.updateAliases(stored)
	before, after := spans{}, spans{}
	for _, name := range slices.Sorted(maps.Keys(aliases)) {
		if old := stored.Get(name); old.RecordID != "" && !old.IsEnded {
			before.add(enrolledAs(old))
		}
		if !aliases[name].IsEnded {
			after.add(enrolledAs(aliases[name]))
		}
		if !im.isOwn() {
			if err := stored.Set(aliases[name]); err != nil {
				return err
			}
		}
	}
	if im.isOwn() {
		before, after = spans{}, inFiles
	}
	return cmp.Or(
		seating[students.ClassPlace]{im, aStudent, students.Places, before, after, inFiles, placeParts}.apply(),
		seating[school.ClassTeacher]{im, aTeacher, school.Posts, before, after, inFiles, postParts}.apply())
}

func placeParts(p *students.ClassPlace) (classID, personID *string, period *records.Period) {
	return &p.ClassID, &p.StudentID, &p.Period
}

func postParts(p *school.ClassTeacher) (classID, personID *string, period *records.Period) {
	return &p.ClassID, &p.TeacherID, &p.Period
}

// seating brings the places of students, or of teachers, in line.
type seating[T records.LinkRow] struct {
	*importer
	role                   kind
	link                   records.Link[T]
	before, after, inFiles spans
	parts                  func(*T) (classID, personID *string, period *records.Period)
}

// latest returns each seat's last link.
func latest[T records.LinkRow](links []T, role kind, parts func(*T) (classID, personID *string, period *records.Period)) map[seat]*T {
	held := map[seat]*T{}
	for i := range links {
		classID, personID, _ := parts(&links[i])
		held[seat{role, *classID, *personID}] = &links[i]
	}
	return held
}

func inOrder[V any](bySeat map[seat]V) []seat {
	return slices.SortedFunc(maps.Keys(bySeat), func(a, b seat) int {
		return cmp.Or(cmp.Compare(a.classID, b.classID), cmp.Compare(a.personID, b.personID))
	})
}

func (s seating[T]) apply() error {
	links, err := s.link.ListReadable(s.call)
	if err != nil {
		return err
	}
	held, counts := latest(links, s.role, s.parts), &s.result.Enrollments
	var changes []records.LinkChange[T]
	for _, at := range inOrder(s.after) {
		if at.role != s.role {
			continue
		}
		_, isInFiles := s.inFiles[at]
		if change := s.set(at, held[at]); change != nil {
			changes = append(changes, *change)
			counts.add(map[bool]imports.Outcome{true: imports.Created, false: imports.Updated}[change.Before == nil])
		} else if isInFiles {
			counts.Unchanged++
		}
	}
	for _, at := range inOrder(held) {
		_, was := s.before[at]
		_, is := s.after[at]
		_, _, period := s.parts(held[at])
		if !is && (was || s.endedNow[at.classID] || s.endedNow[at.personID]) && isOpen(*period, s.call.Today()) {
			changes = append(changes, ending(held[at], period, s.call.Today()))
			counts.Updated++
			s.noteEnd(anEnrolment, at.personID, s.nameOf(s.role, at.personID), s.nameOf(aClass, at.classID))
		}
	}
	return s.link.Apply(s.call, changes)
}

func (s seating[T]) set(at seat, held *T) *records.LinkChange[T] {
	person := s.shelves[s.role].Record(at.personID)
	if person == nil || s.shelves[aClass].Record(at.classID) == nil ||
		students.HasLeft(person.Text(students.StatusField)) {
		return nil
	}
	link := new(T)
	if held != nil {
		*link = *held
	}
	classID, personID, period := s.parts(link)
	wanted, isWanted := s.wanted(at, spanOf(*period), held != nil)
	switch {
	case !isWanted || (held != nil && spanOf(*period) == wanted):
		return nil
	case wanted.isEmpty() && held == nil:
		return nil
	case wanted.isEmpty():
		return &records.LinkChange[T]{Before: held}
	}
	*classID, *personID, *period = at.classID, at.personID, wanted.period()
	return &records.LinkChange[T]{Before: held, After: link}
}

// wanted is the period of a seat within its person's role. It is false where the school's own change stays.
func (s seating[T]) wanted(at seat, held span, isHeld bool) (span, bool) {
	known, wasKnown := s.before[at]
	if s.isOwn() {
		return s.after[at], true
	}
	wanted, former := s.after[at].within(s.tenures[at.personID]), known.within(s.formerTenures[at.personID])
	switch isNew := !wasKnown || known != s.after[at]; {
	case isHeld && isNew:
		return wanted, true
	case isHeld: // At most the role's dates have changed.
		return followDates(held, former, wanted), true
	default:
		return wanted.within(s.enrolledSince(at)), isNew || former.isEmpty()
	}
}

// enrolledSince bounds a new place. A teacher has no such date.
func (im *importer) enrolledSince(at seat) span {
	return span{From: im.shelves[at.role].Record(at.personID).Text(enteredField)}
}
