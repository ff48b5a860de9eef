package jobs

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const (
	entries = "job_queue"
	// lease is how long an entry stays with a node that has fallen silent.
	lease = 30 * time.Second
)

// The pools of workers. Mail has its own, so that a slow mail server holds up nothing else.
const (
	WorkPool = "work"
	MailPool = "mail"
)

// errClaimLost rolls back the work on an entry that was cancelled, or that another node has taken over.
var errClaimLost = errors.New("jobs: the entry is no longer this node's")

// entry is one piece of work that waits. That of a module's job has the job's id.
type entry struct {
	ID, Pool, ForTenant, Kind, Subject string
	Attempts                           int
	Claim                              *string
	DueAt                              store.Instant
}

func (e entry) values() store.Values {
	return store.Values{
		"id": e.ID, "pool": e.Pool, "for_tenant": e.ForTenant, "kind": e.Kind, "subject": e.Subject,
		"attempts": 0, "due_at": e.DueAt,
	}
}

// kinds lists what this node can do. It leaves the rest to others, as with mail when mail is off.
func (q *Queue) kinds() []string { return slices.Sorted(maps.Keys(q.handlers)) }

func (q *Queue) isDue(tx *store.Tx) sqlpart.Part {
	return sqlpart.And(sqlpart.New("due_at <= ?", tx.Stamp()), sqlpart.In("kind", q.kinds()))
}

// claim takes the entry that has been due longest, or returns nil.
func (q *Queue) claim(ctx context.Context, among sqlpart.Part) (*entry, error) {
	for {
		var found []entry
		err := q.services.DB.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
			due := sqlpart.Concat("SELECT * FROM job_queue WHERE ", sqlpart.And(among, q.isDue(tx)))
			found, err = store.Scan[entry](tx, sqlpart.Concat(due, " ORDER BY due_at, id LIMIT 1"))
			return err
		})
		if len(found) == 0 || err != nil {
			return nil, err
		}
		next := &found[0]
		next.Claim, next.Attempts = new(store.NewID()), next.Attempts+1
		var won int64
		err = q.services.DB.Write(ctx, store.Global, func(tx *store.Tx) (err error) {
			taken := store.Values{"claim": next.Claim, "attempts": next.Attempts, "due_at": store.At(tx.Now.Add(lease))}
			won, err = tx.Update(entries, taken, sqlpart.New("id = ? AND due_at = ?", next.ID, next.DueAt))
			return err
		})
		if won > 0 || err != nil {
			return next, err
		}
	}
}

func (e *entry) isStillMine() sqlpart.Part { return sqlpart.New("id = ? AND claim = ?", e.ID, e.Claim) }

func orClaimLost(changed int64, err error) error {
	if changed == 0 && err == nil {
		return errClaimLost
	}
	return err
}

func (e *entry) change(tx *store.Tx, values store.Values) error {
	return orClaimLost(tx.Update(entries, values, e.isStillMine()))
}

func (e *entry) renew(tx *store.Tx) error {
	return e.change(tx, store.Values{"due_at": store.At(tx.Now.Add(lease))})
}

func (e *entry) putBack(tx *store.Tx, due time.Time, attempts int) error {
	return e.change(tx, store.Values{"claim": nil, "attempts": attempts, "due_at": store.At(due)})
}

func (e *entry) remove(tx *store.Tx) error { return orClaimLost(tx.Delete(entries, e.isStillMine())) }
