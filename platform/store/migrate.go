package store

import (
	"context"
	"fmt"
	"io/fs"
	"math"

	"github.com/pressly/goose/v3"
)

// latest stands for the last migration there is.
const latest = math.MaxInt64

// KnownVersion is the number of this release's last migration.
func (c Config) KnownVersion() (known int64, err error) {
	files, err := c.Migrations(SQLite)
	if err != nil {
		return 0, err
	}
	names, err := fs.Glob(files, "*.sql")
	for _, name := range names {
		number, err := goose.NumericComponent(name)
		if err != nil {
			return 0, err
		}
		known = max(known, number)
	}
	return known, err
}

func (db *DB) migrate(ctx context.Context, target int64) error {
	files, err := db.config.Migrations(db.Dialect)
	if err != nil {
		return err
	}
	dialect := goose.DialectSQLite3
	if db.Dialect == Postgres {
		dialect = goose.DialectPostgres
	}
	provider, err := goose.NewProvider(dialect, db.engine.unbound(), files, goose.WithDisableGlobalRegistry(true))
	if err != nil {
		return err
	}
	stored, known, err := provider.GetVersions(ctx)
	if err != nil {
		return fmt.Errorf("read the store's version: %w", err)
	}
	if stored > known {
		return errNewerStore(stored, known)
	}
	target = min(target, known)
	isStale, err := needsRefolding(files, stored, target)
	if err == nil && isStale && stored > 0 {
		err = db.refold(ctx)
	}
	if err != nil {
		return fmt.Errorf("refold the store's keys: %w", err)
	}
	if stored < target {
		if _, err := provider.UpTo(ctx, target); err != nil {
			return fmt.Errorf("migrate the store: %w", err)
		}
	}
	db.Version = target
	return nil
}

func errNewerStore(stored, known int64) error {
	return fmt.Errorf("the store has format %d, written by a newer release; this one knows formats up to %d, so upgrade Steward", stored, known)
}
