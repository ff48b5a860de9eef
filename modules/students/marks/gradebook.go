package marks

import (
	"slices"

	"steward/modules/school"
	"steward/modules/students"
	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// gradebook is one class as the caller may know its marks.
type gradebook struct {
	*module.Context
	classID string
	roster  []students.Seat
	// overAll is what the caller holds on the whole class, which an assessment belongs to.
	overAll     access.Rights
	showsDrafts bool
}

func openGradebook(c *module.Context, need access.Need, classID string) (book *gradebook, err error) {
	if err := need.CheckUnion(c.Access); err != nil {
		return nil, err
	}
	book = &gradebook{Context: c, classID: classID}
	marked := book.marks().Select(Mark.StudentID.SQL())
	places := students.KnownPlaces(c, scope, c.Today())
	if book.roster, err = students.Roster(c, classID, scope, places, marked); err != nil {
		return nil, err
	}
	if book.overAll, err = students.OverClass(c, classID); err != nil {
		return nil, err
	}
	if err := book.findTrust(); len(book.roster) > 0 || err != nil {
		return book, err
	}
	return book, school.Classes.RequireNameable(c, classID)
}

// findTrust keeps drafts from the rows of the caller's own family, whatever else they may do there.
func (b *gradebook) findTrust() error {
	ids := make([]string, len(b.roster))
	for i, seat := range b.roster {
		ids[i] = seat.StudentID
	}
	trusted := students.AsEmployee(b.Context).Readable(b.Viewer, "r.id", scoring)
	if !trusted.Is(sqlpart.True) {
		var err error
		pupils := students.Students.Rows(b.Context).Where(field.RowID.OneOf(ids...), trusted)
		ids, err = store.Column[string](b.Tx, pupils.IDs())
		if err != nil {
			return err
		}
	}
	b.showsDrafts = len(ids) > 0 || b.overAll.Read&scoring != 0
	for i, seat := range b.roster {
		b.roster[i].CanWrite = seat.CanWrite && slices.Contains(ids, seat.StudentID)
	}
	return nil
}

func (b *gradebook) marks() records.Rows {
	return Marks.Rows(b.Context).Where(Mark.ClassID.Is(b.classID))
}

// inClass holds for the class's assessments.
func (b *gradebook) inClass() sqlpart.Part { return sqlpart.New("r.class_id = ?", b.classID) }

func (b *gradebook) seat(studentID string) *students.Seat {
	if i := slices.IndexFunc(b.roster, func(seat students.Seat) bool { return seat.StudentID == studentID }); i >= 0 {
		return &b.roster[i]
	}
	return nil
}

func (b *gradebook) canManage() bool { return b.overAll.Write&scoring != 0 }

func (b *gradebook) shows(a *Assessment) bool {
	return b.showsDrafts || (a.IsPublished && len(b.roster) > 0)
}

// assessments returns those that the caller may know, oldest first.
func (b *gradebook) assessments() ([]Assessment, error) {
	all, err := storedAssessments(b.Context, b.inClass())
	return slices.DeleteFunc(all, func(a Assessment) bool { return !b.shows(&a) }), err
}

// assessment returns one of the class's, if the caller may know it.
func (b *gradebook) assessment(id string) (*Assessment, error) {
	found, err := storedAssessment(b.Context, id)
	if err != nil || found == nil || found.ClassID != b.classID || !b.shows(found) {
		return nil, fault.OrElse(err, fault.NotFound)
	}
	return found, nil
}
