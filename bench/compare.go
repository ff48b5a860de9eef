package main

import (
	"context"
	"fmt"
	"os"
	"time"

	"steward/platform/store"
)

// contender is a server, and what to ask of it.
type contender struct {
	name   string
	server *process
	works  map[string][]script
	// prepare, if set, runs before each of its measurements.
	prepare func(work string) error
	// sharesStore says that its writes go on Steward's audit trail.
	sharesStore bool
}

func compare(ctx context.Context, site *site, o options) error {
	place, steward, school, err := prepare(ctx, site, o.students, connections)
	if err != nil {
		return err
	}
	time.Sleep(3 * time.Second)
	fmt.Printf("Steward is ready in %d ms, and then holds %.0f MiB, of which %.0f are private.\n\n", steward.startedIn.Milliseconds(), steward.memory(resident), steward.memory(private))
	contenders, err := lineUp(ctx, site, place, steward, school)
	if err != nil {
		return err
	}
	if o.pocketBase.address != "" {
		more, err := setUpPocketBase(ctx, site, o.pocketBase, school)
		if err != nil {
			return fmt.Errorf("PocketBase: %w", err)
		}
		contenders = append(contenders, more...)
	}
	fmt.Println("| Work | Server | Requests/s | p50 | p99 | Memory | Steward against it |\n|---|---|---|---|---|---|---|")
	writes := 0
	// Writing comes last, since it changes the answers that the reads must get.
	for _, work := range []string{readOne, teachersPage, adminsPage, durablePatch} {
		var ours result
		for i, c := range contenders {
			r, err := c.measure(ctx, work, o.duration)
			if err != nil {
				return fmt.Errorf("%s on %s: %w", work, c.name, err)
			}
			if i == 0 {
				ours = r
			}
			if work == durablePatch && c.sharesStore {
				writes += r.answered
			}
			fmt.Printf("| %s | %s | %s | %.2f× |\n", work, c.name, r, ours.perSecond/r.perSecond)
		}
	}
	return school.checkTrail(ctx, writes)
}

func (c contender) measure(ctx context.Context, work string, duration time.Duration) (result, error) {
	if c.prepare != nil {
		if err := c.prepare(work); err != nil {
			return result{}, err
		}
	}
	return measure(ctx, c.server, c.works[work], duration)
}

func (r result) String() string {
	memory := "unknown"
	if r.memory > 0 {
		memory = fmt.Sprintf("%.0f MiB", r.memory)
	}
	return fmt.Sprintf("%.0f | %.1f ms | %.1f ms | %s", r.perSecond, r.p50.Seconds()*1000, r.p99.Seconds()*1000, memory)
}

// prepare seeds a school and signs its people in. It then starts Steward afresh, since each
// password check takes 19 MiB that would linger in the figures.
func prepare(ctx context.Context, site *site, students, teachers int) (place store.Config, steward *process, s *school, err error) {
	if place, err = site.seed(ctx, students); err == nil {
		steward, err = site.startSteward(ctx, place, anyAddress)
	}
	if err == nil {
		s, err = openSchool(ctx, steward.address, students, teachers)
	}
	if err == nil {
		steward.stop()
		steward, err = site.startSteward(ctx, place, steward.address)
	}
	return place, steward, s, err
}

func lineUp(ctx context.Context, site *site, place store.Config, steward *process, s *school) ([]contender, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	unguarded, err := site.start(ctx, place, anyAddress, self, "-serve-baseline")
	if err != nil {
		return nil, err
	}
	byMemberID := func(t *teacher) client {
		if t == nil {
			return client{unguarded.address, "admin", s.admin.tenantID}
		}
		return client{unguarded.address, t.memberID, t.tenantID}
	}
	contenders := []contender{
		{name: "Steward", server: steward, works: s.scripts("guarded", s.asThemselves), sharesStore: true},
		{name: "No access control", server: unguarded, works: s.scripts("unguarded", byMemberID), sharesStore: true},
	}
	if place.URL == "" {
		return contenders, nil
	}
	// Only the tables that are forced have policies.
	const forced = "relforcerowsecurity"
	contenders[0].prepare = func(string) error { return onTables(ctx, place, forced, "ALTER TABLE %s ENABLE ROW LEVEL SECURITY") }
	return append(contenders, contender{
		name: "Steward without row-level security", server: steward, works: s.scripts("unforced", s.asThemselves), sharesStore: true,
		prepare: func(string) error { return onTables(ctx, place, forced, "ALTER TABLE %s DISABLE ROW LEVEL SECURITY") },
	}), nil
}
