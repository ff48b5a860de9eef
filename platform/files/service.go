package files

import (
	"context"
	"errors"
	"io"
	"time"

	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

// A file is loose while no row names it: from before its first byte until its row commits, and
// again from when that row is deleted. Loose files are listed in the database, so that whatever
// a failure or a crash leaves behind is found.
const looseFiles = "loose_files"

// abandonedAfter is longer than any upload may take.
const abandonedAfter = time.Hour

// Service joins the bytes to the database.
type Service struct {
	Blobs
	DB *store.DB
}

// Receive stores a file, which is loose until Keep commits.
func (k Service) Receive(ctx context.Context, key Key, content io.Reader) error {
	if err := k.DB.Write(ctx, store.Global, func(tx *store.Tx) error { return Release(tx, key) }); err != nil {
		return err
	}
	return k.Put(ctx, key, content)
}

// Keep is called in the transaction that stores a file's row.
func Keep(tx *store.Tx, key Key) error {
	found, err := tx.Delete(looseFiles, sqlpart.New("file_key = ?", key))
	if err == nil && found == 0 {
		return errors.New("files: the upload was swept away before it was kept")
	}
	return err
}

// Release is called in the transaction that deletes a file's row.
func Release(tx *store.Tx, key Key) error {
	return tx.Insert(looseFiles, store.Values{"file_key": key, "loose_at": tx.Stamp()})
}

// Discard removes those of the files that are loose, so it is right however a transaction ended.
func (k Service) Discard(ctx context.Context, keys []Key) error {
	return k.discard(ctx, sqlpart.In("file_key", keys))
}

// Sweep removes the files that have long been loose.
func (k Service) Sweep(ctx context.Context) error {
	return k.discard(ctx, sqlpart.New("loose_at < ?", store.At(k.DB.Now().Add(-abandonedAfter))))
}

func (k Service) discard(ctx context.Context, where sqlpart.Part) error {
	var keys []Key
	err := k.DB.Read(ctx, store.Global, func(tx *store.Tx) (err error) {
		keys, err = store.Column[Key](tx, sqlpart.Concat("SELECT file_key FROM ", looseFiles, " WHERE ", where, sqlpart.New(" LIMIT ?", store.MaxListed)))
		return err
	})
	if len(keys) == 0 || err != nil {
		return err
	}
	for _, key := range keys {
		if err := k.Remove(ctx, key); err != nil {
			return err
		}
	}
	return k.DB.Write(ctx, store.Global, func(tx *store.Tx) error {
		_, err := tx.Delete(looseFiles, sqlpart.In("file_key", keys))
		return err
	})
}
