package promises

import (
	"compress/gzip"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

// The files of a release's folder.
const (
	storeFile    = "steward.db.gz"
	uploadsDir   = "uploads"
	backupFile   = "backup.tar.gz"
	answersFile  = "answers.json.gz"
	openAPIFile  = "openapi.json.gz"
	commandsFile = "commands.txt"
)

// publicURL is the same on both sides, since answers hold links.
const publicURL = "https://steward.example"

// recording is what a release answered on its store.
type recording struct {
	At      time.Time
	Readers []reader
	// What was handed out before the upgrade, and has to work after it.
	RefreshToken, APIKey, InviteToken string
	SchoolID, CharityID               string
	// Headers has the first line of each export, by its path.
	Headers map[string]string
}

// reader is one member in one tenant, with their answers in the order in which they asked.
type reader struct {
	Email, Tenant, TenantID string
	Answers                 []answer
}

type answer struct {
	Path   string
	Status int
	Body   any
}

// bodyOf keeps JSON whole, but for what differs with each refusal, and a file as its text.
func bodyOf(t *testing.T, status int, contentType, text string) (body any) {
	t.Helper()
	if contentType != "application/json" {
		return text
	}
	Must(t, json.Unmarshal([]byte(text), &body))
	if refusal, isObject := body.(M); isObject && status >= 400 {
		return M{"code": refusal["code"]}
	}
	return body
}

func releases(t *testing.T) []string {
	t.Helper()
	folders, err := filepath.Glob("testdata/*")
	Must(t, err)
	if len(folders) == 0 {
		t.Fatal("no release is recorded")
	}
	return folders
}

func unzipped(t *testing.T, path string) []byte {
	t.Helper()
	file, err := os.Open(filepath.Clean(path))
	Must(t, err)
	defer func() { Must(t, file.Close()) }()
	stream, err := gzip.NewReader(file)
	Must(t, err)
	content, err := io.ReadAll(stream)
	Must(t, err)
	return content
}

func writeZipped(t *testing.T, path string, content []byte) {
	t.Helper()
	file, err := os.Create(filepath.Clean(path))
	Must(t, err)
	stream, err := gzip.NewWriterLevel(file, gzip.BestCompression)
	Must(t, err)
	_, err = stream.Write(content)
	Must(t, err)
	Must(t, stream.Close())
	Must(t, file.Close())
}
