package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"steward/platform/store/sqlpart"
)

// Tx is a transaction bound to one tenant, or to Global. Queries name a tenant table as
// {table}; writes name it plainly and get the tenant added.
type Tx struct {
	TenantID string
	// Now is when the transaction began.
	Now time.Time

	db      *DB
	ctx     context.Context
	conn    connection
	written bool

	clearance    PolicyContext
	isPolicySent bool
	// gathered holds the inserts that wait, within Gather.
	gathered *Batch
}

// MaxListed is how many values one IN list should hold; both databases limit a statement's arguments.
const MaxListed = 5000

// Row is the current row of a query.
type Row interface{ Scan(into ...any) error }

// Values maps columns to what is written to them. A sqlpart.Part is written as an expression.
type Values map[string]any

// Stamp is Now as it is stored.
func (tx *Tx) Stamp() Instant { return At(tx.Now) }

// HasWritten reports whether the transaction may be reading changes of its own.
func (tx *Tx) HasWritten() bool { return tx.written }

// Each calls visit for each row of a query. visit must not use the transaction.
func (tx *Tx) Each(query sqlpart.Part, visit func(Row) error) error {
	rows, err := tx.rows(query)
	if err != nil {
		return err
	}
	return eachRow(rows, visit)
}

// One scans the only row of a query, and reports whether there was one.
func (tx *Tx) One(query sqlpart.Part, into ...any) (found bool, err error) {
	err = tx.Each(query, func(row Row) error {
		found = true
		return row.Scan(into...)
	})
	return found, err
}

// Column returns the values of a query with one column.
func Column[T any](tx *Tx, query sqlpart.Part) (values []T, err error) {
	err = tx.Each(query, collect(&values))
	return values, err
}

// Count counts the rows of a query that is written from after its FROM.
func (tx *Tx) Count(from sqlpart.Part) (count int, err error) {
	_, err = tx.One(sqlpart.Concat("SELECT count(*) FROM ", from), &count)
	return count, err
}

// Insert adds one row.
func (tx *Tx) Insert(table string, values Values) error {
	if tx.gathered != nil {
		return tx.gathered.Insert(table, values)
	}
	_, err := tx.insert(table, []Values{values}, "")
	return err
}

// InsertNew adds one row unless its key is taken, and reports whether it did.
func (tx *Tx) InsertNew(table string, values Values) (bool, error) {
	added, err := tx.insert(table, []Values{values}, " ON CONFLICT DO NOTHING")
	return added > 0, err
}

// insert writes rows in one statement. A column that only some rows have is NULL in the others.
func (tx *Tx) insert(table string, rows []Values, suffix string) (int64, error) {
	named := rows[0]
	if len(rows) > 1 {
		named = Values{}
		for _, row := range rows {
			maps.Copy(named, row)
		}
	}
	if err := tx.checkWrite(table, named); err != nil {
		return 0, err
	}
	columns, ofTenant := slices.Sorted(maps.Keys(named)), tx.db.tenantTables[table]
	args := make([]any, 0, len(rows)*(len(columns)+1))
	for _, row := range rows {
		for _, column := range columns {
			args = append(args, row[column])
		}
		if ofTenant {
			args = append(args, tx.TenantID)
		}
	}
	if ofTenant {
		columns = append(columns, "tenant_id")
	}
	tuples := strings.TrimSuffix(strings.Repeat("("+sqlpart.Marks(len(columns))+"),", len(rows)), ",")
	return tx.write(sqlpart.New("INSERT INTO {>"+table+"} ("+strings.Join(columns, ", ")+") VALUES "+tuples+suffix, args...))
}

// Update changes the rows that meet a condition, and returns how many there were.
func (tx *Tx) Update(table string, values Values, where sqlpart.Part) (int64, error) {
	if err := tx.checkWrite(table, values); err != nil {
		return 0, err
	}
	var assignments []sqlpart.Part
	for _, column := range slices.Sorted(maps.Keys(values)) {
		expression, ok := values[column].(sqlpart.Part)
		if !ok {
			expression = sqlpart.New("?", values[column])
		}
		assignments = append(assignments, sqlpart.Concat(column, " = ", expression))
	}
	return tx.write(sqlpart.Concat("UPDATE {>", table, "} SET ", sqlpart.Join(", ", assignments), " WHERE ", tx.within(table, where)))
}

// Delete removes the rows that meet a condition, and returns how many there were.
func (tx *Tx) Delete(table string, where sqlpart.Part) (int64, error) {
	if err := tx.checkWrite(table, nil); err != nil {
		return 0, err
	}
	return tx.write(sqlpart.Concat("DELETE FROM {>", table, "} WHERE ", tx.within(table, where)))
}

func (tx *Tx) checkWrite(table string, values Values) error {
	if _, chosen := values["tenant_id"]; chosen {
		return errors.New("store: the transaction sets tenant_id")
	}
	return tx.checkTenant(table)
}

func (tx *Tx) checkTenant(table string) error {
	if tx.db.tenantTables[table] && tx.TenantID == Global {
		return fmt.Errorf("%w: %s", ErrNoTenant, table)
	}
	return nil
}

func (tx *Tx) within(table string, where sqlpart.Part) sqlpart.Part {
	if !tx.db.tenantTables[table] {
		return where
	}
	return sqlpart.And(sqlpart.New("tenant_id = ?", tx.TenantID), where)
}

func (tx *Tx) bind(part sqlpart.Part) (string, []any, error) {
	compiled, err := tx.db.compile(part.Text)
	if err != nil || !compiled.tenantArg {
		return compiled.text, part.Args, err
	}
	if tx.TenantID == Global {
		return "", nil, ErrNoTenant
	}
	return compiled.text, append(slices.Clip(part.Args), tx.TenantID), nil
}

func (tx *Tx) rows(query sqlpart.Part) (*sql.Rows, error) {
	if strings.Contains(query.Text, "{>") {
		return nil, errors.New("store: write with Insert, Update or Delete")
	}
	text, args, err := tx.bind(query)
	if err != nil {
		return nil, err
	}
	return tx.query(text, args)
}

func (tx *Tx) write(change sqlpart.Part) (int64, error) {
	text, args, err := tx.bind(change)
	if err != nil {
		return 0, err
	}
	result, err := tx.exec(text, args)
	if err != nil {
		return 0, err
	}
	return result.RowsAffected()
}

func (tx *Tx) query(text string, args []any) (*sql.Rows, error) {
	if err := tx.prepare(text); err != nil {
		return nil, err
	}
	return tx.conn.query(tx.ctx, text, args)
}

func (tx *Tx) exec(text string, args []any) (sql.Result, error) {
	if err := tx.prepare(text); err != nil {
		return nil, err
	}
	tx.written = true
	return tx.conn.exec(tx.ctx, text, args)
}

func (tx *Tx) prepare(text string) error {
	if tx.gathered != nil && len(tx.gathered.waiting) > 0 {
		if err := tx.gathered.Flush(); err != nil {
			return err
		}
	}
	if err := tx.present(text); err != nil || tx.db.config.Observe == nil {
		return err
	}
	return tx.db.config.Observe(text)
}

func eachRow(rows *sql.Rows, visit func(Row) error) error {
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		if err := visit(rows); err != nil {
			return err
		}
	}
	return rows.Err()
}

func collect[T any](values *[]T) func(Row) error {
	return func(row Row) error {
		var value T
		err := row.Scan(&value)
		*values = append(*values, value)
		return err
	}
}
