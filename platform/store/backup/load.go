package backup

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/files"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// loader writes an archive into an empty store.
type loader struct {
	ctx     context.Context
	archive *archiveReader
	storage files.Blobs

	adminTx       *store.AdminTx
	rows, uploads int64
	// added are the uploads that were not in the storage before.
	added []files.Key
}

func (l *loader) load(adminTx *store.AdminTx) error {
	l.adminTx = adminTx
	if _, hasKeys := l.archive.Columns[store.SigningKeys]; hasKeys {
		tx, err := adminTx.Enter(store.Global)
		if err != nil {
			return err
		}
		if _, err := tx.Delete(store.SigningKeys, sqlpart.True); err != nil {
			return err
		}
	}
	err := l.archive.each(l.ctx, func(at entry, content io.Reader) error {
		if at.upload != "" {
			return l.loadUpload(at.upload, content)
		}
		if err := l.loadRows(at, content); err != nil {
			return fmt.Errorf("fill the table %s: %w", at.table, err)
		}
		return nil
	})
	if err == nil && (l.rows != l.archive.Rows || l.uploads != l.archive.Uploads) {
		err = damaged(fmt.Errorf("it holds %d rows and %d uploads, not %d and %d", l.rows, l.uploads, l.archive.Rows, l.archive.Uploads))
	}
	return err
}

// columnsAt takes names from the catalogue, so nothing that an archive says becomes SQL.
func (l *loader) columnsAt(at entry) (columns []store.TableColumn, err error) {
	found := slices.IndexFunc(l.adminTx.Tables, func(table store.Table) bool { return table.Name == at.table })
	if found < 0 || len(l.archive.Columns[at.table]) == 0 || l.adminTx.Tables[found].OfTenant() == (at.tenantID == store.Global) {
		return nil, errors.New("the store has no such table")
	}
	table := l.adminTx.Tables[found]
	for _, name := range l.archive.Columns[at.table] {
		if table.Index(name) < 0 {
			return nil, fmt.Errorf("it has no column %q", name)
		}
		columns = append(columns, table.Columns[table.Index(name)])
	}
	return columns, nil
}

func (l *loader) loadRows(at entry, content io.Reader) error {
	columns, err := l.columnsAt(at)
	if err != nil {
		return err
	}
	tx, err := l.adminTx.Enter(at.tenantID)
	if err != nil {
		return err
	}
	batch, lines := tx.NewBatch(), jsontext.NewDecoder(content)
	for {
		var cells []jsontext.Value
		if err := json.UnmarshalDecode(lines, &cells); errors.Is(err, io.EOF) {
			return batch.Flush()
		} else if err != nil || len(cells) != len(columns) {
			return damaged(errors.New("a row cannot be read"))
		}
		row := make(store.Values, len(columns))
		for i, column := range columns {
			if row[column.Name], err = parseValue(column.Kind, cells[i]); err != nil {
				return damaged(fmt.Errorf("a value of %s is not %s", column.Name, column.Kind))
			}
		}
		if err := batch.Insert(at.table, row); err != nil {
			return err
		}
		l.rows++
	}
}

// loadUpload leaves a file that is there already, as it is when only the database moves.
func (l *loader) loadUpload(key files.Key, content io.Reader) error {
	l.uploads++
	present, _, err := l.storage.Open(l.ctx, key)
	if errors.Is(err, fs.ErrNotExist) {
		l.added = append(l.added, key)
		return l.storage.Put(l.ctx, key, content)
	}
	if err != nil {
		return err
	}
	defer func() { _ = present.Close() }()
	stored, archived := sha256.New(), sha256.New()
	if _, err := io.Copy(stored, present); err != nil {
		return err
	}
	if _, err := io.Copy(archived, content); err != nil {
		return err
	}
	if !bytes.Equal(stored.Sum(nil), archived.Sum(nil)) {
		return fmt.Errorf("the storage already holds the upload %s, with other content; remove it, or restore to other storage", key)
	}
	return nil
}

func (l *loader) removeUploads() error {
	for _, key := range l.added {
		if err := l.storage.Remove(context.WithoutCancel(l.ctx), key); err != nil {
			return fmt.Errorf("some restored uploads are left in the storage: %w", err)
		}
	}
	return nil
}
