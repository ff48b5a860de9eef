package promises

import (
	"encoding/json"
	"mime"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/migrations"
	"steward/platform/files"
	"steward/platform/store"
	"steward/platform/store/backup"
)

func TestAReleasedStoreOpensWhole(t *testing.T) {
	t.Parallel()
	if PostgresURL() != "" {
		t.Skip("the store is a SQLite file; its backup is restored on PostgreSQL")
	}
	for _, folder := range releases(t) {
		place := store.Config{Dir: t.TempDir(), Migrations: migrations.For}
		database := unzipped(t, filepath.Join(folder, storeFile))
		Must(t, os.WriteFile(filepath.Join(place.Dir, store.SQLiteFile), database, 0o600))
		Must(t, os.CopyFS(filepath.Join(place.Dir, uploadsDir), os.DirFS(filepath.Join(folder, uploadsDir))))
		checkUpgraded(t, folder, place)
	}
}

// A restore builds the release's schema, loads its rows and then migrates, as an upgrade in place does.
func TestAReleasedBackupRestoresWhole(t *testing.T) {
	t.Parallel()
	for _, folder := range releases(t) {
		place := UnprivilegedStore(t)
		_, err := backup.Restore(t.Context(), place, files.InFolder(place.Dir), filepath.Join(folder, backupFile))
		Must(t, err)
		checkUpgraded(t, folder, place)
	}
}

func checkUpgraded(t *testing.T, folder string, place store.Config) {
	t.Helper()
	var kept recording
	Must(t, json.Unmarshal(unzipped(t, filepath.Join(folder, answersFile)), &kept))
	server := StartAt(t, place, kept.At, func(config *app.Config) { config.PublicURL = publicURL })
	for _, reader := range kept.Readers {
		if differences := reader.askAgain(t, server); len(differences) > 0 {
			t.Errorf("%s, %s in %s: %d differences, such as\n%s", folder, reader.Email, reader.Tenant,
				len(differences), strings.Join(differences[:min(len(differences), 10)], "\n"))
		}
	}

	session := server.Anonymous().Post("auth/refresh", M{"refreshToken": kept.RefreshToken}).OK()
	admin := server.Anonymous().As(session.String("accessToken")).At(kept.SchoolID)
	Equal(t, admin.Get("admin/audit/verify").OK().Bool("intact"), true)
	for _, typed := range []string{persianName, "كريمي", "09125550143"} {
		found := admin.As(kept.APIKey).Get("students?q=" + url.QueryEscape(typed)).OK()
		Equal(t, found.Strings("data.*.anagraphic.lastName"), []string{persianName})
	}
	checkFiles(t, kept, admin)
	server.Accept(kept.InviteToken).OK()
	nurse := server.Login("late@example.org", kept.SchoolID)
	SameSet(t, nurse.Get("students").OK().Groups("data.0"), "anagraphic", "sensitive")
}

func (r reader) askAgain(t *testing.T, server *Server) (differences []string) {
	t.Helper()
	client := server.Login(r.Email, r.TenantID)
	for _, old := range r.Answers {
		reply := client.Get(old.Path)
		kind, _, _ := mime.ParseMediaType(reply.Header.Get("Content-Type"))
		now := bodyOf(t, reply.Status, kind, reply.Text)
		found := lost(old.Path, M{"status": old.Status, "body": old.Body}, M{"status": reply.Status, "body": now})
		if old.Path == "permissions" {
			// Here a new key is new access.
			found = append(found, lost(old.Path+" (reversed)", now, old.Body)...)
		}
		differences = append(differences, slices.DeleteFunc(found, isCorrection)...)
	}
	return differences
}
