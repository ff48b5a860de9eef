package backup_test

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	. "steward/cmd/steward/apptest"
	"steward/migrations"
	"steward/platform/files"
	"steward/platform/store"
	"steward/platform/store/backup"
)

// The schema of an imagined release, with what today's lacks: bytes, a table that refers to itself,
// and a new way to name a file.
const smallSchema = `CREATE TABLE tenants (id TEXT PRIMARY KEY, code TEXT);
CREATE TABLE accounts (id TEXT PRIMARY KEY, otp_secret TEXT NOT NULL);
CREATE TABLE loose_files (file_key TEXT PRIMARY KEY);
CREATE TABLE things (tenant_id TEXT NOT NULL REFERENCES tenants (id), id BIGINT NOT NULL, parent BIGINT, made_by TEXT, note TEXT,
	ratio DOUBLE PRECISION, flag BOOLEAN, raw BYTEA, PRIMARY KEY (tenant_id, id), FOREIGN KEY (tenant_id, parent) REFERENCES things (tenant_id, id));`

const smallTenant = "00000000-0000-7000-8000-000000000001"

func released(place store.Config, later ...string) store.Config {
	place.Migrations = func(dialect store.Dialect) (fs.FS, error) {
		sources := fstest.MapFS{}
		for i, text := range append([]string{smallSchema}, later...) {
			if dialect == store.SQLite {
				text = strings.ReplaceAll(text, "BYTEA", "BLOB")
			}
			sources[fmt.Sprintf("%05d_step.sql", i+1)] = &fstest.MapFile{Data: []byte("-- +goose Up\n" + text)}
		}
		return sources, nil
	}
	return place
}

func migrated(t *testing.T, place store.Config) store.Config {
	t.Helper()
	db, err := store.Open(t.Context(), place)
	Must(t, err)
	Must(t, db.Close())
	return place
}

// smallStore has one tenant with one thing, which names one upload.
func smallStore(t *testing.T, place store.Config, later ...string) store.Config {
	t.Helper()
	place = migrated(t, released(place, later...))
	raw, fileID := Raw(t, asAdmin(t, place)), store.NewID()
	Exec(t, raw, "INSERT INTO tenants VALUES ($1, 'small')", smallTenant)
	Exec(t, raw, "INSERT INTO things (tenant_id, id, note) VALUES ($1, 0, $2)", smallTenant, fileID)
	Must(t, files.InFolder(place.Dir).Put(t.Context(), files.KeyOf(smallTenant, smallTenant, fileID), strings.NewReader("upload")))
	return place
}

func TestTablesAndValuesThatNoListKnowsSurvive(t *testing.T) {
	t.Parallel()
	from, to := smallStore(t, NewStore(t)), released(UnprivilegedStore(t))
	raw := Raw(t, from)
	const insert = "INSERT INTO things (tenant_id, id, note, ratio, flag, raw) VALUES ($1, $2, $3, $4, $5, $6)"
	Exec(t, raw, insert, smallTenant, int64(math.MaxInt64), "\"\\\n\u2028 مرحبا 🙂", 1.0/3, true, []byte{0, 255})
	Exec(t, raw, insert, smallTenant, int64(math.MinInt64), "", math.SmallestNonzeroFloat64, false, []byte{7})
	if from.URL == "" {
		Exec(t, raw, insert, smallTenant, -1, "not UTF-8: \xff", nil, nil, nil)
	}
	// Each refers to the next, over several statements and parts of the archive.
	Exec(t, raw, `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 300)
		INSERT INTO things (tenant_id, id, parent, note) SELECT CAST($1 AS TEXT), i, nullif(i + 1, 301), CAST($2 AS TEXT) FROM n`, smallTenant, strings.Repeat("x", 5000))
	Must(t, restore(t, to, backUp(t, from, backup.Options{})))
	Equal(t, allRows(t, to), allRows(t, from))
	Equal(t, len(uploadsOf(t, to)), 1)
	if to.URL != "" {
		Equal(t, selected(t, to, "SELECT conname FROM pg_constraint WHERE conrelid = 'things'::regclass AND condeferrable"), nil)
	}
}

func TestAnUnknownColumnOfAnAccountDoesNotLeaveWithATenant(t *testing.T) {
	t.Parallel()
	from, to := smallStore(t, NewStore(t)), released(NewStore(t))
	Exec(t, Raw(t, from), "INSERT INTO accounts VALUES ('ada', 'secret'), ('stranger', 'secret'); UPDATE things SET made_by = 'ada'")
	Must(t, restore(t, to, backUp(t, from, backup.Options{Tenant: "small"})))
	Equal(t, selected(t, to, "SELECT id, length(otp_secret) FROM accounts"), []string{"ada 0"})
}

func TestRowsThatCannotBeReadFailTheBackup(t *testing.T) {
	t.Parallel()
	check := func(place store.Config, options backup.Options, says string) {
		folder := t.TempDir()
		_, err := backup.Create(t.Context(), place, files.InFolder(place.Dir), filepath.Join(folder, "archive"), options)
		Contains(t, fmt.Sprint(err), says)
		Equal(t, filesUnder(t, folder), nil)
	}
	check(smallStore(t, NewStore(t), "CREATE TABLE strays (tenant_id TEXT); INSERT INTO strays VALUES ('nobody');"), backup.Options{}, "strays has 1 rows but 0")
	check(smallStore(t, NewStore(t), "CREATE TABLE odd (amount NUMERIC);"), backup.Options{}, "odd.amount")
	t.Run("behind a policy", func(t *testing.T) {
		needPostgres(t)
		hiding := smallStore(t, UnprivilegedStore(t), `ALTER TABLE things ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
			CREATE POLICY own ON things USING (tenant_id = current_setting('steward.tenant', true));
			CREATE POLICY hide ON things AS RESTRICTIVE USING (id > 0);`)
		check(hiding, backup.Options{}, "things has 1 rows but 0")
		check(hiding, backup.Options{Tenant: "small"}, "things has 1 rows but 0")
	})
}

func TestAnArchiveGoesForwardInTimeButNotBack(t *testing.T) {
	t.Parallel()
	const step = "ALTER TABLE things ADD COLUMN size BIGINT; UPDATE things SET size = length(note); ALTER TABLE things DROP COLUMN note;"
	old := smallStore(t, NewStore(t))
	// The new release takes the backup, and must not migrate the store for that.
	path := backUp(t, released(old, step), backup.Options{})
	Equal(t, selected(t, old, "SELECT max(version_id) FROM goose_db_version"), []string{"1"})

	to := NewStore(t)
	Contains(t, fmt.Sprint(restore(t, released(to, step, "INSERT INTO tenants SELECT * FROM tenants;"), path)), "migrate the store")
	Equal(t, allRows(t, to), nil)
	Equal(t, uploadsOf(t, to), nil)

	to = migrated(t, released(to, step))
	Must(t, restore(t, to, path))
	Equal(t, selected(t, to, "SELECT size FROM things"), []string{"36"})

	back := released(sqliteStore(t))
	Contains(t, fmt.Sprint(restore(t, back, backUp(t, to, backup.Options{}))), "newer release", "upgrade Steward")
	Equal(t, filesUnder(t, back.Dir), nil)
}

func TestAnArchiveOfTheFirstFormatFillsAStoreOfTheLatest(t *testing.T) {
	t.Parallel()
	first := sqliteStore(t)
	first.Migrations = func(dialect store.Dialect) (fs.FS, error) {
		all, err := migrations.For(dialect)
		Must(t, err)
		text, err := fs.ReadFile(all, "00001_accounts.sql")
		return fstest.MapFS{"00001_accounts.sql": {Data: text}}, err
	}
	Exec(t, Raw(t, migrated(t, first)), "INSERT INTO signing_keys VALUES ('old', 1, $1, '2026-01-01T00:00:00.000000Z', NULL)", strings.Repeat("A", 43))
	to := migrated(t, UnprivilegedStore(t))
	Must(t, restore(t, to, backUp(t, first, backup.Options{})))
	school := StartOn(t, to).AddTenant("school")
	Equal(t, school.Anonymous().Get("/.well-known/jwks.json").Strings("keys.*.kid"), []string{"old"})
	school.Person("students", "Rossi")
}

// resealed gives entries the digest that docs/backup.md describes.
func resealed(entries []tarEntry) []tarEntry {
	digest, last := sha256.New(), len(entries)-1
	for _, entry := range entries[:last] {
		_, _ = fmt.Fprintf(digest, "%s %d\n%s", entry.name, len(entry.content), entry.content)
	}
	return append(entries[:last:last], tarEntry{"sha256", fmt.Sprintf("%x", digest.Sum(nil))})
}

func TestADamagedArchiveChangesNothing(t *testing.T) {
	t.Parallel()
	path, to := backUp(t, smallStore(t, sqliteStore(t)), backup.Options{}), released(sqliteStore(t))
	adminTx, entries := contentOf(t, path), unpack(t, path)
	Equal(t, resealed(entries)[len(entries)-1].content, entries[len(entries)-1].content)
	refused := func(what, path string) {
		if err := restore(t, to, path); !errors.Is(err, backup.ErrDamaged) {
			t.Errorf("%s: %v", what, err)
		}
	}
	const gzipHeader = 10
	for at := len(adminTx) - 1; at >= 0; at -= 7 {
		refused(fmt.Sprint("cut at ", at), saved(t, adminTx[:at]))
		flipped := slices.Clone(adminTx)
		flipped[at] ^= 0xff
		// The header of gzip holds a time and a system that nothing reads.
		if at >= gzipHeader && restore(t, to, saved(t, flipped)) == nil {
			t.Fatalf("restored with byte %d of %d flipped", at, len(adminTx))
		}
	}
	refused("with more behind it", saved(t, append(slices.Clone(adminTx), "and more behind it"...)))
	for i, entry := range entries {
		refused("without "+entry.name, pack(t, slices.Delete(slices.Clone(entries), i, i+1)))
		edited := slices.Clone(entries)
		edited[i].content += " "
		refused("with an edit of "+entry.name, pack(t, edited))
	}
	refused("with a path of its own", pack(t, resealed(slices.Insert(slices.Clone(entries), 1, tarEntry{"uploads/../../escaped", "x"}))))

	entries[0].content = strings.Replace(entries[0].content, `"format": 1`, `"format": 2`, 1)
	Contains(t, fmt.Sprint(restore(t, to, pack(t, resealed(entries)))), "newer release")
	Equal(t, filesUnder(t, to.Dir), nil)
}
