package main

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/platform/files"
	"steward/platform/files/s3test"
	"steward/platform/store"
)

func TestABackupTakesUploadsFromTheDiskToS3(t *testing.T) {
	t.Parallel()
	school, bucket := NewTenant(t), s3test.Start(t)
	documents := "students/" + school.Person("students", "Rossi") + "/documents"
	document := documents + "/" + school.Owner.Upload("POST", documents, "note.txt", "private").OK().String("id")
	archive, to := filepath.Join(t.TempDir(), "archive"), store.Config{Dir: t.TempDir()}

	Contains(t, run(t, school.Store, "backup "+archive), "1 tenant(s)", "1 upload(s)")
	file, err := os.Stat(archive)
	Must(t, err)
	if runtime.GOOS != "windows" {
		Equal(t, file.Mode().Perm(), 0o600)
	}
	Contains(t, run(t, to, "restore --check "+archive), "is whole")
	Contains(t, run(t, to, "backup "+archive), "failed: ", "no store here", "--data")
	Contains(t, run(t, school.Store, "restore "+archive), "failed: ", "not empty")
	Contains(t, run(t, school.Store, "backup --tenant= "+archive), "failed: ", "--tenant")
	Contains(t, run(t, to, "restore --s3-bucket uploads "+archive), "failed: ", "--s3-endpoint")
	Contains(t, run(t, to, "restore"+s3Flags(bucket)+archive), "Restored", "1 upload(s)")

	storage, err := files.OpenS3(t.Context(), bucket)
	Must(t, err)
	moved := StartOn(t, to, func(config *app.Config) { config.Blobs = storage })
	Equal(t, school.Owner.On(moved).Get(document+"/content").OK().Text, "private")
	Equal(t, moved.StoredFiles(), nil)

	Contains(t, run(t, to, "backup "+archive), "failed: ", "upload is missing", "--s3")
	Contains(t, run(t, to, "backup --tenant "+school.Code+s3Flags(bucket)+archive), "only the tenant "+school.Code, "1 upload(s)")
}
