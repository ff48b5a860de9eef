package jobs

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// maxUnfinished is how many listed jobs one member may have waiting or running.
const maxUnfinished = 10

// Queue holds all declared work, and does it. Declare everything before Work starts.
type Queue struct {
	services *module.Services
	// handlers is by the kind of an entry, and jobs has those of them that keep a row in the tenant.
	handlers map[string]handler
	jobs     map[string]definition
	// listeners holds the names of jobs, for each declared event.
	listeners  map[string][]string
	timetables []timetable
}

// handler does one try of a claimed entry, and if it succeeds removes the entry or puts it back.
type handler func(ctx context.Context, claimed *entry) error

// New returns a queue with nothing declared but its own upkeep.
func New(services *module.Services) *Queue {
	q := &Queue{
		services: services,
		handlers: map[string]handler{}, jobs: map[string]definition{}, listeners: map[string][]string{},
	}
	q.handlers[forgetKind] = q.forget
	q.Chore("jobs.sweep", Daily(0, 0), q.sweep)
	return q
}

// Declare adds the work of modules, and refuses what could not run.
func (q *Queue) Declare(modules ...Declarations) error {
	var problems []error
	for _, declared := range modules {
		for _, event := range declared.Events {
			if _, isTaken := q.listeners[event.eventName()]; isTaken {
				problems = append(problems, fmt.Errorf("the event %q is declared twice", event.eventName()))
			}
			q.listeners[event.eventName()] = nil
		}
	}
	for _, declared := range modules {
		for _, job := range declared.Jobs {
			problems = append(problems, q.declareJob(declared.Module, job.definition()))
		}
		for _, listener := range declared.Listeners {
			problems = append(problems, q.declareListener(declared.Module, listener))
		}
		for _, schedule := range declared.Schedules {
			problems = append(problems, q.declareSchedule(declared.Module, schedule))
		}
	}
	return errors.Join(problems...)
}

func (q *Queue) handle(kind string, work handler) error {
	if kind == "" || q.handlers[kind] != nil {
		return fmt.Errorf("a job, listener or schedule needs a name of its own, which %q is not", kind)
	}
	q.handlers[kind] = work
	return nil
}

func (q *Queue) declareJob(moduleKey string, job definition) error {
	job.module = moduleKey
	err := q.handle(job.name, func(ctx context.Context, claimed *entry) error { return q.step(ctx, job, claimed) })
	if err == nil {
		q.jobs[job.name] = job
	}
	return err
}

func (q *Queue) declareListener(moduleKey string, listener AnyListener) error {
	event, job := listener.listening()
	if _, isDeclared := q.listeners[event]; !isDeclared {
		return fmt.Errorf("%s listens to the event %q, which no manifest lists", job.name, event)
	}
	q.listeners[event] = append(q.listeners[event], job.name)
	return q.declareJob(moduleKey, job)
}

// Add implements module.Queue.
func (q *Queue) Add(c *module.Context, request module.JobRequest) (string, error) {
	job, isDeclared := q.jobs[request.Kind]
	if !isDeclared {
		return "", fmt.Errorf("jobs: no manifest lists the job %q", request.Kind)
	}
	if c.IsReadOnly() {
		return "", fault.ReadOnly
	}
	if err := job.checkNeed(c); err != nil {
		return "", err
	}
	from, err := originOf(c, job, request)
	if err != nil {
		return "", err
	}
	args, err := json.Marshal(request.Args)
	if err != nil {
		return "", err
	}
	added := row{
		ID: store.NewID(), Kind: job.name, Args: new(string(args)), Origin: from, Status: Queued,
		IsListed:  job.isListed && from.isPersonal(),
		CreatedAt: c.Tx.Stamp(), StartsAt: max(c.Tx.Stamp(), store.At(request.NotBefore)),
	}
	if added.IsListed {
		if err := checkRoom(c); err != nil {
			return "", err
		}
	}
	if err := c.Tx.Create(&added); err != nil {
		return "", err
	}
	return added.ID, c.Tx.Insert(entries, added.entry(c.Tx).values())
}

func checkRoom(c *module.Context) error {
	count, err := c.Tx.Count(sqlpart.New("{jobs} j WHERE is_listed AND queued_by = ? AND finished_at IS NULL", c.UserID))
	if err == nil && count >= maxUnfinished {
		return errTooMany
	}
	return err
}

// Publish implements module.Queue.
func (q *Queue) Publish(c *module.Context, event string, payload any) error {
	listeners, isDeclared := q.listeners[event]
	if !isDeclared {
		return fmt.Errorf("jobs: no manifest lists the event %q", event)
	}
	for _, name := range listeners {
		if !c.Access.IsEntitledTo(q.jobs[name].module) {
			continue
		}
		if _, err := q.Add(c, module.JobRequest{Kind: name, Args: payload}); err != nil {
			return err
		}
	}
	return nil
}

// MayRead implements module.Queue.
func (q *Queue) MayRead(c *module.Context, kind string) bool {
	job := q.jobs[kind]
	return job.isListed && job.checkNeed(c) == nil
}

func (d definition) checkNeed(c *module.Context) error {
	if d.need.Entity == nil {
		return nil
	}
	return d.need.CheckUnion(c.Access)
}

// RunDue is RunQueued, after queueing the schedules that are due.
func (q *Queue) RunDue(ctx context.Context) error {
	if err := q.queueSchedules(ctx); err != nil {
		return err
	}
	return q.RunQueued(ctx)
}

// RunQueued does all that is due by the store's clock, oldest first, and returns. It is for a
// program that runs no workers, such as a test's.
func (q *Queue) RunQueued(ctx context.Context) error {
	return q.runWhile(ctx, sqlpart.True, func() bool { return true })
}

func (q *Queue) runWhile(ctx context.Context, among sqlpart.Part, goesOn func() bool) error {
	for goesOn() {
		claimed, err := q.claim(ctx, among)
		if claimed == nil || err != nil {
			return err
		}
		if err := q.try(ctx, claimed); err != nil {
			return err
		}
	}
	return nil
}

// Task is the platform's own work on one thing, such as a message. It has no actor, may run more
// than once, and returns when to run again, or the zero time.
type Task func(ctx context.Context, subject string) (again time.Time, err error)

// Task declares a task for one of the pools, and returns what queues it in a transaction.
func (q *Queue) Task(name, pool string, task Task) func(tx *store.Tx, subject string) error {
	q.handlers[name] = func(ctx context.Context, claimed *entry) error {
		again, err := task(ctx, claimed.Subject)
		if err != nil {
			return err
		}
		return q.settle(ctx, store.Global, func(tx *store.Tx) error {
			if again.IsZero() {
				return claimed.remove(tx)
			}
			return claimed.putBack(tx, again, 0)
		})
	}
	return func(tx *store.Tx, subject string) error {
		added := entry{ID: store.NewID(), Pool: pool, ForTenant: tx.TenantID, Kind: name, Subject: subject, DueAt: tx.Stamp()}
		return tx.Insert(entries, added.values())
	}
}
