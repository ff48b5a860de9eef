// Package files keeps uploaded bytes, and sees that none outlives the row that names it.
package files

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Key is where a file is stored. It is made of ids alone, never of a name that someone chose.
type Key string

// KeyOf places a file under its tenant and record.
func KeyOf(tenantID, recordID, fileID string) Key {
	return Key(tenantID + "/" + recordID + "/" + fileID)
}

// Blobs is storage for bytes. A key is written once.
type Blobs interface {
	// Put has stored the content durably when it returns without an error.
	Put(ctx context.Context, key Key, content io.Reader) error
	Open(ctx context.Context, key Key) (content io.ReadCloser, size int64, err error)
	// Remove does not fail for a key that holds nothing.
	Remove(ctx context.Context, key Key) error
}

// Disk stores bytes in a folder.
type Disk string

func (d Disk) path(key Key) string { return filepath.Join(string(d), filepath.FromSlash(string(key))) }

// Put implements Blobs.
func (d Disk) Put(_ context.Context, key Key, content io.Reader) error {
	file, err := d.create(key)
	if errors.Is(err, fs.ErrNotExist) {
		file, err = d.create(key) // Remove took the folder away in between.
	}
	if err != nil {
		return err
	}
	_, err = io.Copy(file, content)
	if err := errors.Join(err, file.Sync(), file.Close()); err != nil {
		return err
	}
	// The new names must be durable too: the file's, and those of its record's and tenant's folders.
	for folder, depth := filepath.Dir(d.path(key)), 0; depth < 3; folder, depth = filepath.Dir(folder), depth+1 {
		if opened, err := os.Open(filepath.Clean(folder)); err == nil {
			_, _ = opened.Sync(), opened.Close() // Not every system can sync a folder.
		}
	}
	return nil
}

func (d Disk) create(key Key) (*os.File, error) {
	if err := os.MkdirAll(filepath.Dir(d.path(key)), 0o700); err != nil {
		return nil, err
	}
	return os.OpenFile(d.path(key), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
}

// Open implements Blobs.
func (d Disk) Open(_ context.Context, key Key) (io.ReadCloser, int64, error) {
	file, err := os.Open(d.path(key))
	if err != nil {
		return nil, 0, err
	}
	info, err := file.Stat()
	if err != nil {
		return nil, 0, errors.Join(err, file.Close())
	}
	return file, info.Size(), nil
}

// Remove implements Blobs.
func (d Disk) Remove(_ context.Context, key Key) error {
	if err := os.Remove(d.path(key)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	_ = os.Remove(filepath.Dir(d.path(key))) // It fails while the record has other files.
	return nil
}
