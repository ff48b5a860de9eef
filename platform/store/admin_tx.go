package store

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/go-json-experiment/json"
)

// AdminTx is one transaction that visits every tenant in turn, for a backup or a restore.
type AdminTx struct {
	// Tables are in the order in which to fill them.
	Tables []Table
	// Version is the number of the last migration applied.
	Version int64

	tx *Tx
}

// Inspect opens a store without creating or migrating it, so that a backup taken with a new
// release still shows the store as the old one left it. Models cannot be used on it.
func Inspect(ctx context.Context, config Config) (*DB, error) {
	if _, err := os.Stat(filepath.Join(config.Dir, SQLiteFile)); config.URL == "" && errors.Is(err, fs.ErrNotExist) {
		return nil, ErrNoStore
	}
	known, err := config.KnownVersion()
	if err != nil {
		return nil, err
	}
	db, err := connect(ctx, config)
	if err != nil {
		return nil, err
	}
	err = db.engine.whileLocked(ctx, func() error {
		err := db.asOwner(ctx, false, func(adminTx *AdminTx) error { db.Version = adminTx.Version; return nil })
		switch {
		case err != nil:
			return err
		case db.Version == 0:
			return ErrNoStore
		case db.Version > known:
			return errNewerStore(db.Version, known)
		}
		return db.findTables(ctx)
	})
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return db, nil
}

// ReadAllTenants runs work on one snapshot of all tenants. It keeps no writer waiting.
func (db *DB) ReadAllTenants(ctx context.Context, work func(*AdminTx) error) error {
	return db.asOwner(ctx, false, func(adminTx *AdminTx) error {
		if adminTx.Version != db.Version {
			return errors.New("the store has just been migrated; try again")
		}
		// A table that a migration rewrote would look empty to this snapshot.
		if err := adminTx.lock("ACCESS SHARE"); err != nil {
			return err
		}
		return work(adminTx)
	})
}

// asOwner does without the restricted role, which may not exist yet and cannot alter tables.
func (db *DB) asOwner(ctx context.Context, write bool, work func(*AdminTx) error) error {
	return db.transact(ctx, txScope{write: write, asOwner: true}, func(tx *Tx) error {
		tx.SetPolicyContext(Unlimited)
		tables, version, err := tx.readCatalogue()
		if err != nil {
			return fmt.Errorf("read the database's catalogue: %w", err)
		}
		return work(&AdminTx{Tables: tables, Version: version, tx: tx})
	})
}

func (w *AdminTx) isPostgres() bool { return w.tx.db.Dialect == Postgres }

func (w *AdminTx) lock(mode string) error {
	if !w.isPostgres() || len(w.Tables) == 0 {
		return nil
	}
	return w.tx.execRaw("LOCK TABLE " + quotedNames(w.Tables) + " IN " + mode + " MODE")
}

// Enter returns the transaction, bound to a tenant or to Global until the next Enter.
func (w *AdminTx) Enter(tenantID string) (*Tx, error) {
	if parsed, ok := ParseID(tenantID); tenantID != Global && (!ok || parsed != tenantID) {
		return nil, fmt.Errorf("%q is not the id of a tenant", tenantID)
	}
	if w.isPostgres() && tenantID != w.tx.TenantID {
		if _, err := w.tx.exec("SELECT set_config('steward.tenant', $1, true)", []any{tenantID}); err != nil {
			return nil, err
		}
	}
	w.tx.TenantID = tenantID
	return w.tx, nil
}

// IsRestricted reports whether a policy may hide some of a tenant's own rows.
func (w *AdminTx) IsRestricted(table Table) bool {
	return slices.Contains(w.tx.db.guardedTables, table.Name)
}

// Census counts all rows of a table, whoever they belong to and whatever policy hides them.
func (w *AdminTx) Census(table Table) (rows int64, err error) {
	if !w.isPostgres() {
		err = w.tx.scanRaw("SELECT count(*) FROM "+quoted(table.Name), &rows)
		return rows, err
	}
	// An owner cannot switch a forced policy off without locking everyone out. But a plain scan
	// reports how many rows it passed and how many it withheld.
	const plainScans = `SET LOCAL enable_indexscan = off; SET LOCAL enable_indexonlyscan = off; SET LOCAL enable_bitmapscan = off;
		SET LOCAL enable_seqscan = on; SET LOCAL max_parallel_workers_per_gather = 0; SET LOCAL jit = off`
	if err := w.tx.execRaw("SAVEPOINT census; " + plainScans); err != nil {
		return 0, err
	}
	var report []byte
	if err := w.tx.scanRaw("EXPLAIN (ANALYZE, TIMING OFF, FORMAT JSON) SELECT FROM "+quoted(table.Name), &report); err != nil {
		return 0, err
	}
	var plans [1]struct {
		Plan struct {
			Node     string  `json:"Node Type"`
			Passed   float64 `json:"Actual Rows"`
			Withheld float64 `json:"Rows Removed by Filter"`
		}
	}
	if err := json.Unmarshal(report, &plans); err != nil {
		return 0, err
	}
	scan := plans[0].Plan
	if scan.Node != "Seq Scan" {
		return 0, fmt.Errorf("a policy keeps the rows of %s from being counted", table.Name)
	}
	// Undoing the savepoint undoes a clearance that was first presented inside it.
	w.tx.SetPolicyContext(Unlimited)
	return int64(scan.Passed + scan.Withheld), w.tx.execRaw("ROLLBACK TO census; RELEASE census")
}
