package main

import (
	"context"
	"fmt"
	"net/http"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	"github.com/labstack/echo/v5"

	"steward/migrations"
	"steward/modules/students"
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/base/fold"
	"steward/platform/records"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// view is the columns and the JSON of some scopes of a student, worked out once.
type view struct {
	query  string
	fields []*records.Field
	// before holds the JSON that precedes each field's value.
	before []string
}

const endOfGroup = `"customFields":{},"missingFields":[]}`

func newView(shows func(scope string) bool) *view {
	v, pending := &view{query: ", r.id, r.version, r.created_at, r.updated_at"}, ""
	for i, scope := range students.Students.Scopes {
		fields := students.Students.Fields(i)
		if !shows(scope.Key) {
			continue
		}
		pending += `,"` + scope.Key + `":{`
		for _, field := range fields {
			v.query, v.fields, v.before = v.query+", r."+field.Column(), append(v.fields, field), append(v.before, pending+`"`+field.Key+`":`)
			pending = ","
		}
		pending += endOfGroup
	}
	v.query, v.before = v.query+" FROM {students} r WHERE ", append(v.before, pending+"}")
	return v
}

func (v *view) appendRows(out []byte, tx *store.Tx, cover, where sqlpart.Part) ([]byte, error) {
	var id, createdAt, updatedAt, separator string
	values, targets := make([]any, len(v.fields)), []any{new(int64), &id, new(int64), &createdAt, &updatedAt}
	for i := range values {
		targets = append(targets, &values[i])
	}
	err := tx.Each(sqlpart.Concat("SELECT ", cover, v.query, where), func(row store.Row) error {
		err := row.Scan(targets...)
		for _, part := range [...]string{separator, `{"id":"`, id, `","createdAt":"`, createdAt, `","updatedAt":"`, updatedAt, `"`} {
			out = append(out, part...)
		}
		for i, field := range v.fields {
			out = appendValue(append(out, v.before[i]...), field.Kind, values[i])
		}
		out, separator = append(out, v.before[len(v.fields)]...), ","
		return err
	})
	return out, err
}

func appendValue(out []byte, kind records.Kind, value any) []byte {
	switch value := value.(type) {
	case string:
		out, _ = jsontext.AppendQuote(out, value) // The demo's text is valid.
		return out
	case float64:
		return strconv.AppendFloat(out, value, 'f', -1, 64)
	case bool:
		return strconv.AppendBool(out, value)
	case int64: // A student has no integers, so this is SQLite's boolean.
		return strconv.AppendBool(out, value != 0)
	}
	if kind == records.List {
		return append(out, "[]"...)
	}
	return append(out, "null"...)
}

// baseline gives Steward's answers with Steward's statements on the records, and checks nothing: no
// token, session, scope or reach, and no log. It takes the token for a member's id, only to find a teacher's pupils.
type baseline struct {
	db               *store.DB
	teachers, admins *view
}

func serveBaseline(ctx context.Context, address string) error {
	db, err := store.Open(ctx, store.Config{Dir: os.Getenv("STEWARD_DATA"), URL: os.Getenv("STEWARD_DATABASE_URL"), Migrations: migrations.For})
	if err != nil {
		return err
	}
	b := baseline{db, newView(func(scope string) bool { return slices.Contains(teachersScopes, scope) }), newView(func(string) bool { return true })}
	router := echo.New()
	router.GET("/readyz", func(c *echo.Context) error { return c.NoContent(http.StatusOK) })
	router.GET(studentsPath, answering(db.Read, b.page))
	router.GET(studentsPath+"/:id", answering(db.Read, b.one))
	router.PATCH(studentsPath+"/:id", answering(db.Write, b.patch))
	return (&http.Server{Addr: address, Handler: router, ReadHeaderTimeout: time.Minute}).ListenAndServe()
}

func answering(transact func(context.Context, string, func(*store.Tx) error) error, work func(*echo.Context, *store.Tx) ([]byte, error)) echo.HandlerFunc {
	return func(c *echo.Context) error {
		var body []byte
		err := transact(c.Request().Context(), c.Request().Header.Get("X-Org"), func(tx *store.Tx) (err error) {
			body, err = work(c, tx)
			return err
		})
		if err != nil {
			return c.String(http.StatusInternalServerError, err.Error())
		}
		c.Response().Header().Set("Content-Length", strconv.Itoa(len(body)))
		return c.JSONBlob(http.StatusOK, body)
	}
}

var classesReach = students.Students.ReachIndex("classes")

func viewerOf(c *echo.Context, tx *store.Tx) access.Viewer {
	return access.Viewer{MemberID: strings.TrimPrefix(c.Request().Header.Get("Authorization"), "Bearer "), Today: string(store.DateOf(tx.Now.UTC()))}
}

func (b baseline) one(c *echo.Context, tx *store.Tx) ([]byte, error) {
	// Steward's statement also asks whether the student is the teacher's. The answer is ignored.
	cover := students.Students.Cover(viewerOf(c, tx), 1<<classesReach, c.Param("id"))
	return b.teachers.appendRows(make([]byte, 0, 2048), tx, cover, sqlpart.New("r.id = ?", c.Param("id")))
}

func (b baseline) page(c *echo.Context, tx *store.Tx) ([]byte, error) {
	shown, where := b.admins, sqlpart.True
	if viewer := viewerOf(c, tx); viewer.MemberID != "admin" {
		shown, where = b.teachers, sqlpart.Concat("r.id IN (", students.Students.Reaches[classesReach].IDs(viewer), ")")
	}
	total, err := tx.Count(sqlpart.Concat("{students} r WHERE ", where))
	if err != nil {
		return nil, err
	}
	const order = " ORDER BY r.last_name_key, r.first_name_key, r.id"
	onPage := sqlpart.Concat(where, order, sqlpart.New(" LIMIT ? OFFSET ?", pageLength, 0))
	if shown == b.teachers {
		onPage = sqlpart.Concat("r.id IN (SELECT r.id FROM {students} r WHERE ", onPage, ")", order)
	}
	out := append(make([]byte, 0, pageLength*(160+32*len(shown.fields))), `{"data":[`...)
	out, err = shown.appendRows(out, tx, sqlpart.New("0"), onPage)
	return fmt.Appendf(out, `],"meta":{"page":1,"limit":50,"total":%d,"totalPages":%d}}`, total, (total+pageLength-1)/pageLength), err
}

func (b baseline) patch(c *echo.Context, tx *store.Tx) ([]byte, error) {
	var body map[string]map[string]string
	if err := json.UnmarshalRead(c.Request().Body, &body); err != nil {
		return nil, err
	}
	var before *string
	id, note := c.Param("id"), body["attendance"]["notes"]
	if _, err := tx.One(sqlpart.New("SELECT attendance_notes FROM {students} r WHERE r.id = ?", id), &before); err != nil {
		return nil, err
	}
	values := store.Values{"attendance_notes": note, "attendance_notes_key": fold.Key(note), "version": sqlpart.New("version + 1"), "updated_at": tx.Stamp()}
	if _, err := tx.Update("students", values, sqlpart.New("id = ?", id)); err != nil {
		return nil, err
	}
	event := audit.Event{Actor: audit.Actor{UserID: tx.TenantID}, Name: "students.updated", Entity: "students", RecordID: id, Scopes: []string{"attendance"}, Changes: audit.Changes{}}
	event.Changes.Note("attendance.notes", before, note)
	if err := audit.Append(tx, event); err != nil {
		return nil, err
	}
	return b.one(c, tx)
}
