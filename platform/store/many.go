package store

import (
	"maps"
	"slices"
	"strings"

	"steward/platform/sqlpart"
)

// rowsInOneStatement is enough for a class. Beyond it, rows go in the size that suits each database.
const rowsInOneStatement = 200

// InsertAll adds rows, in one statement unless they are very many.
func (tx *Tx) InsertAll(table string, rows []Values) error {
	if tx.gathered == nil {
		return tx.insertAll(table, rows, "")
	}
	for _, row := range rows {
		if err := tx.gathered.Insert(table, row); err != nil {
			return err
		}
	}
	return nil
}

// SaveAll is InsertAll, but writes over a row with the same id. Every row has the same columns.
func (tx *Tx) SaveAll(table string, rows []Values) error {
	if len(rows) == 0 {
		return nil
	}
	var assignments []string
	for _, column := range slices.Sorted(maps.Keys(rows[0])) {
		if column != "id" {
			assignments = append(assignments, column+" = excluded."+column)
		}
	}
	return tx.insertAll(table, rows, " ON CONFLICT (tenant_id, id) DO UPDATE SET "+strings.Join(assignments, ", "))
}

func (tx *Tx) insertAll(table string, rows []Values, suffix string) error {
	size := rowsInOneStatement
	if len(rows) > size {
		size = tx.bulkSize()
	}
	for some := range slices.Chunk(rows, size) {
		if _, err := tx.insert(table, some, suffix); err != nil {
			return err
		}
	}
	return nil
}

// bulkSize is 1 on SQLite, where a round trip is free and a long statement is slow to bind.
func (tx *Tx) bulkSize() int {
	if tx.db.Dialect == Postgres {
		return 100
	}
	return 1
}

// Reserve takes the next numbers of one of the tenant's series, and returns the first. A series
// starts at 1 and has no gaps, since it rolls back with the work that used it.
func (tx *Tx) Reserve(series string, count int) (first int64, err error) {
	var last int64
	found, err := tx.One(sqlpart.New("SELECT last_number FROM {number_series} s WHERE name = ?", series), &last)
	if err != nil {
		return 0, err
	}
	values := Values{"name": series, "last_number": last + int64(count)}
	if !found {
		return 1, tx.Insert("number_series", values)
	}
	_, err = tx.Update("number_series", values, sqlpart.New("name = ?", series))
	return last + 1, err
}
