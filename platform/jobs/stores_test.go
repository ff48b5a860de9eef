package jobs_test

import (
	"io/fs"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/riverqueue/river/riverdriver"
	"github.com/riverqueue/river/riverdriver/riversqlite"

	. "steward/cmd/steward/apptest"
	"steward/migrations"
	"steward/platform/files"
	"steward/platform/jobs"
	"steward/platform/store"
	"steward/platform/store/backup"
)

func TestWaitingJobsSurviveARestoreAndSchedulesStartAfresh(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	declare(t, school.Server, marking)
	schedule(t, school.Server, jobs.Daily(6, 0))
	school.RunJobs()
	queue(t, school, as(school.Owner), marking, "waited")
	for _, options := range []backup.Options{{}, {Tenant: school.Code}} {
		archive := filepath.Join(t.TempDir(), "archive")
		_, err := backup.Create(t.Context(), school.Store, files.InFolder(school.Store.Dir), archive, options)
		Must(t, err)
		served := NewStore(t)
		StartOn(t, served).RunJobs()
		// With PostgreSQL under test, the last of these is the other database.
		for _, place := range []store.Config{NewStore(t), served, {Dir: t.TempDir(), Migrations: migrations.For}} {
			_, err = backup.Restore(t.Context(), place, files.InFolder(place.Dir), archive)
			Must(t, err)
			restored := on(StartAt(t, place, school.Now().Add(72*time.Hour)), school)
			declare(t, restored.Server, marking)
			schedule(t, restored.Server, jobs.Daily(6, 0))
			restored.RunJobs()
			Equal(t, marks(t, restored), []string{"waited"})
		}
	}
}

func TestAnUpgradeSendsTheMailThatWaitedAndNoOther(t *testing.T) {
	t.Parallel()
	place := NewStore(t)
	before := place
	before.Migrations = func(dialect store.Dialect) (fs.FS, error) {
		all, err := migrations.For(dialect)
		Must(t, err)
		for name := range all.(fstest.MapFS) {
			if name >= "00021" {
				delete(all.(fstest.MapFS), name)
			}
		}
		return all, nil
	}
	db, err := store.Open(t.Context(), before)
	Must(t, err)
	for _, status := range []string{"queued", "sent", "failed"} {
		Must(t, db.Write(t.Context(), store.Global, func(tx *store.Tx) error {
			return tx.Insert("outbox", store.Values{
				"id": store.NewID(), "kind": "greeting", "status": status, "attempts": 1,
				"content":    strings.ReplaceAll(releasedContent, "NAME", status),
				"created_at": tx.Stamp(), "due_at": tx.Stamp(), "expires_at": store.At(tx.Now.Add(time.Hour)),
			})
		}))
	}
	Must(t, db.Close())

	box := NewMailbox(t)
	StartOn(t, place).RunJobs() // With mail off, it waits.
	Equal(t, box.One(StartOn(t, place, box.Connect)).To, "queued@example.org")
}

const releasedContent = `{"to":"NAME@example.org","subject":"Hello","body":"Hello"}`

// Our own migrations make River's tables. A release of River with a further migration needs one of ours.
func TestRiverExpectsTheSchemaThatWeMake(t *testing.T) {
	t.Parallel()
	names, err := fs.Glob(riversqlite.New(nil).GetMigrationFS(riverdriver.MigrationLineMain), "migration/main/*.up.sql")
	Must(t, err)
	Equal(t, len(names), 8)
}
