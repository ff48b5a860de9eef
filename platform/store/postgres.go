package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"gorm.io/driver/postgres"
	"gorm.io/gorm"
)

const (
	connectTimeout = 3 * time.Second
	pingTimeout    = 2 * time.Second
	finishTimeout  = 30 * time.Second
)

// postgresEngine keeps no session state, so it works behind a pooler in transaction mode.
type postgresEngine struct {
	pool *sql.DB
	size int
	// role is the one that transactions take on. It is empty for a user whom the policies bind.
	role     string
	turns    turns
	watchdog *watchdog
}

func openPostgres(ctx context.Context, address string) (*postgresEngine, error) {
	config, err := pgx.ParseConfig(address)
	// The parser's message may quote the password.
	if err != nil || (!strings.HasPrefix(address, "postgres://") && !strings.HasPrefix(address, "postgresql://")) {
		return nil, errors.New("the database URL must look like postgres://user:password@host:5432/name")
	}
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = connectTimeout
	}
	e := &postgresEngine{size: min(32, max(10, 2*runtime.GOMAXPROCS(0)))}
	e.watchdog = newWatchdog(&config.Config, e.dropIdleConnections)
	e.openPool(*config)
	pooled, err := e.meetServer(ctx)
	if err != nil {
		return nil, errors.Join(fmt.Errorf("connect to PostgreSQL: %w", err), e.close())
	}
	if pooled && !strings.Contains(address, "default_query_exec_mode=") {
		// A named statement would stay behind on a connection that the pooler lends to someone else.
		config.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
		_ = e.pool.Close()
		e.openPool(*config)
	}
	return e, nil
}

func (e *postgresEngine) openPool(config pgx.ConnConfig) {
	e.pool = stdlib.OpenDB(config, stdlib.OptionShouldPing(e.checkIdleConnection))
	e.pool.SetMaxOpenConns(e.size)
	e.pool.SetMaxIdleConns(e.size)
	e.pool.SetConnMaxIdleTime(5 * time.Minute)
}

// meetServer finds out whether the user skips policies, and whether a pooler stands in between.
// A pooler greets its clients with a process id of its own making.
func (e *postgresEngine) meetServer(ctx context.Context) (pooled bool, err error) {
	ctx, leave, err := e.watchdog.enter(ctx)
	if err != nil {
		return false, err
	}
	defer leave()
	conn, err := e.pool.Conn(ctx)
	if err != nil {
		return false, err
	}
	defer func() { _ = conn.Close() }()
	err = conn.Raw(func(raw any) error {
		const query = "SELECT " + roleToTake + ", pg_backend_pid() FROM pg_roles WHERE rolname = current_user"
		var process int64
		server := raw.(*stdlib.Conn).Conn()
		err := server.QueryRow(ctx, query, pgx.QueryExecModeSimpleProtocol).Scan(&e.role, &process)
		pooled = process != int64(server.PgConn().PID())
		return err
	})
	return pooled, explainAbort(ctx, err)
}

// checkIdleConnection replaces the driver's ping, which would wait for ever on a connection that a
// firewall or a failover has dropped in silence. A failed ping closes it, and begin takes another.
func (e *postgresEngine) checkIdleConnection(ctx context.Context, idle stdlib.ShouldPingParams) bool {
	if idle.IdleDuration > time.Second {
		ping, cancel := context.WithTimeout(ctx, pingTimeout)
		defer cancel()
		if idle.Conn.Ping(ping) != nil && ctx.Err() == nil {
			e.dropIdleConnections()
		}
	}
	return false
}

func (e *postgresEngine) dropIdleConnections() {
	e.pool.SetMaxIdleConns(0)
	e.pool.SetMaxIdleConns(e.size)
}

// preamble starts a transaction in one round trip. The ids in it are checked UUIDs.
func (e *postgresEngine) preamble(scope txScope) string {
	text := "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; "
	if scope.write {
		// A snapshot taken before the lock would miss what the last writer did.
		text = "BEGIN ISOLATION LEVEL READ COMMITTED; "
	}
	if e.role != "" && !scope.asOwner {
		text += "SET LOCAL ROLE " + e.role + "; "
	}
	text += "SET LOCAL steward.tenant = '" + scope.tenantID + "'"
	if scope.accountID != "" {
		text += "; SET LOCAL steward.account = '" + scope.accountID + "'"
	}
	if scope.write && scope.tenantID != Global {
		// If this node vanishes, PostgreSQL would by default keep its lock for two hours.
		text += "; SET LOCAL tcp_keepalives_idle = 15; SET LOCAL tcp_keepalives_interval = 5"
		text += "; SELECT pg_advisory_xact_lock(hashtextextended('" + scope.tenantID + "', 0))"
	}
	return text
}

func (e *postgresEngine) begin(ctx context.Context, scope txScope) (connection, error) {
	ctx, leave, err := e.watchdog.enter(ctx)
	if err != nil {
		return nil, err
	}
	c := &postgresConnection{ctx: ctx, watchdog: e.watchdog, release: leave}
	if scope.write && scope.tenantID != Global {
		// Queueing here keeps one busy tenant's writers from taking every connection.
		endTurn, err := e.turns.wait(ctx, scope.tenantID)
		if err != nil {
			leave()
			return nil, explainAbort(ctx, err)
		}
		c.release = func() { endTurn(); leave() }
	}
	// After a restart of the database each idle connection fails once.
	for range e.pool.Stats().Idle + 1 {
		if c.conn, err = e.pool.Conn(ctx); err != nil {
			break
		}
		if _, err = c.exec(ctx, e.preamble(scope), nil); err == nil {
			return c, nil
		}
		destroy(c.conn)
	}
	c.release()
	return nil, explainAbort(ctx, err)
}

func (e *postgresEngine) whileLocked(ctx context.Context, work func() error) error {
	held, err := e.pool.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer func() { _ = held.Rollback() }()
	const lock = "SELECT pg_advisory_xact_lock(hashtextextended('steward.migrate.' || coalesce(current_schema(), ''), 0))"
	if _, err := held.ExecContext(ctx, lock); err != nil {
		return fmt.Errorf("wait for another process's migration: %w", err)
	}
	return work()
}

func (e *postgresEngine) tenantTablesQuery() string {
	return `SELECT c.relname FROM pg_class c
		JOIN pg_namespace n ON n.oid = c.relnamespace JOIN pg_attribute a ON a.attrelid = c.oid
		WHERE n.nspname = current_schema() AND c.relkind = 'r' AND a.attname = 'tenant_id'`
}

func (e *postgresEngine) dialector() gorm.Dialector {
	return postgres.New(postgres.Config{Conn: e.pool})
}

func (e *postgresEngine) unbound() *sql.DB { return e.pool }

func (e *postgresEngine) close() error {
	e.watchdog.stop()
	return e.pool.Close()
}

// postgresConnection leaves preparing statements to the driver.
type postgresConnection struct {
	conn *sql.Conn
	// ctx is the transaction's own, which the watchdog can end too.
	ctx      context.Context
	watchdog *watchdog
	release  func()
}

func (c *postgresConnection) exec(_ context.Context, statement string, args []any) (sql.Result, error) {
	result, err := c.conn.ExecContext(c.ctx, statement, args...)
	return result, c.watchdog.note(c.ctx, err)
}

func (c *postgresConnection) query(_ context.Context, statement string, args []any) (*sql.Rows, error) {
	rows, err := c.conn.QueryContext(c.ctx, statement, args...)
	return rows, c.watchdog.note(c.ctx, err)
}

// finish goes on when the caller has gone away, but not when the database has.
func (c *postgresConnection) finish(commit bool) error {
	defer c.release()
	ctx, cancel := context.WithTimeout(context.Background(), finishTimeout)
	defer cancel()
	ctx, leave, err := c.watchdog.enter(ctx)
	if err == nil {
		defer leave()
		_, err = c.conn.ExecContext(ctx, ending(commit))
		err = c.watchdog.note(ctx, err)
	}
	if err != nil {
		destroy(c.conn)
		return err
	}
	return c.conn.Close()
}
