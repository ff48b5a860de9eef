package jobs

import (
	"context"
	"database/sql"
	"errors"
	"log/slog"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver"
	"github.com/riverqueue/river/riverdriver/riverdatabasesql"
	"github.com/riverqueue/river/riverdriver/riversqlite"
	"github.com/riverqueue/river/rivertype"

	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// River shares out turns. A turn is one tenant's right to one worker for a moment, after which the
// tenant goes to the back of the line. What is to be done stays in our own tables, since it must
// commit with a bound transaction, and go into archives that both databases read.

const (
	pollInterval = time.Second
	turnLength   = 2 * time.Second
	// maxTurns is how many turns are in line at once, and the most that River lists.
	maxTurns    = 10_000
	stopTimeout = 10 * time.Second
	clockQueue  = "clock"
)

// turn is a lane: one tenant's entries in one pool.
type turn struct {
	Pool      string `json:"pool"`
	ForTenant string `json:"tenant"`
}

func (turn) Kind() string { return "turn" }

// tick has the schedules looked at.
type tick struct{}

func (tick) Kind() string { return "tick" }

// polling keeps River from LISTEN, which a pooler lacks, and from imitating it on SQLite. River
// then wakes this node's workers itself.
type polling struct{ riverdriver.Driver[*sql.Tx] }

func (polling) SupportsListener() bool     { return false }
func (polling) SupportsListenNotify() bool { return false }

// Work does all work as it falls due, until ctx ends. Any number of nodes may do so at once.
func (q *Queue) Work(ctx context.Context) error {
	pool, release := q.services.DB.ScratchPool()
	client, err := q.newClient(pool)
	if err != nil {
		return errors.Join(err, release())
	}
	// Schedules start from now, however long it takes to elect the node that ticks.
	q.report(ctx, q.queueSchedules(ctx))
	isStarted := false
	for polls := time.Tick(pollInterval); ctx.Err() == nil; {
		if !isStarted {
			err = client.Start(ctx)
			isStarted = err == nil
		}
		if isStarted {
			err = q.handOutTurns(ctx, client)
		}
		q.report(ctx, err)
		select {
		case <-ctx.Done():
		case <-polls:
		}
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), stopTimeout)
	defer cancel()
	return errors.Join(client.Stop(grace), release())
}

func (q *Queue) report(ctx context.Context, err error) {
	if err != nil && ctx.Err() == nil {
		q.services.Log.Error("the job queue could not be worked on, and will be tried again", "error", err)
	}
}

func (q *Queue) newClient(pool *sql.DB) (*river.Client[*sql.Tx], error) {
	driver := polling{riverdatabasesql.New(pool)}
	if q.services.DB.Dialect == store.SQLite {
		driver = polling{riversqlite.New(pool)}
	}
	workers := river.NewWorkers()
	river.AddWorker(workers, river.WorkFunc(func(ctx context.Context, job *river.Job[turn]) error {
		lane := sqlpart.New("pool = ? AND for_tenant = ?", job.Args.Pool, job.Args.ForTenant)
		ends := time.Now().Add(turnLength)
		q.report(ctx, q.runWhile(ctx, lane, func() bool { return time.Now().Before(ends) }))
		return nil
	}))
	river.AddWorker(workers, river.WorkFunc(func(ctx context.Context, _ *river.Job[tick]) error {
		q.report(ctx, q.queueSchedules(ctx))
		return nil
	}))
	ticks := river.NewPeriodicJob(river.PeriodicInterval(time.Minute), func() (river.JobArgs, *river.InsertOpts) {
		return tick{}, &river.InsertOpts{Queue: clockQueue}
	}, nil)
	return river.NewClient(driver, &river.Config{
		Workers: workers, PeriodicJobs: []*river.PeriodicJob{ticks},
		Queues: map[string]river.QueueConfig{
			WorkPool: {MaxWorkers: 4}, MailPool: {MaxWorkers: 2}, clockQueue: {MaxWorkers: 1},
		},
		PollOnly: true, FetchPollInterval: 5 * time.Second, FetchCooldown: 20 * time.Millisecond,
		// A lost turn is not tried again: the entries are still due, and get a new one.
		MaxAttempts: 1, JobTimeout: 2 * tryTimeout, CompletedJobRetentionPeriod: time.Minute,
		ReindexerSchedule: river.NeverSchedule(),
		Logger:            slog.New(warningsOnly{q.services.Log.Handler()}),
	})
}

// handOutTurns puts in line each lane that has work due, and neither a worker nor a place yet.
// With nothing due it is one indexed read.
func (q *Queue) handOutTurns(ctx context.Context, client *river.Client[*sql.Tx]) error {
	var lanes []turn
	err := q.services.DB.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
		busy := sqlpart.New("SELECT pool, for_tenant FROM job_queue WHERE claim IS NOT NULL AND due_at > ?", tx.Stamp())
		due := sqlpart.Concat("SELECT pool, for_tenant FROM job_queue WHERE ", q.isDue(tx))
		lanes, err = store.Scan[turn](tx, sqlpart.Concat(due, " EXCEPT ", busy))
		return err
	})
	if len(lanes) == 0 || err != nil {
		return err
	}
	inLine, err := turnsInLine(ctx, client)
	if err != nil {
		return err
	}
	var wanted []river.InsertManyParams
	for _, lane := range lanes {
		if !inLine[lane] && len(inLine)+len(wanted) < maxTurns {
			wanted = append(wanted, river.InsertManyParams{Args: lane, InsertOpts: &river.InsertOpts{Queue: lane.Pool}})
		}
	}
	if len(wanted) > 0 {
		_, err = client.InsertMany(ctx, wanted)
	}
	return err
}

func turnsInLine(ctx context.Context, client *river.Client[*sql.Tx]) (map[turn]bool, error) {
	unfinished := river.NewJobListParams().Kinds(turn{}.Kind()).States(rivertype.JobStateAvailable, rivertype.JobStateRunning)
	listed, err := client.JobList(ctx, unfinished.First(maxTurns))
	if err != nil {
		return nil, err
	}
	inLine := map[turn]bool{}
	for _, job := range listed.Jobs {
		// A turn that has outlasted its length either holds a lease, or was on a node that died.
		if job.State == rivertype.JobStateRunning && time.Since(*job.AttemptedAt) > 2*turnLength {
			continue
		}
		var lane turn
		if err := json.Unmarshal(job.EncodedArgs, &lane); err != nil {
			return nil, err
		}
		inLine[lane] = true
	}
	return inLine, nil
}

// warningsOnly drops River's routine messages.
type warningsOnly struct{ slog.Handler }

func (w warningsOnly) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelWarn && w.Handler.Enabled(ctx, level)
}
