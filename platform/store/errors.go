package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"io"
	"net"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

var (
	// ErrUnavailable means that no transaction could be started.
	ErrUnavailable = errors.New("the database is unavailable")
	// ErrNoTenant means that a statement would have touched a tenant table without a tenant.
	ErrNoTenant = errors.New("store: tenant table used without its tenant")
	// ErrNoStore means that Inspect was pointed at a place where Steward has never run.
	ErrNoStore = errors.New("there is no store here")
	// ErrNotEmpty means that Fill was pointed at a store that is in use.
	ErrNotEmpty = errors.New("the store is not empty")
)

// IsDuplicate reports whether a write broke a primary or unique key.
func IsDuplicate(err error) bool {
	return hasCode(err, "23505", sqlite3.SQLITE_CONSTRAINT_UNIQUE) || hasCode(err, "23505", sqlite3.SQLITE_CONSTRAINT_PRIMARYKEY)
}

// IsReferenced reports whether a write broke a foreign key.
func IsReferenced(err error) bool {
	return hasCode(err, "23503", sqlite3.SQLITE_CONSTRAINT_FOREIGNKEY)
}

// IsOutsidePolicy reports whether a row policy of PostgreSQL refused a write.
func IsOutsidePolicy(err error) bool {
	failure, ok := errors.AsType[*pgconn.PgError](err)
	return ok && failure.Code == "42501" && failure.Routine == "ExecWithCheckOptions"
}

// IsUnavailable reports whether the database, and not the statement, was at fault.
func IsUnavailable(err error) bool {
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok {
		// Connection exceptions, insufficient resources and operator intervention.
		return strings.HasPrefix(failure.Code, "08") || strings.HasPrefix(failure.Code, "53") ||
			strings.HasPrefix(failure.Code, "57") || errors.Is(err, ErrUnavailable)
	}
	if _, ok := errors.AsType[net.Error](err); ok {
		return true
	}
	for _, cause := range []error{ErrUnavailable, driver.ErrBadConn, sql.ErrConnDone, io.ErrUnexpectedEOF, pgconn.ErrConnClosed, context.Canceled} {
		if errors.Is(err, cause) {
			return true
		}
	}
	return false
}

func isBusy(err error) bool {
	failure, ok := errors.AsType[*sqlite.Error](err)
	return ok && failure.Code() == sqlite3.SQLITE_BUSY
}

func hasCode(err error, postgresCode string, sqliteCode int) bool {
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok {
		return failure.Code == postgresCode
	}
	failure, ok := errors.AsType[*sqlite.Error](err)
	return ok && failure.Code() == sqliteCode
}
