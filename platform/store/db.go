// Package store opens SQLite or PostgreSQL and hands out transactions bound to one tenant.
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"sync"
	"sync/atomic"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/logger"

	"steward/platform/base/cache"
)

// Dialect names a kind of database.
type Dialect string

// The supported databases.
const (
	SQLite   Dialect = "sqlite"
	Postgres Dialect = "postgres"
)

// Global is the tenant of a transaction that may touch only the tables that belong to no tenant.
const Global = ""

// Config says where the store is.
type Config struct {
	// Dir holds the SQLite file.
	Dir string
	// URL selects PostgreSQL instead.
	URL string
	// Migrations returns the goose files for a dialect.
	Migrations func(Dialect) (fs.FS, error)
	// Clock replaces time.Now.
	Clock func() time.Time
	// Observe sees each statement, without its values, before it runs, and may fail it.
	Observe func(statement string) error
}

// engine is what differs between the databases.
type engine interface {
	// begin starts a transaction. Writers of one tenant take turns, on every node.
	begin(ctx context.Context, scope txScope) (connection, error)
	// whileLocked keeps other processes out of its own whileLocked.
	whileLocked(ctx context.Context, work func() error) error
	// afterMigration finishes set-up that depends on the tables.
	afterMigration(ctx context.Context) error
	tenantTablesQuery() string
	dialector() gorm.Dialector
	unbound() *sql.DB
	close() error
}

type txScope struct {
	tenantID string
	// accountID opens that account's own memberships, for TenantsOf alone.
	accountID string
	write     bool
	// asOwner keeps the URL's own user, for a backup or a restore.
	asOwner bool
}

// connection is one open transaction.
type connection interface {
	exec(ctx context.Context, statement string, args []any) (sql.Result, error)
	query(ctx context.Context, statement string, args []any) (*sql.Rows, error)
	finish(commit bool) error
}

// DB is an open, migrated store.
type DB struct {
	Dialect Dialect
	// Version is the number of the last migration applied.
	Version int64

	config       Config
	engine       engine
	orm          *gorm.DB
	schemas      sync.Map
	tenantTables map[string]bool
	// guardedTables have policies that ask for a PolicyContext.
	guardedTables []string
	statements    cache.Cache[string, statement]
	// holders is by the table that they name, and is read on first use.
	holders atomic.Pointer[map[string][]Holder]
}

// Open connects and migrates. It refuses a store written by a newer release.
func Open(ctx context.Context, config Config) (*DB, error) {
	db, err := connect(ctx, config)
	if err != nil {
		return nil, err
	}
	if err := db.engine.whileLocked(ctx, func() error { return db.prepare(ctx) }); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

func connect(ctx context.Context, config Config) (*DB, error) {
	if config.Clock == nil {
		config.Clock = time.Now
	}
	db := &DB{config: config, statements: cache.New[string, statement](1000)}
	var err error
	if config.URL == "" {
		db.Dialect = SQLite
		db.engine, err = openSQLite(config.Dir)
	} else {
		db.Dialect = Postgres
		db.engine, err = openPostgres(ctx, config.URL)
	}
	return db, err
}

func (db *DB) prepare(ctx context.Context) (err error) {
	if err := db.migrate(ctx, latest); err != nil {
		return err
	}
	if err := db.findTables(ctx); err != nil {
		return fmt.Errorf("list the tenant tables: %w", err)
	}
	// GORM's logger would print values.
	db.orm, err = gorm.Open(db.engine.dialector(), &gorm.Config{Logger: logger.Discard, SkipDefaultTransaction: true, DisableAutomaticPing: true})
	if err != nil {
		return err
	}
	return db.engine.afterMigration(ctx)
}

// findTables asks the database, so that a new table cannot be left off a list.
func (db *DB) findTables(ctx context.Context) error {
	names := func(query string) (found []string, _ error) {
		rows, err := db.engine.unbound().QueryContext(ctx, query)
		if err != nil {
			return nil, err
		}
		err = eachRow(rows, collect(&found))
		return found, err
	}
	tables, err := names(db.engine.tenantTablesQuery())
	db.statements.InvalidateAll()
	db.holders.Store(nil)
	db.tenantTables = map[string]bool{}
	for _, table := range tables {
		db.tenantTables[table] = true
	}
	if err == nil && db.Dialect == Postgres {
		db.guardedTables, err = names("SELECT DISTINCT tablename FROM pg_policies WHERE schemaname = current_schema() AND permissive = 'RESTRICTIVE'")
	}
	return err
}

// Close releases the connections. Later transactions fail with ErrUnavailable.
func (db *DB) Close() error { return db.engine.close() }

// Now is the one clock of the program.
func (db *DB) Now() time.Time { return db.config.Clock().Truncate(time.Microsecond) }

// Read runs work on one consistent snapshot of a tenant.
func (db *DB) Read(ctx context.Context, tenantID string, work func(*Tx) error) error {
	return db.transact(ctx, txScope{tenantID: tenantID}, work)
}

// Write runs work and commits unless it fails. A tenant has one writer at a time on both
// databases, so what work reads of the tenant stays true until it commits.
func (db *DB) Write(ctx context.Context, tenantID string, work func(*Tx) error) error {
	return db.transact(ctx, txScope{tenantID: tenantID, write: true}, work)
}

// TenantsOf lists the tenants that an account is a member of. No other query crosses tenants.
func (db *DB) TenantsOf(ctx context.Context, accountID string) (tenantIDs []string, err error) {
	err = db.transact(ctx, txScope{accountID: accountID}, func(tx *Tx) error {
		rows, err := tx.query("SELECT tenant_id FROM members WHERE user_id = $1 ORDER BY tenant_id", []any{accountID})
		if err != nil {
			return err
		}
		return eachRow(rows, collect(&tenantIDs))
	})
	return tenantIDs, err
}

func (db *DB) transact(ctx context.Context, scope txScope, work func(*Tx) error) (err error) {
	for _, id := range []string{scope.tenantID, scope.accountID} {
		if parsed, ok := ParseID(id); id != "" && (!ok || parsed != id) {
			return errors.New("store: a transaction is bound by lower-case UUID")
		}
	}
	conn, err := db.engine.begin(ctx, scope)
	if err != nil {
		if errors.Is(err, ErrUnavailable) {
			return err
		}
		return fmt.Errorf("%w: %w", ErrUnavailable, err)
	}
	finished := false
	defer func() {
		if !finished {
			_ = conn.finish(false) // A connection that cannot roll back is discarded.
		}
	}()
	if db.Dialect == SQLite {
		// Watching a context costs the SQLite driver two goroutines a query.
		ctx = context.WithoutCancel(ctx)
	}
	if err := work(&Tx{TenantID: scope.tenantID, Now: db.Now(), db: db, ctx: ctx, conn: conn}); err != nil {
		return err
	}
	finished = true
	return conn.finish(true)
}
