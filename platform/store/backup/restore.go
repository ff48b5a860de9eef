package backup

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"steward/platform/files"
	"steward/platform/store"
)

// Check reads all of an archive, and fails unless it is whole and this release can restore it.
func Check(ctx context.Context, config store.Config, path string) (Contents, error) {
	known, err := config.KnownVersion()
	if err != nil {
		return Contents{}, err
	}
	file, err := os.Open(filepath.Clean(path))
	if err != nil {
		return Contents{}, err
	}
	defer func() { _ = file.Close() }()
	return verify(ctx, file, known)
}

func verify(ctx context.Context, file io.ReadSeeker, knownMigration int64) (Contents, error) {
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return Contents{}, err
	}
	archive, err := openArchive(file)
	if err != nil {
		return Contents{}, err
	}
	if archive.Format > Format || archive.Migration > knownMigration {
		return Contents{}, fmt.Errorf("the archive was written by a newer release (%s: archive format %d, store format %d); this one knows up to %d and %d, so upgrade Steward",
			archive.Release, archive.Format, archive.Migration, Format, knownMigration)
	}
	err = archive.each(ctx, func(entry, io.Reader) error { return nil })
	return archive.Contents, err
}

// Restore fills an empty store from an archive. It changes nothing unless Check passes, and if it
// fails later the store is left empty.
func Restore(ctx context.Context, config store.Config, storage files.Blobs, path string) (Contents, error) {
	checked, err := Check(ctx, config, path)
	if err != nil {
		return Contents{}, err
	}
	file, err := os.Open(filepath.Clean(path))
	if err != nil {
		return Contents{}, err
	}
	defer func() { _ = file.Close() }()
	// The digest is checked again as the rows are loaded, before they commit.
	archive, err := openArchive(file)
	if err != nil {
		return Contents{}, err
	}
	if archive.CreatedAt != checked.CreatedAt || archive.Migration != checked.Migration {
		return Contents{}, errors.New("the archive was replaced while it was being read")
	}
	l := &loader{ctx: ctx, archive: archive, storage: storage}
	err = store.Fill(ctx, config, archive.Migration, l.load)
	if err != nil && !errors.Is(err, store.ErrLeftFilled) {
		err = errors.Join(err, l.removeUploads())
	}
	return archive.Contents, err
}
