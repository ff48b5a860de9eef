package enrollment_test

import (
	"io/fs"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/migrations"
)

// An older store has only the history to tell of earlier enrolments, and of what a withdrawal ended.
func TestAnOlderStoreKeepsItsPastRegistersAndCanUndoAWithdrawal(t *testing.T) {
	t.Parallel()
	s := campusAt(StartOn(t, NewStore(t)).AddTenant("complete"))
	returned, left, revived := s.pupil(s.classes[0], -30), s.pupil(s.classes[0], -30), s.pupil(s.classes[0], -30)
	for _, id := range []string{returned, left, revived} {
		s.step(id, "withdraw", M{"date": s.Day(-10)})
	}
	s.step(returned, "enroll", M{"classId": s.classes[0]})

	files, err := migrations.For(s.DB.Dialect)
	Must(t, err)
	names, err := fs.Glob(files, "*_enrolment.sql")
	Must(t, err)
	migration, err := fs.ReadFile(files, names[0])
	Must(t, err)
	db := Raw(t, s.Store)
	Exec(t, db, "DROP TABLE former_enrollments; ALTER TABLE enrollment_events DROP COLUMN ended_places")
	Exec(t, db, string(migration))
	if PostgresURL() != "" {
		Exec(t, db, "GRANT ALL ON former_enrollments TO steward_restricted")
	}
	// An edit of the status used to leave the day of leaving in place.
	Exec(t, db, "UPDATE students SET status = 'enrolled' WHERE id = '"+revived+"'")
	s.office.Put("classes/"+s.classes[1]+"/students/"+revived, M{"validFrom": s.Day(0)}).OK()

	days := []int{-31, -30, -11, -10, 0}
	Equal(t, s.listed(returned, s.classes[0], days...), []int{-30, -11, 0})
	Equal(t, s.listed(revived, s.classes[1], days...), []int{0})
	s.step(left, "enroll", M{"date": s.Day(-10)})
	Equal(t, s.listed(left, s.classes[0], days...), days[1:])
}
