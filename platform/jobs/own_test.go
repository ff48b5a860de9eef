package jobs_test

import (
	"context"
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
	"steward/platform/audit"
	"steward/platform/module"
)

const verifications = "admin/audit/verifications"

func TestALongJobShowsItsProgressAndCanBeCancelled(t *testing.T) {
	t.Parallel()
	school, watched := NewTenant(t), counting
	var path string
	watched.Prepare = func(_ context.Context, _ []string, done *int) error {
		if *done == 2 {
			job := school.Owner.Get(path).OK()
			Equal(t, []any{job.String("status"), job.Int("done"), job.Int("total")}, []any{"running", 2, 4})
			Equal(t, school.Owner.Post(path+"/cancel", nil).OK().String("status"), "cancelled")
		}
		return nil
	}
	declare(t, school.Server, watched)
	path = "jobs/" + start(t, school, as(school.Owner), watched, "a", "b", "c", "d")
	Equal(t, school.Owner.Get(path).String("status"), "queued")
	school.RunJobs()
	Equal(t, marks(t, school), []string{"a", "b"})
	Equal(t, stored(t, school), []string{"cancelled -"})
	school.Owner.Post(path+"/cancel", nil).OK()

	id := start(t, school, as(school.Owner), watched, "e")
	school.RunJobs()
	Equal(t, school.Owner.Get("jobs/"+id).Int("result.marked"), 1)
	school.Owner.Post("jobs/"+id+"/cancel", nil).Refused(http.StatusConflict, "INVALID_STATE")
	Equal(t, school.Owner.IDs("jobs?status=succeeded"), []string{id})
}

func TestAMemberSeesOnlyTheirOwnLongJobs(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	declare(t, school.Server, marking, counting)
	role, _ := school.Role(Grant("audit", "all", "entries:READ"))
	member := school.Join(role)
	script, key := member.Key()
	otherScript, _ := member.Key()
	own, byKey := member.Create(verifications, nil), start(t, school, withKey(key), counting)
	queue(t, school, as(member), marking, "short")
	Equal(t, member.IDs("jobs"), []string{byKey, own})
	Equal(t, script.IDs("jobs"), []string{byKey})

	viewer := school.Owner.As(school.Owner.Post("admin/view-as", M{"memberId": member.MemberID}).OK().String("accessToken"))
	for _, stranger := range []*Client{school.Owner, otherScript, viewer, school.AddTenant("school").Owner} {
		Equal(t, len(stranger.IDs("jobs")), 0)
		stranger.Get("jobs/" + own).Is(http.StatusNotFound)
	}
	school.Owner.Post("jobs/"+own+"/cancel", nil).Is(http.StatusNotFound)
	script.Get("jobs/" + own).Is(http.StatusNotFound)
	viewer.Post(verifications, nil).Refused(http.StatusForbidden, "READ_ONLY")

	school.RunJobs()
	Equal(t, member.Get("jobs/"+own).Bool("result.intact"), true)
	school.Owner.Delete(member.Path() + "/roles/" + role).OK()
	Equal(t, member.Get("jobs/"+own).OK().At("result"), nil)
	member.Post(verifications, nil).Is(http.StatusForbidden)
}

func TestARepeatedRequestQueuesOneJobAndAMemberHasALimit(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	once := school.Owner.With("Idempotency-Key", "k")
	body := M{"head": school.Owner.Get("admin/audit/verify").String("head")}
	first := once.Create(verifications, body)
	Equal(t, once.Create(verifications, body), first)
	for range 9 {
		school.Owner.Create(verifications, nil)
	}
	school.Owner.Post(verifications, nil).Is(http.StatusConflict)
	school.Owner.Post("jobs/"+first+"/cancel", nil).OK()
	school.Owner.Create(verifications, nil)
}

func TestVerifyingInTheBackgroundAgreesWithTheRoute(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	early := school.Owner.Get("admin/audit/verify").String("head")
	student := school.Person("students", "Rossi")
	Must(t, school.Run(t.Context(), school.ID, asSystem, func(c *module.Context) error {
		filler := make([]audit.Event, 1200)
		for i := range filler {
			filler[i].Name = "test.filler"
		}
		return c.Audit(filler...)
	}))
	verdict := func(head string) *Reply {
		id := school.Owner.Create(verifications, M{"head": head})
		school.RunJobs()
		job := school.Owner.Get("jobs/" + id).OK()
		Equal(t, job.At("result"), school.Owner.Get("admin/audit/verify?head="+head).At(""))
		return job
	}
	Equal(t, verdict(early).Bool("result.intact"), true)
	Contains(t, verdict("abc").String("result.problem"), "not on the chain")

	// The missing values come in the first step, and what explains them in the last.
	Exec(t, Raw(t, school.Store), "UPDATE audit_entries SET changes = NULL WHERE record_id = '"+student+"'")
	Contains(t, verdict("").String("result.problem"), "without an erasure")
	school.Owner.Delete("students/" + student).OK()
	Equal(t, verdict("").Bool("result.intact"), true)
}
