package jobs_test

import (
	"sync"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/jobs"
	"steward/platform/module"
)

func schedule(t *testing.T, s *Server, when jobs.When) {
	t.Helper()
	run := func(c *module.Context, due jobs.Due) error {
		return mark(c, due.At.Format("Jan 2 15:04")+" after "+due.Previous.Format("Jan 2 15:04"))
	}
	daily := jobs.Schedule{Name: "test.schedule", When: when, As: asSystem, Run: run}
	Must(t, s.Jobs.Declare(jobs.Declarations{Module: "students", Schedules: []jobs.Schedule{daily}}))
}

func utc(t *testing.T, text string) time.Time {
	t.Helper()
	moment, err := time.Parse("2006-01-02 15:04", text)
	Must(t, err)
	return moment
}

// runAt moves the clock on to a time in UTC, and runs what is due.
func runAt(t *testing.T, s *Server, text string) {
	t.Helper()
	s.Advance(utc(t, text).Sub(s.Now()))
	s.RunJobs()
}

func schoolIn(s *Server, zone string) *Tenant {
	school := s.AddTenant("school")
	school.Owner.Patch("admin/tenant", M{"timezone": zone}).OK()
	return school
}

func TestAScheduleFollowsEachTenantsClockAndCatchesUpOnce(t *testing.T) {
	t.Parallel()
	s := StartAt(t, MigratedStore(t), utc(t, "2031-01-10 12:00"))
	schedule(t, s, jobs.Daily(6, 0))
	amman, lima := schoolIn(s, "Asia/Amman"), schoolIn(s, "America/Lima")
	for _, moment := range []string{"2031-01-10 12:30", "2031-01-11 02:50"} {
		runAt(t, s, moment)
		Equal(t, append(marks(t, amman), marks(t, lima)...), nil)
	}
	runAt(t, s, "2031-01-11 03:00")
	Equal(t, [][]string{marks(t, amman), marks(t, lima)}, [][]string{{"Jan 11 06:00 after Jan 10 06:00"}, nil})
	runAt(t, s, "2031-01-14 10:00")
	Equal(t, marks(t, amman)[1:], []string{"Jan 14 06:00 after Jan 11 06:00"})
	Equal(t, marks(t, lima), []string{"Jan 13 06:00 after Jan 10 06:00"})

	// Its day has had its run, wherever the tenant now is.
	amman.Owner = s.Login(amman.Owner.Email, amman.ID)
	amman.Owner.Patch("admin/tenant", M{"timezone": "America/Lima"}).OK()
	runAt(t, s, "2031-01-14 11:30")
	Equal(t, []int{len(marks(t, amman)), len(marks(t, lima))}, []int{2, 2})
}

func TestDaylightSavingNeitherSkipsNorRepeatsARun(t *testing.T) {
	t.Parallel()
	s := StartAt(t, MigratedStore(t), utc(t, "2031-03-29 12:00"))
	schedule(t, s, jobs.Daily(2, 30))
	rome := schoolIn(s, "Europe/Rome")
	for _, at := range []struct {
		moment string
		runs   int
	}{
		{"2031-03-30 00:50", 0}, {"2031-03-30 01:00", 1}, {"2031-03-31 00:20", 1}, {"2031-03-31 00:30", 2},
		{"2031-10-25 12:00", 3}, {"2031-10-26 00:30", 4}, {"2031-10-26 01:10", 4}, {"2031-10-26 01:40", 4},
		{"2031-10-27 01:20", 4}, {"2031-10-27 01:30", 5},
	} {
		runAt(t, s, at.moment)
		if runs := len(marks(t, rome)); runs != at.runs {
			t.Errorf("at %s: %d runs, want %d", at.moment, runs, at.runs)
		}
	}
}

func TestEachKindOfScheduleHasItsTimes(t *testing.T) {
	t.Parallel()
	for want, when := range map[string]jobs.When{
		"Mar 5 09:15 after Feb 10 11:15":  jobs.Hourly(15),
		"Mar 3 08:00 after Feb 10 08:00":  jobs.Weekly(time.Monday, 8, 0),
		"Feb 28 23:00 after Jan 31 23:00": jobs.Monthly(31, 23, 0),
	} {
		s := StartAt(t, MigratedStore(t), utc(t, "2031-02-10 12:00"))
		schedule(t, s, when)
		school := s.AddTenant("school")
		s.RunJobs()
		runAt(t, s, "2031-03-05 10:00")
		Equal(t, marks(t, school), []string{want})
	}
}

func TestAScheduleRunsOnceOnSeveralNodesAndOnlyWhereItApplies(t *testing.T) {
	t.Parallel()
	first := StartAt(t, MigratedStore(t), utc(t, "2031-01-10 12:00"))
	second := first.SecondNode()
	schedule(t, first, jobs.Daily(6, 0))
	schedule(t, second, jobs.Daily(6, 0))
	live, suspended, lacking := first.AddTenant("school"), first.AddTenant("school"), first.AddTenant("ngo")
	operator, path := first.Operator(), "/api/platform/tenants/"+suspended.ID
	operator.Patch(path, M{"isActive": false}).OK()
	first.RunJobs()
	first.Advance(24 * time.Hour)
	var running sync.WaitGroup
	for _, node := range []*Server{first, second, first, second} {
		running.Go(func() { Equal(t, node.Jobs.RunDue(t.Context()), nil) })
	}
	running.Wait()
	first.Operator().Patch(path, M{"isActive": true}).OK()
	first.RunJobs()
	Equal(t, []int{len(marks(t, live)), len(marks(t, suspended)), len(marks(t, lacking))}, []int{1, 0, 0})
	Lacks(t, first.Logged()+second.Logged(), "refused")
}

func TestTheSweepsRunEachHour(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	school.RunJobs()
	Equal(t, len(column(t, school, "SELECT id FROM sessions")), 1)
	school.Advance(400 * 24 * time.Hour)
	school.RunJobs()
	Equal(t, column(t, school, "SELECT id FROM sessions"), nil)
}
