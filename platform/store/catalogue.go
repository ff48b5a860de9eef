package store

import (
	"fmt"
	"slices"
	"strings"
)

// Kind is the type of a column, in words that hold for both databases.
type Kind string

// The kinds of column.
const (
	TextKind    Kind = "text"
	IntegerKind Kind = "integer"
	RealKind    Kind = "real"
	BooleanKind Kind = "boolean"
	BytesKind   Kind = "bytes"
)

var kindsByType = map[string]Kind{
	"text": TextKind, "bigint": IntegerKind, "integer": IntegerKind, "smallint": IntegerKind,
	"double precision": RealKind, "boolean": BooleanKind, "bytea": BytesKind, "blob": BytesKind,
}

// TenantColumn is the column that makes a table a tenant table.
const TenantColumn = "tenant_id"

const versionTable = "goose_db_version"

// Table is a table as the database's own catalogue describes it.
type Table struct {
	Name string
	// Columns are in the order of SELECT *.
	Columns     []TableColumn
	ForeignKeys []ForeignKey
}

// TableColumn is a column of a Table.
type TableColumn struct {
	Name string
	Kind Kind
	// IsOptional says that an INSERT may leave it out.
	IsOptional bool
}

// ForeignKey says that some columns refer to a table.
type ForeignKey struct {
	Columns []string
	Target  string
	name    string
}

// Index returns the place of a column, or -1.
func (t Table) Index(column string) int {
	return slices.IndexFunc(t.Columns, func(c TableColumn) bool { return c.Name == column })
}

// OfTenant reports whether each row belongs to a tenant.
func (t Table) OfTenant() bool { return t.Index(TenantColumn) >= 0 }

// Tables that an extension brought along are not Steward's.
const ownPostgresTables = ` t.relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema()) AND t.relkind IN ('r', 'p')
	AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = t.oid AND deptype = 'e') `

var catalogueQueries = map[Dialect]struct{ columns, foreignKeys string }{
	SQLite: {
		`SELECT t.name, c.name, lower(c.type), NOT c."notnull" OR c.dflt_value IS NOT NULL FROM sqlite_schema t, pragma_table_info(t.name) c
			WHERE t.type = 'table' AND t.name NOT GLOB 'sqlite_*' ORDER BY t.name, c.cid`,
		`SELECT t.name, CAST(k.id AS TEXT), k."table", group_concat(k."from", ',') FROM sqlite_schema t, pragma_foreign_key_list(t.name) k
			WHERE t.type = 'table' GROUP BY 1, 2, 3 ORDER BY 1, 3`,
	},
	Postgres: {
		`SELECT t.relname, a.attname, format_type(a.atttypid, NULL), NOT a.attnotnull OR a.atthasdef FROM pg_class t JOIN pg_attribute a ON a.attrelid = t.oid
			WHERE` + ownPostgresTables + `AND a.attnum > 0 AND NOT a.attisdropped ORDER BY t.relname, a.attnum`,
		`SELECT t.relname, k.conname, (SELECT relname FROM pg_class WHERE oid = k.confrelid),
			(SELECT string_agg(attname, ',') FROM pg_attribute WHERE attrelid = t.oid AND attnum = ANY (k.conkey))
			FROM pg_class t JOIN pg_constraint k ON k.conrelid = t.oid AND k.contype = 'f' WHERE` + ownPostgresTables + `ORDER BY 1, 3`,
	},
}

// readCatalogue returns the tables in the order in which to fill them, less the ScratchTables, and
// the last migration, or 0.
func (tx *Tx) readCatalogue() (tables []Table, version int64, err error) {
	queries, isMigrated := catalogueQueries[tx.db.Dialect], false
	err = tx.eachRaw(queries.columns, func(row Row) error {
		var table, declared string
		var column TableColumn
		if err := row.Scan(&table, &column.Name, &declared, &column.IsOptional); err != nil || table == versionTable {
			isMigrated = true
			return err
		}
		if isScratch(table) {
			return nil
		}
		if column.Kind = kindsByType[declared]; column.Kind == "" {
			return fmt.Errorf("the column %s.%s has the type %q, which no archive can hold", table, column.Name, declared)
		}
		if len(tables) == 0 || tables[len(tables)-1].Name != table {
			tables = append(tables, Table{Name: table})
		}
		last := &tables[len(tables)-1]
		last.Columns = append(last.Columns, column)
		return nil
	})
	if err != nil {
		return nil, 0, err
	}
	err = tx.eachRaw(queries.foreignKeys, func(row Row) error {
		var table, columns string
		var key ForeignKey
		if err := row.Scan(&table, &key.name, &key.Target, &columns); err != nil {
			return err
		}
		key.Columns = strings.Split(columns, ",")
		owner := &tables[indexOfTable(tables, table)]
		owner.ForeignKeys = append(owner.ForeignKeys, key)
		return nil
	})
	if err == nil && isMigrated {
		err = tx.scanRaw("SELECT coalesce(max(version_id), 0) FROM "+versionTable, &version)
	}
	return inFillingOrder(tables), version, err
}

func indexOfTable(tables []Table, name string) int {
	return slices.IndexFunc(tables, func(t Table) bool { return t.Name == name })
}

// inFillingOrder puts global tables first, and otherwise a table after those it refers to, as far as cycles allow.
func inFillingOrder(tables []Table) (ordered []Table) {
	seen := map[string]bool{}
	var place func(name string, ofTenant bool)
	place = func(name string, ofTenant bool) {
		at := indexOfTable(tables, name)
		if at < 0 || seen[name] || tables[at].OfTenant() != ofTenant {
			return
		}
		seen[name] = true
		for _, key := range tables[at].ForeignKeys {
			place(key.Target, ofTenant)
		}
		ordered = append(ordered, tables[at])
	}
	for _, ofTenant := range []bool{false, true} {
		for _, table := range tables {
			place(table.Name, ofTenant)
		}
	}
	return ordered
}

func quoted(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

func quotedNames(tables []Table) string {
	names := make([]string, len(tables))
	for i, table := range tables {
		names[i] = quoted(table.Name)
	}
	return strings.Join(names, ", ")
}

// eachRaw, scanRaw and execRaw run SQL as it is written, with no tenant added.
func (tx *Tx) eachRaw(query string, visit func(Row) error) error {
	rows, err := tx.query(query, nil)
	if err != nil {
		return err
	}
	return eachRow(rows, visit)
}

func (tx *Tx) scanRaw(query string, into any) error {
	return tx.eachRaw(query, func(row Row) error { return row.Scan(into) })
}

func (tx *Tx) execRaw(statements ...string) error {
	for _, statement := range statements {
		if _, err := tx.exec(statement, nil); err != nil {
			return err
		}
	}
	return nil
}
