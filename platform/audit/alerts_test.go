package audit_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestADeactivatedMembersOpenAppRaisesNoAlert(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	member := school.Join("accountant")
	refusedTenTimes := func(code string) int {
		for range 10 {
			member.Get("admin/members").Refused(http.StatusForbidden, code)
		}
		Must(t, school.Recorder.FlushAll(t.Context()))
		return school.Owner.Get("admin/alerts").OK().Int("meta.total")
	}
	school.Owner.Patch(member.Path(), M{"isActive": false}).OK()
	Equal(t, refusedTenTimes("USER_INACTIVE"), 0)
	Equal(t, school.Owner.Get("admin/audit?event=access.refused").OK().Int("meta.total"), 10)
	school.Owner.Patch(member.Path(), M{"isActive": true}).OK()
	Equal(t, refusedTenTimes("ACTION_NOT_PERMITTED"), 1)
}
