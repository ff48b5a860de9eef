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

func TestANewDateOpensAFollowUpThatWasDone(t *testing.T) {
	t.Parallel()
	ngo := NewTenant(t)
	fundraiser := ngo.Join("fundraiser")
	donor := fundraiser.Create("donors", M{"profile": M{"lastName": "Okafor"}})
	id := fundraiser.Create("interactions", M{"details": M{
		"donorId": donor, "occurredOn": ngo.Day(-9), "summary": "Called", "followUpOn": ngo.Day(-5), "isDone": true,
	}})
	isDoneAfter := func(details M) bool {
		return fundraiser.Patch("interactions/"+id, M{"details": details}).OK().Bool("details.isDone")
	}
	Equal(t, isDoneAfter(M{"summary": "Called twice", "followUpOn": ngo.Day(-5)}), true)
	Equal(t, isDoneAfter(M{"followUpOn": nil}), true)
	Equal(t, isDoneAfter(M{"followUpOn": ngo.Day(0), "isDone": true}), false)
	Equal(t, fundraiser.IDs("interactions/follow-ups"), []string{id})
	Equal(t, isDoneAfter(M{"followUpOn": ngo.Day(-1), "isDone": true}), true)
}
