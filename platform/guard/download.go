package guard

import (
	"bufio"
	"io"
	"mime"
	"net/http"
	"strconv"

	"steward/platform/files"
)

// File is an answer that is streamed from storage, after the request's transaction has ended.
type File struct {
	Name string
	// RecordID and ID say which stored file it is.
	RecordID, ID string
}

// download is a File that has been opened.
type download struct {
	name    string
	content io.ReadCloser
	size    int64
}

// open runs inside the transaction, so that a missing file is an error and not half an answer.
func (c *Call) open(file File) error {
	content, size, err := c.Env.Files.Open(c.Context(), files.KeyOf(c.Tx.TenantID, file.RecordID, file.ID))
	if err == nil {
		c.download = &download{file.Name, content, size}
	}
	return err
}

// send serves the bytes so that nothing in them can run, even if a browser is made to show them.
func (d *download) send(c *Call) {
	content, header := bufio.NewReader(d.content), c.Header()
	header.Set("Content-Type", files.TypeOf(content))
	header.Set("Content-Length", strconv.FormatInt(d.size, 10))
	header.Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": d.name}))
	header.Set("Content-Security-Policy", "default-src 'none'; sandbox")
	c.extendDeadlines()
	c.echo.Response().WriteHeader(http.StatusOK)
	_, _ = io.Copy(c.echo.Response(), content) // The client sees a short body for what it is.
}
