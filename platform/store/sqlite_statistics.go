package store

import (
	"context"
	"database/sql"
)

// Without statistics SQLite guesses that a tenant_id picks ten rows, and so walks a whole tenant
// to find one teacher's pupils. These fixed ones say that the first column of an index picks a
// great many and the next a few. Unlike ANALYZE, they give the same plans at every size.
const describeNewIndexes = `INSERT INTO sqlite_stat1 (tbl, idx, stat)
	SELECT t.name, CASE WHEN i.origin = 'pk' AND t.wr THEN t.name ELSE i.name END AS idx, '1000000' || (
		SELECT group_concat(CASE
			WHEN i."unique" AND c.seqno + 1 = (SELECT count(*) FROM pragma_index_info(i.name)) THEN ' 1'
			WHEN c.name = 'tenant_id' AND c.seqno = 0 THEN ' 100000'
			WHEN c.seqno < 2 THEN ' 10' ELSE ' 2' END, '' ORDER BY c.seqno)
		FROM pragma_index_info(i.name) c) || ' noskipscan'
	FROM pragma_table_list t, pragma_index_list(t.name) i
	WHERE t.schema = 'main' AND t.name NOT LIKE 'sqlite%' AND idx NOT IN (SELECT idx FROM sqlite_stat1 WHERE idx IS NOT NULL)`

const countUndescribed = `SELECT count(*) FROM sqlite_schema WHERE type = 'index' AND name NOT IN (SELECT idx FROM sqlite_stat1 WHERE idx IS NOT NULL)`

func fixStatistics(ctx context.Context, pool *sql.DB) error {
	// The count fails at the first start, before the table of statistics exists.
	var undescribed int
	if err := pool.QueryRowContext(ctx, countUndescribed).Scan(&undescribed); err == nil && undescribed == 0 {
		return nil
	}
	_, err := pool.ExecContext(ctx, "ANALYZE sqlite_schema; "+describeNewIndexes)
	return err
}
