package enrollment

import (
	"cmp"

	"steward/modules/students"
	"steward/platform/module"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

func dayAt(student records.Values, field string) store.Date {
	return store.Date(student.Text(records.At(field)))
}

func hasLeft(student records.Values) bool {
	return students.HasLeft(student.Text(records.At(statusField)))
}

// fillDates gives an edit of the status the dates that the matching step would.
func fillDates(c *module.Context, change records.Change) error {
	if change.Before == nil || change.After == nil || !change.Touches(records.At(statusField)) {
		return nil
	}
	after := change.After
	switch {
	case after[records.At(statusField)] == enrolled:
		if !change.Touches(records.At(leftField)) {
			after[records.At(leftField)] = nil
		}
		attended, err := wasEnrolled(c, change.Before.ID())
		if (change.Before[records.At(statusField)] == applicant || !attended) && after[records.At(enteredField)] == nil && after[records.At(leftField)] == nil {
			after[records.At(enteredField)] = string(c.Today())
		}
		return err
	case hasLeft(after) && !hasLeft(change.Before) && after[records.At(leftField)] == nil:
		after[records.At(leftField)] = string(max(c.Today(), dayAt(after, enteredField)))
	}
	return nil
}

// followEdit keeps the history and the places in step when a student is created, or is edited as any record is.
func followEdit(c *module.Context, change records.Change) error {
	if change.After == nil {
		return nil
	}
	ended, err := followDates(c, change)
	if err != nil || !change.Touches(records.At(statusField), records.At(yearField), records.At(departmentField), records.At(gradeField)) {
		return err
	}
	kind, day := change.After.Text(records.At(statusField)), c.Today()
	switch {
	case !change.Touches(records.At(statusField)):
		kind = "moved"
	case kind == applicant:
		kind = "admitted"
	case kind != enrolled:
		day = cmp.Or(dayAt(change.After, leftField), day)
	case change.Touches(records.At(enteredField)): // An older date is that of an earlier enrolment.
		day = cmp.Or(dayAt(change.After, enteredField), day)
	}
	row := eventRow(c, change.After, kind, day, "", "")
	if students.HasLeft(kind) && ended.Day != "" {
		row[endedColumn] = ended.encoded()
	}
	return c.Tx.Insert(History.Table, row)
}

// followDates returns what the student's departure has ended, if the edit is about one.
func followDates(c *module.Context, change records.Change) (none endedPlaces, err error) {
	if change.Before == nil || !change.Touches(records.At(statusField), records.At(enteredField), records.At(leftField)) {
		return none, nil
	}
	if hasLeft(change.Before) && !hasLeft(change.After) {
		return none, followReturn(c, change)
	}
	if change.Touches(records.At(enteredField)) {
		err = followStart(c, change.After.ID(), dayAt(change.Before, enteredField), dayAt(change.After, enteredField))
	}
	if !hasLeft(change.After) || err != nil {
		return none, err
	}
	return followDeparture(c, change)
}

// followDeparture ends the places on the leaving day, also when that is corrected.
func followDeparture(c *module.Context, change records.Change) (ended endedPlaces, err error) {
	id, day, eventID := change.After.ID(), dayAt(change.After, leftField), ""
	if hasLeft(change.Before) {
		if ended, eventID, err = lastEnded(c, change.Before); day == "" || day == ended.Day || err != nil {
			return ended, err
		}
		if err := ended.giveBack(c, id); err != nil {
			return ended, err
		}
	}
	if ended, err = aboutToEnd(c, id, day); err != nil {
		return ended, err
	}
	_, err = c.Tx.Update(History.Table, store.Values{endedColumn: ended.encoded()}, sqlpart.New("id = ?", eventID))
	if err != nil {
		return ended, err
	}
	return ended, students.Places.End(c, placementStep, placesOf(id), day)
}

// followReturn tells a new enrolment or application from a departure that is taken back.
func followReturn(c *module.Context, change records.Change) error {
	ended, _, err := lastEnded(c, change.Before)
	leaving := cmp.Or(dayAt(change.Before, leftField), ended.Day)
	switch {
	case err != nil:
		return err
	case change.After[records.At(statusField)] == applicant || (change.Touches(records.At(enteredField)) && dayAt(change.After, enteredField) >= leaving):
		return keepFormer(c, change.Before, leaving)
	case leaving < c.Today():
		return nil
	}
	if err := ended.giveBack(c, change.After.ID()); err != nil || !change.Touches(records.At(enteredField)) {
		return err
	}
	return followStart(c, change.After.ID(), dayAt(change.Before, enteredField), dayAt(change.After, enteredField))
}

// wasEnrolled reports whether someone who has left did so as a student, and not as an applicant.
// It goes by the history, so it is asked before their return is written there.
func wasEnrolled(c *module.Context, studentID string) (bool, error) {
	status := enrolled
	_, err := c.Tx.One(sqlpart.Concat("SELECT ", students.StatusBeforeLeaving, sqlpart.New(" FROM {students} pupil WHERE id = ?", studentID)), &status)
	return status == enrolled, err
}

// keepFormer remembers the enrolment of someone who has left, whose dates are about to give way to new ones.
func keepFormer(c *module.Context, student records.Values, leaving store.Date) error {
	began := dayAt(student, enteredField)
	if attended, err := wasEnrolled(c, student.ID()); !attended || leaving <= began || err != nil {
		return err
	}
	return c.Tx.Create(students.FormerEnrollment{
		StudentID: student.ID(), ID: store.NewID(), BeganOn: store.Optional(began), LeftOn: leaving,
	})
}
