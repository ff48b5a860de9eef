package store

import (
	"maps"
	"slices"
	"strings"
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
