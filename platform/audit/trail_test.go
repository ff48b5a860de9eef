package audit_test

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/audit"
)

func events(reader *Client, query string) []string {
	return reader.Get("admin/audit?limit=200&" + query).OK().Strings("data.*.event")
}

func TestEveryChangeOfAccessIsOnTheTrail(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	owner, student := school.Owner, school.Person("students", "Rossi")
	key, role := school.Role()
	member := school.Join()
	path, invite := member.Path(), "admin/invites/"+owner.Invite(nil).String("id")
	for _, tail := range []string{"/roles/" + key, "/assignments/students/" + student, "/records/students/" + student} {
		owner.Put(path+tail, nil).OK()
		owner.Delete(path + tail).OK()
	}
	for _, reply := range []*Reply{
		owner.Put(path+"/overrides/students.export", M{"effect": "revoke"}), owner.Delete(path + "/overrides/students.export"),
		owner.Patch(path, M{"tenantRole": "MANAGER"}), owner.Patch(path, M{"tenantRole": "MANAGER"}), owner.Patch(role, M{"label": "Renamed"}), owner.Delete(role),
		owner.Post(invite+"/resend", nil), owner.Delete(invite), owner.Put("admin/add-ons/crm", nil), owner.Patch("admin/tenant", M{"nameEn": "X"}),
		member.Post("auth/logout", nil), owner.Delete(path),
	} {
		reply.OK()
	}
	SameSet(t, events(owner, ""), strings.Fields(`tenant.created member.added auth.signed_in students.created access.sensitive_read role.created
		invite.created member.added invite.accepted auth.signed_in invite.created member.role_given member.role_taken member.assigned member.unassigned
		member.linked member.unlinked member.override_set member.override_removed member.updated role.updated role.deleted invite.resent
		invite.withdrawn tenant.entitlements_changed tenant.settings_changed auth.signed_out member.removed`)...)

	promotion := "admin/audit?event=member.updated"
	Equal(t, owner.Get(promotion).At("data.0.changes"), any(M{"tenantRole": M{"from": "USER", "to": "MANAGER"}}))
	seenByAuditor := school.Join("auditor").Get(promotion).OK()
	Equal(t, []any{seenByAuditor.At("data.0.actorId"), seenByAuditor.At("data.0.changes")}, []any{owner.UserID, M{}})
}

func TestReadsOfSensitiveScopesAreRecorded(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	first, second := school.Person("students", "A", M{"sensitive": M{"medicalProblems": "asthma"}}), school.Person("students", "B")
	third := school.Person("students", "C")
	nurse := school.Join("staff")
	reads := func(more string) *Reply {
		return school.Owner.Get("admin/audit?event=access.sensitive_read&actorId=" + nurse.UserID + more).OK()
	}
	nurse.Get("students").OK()
	Equal(t, reads("").Int("meta.total"), 0)

	school.Owner.Put(nurse.Path()+"/overrides/students.sensitive.read", M{"effect": "grant", "reach": "assigned"}).OK()
	for _, id := range []string{first, second} {
		school.Owner.Put(nurse.Path()+"/assignments/students/"+id, nil).OK()
	}
	statements := school.Statements(func() {
		for _, path := range []string{"students", "students?sort=-id", "students/" + second, "students/" + third, "students/" + first + "/history"} {
			nurse.Get(path).OK()
		}
	})
	Lacks(t, strings.Join(statements, "\n"), "INSERT")
	Equal(t, reads("").Strings("data.*.recordId"), []string{first, second, "<nil>", "<nil>"})
	Equal(t, reads("").Strings("data.3.recordIds"), []string{first, second})
	Equal(t, []int{reads("&recordId=" + first).Int("meta.total"), reads("&recordId=" + third).Int("meta.total")}, []int{3, 0})

	// A total answers a question although the page shows nobody.
	Equal(t, nurse.Get("students?page=2&filter[sensitive.medicalProblems][contains]=asthma").Int("meta.total"), 1)
	Equal(t, reads("").At("data.0.details"), any(M{"kind": "list", "fields": []any{"sensitive.medicalProblems"}}))
}

func TestWaitingEntriesSurviveAFailedFlushAndAreBounded(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	path := "students/" + school.Person("students", "Rossi")
	Must(t, school.Recorder.Later(t.Context(), school.ID, slices.Repeat([]audit.Event{{Name: "test.read"}}, 5000)...))
	school.Observe(func(statement string) error {
		if strings.HasPrefix(statement, "INSERT") {
			return errors.New("disk full")
		}
		return nil
	}, func() {
		// What cannot be recorded is not shown.
		school.Owner.Get(path).Refused(http.StatusServiceUnavailable, "ACCESS_UNAVAILABLE")
		school.Owner.Get("rooms").OK()
	})
	school.Owner.Get(path).OK()
	Equal(t, school.Owner.Get("admin/audit?event=test.read").Int("meta.total"), 5000)
}

func TestAFloodOfRefusalsIsCappedAndRaisesOneAlert(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	prober, second := school.Join("staff"), school.SecondNode()
	probe := func(node *Server, times int) {
		for range times {
			prober.Get("permissions") // Keeps the token fresh.
			prober.On(node).Get("teachers").Refused(http.StatusForbidden, "INSUFFICIENT_SCOPE")
		}
		Must(t, node.Recorder.FlushAll(t.Context()))
	}
	probe(school.Server, 9)
	Equal(t, school.Owner.IDs("admin/alerts"), nil)
	probe(second, 1)
	Equal(t, school.Owner.Get("admin/alerts").Strings("data.*.actorId"), []string{prober.UserID})
	probe(school.Server, 120)
	probe(second, 20)
	refusals := school.Owner.Get("admin/audit?event=access.refused")
	Equal(t, refusals.Int("meta.total"), 50)
	Equal(t, refusals.At("data.0.details"), any(M{"code": "INSUFFICIENT_SCOPE", "route": "GET /api/v1/teachers"}))
	Equal(t, len(events(school.Owner, "event=audit.failures_capped")), 1)
	Equal(t, len(school.Owner.IDs("admin/alerts")), 1)

	school.Advance(10 * time.Minute)
	probe(school.Server, 1)
	Equal(t, school.Owner.Get("admin/audit?event=access.refused").Int("meta.total"), 51)
}

func TestFailedInvitesAndSignInsRaiseAlerts(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	invite := school.Owner.Invite(nil)
	school.Anonymous().Post("invites/accept", M{"token": invite.String("token")}).Is(http.StatusBadRequest)
	Equal(t, school.Owner.IDs("admin/alerts"), nil)
	school.Owner.Delete("admin/invites/" + invite.String("id")).OK()
	for range 10 {
		school.Accept(invite.String("token")).Is(http.StatusBadRequest)
		school.Anonymous().Post("auth/login", M{"email": school.Owner.Email, "password": "wrong password"}).Is(http.StatusUnauthorized)
	}
	SameSet(t, school.Owner.Get("admin/alerts").Strings("data.*.event"), "alert.invite_acceptance_failed", "alert.repeated_sign_in_failures")
	Equal(t, school.AddTenant("school").Owner.IDs("admin/alerts"), nil)
}

func TestTheTrailIsFilteredByTime(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	school.Named("rooms", "Old")
	school.Advance(72 * time.Hour)
	between := school.Instant(-36 * time.Hour)
	school.Named("departments", "New")
	for query, want := range map[string][]string{
		"entity=rooms&to=" + between: {"rooms.created"}, "entity=rooms&from=" + between: nil,
		"from=" + school.Day(-1) + "&to=" + school.Day(0): {"departments.created"}, "from=" + school.Day(2): nil,
	} {
		Equal(t, events(school.Owner, query), want)
	}
	school.Owner.Get("admin/audit?from=yesterday").Invalid("from")
	school.Owner.Get("admin/audit?from=2026-02-02&to=2026-02-01").Invalid("to")
}

func TestConcurrentWritesKeepOneChain(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	var running sync.WaitGroup
	for _, node := range []*Server{school.Server, school.SecondNode()} {
		for range 5 {
			running.Go(func() {
				client := school.Owner.On(node)
				Equal(t, client.Post("students", M{"anagraphic": M{"firstName": "A", "lastName": "B"}}).Status, http.StatusCreated)
				Equal(t, client.Get("students").Status, http.StatusOK)
				Equal(t, node.Recorder.FlushAll(t.Context()), nil)
			})
		}
	}
	running.Wait()
	verdict := school.Owner.Get("admin/audit/verify")
	Equal(t, []any{verdict.At("intact"), verdict.Int("entries")}, []any{true, 33})
}
