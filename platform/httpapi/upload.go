package httpapi

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"time"

	"steward/platform/base/fault"
	"steward/platform/base/secret"
	"steward/platform/files"
	"steward/platform/store"
)

// transferTime replaces the server's timeouts for a file, once its sender or reader is authorised.
const transferTime = 15 * time.Minute

// uploadSlack allows for the multipart frame.
const uploadSlack = 64 << 10

var (
	errFileTooLarge = fault.TooLarge(textFileTooLarge)
	errNoFile       = fault.Invalid("file", textNotOnePart)
	errFileCutOff   = fault.Invalid("file", textCutOff)
)

// receive stores the request's file outside any transaction, so that a slow sender holds no
// lock. Access is checked before the first byte, and again in the transaction that follows.
func (c *Call) receive(tenantID string) error {
	err := c.Env.DB.Read(c.Request().Context(), tenantID, func(tx *store.Tx) error {
		if err := c.admit(tx, nil); err != nil {
			return err
		}
		_, err := c.PermitID(c.RecordID())
		return err
	})
	if err == nil {
		c.extendDeadlines()
		err = c.storeUpload(tenantID)
	}
	return c.drainUnless(err)
}

// drainUnless keeps a client that is still sending from seeing a broken connection in place of a refusal.
func (c *Call) drainUnless(err error) error {
	if err != nil {
		_, _ = io.CopyN(io.Discard, c.Request().Body, 2*files.MaxSize)
	}
	return err
}

// produce is receive for a file that the server makes.
func (c *Call) produce(tenantID string, badInput error) error {
	var name string
	var content []byte
	err := c.Env.DB.Read(c.Request().Context(), tenantID, func(tx *store.Tx) (err error) {
		if err = c.admit(tx, badInput); err == nil {
			name, content, err = c.route.produce(c)
		}
		return err
	})
	if err != nil {
		return err
	}
	err = c.store(tenantID, name, bytes.NewReader(content))
	c.upload.Size = int64(len(content))
	if query := c.Request().URL.RawQuery; query != "" {
		// It says what to make, and so stands for the body when an Idempotency-Key is compared.
		c.body = fmt.Appendf(nil, "%q", secret.Digest(query))
	}
	return err
}

func (c *Call) store(tenantID, name string, content io.Reader) (err error) {
	c.upload, err = c.ReceiveFile(c.Request().Context(), tenantID, c.RecordID(), name, content)
	return err
}

func (c *Call) extendDeadlines() {
	control, deadline := http.NewResponseController(c.echo.Response()), time.Now().Add(transferTime)
	_, _ = control.SetReadDeadline(deadline), control.SetWriteDeadline(deadline) // The server's own limits then stay.
}

func (c *Call) storeUpload(tenantID string) error {
	digest := sha256.New()
	size, err := c.readFile(files.MaxSize, errFileTooLarge, func(name string, content io.Reader) error {
		return c.store(tenantID, name, io.TeeReader(content, digest))
	})
	// This stands for the body when an Idempotency-Key is compared.
	sent := string(digest.Sum(nil)) + c.uploadOptions.Encode()
	c.upload.Size, c.body = size, fmt.Appendf(nil, "%q", secret.Digest(c.upload.Name, sent))
	return err
}

// readFile passes the one file in the request's body to take.
func (c *Call) readFile(limit int64, tooLarge error, take func(name string, content io.Reader) error) (size int64, err error) {
	if c.Request().ContentLength > limit+uploadSlack {
		return 0, tooLarge
	}
	parts, err := c.Request().MultipartReader()
	if err != nil {
		return 0, errNoFile
	}
	c.uploadOptions = c.knownQuery(c.route.endpoint.uploadOptions)
	part, err := c.nextFilePart(parts)
	if err != nil || part.FormName() != "file" {
		return 0, cmp.Or(fault.As(err), errNoFile)
	}
	incoming := &incomingFile{part: part, limit: limit, tooLarge: tooLarge}
	if err := take(part.FileName(), incoming); err != nil {
		return 0, err
	}
	if _, err := c.nextFilePart(parts); !errors.Is(err, io.EOF) {
		return 0, cmp.Or(fault.As(err), errNoFile)
	}
	if incoming.size == 0 {
		return 0, fault.Invalid("file", textEmptyFile)
	}
	return incoming.size, nil
}

// incomingFile counts what is sent, and turns the sender's faults into refusals.
type incomingFile struct {
	part              *multipart.Part
	size, limit       int64
	tooLarge, failure error
}

func (f *incomingFile) Read(into []byte) (n int, err error) {
	if f.failure != nil {
		return 0, f.failure
	}
	n, err = f.part.Read(into)
	if f.size += int64(n); f.size > f.limit {
		f.failure = f.tooLarge
	} else if err != nil && !errors.Is(err, io.EOF) {
		f.failure = errFileCutOff
	} else {
		return n, err
	}
	return 0, f.failure
}
