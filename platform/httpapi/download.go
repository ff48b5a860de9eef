package httpapi

import (
	"bufio"
	"cmp"
	"io"
	"mime"
	"net/http"
	"os"
	"strconv"

	"steward/platform/files"
)

type scratchFile struct{ *os.File }

func (f scratchFile) Close() error {
	defer func() { _ = os.Remove(f.Name()) }()
	return f.File.Close()
}

// spool writes to a temporary file, so that a slow reader holds neither a connection nor memory.
func (c *Call) spool(attachment files.Attachment) error {
	file, err := os.CreateTemp("", "steward-")
	if err != nil {
		return err
	}
	_ = os.Remove(file.Name()) // Where an open file can lose its name, a crash leaves nothing behind.
	c.download = &download{name: attachment.Name, contentType: attachment.ContentType, content: scratchFile{file}}
	if err := attachment.Write(file); err != nil {
		return err
	}
	if c.download.size, err = file.Seek(0, io.SeekCurrent); err != nil {
		return err
	}
	_, err = file.Seek(0, io.SeekStart)
	return err
}

// download is a stored file or an attachment that has been opened.
type download struct {
	name, contentType string
	content           io.ReadCloser
	size              int64
}

// open runs inside the transaction, so that a missing file is an error and not half an answer.
func (c *Call) open(file files.Download) error {
	content, size, err := c.Env.Files.Open(c.Request().Context(), files.KeyOf(c.Tx.TenantID, file.RecordID, file.ID))
	if err == nil {
		c.download = &download{name: file.Name, content: content, size: size}
	}
	return err
}

// send serves the bytes so that nothing in them can run, even if a browser is made to show them.
func (d *download) send(c *Call) {
	content, header := bufio.NewReader(d.content), c.Header()
	header.Set("Content-Type", cmp.Or(d.contentType, files.TypeOf(content)))
	header.Set("Content-Length", strconv.FormatInt(d.size, 10))
	header.Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": d.name}))
	header.Set("Content-Security-Policy", "default-src 'none'; sandbox")
	c.extendDeadlines()
	c.echo.Response().WriteHeader(http.StatusOK)
	_, _ = io.Copy(c.echo.Response(), content) // The client sees a short body for what it is.
}
