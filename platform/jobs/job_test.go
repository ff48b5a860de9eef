package jobs_test

import (
	"context"
	"errors"
	"fmt"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fault"
	"steward/platform/jobs"
	"steward/platform/module"
)

func TestAJobRunsOnceAndOnlyIfItsTransactionCommits(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	declare(t, school.Server, marking)
	undo := errors.New("undo")
	err := school.Run(t.Context(), school.ID, as(school.Owner), func(c *module.Context) error {
		return errors.Join(marking.Queue(c, "rolled back"), undo)
	})
	Equal(t, err.Error(), "undo")
	Must(t, school.Run(t.Context(), school.ID, as(school.Owner), func(c *module.Context) error {
		c.DryRun()
		return marking.Queue(c, "dry")
	}))
	queue(t, school, as(school.Owner), marking, "now")
	queue(t, school, as(school.Owner), marking, "later", jobs.NotBefore(school.Now().Add(time.Hour)))
	Equal(t, marks(t, school), nil)

	school.RunJobs()
	school.RunJobs()
	Equal(t, marks(t, school), []string{"now"})
	Equal(t, school.Owner.Get("admin/audit?event=test.marked&actorId="+school.Owner.MemberID).Int("meta.total"), 1)
	school.Advance(time.Hour)
	school.RunJobs()
	Equal(t, marks(t, school), []string{"now", "later"})
	Equal(t, stored(t, school), nil)
}

func TestAFailedTryLeavesNothingAndIsRepeatedAfterAPause(t *testing.T) {
	t.Parallel()
	school, tries := NewTenant(t), 0
	flaky := jobs.Job[string]{Name: "test.flaky", Run: func(c *module.Context, word string) error {
		tries++
		Must(t, mark(c, fmt.Sprint(word, tries)))
		switch tries {
		case 1:
			return errors.New("not yet")
		case 2:
			panic("nor now")
		case 3:
			c.DryRun()
		}
		return nil
	}}
	declare(t, school.Server, flaky)
	queue(t, school, as(school.Owner), flaky, "try")
	for want := 1; want <= 4; want++ {
		school.RunJobs()
		Equal(t, tries, want)
		school.Advance(time.Minute)
	}
	Equal(t, marks(t, school), []string{"try4"})
	Contains(t, school.Logged(), "not yet", "nor now", "dry run")
}

func TestRetriesEndAndARefusalIsNotRepeated(t *testing.T) {
	t.Parallel()
	school, tries := NewTenant(t), map[string]int{}
	failing := jobs.Job[string]{Name: "test.fail", Run: func(_ *module.Context, word string) error {
		tries[word]++
		return map[string]error{"broken": errors.New("broken"), "refused": fault.InUse}[word]
	}}
	declare(t, school.Server, failing)
	queue(t, school, asSystem, failing, "broken")
	queue(t, school, asSystem, failing, "refused")
	for range 20 {
		school.RunJobs()
		school.Advance(time.Hour)
	}
	Equal(t, tries, map[string]int{"broken": 15, "refused": 1})
	Equal(t, stored(t, school), []string{"failed INTERNAL", "failed IN_USE"})
	school.Advance(30 * 24 * time.Hour)
	school.RunJobs()
	Equal(t, stored(t, school), nil)
	Equal(t, column(t, school, "SELECT kind FROM job_queue"), nil)
}

func TestAJobHasItsMembersAccessOfThatMoment(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	guarded := jobs.Job[string]{Name: "test.guarded", Need: readsTrail, Run: mark}
	declare(t, school.Server, guarded)
	role, _ := school.Role(Grant("audit", "all", "entries:READ"))
	keeps, loses, leaves := school.Join(role), school.Join(role), school.Join(role)
	for i, member := range []*Client{keeps, loses, leaves} {
		queue(t, school, as(member), guarded, fmt.Sprint("member", i))
	}
	school.Owner.Delete(loses.Path() + "/roles/" + role).OK()
	school.Owner.Delete(leaves.Path()).OK()
	school.RunJobs()
	Equal(t, marks(t, school), []string{"member0"})
	Equal(t, stored(t, school), []string{"failed INSUFFICIENT_SCOPE", "failed NOT_A_MEMBER"})

	err := school.Run(t.Context(), school.ID, as(loses), func(c *module.Context) error { return guarded.Queue(c, "") })
	Equal(t, fault.As(err).Code, "INSUFFICIENT_SCOPE")
}

func TestAJobGivesNoMoreThanTheCapacityThatQueuedIt(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	probe := jobs.Job[string]{Name: "test.probe", Run: func(c *module.Context, word string) error {
		return mark(c, fmt.Sprint(word, " ", c.Actor.Via, " ", readsTrail.CheckUnion(c.Access) == nil))
	}}
	elevated := jobs.Job[string]{Name: "test.elevated", As: asSystem, Run: probe.Run}
	declare(t, school.Server, probe, elevated)
	_, narrow := school.Owner.Key("rooms.configuration.read")
	_, revoked := school.Owner.Key()
	member := school.Join()
	queue(t, school, withKey(narrow), probe, "narrow")
	queue(t, school, withKey(revoked), probe, "revoked")
	queue(t, school, as(school.Owner), probe, "owner")
	queue(t, school, as(member), elevated, "elevated")
	queue(t, school, asSystem, probe, "named", jobs.ForMember(member.MemberID, ""))
	queue(t, school, module.AsOperator, probe, "command")
	school.Owner.Delete("api-keys/" + revoked).OK()
	school.RunJobs()
	Equal(t, marks(t, school), []string{
		"narrow api-key false", "owner  true", "elevated system true", "named  false", "command cli true",
	})
	Equal(t, stored(t, school), []string{"failed UNAUTHENTICATED"})
	Equal(t, school.Owner.Get("admin/audit?event=test.marked").OK().Int("meta.total"), 5)

	refusal := func(via string, options ...jobs.Option) string {
		return fmt.Sprint(school.Run(t.Context(), school.ID, as(member), func(c *module.Context) error {
			c.Actor.Via = via
			return probe.Queue(c, "", options...)
		}))
	}
	Contains(t, refusal("", jobs.ForMember(school.Owner.MemberID, "")), "only the system")
	Contains(t, refusal(audit.ViaViewAs), "read-only")
	Contains(t, refusal(audit.ViaVendor), "needs As")
}

func TestNoJobRunsForATenantThatIsSuspendedOrLacksItsModule(t *testing.T) {
	t.Parallel()
	server, prepared := Start(t), 0
	job := jobs.Long[string, struct{}]{
		Name: "test.ofDonors", As: asSystem,
		Prepare: func(context.Context, string, *struct{}) error { prepared++; return nil },
		Step: func(c *module.Context, word string, _ *struct{}) (jobs.Progress, error) {
			return jobs.Finished(nil), mark(c, word)
		},
	}
	Must(t, server.Jobs.Declare(jobs.Declarations{Module: "donors", Jobs: []jobs.AnyJob{job}}))
	live, suspended, lacking := server.AddTenant("ngo"), server.AddTenant("ngo"), server.AddTenant("ngo")
	for _, tenant := range []*Tenant{live, suspended, lacking} {
		Must(t, server.Run(t.Context(), tenant.ID, as(tenant.Owner), func(c *module.Context) error {
			_, err := job.Queue(c, "ran")
			return err
		}))
	}
	operator := server.Operator()
	operator.Patch("/api/platform/tenants/"+suspended.ID, M{"isActive": false}).OK()
	operator.Patch("/api/platform/tenants/"+lacking.ID, M{"package": "school"}).OK()
	server.RunJobs()
	Equal(t, [][]string{marks(t, live), marks(t, suspended), marks(t, lacking)}, [][]string{{"ran"}, nil, nil})
	Equal(t, prepared, 1)
	Equal(t, stored(t, suspended), []string{"failed TENANT_INACTIVE"})
	Equal(t, stored(t, lacking), []string{"failed MODULE_NOT_ENABLED"})
}

func TestAStepThatOutlivesItsLeaseTakesNoEffect(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	other, slow := school.SecondNode(), counting
	declare(t, other, counting)
	slow.Prepare = func(ctx context.Context, _ []string, _ *int) error {
		school.Advance(time.Minute)
		return other.Jobs.RunQueued(ctx)
	}
	declare(t, school.Server, slow)
	id := start(t, school, as(school.Owner), slow, "a", "b")
	school.RunJobs()
	Equal(t, marks(t, school), []string{"a", "b"})
	Equal(t, school.Owner.Get("jobs/"+id).String("status"), "succeeded")
}

func TestAnEventReachesEachListenerWhoseModuleTheTenantHas(t *testing.T) {
	t.Parallel()
	school := Start(t).AddTenant("school")
	type greeting struct{ Word string }
	greeted := jobs.Event[greeting]{Name: "test.greeted"}
	listener := func(name string, actor module.Actor) jobs.AnyListener {
		return jobs.Listener[greeting]{Name: name, On: greeted, As: actor, Run: func(c *module.Context, heard greeting) error {
			return mark(c, fmt.Sprint(name, " ", heard.Word, " ", c.Actor.Via))
		}}
	}
	Must(t, school.Jobs.Declare(
		jobs.Declarations{Module: "students", Listeners: []jobs.AnyListener{listener("one", nil), listener("two", asSystem)}},
		jobs.Declarations{Module: "donors", Listeners: []jobs.AnyListener{listener("absent", asSystem)}},
		jobs.Declarations{Module: access.AdminModule, Events: []jobs.AnyEvent{greeted}},
	))
	Must(t, school.Run(t.Context(), school.ID, as(school.Owner), func(c *module.Context) error {
		return greeted.Publish(c, greeting{"hello"})
	}))
	Equal(t, len(stored(t, school)), 2)
	school.RunJobs()
	Equal(t, marks(t, school), []string{"one hello ", "two hello system"})
}

func TestMistakesInDeclarationsAreNamed(t *testing.T) {
	t.Parallel()
	school, event := NewTenant(t), jobs.Event[string]{Name: "test.unlisted"}
	run := func(*module.Context, jobs.Due) error { return nil }
	err := school.Jobs.Declare(jobs.Declarations{
		Module: "donors", Jobs: []jobs.AnyJob{counting, counting},
		Listeners: []jobs.AnyListener{jobs.Listener[string]{Name: "test.listener", On: event, Run: mark}},
		Schedules: []jobs.Schedule{
			{Name: "test.noActor", When: jobs.Daily(6, 0), Run: run},
			{Name: "test.noSuchTime", When: jobs.Daily(24, 0), As: asSystem, Run: run},
		},
	})
	Contains(t, fmt.Sprint(err), "test.count", "test.unlisted", "test.noActor", "test.noSuchTime")
	err = school.Run(t.Context(), school.ID, asSystem, func(c *module.Context) error {
		return errors.Join(marking.Queue(c, ""), event.Publish(c, ""))
	})
	Contains(t, fmt.Sprint(err), `the job "test.mark"`, `the event "test.unlisted"`)
}
