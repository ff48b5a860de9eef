package backup

import (
	"context"
	"fmt"
	"io"
	"slices"

	"steward/platform/files"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// partSize is how much of a table is held in memory, since tar wants an entry's size first.
const partSize = 1 << 20

// dump writes one snapshot into an archive.
type dump struct {
	Options
	ctx     context.Context
	db      *store.DB
	storage files.Storage
	// isLastTry accepts an upload that is deleted meanwhile, which otherwise calls for a new snapshot.
	isLastTry bool

	adminTx *store.AdminTx
	archive *archiveWriter
	header  Header
	summary Summary
	copied  map[string]int64
	// parts numbers the entries, and pending is the one being gathered.
	parts   int
	pending []byte
}

func (d *dump) write(adminTx *store.AdminTx, out io.Writer) error {
	now := d.db.Now()
	d.adminTx, d.archive, d.copied = adminTx, newArchiveWriter(d.ctx, out, now), map[string]int64{}
	d.header = Header{Format: Format, Migration: adminTx.Version, Release: d.Release, CreatedAt: store.At(now), Columns: map[string][]string{}}
	tx, err := adminTx.Enter(store.Global)
	if err != nil {
		return err
	}
	tenantIDs, err := store.Column[string](tx, sqlpart.New("SELECT id FROM tenants ORDER BY id"))
	if err != nil {
		return err
	}
	if d.Tenant == "" {
		err = d.writeAll(tx, tenantIDs)
	} else {
		err = d.writeOne(tx, tenantIDs)
	}
	if err != nil {
		return err
	}
	return d.archive.close(d.summary)
}

func (d *dump) writeAll(tx *store.Tx, tenantIDs []string) error {
	for _, table := range d.adminTx.Tables {
		d.header.Columns[table.Name] = columnsOf(table)
	}
	if err := d.archive.addDocument(headerEntry, d.header); err != nil {
		return err
	}
	for _, table := range d.adminTx.Tables {
		if !table.OfTenant() {
			if err := d.copyRows(tx, table, sqlpart.True, nil); err != nil {
				return err
			}
		}
	}
	for _, tenantID := range tenantIDs {
		if err := d.copyTenant(tenantID); err != nil {
			return err
		}
	}
	for _, table := range d.adminTx.Tables {
		if err := d.checkComplete(table, d.copied[table.Name]); err != nil {
			return err
		}
	}
	return nil
}

// checkComplete counts by another way than the rows were read, which no policy can narrow.
func (d *dump) checkComplete(table store.Table, seen int64) error {
	stored, err := d.adminTx.Census(table)
	if err == nil && stored != seen {
		err = fmt.Errorf("the table %s has %d rows but %d could be read: a policy hides some, or they belong to no tenant", table.Name, stored, seen)
	}
	return err
}

// columnsOf leaves out the tenant, which an entry's name gives.
func columnsOf(table store.Table) (names []string) {
	for _, column := range table.Columns {
		if column.Name != store.TenantColumn {
			names = append(names, column.Name)
		}
	}
	return names
}

func (d *dump) copyTenant(tenantID string) error {
	tx, err := d.adminTx.Enter(tenantID)
	if err != nil {
		return err
	}
	uploads, err := findUploads(d.ctx, tx, d.storage)
	if err != nil {
		return err
	}
	for _, table := range d.adminTx.Tables {
		if table.OfTenant() {
			if err := d.copyRows(tx, table, sqlpart.True, d.scrambling(table, uploads.reader(table, d.Files))); err != nil {
				return err
			}
		}
	}
	d.summary.Tenants++
	return d.copyUploads(uploads)
}

func source(table store.Table) string {
	if table.OfTenant() {
		return "{" + table.Name + "} copied"
	}
	return table.Name
}

// copyRows shows each row's cells to inspect, which may replace them, before it writes them.
func (d *dump) copyRows(tx *store.Tx, table store.Table, where sqlpart.Part, inspect func(cells []any)) error {
	scanned := make([]any, len(table.Columns))
	for i, column := range table.Columns {
		scanned[i] = newCell(column.Kind)
	}
	var places []int
	for _, name := range d.header.Columns[table.Name] {
		places = append(places, table.Index(name))
	}
	cells := slices.Clone(scanned)
	err := tx.Each(sqlpart.Concat("SELECT * FROM ", source(table), " WHERE ", where), func(row store.Row) error {
		if err := row.Scan(scanned...); err != nil {
			return err
		}
		if inspect != nil {
			inspect(cells)
		}
		if err := d.appendRow(table, places, cells); err != nil || len(d.pending) < partSize {
			return err
		}
		return d.flushRows(tx.TenantID, table)
	})
	if err != nil {
		return fmt.Errorf("copy the table %s: %w", table.Name, err)
	}
	return d.flushRows(tx.TenantID, table)
}

func (d *dump) appendRow(table store.Table, places []int, cells []any) (err error) {
	separator := byte('[')
	for _, at := range places {
		if d.pending, err = appendValue(append(d.pending, separator), table.Columns[at].Kind, cells[at]); err != nil {
			return err
		}
		separator = ','
	}
	d.pending = append(d.pending, "]\n"...)
	d.copied[table.Name]++
	d.summary.Rows++
	return nil
}

func (d *dump) flushRows(tenantID string, table store.Table) error {
	if len(d.pending) == 0 {
		return nil
	}
	d.parts++
	err := d.archive.addBytes(rowsEntry(tenantID, table.Name, d.parts), d.pending)
	d.pending = d.pending[:0]
	return err
}
