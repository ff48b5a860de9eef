package files

import (
	"context"
	"crypto/md5" //nolint:gosec // S3 checks a transfer by its MD5.
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/minio/minio-go/v7"
)

// S3 stores bytes in a bucket of S3-compatible storage.
type S3 struct {
	client         minio.Core
	bucket, prefix string
}

func (s *S3) object(key Key) string { return s.prefix + string(key) }

// Put implements Blobs. It goes by way of a temporary file: a stream of unknown length would be
// buffered in memory, and could leave parts in the bucket that no key names.
func (s *S3) Put(ctx context.Context, key Key, content io.Reader) error {
	spool, err := os.CreateTemp("", "steward-")
	if err != nil {
		return err
	}
	_ = os.Remove(spool.Name()) // Where an open file can lose its name, a crash leaves nothing behind.
	defer func() { _, _ = spool.Close(), os.Remove(spool.Name()) }()
	checksum, digest := md5.New(), sha256.New() //nolint:gosec // See the import.
	size, err := io.Copy(io.MultiWriter(spool, checksum, digest), content)
	if err != nil {
		return err
	}
	// With the digest known, the request needs no chunked signature, which not every provider reads.
	_, err = s.client.PutObject(ctx, s.bucket, s.object(key), io.NewSectionReader(spool, 0, size), size,
		base64.StdEncoding.EncodeToString(checksum.Sum(nil)), hex.EncodeToString(digest.Sum(nil)), minio.PutObjectOptions{DisableContentSha256: true})
	return describeFailure("store", key, err)
}

// Open implements Blobs.
func (s *S3) Open(ctx context.Context, key Key) (io.ReadCloser, int64, error) {
	content, object, _, err := s.client.GetObject(ctx, s.bucket, s.object(key), minio.GetObjectOptions{})
	return content, object.Size, describeFailure("read", key, err)
}

// Remove implements Blobs.
func (s *S3) Remove(ctx context.Context, key Key) error {
	if err := s.client.RemoveObject(ctx, s.bucket, s.object(key), minio.RemoveObjectOptions{}); !isNoSuchKey(err) {
		return describeFailure("remove", key, err)
	}
	return nil
}

// List implements Storage.
func (s *S3) List(ctx context.Context, tenantID string, visit func(Key)) error {
	for object := range s.client.ListObjectsIter(ctx, s.bucket, minio.ListObjectsOptions{Prefix: s.prefix + tenantID + "/", Recursive: true}) {
		if object.Err != nil {
			return describeFailure("list", Key(tenantID), object.Err)
		}
		visit(Key(strings.TrimPrefix(object.Key, s.prefix)))
	}
	return ctx.Err()
}

func isNoSuchKey(err error) bool { return minio.ToErrorResponse(err).Code == minio.NoSuchKey }

func describeFailure(verb string, key Key, err error) error {
	if isNoSuchKey(err) {
		err = fs.ErrNotExist
	}
	if err != nil {
		return fmt.Errorf("%s %s in S3: %w", verb, key, err)
	}
	return nil
}
