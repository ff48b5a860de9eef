package backup_test

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/migrations"
	"steward/platform/files"
	"steward/platform/store"
	"steward/platform/store/backup"
)

func needPostgres(t *testing.T) {
	t.Helper()
	if PostgresURL() == "" {
		t.Skip("needs PostgreSQL: set STEWARD_TEST_DATABASE_URL, as .ci/run does")
	}
}

func sqliteStore(t *testing.T) store.Config {
	t.Helper()
	return store.Config{Dir: t.TempDir(), Migrations: migrations.For}
}

// asAdmin is the same store, for the test server's superuser.
func asAdmin(t *testing.T, place store.Config) store.Config {
	t.Helper()
	if place.URL != "" {
		own, err := url.Parse(place.URL)
		Must(t, err)
		admin, err := url.Parse(PostgresURL())
		Must(t, err)
		own.User = admin.User
		place.URL = own.String()
	}
	return place
}

// selected prints the rows of a query alike on both databases, in sorted order.
func selected(t *testing.T, place store.Config, query string) []string {
	t.Helper()
	return linesOf(t, Raw(t, asAdmin(t, place)), query)
}

func linesOf(t *testing.T, db *sql.DB, query string) (lines []string) {
	t.Helper()
	rows, err := db.QueryContext(t.Context(), query)
	Must(t, err)
	defer func() { Must(t, rows.Close()) }()
	columns, err := rows.Columns()
	Must(t, err)
	for rows.Next() {
		values, cells := make([]any, len(columns)), make([]any, len(columns))
		for i := range cells {
			cells[i] = &values[i]
		}
		Must(t, rows.Scan(cells...))
		for i, value := range values {
			if truth, ok := value.(bool); ok {
				values[i] = map[bool]int{true: 1}[truth]
			}
		}
		lines = append(lines, strings.TrimSuffix(fmt.Sprintln(values...), "\n"))
	}
	Must(t, rows.Err())
	slices.Sort(lines)
	return lines
}

// allRows reads a store by other means than a backup does. Empty tables are left out.
func allRows(t *testing.T, place store.Config) map[string][]string {
	t.Helper()
	listing := "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'"
	if place.URL != "" {
		listing = "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()"
	}
	db, tables := Raw(t, asAdmin(t, place)), map[string][]string{}
	db.SetMaxIdleConns(1)
	defer db.SetMaxIdleConns(0)
	for _, table := range linesOf(t, db, listing) {
		if rows := linesOf(t, db, "SELECT * FROM "+table); len(rows) > 0 && table != "goose_db_version" {
			tables[table] = rows
		}
	}
	return tables
}

func filesUnder(t *testing.T, folder string) (names []string) {
	t.Helper()
	Must(t, fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			names = append(names, path)
		}
		if errors.Is(err, fs.ErrNotExist) {
			return nil
		}
		return err
	}))
	return names
}

func uploadsOf(t *testing.T, place store.Config) []string {
	t.Helper()
	return filesUnder(t, string(files.InFolder(place.Dir)))
}

func backUp(t *testing.T, place store.Config, options backup.Options) (path string) {
	t.Helper()
	path = filepath.Join(t.TempDir(), "archive")
	_, err := backup.Create(t.Context(), place, files.InFolder(place.Dir), path, options)
	Must(t, err)
	return path
}

func restore(t *testing.T, place store.Config, path string) error {
	t.Helper()
	_, err := backup.Restore(t.Context(), place, files.InFolder(place.Dir), path)
	return err
}

func contentOf(t *testing.T, path string) []byte {
	t.Helper()
	content, err := os.ReadFile(filepath.Clean(path))
	Must(t, err)
	return content
}

func saved(t *testing.T, content []byte) (path string) {
	t.Helper()
	path = filepath.Join(t.TempDir(), "archive")
	Must(t, os.WriteFile(path, content, 0o600))
	return path
}

type tarEntry struct{ name, content string }

func unpack(t *testing.T, path string) (entries []tarEntry) {
	t.Helper()
	stream, err := gzip.NewReader(bytes.NewReader(contentOf(t, path)))
	Must(t, err)
	for archive := tar.NewReader(stream); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return entries
		}
		Must(t, err)
		content, err := io.ReadAll(archive)
		Must(t, err)
		entries = append(entries, tarEntry{header.Name, string(content)})
	}
}

func pack(t *testing.T, entries []tarEntry) (path string) {
	t.Helper()
	var out bytes.Buffer
	stream := gzip.NewWriter(&out)
	archive := tar.NewWriter(stream)
	for _, entry := range entries {
		Must(t, archive.WriteHeader(&tar.Header{Name: entry.name, Size: int64(len(entry.content))}))
		_, err := io.WriteString(archive, entry.content)
		Must(t, err)
	}
	Must(t, errors.Join(archive.Close(), stream.Close()))
	return saved(t, out.Bytes())
}
