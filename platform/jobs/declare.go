// Package jobs does work after the request that caused it: jobs, schedules and the listeners of
// events. docs/jobs.md tells how to declare them.
package jobs

import (
	"context"
	"time"

	"github.com/go-json-experiment/json"

	"steward/platform/access"
	"steward/platform/module"
)

// Job is work that fits one short transaction. A is what it is given, and is stored as JSON.
type Job[A any] struct {
	// Name is stored with each waiting job, so it never changes.
	Name string
	// Need, if set, is asked of whoever queues the job, and again when it runs.
	Need access.Need
	// As is module.AsSystem, or nil to run as whoever queues the job.
	As  module.Actor
	Run func(c *module.Context, args A) error
}

// Queue has the job run if the context's transaction commits.
func (j Job[A]) Queue(c *module.Context, args A, options ...Option) error {
	_, err := add(c, j.Name, args, options)
	return err
}

func (j Job[A]) definition() definition {
	return definition{name: j.Name, need: j.Need, as: j.As, open: func(args, _ []byte) (body, error) {
		opened := &steps[A, struct{}]{step: func(c *module.Context, args A, _ *struct{}) (Progress, error) {
			return Finished(nil), j.Run(c, args)
		}}
		return opened, json.Unmarshal(args, &opened.args)
	}}
}

// Long is work in many short transactions. S is how far it has come, and is stored as JSON with
// each step, so that no step takes effect twice.
type Long[A, S any] struct {
	// Name, Need and As are as in Job. With a Need, the job shows to whoever queued it.
	Name string
	Need access.Need
	As   module.Actor
	// Prepare, if set, runs before each step and outside any transaction, to use the network or
	// make a PDF. It may run more than once for a step.
	Prepare func(ctx context.Context, args A, state *S) error
	// Step is called until it returns Finished.
	Step func(c *module.Context, args A, state *S) (Progress, error)
}

// Queue has the job run if the context's transaction commits, and returns its id.
func (l Long[A, S]) Queue(c *module.Context, args A, options ...Option) (id string, err error) {
	return add(c, l.Name, args, options)
}

func (l Long[A, S]) definition() definition {
	open := func(args, state []byte) (body, error) {
		opened := &steps[A, S]{before: l.Prepare, step: l.Step}
		if len(state) > 0 {
			if err := json.Unmarshal(state, &opened.state); err != nil {
				return nil, err
			}
		}
		return opened, json.Unmarshal(args, &opened.args)
	}
	return definition{
		name: l.Name, need: l.Need, as: l.As, isListed: l.Need.Entity != nil, prepares: l.Prepare != nil, open: open,
	}
}

// Progress is how far a long job is after a step. Total is zero while it is unknown.
type Progress struct {
	Done, Total int64

	isFinished bool
	result     any
}

// Finished ends a long job. Its result is a struct or nil, and holds counts and ids: it is shown
// without a check of each record.
func Finished(result any) Progress { return Progress{isFinished: true, result: result} }

// Option says more about one run of a job.
type Option func(*module.JobRequest)

// NotBefore keeps a job waiting until a moment.
func NotBefore(moment time.Time) Option {
	return func(request *module.JobRequest) { request.NotBefore = moment }
}

// ForMember runs a job as a member. Only the system may ask for it.
func ForMember(memberID string, profile access.Profile) Option {
	return func(request *module.JobRequest) { request.MemberID, request.Profile = memberID, string(profile) }
}

func add(c *module.Context, kind string, args any, options []Option) (string, error) {
	request := module.JobRequest{Kind: kind, Args: args}
	for _, option := range options {
		option(&request)
	}
	return c.Services.Queue.Add(c, request)
}

// Event is something that happens in one module, and that others may react to.
type Event[P any] struct{ Name string }

// Publish queues a job for each listener whose module the tenant has.
func (e Event[P]) Publish(c *module.Context, payload P) error {
	return c.Services.Queue.Publish(c, e.Name, payload)
}

func (e Event[P]) eventName() string { return e.Name }

// Listener is a job that is queued each time that an event is published.
type Listener[P any] struct {
	// Name and As are as in Job.
	Name string
	On   Event[P]
	As   module.Actor
	Run  func(c *module.Context, payload P) error
}

func (l Listener[P]) listening() (event string, job definition) {
	return l.On.Name, Job[P]{Name: l.Name, As: l.As, Run: l.Run}.definition()
}

// Schedule is work that recurs in each tenant that has its module.
type Schedule struct {
	Name string
	When When
	// As is module.AsSystem.
	As module.Actor
	// Run has one short transaction, and queues jobs for anything longer.
	Run func(c *module.Context, due Due) error
}

// Due is the time that a schedule runs for, in the tenant's zone. Times that were missed run as
// one: they are those after Previous.
type Due struct{ At, Previous time.Time }

// These let a manifest list declarations of different types.
type (
	// AnyJob is a Job or a Long.
	AnyJob interface{ definition() definition }
	// AnyEvent is an Event.
	AnyEvent interface{ eventName() string }
	// AnyListener is a Listener.
	AnyListener interface {
		listening() (event string, job definition)
	}
)

// Declarations is the background work of one module.
type Declarations struct {
	Module    string
	Jobs      []AnyJob
	Schedules []Schedule
	Events    []AnyEvent
	Listeners []AnyListener
}

// definition is a job without its types.
type definition struct {
	name, module       string
	need               access.Need
	as                 module.Actor
	isListed, prepares bool
	open               func(args, state []byte) (body, error)
}

// body is a job with its arguments and state read.
type body interface {
	prepare(ctx context.Context) error
	advance(c *module.Context) (progress Progress, state []byte, err error)
}

type steps[A, S any] struct {
	args   A
	state  S
	before func(context.Context, A, *S) error
	step   func(*module.Context, A, *S) (Progress, error)
}

func (s *steps[A, S]) prepare(ctx context.Context) error {
	return s.before(ctx, s.args, &s.state)
}

func (s *steps[A, S]) advance(c *module.Context) (Progress, []byte, error) {
	progress, err := s.step(c, s.args, &s.state)
	if err != nil || progress.isFinished {
		return progress, nil, err
	}
	state, err := json.Marshal(&s.state)
	return progress, state, err
}
