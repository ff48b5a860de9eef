package students

import (
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// FormerEnrollment is a time at the school that ended before the student's latest enrolment or application.
type FormerEnrollment struct {
	StudentID, ID string
	BeganOn       *store.Date
	LeftOn        store.Date
}

// TableName implements store.Model.
func (FormerEnrollment) TableName() string { return "former_enrollments" }

var (
	everyStudent = records.Unguarded("students", "who is enrolled on a day does not depend on who asks")
	everyEvent   = records.Unguarded("enrollment_events", "the history fills in what a record lacks of its enrolment")
	everyFormer  = records.Unguarded("former_enrollments", "registers and bills count earlier enrolments too")
)

// The conditions in this file are on a row of students that is named pupil.
var (
	departures = sqlpart.Concat(everyEvent,
		" step WHERE step.student_id = pupil.id AND step.kind IN ('withdrawn', 'graduated')")

	// leavingDay is null while there is none. A record that was edited by hand can lack the day on
	// which its student left, or keep that of a departure from which they came back.
	leavingDay = sqlpart.Concat("CASE WHEN pupil.status <> 'enrolled'",
		" THEN coalesce(pupil.exit_date, (SELECT max(step.effective_on) FROM ", departures, "), '')",
		" WHEN pupil.exit_date IS NULL THEN NULL",
		" WHEN NOT EXISTS (SELECT 1 FROM ", departures, " AND step.effective_on = pupil.exit_date)",
		" THEN pupil.exit_date END")

	// StatusBeforeLeaving tells a student who has left from an applicant who has withdrawn.
	StatusBeforeLeaving = sqlpart.Concat("coalesce((SELECT step.status FROM ", everyEvent, " step",
		" WHERE step.student_id = pupil.id AND step.status IN ('applicant', 'enrolled')",
		" ORDER BY step.id DESC LIMIT 1), 'enrolled')")

	hasEnrolled = sqlpart.Concat(
		"(pupil.status = 'enrolled' OR (pupil.status <> 'applicant' AND ", StatusBeforeLeaving, " = 'enrolled'))")
)

// Attends holds for a pupil who starts by one day, and has not left by another. Registers, rates
// and bills all go by it.
func Attends(startsBy, staysPast sqlpart.Part) sqlpart.Part {
	const began = "coalesce(pupil.enrollment_date, '')"
	return sqlpart.Concat("((", hasEnrolled, " AND ", began, " <= ", startsBy,
		" AND coalesce(", leavingDay, " > ", staysPast, ", TRUE) AND coalesce(", leavingDay, " > ", began, ", TRUE))",
		" OR EXISTS (SELECT 1 FROM ", everyFormer, " former WHERE former.student_id = pupil.id",
		" AND coalesce(former.began_on, '') <= ", startsBy, " AND former.left_on > ", staysPast, "))")
}

// EnrolledOn holds if a student is enrolled on a day. Both are given as expressions.
func EnrolledOn(studentID, day string) sqlpart.Part {
	return PupilWho(studentID, Attends(sqlpart.New(day), sqlpart.New(day)))
}

// PupilWho holds if the student whose id an expression gives meets a condition on pupil.
func PupilWho(studentID string, condition sqlpart.Part) sqlpart.Part {
	return sqlpart.Concat("EXISTS (SELECT 1 FROM ", everyStudent, " pupil WHERE pupil.id = ", studentID,
		" AND ", condition, ")")
}

// seatIsTaken holds for a place, named seat, whose student is enrolled on a day. Leaving ends every
// place, so one without dates was given afterwards; if the record lacks a date too, it covers no day.
func seatIsTaken(day, today store.Date) sqlpart.Part {
	undated := sqlpart.New(`seat.valid_from IS NULL AND seat.valid_until IS NULL AND pupil.status <> 'enrolled'
		AND (pupil.exit_date IS NULL OR (pupil.enrollment_date IS NULL AND pupil.exit_date <= ?))`, today)
	on := sqlpart.New("?", day)
	return PupilWho("seat.student_id", sqlpart.Concat(Attends(on, on), " AND NOT (", undated, ")"))
}
