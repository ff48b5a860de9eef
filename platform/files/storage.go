package files

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Storage is Blobs that can also say what it holds, as a backup needs. Its Open fails with
// fs.ErrNotExist for a key that holds nothing.
type Storage interface {
	Blobs
	// List calls visit with each key under a tenant.
	List(ctx context.Context, tenantID string, visit func(Key)) error
}

// InFolder is the storage inside a data folder.
func InFolder(data string) Disk { return Disk(filepath.Join(data, "uploads")) }

// List implements Storage.
func (d Disk) List(_ context.Context, tenantID string, visit func(Key)) error {
	return fs.WalkDir(os.DirFS(string(d)), tenantID, func(path string, entry fs.DirEntry, err error) error {
		if errors.Is(err, fs.ErrNotExist) {
			return nil // A folder comes with its first file, and goes with its last.
		}
		if err == nil && !entry.IsDir() {
			visit(Key(path))
		}
		return err
	})
}
