package attendance

import (
	"fmt"
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

type register struct {
	ClassID   string         `json:"classId" format:"uuid"`
	ClassName *string        `json:"className"`
	Date      store.Date     `json:"date"`
	FirstDay  store.Date     `json:"firstDay" doc:"The class has registers from this day to lastDay: its academic year."`
	LastDay   store.Date     `json:"lastDay"`
	Entries   []registerLine `json:"entries" doc:"One for each student of the class whose attendance you read, by name."`
}

type registerLine struct {
	students.Seat
	recorded
}

type recorded struct {
	ID             *string `json:"id" format:"uuid" doc:"Null, like status, until an entry is saved."`
	Status         *string `json:"status" validate:"omitnil,oneof=present absent late excused"`
	Reason         *string `json:"reason"`
	Version        int64   `json:"version" gorm:"-" doc:"Changes with each save; 0 until the first."`
	RecordedBy     *string `json:"recordedBy" format:"uuid"`
	RecordedByName *string `json:"recordedByName"`
	ExcusedBy      *string `json:"excusedBy" format:"uuid"`
	ExcusedByName  *string `json:"excusedByName"`
}

type registerChanges struct {
	Entries       []statusChange `json:"entries" validate:"max=1000,dive" doc:"Students who are left out keep what they have."`
	OthersPresent bool           `json:"othersPresent" doc:"Marks present the students who are left out and have no entry yet."`
}

type statusChange struct {
	StudentID store.ID `json:"studentId" validate:"required"`
	Status    string   `json:"status" validate:"required,oneof=present absent late excused"`
	Reason    *string  `json:"reason" validate:"omitnil,max=500" doc:"If left out, a reason stays until the student is present. Empty text clears it."`
	Version   *int64   `json:"version" doc:"The version that you read. If someone has since saved something else, the answer is 409."`
}

// sheet is one class on one day, with the students whose attendance the caller reads.
type sheet struct {
	*module.Context
	classID string
	day     store.Date
	year    school.Span
	roster  []students.Seat
}

func (s *sheet) entries() records.Rows {
	return Entries.Rows(s.Context).Where(Entry.ClassID.Is(s.classID), Entry.Date.Is(s.day))
}

// duePlaces is the query for the places that want an entry on a day.
func duePlaces(c *module.Context, day store.Date) sqlpart.Part {
	return sqlpart.Concat("SELECT class_id, student_id FROM (", students.KnownPlaces(c, scope, day), ") placed WHERE ",
		school.MeetsOn(c, "placed.class_id", day))
}

func openSheet(c *module.Context, need access.Need, classID string, day store.Date) (*sheet, error) {
	if err := need.CheckUnion(c.Access); err != nil {
		return nil, err
	}
	year, err := school.YearOfClass(c, classID)
	if err != nil {
		return nil, err
	}
	s := &sheet{Context: c, classID: classID, day: day, year: year.Span}
	entered := s.entries().Where(counts).Select(Entry.StudentID.SQL())
	s.roster, err = students.Roster(c, classID, scope, duePlaces(c, day), entered)
	if len(s.roster) > 0 || err != nil {
		return s, err
	}
	return s, school.Classes.RequireNameable(c, classID)
}

func readRegister(c *module.Context, classID string, day store.Date) (register, error) {
	s, err := openSheet(c, Entries.Readers(), classID, day)
	if err != nil {
		return register{}, err
	}
	return s.show()
}

func (s *sheet) show() (shown register, err error) {
	shown = register{ClassID: s.classID, Date: s.day, FirstDay: s.year.First, LastDay: s.year.Last}
	if shown.ClassName, err = school.Classes.Name(s.Context, s.classID); err != nil {
		return shown, err
	}
	type stored struct {
		StudentID string
		UpdatedAt store.Instant
		Entry     recorded `gorm:"embedded"`
	}
	rows, err := store.Scan[stored](s.Tx, s.entries().Select("r.*, ",
		records.UserName(Entry.RecordedBy.SQL()), " AS recorded_by_name, ",
		records.UserName(Entry.ExcusedBy.SQL()), " AS excused_by_name"))
	byStudent := map[string]recorded{}
	for _, row := range rows {
		entry := row.Entry
		entry.Version = field.UpdatedAt.To(row.UpdatedAt).Revision()
		if !s.Access.Profile.IsEmployee() {
			entry.RecordedBy, entry.RecordedByName, entry.ExcusedBy, entry.ExcusedByName = nil, nil, nil, nil
		}
		byStudent[row.StudentID] = entry
	}
	for _, seat := range s.roster {
		shown.Entries = append(shown.Entries, registerLine{seat, byStudent[seat.StudentID]})
	}
	return shown, err
}

func saveRegister(c *module.Context, classID string, day store.Date, input registerChanges) (register, error) {
	s, err := openSheet(c, Entries.Writers(), classID, day)
	if err != nil {
		return register{}, err
	}
	if err := s.check(input); err != nil {
		return register{}, err
	}
	changes, err := s.changes(input)
	if err != nil {
		return register{}, err
	}
	if err := s.save(changes); err != nil {
		return register{}, err
	}
	return s.show()
}

func (s *sheet) check(input registerChanges) error {
	var problems fault.Problems
	// Outside the year the roster has only those with an entry, which can still be corrected.
	if !s.year.Has(s.day) && len(s.roster) == 0 {
		s.year.Check("date", s.day, &problems)
		return problems.Err()
	}
	var studentIDs []store.ID
	for i, given := range input.Entries {
		if slices.Contains(studentIDs, given.StudentID) {
			problems.Add(fmt.Sprintf("entries[%d].studentId", i), fault.TextGivenTwice)
		}
		studentIDs = append(studentIDs, given.StudentID)
		if s.day > s.Today() && given.Status != excused {
			problems.Add(fmt.Sprintf("entries[%d].status", i), textOnlyExcusedAhead)
		}
	}
	writesSome := slices.ContainsFunc(s.roster, func(seat students.Seat) bool { return seat.CanWrite })
	switch {
	case input.Entries == nil && !input.OthersPresent:
		problems.Add("entries", fault.TextRequired)
	case input.OthersPresent && s.day > s.Today():
		problems.Add("othersPresent", textNobodyPresentAhead)
	case input.OthersPresent && len(s.roster) > 0 && !writesSome:
		return students.ErrNotTheirClass
	}
	return students.CheckSeats(s.roster, studentIDs, problems)
}

func (s *sheet) changes(input registerChanges) (changes []records.Change, _ error) {
	rows, err := s.entries().Load()
	if err != nil {
		return nil, err
	}
	stored := map[string]records.Values{}
	for _, row := range rows {
		stored[Entry.StudentID.Get(row)] = row
	}
	wanted := slices.Clone(input.Entries)
	for _, seat := range s.roster {
		id := store.ID(seat.StudentID)
		isGiven := slices.ContainsFunc(input.Entries, func(given statusChange) bool { return given.StudentID == id })
		if input.OthersPresent && seat.CanWrite && stored[seat.StudentID] == nil && !isGiven {
			wanted = append(wanted, statusChange{StudentID: id, Status: present})
		}
	}
	for i, given := range wanted {
		before := stored[string(given.StudentID)]
		change := records.Change{Step: registerStep, Before: before, After: before.With(
			Entry.StudentID.To(string(given.StudentID)), Entry.ClassID.To(s.classID),
			Entry.Date.To(s.day), Entry.Status.To(given.Status),
		)}
		if given.Reason != nil || (given.Status == present && change.Touches(Entry.Status)) {
			Entry.Reason.Set(change.After, store.Text(given.Reason))
		}
		// An excused absence is an absence. Only someone who has seen the excuse takes it away.
		isExcusedByOther := Entry.ExcusedBy.IsSet(before) && Entry.ExcusedBy.Get(before) != s.UserID
		keepsExcuse := given.Status == absent && given.Version == nil && isExcusedByOther
		if keepsExcuse || !change.Touches(Entry.Status, Entry.Reason) {
			continue
		}
		if given.Version != nil && *given.Version != before.Revision() {
			return nil, students.ChangedMeanwhile(i)
		}
		sign(s.Context, change)
		changes = append(changes, change)
	}
	return changes, nil
}

// save gives each correction an audit entry of its own. New entries share one that names no
// student, or the trail would grow by a school's size each day, and tell its readers who was away.
func (s *sheet) save(changes []records.Change) error {
	if err := Entries.Write(s.Context, changes...); err != nil {
		return err
	}
	var events []audit.Event
	statuses := map[string]any{}
	for _, change := range changes {
		if change.Before == nil {
			statuses[change.After.ID()] = Entry.Status.Get(change.After)
		} else {
			events = append(events, Entries.Event(change))
		}
	}
	if len(statuses) > 0 {
		taken := audit.Event{
			Name: "students.register_taken", Entity: students.Students.Key, Scopes: []string{scope}, Changes: audit.Changes{},
			Details: map[string]any{"classId": s.classID, "date": s.day},
		}
		taken.Changes.Note(scope+".statusByEntryId", nil, statuses)
		events = append(events, taken)
	}
	return s.Audit(events...)
}
