package jobs_test

import (
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/access"
	"steward/platform/audit"
	"steward/platform/httpapi/admin"
	"steward/platform/jobs"
	"steward/platform/module"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

var (
	asSystem   = module.AsSystem("a test acts for nobody")
	readsTrail = admin.Audit.ToRead("entries")
)

// mark is the effect of the jobs in these tests: an entry on the trail, which names the actor.
func mark(c *module.Context, word string) error {
	return c.Audit(audit.Event{Name: "test.marked", Entity: word})
}

var marking = jobs.Job[string]{Name: "test.mark", Run: mark}

// counting marks each of its words in a step of its own.
var counting = jobs.Long[[]string, int]{Name: "test.count", Need: readsTrail, Step: markNext}

func markNext(c *module.Context, words []string, done *int) (jobs.Progress, error) {
	if *done == len(words) {
		return jobs.Finished(M{"marked": *done}), nil
	}
	err := mark(c, words[*done])
	*done++
	return jobs.Progress{Done: int64(*done), Total: int64(len(words))}, err
}

func declare(t *testing.T, s *Server, declared ...jobs.AnyJob) {
	t.Helper()
	Must(t, s.Jobs.Declare(jobs.Declarations{Module: access.AdminModule, Jobs: declared}))
}

func as(member *Client) module.Actor { return module.AsMember(member.MemberID, "") }

func withKey(id string) module.Actor {
	return func(c *module.Context) (err error) {
		c.Caller, err = c.Services.Tenancy.CallerOfKey(c.Tx, id)
		return err
	}
}

func queue(t *testing.T, in *Tenant, actor module.Actor, job jobs.Job[string], word string, options ...jobs.Option) {
	t.Helper()
	Must(t, in.Run(t.Context(), in.ID, actor, func(c *module.Context) error { return job.Queue(c, word, options...) }))
}

func start(t *testing.T, in *Tenant, actor module.Actor, job jobs.Long[[]string, int], words ...string) (id string) {
	t.Helper()
	Must(t, in.Run(t.Context(), in.ID, actor, func(c *module.Context) (err error) {
		id, err = job.Queue(c, words)
		return err
	}))
	return id
}

func column(t *testing.T, in *Tenant, query string) (found []string) {
	t.Helper()
	Must(t, in.DB.Read(t.Context(), in.ID, func(tx *store.Tx) (err error) {
		found, err = store.Column[string](tx, sqlpart.New(query))
		return err
	}))
	return found
}

func marks(t *testing.T, in *Tenant) []string {
	t.Helper()
	return column(t, in, "SELECT entity FROM {audit_entries} e WHERE event = 'test.marked' ORDER BY seq")
}

// stored describes each job that the tenant keeps.
func stored(t *testing.T, in *Tenant) []string {
	t.Helper()
	return column(t, in, `SELECT status || ' ' || coalesce(failure, '-') || CASE WHEN args IS NULL THEN '' ELSE ' with args' END
		FROM {jobs} j ORDER BY id`)
}

// on is the same tenant on another server.
func on(server *Server, tenant *Tenant) *Tenant {
	return &Tenant{Server: server, ID: tenant.ID, Code: tenant.Code, Owner: tenant.Owner.On(server)}
}
