package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"

	"github.com/libtnb/sqlite"
	"gorm.io/gorm"
)

// SQLiteFile is the name of the database inside the data folder.
const SQLiteFile = "steward.db"

const (
	sqliteOptions = "_pragma=busy_timeout(60000)&_pragma=journal_mode(WAL)&_pragma=synchronous(FULL)" +
		"&_pragma=foreign_keys(1)&_pragma=secure_delete(1)&_txlock=immediate"
	preparedPerConnection = 200
)

// sqliteEngine keeps one writer and a few readers, each with its own prepared statements.
type sqliteEngine struct {
	dir             string
	pool            *sql.DB
	writer, readers chan *sqliteConnection
	closed          chan struct{}
	closeOnce       sync.Once
}

func openSQLite(dir string) (*sqliteEngine, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, fmt.Errorf("create the data folder: %w", err)
	}
	pool, err := openPrivateFile(filepath.Join(dir, SQLiteFile), sqliteOptions)
	if err != nil {
		return nil, err
	}
	e := &sqliteEngine{dir: dir, pool: pool, closed: make(chan struct{})}
	e.writer, e.readers = e.idleConnections(1), e.idleConnections(max(4, runtime.GOMAXPROCS(0)))
	return e, nil
}

// openPrivateFile creates the file itself, since SQLite would let every user of the machine read it.
func openPrivateFile(path, options string) (*sql.DB, error) {
	file, err := os.OpenFile(filepath.Clean(path), os.O_CREATE|os.O_EXCL, 0o600)
	if err == nil {
		err = file.Close()
	}
	if err != nil && !errors.Is(err, os.ErrExist) {
		return nil, fmt.Errorf("create the database: %w", err)
	}
	return sql.Open(sqlite.DriverName, sqliteAddress(path, options))
}

func sqliteAddress(path, options string) string {
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: options}
	return address.String()
}

func (e *sqliteEngine) path() string { return filepath.Join(e.dir, SQLiteFile) }

func (e *sqliteEngine) idleConnections(count int) chan *sqliteConnection {
	idle := make(chan *sqliteConnection, count)
	for range count {
		idle <- &sqliteConnection{home: idle}
	}
	return idle
}

func (e *sqliteEngine) begin(ctx context.Context, scope txScope) (connection, error) {
	idle, begin := e.readers, "BEGIN"
	if scope.write {
		idle, begin = e.writer, "BEGIN IMMEDIATE"
	}
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case <-e.closed:
		return nil, sql.ErrConnDone
	case c := <-idle:
		err := c.connect(e.pool, scope.write)
		if err == nil {
			err = c.begin(ctx, begin)
		}
		if err != nil {
			c.discard()
			idle <- c
			return nil, err
		}
		return c, nil
	}
}

// whileLocked holds a write lock on a second SQLite file. That works on every platform, and
// the system releases it when the process dies.
func (e *sqliteEngine) whileLocked(ctx context.Context, work func() error) error {
	lock, err := openPrivateFile(filepath.Join(e.dir, "migrate.lock"), "_pragma=busy_timeout(600000)&_pragma=journal_mode(OFF)&_txlock=exclusive")
	if err != nil {
		return err
	}
	defer func() { _ = lock.Close() }()
	held, err := lock.BeginTx(ctx, nil)
	if err != nil {
		return fmt.Errorf("wait for another process's migration: %w", err)
	}
	defer func() { _ = held.Rollback() }()
	return work()
}

func (e *sqliteEngine) afterMigration(ctx context.Context) error {
	err := fixStatistics(ctx, e.pool)
	// From here on connections are either held by this engine or broken.
	e.pool.SetMaxIdleConns(0)
	return err
}

func (e *sqliteEngine) tenantTablesQuery() string {
	return `SELECT t.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table' AND c.name = 'tenant_id'`
}

func (e *sqliteEngine) dialector() gorm.Dialector { return sqlite.New(sqlite.Config{Conn: e.pool}) }

func (e *sqliteEngine) unbound() *sql.DB { return e.pool }

func (e *sqliteEngine) close() error {
	e.closeOnce.Do(func() {
		close(e.closed)
		for _, idle := range []chan *sqliteConnection{e.readers, e.writer} {
			for range cap(idle) {
				(<-idle).discard()
			}
		}
	})
	return e.pool.Close()
}

type sqliteConnection struct {
	home     chan *sqliteConnection
	conn     *sql.Conn
	prepared map[string]*sql.Stmt
}

func (c *sqliteConnection) connect(pool *sql.DB, write bool) (err error) {
	if c.conn != nil {
		return nil
	}
	if c.conn, err = pool.Conn(context.Background()); err != nil {
		return err
	}
	c.prepared = map[string]*sql.Stmt{}
	if !write {
		_, err = c.conn.ExecContext(context.Background(), "PRAGMA query_only = 1")
	}
	return err
}

// begin outwaits the busy timeout, since another process may be in a long import.
func (c *sqliteConnection) begin(ctx context.Context, statement string) error {
	for {
		_, err := c.exec(context.Background(), statement, nil)
		if !isBusy(err) || ctx.Err() != nil {
			return err
		}
	}
}

func (c *sqliteConnection) prepare(ctx context.Context, statement string) (*sql.Stmt, error) {
	if prepared := c.prepared[statement]; prepared != nil {
		return prepared, nil
	}
	if len(c.prepared) >= preparedPerConnection {
		c.forgetStatements()
	}
	prepared, err := c.conn.PrepareContext(ctx, statement)
	if err == nil {
		c.prepared[statement] = prepared
	}
	return prepared, err
}

func (c *sqliteConnection) exec(ctx context.Context, statement string, args []any) (sql.Result, error) {
	prepared, err := c.prepare(ctx, statement)
	if err != nil {
		return nil, err
	}
	return prepared.ExecContext(ctx, args...)
}

func (c *sqliteConnection) query(ctx context.Context, statement string, args []any) (*sql.Rows, error) {
	prepared, err := c.prepare(ctx, statement)
	if err != nil {
		return nil, err
	}
	return prepared.QueryContext(ctx, args...)
}

func (c *sqliteConnection) finish(commit bool) error {
	_, err := c.exec(context.Background(), ending(commit), nil)
	if err != nil {
		c.discard()
	}
	c.home <- c
	if cap(c.home) == 1 {
		runtime.Gosched() // The next writer goes first, and this one's answer is sent beside it.
	}
	return err
}

func (c *sqliteConnection) forgetStatements() {
	for _, prepared := range c.prepared {
		_ = prepared.Close()
	}
	clear(c.prepared)
}

func (c *sqliteConnection) discard() {
	if c.conn != nil {
		c.forgetStatements()
		destroy(c.conn)
		c.conn = nil
	}
}

// destroy closes a connection for good, so that no half-open transaction returns to a pool.
func destroy(conn *sql.Conn) {
	_ = conn.Raw(func(any) error { return driver.ErrBadConn })
	_ = conn.Close()
}

func ending(commit bool) string {
	if commit {
		return "COMMIT"
	}
	return "ROLLBACK"
}
