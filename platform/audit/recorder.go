package audit

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"steward/platform/store"
	"steward/platform/store/throttle"
)

// FlushInterval is how long an event that changed nothing may wait for the disk.
const FlushInterval = time.Second

const (
	// maxWaiting bounds a tenant's queue; past it, requests wait for the disk after all.
	maxWaiting = 5000
	// Of one kind of failure by one actor, failureCap are kept in each failureWindow.
	failureWindow = 10 * time.Minute
	failureCap    = 50
	flushWorkers  = 4
)

// Failure is a kind of event that anyone can cause at will, and that is a warning when it recurs.
type Failure struct {
	Event, Alert string
	// AlertAt is the count, within one window, that raises the alert, or 0 for none.
	AlertAt int
}

// The failures that are recorded.
var (
	Refusal = Failure{"access.refused", "alert.repeated_refusals", 10}
	// ShutOut is a refusal of all that someone asks, which their open app causes without their doing.
	ShutOut      = Failure{Event: Refusal.Event}
	FailedSignIn = Failure{"auth.sign_in_failed", "alert.repeated_sign_in_failures", 10}
	FailedInvite = Failure{"invite.acceptance_failed", "alert.invite_acceptance_failed", 1}
)

// Alerts lists the names of the alert events.
var Alerts = []string{Refusal.Alert, FailedSignIn.Alert, FailedInvite.Alert}

// Recorder batches the events that come with no change of their own, such as reads and
// refusals, so that those requests do not wait on the disk. Its tenants must exist.
type Recorder struct {
	// OnAlert, if set, runs in the transaction that records an alert.
	OnAlert func(*store.Tx, Event) error

	db     *store.DB
	mutex  sync.Mutex
	queues map[string]*queue
}

type queue struct {
	// flushing is held while a batch is on its way, so that a second Flush waits for it.
	flushing sync.Mutex
	waiting  batch
}

type batch struct {
	events   []Event
	failures map[culprit]*tally
	chores   map[string]func(*store.Tx) error
}

type culprit struct {
	Failure
	userID string
}

type tally struct {
	count int
	// first holds no more events than could be kept.
	first []Event
}

// NewRecorder returns an empty recorder. Its owner calls FlushAll every FlushInterval.
func NewRecorder(db *store.DB) *Recorder { return &Recorder{db: db, queues: map[string]*queue{}} }

func (r *Recorder) edit(tenantID string, change func(*batch)) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.queues[tenantID] == nil {
		r.queues[tenantID] = &queue{}
	}
	change(&r.queues[tenantID].waiting)
}

// Later queues events. It fails when the queue is full and cannot be written, and then the
// caller must not show what it could not record. Call it outside a transaction.
func (r *Recorder) Later(ctx context.Context, tenantID string, events ...Event) error {
	full := false
	r.edit(tenantID, func(b *batch) { full = len(b.events) >= maxWaiting })
	if full {
		if err := r.Flush(ctx, tenantID); err != nil {
			return err
		}
	}
	now := r.db.Now()
	r.edit(tenantID, func(b *batch) {
		for _, event := range events {
			event.At = now
			b.events = append(b.events, event)
		}
	})
	return nil
}

// Failed queues a failure. A flood of them takes bounded memory and disk.
func (r *Recorder) Failed(tenantID string, failure Failure, event Event) {
	event.Name, event.At = failure.Event, r.db.Now()
	r.edit(tenantID, func(b *batch) { b.addFailures(culprit{failure, event.UserID}, &tally{1, []Event{event}}) })
}

// Alongside queues a small write that can wait and may be lost, such as when a key was last used.
// It replaces one of the same name that still waits.
func (r *Recorder) Alongside(tenantID, name string, write func(*store.Tx) error) {
	r.edit(tenantID, func(b *batch) {
		if b.chores == nil {
			b.chores = map[string]func(*store.Tx) error{}
		}
		b.chores[name] = write
	})
}

func (b *batch) addFailures(who culprit, more *tally) {
	if b.failures == nil {
		b.failures = map[culprit]*tally{}
	}
	if b.failures[who] == nil {
		b.failures[who] = &tally{}
	}
	sum := b.failures[who]
	sum.count += more.count
	sum.first = append(sum.first, more.first[:min(len(more.first), failureCap-len(sum.first))]...)
}

// Flush writes what waits for one tenant. If that fails, it goes on waiting.
func (r *Recorder) Flush(ctx context.Context, tenantID string) error {
	r.mutex.Lock()
	q := r.queues[tenantID]
	r.mutex.Unlock()
	if q == nil {
		return nil
	}
	q.flushing.Lock()
	defer q.flushing.Unlock()
	var taken batch
	r.edit(tenantID, func(b *batch) { taken, *b = *b, batch{} })
	if len(taken.events) == 0 && len(taken.failures) == 0 && len(taken.chores) == 0 {
		return nil
	}
	err := r.db.Write(ctx, tenantID, func(tx *store.Tx) error { return taken.write(tx, r.OnAlert) })
	if err != nil {
		r.edit(tenantID, func(b *batch) {
			b.events = append(taken.events, b.events...)
			for who, failures := range taken.failures {
				b.addFailures(who, failures)
			}
		})
	}
	return err
}

// FlushAll writes what waits for every tenant.
func (r *Recorder) FlushAll(ctx context.Context) error {
	r.mutex.Lock()
	tenantIDs := slices.Collect(maps.Keys(r.queues))
	r.mutex.Unlock()
	var workers errgroup.Group
	workers.SetLimit(flushWorkers)
	for _, tenantID := range tenantIDs {
		workers.Go(func() error { return r.Flush(ctx, tenantID) })
	}
	return workers.Wait()
}

func (b batch) write(tx *store.Tx, onAlert func(*store.Tx, Event) error) error {
	for _, chore := range b.chores {
		if err := chore(tx); err != nil {
			return err
		}
	}
	events := slices.Clone(b.events)
	for who, failures := range b.failures {
		total, err := throttle.New(failureWindow, "audit", tx.TenantID, who.Event, who.Alert, who.userID).Add(tx, failures.count)
		if err != nil {
			return err
		}
		events = append(events, failures.kept(who.Failure, total)...)
	}
	slices.SortStableFunc(events, func(a, b Event) int { return a.At.Compare(b.At) })
	for _, event := range events {
		if onAlert != nil && slices.Contains(Alerts, event.Name) {
			if err := onAlert(tx, event); err != nil {
				return err
			}
		}
	}
	return Append(tx, events...)
}

// kept returns the entries due for a tally that brought its window's count to total.
func (t *tally) kept(failure Failure, total int) []Event {
	before := total - t.count
	events := slices.Clone(t.first[:max(0, min(len(t.first), failureCap-before))])
	last := t.first[len(t.first)-1]
	crossed := func(name string, threshold int) {
		if before < threshold && threshold <= total {
			details := map[string]any{"event": failure.Event, "count": total, "minutes": failureWindow.Minutes()}
			events = append(events, Event{Actor: last.Actor, Name: name, At: last.At, Details: details})
		}
	}
	crossed(failure.Alert, failure.AlertAt)
	crossed("audit.failures_capped", failureCap+1)
	return events
}
