package enrollment

import (
	"cmp"

	"steward/modules/students"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/records/field"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// formerEnrollments are shown to nobody. The conditions of the package students go by them.
var formerEnrollments = &records.OwnTable{Name: students.FormerEnrollment{}.TableName(), Privacy: records.PrivacyPersonal}

func hasLeft(student records.Values) bool {
	return students.HasLeft(statusField.Get(student))
}

// fillDates gives an edit of the status the dates that the matching step would.
func fillDates(c *module.Context, change records.Change) error {
	if change.Before == nil || change.After == nil || !change.Touches(statusField) {
		return nil
	}
	after := change.After
	switch {
	case statusField.Get(after) == enrolled:
		if !change.Touches(leftField) {
			leftField.Clear(after)
		}
		attended, err := wasEnrolled(c, change.Before.ID())
		isFirst := statusField.Get(change.Before) == applicant || !attended
		if isFirst && !enteredField.IsSet(after) && !leftField.IsSet(after) {
			enteredField.Set(after, c.Today())
		}
		return err
	case hasLeft(after) && !hasLeft(change.Before) && !leftField.IsSet(after):
		leftField.Set(after, max(c.Today(), enteredField.Get(after)))
	}
	return nil
}

// followEdit keeps the history and the places in step when a student is created, or is edited as any record is.
func followEdit(c *module.Context, change records.Change) error {
	if change.After == nil {
		return nil
	}
	ended, err := followDates(c, change)
	if err != nil || !change.Touches(statusField, yearField, departmentField, gradeField) {
		return err
	}
	kind, day := statusField.Get(change.After), c.Today()
	switch {
	case !change.Touches(statusField):
		kind = "moved"
	case kind == applicant:
		kind = "admitted"
	case kind != enrolled:
		day = cmp.Or(leftField.Get(change.After), day)
	case change.Touches(enteredField): // An older date is that of an earlier enrolment.
		day = cmp.Or(enteredField.Get(change.After), day)
	}
	row := newEvent(c, change.After, kind, day)
	if students.HasLeft(kind) && ended.Day != "" {
		Event.EndedPlaces.Set(row, ended.encoded())
	}
	return History.AppendUnguarded(c, "whoever creates a student starts their history", placementStep, row)
}

// followDates returns what the student's departure has ended, if the edit is about one.
func followDates(c *module.Context, change records.Change) (none endedPlaces, err error) {
	if change.Before == nil || !change.Touches(statusField, enteredField, leftField) {
		return none, nil
	}
	if hasLeft(change.Before) && !hasLeft(change.After) {
		return none, followReturn(c, change)
	}
	if change.Touches(enteredField) {
		err = followStart(c, change.After.ID(), enteredField.Get(change.Before), enteredField.Get(change.After))
	}
	if !hasLeft(change.After) || err != nil {
		return none, err
	}
	return followDeparture(c, change)
}

// followDeparture ends the places on the leaving day, also when that is corrected.
func followDeparture(c *module.Context, change records.Change) (ended endedPlaces, err error) {
	id, day := change.After.ID(), leftField.Get(change.After)
	var corrected records.Values
	if hasLeft(change.Before) {
		ended, corrected, err = lastEnded(c, change.Before)
		if day == "" || day == ended.Day || err != nil {
			return ended, err
		}
		if err := ended.giveBack(c, id); err != nil {
			return ended, err
		}
	}
	ended, err = aboutToEnd(c, id, day)
	if err == nil && corrected != nil {
		after := corrected.With(Event.EndedPlaces.To(ended.encoded()))
		err = History.Write(c, records.Change{Before: corrected, After: after, Step: placementStep})
	}
	if err != nil {
		return ended, err
	}
	return ended, students.Places.End(c, placementStep, placesOf(id), day)
}

// followReturn tells a new enrolment or application from a departure that is taken back.
func followReturn(c *module.Context, change records.Change) error {
	ended, _, err := lastEnded(c, change.Before)
	leaving := cmp.Or(leftField.Get(change.Before), ended.Day)
	switch {
	case err != nil:
		return err
	case statusField.Get(change.After) == applicant,
		change.Touches(enteredField) && enteredField.Get(change.After) >= leaving:
		return keepFormer(c, change.Before, leaving)
	case leaving < c.Today():
		return nil
	}
	if err := ended.giveBack(c, change.After.ID()); err != nil || !change.Touches(enteredField) {
		return err
	}
	return followStart(c, change.After.ID(), enteredField.Get(change.Before), enteredField.Get(change.After))
}

// wasEnrolled reports whether someone who has left did so as a student, and not as an applicant.
// It goes by the history, so it is asked before their return is written there.
func wasEnrolled(c *module.Context, studentID string) (bool, error) {
	status := enrolled
	pupil := students.Students.Rows(c, scope).Where(field.RowID.Is(studentID)).As("pupil")
	_, err := c.Tx.One(sqlpart.Concat("SELECT ", students.StatusBeforeLeaving, " FROM ", pupil), &status)
	return status == enrolled, err
}

// keepFormer remembers the enrolment of someone who has left, whose dates are about to give way to new ones.
func keepFormer(c *module.Context, student records.Values, leaving store.Date) error {
	began := enteredField.Get(student)
	if attended, err := wasEnrolled(c, student.ID()); !attended || leaving <= began || err != nil {
		return err
	}
	return c.Tx.Create(students.FormerEnrollment{
		StudentID: student.ID(), ID: store.NewID(), BeganOn: store.Optional(began), LeftOn: leaving,
	})
}
