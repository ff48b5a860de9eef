package jobs

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"runtime/debug"
	"sync"
	"time"

	"steward/platform/base/fault"
	"steward/platform/store"
)

const (
	// The pause after a failed try doubles from firstPause to longestPause: about six hours in all.
	maxAttempts  = 15
	firstPause   = 10 * time.Second
	longestPause = time.Hour
	// tryTimeout ends the context of one step or task.
	tryTimeout = 10 * time.Minute
)

var errKeepsStopping = errors.New("jobs: no try came to an end")

// try runs a claimed entry once. It fails only if it cannot store the outcome.
func (q *Queue) try(ctx context.Context, claimed *entry) error {
	failure := errKeepsStopping
	if claimed.Attempts <= maxAttempts {
		failure = q.runLeased(ctx, claimed)
	}
	if failure == nil || errors.Is(failure, errClaimLost) {
		return nil
	}
	if ctx.Err() != nil {
		// A shutdown is no fault of the job, and the next node need not wait for the lease.
		return q.settle(ctx, store.Global, func(tx *store.Tx) error {
			return claimed.putBack(tx, tx.Now, claimed.Attempts-1)
		})
	}
	log := q.services.Log.With("id", claimed.ID, "kind", claimed.Kind, "tenant", claimed.ForTenant, "attempt", claimed.Attempts)
	refusal := refusalIn(failure)
	switch {
	case refusal != nil:
		// Its message may quote a record.
		log.Warn("a job was refused", "code", refusal.Code)
	case claimed.Attempts >= maxAttempts:
		refusal = fault.Internal
		log.Error("a job failed for good", "error", failure)
	default:
		log.Warn("a job failed and will be tried again", "error", failure)
		return q.settle(ctx, store.Global, func(tx *store.Tx) error {
			return claimed.putBack(tx, tx.Now.Add(pause(claimed.Attempts)), claimed.Attempts)
		})
	}
	if _, hasRow := q.jobs[claimed.Kind]; !hasRow {
		return q.settle(ctx, store.Global, claimed.remove)
	}
	return q.settle(ctx, claimed.ForTenant, func(tx *store.Tx) error { return fail(tx, claimed, refusal) })
}

// refusalIn returns the refusal that another try would only repeat, or nil.
func refusalIn(err error) *fault.Error {
	refusal := fault.As(err)
	if refusal == nil || refusal.Status >= http.StatusInternalServerError || refusal.Status == http.StatusTooManyRequests {
		return nil
	}
	return refusal
}

func pause(attempts int) time.Duration { return min(firstPause<<(attempts-1), longestPause) }

// settle stores an outcome, even during a shutdown.
func (q *Queue) settle(ctx context.Context, tenantID string, write func(*store.Tx) error) error {
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), tryTimeout)
	defer cancel()
	if err := q.services.DB.Write(ctx, tenantID, write); !errors.Is(err, errClaimLost) {
		return err
	}
	return nil
}

// runLeased keeps renewing the lease while the handler runs, and ends its context if the claim is lost.
func (q *Queue) runLeased(ctx context.Context, claimed *entry) (err error) {
	ctx, cancel := context.WithTimeout(ctx, tryTimeout)
	var renewing sync.WaitGroup
	defer renewing.Wait()
	defer cancel()
	renewing.Go(func() {
		for renewals := time.Tick(lease / 3); ; {
			select {
			case <-ctx.Done():
				return
			case <-renewals:
				if errors.Is(q.services.DB.Write(ctx, store.Global, claimed.renew), errClaimLost) {
					cancel()
				}
			}
		}
	})
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return q.handlers[claimed.Kind](ctx, claimed)
}
