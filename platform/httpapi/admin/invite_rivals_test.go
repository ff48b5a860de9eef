package admin_test

import (
	"net/http"
	"testing"

	. "steward/cmd/steward/apptest"
)

func TestASecondInviteReplacesTheFirst(t *testing.T) {
	t.Parallel()
	school, box := mailingTenant(t)
	first := school.Owner.Invite(M{"email": "ada@example.org", "roles": []string{"admin"}})
	school.Owner.Invite(M{"email": "ada@example.org", "roles": []string{"wizard"}}).Invalid("roles")
	Equal(t, school.Owner.IDs("admin/invites?email=Ada@example.org"), []string{first.String("id")})
	Equal(t, len(school.Owner.IDs("admin/invites?email=other@example.org")), 0)

	second := school.Owner.Invite(M{"email": "ADA@example.org", "roles": []string{"teacher"}}).Is(http.StatusCreated)
	Equal(t, second.Strings("replaced"), []string{first.String("id")})
	Equal(t, school.Owner.Get("admin/invites?status=withdrawn").Strings("data.*.mailStatus"), []string{"cancelled"})
	sent := box.One(school.Server)
	invalidInvite(school.Accept(first.String("token")))
	joined := school.Accept(sent.Token()).OK().String("memberId")
	Equal(t, school.Owner.Get("admin/members/"+joined).Strings("roles.*.key"), []string{"teacher"})
}

func TestTwoStoredInvitesToOneEmailAreMarkedUntilOneIsResent(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	first := school.Owner.Invite(M{"email": "ada@example.org"}).String("id")
	second := school.Owner.Invite(M{"email": "ada@example.org"}).String("id")
	Exec(t, Raw(t, school.Store), "UPDATE invites SET withdrawn_at = NULL")
	Lacks(t, school.Owner.Get("admin/invites").OK().Text, `"hasRival":false`)
	Equal(t, school.Owner.Post("admin/invites/"+second+"/resend", nil).Strings("replaced"), []string{first})
	Lacks(t, school.Owner.Get("admin/invites?status=all").OK().Text, `"hasRival":true`)
}

func TestDeletingARecordWithdrawsItsInviteAndCancelsTheMail(t *testing.T) {
	t.Parallel()
	school, box := mailingTenant(t)
	for _, entity := range []string{"referents", "teachers", "students"} {
		id := school.Person(entity, "Rossi")
		invite := school.Owner.Invite(M{"records": []M{{"entity": entity, "id": id}}})
		school.Owner.Delete(entity + "/" + id).OK()
		listed := school.Owner.Get("admin/invites?status=all&email=" + invite.String("email"))
		Contains(t, listed.Text, `"status":"withdrawn"`, `"mailStatus":"cancelled"`)
	}
	Equal(t, len(school.Owner.IDs("admin/audit?event=invite.withdrawn")), 3)
	Equal(t, len(box.Take(school.Server)), 0)
}

func TestInvitingADeactivatedMemberSaysSo(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	member := school.Join()
	invite := func() *Reply {
		return school.Owner.Invite(M{"email": member.Email}).Refused(http.StatusConflict, "CONFLICT")
	}
	Contains(t, invite().Text, "already a member", `"isActive":true`)
	school.Owner.Patch(member.Path(), M{"isActive": false}).OK()
	Contains(t, invite().Text, "reactivate", `"isActive":false`, member.MemberID)
}
