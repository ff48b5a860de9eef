package backup

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"steward/platform/files"
	"steward/platform/store"
)

// tries is small because on a large, busy host every snapshot may lose an upload.
const tries = 2

// Options says what to back up.
type Options struct {
	// Tenant is the code or id of the only tenant to export.
	Tenant string
	// AllowLostUploads lists in the summary what would otherwise be ErrUploadLost.
	AllowLostUploads bool
	// Files is where the modules' tables name stored files.
	Files []files.Columns
	// Release is noted in the header.
	Release string
}

// Create writes an archive of a store that may be in use. The archive gets its name only once it
// is on the disk and has been read back.
func Create(ctx context.Context, config store.Config, storage files.Storage, path string, options Options) (contents Contents, err error) {
	if err := checkReplaceable(path); err != nil {
		return contents, err
	}
	db, err := store.Inspect(ctx, config)
	if err != nil {
		return contents, err
	}
	defer func() { _ = db.Close() }()
	partial, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+".*.partial")
	if err != nil {
		return contents, fmt.Errorf("create the archive: %w", err)
	}
	defer func() { _, _ = partial.Close(), os.Remove(partial.Name()) }()

	for try := 1; try == 1 || errors.Is(err, errUploadDeleted); try++ {
		if _, err := partial.Seek(0, io.SeekStart); err != nil {
			return contents, err
		}
		if err := partial.Truncate(0); err != nil {
			return contents, err
		}
		d := &dump{Options: options, ctx: ctx, db: db, storage: storage, isLastTry: try == tries}
		err = db.ReadAllTenants(ctx, func(adminTx *store.AdminTx) error { return d.write(adminTx, partial) })
	}
	if err != nil {
		return contents, err
	}
	if contents, err = verify(ctx, partial, db.Version); err != nil {
		return contents, err
	}
	return contents, publish(partial, path)
}

// checkReplaceable keeps a slip of the hand from writing over the database, or anything else but an older archive.
func checkReplaceable(path string) error {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}
	if info.Mode().IsRegular() {
		file, err := os.Open(filepath.Clean(path))
		if err != nil {
			return err
		}
		defer func() { _ = file.Close() }()
		if _, err := openArchive(file); err == nil || info.Size() == 0 {
			return nil
		}
	}
	return fmt.Errorf("%s exists and is not a Steward backup, so it will not be replaced", path)
}

func publish(partial *os.File, path string) error {
	if err := errors.Join(partial.Sync(), partial.Close()); err != nil {
		return err
	}
	if err := os.Rename(partial.Name(), path); err != nil {
		return err
	}
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		_, _ = folder.Sync(), folder.Close() // Not every system can sync a folder.
	}
	return nil
}
