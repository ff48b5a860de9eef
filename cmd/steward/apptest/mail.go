package apptest

import (
	"crypto/tls"
	"crypto/x509"
	"encoding/base64"
	"io"
	"log"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	"net"
	"net/http/httptest"
	netmail "net/mail"
	"net/textproto"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"

	"steward/cmd/steward/app"
	"steward/platform/messages/mail"
)

// The sender of all test mail, and the password that a Mailbox with TLS wants.
const (
	MailFrom     = "Steward <steward@steward.example>"
	SMTPPassword = "relay-secret-8841"
)

// Mailbox is an SMTP server on loopback that keeps what it is sent.
//
//	box := NewMailbox(t)
//	server := Start(t, box.Connect)
//	...
//	token := box.One(server).Token()
type Mailbox struct {
	// URL is its --smtp-url.
	URL string
	// Roots holds its certificate.
	Roots *x509.CertPool

	t        testing.TB
	mutex    sync.Mutex
	received []Mail
	answer   func(step, to string) error
}

// Mail is a message as its reader sees it.
type Mail struct {
	// To is the recipient of the envelope.
	To, Subject, Body string
	Header            netmail.Header
	// Files maps the names of attachments to their bytes.
	Files map[string]string

	t testing.TB
}

// NewMailbox listens without TLS until the test ends.
func NewMailbox(t testing.TB) *Mailbox { t.Helper(); return NewSecureMailbox(t, "") }

// NewSecureMailbox wants TLS and a password, in the way of the scheme smtp or smtps.
func NewSecureMailbox(t testing.TB, scheme string) *Mailbox {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	Must(t, err)
	box := &Mailbox{t: t, URL: "smtp://" + listener.Addr().String() + "?tls=off", Roots: x509.NewCertPool()}
	server := smtp.NewServer(smtp.BackendFunc(func(*smtp.Conn) (smtp.Session, error) { return &smtpSession{box: box, isAdmitted: scheme == ""}, nil }))
	server.ErrorLog = log.New(io.Discard, "", 0)
	if scheme != "" {
		lender := httptest.NewTLSServer(nil)
		lender.Close()
		box.Roots.AddCert(lender.Certificate())
		box.URL = scheme + "://steward:" + SMTPPassword + "@" + listener.Addr().String()
		server.TLSConfig = &tls.Config{Certificates: lender.TLS.Certificates, MinVersion: tls.VersionTLS12}
	}
	if scheme == "smtps" {
		listener = tls.NewListener(listener, server.TLSConfig)
	}
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(func() { _, _ = server.Close(), listener.Close() })
	return box
}

// Connect turns a server's mail on, towards this mailbox.
func (b *Mailbox) Connect(config *app.Config) {
	relay, err := mail.NewRelay(b.URL, MailFrom)
	Must(b.t, err)
	relay.TLS.RootCAs, config.Relay = b.Roots, relay
}

// Answer has answer decide on each step, which is MAIL, RCPT or DATA. nil accepts all again.
func (b *Mailbox) Answer(answer func(step, to string) error) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.answer = answer
}

// Take has the server do all that is queued and due, and returns what has arrived since the last time.
func (b *Mailbox) Take(from *Server) []Mail {
	b.t.Helper()
	Must(b.t, from.Recorder.FlushAll(b.t.Context()))
	Must(b.t, from.Jobs.RunQueued(b.t.Context()))
	return b.Arrived()
}

// Arrived is Take without the sending.
func (b *Mailbox) Arrived() (taken []Mail) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	taken, b.received = b.received, nil
	return taken
}

// One is Take where there has to be exactly one message.
func (b *Mailbox) One(from *Server) Mail {
	b.t.Helper()
	taken := b.Take(from)
	if len(taken) != 1 {
		b.t.Fatalf("want one message, got %d: %v", len(taken), taken)
	}
	return taken[0]
}

// Link returns the first address in the body.
func (m Mail) Link() string {
	m.t.Helper()
	link := regexp.MustCompile(`https?://\S+`).FindString(m.Body)
	if link == "" {
		m.t.Fatalf("no link in: %s", m.Body)
	}
	return link
}

// Token returns what follows token= in the Link.
func (m Mail) Token() string {
	m.t.Helper()
	_, token, _ := strings.Cut(m.Link(), "token=")
	return token
}

type smtpSession struct {
	box        *Mailbox
	to         string
	isAdmitted bool
}

func (s *smtpSession) ask(step string) error {
	s.box.mutex.Lock()
	answer := s.box.answer
	s.box.mutex.Unlock()
	if !s.isAdmitted {
		return smtp.ErrAuthRequired
	}
	if answer == nil {
		return nil
	}
	return answer(step, s.to)
}

func (*smtpSession) AuthMechanisms() []string { return []string{sasl.Plain} }

// Auth quotes a wrong password, as a careless server might.
func (s *smtpSession) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, _, password string) error {
		if s.isAdmitted = password == SMTPPassword; !s.isAdmitted {
			return &smtp.SMTPError{Code: 535, Message: "wrong password " + password}
		}
		return nil
	}), nil
}

func (s *smtpSession) Mail(string, *smtp.MailOptions) error { return s.ask("MAIL") }

func (s *smtpSession) Rcpt(to string, _ *smtp.RcptOptions) error {
	s.to = strings.TrimSpace(s.to + " " + to)
	return s.ask("RCPT")
}

func (s *smtpSession) Reset()      { s.to = "" }
func (*smtpSession) Logout() error { return nil }

func (s *smtpSession) Data(data io.Reader) error {
	parsed, err := netmail.ReadMessage(data)
	if err != nil {
		return err
	}
	message := Mail{To: s.to, Header: parsed.Header, Files: map[string]string{}, t: s.box.t}
	if message.Subject, err = new(mime.WordDecoder).DecodeHeader(parsed.Header.Get("Subject")); err != nil {
		return err
	}
	if err := message.read(textproto.MIMEHeader(parsed.Header), parsed.Body); err != nil {
		return err
	}
	if err := s.ask("DATA"); err != nil {
		return err
	}
	s.box.mutex.Lock()
	defer s.box.mutex.Unlock()
	s.box.received = append(s.box.received, message)
	return nil
}

func (m *Mail) read(header textproto.MIMEHeader, body io.Reader) error {
	if _, parameters, _ := mime.ParseMediaType(header.Get("Content-Type")); parameters["boundary"] != "" {
		for parts := multipart.NewReader(body, parameters["boundary"]); ; {
			part, err := parts.NextRawPart()
			if err == io.EOF {
				return nil
			}
			if err != nil {
				return err
			}
			if err := m.read(part.Header, part); err != nil {
				return err
			}
		}
	}
	switch header.Get("Content-Transfer-Encoding") {
	case "base64":
		body = base64.NewDecoder(base64.StdEncoding, body)
	case "quoted-printable":
		body = quotedprintable.NewReader(body)
	}
	content, err := io.ReadAll(body)
	if _, parameters, _ := mime.ParseMediaType(header.Get("Content-Disposition")); parameters["filename"] != "" {
		m.Files[parameters["filename"]] = string(content)
	} else {
		m.Body += strings.ReplaceAll(string(content), "\r\n", "\n")
	}
	return err
}
