package store

import (
	"bytes"
	"context"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"github.com/pressly/goose/v3"

	"steward/platform/base/fold"
)

// refoldMark, as a line of a migration, says that fold.Key has changed since the one before.
const refoldMark = "-- +steward refold\n"

const refoldBatch = 500

// needsRefolding reports whether a migration after stored, and up to target, has the mark.
func needsRefolding(files fs.FS, stored, target int64) (bool, error) {
	names, err := fs.Glob(files, "*.sql")
	for _, name := range names {
		number, err := goose.NumericComponent(name)
		if err != nil {
			return false, err
		}
		text, err := fs.ReadFile(files, name)
		if err != nil || (stored < number && number <= target && bytes.Contains(text, []byte(refoldMark))) {
			return err == nil, err
		}
	}
	return false, err
}

// refold passes every stored key through fold.Key. Doing so twice does no harm, so it runs ahead of
// the migrations, and a crash between the two loses nothing.
func (db *DB) refold(ctx context.Context) error {
	return db.asOwner(ctx, true, func(adminTx *AdminTx) error {
		tenantIDs := []string{Global}
		if err := adminTx.tx.eachRaw("SELECT id FROM tenants", collect(&tenantIDs)); err != nil {
			return err
		}
		for _, tenantID := range tenantIDs {
			tx, err := adminTx.Enter(tenantID)
			if err != nil {
				return err
			}
			for _, table := range adminTx.Tables {
				if table.OfTenant() == (tenantID == Global) {
					continue
				}
				if err := tx.refoldTable(table); err != nil {
					return fmt.Errorf("%s: %w", table.Name, err)
				}
			}
		}
		return nil
	})
}

func (t Table) keyColumns() (names []string) {
	for _, column := range t.Columns {
		text, isKey := strings.CutSuffix(column.Name, "_key")
		if isKey && (t.Index(text) >= 0 || text == "search") {
			names = append(names, column.Name)
		}
	}
	return names
}

func (tx *Tx) refoldTable(table Table) error {
	columns, own := table.keyColumns(), "TRUE"
	if len(columns) == 0 {
		return nil
	}
	if table.OfTenant() {
		own = TenantColumn + " = '" + tx.TenantID + "'" // Enter has checked that it is a UUID.
	}
	keys, targets := make([]*string, len(columns)), make([]any, len(columns))
	stale := make([]map[string]string, len(columns))
	for i := range columns {
		targets[i], stale[i] = &keys[i], map[string]string{}
	}
	err := tx.eachRaw("SELECT "+strings.Join(columns, ", ")+" FROM "+quoted(table.Name)+" WHERE "+own, func(row Row) error {
		err := row.Scan(targets...)
		for i, key := range keys {
			if fresh := refolded(columns[i], Text(key)); fresh != Text(key) {
				stale[i][*key] = fresh
			}
		}
		return err
	})
	for i := 0; i < len(columns) && err == nil; i++ {
		err = tx.replaceKeys(table.Name, columns[i], own, stale[i])
	}
	return err
}

func refolded(column, key string) string {
	if strings.HasSuffix(column, "name_key") {
		return fold.IndexedKey(key)
	}
	return fold.Key(key)
}

func (tx *Tx) replaceKeys(table, column, own string, fresh map[string]string) error {
	for some := range slices.Chunk(slices.Sorted(maps.Keys(fresh)), refoldBatch) {
		var pairs []string
		var args []any
		for _, key := range some {
			args = append(args, key, fresh[key])
			pairs = append(pairs, fmt.Sprintf("(CAST($%d AS TEXT), CAST($%d AS TEXT))", len(args)-1, len(args)))
		}
		statement := fmt.Sprintf("WITH folded (stale, fresh) AS (VALUES %s) UPDATE %s SET %s = fresh FROM folded WHERE %s AND %[3]s = stale",
			strings.Join(pairs, ", "), quoted(table), column, own)
		if _, err := tx.exec(statement, args); err != nil {
			return err
		}
	}
	return nil
}
