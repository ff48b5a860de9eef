package store_test

import (
	"database/sql"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/migrations"
	"steward/platform/store"
)

func lines(t *testing.T, db *sql.DB, query string) (found []string) {
	t.Helper()
	rows, err := db.QueryContext(t.Context(), query)
	Must(t, err)
	defer func() { Must(t, rows.Close()) }()
	for rows.Next() {
		var line string
		Must(t, rows.Scan(&line))
		found = append(found, line)
	}
	Must(t, rows.Err())
	return slices.DeleteFunc(slices.Sorted(slices.Values(found)), func(line string) bool {
		return strings.HasPrefix(line, "goose_") || strings.HasPrefix(line, "sqlite_") || strings.HasPrefix(line, "river_")
	})
}

// layout is a schema in words that both databases share. Each line starts with its table.
type layout struct{ Columns, Indexes, ForeignKeys []string }

func describe(t *testing.T, config store.Config) layout {
	t.Helper()
	db := Raw(t, config)
	if config.URL == "" {
		return layout{
			lines(t, db, `SELECT t.name || ' ' || c.name || ' ' || lower(c.type) || iif(c."notnull", ' required', '')
				FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'`),
			lines(t, db, `SELECT t.name || iif(i."unique", ' unique ', ' index ') || (SELECT group_concat(name, ',' ORDER BY seqno) FROM pragma_index_info(i.name))
				|| iif(i.partial, ' partial', '') FROM sqlite_schema t, pragma_index_list(t.name) i WHERE t.type = 'table'`),
			lines(t, db, `SELECT t.name || ' ' || group_concat(k."from", ',' ORDER BY k.seq) || ' ' || k."table" || iif(k.on_delete = 'CASCADE', ' cascade', '')
				FROM sqlite_schema t, pragma_foreign_key_list(t.name) k WHERE t.type = 'table' GROUP BY t.name, k.id`),
		}
	}
	names := func(numbers string) string {
		return "(SELECT string_agg(attname, ',' ORDER BY place) FROM unnest(" + numbers + ") WITH ORDINALITY u(number, place) JOIN pg_attribute ON attrelid = t.oid AND attnum = number)"
	}
	const ours = " WHERE t.relkind = 'r' AND t.relnamespace = current_schema()::regnamespace"
	return layout{
		lines(t, db, `SELECT t.relname || ' ' || attname || ' ' || format_type(atttypid, NULL) || CASE WHEN attnotnull THEN ' required' ELSE '' END
			FROM pg_class t JOIN pg_attribute ON attrelid = t.oid AND attnum > 0 AND NOT attisdropped`+ours),
		lines(t, db, `SELECT t.relname || CASE WHEN indisunique THEN ' unique ' ELSE ' index ' END || `+names("indkey")+`
			|| CASE WHEN indpred IS NULL THEN '' ELSE ' partial' END FROM pg_class t JOIN pg_index ON indrelid = t.oid`+ours),
		lines(t, db, `SELECT t.relname || ' ' || `+names("conkey")+` || ' ' || confrelid::regclass || CASE WHEN confdeltype = 'c' THEN ' cascade' ELSE '' END
			FROM pg_class t JOIN pg_constraint ON conrelid = t.oid AND contype = 'f'`+ours),
	}
}

func (l layout) tenantTables() (tables []string) {
	for _, line := range l.Columns {
		if words := strings.Fields(line); words[1] == "tenant_id" {
			tables = append(tables, words[0])
		}
	}
	return tables
}

func migrate(t *testing.T, config store.Config) store.Config {
	t.Helper()
	db, err := store.Open(t.Context(), config)
	Must(t, err)
	Must(t, db.Close())
	return config
}

func TestBothSchemasAgree(t *testing.T) {
	t.Parallel()
	needPostgres(t)
	sqlite := migrate(t, store.Config{Dir: t.TempDir(), Migrations: migrations.For})
	Equal(t, describe(t, migrate(t, NewStore(t))), describe(t, sqlite))
}

func TestEveryTableAndKeyCarriesTheTenant(t *testing.T) {
	t.Parallel()
	schema := describe(t, migrate(t, NewStore(t)))
	ofTenants := schema.tenantTables()
	var global []string
	for _, line := range schema.Columns {
		if table := strings.Fields(line)[0]; !slices.Contains(ofTenants, table) && !slices.Contains(global, table) {
			global = append(global, table)
		}
	}
	SameSet(t, global, "account_tokens", "accounts", "job_queue", "loose_files", "outbox", "recovery_codes", "refresh_tokens",
		"schedule_marks", "second_factors", "sessions", "signing_keys", "sso_secrets", "tenants", "throttles")
	for _, line := range schema.Indexes {
		if words := strings.Fields(line); slices.Contains(ofTenants, words[0]) {
			Contains(t, words[2], "tenant_id")
		}
	}
	for _, line := range schema.ForeignKeys {
		if words := strings.Fields(line); slices.Contains(ofTenants, words[2]) {
			Contains(t, words[1], "tenant_id,")
		}
	}
}

func TestConcurrentFirstStartsMigrateOnce(t *testing.T) {
	t.Parallel()
	config := NewStore(t)
	var starting sync.WaitGroup
	for range 4 {
		starting.Go(func() {
			if db, err := store.Open(t.Context(), config); err != nil {
				t.Error(err)
			} else {
				Equal(t, db.Close(), nil)
			}
		})
	}
	starting.Wait()
	Equal(t, lines(t, Raw(t, config), "SELECT CAST(version_id AS TEXT) FROM goose_db_version GROUP BY version_id HAVING count(*) > 1"), nil)
}

func TestAStoreFromANewerReleaseIsRefused(t *testing.T) {
	t.Parallel()
	config := migrate(t, NewStore(t))
	Exec(t, Raw(t, config), "INSERT INTO goose_db_version (version_id, is_applied) VALUES (99999, TRUE)")
	_, err := store.Open(t.Context(), config)
	if err == nil {
		t.Fatal("it was opened")
	}
	Contains(t, err.Error(), "newer release", "99999")
}

func TestTheSQLiteFileIsPrivateWhateverItsPath(t *testing.T) {
	t.Parallel()
	config := migrate(t, store.Config{Dir: filepath.Join(t.TempDir(), "école #1 100%"), Migrations: migrations.For})
	file, err := os.Stat(filepath.Join(config.Dir, store.SQLiteFile))
	Must(t, err)
	Equal(t, file.Size() > 0, true)
	if runtime.GOOS != "windows" {
		Equal(t, file.Mode().Perm(), 0o600)
	}
}
