package mail_test

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/emersion/go-smtp"

	. "steward/cmd/steward/apptest"
	"steward/platform/messages"
	"steward/platform/messages/mail"
	"steward/platform/store"
	"steward/platform/store/sqlpart"
)

const greeting = "greeting"

var (
	helloSubject = messages.Define("test.helloSubject", messages.Wording{English: "Hello {name}", Arabic: "مرحبا {name}"})
	helloBody    = messages.Define("test.helloBody", messages.Wording{
		English: "Dear {name},\n\n{link}", Arabic: "عزيزي {name}،\n\n{link}",
	})
)

func hello(to string) mail.Message { return helloCalling(to, "Ada") }

func helloCalling(to string, name any) mail.Message {
	return mail.Message{
		Kind: greeting, To: to, Subject: helloSubject.With("name", name),
		Body: helloBody.With("name", name, "link", "https://steward.example/x#token=s3cret"),
	}
}

func queue(t *testing.T, s *Server, messages ...mail.Message) {
	t.Helper()
	for _, message := range messages {
		Must(t, s.DB.Write(t.Context(), store.Global, func(tx *store.Tx) error { return s.Mail.Queue(tx, message) }))
	}
}

// states describes each message as status, failure, attempts, and whether its content is kept.
func states(t *testing.T, s *Server) (found []string) {
	t.Helper()
	Must(t, s.DB.Read(t.Context(), store.Global, func(tx *store.Tx) (err error) {
		found, err = store.Column[string](tx, sqlpart.New(`SELECT status || ' ' || coalesce(failure, '-') || ' ' || attempts ||
			CASE WHEN content IS NULL THEN '' ELSE ' kept' END FROM outbox ORDER BY id`))
		return err
	}))
	return found
}

func refusing(at string, code int) func(step, to string) error {
	return func(step, to string) error {
		if step != at {
			return nil
		}
		return &smtp.SMTPError{Code: code, Message: "not for " + to}
	}
}

func TestMailLeavesOnlyIfItsTransactionCommitsAndIsThenForgotten(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	s := Start(t, box.Connect)
	undo := errors.New("undo")
	err := s.DB.Write(t.Context(), store.Global, func(tx *store.Tx) error { return errors.Join(s.Mail.Queue(tx, hello("never@example.org")), undo) })
	Equal(t, err.Error(), "undo")
	queue(t, s, hello("ada@example.org"))
	got := box.One(s)
	Equal(t, []string{got.To, got.Subject, got.Token(), got.Header.Get("From")}, []string{"ada@example.org", "Hello Ada", "s3cret", `"Steward" <steward@steward.example>`})
	Equal(t, states(t, s), []string{"sent - 1"})
	Equal(t, len(box.Take(s)), 0)
	Lacks(t, s.Logged(), "ada@", "s3cret")

	s.Advance(31 * 24 * time.Hour)
	Must(t, s.DB.Write(t.Context(), store.Global, mail.Sweep))
	Equal(t, states(t, s), nil)
}

func TestWithoutSMTPNothingPilesUp(t *testing.T) {
	t.Parallel()
	off := Start(t)
	queue(t, off, hello("ada@example.org"))
	Equal(t, states(t, off), nil)

	queue(t, off.SecondNode(NewMailbox(t).Connect), hello("ada@example.org"))
	off.Advance(73 * time.Hour)
	Must(t, off.DB.Write(t.Context(), store.Global, mail.Sweep))
	Equal(t, states(t, off), []string{"failed expired 0"})
}

func TestLanguagesAndNamesThatStayText(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	s := Start(t, box.Connect)
	message := helloCalling("ada@example.org", messages.Name{English: "Ada", Arabic: "آدا\n"})
	message.Lang = mail.Arabic
	queue(t, s, message)
	got := box.One(s)
	Equal(t, []string{got.Subject, got.Header.Get("Content-Language")}, []string{"مرحبا آدا", "ar"})
	message.Lang = mail.Both
	queue(t, s, message)
	Contains(t, box.One(s).Body, "Dear Ada,", "عزيزي آدا،")

	for name, shown := range map[string]string{
		"Eve\r\nBcc: eve@example.org\r\n\r\n.\r\n": "Eve Bcc: eve@example.org .",
		"=?utf-8?q?Eve=0D=0A?=":                    "=?utf-8?q?Eve=0D=0A?=",
		"<b>{link}</b>\u202e":                      "<b>{link}</b>",
	} {
		message = helloCalling("ada@example.org", name)
		queue(t, s, message)
		got = box.One(s)
		Equal(t, []string{got.To, got.Subject, got.Header.Get("Bcc")}, []string{"ada@example.org", "Hello " + shown, ""})
		Contains(t, got.Body, "Dear "+shown+",\n")
		Contains(t, got.Header.Get("Content-Type"), "text/plain")
	}
	queue(t, s, hello("ada@example.org, eve@example.org"), hello("ada@example.org>\r\nRCPT TO:<eve@example.org"))
	Equal(t, len(box.Take(s)), 0)
	Equal(t, states(t, s)[5:], []string{"failed refused 1", "failed refused 1"})
}

func TestRetriesBackOffAndEnd(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	s := Start(t, box.Connect)
	after := func(wait time.Duration, want ...string) {
		t.Helper()
		s.Advance(wait)
		box.Take(s)
		Equal(t, states(t, s), want)
	}
	shortLived := hello("bob@example.org")
	shortLived.ExpiresAt = s.Now().Add(20 * time.Minute)
	queue(t, s, hello("ada@example.org"), shortLived)
	box.Answer(refusing("RCPT", 451))
	after(0, "queued deferred 1 kept", "queued deferred 1 kept")
	after(31*time.Second, "queued deferred 2 kept", "queued deferred 2 kept")
	after(31*time.Second, "queued deferred 2 kept", "queued deferred 2 kept")
	box.Answer(refusing("MAIL", 550))
	after(31*time.Second, "queued deferred 3 kept", "queued deferred 3 kept")
	box.Answer(nil)
	after(20*time.Minute, "sent - 4", "failed deferred 3")

	for _, step := range []string{"RCPT", "DATA"} {
		box.Answer(refusing(step, 550))
		queue(t, s, hello("ada@example.org"))
		box.Take(s)
	}
	Equal(t, states(t, s)[2:], []string{"failed refused 1", "failed refused 1"})
	Contains(t, s.Logged(), "the server answered 550")
	Lacks(t, s.Logged(), "ada@", "bob@")
}

func TestTLSIsRequiredAndChecked(t *testing.T) {
	t.Parallel()
	for _, scheme := range []string{"smtp", "smtps"} {
		box := NewSecureMailbox(t, scheme)
		try := func(url string, isTrusted bool) string {
			relay, err := mail.NewRelay(url, MailFrom)
			Must(t, err)
			if isTrusted {
				relay.TLS.RootCAs = box.Roots
			}
			return fmt.Sprint(relay.Test(t.Context(), "ada@example.org"))
		}
		Contains(t, try(box.URL, false), "certificate")
		wrong := try(strings.Replace(box.URL, SMTPPassword, "wrong-secret", 1), true)
		Contains(t, wrong, "--smtp-url", "535")
		Lacks(t, wrong, "wrong-secret")
		Equal(t, len(box.Arrived()), 0)
		Equal(t, try(box.URL, true), "<nil>")
		Equal(t, len(box.Arrived()), 1)
	}
	bare := NewMailbox(t)
	bare.URL = strings.TrimSuffix(bare.URL, "?tls=off")
	s := Start(t, bare.Connect)
	queue(t, s, hello("ada@example.org"))
	Equal(t, len(bare.Take(s)), 0)
	Equal(t, states(t, s), []string{"queued unreachable 1 kept"})
	Contains(t, s.Logged(), "does not support STARTTLS")
}

func TestBadSettingsAreNamedWithoutThePassword(t *testing.T) {
	t.Parallel()
	for _, url := range []string{
		"", "127.0.0.1:25", "http://u:hunter2@127.0.0.1", "smtp://u:hunter2@127.0.0.1:0", "smtp://u:hunter2%@127.0.0.1", "smtp://u:hunter2/x@127.0.0.1",
		"smtp://u:hunter2@127.0.0.1?tls=off", "smtps://127.0.0.1?tls=off", "smtp://127.0.0.1?tls=maybe", "smtp://hunter2@127.0.0.1",
	} {
		_, err := mail.NewRelay(url, MailFrom)
		Contains(t, fmt.Sprint(err), "--smtp-url")
		Lacks(t, fmt.Sprint(err), "hunter2")
	}
	_, err := mail.NewRelay("smtp://127.0.0.1", "")
	Contains(t, fmt.Sprint(err), "--mail-from")
}

func TestConcurrentNodesSendEachMessageOnce(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	first := Start(t, box.Connect)
	second := first.SecondNode(box.Connect)
	var want, got []string
	for i := range 30 {
		want = append(want, fmt.Sprintf("reader%d@example.org", i))
		queue(t, first, hello(want[i]))
	}
	var sending sync.WaitGroup
	for _, node := range []*Server{first, second, first, second} {
		sending.Go(func() { Equal(t, node.Jobs.RunQueued(t.Context()), nil) })
	}
	sending.Wait()
	for _, message := range box.Arrived() {
		got = append(got, message.To)
	}
	SameSet(t, got, want...)
}

func TestAMessageOnItsWayHoldsNoTransactionAndIsLeftAlone(t *testing.T) {
	t.Parallel()
	box := NewMailbox(t)
	first := Start(t, box.Connect)
	second := first.SecondNode(box.Connect)
	queue(t, first, hello("ada@example.org"))
	box.Answer(func(step, _ string) error {
		if step != "DATA" {
			return nil
		}
		// With the row locked, this write would wait until the sender gave up.
		return errors.Join(second.Jobs.RunQueued(t.Context()), second.DB.Write(t.Context(), store.Global, func(tx *store.Tx) error {
			_, err := tx.Update("outbox", store.Values{"kind": "touched"}, sqlpart.True)
			return err
		}))
	})
	box.One(first)
	Equal(t, states(t, first), []string{"sent - 1"})
}
