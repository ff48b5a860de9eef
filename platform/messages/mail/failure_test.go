package mail_test

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/emersion/go-smtp"

	. "steward/cmd/steward/apptest"
	"steward/platform/messages/mail"
	"steward/platform/store"
)

func TestOnlyAFaultOfTheRecipientOrTheMessageIsFinal(t *testing.T) {
	t.Parallel()
	const again, final = "queued deferred 1 kept", "failed refused 1"
	box := NewMailbox(t)
	s := Start(t, box.Connect)
	retried := 0
	for i, reply := range []struct {
		step        string
		code        int
		words, want string
	}{
		{"DATA", 550, "5.4.5 Daily user sending limit exceeded.", again},
		{"RCPT", 550, "5.4.5 No more today", again},
		{"DATA", 554, "5.2.252 Not as that address", again},
		{"DATA", 554, "5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException", again},
		{"DATA", 554, "5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException", again},
		{"DATA", 550, "5.1.8 Access denied", again},
		{"DATA", 554, "Message rejected: Email address is not verified.", again},
		{"DATA", 550, "5.7.1 Too much spam from your IP address", again},
		{"RCPT", 553, "5.7.1 <steward@steward.example>: Sender address rejected: not owned by user", again},
		{"RCPT", 554, "5.7.1 <ada@example.org>: Relay access denied", again},
		{"RCPT", 554, "5.7.1 Access denied", again},
		{"RCPT", 550, "5.1.1 <steward@steward.example>: Sender address rejected: User unknown", again},
		{"RCPT", 550, "relay not permitted", again},
		{"RCPT", 550, "You have exceeded your quota", again},
		{"RCPT", 535, "No", again},
		{"RCPT", 550, "5.1.1 <ada@example.org>: User unknown in relay recipient table", final},
		{"RCPT", 550, "<sender@relay.example> is not known here", final},
		{"RCPT", 550, "5.4.1 Recipient address rejected: Access denied", final},
		{"RCPT", 553, "5.1.3 Bad address", final},
		{"RCPT", 552, "5.2.2 Over quota", final},
		{"DATA", 552, "5.3.4 Your message exceeded our size limit", final},
		{"DATA", 554, "5.7.1 Rejected as spam", final},
	} {
		box.Answer(func(step, _ string) error {
			if step != reply.step {
				return nil
			}
			return &smtp.SMTPError{Code: reply.code, EnhancedCode: smtp.NoEnhancedCode, Message: reply.words}
		})
		queue(t, s, hello("ada@example.org"))
		box.Take(s)
		Equal(t, reply.words+": "+states(t, s)[i], reply.words+": "+reply.want)
		if reply.want == again {
			retried++
		}
	}
	Contains(t, s.Logged(), "the server answered 554 5.2.252")
	Lacks(t, s.Logged(), "ada@")
	box.Answer(nil)
	s.Advance(time.Hour)
	Equal(t, len(box.Take(s)), retried)
}

func TestADomainInOtherLettersIsSentAsPunycode(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	s := Start(t, box.Connect)
	for written, sent := range map[string]string{
		"info@münchen.example": "info@xn--mnchen-3ya.example",
		"Info@MÜNCHEN.example": "Info@xn--mnchen-3ya.example",
		"info@مثال.example":    "info@xn--mgbh0fb.example",
	} {
		queue(t, s, hello(written))
		got := box.One(s)
		Equal(t, []string{got.To, got.Header.Get("To")}, []string{sent, "<" + sent + ">"})
	}
	queue(t, s, hello("jörg@example.org"))
	Equal(t, len(box.Take(s)), 0)
	Equal(t, states(t, s)[3], "failed refused 1")
	Contains(t, s.Logged(), "SMTPUTF8")

	relay, err := mail.NewRelay(box.URL, "Schule <post@münchen.example>")
	Must(t, err)
	Must(t, relay.Test(t.Context(), "ada@example.org"))
	header := box.Arrived()[0].Header
	Equal(t, header.Get("From"), `"Schule" <post@xn--mnchen-3ya.example>`)
	Contains(t, header.Get("Message-ID"), "@xn--mnchen-3ya.example")
	relay, err = mail.NewRelay(box.URL, "büro@example.org")
	Must(t, err)
	Contains(t, fmt.Sprint(relay.Test(t.Context(), "ada@example.org")), "the sender's address", "SMTPUTF8")
}

func TestAKindHearsOfAMessageOnlyOnceItIsAccepted(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	school := Start(t, box.Connect).AddTenant("school")
	box.Take(school.Server)
	var heard []string
	school.Mail.Kinds[greeting] = mail.Kind{OnSent: func(tx *store.Tx, aboutID string) error {
		heard = append(heard, tx.TenantID+" "+aboutID)
		if aboutID == "broken" {
			return errors.New("cannot note it")
		}
		return nil
	}}
	send := func(aboutID string) int {
		message := hello("ada@example.org")
		message.AboutID = aboutID
		Must(t, school.DB.Write(t.Context(), school.ID, func(tx *store.Tx) error { return school.Mail.Queue(tx, message) }))
		return len(box.Take(school.Server))
	}
	box.Answer(refusing("RCPT", 550))
	Equal(t, send("refused"), 0)
	box.Answer(nil)
	Equal(t, []int{send("taken"), send("broken")}, []int{1, 1})
	school.Advance(time.Hour)
	Equal(t, len(box.Take(school.Server)), 0)
	Equal(t, heard, []string{school.ID + " taken", school.ID + " broken"})
}
