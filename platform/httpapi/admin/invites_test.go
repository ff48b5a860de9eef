package admin_test

import (
	"errors"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	. "steward/cmd/steward/apptest"
	"steward/platform/store"
)

func invalidInvite(reply *Reply) { reply.Refused(http.StatusBadRequest, "INVITE_INVALID") }

func TestAnInviteHasDefaultsAndNamesItsMistakes(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	school.Owner.Post("admin/roles", M{"label": "Everyone", "isDefault": true, "inherits": []string{"external_staff"}}).OK()
	plain := school.Owner.Invite(M{"email": "New@Example.org"}).Is(http.StatusCreated)
	Contains(t, plain.Text, `"email":"new@example.org","tenantRole":"USER","modules":["school","students"],"roles":["everyone"]`)
	Equal(t, plain.String("url"), "https://steward.example/invite#token="+plain.String("token"))
	Contains(t, school.Owner.Invite(M{"roles": []string{}}).Text, `"modules":[],"roles":[]`)
	Equal(t, school.Owner.Invite(M{"modules": []string{"crm"}}).Strings("modules"), []string{"donors", "crm"})

	for field, value := range (M{
		"email": "nobody", "tenantRole": "KING", "roles": []string{"wizard"}, "modules": []string{"payroll"},
		"records": []M{{"entity": "teachers", "id": store.NewID()}}, "assignments": []M{{"entity": "rooms", "id": school.Named("rooms", "Hall")}},
	}) {
		school.Owner.Invite(M{field: value}).Invalid(field)
	}
	school.Owner.Invite(M{"email": school.Owner.Email}).Refused(http.StatusConflict, "CONFLICT")
	Lacks(t, school.Owner.Get("admin/invites").Text+school.Owner.Get("admin/audit").Text, plain.String("token"))

	keyed := school.Owner.With("Idempotency-Key", "k")
	first, again := keyed.Invite(M{"email": "a@example.org"}), keyed.Invite(M{"email": "a@example.org"}).Is(http.StatusCreated)
	Equal(t, []any{again.At("id"), again.At("token")}, []any{first.At("id"), nil})
}

func TestResendingWithdrawingAndExpiry(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	invite, withdrawn := school.Owner.Invite(nil), school.Owner.Invite(nil)
	path := "admin/invites/" + invite.String("id")
	school.Owner.Delete("admin/invites/" + withdrawn.String("id")).Is(http.StatusNoContent)
	school.Owner.Post("admin/invites/"+withdrawn.String("id")+"/resend", nil).Refused(http.StatusNotFound, "NOT_FOUND")
	invalidInvite(school.Accept(withdrawn.String("token")))

	school.Advance(7 * 24 * time.Hour)
	invalidInvite(school.Accept(invite.String("token")))
	Equal(t, school.Owner.Get("admin/invites").Strings("data.*.status"), []string{"expired"})
	resent := school.Owner.Post(path+"/resend", nil).Is(http.StatusOK)
	for _, token := range []string{invite.String("token"), "x", school.AddTenant("school").ID + resent.String("token")[len(school.ID):]} {
		invalidInvite(school.Accept(token))
	}
	school.Accept(resent.String("token")).OK()
	school.Owner.Delete(path).Refused(http.StatusConflict, "INVALID_STATE")
	Equal(t, school.Owner.Get("admin/invites?status=all").Strings("data.*.status"), []string{"withdrawn", "accepted"})
}

func TestAcceptingAsANewUser(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	earlier := school.Owner.Invite(nil)
	invite := school.Owner.Invite(M{"email": earlier.String("email")})
	token, spare := invite.String("token"), earlier.String("token")
	accept := func(password string) *Reply {
		return school.Anonymous().Post("invites/accept", M{"token": token, "firstName": "A", "lastName": "B", "password": password})
	}
	Contains(t, school.Anonymous().Post("invites/inspect", M{"token": token}).OK().Text, invite.String("email"), "Hill School", `"hasAccount":false`)
	school.Anonymous().Post("invites/accept", M{"token": token}).Invalid("firstName", "lastName", "password")
	for _, weak := range []string{"nine char", strings.Repeat("long one ", 15), "Password123", "1234567890", "qwertyuiop", "aaaaaaaaaaaa", "basketball!", "passwordpassword"} {
		accept(weak).Invalid("password")
	}
	joined := accept(Password).OK()
	Equal(t, accept("quite another passphrase").OK().Text, joined.Text)
	school.Login(invite.String("email"), school.ID)

	school.Owner.Delete("admin/members/" + joined.String("memberId")).OK()
	invalidInvite(accept(Password))
	invalidInvite(school.Accept(spare))
}

func TestOnlyItsOwnerAcceptsForAnExistingAccount(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	outsider := school.AddTenant("school").Owner
	token := M{"token": school.Owner.Invite(M{"email": outsider.Email, "roles": []string{"principal"}}).String("token")}
	takeover := M{"token": token["token"], "firstName": "A", "lastName": "B", "password": Unique("chosen by the inviter")}
	for range 2 {
		school.Anonymous().Post("invites/accept", takeover).Refused(http.StatusUnauthorized, "UNAUTHENTICATED")
		school.Owner.Post("invites/accept", token).Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
		Equal(t, outsider.Post("invites/accept", token).OK().String("userId"), outsider.UserID)
	}
	school.Login(outsider.Email, school.ID).Get("students").OK()
}

func TestAcceptingIsAtomicUnderAFailureAtEachStep(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	student := M{"entity": "students", "id": school.Person("students", "Rossi")}
	token := school.Owner.Invite(M{"roles": []string{"staff", "student"}, "records": []M{student}, "assignments": []M{student}}).String("token")
	raw := Raw(t, school.Store)
	state := func() (counts string) {
		Must(t, raw.QueryRowContext(t.Context(), `SELECT (SELECT count(*) FROM accounts) || ' ' || (SELECT count(*) FROM members) || ' ' ||
			(SELECT count(*) FROM member_roles) || ' ' || (SELECT count(*) FROM member_ties) || ' ' || (SELECT count(accepted_at) FROM invites) || ' ' ||
			(SELECT count(*) FROM audit_entries)`).Scan(&counts))
		return counts
	}
	before, failedWrites := state(), 0
	for step := 1; ; step++ {
		seen := 0
		var reply *Reply
		school.Observe(func(statement string) error {
			if seen++; seen != step {
				return nil
			}
			if !strings.HasPrefix(statement, "SELECT") {
				failedWrites++
			}
			return errors.New("injected")
		}, func() { reply = school.Accept(token) })
		if seen < step {
			reply.OK()
			break
		}
		reply.Refused(http.StatusInternalServerError, "INTERNAL")
		Equal(t, state(), before)
	}
	Equal(t, failedWrites, 9)
	Contains(t, state(), "2 2 3 2 1 ")
}

func TestConcurrentAcceptsMakeOneMember(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	nodes, token := []*Server{school.Server, school.SecondNode()}, school.Owner.Invite(M{"roles": []string{"staff"}}).String("token")
	replies := make([]*Reply, 6)
	var running sync.WaitGroup
	for i := range replies {
		running.Go(func() { replies[i] = nodes[i%2].Accept(token) })
	}
	running.Wait()
	for _, reply := range replies {
		Equal(t, reply.OK().Text, replies[0].Text)
	}
	Equal(t, len(school.Owner.IDs("admin/members")), 2)
	Equal(t, len(school.Owner.IDs("admin/audit?event=invite.accepted")), 1)
}

func TestAnInviteIsCheckedAgainWhenAccepted(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	role, rolePath := school.Role(Grant("students", "all", "anagraphic:READ"))
	admin := delegate(school, "ADMIN", "students.anagraphic.read", "students.all_records")
	invite := func(role string) string { return admin.Invite(M{"roles": []string{role}}).OK().String("token") }

	widened := invite(role)
	school.Owner.Patch(rolePath, M{"grants": []M{Grant("students", "all", "sensitive:READ")}}).OK()
	Lacks(t, exceeded(school.Accept(widened)).Text, "sensitive")

	// A deleted role leaves the invite, so that a new one of its name is not given.
	school.Owner.Delete(rolePath).OK()
	school.Owner.Post("admin/roles", M{"label": role, "inherits": []string{"admin"}}).OK()
	Equal(t, school.Owner.Get("admin/members/"+school.Accept(widened).OK().String("memberId")).Strings("roles"), nil)

	orphaned := invite("external_staff")
	school.Owner.Patch(admin.Path(), M{"isActive": false}).OK()
	exceeded(school.Accept(orphaned))
	school.Owner.Patch(admin.Path(), M{"isActive": true}).OK()
	school.Accept(orphaned).OK()
}
