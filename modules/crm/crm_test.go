package crm_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestFollowUpsAreDueForOnesOwnDonors(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	fundraiser, named := ngo.Join("fundraiser"), M{"profile": M{"lastName": "Okafor"}}
	mine, other := fundraiser.Create("donors", named), ngo.Owner.Create("donors", named)
	call := func(donor string, followUpIn int) M {
		return M{"details": M{"donorId": donor, "occurredOn": ngo.Day(-9), "summary": "Called", "followUpOn": ngo.Day(followUpIn)}}
	}
	today, late, coming := fundraiser.Create("interactions", call(mine, 0)), fundraiser.Create("interactions", call(mine, -2)), fundraiser.Create("interactions", call(mine, 3))
	ngo.Owner.Create("interactions", call(other, -1))
	fundraiser.Post("interactions", call(other, 0)).Invalid("details.donorId")
	fundraiser.Post("interactions", call(mine, -10)).Invalid("details.followUpOn")

	Equal(t, fundraiser.IDs("interactions/follow-ups"), []string{late, today})
	fundraiser.Patch("interactions/"+late, M{"details": M{"isDone": true}}).OK()
	Equal(t, fundraiser.IDs("interactions/follow-ups?to="+ngo.Day(3)), []string{today, coming})
	ngo.JoinAs("donors", mine, "donor").Get("interactions").Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
	ngo.AddTenant("ngo").Owner.Get("interactions/follow-ups").Refused(http.StatusForbidden, "MODULE_NOT_ENABLED")
}
