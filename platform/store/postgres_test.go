package store_test

import (
	"crypto/rand"
	"net/url"
	"strings"
	"testing"

	"steward/cmd/steward/app"
	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

func needPostgres(t *testing.T) {
	t.Helper()
	if PostgresURL() == "" {
		t.Skip("needs PostgreSQL: set STEWARD_TEST_DATABASE_URL, as .ci/run does")
	}
}

// ownPolicies picks the schema first: printing a policy locks its tables, and those of another test may be being dropped.
const ownPolicies = `WITH own AS MATERIALIZED (
	SELECT relname, relrowsecurity, relforcerowsecurity, polcmd, pg_get_expr(polqual, c.oid) AS qual, pg_get_expr(polwithcheck, c.oid) AS with_check
	FROM pg_class c JOIN pg_policy ON polrelid = c.oid WHERE relnamespace = current_schema()::regnamespace) `

func TestEveryTenantTableHasItsForcedPolicy(t *testing.T) {
	t.Parallel()
	needPostgres(t)
	server := Start(t)
	protected := lines(t, Raw(t, server.Store), ownPolicies+`SELECT relname FROM own WHERE relrowsecurity AND relforcerowsecurity AND polcmd = '*'
		AND qual = '(tenant_id = current_setting(''steward.tenant''::text, true))' AND with_check = qual`)
	SameSet(t, protected, describe(t, server.Store).tenantTables()...)
	// Permissive policies add up, so any other could open a table.
	others := lines(t, Raw(t, server.Store), `SELECT tablename || ' ' || policyname || ' ' || cmd FROM pg_policies
		WHERE schemaname = current_schema() AND permissive = 'PERMISSIVE' AND policyname <> 'tenant_isolation'`)
	SameSet(t, others, "members own_memberships SELECT")
}

// startAsOwner connects as a new user who owns the tables, and has only these attributes.
func startAsOwner(t *testing.T, attributes string) *Server {
	t.Helper()
	admin, user, password := Raw(t, store.Config{URL: PostgresURL()}), "owner_"+strings.ToLower(rand.Text()), rand.Text()
	Exec(t, admin, "CREATE ROLE "+user+" LOGIN PASSWORD '"+password+"' "+attributes)
	ownRole := store.RestrictedRole + "_" + lines(t, admin, "SELECT '"+user+"'::regrole::oid::text")[0]
	t.Cleanup(func() { Exec(t, admin, "DROP ROLE IF EXISTS "+ownRole+", "+user) })
	place := NewStore(t)
	address, err := url.Parse(place.URL)
	Must(t, err)
	Exec(t, admin, "ALTER SCHEMA "+address.Query().Get("search_path")+" OWNER TO "+user)
	address.User = url.UserPassword(user, password)
	place.URL = address.String()
	return StartOn(t, place)
}

func TestRawSQLCannotCrossTenants(t *testing.T) {
	t.Parallel()
	needPostgres(t)
	t.Run("as the URL's user", func(t *testing.T) { checkPolicies(t, Start(t)) })
	t.Run("as a plain owner", func(t *testing.T) { checkPolicies(t, startAsOwner(t, "")) })
}

// .ci/operations also runs this alone on a new server of version 16 or later. There the first owner
// makes the restricted role, and the second finds one that they may not use.
func TestTheOwnersThatManagedServicesGive(t *testing.T) {
	t.Parallel()
	needPostgres(t)
	for range 2 {
		server := startAsOwner(t, "CREATEROLE CREATEDB BYPASSRLS")
		checkPolicies(t, server)
		server.SecondNode().AddTenant("school").Owner.Get("students").OK()
	}
}

func checkPolicies(t *testing.T, server *Server) {
	t.Helper()
	victim, other := server.AddTenant("school"), server.AddTenant("school")
	student := victim.Person("students", "Rossi")
	victim.Teacher([]string{student})
	victim.Guardian([]string{student}, nil)
	run := func(tenantID, statement string) (rows int64, err error) {
		err = server.DB.Write(t.Context(), tenantID, func(tx *store.Tx) error {
			rows, err = tx.Unchecked(statement, victim.ID)
			return err
		})
		return rows, err
	}
	own, err := run(victim.ID, "SELECT FROM students WHERE tenant_id = $1")
	Must(t, err)
	Equal(t, own, 1)
	const insert = "INSERT INTO rooms (tenant_id, id, version, created_at, updated_at, name, name_key) VALUES ($1, 'r', 1, '', '', '', '')"
	// Global comes after the victim's own transactions, on connections that they have used.
	for _, tenantID := range []string{store.Global, other.ID} {
		for _, table := range describe(t, server.Store).tenantTables() {
			for _, statement := range []string{"SELECT FROM " + table, "UPDATE " + table + " SET tenant_id = tenant_id", "DELETE FROM " + table} {
				if rows, err := run(tenantID, statement+" WHERE tenant_id = $1"); rows != 0 || err != nil {
					t.Errorf("bound to %q, %s: %d rows, %v", tenantID, statement, rows, err)
				}
			}
		}
		if _, err := run(tenantID, insert); err == nil || !strings.Contains(err.Error(), "row-level security") {
			t.Errorf("bound to %q, an insert gave %v", tenantID, err)
		}
	}
	_, err = run(victim.ID, insert)
	Must(t, err)
}

func TestTheServerRecoversFromLostConnections(t *testing.T) {
	t.Parallel()
	needPostgres(t)
	name := Unique("node")
	school := Start(t, func(config *app.Config) { config.Store.URL += "&application_name=" + name }).AddTenant("school")
	school.Owner.Get("students").OK()
	ended := lines(t, Raw(t, school.Store), "SELECT pg_terminate_backend(pid, 5000)::text FROM pg_stat_activity WHERE application_name = '"+name+"'")
	Contains(t, strings.Join(ended, " "), "true")
	school.Owner.Get("students").OK()
}

func TestABadURLIsRefusedWithoutQuotingIt(t *testing.T) {
	t.Parallel()
	for _, address := range []string{"mysql://user:hunter2@127.0.0.1/db", "postgres://user:hunter2@127.0.0.1:port/db"} {
		_, err := store.Open(t.Context(), store.Config{URL: address})
		Contains(t, err.Error(), "postgres://")
		Lacks(t, err.Error(), "hunter2")
	}
}
