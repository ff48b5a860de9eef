package store

import (
	"context"
	"fmt"

	"github.com/pressly/goose/v3"
)

func (db *DB) migrate(ctx context.Context) error {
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
		return fmt.Errorf("the store has format %d, written by a newer release; this one knows formats up to %d, so upgrade Steward", stored, known)
	}
	if stored < known {
		if _, err := provider.Up(ctx); err != nil {
			return fmt.Errorf("migrate the store: %w", err)
		}
	}
	db.Version = known
	return nil
}
