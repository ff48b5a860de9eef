package students

import (
	"fmt"
	"slices"

	"steward/platform/access"
	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// The scopes that have tables of their own.
const (
	EnrollmentScope = "enrollment"
	AttendanceScope = "attendance"
	ScoringScope    = "scoring"
	FinancialScope  = "financial"
)

// ErrNotTheirClass refuses a write in a class that is beyond the caller's reach.
var ErrNotTheirClass = fault.ForbiddenFields.WithLogDetail("the class is not the caller's")

// Granted is the caller's access to students.
func Granted(c *module.Context) *access.EntityAccess { return c.Access.To(Students.Entity) }

// AsEmployee is the access that the caller has as one of the school's staff, and not as a
// student or a parent.
func AsEmployee(c *module.Context) *access.EntityAccess {
	return Students.AsEmployee(c).Without(access.ReachOwn, childrenOfCaller.Key, writableChildrenOfCaller.Key)
}

// OverClass returns what the caller holds on every student of a class: what they hold on all
// students, and on their pupils if they teach the class.
func OverClass(c *module.Context, classID string) (access.Rights, error) {
	granted := AsEmployee(c)
	everywhere, taught := granted.Through(0), granted.Through(Students.ReachIndex(taughtByCaller.Key))
	if everywhere.Includes(taught) {
		return everywhere, nil
	}
	count, err := c.Tx.Count(sqlpart.Concat("(", classesTaught(c.Viewer), sqlpart.New(") taught WHERE class_id = ?", classID)))
	if count == 0 {
		return everywhere, err
	}
	return everywhere.Plus(taught), nil
}

// WritableIn holds for the students on whom the caller may write some of the scopes as a member
// of one class. Teaching a student in another class does not count.
func WritableIn(c *module.Context, studentID string, classID sqlpart.Part, scopes access.Bits) sqlpart.Part {
	granted := Granted(c)
	writable := granted.Without(taughtByCaller.Key).Writable(c.Viewer, studentID, scopes)
	if granted.Through(Students.ReachIndex(taughtByCaller.Key)).Write&scopes == 0 {
		return writable
	}
	return sqlpart.Or(writable, sqlpart.And(sqlpart.Concat(classID, " IN (", classesTaught(c.Viewer), ")"), taughtByCaller.Covers(c.Viewer, studentID)))
}

// PlacesOf returns the places of a student that the caller reads, by class and then oldest first.
// Whoever writes the student's enrollment reads them all.
func PlacesOf(c *module.Context, studentID string) ([]ClassPlace, error) {
	held := Places.Rows(c).Where(sqlpart.New("r.student_id = ?", studentID))
	return records.Scan[ClassPlace](held.OrderBy("r.class_id, r.sequence"))
}

// KnownPlaces is the query for the class_id and student_id of the places that count on a day,
// among the students who are enrolled then and on whom the caller reads a scope. Who is in a class is
// part of enrollment, so it shows only to its readers, and to those who keep that class's register or marks.
func KnownPlaces(c *module.Context, scope string, day store.Date) sqlpart.Part {
	granted, classWork := Granted(c), Students.ScopeBit(AttendanceScope)|Students.ScopeBit(ScoringScope)
	seats := records.Unguarded("class_students", "who keeps a class's register or marks may know its students")
	return sqlpart.Concat("SELECT seat.class_id, seat.student_id FROM ", seats, " seat WHERE ", sqlpart.And(
		records.Current("seat", access.Viewer{Today: string(day)}),
		seatIsTaken(day, c.Today()),
		granted.Readable(c.Viewer, "seat.student_id", Students.ScopeBit(scope)),
		sqlpart.Or(
			granted.Readable(c.Viewer, "seat.student_id", Students.ScopeBit(EnrollmentScope)),
			WritableIn(c, "seat.student_id", sqlpart.New("seat.class_id"), classWork))))
}

// Seat is a line of a register or of a grid of marks.
type Seat struct {
	StudentID   string  `json:"studentId" format:"uuid"`
	StudentName *string `json:"studentName"`
	CanWrite    bool    `json:"canWrite"`
	// These tell apart two students of one name.
	StudentNumber *string     `json:"studentNumber" doc:"Null unless you read their enrollment."`
	DateOfBirth   *store.Date `json:"dateOfBirth"`
}

// Roster lists by name the students of a class on whom the caller reads a scope: those of its
// places, as KnownPlaces gives them, and those whose student_id another query gives, such as pupils who have left.
func Roster(c *module.Context, classID, scope string, places, others sqlpart.Part) ([]Seat, error) {
	bit := Students.ScopeBit(scope)
	return store.Scan[Seat](c.Tx, sqlpart.Concat(
		"SELECT listed.student_id, ", Students.NameOf(c.Caller, "listed.student_id"), " AS student_name, ",
		Students.ValueOf(c.Caller, Student.Enrollment.StudentNumber, "listed.student_id"), " AS student_number, ",
		Students.ValueOf(c.Caller, Student.Anagraphic.DateOfBirth, "listed.student_id"), " AS date_of_birth, ",
		WritableIn(c, "listed.student_id", sqlpart.New("?", classID), bit), " AS can_write",
		" FROM (SELECT student_id FROM (", places, sqlpart.New(") known WHERE class_id = ? UNION ", classID), others, ") listed",
		" WHERE ", Granted(c).Readable(c.Viewer, "listed.student_id", bit),
		" ORDER BY ", Students.NameKeyOf(c.Caller, "listed.student_id"), " NULLS LAST, listed.student_id"))
}

// CheckSeats wants the student of each of a body's entries to be on the roster, and writable.
// It reports the problems so far with its own.
func CheckSeats(roster []Seat, studentIDs []store.ID, problems fault.Problems) error {
	var refusal error
	for i, id := range studentIDs {
		path := fmt.Sprintf("entries[%d].studentId", i)
		switch at := slices.IndexFunc(roster, func(seat Seat) bool { return seat.StudentID == string(id) }); {
		case at < 0:
			problems.Add(path, textNotInClass)
		case !roster[at].CanWrite && refusal == nil:
			refusal = fault.ForbiddenFields.At(path, textNotYourStudent)
		}
	}
	if refusal != nil {
		return refusal
	}
	return problems.Err()
}

// ChangedMeanwhile refuses an entry that someone else has saved since the sender read it.
func ChangedMeanwhile(entry int) error {
	return fault.Conflict(textEntryChanged).
		At(fmt.Sprintf("entries[%d].version", entry), textStaleVersion)
}

// RequireWritableIn is WritableIn for one student.
func RequireWritableIn(c *module.Context, studentID, classID, scope string) error {
	writable := WritableIn(c, "r.id", sqlpart.New("?", classID), Students.ScopeBit(scope))
	found, err := Students.Rows(c, scope).Where(field.RowID.Is(studentID), writable).Exists()
	if !found {
		return fault.OrElse(err, ErrNotTheirClass)
	}
	return nil
}
