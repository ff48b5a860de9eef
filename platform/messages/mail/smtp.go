package mail

import (
	"bytes"
	"context"
	"crypto/tls"
	"encoding/base64"
	"fmt"
	"net"
	"slices"
	"strconv"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"

	"steward/platform/store"
)

const (
	stepTimeout = 30 * time.Second
	// shutdownGrace lets a message that is on its way arrive, so that it need not go twice.
	shutdownGrace = 10 * time.Second
)

// Test sends a message at once, and says why if it cannot.
func (r *Relay) Test(ctx context.Context, to string) error {
	message := Message{To: to, Lang: Both, Subject: textTestSubject, Body: textTestBody}
	if failure := r.send(ctx, store.NewID(), time.Now(), message.render()); failure != nil {
		return fmt.Errorf("the message was not sent: %s", failure.note)
	}
	return nil
}

func (r *Relay) send(ctx context.Context, id string, date time.Time, letter content) *failure {
	to, isValid := recipient(letter.To)
	letter.To = to
	message, err := r.compose(id, date, letter)
	if !isValid || err != nil {
		return &failure{refused, "the recipient's address is not valid"}
	}
	// The library leaves its connection open when the greeting fails, and heeds no context after dialling.
	ended, hangUp := context.WithCancel(context.WithoutCancel(ctx))
	defer hangUp()
	defer context.AfterFunc(ctx, func() { time.AfterFunc(shutdownGrace, hangUp) })()
	client, err := gomail.NewClient(r.host, r.options(func(ctx context.Context, network, _ string) (net.Conn, error) {
		conn, err := r.dial(ctx, network)
		if err == nil {
			context.AfterFunc(ended, func() { _ = conn.Close() })
		}
		return conn, err
	})...)
	if err != nil {
		return explainConnecting(err)
	}
	session, err := client.DialToSMTPClientWithContext(ctx)
	if err != nil {
		return explainConnecting(err)
	}
	defer func() { _ = client.CloseWithSMTPClient(session) }()
	return r.handOver(session, to, message)
}

// handOver takes the steps itself, since the library's own error does not keep the server's reply.
func (r *Relay) handOver(session *smtp.Client, to string, message *gomail.Msg) *failure {
	if takesAnyLetters, _ := session.Extension("SMTPUTF8"); !takesAnyLetters {
		const lacking = "'s address has letters before the @ that need SMTPUTF8, which the server lacks"
		if !isASCII(r.from.Address) {
			return &failure{deferred, "the sender" + lacking}
		}
		if !isASCII(to) {
			return &failure{refused, "the recipient" + lacking}
		}
	}
	if err := session.UpdateDeadline(stepTimeout); err != nil {
		return explainConnecting(err)
	}
	if err := session.Mail(inBrackets(r.from.Address)); err != nil {
		return explain(namingSender, err)
	}
	if err := session.Rcpt(inBrackets(to)); err != nil {
		return explain(namingRecipient, err)
	}
	data, err := session.Data()
	if err != nil {
		return explain(sendingMessage, err)
	}
	if _, err := message.WriteTo(data); err != nil {
		return explain(sendingMessage, err)
	}
	if err := data.Close(); err != nil {
		return explain(sendingMessage, err)
	}
	return nil
}

func (r *Relay) dial(ctx context.Context, network string) (net.Conn, error) {
	address := net.JoinHostPort(r.host, strconv.Itoa(r.port))
	if r.security == implicitTLS {
		return (&tls.Dialer{Config: r.TLS}).DialContext(ctx, network, address)
	}
	return new(net.Dialer).DialContext(ctx, network, address)
}

func (r *Relay) options(dial gomail.DialContextFunc) []gomail.Option {
	policy := gomail.NoTLS // Unless it is plain, dial has done the handshake.
	if r.security == startTLS {
		policy = gomail.TLSMandatory
	}
	options := []gomail.Option{
		gomail.WithDialContextFunc(dial), gomail.WithTLSPolicy(policy), gomail.WithTLSConfig(r.TLS),
		gomail.WithTimeout(stepTimeout), gomail.WithHELO(r.domain()), gomail.WithoutNoop(),
	}
	if r.user == "" {
		return options
	}
	return append(options, gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlain, gomail.SMTPAuthLogin), gomail.WithUsername(r.user), gomail.WithPassword(r.password))
}

func (r *Relay) domain() string { return r.from.Address[strings.LastIndex(r.from.Address, "@")+1:] }

// compose gives every try the same Message-ID, by which a mailbox can drop a repeat.
func (r *Relay) compose(id string, date time.Time, letter content) (*gomail.Msg, error) {
	message := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	message.FromMailAddress(r.from)
	message.SetMessageIDWithValue(id + "@" + r.domain())
	message.SetDateWithValue(date)
	message.Subject(literal(letter.Subject))
	message.SetGenHeader(gomail.HeaderContentLang, letter.Lang)
	message.SetGenHeader("Auto-Submitted", "auto-generated")
	message.SetBodyString(gomail.TypeTextPlain, letter.Body+"\n")
	if file := letter.Attachment; file != nil {
		if err := message.AttachReader(file.Name, bytes.NewReader(file.Content), gomail.WithFileContentType(gomail.ContentType(file.ContentType))); err != nil {
			return nil, err
		}
	}
	return message, message.To(letter.To)
}

// literal encodes a subject that looks encoded already, which the library would pass on for the reader to decode.
func literal(subject string) string {
	if !strings.Contains(subject, "=?") {
		return subject
	}
	var words []string
	for some := range slices.Chunk([]rune(subject), 11) {
		words = append(words, "=?UTF-8?b?"+base64.StdEncoding.EncodeToString([]byte(string(some)))+"?=")
	}
	return strings.Join(words, " ")
}
