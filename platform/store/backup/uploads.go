package backup

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"steward/platform/files"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// ErrUploadLost means that a row names a file that the storage does not have.
var ErrUploadLost = errors.New("an upload is missing from the storage")

var errUploadDeleted = errors.New("an upload was deleted while the backup ran")

// fileShape is a way in which rows name a file. A table has it if it has the three columns.
type fileShape struct{ record, file, sign string }

// A file that a row of these shapes names must be in the storage, as must those of Options.Files.
// One that is named in some other way is copied all the same, but its loss would not be noticed.
var fileShapes = []fileShape{
	{record: "record_id", file: "id", sign: "content_type"},
	{record: "id", file: "photo", sign: "photo"},
}

// uploads gathers the files that a tenant's rows name in the snapshot. That leaves out what is
// still arriving, and what came later.
type uploads struct {
	tenantID   string
	storedByID map[string]files.Key
	// named gives the query for the row that names a file, where the row has a known shape.
	named map[files.Key]string
}

func findUploads(ctx context.Context, tx *store.Tx, storage files.Storage) (*uploads, error) {
	u := &uploads{tenantID: tx.TenantID, storedByID: map[string]files.Key{}, named: map[files.Key]string{}}
	err := storage.List(ctx, tx.TenantID, func(key files.Key) {
		if _, isUpload := parseEntry(uploadEntry(key)); isUpload {
			u.storedByID[path.Base(string(key))] = key
		}
	})
	if err != nil {
		return nil, fmt.Errorf("list the uploads: %w", err)
	}
	// The audit trail may still name a file that is only waiting to be removed.
	loose, err := store.Column[string](tx, sqlpart.New("SELECT file_key FROM loose_files WHERE file_key LIKE ?", tx.TenantID+"/%"))
	for _, key := range loose {
		delete(u.storedByID, path.Base(key))
	}
	return u, err
}

// reader returns what to show each row of a table to.
func (u *uploads) reader(table store.Table, declared []files.Columns) func(cells []any) {
	type place struct {
		record, file int
		rows         string
	}
	var places []place
	shapes := slices.Clone(fileShapes)
	for _, columns := range declared {
		if columns.Table == table.Name {
			shapes = append(shapes, fileShape{columns.Record, columns.File, columns.File})
		}
	}
	for _, shape := range shapes {
		if record, file := table.Index(shape.record), table.Index(shape.file); min(record, file, table.Index(shape.sign)) >= 0 {
			places = append(places, place{record, file, source(table) + " WHERE " + shape.record + " = ? AND " + shape.file + " = ?"})
		}
	}
	return func(cells []any) {
		for _, at := range places {
			if fileID := textIn(cells[at.file]); fileID != "" {
				u.named[files.KeyOf(u.tenantID, textIn(cells[at.record]), fileID)] = at.rows
			}
		}
		for i := 0; i < len(cells) && len(u.storedByID) > 0; i++ {
			if key, isStored := u.storedByID[textIn(cells[i])]; isStored && u.named[key] == "" {
				u.named[key] = ""
			}
		}
	}
}

func (d *dump) copyUploads(u *uploads) error {
	for _, key := range slices.Sorted(maps.Keys(u.named)) {
		content, size, err := d.storage.Open(d.ctx, key)
		if errors.Is(err, fs.ErrNotExist) {
			err = d.noteMissing(u, key)
		} else if err == nil {
			d.summary.Uploads++
			err = errors.Join(d.archive.add(uploadEntry(key), size, content), content.Close())
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// noteMissing asks the store as it is now: a file goes only after its row, so a row that is still there has lost it.
func (d *dump) noteMissing(u *uploads, key files.Key) error {
	rowsNow := 0
	if rows := u.named[key]; rows != "" {
		ids := strings.Split(string(key), "/")
		err := d.db.Read(d.ctx, u.tenantID, func(tx *store.Tx) (err error) {
			tx.SetPolicyContext(store.Unlimited)
			rowsNow, err = tx.Count(sqlpart.New(rows, ids[1], ids[2]))
			return err
		})
		if err != nil {
			return err
		}
	}
	switch {
	case rowsNow > 0 && d.AllowLostUploads:
		d.summary.Lost = append(d.summary.Lost, key)
	case rowsNow > 0:
		return fmt.Errorf("%w: %s", ErrUploadLost, key)
	case d.isLastTry:
		d.summary.Deleted = append(d.summary.Deleted, key)
	default:
		return errUploadDeleted
	}
	return nil
}
