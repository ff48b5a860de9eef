package jobs

import (
	"context"
	"errors"
	"time"

	"github.com/go-json-experiment/json"

	"steward/platform/base/fault"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const (
	table = "jobs"
	// keptFor is how long a listed or failed job stays after its end.
	keptFor = 30 * 24 * time.Hour
	// forgetKind is the entry that then deletes it.
	forgetKind = "jobs.forget"
)

// The statuses of a job.
const (
	Queued    = "queued"
	Running   = "running"
	Succeeded = "succeeded"
	Failed    = "failed"
	Cancelled = "cancelled"
)

var errDryRun = errors.New("jobs: a job cannot be a dry run")

// row is a module's job as its tenant stores it.
type row struct {
	ID, Kind            string
	Args, State         *string
	Origin              origin `gorm:"embedded"`
	IsListed            bool
	Status              string
	Done, Total         int64
	Result, Failure     *string
	CreatedAt, StartsAt store.Instant
	FinishedAt          *store.Instant
}

func (row) TableName() string { return table }

// entry is the job's place in the queue.
func (r *row) entry(tx *store.Tx) entry {
	next := entry{ID: r.ID, Pool: WorkPool, ForTenant: tx.TenantID, Kind: r.Kind, DueAt: r.StartsAt}
	if r.FinishedAt != nil {
		next.Kind, next.DueAt = forgetKind, store.At(r.FinishedAt.Time().Add(keptFor))
	}
	return next
}

func byID(id string) sqlpart.Part { return sqlpart.New("id = ?", id) }

// step runs a job's next transaction. The entry changes in that same one, and only if it is still
// this node's, so a step takes effect once however often it is tried.
func (q *Queue) step(ctx context.Context, job definition, claimed *entry) error {
	stored, err := q.load(ctx, job, claimed)
	if err != nil {
		return err
	}
	work, err := job.open([]byte(store.Text(stored.Args)), []byte(store.Text(stored.State)))
	if err != nil {
		return err
	}
	if job.prepares {
		if err := work.prepare(ctx); err != nil {
			return err
		}
	}
	return q.services.Run(ctx, claimed.ForTenant, job.actor(stored.Origin), func(c *module.Context) error {
		progress, state, err := work.advance(c)
		if err = refuseDryRun(c, err); err != nil {
			return err
		}
		if progress.isFinished {
			return succeed(c.Tx, claimed, stored, progress.result)
		}
		reached := store.Values{"status": Running, "state": string(state), "done": progress.Done, "total": progress.Total}
		if _, err := c.Tx.Update(table, reached, byID(stored.ID)); err != nil {
			return err
		}
		return claimed.putBack(c.Tx, q.services.DB.Now(), 0)
	})
}

// load checks the actor too if the job is about to act outside a transaction.
func (q *Queue) load(ctx context.Context, job definition, claimed *entry) (stored *row, err error) {
	err = q.services.DB.Read(ctx, claimed.ForTenant, func(tx *store.Tx) (err error) {
		stored, err = store.First[row](tx, "id = ? AND finished_at IS NULL", claimed.ID)
		if stored == nil {
			return fault.OrElse(err, fault.NotFound)
		}
		if !job.prepares {
			return nil
		}
		return job.actor(stored.Origin)(&module.Context{Services: q.services, Tx: tx})
	})
	return stored, err
}

func (d definition) actor(from origin) module.Actor {
	actor := d.as
	if actor == nil {
		actor = from.actor()
	}
	return func(c *module.Context) error {
		if actor == nil {
			return fault.ActionNotPermitted
		}
		if err := within(d.module, actor)(c); err != nil {
			return err
		}
		return d.checkNeed(c)
	}
}

// refuseDryRun keeps a job from rolling back its own end, and so from running without end.
func refuseDryRun(c *module.Context, outcome error) error {
	if outcome == nil && c.RollBackIfDryRun(nil) != nil {
		return errDryRun
	}
	return outcome
}

func succeed(tx *store.Tx, claimed *entry, stored *row, result any) error {
	if !stored.IsListed {
		return removeWithRow(tx, claimed)
	}
	outcome := store.Values{"status": Succeeded, "done": stored.Total}
	if result != nil {
		encoded, err := json.Marshal(result)
		if err != nil {
			return err
		}
		outcome["result"] = string(encoded)
	}
	return end(tx, stored.ID, claimed.isStillMine(), outcome)
}

func fail(tx *store.Tx, claimed *entry, refusal *fault.Error) error {
	return end(tx, claimed.ID, claimed.isStillMine(), store.Values{"status": Failed, "failure": refusal.Code})
}

// end keeps a job's outcome for a time, without what the job was given.
func end(tx *store.Tx, id string, itsEntry sqlpart.Part, outcome store.Values) error {
	outcome["args"], outcome["state"], outcome["finished_at"] = nil, nil, tx.Stamp()
	if _, err := tx.Update(table, outcome, byID(id)); err != nil {
		return err
	}
	later := store.Values{"kind": forgetKind, "claim": nil, "attempts": 0, "due_at": store.At(tx.Now.Add(keptFor))}
	return orClaimLost(tx.Update(entries, later, itsEntry))
}

func removeWithRow(tx *store.Tx, claimed *entry) error {
	if tx.TenantID != store.Global {
		if _, err := tx.Delete(table, byID(claimed.ID)); err != nil {
			return err
		}
	}
	return claimed.remove(tx)
}

func (q *Queue) forget(ctx context.Context, claimed *entry) error {
	return q.services.DB.Write(ctx, claimed.ForTenant, func(tx *store.Tx) error { return removeWithRow(tx, claimed) })
}

// sweep gives up on the entries of a kind that no node has known for a long time.
func (q *Queue) sweep(ctx context.Context) error {
	return q.services.DB.Write(ctx, store.Global, func(tx *store.Tx) error {
		isOld := sqlpart.New("due_at < ?", store.At(tx.Now.Add(-keptFor)))
		isUnknown := sqlpart.Concat("NOT (", sqlpart.In("kind", q.kinds()), ")")
		_, err := tx.Update(entries, store.Values{"kind": forgetKind, "pool": WorkPool}, sqlpart.And(isOld, isUnknown))
		return err
	})
}

// requeue gives a tenant's jobs their entries again, which the export of one tenant leaves behind.
func requeue(tx *store.Tx) error {
	stored, err := store.Find[row](tx, sqlpart.True, "id")
	for _, job := range stored {
		if _, err := tx.InsertNew(entries, job.entry(tx).values()); err != nil {
			return err
		}
	}
	return err
}
