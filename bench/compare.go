package main

import (
	"context"
	"fmt"
	"os"
	"time"

	"steward/platform/store"
)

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
	if o.against != "" {
		other, err := setUpOtherBuild(ctx, site, o)
		if err != nil {
			return fmt.Errorf("%s: %w", o.against, err)
		}
		contenders = append(contenders, other)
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
		results, err := takeTurns(ctx, contenders, work, o)
		if err != nil {
			return err
		}
		for i, c := range contenders {
			if work == durablePatch && c.sharesStore {
				writes += results[i].answered
			}
			fmt.Printf("| %s | %s | %s | %.2f× |\n", work, c.name, results[i], results[0].perSecond/results[i].perSecond)
		}
	}
	return school.checkTrail(ctx, writes)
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

// setUpOtherBuild gives another build a store of its own, since the two may differ in format.
func setUpOtherBuild(ctx context.Context, site *site, o options) (contender, error) {
	defer func(own string) { site.binary = own }(site.binary)
	site.binary = o.against
	_, server, s, err := prepare(ctx, site, o.students, connections)
	if err != nil {
		return contender{}, err
	}
	return contender{name: "The other build", server: server, works: s.scripts("other", s.asThemselves)}, nil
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
