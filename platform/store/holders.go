package store

// Holder is a column whose foreign key keeps the row that it names from being deleted.
type Holder struct{ Table, Column string }

var holderQueries = map[Dialect]string{
	SQLite: `SELECT k."table", t.name, k."from" FROM sqlite_schema t, pragma_foreign_key_list(t.name) k
		WHERE t.type = 'table' AND k.on_delete IN ('NO ACTION', 'RESTRICT') AND k."to" = 'id' ORDER BY 2, 3`,
	Postgres: `SELECT target.relname, t.relname, a.attname FROM pg_class t
		JOIN pg_constraint k ON k.conrelid = t.oid AND k.contype = 'f' AND k.confdeltype IN ('a', 'r')
		JOIN pg_class target ON target.oid = k.confrelid
		JOIN pg_attribute named ON named.attrelid = target.oid AND named.attname = 'id'
		JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = k.conkey[array_position(k.confkey, named.attnum)]
		WHERE` + ownPostgresTables + `ORDER BY 2, 3`,
}

// HoldersOf returns the Holders of a table's ids. It asks the database, so that none can be left off a list.
func (tx *Tx) HoldersOf(table string) ([]Holder, error) {
	if known := tx.db.holders.Load(); known != nil {
		return (*known)[table], nil
	}
	all := map[string][]Holder{}
	err := tx.eachRaw(holderQueries[tx.db.Dialect], func(row Row) error {
		var target string
		var holder Holder
		err := row.Scan(&target, &holder.Table, &holder.Column)
		all[target] = append(all[target], holder)
		return err
	})
	if err != nil {
		return nil, err
	}
	tx.db.holders.Store(&all)
	return all[table], nil
}
