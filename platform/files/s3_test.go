package files_test

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"testing/iotest"

	. "steward/cmd/steward/apptest"
	"steward/platform/files"
	"steward/platform/files/s3test"
)

func openS3(t *testing.T, config files.S3Config) *files.S3 {
	t.Helper()
	storage, err := files.OpenS3(t.Context(), config)
	Must(t, err)
	return storage
}

func listed(t *testing.T, storage files.Storage, tenant string) (keys []string) {
	t.Helper()
	Must(t, storage.List(t.Context(), tenant, func(key files.Key) { keys = append(keys, string(key)) }))
	return keys
}

func read(t *testing.T, storage files.Storage, key files.Key) string {
	t.Helper()
	content, size, err := storage.Open(t.Context(), key)
	Must(t, err)
	text, err := io.ReadAll(content)
	Must(t, errors.Join(err, content.Close()))
	Equal(t, size, int64(len(text)))
	return string(text)
}

func TestDiskAndS3BehaveAlike(t *testing.T) {
	t.Parallel()
	bucket := s3test.Start(t)
	prefixed := bucket
	prefixed.Prefix = "steward/uploads"
	large := strings.Repeat("0123456789abcdef", 1<<16)
	for _, storage := range []files.Storage{files.InFolder(t.TempDir()), openS3(t, bucket), openS3(t, prefixed)} {
		Equal(t, listed(t, storage, "t"), nil)
		for key, content := range map[files.Key]string{"t/r/a": "small", "t/s/b": large, "tt/r/c": "another tenant's"} {
			Must(t, storage.Put(t.Context(), key, strings.NewReader(content)))
			Equal(t, read(t, storage, key) == content, true)
		}
		for range 2 {
			Must(t, storage.Remove(t.Context(), "t/r/a"))
		}
		_, _, err := storage.Open(t.Context(), "t/r/a")
		Equal(t, errors.Is(err, fs.ErrNotExist), true)
		SameSet(t, listed(t, storage, "t"), "t/s/b")
	}
}

func TestAnUploadThatBreaksOffNeverReachesS3(t *testing.T) {
	t.Parallel()
	storage, cutOff := openS3(t, s3test.Start(t)), errors.New("cut off")
	err := storage.Put(t.Context(), "t/r/a", io.MultiReader(strings.NewReader("half"), iotest.ErrReader(cutOff)))
	Equal(t, errors.Is(err, cutOff), true)
	Equal(t, listed(t, storage, "t"), nil)
}

func TestAPutThatS3FumblesIsSentAgainWhole(t *testing.T) {
	t.Parallel()
	config := s3test.Start(t)
	behind, err := url.Parse(config.Endpoint)
	Must(t, err)
	var puts atomic.Int32
	front := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		Contains(t, r.Header.Get("Authorization"), "AWS4-HMAC-SHA256 Credential=access/")
		if r.Method == http.MethodPut && puts.Add(1) == 1 {
			_, _ = io.Copy(io.Discard, r.Body)
			w.WriteHeader(http.StatusServiceUnavailable)
			return
		}
		httputil.NewSingleHostReverseProxy(behind).ServeHTTP(w, r)
	}))
	defer front.Close()
	config.Endpoint = front.URL
	storage := openS3(t, config)
	Must(t, storage.Put(t.Context(), "t/r/a", strings.NewReader("content")))
	Equal(t, read(t, storage, "t/r/a"), "content")
	Equal(t, puts.Load(), 2)
}

func TestABadS3SettingIsNamed(t *testing.T) {
	t.Setenv("AWS_ACCESS_KEY_ID", "ambient")
	t.Setenv("AWS_SECRET_ACCESS_KEY", "ambient")
	good := s3test.Start(t)
	refusing := func(code string) string {
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			w.WriteHeader(http.StatusForbidden)
			_, _ = fmt.Fprintf(w, "<Error><Code>%s</Code></Error>", code)
		}))
		t.Cleanup(server.Close)
		return server.URL
	}
	for says, spoil := range map[string]func(*files.S3Config){
		"--s3-endpoint must":          func(c *files.S3Config) { c.Endpoint = "" },
		"--s3-endpoint must be a sch": func(c *files.S3Config) { c.Endpoint += "/uploads" },
		"--s3-endpoint does not":      func(c *files.S3Config) { c.Endpoint = refusing("Teapot") },
		"--s3-bucket must":            func(c *files.S3Config) { c.Bucket = "" },
		"--s3-bucket names":           func(c *files.S3Config) { c.Bucket = "missing" },
		"--s3-access-key is needed":   func(c *files.S3Config) { c.AccessKey = "" },
		"--s3-access-key is not":      func(c *files.S3Config) { c.Endpoint = refusing("InvalidAccessKeyId") },
		"--s3-secret-key is needed":   func(c *files.S3Config) { c.SecretKey = "" },
		"--s3-secret-key does not":    func(c *files.S3Config) { c.Endpoint = refusing("SignatureDoesNotMatch") },
		"--s3-region must":            func(c *files.S3Config) { c.Region = "eu west" },
		"--s3-prefix must":            func(c *files.S3Config) { c.Prefix = "../up" },
	} {
		config := good
		spoil(&config)
		_, err := files.OpenS3(t.Context(), config)
		Contains(t, fmt.Sprint(err), says)
		Lacks(t, fmt.Sprint(err), good.SecretKey)
	}
}
