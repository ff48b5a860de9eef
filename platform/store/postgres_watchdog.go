package store

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
)

// An outage is declared at most watchInterval + probeAfter + probeTimeout into a silence.
const (
	watchInterval = 250 * time.Millisecond
	probeAfter    = 750 * time.Millisecond
	probeTimeout  = 3 * time.Second
)

var errSilent = fmt.Errorf("%w: PostgreSQL does not answer", ErrUnavailable)

// watchdog tells a database that hangs from one that keeps a writer waiting for its turn, which
// no timeout can. When work is under way and nothing has been answered for a while, it asks over
// a connection of its own. If that is not answered either, it ends all the work, and refuses more
// until the database is back. While answers arrive, or nothing is asked, it sends nothing.
type watchdog struct {
	server   *pgconn.Config
	onOutage func()
	life     context.Context
	stop     context.CancelFunc

	started time.Time
	// lastAnswer counts from started, and so follows the monotonic clock.
	lastAnswer atomic.Int64

	mutex             sync.Mutex
	underWay          map[context.Context]context.CancelCauseFunc
	isRunning, isDown bool
}

func newWatchdog(server *pgconn.Config, onOutage func()) *watchdog {
	w := &watchdog{server: server.Copy(), onOutage: onOutage, started: time.Now(), underWay: map[context.Context]context.CancelCauseFunc{}}
	w.life, w.stop = context.WithCancel(context.Background())
	return w
}

// enter returns a context that an outage ends.
func (w *watchdog) enter(parent context.Context) (_ context.Context, leave func(), _ error) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.isDown {
		return nil, nil, errSilent
	}
	if len(w.underWay) == 0 {
		w.endSilence()
	}
	if !w.isRunning {
		w.isRunning = true
		go w.watch()
	}
	ctx, cancel := context.WithCancelCause(parent)
	w.underWay[ctx] = cancel
	return ctx, func() {
		cancel(nil)
		w.mutex.Lock()
		defer w.mutex.Unlock()
		delete(w.underWay, ctx)
	}, nil
}

// note takes the outcome of a statement, and returns its error.
func (w *watchdog) note(ctx context.Context, err error) error {
	if err == nil {
		w.endSilence()
	}
	return explainAbort(ctx, err)
}

func explainAbort(ctx context.Context, err error) error {
	if err != nil && errors.Is(context.Cause(ctx), errSilent) {
		return errSilent
	}
	return err
}

func (w *watchdog) endSilence() { w.lastAnswer.Store(int64(time.Since(w.started))) }

func (w *watchdog) silence() time.Duration {
	return time.Since(w.started) - time.Duration(w.lastAnswer.Load())
}

func (w *watchdog) watch() {
	line := probe{server: w.server}
	defer line.hangUp()
	for {
		if time.Sleep(watchInterval); !w.staysOnWatch() {
			return
		}
		if w.silence() < probeAfter && !w.down() {
			continue
		}
		if line.isAnswered(w.life) {
			w.endSilence()
			w.declare(false)
		} else if w.silence() >= probeAfter+probeTimeout && w.life.Err() == nil {
			w.declare(true)
			w.onOutage()
		}
	}
}

func (w *watchdog) staysOnWatch() bool {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.isRunning = w.life.Err() == nil && (w.isDown || len(w.underWay) > 0)
	return w.isRunning
}

func (w *watchdog) down() bool {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	return w.isDown
}

func (w *watchdog) declare(isDown bool) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.isDown = isDown; isDown {
		for _, cancel := range w.underWay {
			cancel(errSilent)
		}
	}
}

// probe has a connection outside the pool, since all of the pool's may be waiting for locks.
type probe struct {
	server *pgconn.Config
	conn   *pgconn.PgConn
}

func (p *probe) isAnswered(ctx context.Context) bool {
	ctx, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	var err error
	if p.conn == nil {
		p.conn, err = pgconn.ConnectConfig(ctx, p.server)
	}
	// A pooler lets clients in while its database is away, so connecting proves nothing.
	if err == nil {
		err = p.conn.Exec(ctx, "SELECT 1").Close()
	}
	if err == nil {
		return true
	}
	p.hangUp()
	// "Too many connections" is an answer. A pooler's complaints are of class 08, a shutdown's of 57.
	refusal, ok := errors.AsType[*pgconn.PgError](err)
	return ok && !strings.HasPrefix(refusal.Code, "08") && !strings.HasPrefix(refusal.Code, "57")
}

func (p *probe) hangUp() {
	if p.conn != nil {
		ctx, cancel := context.WithTimeout(context.Background(), watchInterval)
		defer cancel()
		_ = p.conn.Close(ctx)
		p.conn = nil
	}
}
