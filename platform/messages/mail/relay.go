package mail

import (
	"cmp"
	"crypto/tls"
	"errors"
	netmail "net/mail"
	"net/url"
	"strconv"
	"strings"
)

// Relay is the SMTP server that takes all mail, and the sender's address.
type Relay struct {
	// TLS is how the server's certificate is checked.
	TLS *tls.Config

	host, user, password string
	port                 int
	security             security
	from                 *netmail.Address
}

type security int

const (
	startTLS security = iota
	implicitTLS
	plain
)

// No error quotes the URL, which holds the password.
var errURL = errors.New("--smtp-url must be smtps://user:password@host for TLS, smtp://user:password@host for STARTTLS, " +
	"or smtp://host?tls=off, with any special characters of the user and password percent-encoded")

// NewRelay reads --smtp-url and --mail-from. With neither, mail is off and it returns nil.
func NewRelay(smtpURL, from string) (*Relay, error) {
	switch {
	case smtpURL == "" && from == "":
		return nil, nil
	case smtpURL == "":
		return nil, errors.New("--mail-from needs --smtp-url")
	}
	relay, err := parseURL(smtpURL)
	if err != nil {
		return nil, err
	}
	relay.from, err = netmail.ParseAddress(from)
	if err == nil {
		relay.from.Address, err = withASCIIDomain(relay.from.Address)
	}
	if err != nil {
		return nil, errors.New(`--mail-from must be an address, such as "Hill School <steward@hill.example>"`)
	}
	return relay, nil
}

func parseURL(text string) (*Relay, error) {
	parsed, err := url.Parse(text)
	if err != nil || parsed.Hostname() == "" || strings.Trim(parsed.Path, "/") != "" || parsed.Fragment != "" {
		return nil, errURL
	}
	relay := &Relay{host: parsed.Hostname(), user: parsed.User.Username(), TLS: &tls.Config{ServerName: parsed.Hostname(), MinVersion: tls.VersionTLS12}}
	relay.password, _ = parsed.User.Password()
	var usualPort string
	switch parsed.Scheme + "?" + parsed.RawQuery {
	case "smtps?":
		relay.security, usualPort = implicitTLS, "465"
	case "smtp?":
		relay.security, usualPort = startTLS, "587"
	case "smtp?tls=off":
		relay.security, usualPort = plain, "25"
	default:
		return nil, errURL
	}
	relay.port, err = strconv.Atoi(cmp.Or(parsed.Port(), usualPort))
	switch {
	case err != nil || relay.port < 1 || relay.port > 65535 || (relay.user == "") != (relay.password == ""):
		return nil, errURL
	case relay.security == plain && relay.user != "":
		return nil, errors.New("--smtp-url with tls=off must have no password, which would travel in the clear")
	}
	return relay, nil
}
