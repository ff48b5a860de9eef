package backup_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/modules"
	"steward/platform/files"
	"steward/platform/module/manifest"
	"steward/platform/store"
	"steward/platform/store/backup"
	"steward/seed"
)

// uploadOneOfEach returns where each kind of upload downloads, and what it holds.
func uploadOneOfEach(tenant *Tenant) map[string]string {
	owner, picture := tenant.Owner, "\x89PNG\r\n\x1a\n"+tenant.Code
	student, project := "students/"+tenant.Person("students", "Rossi"), "projects/"+owner.Create("projects", M{"details": M{"name": "Well"}})
	expense := project + "/expenses/" + owner.Create(project+"/expenses", M{"description": "Pipes", "amount": "10.10", "currency": "EUR", "spentOn": "2026-03-02"})
	owner.Upload("PUT", student+"/photo", "a.png", picture).OK()
	owner.Upload("PUT", expense+"/receipt", "b.txt", "receipt").OK()
	downloads := map[string]string{student + "/photo": picture, expense + "/receipt": "receipt"}
	for _, record := range []string{student, project} {
		downloads[record+"/documents/"+owner.Upload("POST", record+"/documents", "شهادة.txt", record).OK().String("id")+"/content"] = record
	}
	return downloads
}

func checkWorks(t *testing.T, owner *Client, downloads map[string]string) {
	t.Helper()
	for path, content := range downloads {
		Equal(t, owner.Get(path).OK().Text, content)
	}
	owner.Create("rooms", M{"configuration": M{"name": "After"}})
	Equal(t, owner.Get("admin/audit/verify").OK().Bool("intact"), true)
}

// With PostgreSQL this moves from SQLite to a plain owner's store and back.
func TestEverythingSurvivesTwoMoves(t *testing.T) {
	t.Parallel()
	server := StartOn(t, sqliteStore(t))
	_, err := seed.Demo(t.Context(), server.Env, 10, Password)
	Must(t, err)
	tenant := server.AddTenant("complete")
	downloads, want := uploadOneOfEach(tenant), allRows(t, server.Store)
	for _, table := range []string{"signing_keys", "sessions", "audit_entries", "project_expenses", "project_documents", "donations", "marks"} {
		Equal(t, len(want[table]) > 0, true)
	}

	from, places := server.Store, []store.Config{UnprivilegedStore(t), sqliteStore(t)}
	for _, to := range places {
		path := backUp(t, from, backup.Options{})
		Must(t, restore(t, to, path))
		Equal(t, allRows(t, to), want)
		Equal(t, uploadsOf(t, to), uploadsOf(t, server.Store))
		from = to
	}
	for _, place := range places {
		checkWorks(t, tenant.Owner.On(StartOn(t, place)), downloads)
	}
}

func TestOneTenantLeavesWithNothingOfOthers(t *testing.T) {
	t.Parallel()
	server := StartOn(t, UnprivilegedStore(t))
	leaving, staying := server.AddTenant("complete"), server.AddTenant("complete")
	downloads := uploadOneOfEach(leaving)
	uploadOneOfEach(staying)
	former := leaving.Join("admin")
	former.Create("rooms", M{"configuration": M{"name": "Made by someone who has left"}})
	leaving.Owner.Delete(former.Path()).OK()
	_, err := seed.Operator(t.Context(), server.Env, leaving.Owner.Email, Password)
	Must(t, err)
	leaving.Named("rooms", staying.Owner.UserID)

	script, _ := leaving.Owner.Key()
	invite := leaving.Owner.Invite(M{}).OK()

	path := backUp(t, server.Store, backup.Options{Tenant: leaving.Code})
	secrets := selected(t, server.Store, "SELECT password_hash FROM accounts UNION SELECT seed FROM signing_keys UNION SELECT token_hash FROM refresh_tokens UNION SELECT token_hash FROM api_keys UNION SELECT token_hash FROM invites")
	Lacks(t, fmt.Sprint(unpack(t, path)), append(secrets, staying.ID, staying.Code, staying.Owner.Email)...)
	Exec(t, Raw(t, asAdmin(t, server.Store)), "UPDATE api_keys SET token_hash = NULL")

	to := sqliteStore(t)
	Must(t, restore(t, to, path))
	leaving.Anonymous().Post("invites/inspect", M{"token": invite.String("token")}).OK()
	for _, row := range selected(t, to, "SELECT id, token_hash FROM invites") {
		id, hash, _ := strings.Cut(row, " ")
		Exec(t, Raw(t, asAdmin(t, server.Store)), "UPDATE invites SET token_hash = $1 WHERE id = $2", hash, id)
	}
	got := allRows(t, to)
	SameSet(t, selected(t, to, "SELECT email, password_hash, is_platform_admin FROM accounts"), leaving.Owner.Email+" <nil> 0", former.Email+" <nil> 0")
	delete(got, "accounts")
	want := map[string][]string{}
	for table, rows := range allRows(t, server.Store) {
		if rows = slices.DeleteFunc(rows, func(row string) bool { return !strings.HasPrefix(row, leaving.ID+" ") }); len(rows) > 0 {
			want[table] = rows
		}
	}
	Equal(t, got, want)

	moved := StartOn(t, to)
	leaving.Owner.On(moved).Get("students").Refused(401, "UNAUTHENTICATED")
	script.On(moved).Get("students").Refused(401, "UNAUTHENTICATED")
	Exec(t, Raw(t, to), "UPDATE accounts SET password_hash = $1", selected(t, server.Store, "SELECT password_hash FROM accounts")[0])
	owner := moved.Login(leaving.Owner.Email, leaving.ID)
	checkWorks(t, owner, downloads)
	moved.Accept(invite.String("token")).Refused(400, "INVITE_INVALID")
	moved.Accept(owner.Post("admin/invites/"+invite.String("id")+"/resend", nil).OK().String("token")).OK()

	_, err = backup.Create(t.Context(), server.Store, files.InFolder(server.Store.Dir), path, backup.Options{Tenant: "nobody"})
	Contains(t, fmt.Sprint(err), `no tenant "nobody"`)
}

// meddled is storage on which something happens just before each listing, when the snapshot is open.
type meddled struct {
	files.Storage
	meddle func()
}

func (m meddled) List(ctx context.Context, tenantID string, visit func(files.Key)) error {
	m.meddle()
	return m.Storage.List(ctx, tenantID, visit)
}

func TestABackupIsOneSnapshotOfAServerInUse(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := school.Person("students", "Rossi")
	documents, disk, path := "students/"+student+"/documents", files.InFolder(school.Store.Dir), filepath.Join(t.TempDir(), "archive")
	upload := func() string { return school.Owner.Upload("POST", documents, "a.txt", "text").OK().String("id") }
	backUpWhile := func(meddle func()) (backup.Contents, string) {
		contents, err := backup.Create(t.Context(), school.Store, meddled{disk, meddle}, path, backup.Options{})
		Must(t, err)
		return contents, fmt.Sprint(unpack(t, path))
	}
	ids, late := []string{upload(), upload(), upload(), upload()}, ""

	contents, text := backUpWhile(func() { late = upload() })
	Equal(t, contents.Uploads, 4)
	Lacks(t, text, late)

	// One deletion is overcome by a new snapshot.
	contents, text = backUpWhile(func() { school.Owner.Delete(documents + "/" + late) })
	Equal(t, contents.Summary, backup.Summary{Tenants: 1, Rows: contents.Rows, Uploads: 4})
	Lacks(t, text, student+"/"+late)

	// One in every snapshot is owned up to.
	left := ids
	contents, _ = backUpWhile(func() { school.Owner.Delete(documents + "/" + left[0]).OK(); left = left[1:] })
	Equal(t, contents.Summary, backup.Summary{Tenants: 1, Rows: contents.Rows, Uploads: 2, Deleted: []files.Key{files.KeyOf(school.ID, student, ids[1])}})
}

func TestALostUploadFailsTheBackupUnlessAllowed(t *testing.T) {
	t.Parallel()
	tenant := NewTenant(t)
	uploadOneOfEach(tenant)
	path := backUp(t, tenant.Store, backup.Options{})
	good, elsewhere := contentOf(t, path), files.InFolder(t.TempDir())

	_, err := backup.Create(t.Context(), tenant.Store, elsewhere, path, backup.Options{})
	Equal(t, errors.Is(err, backup.ErrUploadLost), true)
	Equal(t, contentOf(t, path), good)
	Equal(t, filesUnder(t, filepath.Dir(path)), []string{"archive"})

	contents, err := backup.Create(t.Context(), tenant.Store, elsewhere, path, backup.Options{AllowLostUploads: true, Files: manifest.FilesOf(modules.All)})
	Must(t, err)
	Equal(t, fmt.Sprint(contents.Lost), fmt.Sprint(uploadsOf(t, tenant.Store)))
	Equal(t, len(contents.Lost), 4)
}

// failing is storage that has room for some files only.
type failing struct {
	files.Blobs
	room *int
}

func (f failing) Put(ctx context.Context, key files.Key, content io.Reader) error {
	if *f.room--; *f.room < 0 {
		return errors.New("disk full")
	}
	return f.Blobs.Put(ctx, key, content)
}

func TestARestoreNeedsAnEmptyStoreAndLeavesOneIfItFails(t *testing.T) {
	t.Parallel()
	tenant := NewTenant(t)
	downloads := uploadOneOfEach(tenant)
	path, full := backUp(t, tenant.Store, backup.Options{}), allRows(t, tenant.Store)
	Equal(t, errors.Is(restore(t, tenant.Store, path), store.ErrNotEmpty), true)
	Equal(t, allRows(t, tenant.Store), full)
	Equal(t, len(uploadsOf(t, tenant.Store)), 4)

	to := Start(t).Store
	empty, disk, present := allRows(t, to), files.InFolder(to.Dir), uploadsOf(t, tenant.Store)[0]
	Equal(t, len(empty["signing_keys"]), 1)
	Must(t, disk.Put(t.Context(), files.Key(present), strings.NewReader("other content")))
	Contains(t, fmt.Sprint(restore(t, to, path)), present, "other content")

	// A file that was there before, as when only the database moves, is neither written nor removed.
	Must(t, os.WriteFile(filepath.Join(string(disk), present), contentOf(t, filepath.Join(tenant.Store.Dir, "uploads", present)), 0o600))
	_, err := backup.Restore(t.Context(), to, failing{disk, new(2)}, path)
	Contains(t, fmt.Sprint(err), "disk full")
	Equal(t, allRows(t, to), empty)
	Equal(t, uploadsOf(t, to), []string{present})

	Must(t, restore(t, to, path))
	Equal(t, allRows(t, to), full)
	checkWorks(t, tenant.Owner.On(StartOn(t, to)), downloads)
}

func TestABackupCreatesNoStoreAndReplacesOnlyABackup(t *testing.T) {
	t.Parallel()
	place := NewStore(t)
	_, err := backup.Create(t.Context(), place, files.InFolder(place.Dir), filepath.Join(place.Dir, "archive"), backup.Options{})
	Equal(t, errors.Is(err, store.ErrNoStore), true)
	Equal(t, filesUnder(t, place.Dir), nil)

	precious := saved(t, []byte("precious"))
	_, err = backup.Create(t.Context(), place, files.InFolder(place.Dir), precious, backup.Options{})
	Contains(t, fmt.Sprint(err), "will not be replaced")
	Equal(t, string(contentOf(t, precious)), "precious")
}
