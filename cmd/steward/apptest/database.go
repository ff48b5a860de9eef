// Package apptest runs the whole program for tests, on a real database and over real HTTP.
// Every answer that passes through it is checked against the OpenAPI document.
package apptest

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5/pgconn"

	"steward/migrations"
	"steward/platform/store"
)

// PostgresURL is the server that tests use in place of SQLite, if any.
func PostgresURL() string { return os.Getenv("STEWARD_TEST_DATABASE_URL") }

// NewStore returns the place of an empty store that lasts as long as the test: a folder, or on
// PostgreSQL a schema.
func NewStore(t testing.TB) store.Config {
	t.Helper()
	config := store.Config{Dir: t.TempDir(), Migrations: migrations.For}
	if PostgresURL() == "" {
		return config
	}
	schema := "test_" + strings.ToLower(rand.Text())
	server := Raw(t, store.Config{URL: PostgresURL()})
	Exec(t, server, "CREATE SCHEMA "+schema)
	t.Cleanup(func() { Must(t, dropSchema(server, schema)) })
	config.URL = schemaURL(t, schema)
	return config
}

func schemaURL(t testing.TB, schema string) string {
	t.Helper()
	address, err := url.Parse(PostgresURL())
	Must(t, err)
	query := address.Query()
	query.Set("search_path", schema)
	address.RawQuery = query.Encode()
	return address.String()
}

// dropSchema locks every table in turn, and so can lose a deadlock to autovacuum or a query of the catalogue.
func dropSchema(server *sql.DB, schema string) (err error) {
	for range 5 {
		_, err = server.ExecContext(context.Background(), "DROP SCHEMA IF EXISTS "+schema+" CASCADE")
		if failure, ok := errors.AsType[*pgconn.PgError](err); !ok || failure.Code != "40P01" {
			break
		}
	}
	return err
}

// Raw connects to a store with none of the program's safeguards, as its administrator could.
func Raw(t testing.TB, config store.Config) *sql.DB {
	t.Helper()
	driver, source := "pgx", config.URL
	if source == "" {
		file := url.URL{Scheme: "file", Path: filepath.Join(config.Dir, store.SQLiteFile), RawQuery: "_pragma=busy_timeout(60000)"}
		driver, source = "sqlite", file.String()
	}
	db, err := sql.Open(driver, source)
	Must(t, err)
	db.SetMaxIdleConns(0)
	t.Cleanup(func() { Must(t, db.Close()) })
	return db
}

// Exec runs a statement that has to work.
func Exec(t testing.TB, db *sql.DB, statement string, args ...any) {
	t.Helper()
	_, err := db.ExecContext(context.Background(), statement, args...)
	Must(t, err)
}

// UnprivilegedStore is NewStore, on PostgreSQL for a user whom the policies bind.
func UnprivilegedStore(t *testing.T) store.Config {
	t.Helper()
	if PostgresURL() == "" {
		return NewStore(t)
	}
	admin, user, password := Raw(t, store.Config{URL: PostgresURL()}), "owner_"+strings.ToLower(rand.Text()), rand.Text()
	Exec(t, admin, "CREATE ROLE "+user+" LOGIN PASSWORD '"+password+"'")
	t.Cleanup(func() { Exec(t, admin, "DROP ROLE "+user) })
	place := NewStore(t)
	address, err := url.Parse(place.URL)
	Must(t, err)
	Exec(t, admin, "ALTER SCHEMA "+address.Query().Get("search_path")+" OWNER TO "+user)
	address.User = url.UserPassword(user, password)
	place.URL = address.String()
	return place
}
