// Package s3test runs S3-compatible storage on loopback for tests.
package s3test

import (
	"net/http/httptest"
	"testing"

	"github.com/johannesboyne/gofakes3"
	"github.com/johannesboyne/gofakes3/backend/s3mem"

	"steward/platform/files"
)

// Start returns the settings of an empty bucket that lasts as long as the test. It checks no signature.
func Start(t testing.TB) files.S3Config {
	t.Helper()
	const bucket = "uploads"
	backend := s3mem.New()
	if err := backend.CreateBucket(bucket); err != nil {
		t.Fatal(err)
	}
	server := httptest.NewServer(gofakes3.New(backend).Server())
	t.Cleanup(server.Close)
	return files.S3Config{Endpoint: server.URL, Bucket: bucket, AccessKey: "access", SecretKey: "hunter2"}
}
