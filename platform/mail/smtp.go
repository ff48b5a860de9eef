package mail

import (
	"bytes"
	"context"
	"crypto/tls"
	"encoding/base64"
	"errors"
	"fmt"
	"net"
	netmail "net/mail"
	"net/textproto"
	"slices"
	"strconv"
	"strings"
	"time"

	gomail "github.com/wneessen/go-mail"

	"steward/platform/store"
)

const (
	stepTimeout = 30 * time.Second
	// shutdownGrace lets a message that is on its way arrive, so that it need not go twice.
	shutdownGrace = 10 * time.Second
	// codeSignInFirst is permanent by its number, but says nothing of the message.
	codeSignInFirst = 530
)

// failure is why a try failed. Its note is fit for the log: a server's own words are left out,
// since they tend to quote the address, and may quote the password.
type failure struct{ reason, note string }

// Test sends a message at once, and says why if it cannot.
func (r *Relay) Test(ctx context.Context, to string) error {
	message := Message{To: to, Lang: Both, Template: Template{
		English: Text{"Test from Steward", "Steward can send mail to this address."},
		Arabic:  Text{"رسالة تجريبية من Steward", "يستطيع Steward إرسال البريد إلى هذا العنوان."},
	}}
	if failure := r.send(ctx, store.NewID(), time.Now(), message.render()); failure != nil {
		return fmt.Errorf("the message was not sent: %s", failure.note)
	}
	return nil
}

func (r *Relay) send(ctx context.Context, id string, date time.Time, letter content) *failure {
	message, err := r.compose(id, date, letter)
	if err != nil {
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
	if err == nil {
		err = client.DialAndSendWithContext(ctx, message)
	}
	if message.IsDelivered() {
		return nil
	}
	return explain(err)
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
	if to, err := netmail.ParseAddress(letter.To); err != nil || to.Address != letter.To {
		return nil, errors.New("mail: not one bare address")
	}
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

// explain takes only a refusal of the recipient or of the message as final. One of the password
// or of the sender is for the operator to mend, and the mail waits for that.
func explain(err error) *failure {
	if answer, ok := errors.AsType[*gomail.SendError](err); ok {
		code := answer.ErrorCode()
		note := strings.TrimSpace(fmt.Sprintf("%s: the server answered %d %s", answer.Reason, code, answer.EnhancedStatusCode()))
		switch {
		case code == 0:
			return &failure{unreachable, answer.Reason.String() + ": the connection failed"}
		case code >= 500 && code != codeSignInFirst && answer.Reason != gomail.ErrSMTPMailFrom:
			return &failure{refused, note}
		}
		return &failure{deferred, note}
	}
	if answer, ok := errors.AsType[*textproto.Error](err); ok {
		step := "connecting"
		if strings.Contains(err.Error(), "SMTP AUTH failed") {
			step = "signing in with the user and password of --smtp-url"
		}
		return &failure{unreachable, fmt.Sprintf("%s: the server answered %d", step, answer.Code)}
	}
	return &failure{unreachable, fmt.Sprint(err)}
}
