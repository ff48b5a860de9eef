package proof

import (
	"database/sql"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

type row map[string]any

func (r row) text(column string) string { text, _ := r[column].(string); return text }
func (r row) id() string                { return r.text("id") }

// is reads a boolean, which SQLite keeps as a number.
func (r row) is(column string) bool { return r[column] == true || r[column] == int64(1) }

func (r row) mentions(id string) bool {
	for _, value := range r {
		if value == id {
			return true
		}
	}
	return false
}

// snapshot is all the rows of a store, by table. It is read and written past the code under test.
type snapshot map[string][]row

func (s snapshot) tables() []string { return slices.Sorted(maps.Keys(s)) }

func (s snapshot) clone() snapshot {
	copied := snapshot{}
	for table, rows := range s {
		copied[table] = make([]row, len(rows))
		for i, r := range rows {
			copied[table][i] = maps.Clone(r)
		}
	}
	return copied
}

func (s snapshot) where(table string, keep func(row) bool) []row {
	return slices.DeleteFunc(slices.Clone(s[table]), func(r row) bool { return !keep(r) })
}

func (s snapshot) find(table, id string) row {
	if at := slices.IndexFunc(s[table], func(r row) bool { return r.id() == id }); at >= 0 {
		return s[table][at]
	}
	return nil
}

func takeSnapshot(t *testing.T, server *Server) snapshot {
	t.Helper()
	Must(t, server.Recorder.FlushAll(t.Context()))
	return storedRows(t, server)
}

// storedRows leaves waiting audit entries where they are, since writing them decides the trail's order.
func storedRows(t *testing.T, server *Server) snapshot {
	t.Helper()
	var tables []store.Table
	Must(t, server.DB.ReadAllTenants(t.Context(), func(whole *store.AdminTx) error { tables = whole.Tables; return nil }))
	conn, err := Raw(t, server.Store).Conn(t.Context())
	Must(t, err)
	defer func() { Must(t, conn.Close()) }()
	taken := snapshot{}
	for _, table := range tables {
		taken[table.Name] = readTable(t, conn, table)
	}
	return taken
}

// readTable orders by every column, so that a seed picks the same rows in each run.
func readTable(t *testing.T, conn *sql.Conn, table store.Table) (found []row) {
	t.Helper()
	names := make([]string, len(table.Columns))
	for i, column := range table.Columns {
		names[i] = `"` + column.Name + `"`
	}
	rows, err := conn.QueryContext(t.Context(), fmt.Sprintf("SELECT %s FROM %s ORDER BY %[1]s", strings.Join(names, ","), table.Name))
	Must(t, err)
	defer func() { Must(t, rows.Close()) }()
	values, targets := make([]any, len(names)), make([]any, len(names))
	for i := range values {
		targets[i] = &values[i]
	}
	for rows.Next() {
		Must(t, rows.Scan(targets...))
		r := make(row, len(names))
		for i, column := range table.Columns {
			r[column.Name] = values[i]
		}
		found = append(found, r)
	}
	Must(t, rows.Err())
	return found
}

const internalKey = "a key for other backends"

// serve runs a server whose clock stands still, on a new store with these rows and a copy of some uploads.
func (s snapshot) serve(t *testing.T, uploadsOf string, now time.Time) *Server {
	t.Helper()
	place := MigratedStore(t)
	if place.URL != "" {
		db, err := store.Open(t.Context(), place) // A schema that is borrowed for the first time has no tables yet.
		Must(t, err)
		Must(t, db.Close())
	}
	Must(t, os.CopyFS(place.Dir+"/uploads", os.DirFS(uploadsOf+"/uploads")))
	tx, err := Raw(t, place).BeginTx(t.Context(), nil)
	Must(t, err)
	if place.URL != "" {
		_, err = tx.ExecContext(t.Context(), "SET LOCAL session_replication_role = replica") // Tables come in any order.
		Must(t, err)
	}
	for table, rows := range s {
		for some := range slices.Chunk(rows, 100) {
			statement, args := insertion(table, some, place.URL != "")
			_, err := tx.ExecContext(t.Context(), statement, args...)
			Must(t, err)
		}
	}
	Must(t, tx.Commit())
	return StartOn(t, place, NewMailbox(t).Connect, func(config *app.Config) {
		config.Store.Clock, config.InternalKey = func() time.Time { return now }, internalKey
	})
}

func insertion(table string, rows []row, numbered bool) (statement string, args []any) {
	columns := slices.Sorted(maps.Keys(rows[0]))
	tuples, marks := make([]string, len(rows)), make([]string, len(columns))
	for i, r := range rows {
		for j, column := range columns {
			if args, marks[j] = append(args, r[column]), "?"; numbered {
				marks[j] = fmt.Sprint("$", len(args))
			}
		}
		tuples[i] = "(" + strings.Join(marks, ",") + ")"
	}
	return fmt.Sprintf(`INSERT INTO %s ("%s") VALUES %s`, table, strings.Join(columns, `","`), strings.Join(tuples, ",")), args
}
