package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"slices"
	"strings"
)

// ScratchTables say what the running nodes are at. They are made afresh when missing, so no
// archive holds them, and a store is empty whatever is in them.
var ScratchTables = []string{"river_job", "river_leader", "river_notification", "river_queue", "schedule_marks"}

func isScratch(table string) bool { return slices.Contains(ScratchTables, table) }

// scratchSince is the migration that made them.
const scratchSince = 21

// forgetSchedules makes an empty store that has been served as new, so that what is restored into it is looked at.
func (w *AdminTx) forgetSchedules() error {
	if w.Version < scratchSince {
		return nil
	}
	return w.tx.execRaw("DELETE FROM schedule_marks")
}

// ScratchPool is for River, which runs its own SQL on its own tables. It is bound to no tenant.
// release gives it back, before the store is closed.
func (db *DB) ScratchPool() (pool *sql.DB, release func() error) {
	engine, isSQLite := db.engine.(*sqliteEngine)
	if !isSQLite {
		return db.engine.unbound(), func() error { return nil }
	}
	pool = sql.OpenDB(&scratchConnector{engine: engine})
	// Closing after each use is what ends the turn.
	pool.SetMaxIdleConns(0)
	return pool, pool.Close
}

// scratchConnector lends one connection in turn with the store's writers. Left to SQLite's own
// lock, which serves no queue, it could wait for as long as requests keep writing.
type scratchConnector struct {
	engine *sqliteEngine
	// conn is guarded by the writer's turn.
	conn sqliteDriverConn
}

type sqliteDriverConn interface {
	driver.Conn
	driver.ConnBeginTx
	driver.ExecerContext
	driver.QueryerContext
	driver.Validator
}

func (s *scratchConnector) Driver() driver.Driver { return s.engine.pool.Driver() }

func (s *scratchConnector) Connect(ctx context.Context) (driver.Conn, error) {
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case <-s.engine.closed:
		return nil, sql.ErrConnDone
	case turn := <-s.engine.writer:
		if err := s.open(); err != nil {
			s.engine.writer <- turn
			return nil, err
		}
		return &scratchLoan{sqliteDriverConn: s.conn, lender: s, turn: turn}, nil
	}
}

func (s *scratchConnector) open() error {
	if s.conn != nil {
		return nil
	}
	// A power cut may lose these commits, so they need not wait for the disk.
	options := strings.Replace(sqliteOptions, "synchronous(FULL)", "synchronous(NORMAL)", 1)
	opened, err := s.Driver().Open(sqliteAddress(s.engine.path(), options))
	if err != nil {
		return err
	}
	conn, ok := opened.(sqliteDriverConn)
	if !ok {
		return errors.Join(errors.New("store: the SQLite driver lacks a method"), opened.Close())
	}
	s.conn = conn
	return nil
}

// Close is called when the pool is closed.
func (s *scratchConnector) Close() error {
	select {
	case <-s.engine.closed:
	case turn := <-s.engine.writer:
		defer func() { s.engine.writer <- turn }()
	}
	return s.discard()
}

func (s *scratchConnector) discard() error {
	conn := s.conn
	if conn == nil {
		return nil
	}
	s.conn = nil
	return conn.Close()
}

// scratchLoan is the connection for one statement or transaction.
type scratchLoan struct {
	sqliteDriverConn
	lender *scratchConnector
	turn   *sqliteConnection
	began  bool
}

func (l *scratchLoan) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	l.began = true
	return l.sqliteDriverConn.BeginTx(ctx, options)
}

func (l *scratchLoan) Close() error {
	defer func() { l.lender.engine.writer <- l.turn }()
	if !l.IsValid() {
		return l.lender.discard()
	}
	if l.began {
		// An abandoned transaction would lock out every writer. As a rule there is none, and this fails.
		_, _ = l.ExecContext(context.Background(), "ROLLBACK", nil)
	}
	return nil
}
