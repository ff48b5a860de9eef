package store

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
)

// SigningKeys gets a row at the first start, so a store is empty even with rows in it.
const SigningKeys = "signing_keys"

// ErrLeftFilled means that Fill failed late, and could not empty the store again.
var ErrLeftFilled = errors.New("the store could not be emptied again, and may hold the archive's rows")

// Fill brings an empty store to a version, has load write its rows in one transaction, and
// migrates on. If it fails, the store is empty. Processes that start meanwhile wait for it.
func Fill(ctx context.Context, config Config, version int64, load func(*AdminTx) error) (err error) {
	db, err := connect(ctx, config)
	if err != nil {
		return err
	}
	defer func() { _ = db.Close() }()
	return db.engine.whileLocked(ctx, func() error {
		if err := db.startAt(ctx, version); err != nil {
			return err
		}
		isLoaded := false
		err := db.asOwner(ctx, true, func(adminTx *AdminTx) error {
			err := adminTx.fill(load)
			isLoaded = err == nil
			return err
		})
		if err == nil {
			err = db.prepare(ctx)
		}
		// Even a commit that reports a failure may have gone through.
		if err != nil && isLoaded {
			if failure := db.asOwner(context.WithoutCancel(ctx), true, (*AdminTx).dropSchema); failure != nil {
				return errors.Join(err, fmt.Errorf("%w: %w", ErrLeftFilled, failure))
			}
		}
		return err
	})
}

// startAt begins afresh if the empty store is past the version, since migrations run one way.
func (db *DB) startAt(ctx context.Context, version int64) error {
	known, err := db.config.KnownVersion()
	if err != nil {
		return err
	}
	err = db.asOwner(ctx, true, func(adminTx *AdminTx) error {
		if adminTx.Version > known {
			return errNewerStore(adminTx.Version, known)
		}
		if err := adminTx.claimEmpty(); err != nil || adminTx.Version <= version {
			return err
		}
		return adminTx.dropSchema()
	})
	if err != nil {
		return err
	}
	if err := db.migrate(ctx, version); err != nil {
		return err
	}
	if db.Dialect == SQLite {
		if err := fixStatistics(ctx, db.engine.unbound()); err != nil {
			return err
		}
	}
	return db.findTables(ctx)
}

// claimEmpty looks before it locks, so that a store in use is not held up by a mistake.
func (w *AdminTx) claimEmpty() error {
	if err := w.checkEmpty(); err != nil || !w.isPostgres() {
		return err
	}
	if err := w.lock("EXCLUSIVE"); err != nil {
		return err
	}
	return w.checkEmpty()
}

// checkEmpty may not see the rows of a tenant, but it sees the tenant that they refer to.
func (w *AdminTx) checkEmpty() error {
	for _, table := range w.Tables {
		if table.Name == SigningKeys || (table.OfTenant() && w.isPostgres()) {
			continue
		}
		var hasRows bool
		if err := w.tx.scanRaw("SELECT EXISTS (SELECT 1 FROM "+quoted(table.Name)+")", &hasRows); err != nil {
			return err
		}
		if hasRows {
			return fmt.Errorf("%w: the table %s has rows", ErrNotEmpty, table.Name)
		}
	}
	return nil
}

// fill puts off the foreign keys that no order of tables can satisfy, such as one to its own table.
func (w *AdminTx) fill(load func(*AdminTx) error) error {
	before, after := []string{"PRAGMA defer_foreign_keys = ON"}, []string(nil)
	if w.isPostgres() {
		before, after = nil, []string{"SET CONSTRAINTS ALL IMMEDIATE"}
		for at, table := range w.Tables {
			for _, key := range table.ForeignKeys {
				if alter := "ALTER TABLE " + quoted(table.Name) + " ALTER CONSTRAINT " + quoted(key.name); indexOfTable(w.Tables, key.Target) >= at {
					before, after = append(before, alter+" DEFERRABLE INITIALLY DEFERRED"), append(after, alter+" NOT DEFERRABLE")
				}
			}
		}
	}
	if err := w.claimEmpty(); err != nil {
		return err
	}
	if err := w.tx.execRaw(before...); err != nil {
		return err
	}
	if err := w.forgetSchedules(); err != nil {
		return err
	}
	if err := load(w); err != nil {
		return err
	}
	return w.tx.execRaw(after...)
}

func (w *AdminTx) dropSchema() error {
	for _, table := range ScratchTables {
		if err := w.tx.execRaw("DROP TABLE IF EXISTS " + table); err != nil {
			return err
		}
	}
	if !w.isPostgres() {
		statements := []string{"PRAGMA defer_foreign_keys = ON", "DROP TABLE " + versionTable}
		for _, table := range slices.Backward(w.Tables) {
			statements = append(statements, "DROP TABLE "+quoted(table.Name))
		}
		return w.tx.execRaw(statements...)
	}
	migrations, err := w.tx.db.migrationText()
	if err != nil {
		return err
	}
	statements := []string{"DROP TABLE " + quotedNames(append([]Table{{Name: versionTable}}, w.Tables...)) + " CASCADE"}
	const functions = `SELECT proname, CAST(CAST(oid AS regprocedure) AS text) FROM pg_proc
		WHERE pronamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())`
	err = w.tx.eachRaw(functions, func(row Row) error {
		var name, signature string
		err := row.Scan(&name, &signature)
		// The schema may hold functions of others, such as a pooler's.
		if strings.Contains(migrations, "FUNCTION "+name+"(") {
			statements = append(statements, "DROP FUNCTION IF EXISTS "+signature+" CASCADE")
		}
		return err
	})
	if err != nil {
		return err
	}
	return w.tx.execRaw(append(statements, "DROP TYPE IF EXISTS river_job_state")...)
}

func (db *DB) migrationText() (text string, err error) {
	files, err := db.config.Migrations(db.Dialect)
	if err != nil {
		return "", err
	}
	names, err := fs.Glob(files, "*.sql")
	for _, name := range names {
		content, failure := fs.ReadFile(files, name)
		text, err = text+string(content), errors.Join(err, failure)
	}
	return text, err
}
