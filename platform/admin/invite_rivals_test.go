package admin_test

import (
	"errors"
	"net/http"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
)

// withMailWaiting starts a school whose mail server turns everything away until it is released.
func withMailWaiting(t *testing.T) (school *Tenant, release func() []Mail) {
	t.Helper()
	mailbox := NewMailbox(t)
	school = Start(t, mailbox.Connect).AddTenant("school")
	mailbox.Take(school.Server)
	mailbox.Answer(func(string, string) error { return errors.New("busy") })
	return school, func() []Mail {
		mailbox.Answer(func(string, string) error { return nil })
		school.Advance(time.Hour)
		return mailbox.Take(school.Server)
	}
}

func TestASecondInviteReplacesTheFirst(t *testing.T) {
	t.Parallel()
	school, release := withMailWaiting(t)
	first := school.Owner.Invite(M{"email": "ada@example.org", "roles": []string{"admin"}})
	school.Owner.Invite(M{"email": "ada@example.org", "roles": []string{"wizard"}}).Invalid("roles")
	Equal(t, school.Owner.IDs("admin/invites?email=Ada@example.org"), []string{first.String("id")})
	Equal(t, len(school.Owner.IDs("admin/invites?email=other@example.org")), 0)

	second := school.Owner.Invite(M{"email": "ADA@example.org", "roles": []string{"teacher"}}).Is(http.StatusCreated)
	Equal(t, second.Strings("replaced"), []string{first.String("id")})
	Equal(t, school.Owner.Get("admin/invites?status=withdrawn").Strings("data.*.mailStatus"), []string{"cancelled"})
	sent := release()
	Equal(t, len(sent), 1)
	invalidInvite(school.Accept(first.String("token")))
	joined := school.Accept(sent[0].Token()).OK().String("memberId")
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
	school, release := withMailWaiting(t)
	for _, entity := range []string{"referents", "teachers", "students"} {
		id := school.Person(entity, "Rossi")
		invite := school.Owner.Invite(M{"records": []M{{"entity": entity, "id": id}}})
		school.Owner.Delete(entity + "/" + id).OK()
		listed := school.Owner.Get("admin/invites?status=all&email=" + invite.String("email"))
		Contains(t, listed.Text, `"status":"withdrawn"`, `"mailStatus":"cancelled"`)
		invalidInvite(school.Accept(invite.String("token")))
	}
	Equal(t, len(school.Owner.IDs("admin/audit?event=invite.withdrawn")), 3)
	Equal(t, len(release()), 0)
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
