package module

import (
	"bufio"
	"context"
	"io"
	"strings"

	"steward/platform/files"
	"steward/platform/store"
)

// ReceiveFile stores a file for a record. It runs outside any transaction, before the one that keeps it.
func (c *Context) ReceiveFile(ctx context.Context, tenantID, recordID, name string, content io.Reader) (files.Upload, error) {
	buffered := bufio.NewReader(content)
	upload := files.Upload{
		RecordID: recordID, ID: store.NewID(),
		Name: files.CleanName(strings.ToValidUTF8(name, "_")), ContentType: files.TypeOf(buffered),
	}
	key := files.KeyOf(tenantID, recordID, upload.ID)
	c.loose = append(c.loose, key)
	return upload, c.Services.Files.Receive(ctx, key, buffered)
}

// KeepUpload says that the transaction stores a row for the upload.
func (c *Context) KeepUpload(upload files.Upload) error {
	return files.Keep(c.Tx, files.KeyOf(c.Tx.TenantID, upload.RecordID, upload.ID))
}

// ReleaseFile says that the transaction deletes a file's row. The bytes go once it has.
func (c *Context) ReleaseFile(recordID, fileID string) error {
	key := files.KeyOf(c.Tx.TenantID, recordID, fileID)
	c.loose = append(c.loose, key)
	return files.Release(c.Tx, key)
}

// DiscardLooseFiles runs once the transaction has ended. It leaves to the sweep what it cannot remove now.
func (c *Context) DiscardLooseFiles(ctx context.Context) {
	if len(c.loose) == 0 {
		return
	}
	if err := c.Services.Files.Discard(context.WithoutCancel(ctx), c.loose); err != nil {
		c.Services.Log.Warn("a file will be removed later", "error", err)
	}
}
