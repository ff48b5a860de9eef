package apptest

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"steward/migrations"
	"steward/platform/base/secret"
	"steward/platform/store"
)

// Migrating takes longer than most tests. So on SQLite a test starts from a copy of a migrated
// file, and on PostgreSQL it borrows a migrated schema and empties it.

// MigratedStore is NewStore for a test that leaves the schema as it is.
func MigratedStore(t testing.TB) store.Config {
	t.Helper()
	config := store.Config{Dir: t.TempDir(), Migrations: migrations.For}
	if PostgresURL() != "" {
		config.URL = schemaURL(t, borrowSchema(t))
		return config
	}
	content, err := migratedFile()
	Must(t, err)
	Must(t, os.WriteFile(filepath.Join(config.Dir, store.SQLiteFile), content, 0o600))
	return config
}

var migratedFile = sync.OnceValues(func() ([]byte, error) {
	dir, err := os.MkdirTemp("", "steward-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	db, err := store.Open(context.Background(), store.Config{Dir: dir, Migrations: migrations.For})
	if err == nil {
		err = db.Close()
	}
	content, failure := fs.ReadFile(os.DirFS(dir), store.SQLiteFile)
	return content, errors.Join(err, failure)
})

// schemaDigest keeps a schema of other migrations from being borrowed.
var schemaDigest = sync.OnceValues(func() (string, error) {
	files, err := migrations.For(store.Postgres)
	if err != nil {
		return "", err
	}
	var texts []string
	names, err := fs.Glob(files, "*.sql")
	for _, name := range names {
		text, failure := fs.ReadFile(files, name)
		texts, err = append(texts, string(text)), errors.Join(err, failure)
	}
	return secret.Digest(texts...)[:12], err
})

// As a replica, PostgreSQL skips foreign keys and the triggers that protect the audit trail.
const emptySchema = `CREATE SCHEMA IF NOT EXISTS %[1]s; SET session_replication_role = replica;
DO $$ DECLARE filled regclass; BEGIN
	FOR filled IN SELECT oid FROM pg_class WHERE relnamespace = '%[1]s'::regnamespace AND relkind = 'r'
		AND relname <> 'goose_db_version'
	LOOP EXECUTE format('DELETE FROM %%s', filled); END LOOP;
END $$`

// borrowSchema holds the first free schema by a lock of its connection, which other test processes respect.
func borrowSchema(t testing.TB) string {
	t.Helper()
	digest, err := schemaDigest()
	Must(t, err)
	holder, err := Raw(t, store.Config{URL: PostgresURL()}).Conn(t.Context())
	Must(t, err)
	t.Cleanup(func() { Must(t, holder.Close()) })
	for number := 0; ; number++ {
		if schema := fmt.Sprintf("test_%s_%d", digest, number); claim(t, holder, schema) {
			_, err := holder.ExecContext(t.Context(), fmt.Sprintf(emptySchema, schema))
			Must(t, err)
			return schema
		}
	}
}

func claim(t testing.TB, holder *sql.Conn, schema string) (claimed bool) {
	t.Helper()
	Must(t, holder.QueryRowContext(t.Context(), "SELECT pg_try_advisory_lock(hashtextextended($1, 0))", schema).Scan(&claimed))
	return claimed
}
