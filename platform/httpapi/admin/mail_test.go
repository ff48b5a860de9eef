package admin_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/emersion/go-smtp"

	. "steward/cmd/steward/apptest"
	"steward/platform/messages/mail"
	"steward/platform/store"
)

func mailingTenant(t *testing.T) (*Tenant, *Mailbox) {
	t.Helper()
	box := NewMailbox(t)
	return Start(t, box.Connect).AddTenant("complete"), box
}

func TestMailCarriesAnInviteThatStillWorks(t *testing.T) {
	t.Parallel()
	school, box := mailingTenant(t)
	Equal(t, school.Anonymous().Get("mail/status").Bool("isMailOn"), true)
	invite := school.Owner.With("X-Forwarded-Host", "elsewhere.example").With("Idempotency-Key", "k")
	first := invite.Invite(M{"email": "ada@example.org"}).Is(http.StatusCreated)
	Equal(t, []any{first.At("isMailOn"), first.At("mailStatus")}, []any{true, "queued"})
	invite.Invite(M{"email": "ada@example.org"}).OK()
	resent := school.Owner.Post("admin/invites/"+first.String("id")+"/resend", nil).OK()
	school.Owner.Delete("admin/invites/" + school.Owner.Invite(nil).String("id")).OK()
	school.Owner.Invite(M{"roles": []string{"nonsense"}}).Is(http.StatusBadRequest)

	got := box.One(school.Server)
	Equal(t, []string{got.To, got.Subject, got.Link()}, []string{"ada@example.org", "You are invited to Hill School", "https://steward.example/invite#token=" + resent.String("token")})
	Equal(t, school.Owner.Get("admin/invites").Strings("data.*.mailStatus"), []string{"sent"})

	school.Accept(got.Token()).OK()
	Equal(t, len(box.Take(school.Server)), 0)
	Equal(t, school.Owner.Get("admin/mail").Strings("data.*.status"), []string{"cancelled", "sent", "cancelled"})
	Lacks(t, school.Logged(), "ada@", got.Token())

	founded := school.Operator().Post("/api/platform/tenants", M{"code": "new", "nameEn": "New", "package": "ngo", "ownerEmail": "head@example.org"}).OK()
	Equal(t, box.One(school.Server).Link(), founded.String("ownerInvite.url"))
}

func TestMailOfAnInviteIsInItsReadersLanguage(t *testing.T) {
	t.Parallel()
	school, box := mailingTenant(t)
	stranger := school.AddTenant("ngo").Owner
	stranger.Patch("auth/account", M{"preferredLang": "ar"}).OK()
	school.Owner.Patch("admin/tenant", M{"nameAr": "مدرسة التل"}).OK()
	const english, arabic = "You are invited to Hill School", "دعوة للانضمام إلى مدرسة التل"
	for _, offer := range []struct {
		body    M
		subject string
	}{{nil, english + " | " + arabic}, {M{"lang": "ar"}, arabic}, {M{"lang": "en"}, english}, {M{"lang": "en", "email": stranger.Email}, arabic}} {
		school.Owner.Invite(offer.body).OK()
		Equal(t, box.One(school.Server).Subject, offer.subject)
	}
	school.Owner.Invite(M{"lang": "fr"}).Invalid("lang")
}

func TestMailThatFailedShowsToTheTenantsManagersAlone(t *testing.T) {
	t.Parallel()
	school, box := mailingTenant(t)
	member := school.Join("staff")
	box.Answer(func(step, _ string) error {
		if step == "RCPT" {
			return &smtp.SMTPError{Code: 550, Message: "no such mailbox"}
		}
		return nil
	})
	id := school.Owner.Invite(nil).String("id")
	box.Take(school.Server)
	failed := school.Owner.Get("admin/mail?status=failed")
	Equal(t, []any{failed.Int("meta.total"), failed.At("data.0.kind"), failed.At("data.0.aboutId"), failed.At("data.0.failure")}, []any{1, "invite", id, "refused"})
	member.Get("admin/mail").Refused(http.StatusForbidden, "ACTION_NOT_PERMITTED")
	Equal(t, school.AddTenant("ngo").Owner.IDs("admin/mail"), nil)
}

func TestMailThatIsOffIsSaidToBe(t *testing.T) {
	t.Parallel()
	school := NewTenant(t)
	Equal(t, school.Anonymous().Get("mail/status").Bool("isMailOn"), false)
	invite := school.Owner.Invite(nil).OK()
	Equal(t, []any{invite.At("isMailOn"), invite.At("mailStatus")}, []any{false, nil})
	Equal(t, school.Owner.IDs("admin/mail"), nil)
}

func TestMailOfAlertsGoesToAdminsWhoReadTheTrail(t *testing.T) {
	t.Parallel()
	school, box := mailingTenant(t)
	prober := school.Join("staff")
	blind := school.JoinWith(M{"tenantRole": "ADMIN", "roles": []string{"staff"}})
	school.Owner.Patch(blind.Path(), M{"delegation": M{"canManageUsers": true}}).OK()
	leaving := school.JoinWith(M{"tenantRole": "ADMIN", "roles": []string{"admin"}})
	school.AddTenant("ngo")
	probe := func() {
		school.Advance(11 * time.Minute)
		for range 10 {
			prober.Get("teachers").Is(http.StatusForbidden)
		}
		Must(t, school.Recorder.FlushAll(t.Context()))
	}
	probe()
	school.Owner.Patch(leaving.Path(), M{"isActive": false}).OK()
	got := box.One(school.Server)
	Equal(t, []string{got.To, got.Subject, got.Link()}, []string{school.Owner.Email, "Security alert at Hill School", "https://steward.example/alerts"})
	Contains(t, got.Body, "refused access")
	Lacks(t, got.Body, prober.Email, prober.UserID)
	Contains(t, school.Owner.Get("admin/mail").Text, "alert.repeated_refusals")
	Lacks(t, blind.Get("admin/mail").OK().Text, "alert")

	probe()
	Equal(t, len(box.Take(school.Server)), 0)
	school.Advance(time.Hour)
	probe()
	box.One(school.Server)
}

func TestMailOfAKindWithoutRulesShowsToNobody(t *testing.T) {
	t.Parallel()
	school, _ := mailingTenant(t)
	school.Mail.Kinds["private"] = mail.Kind{}
	Must(t, school.DB.Write(t.Context(), school.ID, func(tx *store.Tx) error {
		return school.Mail.Queue(tx, mail.Message{Kind: "private", To: "ada@example.org"})
	}))
	Equal(t, school.Owner.IDs("admin/mail"), nil)
}
