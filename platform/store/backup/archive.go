// Package backup copies a store and its uploads into one archive, and back into a store of either kind.
package backup

import (
	"archive/tar"
	"bufio"
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"
	"time"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"

	"steward/platform/files"
	"steward/platform/store"
)

// Format is the version of the archive's layout, which docs/backup.md describes.
const Format = 1

const (
	headerEntry  = "steward.json"
	summaryEntry = "summary.json"
	digestEntry  = "sha256"
	rowsFolder   = "rows"
	globalFolder = "global"
	uploadFolder = "uploads"

	largestDocument = 64 << 20
)

// ErrDamaged means that a file is not an archive as it was written.
var ErrDamaged = errors.New("the archive is damaged, cut short, or not a Steward backup")

// Header opens an archive.
type Header struct {
	Format int `json:"format"`
	// Migration is the number of the last migration of the store that was copied.
	Migration int64         `json:"migration"`
	Release   string        `json:"release"`
	CreatedAt store.Instant `json:"createdAt"`
	// Tenant is the code of the only tenant, in an export of one.
	Tenant string `json:"tenant,omitempty"`
	// Columns names the values in each table's rows.
	Columns map[string][]string `json:"columns"`
}

// Summary closes an archive.
type Summary struct {
	Tenants int   `json:"tenants"`
	Rows    int64 `json:"rows"`
	Uploads int64 `json:"uploads"`
	// Deleted are uploads that a row names, but that a user deleted while the backup ran.
	Deleted []files.Key `json:"deletedUploads"`
	// Lost are uploads that a row names, but that the storage did not have.
	Lost []files.Key `json:"lostUploads"`
}

// Contents is what an archive says of itself.
type Contents struct {
	Header
	Summary
}

// archiveWriter writes a gzipped tar whose last entry is a digest of all the others.
type archiveWriter struct {
	ctx        context.Context
	buffer     *bufio.Writer
	compressed *gzip.Writer
	entries    *tar.Writer
	digest     hash.Hash
	at         time.Time
}

func newArchiveWriter(ctx context.Context, out io.Writer, at time.Time) *archiveWriter {
	buffer := bufio.NewWriterSize(out, 64<<10)
	compressed, _ := gzip.NewWriterLevel(buffer, gzip.BestSpeed) // It fails only for a level that does not exist.
	return &archiveWriter{ctx, buffer, compressed, tar.NewWriter(compressed), sha256.New(), at}
}

func digestName(digest hash.Hash, name string, size int64) {
	_, _ = fmt.Fprintf(digest, "%s %d\n", name, size)
}

func (w *archiveWriter) add(name string, size int64, content io.Reader) error {
	if err := w.ctx.Err(); err != nil {
		return err
	}
	if err := w.entries.WriteHeader(&tar.Header{Name: name, Size: size, Mode: 0o600, ModTime: w.at}); err != nil {
		return err
	}
	digestName(w.digest, name, size)
	if _, err := io.CopyN(io.MultiWriter(w.entries, w.digest), content, size); err != nil {
		return fmt.Errorf("copy %s: %w", name, err)
	}
	return nil
}

func (w *archiveWriter) addBytes(name string, content []byte) error {
	return w.add(name, int64(len(content)), bytes.NewReader(content))
}

func (w *archiveWriter) addDocument(name string, document any) error {
	text, err := json.Marshal(document, json.Deterministic(true), jsontext.WithIndent("  "))
	if err != nil {
		return err
	}
	return w.addBytes(name, text)
}

func (w *archiveWriter) close(summary Summary) error {
	if err := w.addDocument(summaryEntry, summary); err != nil {
		return err
	}
	if err := w.addBytes(digestEntry, []byte(hex.EncodeToString(w.digest.Sum(nil)))); err != nil {
		return err
	}
	return errors.Join(w.entries.Close(), w.compressed.Close(), w.buffer.Flush())
}

// archiveReader is a reader of the current entry.
type archiveReader struct {
	Contents
	stream  io.Reader
	entries *tar.Reader
	digest  hash.Hash
}

func damaged(cause error) error { return fmt.Errorf("%w (%w)", ErrDamaged, cause) }

// openArchive reads as far as the header.
func openArchive(in io.Reader) (*archiveReader, error) {
	stream, err := gzip.NewReader(in)
	if err != nil {
		return nil, damaged(err)
	}
	r := &archiveReader{stream: stream, entries: tar.NewReader(stream), digest: sha256.New()}
	if name, err := r.next(); err != nil || name != headerEntry {
		return nil, ErrDamaged
	}
	if err := r.readDocument(&r.Header); err != nil {
		return nil, err
	}
	if r.Format < 1 || r.Migration < 1 {
		return nil, ErrDamaged
	}
	return r, nil
}

func (r *archiveReader) Read(into []byte) (int, error) {
	n, err := r.entries.Read(into)
	r.digest.Write(into[:n])
	if err != nil && !errors.Is(err, io.EOF) {
		err = damaged(err)
	}
	return n, err
}

func (r *archiveReader) next() (name string, err error) {
	if _, err := io.Copy(io.Discard, r); err != nil {
		return "", err
	}
	entry, err := r.entries.Next()
	if err != nil {
		return "", damaged(err)
	}
	digestName(r.digest, entry.Name, entry.Size)
	return entry.Name, nil
}

func (r *archiveReader) readDocument(into any) error {
	text, err := io.ReadAll(io.LimitReader(r, largestDocument))
	if err != nil {
		return err
	}
	if err := json.Unmarshal(text, into); err != nil {
		return damaged(err)
	}
	return nil
}

// each visits the rows and uploads, and succeeds only if all of the archive is as it was written.
func (r *archiveReader) each(ctx context.Context, visit func(entry, io.Reader) error) error {
	for ctx.Err() == nil {
		name, err := r.next()
		if err != nil {
			return err
		}
		if name == summaryEntry {
			return r.finish()
		}
		parsed, ok := parseEntry(name)
		if !ok {
			return damaged(fmt.Errorf("unexpected entry %q", name))
		}
		if err := visit(parsed, r); err != nil {
			return err
		}
	}
	return ctx.Err()
}

func (r *archiveReader) finish() error {
	if err := r.readDocument(&r.Summary); err != nil {
		return err
	}
	found := hex.EncodeToString(r.digest.Sum(nil))
	name, err := r.next()
	if err != nil {
		return err
	}
	written, err := io.ReadAll(io.LimitReader(r, int64(len(found))+1))
	if err != nil || name != digestEntry || string(written) != found {
		return damaged(errors.New("its digest does not match"))
	}
	if _, err := r.entries.Next(); !errors.Is(err, io.EOF) {
		return damaged(errors.New("it does not end after its digest"))
	}
	// Only at the end of its stream does gzip check its own sum.
	if _, err := io.Copy(io.Discard, r.stream); err != nil {
		return damaged(err)
	}
	return nil
}
