// Package migrations embeds the schema. Each file is goose SQL written once for both databases,
// with template functions for what differs. A released file, and what a function expands to,
// never changes.
package migrations

import (
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"testing/fstest"
	"text/template"

	"steward/platform/store"
)

//go:embed *.sql
var sources embed.FS

// For returns the migrations in one dialect.
func For(dialect store.Dialect) (fs.FS, error) {
	templates, err := template.New("").Funcs(functions(dialect == store.Postgres)).ParseFS(sources, "*.sql")
	if err != nil {
		return nil, err
	}
	files := fstest.MapFS{}
	for _, file := range templates.Templates() {
		var text bytes.Buffer
		if err := file.Execute(&text, nil); err != nil {
			return nil, err
		}
		files[file.Name()] = &fstest.MapFile{Data: text.Bytes()}
	}
	return files, nil
}

const isolation = `ALTER TABLE %[1]s ENABLE ROW LEVEL SECURITY;
ALTER TABLE %[1]s FORCE ROW LEVEL SECURITY;
CREATE POLICY tenant_isolation ON %[1]s
	USING (tenant_id = current_setting('steward.tenant', true))
	WITH CHECK (tenant_id = current_setting('steward.tenant', true));`

const documents = `CREATE TABLE %[1]s (
	%[3]s,
	record_id %[4]s NOT NULL,
	name %[4]s NOT NULL, name_key %[4]s NOT NULL,
	content_type %[4]s NOT NULL, content_type_key %[4]s NOT NULL,
	size BIGINT NOT NULL,
	is_shared BOOLEAN,
	uploaded_by %[4]s,
	PRIMARY KEY (tenant_id, id),
	FOREIGN KEY (tenant_id, record_id) REFERENCES %[2]s (tenant_id, id) ON DELETE CASCADE
);
CREATE INDEX %[1]s_by_record ON %[1]s (tenant_id, record_id);
`

const restriction = `CREATE POLICY may_read ON %[1]s AS RESTRICTIVE FOR SELECT USING (%[2]s);
CREATE POLICY may_insert ON %[1]s AS RESTRICTIVE FOR INSERT WITH CHECK (%[3]s);
CREATE POLICY may_update ON %[1]s AS RESTRICTIVE FOR UPDATE USING (%[3]s) WITH CHECK (%[3]s);
CREATE POLICY may_delete ON %[1]s AS RESTRICTIVE FOR DELETE USING (%[3]s);`

func functions(postgres bool) template.FuncMap {
	either := func(forPostgres, forSQLite string) string {
		if postgres {
			return forPostgres
		}
		return forSQLite
	}
	// Byte order on both databases, whatever the server's locale.
	text := either(`TEXT COLLATE "C"`, "TEXT")
	tenant := "tenant_id " + text + " NOT NULL REFERENCES tenants (id)"
	record := fmt.Sprintf("%s, id %[2]s NOT NULL, version BIGINT NOT NULL, created_at %[2]s NOT NULL, updated_at %[2]s NOT NULL", tenant, text)
	return template.FuncMap{
		"postgres": func() bool { return postgres },
		"text":     func() string { return text },
		"tenant":   func() string { return tenant },
		// record is the columns that the table of every entity and child starts with.
		"record": func() string { return record },
		// folded is a text field with the key by which it is searched and sorted.
		"folded": func(column string) string { return fmt.Sprintf("%s %s, %[1]s_key %[2]s", column, text) },
		"required": func(column string) string {
			return fmt.Sprintf("%s %s NOT NULL, %[1]s_key %[2]s NOT NULL", column, text)
		},
		// documents is the whole table of an entity's files.
		"documents": func(table, owner string) string {
			return fmt.Sprintf(documents, table, owner, record, text) + either(fmt.Sprintf(isolation, table), "")
		},
		// restrict narrows a table of PostgreSQL further, by one condition for reading and one for writing.
		"restrict": func(table, access, manage string) string { return fmt.Sprintf(restriction, table, access, manage) },
		// narrow keeps a table of short rows inside its primary key.
		"narrow":  func() string { return either("", "WITHOUT ROWID") },
		"isolate": func(table string) string { return either(fmt.Sprintf(isolation, table), "") },
	}
}
